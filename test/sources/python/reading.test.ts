import { join } from 'node:path';
import iconv from 'iconv-lite';
import { beforeAll, expect, test } from 'vitest';
import { runGenerated } from '../../support/generated.js';
import { amdre, folderWith, migrated, ROOT } from '../../support/workspace.js';

const BODY = "def greet(name):\n    if name:\n        return 'Grüß ' + name\nprint(greet('Zoë'))\n";
const FORMS = {
  plain: BODY,
  marked: `\ufeff${BODY}`,
  windows: BODY.replaceAll('\n', '\r\n'),
  tabbed: BODY.replaceAll('    ', '\t'),
  unended: BODY.trimEnd(),
  latin: Buffer.from(`# -*- coding: latin-1 -*-\n${BODY}`, 'latin1'),
  second: iconv.encode(`#!/usr/bin/env python3\n# vim: set fileencoding=cp850 :\n${BODY}`, 'cp850'),
};

let workspace;
beforeAll(() => {
  const files = Object.entries(FORMS).map(([name, content]) => [`${name}.py`, content]);
  workspace = migrated(folderWith(Object.fromEntries(files)), ['typescript']);
});

test.for(Object.keys(FORMS))('a file that is %s is read as Python reads it', (name) => {
  const { stdout } = runGenerated(workspace, 'typescript', name, folderWith());
  expect(Buffer.from(stdout, 'latin1').toString()).toBe('Grüß Zoë\n');
});

test.for([
  { source: 'print(7 / 2)\n', options: [], printed: '3.5\n' },
  { source: 'print(7 / 2)\n', options: ['--python', '2'], printed: '3\n' },
  { source: 'print 7 / 2\n', options: [], printed: '3\n' },
  { source: 'if 1:\n        x = 7\n\tprint x / 2\n', options: [], printed: '3\n' },
  { source: 'for i in xrange(7, 8): print(i / 2)\n', options: [], printed: '3\n' },
  { source: 'from __future__ import division\nprint 7 / 2\n', options: [], printed: '3.5\n' },
])('$source with $options divides as its version does', ({ source, options, printed }) => {
  const out = join(folderWith(), 'out');
  const { stderr } = amdre(
    ['migrate', folderWith({ 'main.py': source }), '--target', 'typescript', '--out', out, ...options],
    ROOT,
  );
  expect(runGenerated(out, 'typescript', 'main', folderWith()).stdout, stderr).toBe(printed);
});
