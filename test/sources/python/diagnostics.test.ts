import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runGenerated } from '../../support/generated.js';
import { lacks } from '../../support/tools.js';
import { amdre, contentsOf, folderWith, ROOT } from '../../support/workspace.js';

function migration(files, target = 'typescript') {
  const workspace = join(folderWith(), 'out');
  return { workspace, ...amdre(['migrate', folderWith(files), '--target', target, '--out', workspace], ROOT) };
}

test('a module with an error is located and left out', () => {
  const { workspace, status, stderr } = migration({
    'broken.py': 'x = 1\ndef f(:\n    pass\n',
    'undeclared.py': Buffer.from("x = 1\ny = 'é'\n", 'latin1'),
    'sound.py': 'print(1)\n',
  });
  expect(status).toBe(1);
  expect(stderr).toMatch(/broken\.py:2:\d+: error/);
  expect(stderr).toContain('undeclared.py:2:6: error: this is not utf-8');
  expect(runGenerated(workspace, 'typescript', 'sound', folderWith()).stdout).toBe('1\n');
});

test('eval, exec and reflection are reported, and end the run that reaches them', () => {
  const source =
    "print('before')\nname = input()\nprint(eval(name))\nexec(name)\nprint(globals())\nprint(getattr(name, name))\n";
  const { workspace, status, stderr } = migration({ 'main.py': source });
  expect(status).toBe(0);
  for (const line of [3, 4, 5, 6])
    expect(stderr).toMatch(new RegExp(`main\\.py:${line}:\\d+: warning: .* not supported`));
  const run = runGenerated(workspace, 'typescript', 'main', folderWith(), { input: '1\n' });
  expect(run).toMatchObject({ status: 1, stdout: 'before\n', stderr: expect.stringContaining('main.py:3') });
});

const FOREIGN = {
  'main.py':
    "import textwrap\nprint('before')\nfor line in textwrap.wrap('one two three', width=7):\n    print(line.upper())\n",
};

test('another import is an interface to implement', () => {
  const { workspace, stderr } = migration(FOREIGN);
  expect(stderr).toMatch(/main\.py:\d:\d+: warning: .*textwrap/);
  expect(contentsOf(workspace)['model/application.model']).toMatch(/interface Imports \{[^}]*textwrapWrap/);
  const run = runGenerated(workspace, 'typescript', 'main', folderWith());
  expect(run).toMatchObject({ status: 1, stdout: 'before\n', stderr: expect.stringContaining('textwrap') });
});

test.skipIf(lacks('python3'))('another import stays one in Python', () => {
  const { workspace } = migration(FOREIGN, 'python');
  expect(runGenerated(workspace, 'python', 'main', folderWith()).stdout).toBe('before\nONE TWO\nTHREE\n');
});

test('a parameter has the type of its arguments, and is a machine integer only where its range is proved', () => {
  const { workspace } = migration({
    'main.py': [
      'def area(side):\n    return side * side',
      'def factorial(n):\n    return 1 if n < 2 else n * factorial(n - 1)',
      'def half(x):\n    return x / 2',
      'print(area(3), area(40), factorial(int(input())), half(1.5))\n',
    ].join('\n'),
  });
  const model = contentsOf(workspace)['model/application.model'];
  expect(model).toContain('area(side : int) : int');
  expect(model).toContain('factorial(n : Integer) : Integer');
  expect(model).toContain('half(x : Real) : Real');
});
