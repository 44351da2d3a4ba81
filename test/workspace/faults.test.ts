import { spawn as start } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { amdre, contentsOf, folderWith, program, ROOT, spawn } from '../support/workspace.js';

const CLI = join(ROOT, 'dist/amdre.js');
const NAMES = ['ALPHA', 'BETA', 'GAMMA', 'DELTA'];
const MIGRATE = ['migrate', 'src', '--target', 'python', '--out', 'out'];
const sourcesSaying = (word) =>
  Object.fromEntries(
    NAMES.map((it) => [
      `src/${it}.cbl`,
      program(it, { procedure: `DISPLAY '${word}'.\n`.repeat(it === 'DELTA' ? 300 : 1) }),
    ]),
  );

let before, after;
beforeAll(() => {
  [before, after] = ['OLD', 'NEW'].map((it) => folderWith(sourcesSaying(it)));
  for (const it of [before, after]) expect(amdre(MIGRATE, it).status).toBe(0);
});

/** A workspace whose sources have all changed since. */
function outdated() {
  const folder = folderWith(sourcesSaying('NEW'));
  cpSync(join(before, 'out'), join(folder, 'out'), { recursive: true });
  return folder;
}

/** Nothing half written passes for a hand edit, and the sources are as they were. */
function expectToRecover(folder) {
  expect(amdre(['analyse', 'out'], folder)).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining('warning'),
  });
  expect(amdre(MIGRATE, folder).status).toBe(0);
  expect(contentsOf(folder)).toEqual(contentsOf(after));
}

test.for(['model', 'python/migrated/beta'])(
  'a kill while %s is written leaves a workspace that opens',
  async (part) => {
    const folder = outdated();
    const child = start(process.execPath, [CLI, ...MIGRATE], { cwd: folder, stdio: 'ignore' });
    const watcher = watch(join(folder, 'out', part), (_, name) => /beta/.test(name) && child.kill('SIGKILL'));
    const [, signal] = await once(child, 'exit');
    watcher.close();
    expect(signal).toBe('SIGKILL');
    expectToRecover(folder);
  },
);

// A limit on the size of files fails a write halfway, as a full disk does, and needs no privilege.
test('a write that fails halfway leaves a workspace that opens', () => {
  const folder = outdated();
  const { status, stderr } = spawn(
    'sh',
    ['-c', 'ulimit -f 8; exec "$@"', 'sh', process.execPath, CLI, ...MIGRATE],
    folder,
  );
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(/^error: EFBIG[^\n]*\n$/) });
  expectToRecover(folder);
});

test('commands that start together take turns', async () => {
  const folder = outdated();
  const renaming = (name) => ['refactor', 'out', 'rename', `${name}Program`, `${name}Job`];
  const children = ['Alpha', 'Beta', 'Gamma'].map((it) =>
    start(process.execPath, [CLI, ...renaming(it)], { cwd: folder, stdio: 'ignore' }),
  );
  expect((await Promise.all(children.map((it) => once(it, 'exit')))).map(([status]) => status)).toEqual([0, 0, 0]);
  const { 'plan.txt': plan, ...others } = contentsOf(join(folder, 'out'));
  expect(plan.match(/^rename /gm)).toHaveLength(3);
  expect(Object.keys(others).filter((it) => it.endsWith('_job.py'))).toHaveLength(3);
  expect(readdirSync(join(folder, 'out')).filter((it) => it.includes('lock'))).toEqual([]);
});

test('an edited file is overwritten only with --force, and a foreign one never', () => {
  const folder = outdated();
  const [edited, foreign] = ['alpha_program.py', 'notes.txt'].map((it) =>
    join(folder, 'out/python/migrated/alpha', it),
  );
  appendFileSync(edited, '# mine\n');
  writeFileSync(foreign, 'mine');
  const code = contentsOf(join(folder, 'out/python'));
  expect(amdre(MIGRATE, folder)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/edited .*alpha_program\.py.*--force/),
  });
  expect(contentsOf(join(folder, 'out/python'))).toEqual(code);

  expect(amdre(['migrate', 'src/BETA.cbl', ...MIGRATE.slice(2), '--force'], folder).status).toBe(0);
  expect([existsSync(edited), readFileSync(foreign, 'utf8')]).toEqual([false, 'mine']);
});
