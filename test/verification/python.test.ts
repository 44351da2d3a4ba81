import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lacks } from '../support/tools.js';
import { amdre, folderWith, migrated, ROOT } from '../support/workspace.js';

const SOURCES = {
  'rates.py': 'def fee(amount):\n    return 5 if amount < 100 else amount // 10\n',
  'main.py': "from rates import fee\nfor line in open('amounts.txt'):\n    print(fee(int(line)))\n",
};

test.skipIf(lacks('python3'))('CPython is the reference, and shows a change to the model', () => {
  const workspace = migrated(folderWith(SOURCES), ['typescript']);
  const verify = () =>
    amdre(['verify', workspace, '--input', folderWith({ 'amounts.txt': '99\n100\n' }), '--no-shrink'], ROOT);
  expect(verify()).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/under CPython 3[^]*same +main in typescript/),
  });

  const model = join(workspace, 'model/application.model');
  writeFileSync(model, readFileSync(model, 'utf8').replace('amount < 100', 'amount <= 100'));
  amdre(['generate', workspace, '--target', 'typescript'], ROOT);
  expect(verify()).toMatchObject({ status: 1, stdout: expect.stringContaining('differs  main') });
});

test('an original that can do more than its model shows is not started', () => {
  const workspace = migrated(folderWith({ 'main.py': "import shutil\nshutil.rmtree('data')\n" }), ['typescript']);
  const { status, stderr } = amdre(['verify', workspace, '--input', folderWith()], ROOT);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining('no reference') });
});
