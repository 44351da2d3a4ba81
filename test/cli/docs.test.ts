import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { followPage } from '../support/doc-examples.js';
import { lacks } from '../support/tools.js';
import { amdre, folderWith, ROOT } from '../support/workspace.js';

test.skipIf(lacks('cobc') || lacks('python3'))('the first sprint goes as its page says', () => {
  const folder = folderWith();
  cpSync(join(ROOT, 'cases/billing'), join(folder, 'cases/billing'), { recursive: true });
  followPage('first-sprint.md', folder);
  expect(existsSync(join(folder, 'out/sprint/report/index.html'))).toBe(true);
});

test.skipIf(lacks('python3'))('templates, libraries and plug-ins work as their page says', () => {
  const folder = folderWith();
  followPage('extending.md', folder);
  expect(amdre(['analyse', 'out', '--fail-on', 'OLDNAME'], folder).status).toBe(0);
});

test.for([
  ['--templates', 'style', { 'style/file.hbs': '' }, 'overrides nothing'],
  ['--templates', 'style', { 'style/java/file.hbs': '\n{{#if x}}' }, 'file.hbs:2'],
  ['--plugin', 'bad.mjs', { 'bad.mjs': 'export default { flaws: [{}] };' }, 'is not valid'],
  [
    '--library',
    'site.model',
    { 'site.model': 'package site;\nclass SiteRoutines { static query f(n : int) : int post: result = n; }' },
    'only Storage',
  ],
])('%s refuses what it cannot use', ([option, path, files, reason]) => {
  const folder = folderWith({ ...files, 'main.py': 'print(1)\n' });
  const { status, stderr } = amdre(['abstract', 'main.py', '--out', 'out', option, path], folder);
  expect(stderr).toContain(reason);
  expect([status === 0, existsSync(join(folder, 'out'))]).toEqual([false, false]);
});

test('each command has an example', () => {
  const commands = [...amdre(['--help'], ROOT).stdout.matchAll(/^ {2}(?!help|amdre)([a-z]+) /gm)].map(
    ([, name]) => name,
  );
  expect(commands.length).toBeGreaterThan(10);
  for (const name of commands)
    expect(amdre([name, '--help'], ROOT).stdout).toMatch(new RegExp(`Examples?:\\n +.*amdre ${name}`));
});
