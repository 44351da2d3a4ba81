import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll, expect } from 'vitest';
import { filesBelow, relativeWithSlashes } from '../../src/workspace/files.js';

export const ROOT = resolve(import.meta.dirname, '../..');
const made = [];
afterAll(() => made.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

export function writeFiles(folder, files, encoding = 'utf8') {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content, encoding);
  }
}

/** A new folder with these files, which is removed when the test file is done. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'amdre-test-'));
  made.push(folder);
  writeFiles(folder, files);
  return folder;
}

/** Each file's content, one character a byte. */
export function contentsOf(folder) {
  return Object.fromEntries(
    filesBelow(folder).map((path) => [relativeWithSlashes(folder, path), readFileSync(path, 'latin1')]),
  );
}

export function spawn(program, args, cwd, { input = '', env = {} } = {}) {
  const options = {
    cwd,
    input,
    env: { ...process.env, FORCE_COLOR: '0', ...env },
    encoding: 'latin1',
    maxBuffer: 2 ** 28,
  };
  const { status, stdout, stderr } = spawnSync(program, args, options);
  return { status, stdout, stderr };
}

/** Runs the built command line, as a user would. */
export function amdre(args, cwd, options) {
  return spawn(process.execPath, [join(ROOT, 'dist/amdre.js'), ...args], cwd, options);
}

/** Runs `abstract` or `migrate`, and gives the new workspace and the messages. */
export function workspaceFrom(command, source, ...options) {
  const workspace = join(folderWith(), 'out');
  const { status, stderr } = amdre([command, source, ...options, '--out', workspace], ROOT);
  expect(status, stderr).toBe(0);
  return { workspace, stderr };
}

/** Gives the workspace. */
export function migrated(source, targets) {
  return workspaceFrom('migrate', source, '--target', targets.join(',')).workspace;
}

/** What a command prints about a workspace as JSON. */
export function reportedBy(command, workspace) {
  return JSON.parse(Buffer.from(amdre([command, workspace, '--format', 'json'], ROOT).stdout, 'latin1').toString());
}

/** A program in free format. */
export function program(name, { environment = '', files = '', data = '', linkage = '', using = '', procedure }) {
  return [
    `IDENTIFICATION DIVISION. PROGRAM-ID. ${name}.`,
    `ENVIRONMENT DIVISION. ${environment}`,
    `DATA DIVISION. ${files && `FILE SECTION. ${files}`}`,
    `WORKING-STORAGE SECTION. ${data} ${linkage && `LINKAGE SECTION. ${linkage}`}`,
    `PROCEDURE DIVISION ${using && `USING ${using}`}.`,
    `${procedure}\n`,
  ].join('\n');
}
