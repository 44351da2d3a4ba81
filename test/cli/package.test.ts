import { mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { blocksOf } from '../support/doc-examples.js';
import { folderWith, program, ROOT, spawn } from '../support/workspace.js';

const project = folderWith({
  'legacy/pay.cbl': program('PAY', { data: '01 N PIC 99 VALUE 1.', procedure: 'COMPUTE N = N * 42. DISPLAY N.' }),
  'année 2/büro app/main.py': 'print(6 * 7)\n',
  'sprint.mjs': blocksOf('api.md').find((it) => it.file).text,
  'typed.mts':
    "import { migrate, type Plugin } from 'amdre';\nexport const plugin: Plugin = {};\nawait migrate([], { out: '', target: ['cobol'] });\n",
});
const installed = join(project, 'node_modules/amdre');
const amdre = (args, options) => spawn(process.execPath, [join(installed, 'dist/amdre.js'), ...args], project, options);

// Only the declared dependencies lie beside the package. They are linked, so that the test needs no registry.
beforeAll(() => {
  const packed = folderWith();
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  // npm would build again, under the feet of the other tests.
  const copy = folderWith({ 'package.json': JSON.stringify({ ...manifest, scripts: {} }) });
  expect(spawn('cp', ['-R', ...manifest.files, copy], ROOT).status).toBe(0);
  expect(spawn('npm', ['pack', '--pack-destination', packed], copy).status).toBe(0);
  expect(spawn('tar', ['xzf', readdirSync(packed)[0]], packed).status).toBe(0);
  for (const name of Object.keys(manifest.dependencies)) {
    mkdirSync(dirname(join(project, 'node_modules', name)), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), join(project, 'node_modules', name));
  }
  renameSync(join(packed, 'package'), installed);
});

test('the packed program migrates and runs, with spaces, accents and backslashes in its paths', () => {
  const migration = amdre(['migrate', 'année 2\\büro app', '--target', 'typescript', '--out', 'année 2\\nouveau né']);
  expect(migration.stderr).toMatch(/Next: amdre run 'ann.* 2\/nouveau n.*\/typescript'/);
  expect(amdre(['run', 'année 2/nouveau né/typescript'])).toMatchObject({ status: 0, stdout: '42\n' });
});

test('the API works as its page says, and has types', () => {
  expect(spawn(process.execPath, ['sprint.mjs'], project)).toEqual({ status: 0, stdout: 'true 0 MGN\n', stderr: '' });
  const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--typeRoots', 'none', '--lib', 'es2022', 'typed.mts'];
  const { stdout } = spawn(process.execPath, [join(ROOT, 'node_modules/typescript/lib/tsc.js'), ...flags], project);
  expect(stdout.trim().split('\n')).toEqual([
    expect.stringMatching(/^typed\.mts\(3,.*"cobol".* not assignable to type 'Target'/),
  ]);
});

test('colour is left out with NO_COLOR', () => {
  const failing = (env) => amdre(['analyse', 'nowhere'], { env: { FORCE_COLOR: '1', ...env } }).stderr;
  expect(failing({ NO_COLOR: '' })).toContain('\x1b[');
  expect(failing({ NO_COLOR: '1' })).not.toContain('\x1b[');
});
