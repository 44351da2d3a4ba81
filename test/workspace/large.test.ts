import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { writeLargeSystem } from '../support/large-system.js';
import { targetsOr } from '../support/tools.js';
import { amdre, contentsOf, folderWith, ROOT } from '../support/workspace.js';

const TARGETS = targetsOr('python').join(',');
const source = folderWith();
const workspace = join(folderWith(), 'out');

function succeed(...args) {
  const { status, stderr } = amdre(args, ROOT);
  expect(status, stderr).toBe(0);
}

const visibleIn = (folder) =>
  Object.entries(contentsOf(folder)).filter(([path]) => !/^(\.amdre-cache|amdre\.json)/.test(path));

/** Gives the paths of the files that were written. */
function migrate() {
  const stamps = () => new Map(visibleIn(workspace).map(([path]) => [path, statSync(join(workspace, path)).mtimeMs]));
  const before = stamps();
  succeed('migrate', source, '--target', TARGETS, '--out', workspace);
  return [...stamps()].flatMap(([path, time]) => (before.get(path) === time || path.includes('.amdre') ? [] : [path]));
}

/** The reference is the way without workers and cache: each source is abstracted anew, and the model generated as a whole. */
function expectSameAsFresh() {
  const fresh = join(folderWith(), 'out');
  succeed('abstract', source, '--out', fresh);
  succeed('generate', fresh, '--target', TARGETS);
  expect(visibleIn(workspace)).toEqual(visibleIn(fresh));
}

function edit(file, before, after) {
  const text = readFileSync(join(source, file), 'utf8');
  expect(text).toContain(before);
  writeFileSync(join(source, file), text.replace(before, after));
}

const programsCached = () => readdirSync(join(workspace, '.amdre-cache')).filter((it) => it.endsWith('.programs'));

beforeAll(() => {
  writeLargeSystem(source, { programs: 12, lines: 110 });
  succeed('migrate', source, '--target', TARGETS, '--out', workspace);
});

test('after a change, only its program is done again', () => {
  const before = programsCached();
  edit('PG00007.cbl', "DISPLAY 'PG00007 '", "DISPLAY 'SEVEN '");
  const written = migrate();
  expect(written).toContain('model/pg00007.model');
  expect(written.filter((it) => !/pg00007/i.test(it))).toEqual([]);
  expect(programsCached().filter((it) => !before.includes(it))).toHaveLength(1);
});

test('without a change, no file is written', () => {
  const record = () => statSync(join(workspace, '.amdre-model.json')).mtimeMs;
  const before = record();
  expect([migrate(), record()]).toEqual([[], before]);
});

test('changes that reach other programs, and a damaged cache, give what a fresh run gives', () => {
  edit('BOOK3.cpy', 'X(20)', 'X(24)');
  edit('PG00000.cbl', 'USING LS-GIVEN', 'USING LS-GIVEN LS-MORE');
  edit('PG00000.cbl', 'LINKAGE SECTION.', 'LINKAGE SECTION. 01 LS-MORE PIC X(3).');
  edit('PG00005.cbl', '    GOBACK.', "    INSPECT OUT-LINE CONVERTING 'A' TO 'B' CANCEL 'PG00002'.");
  edit('PG00006.cbl', '    GOBACK.', "    CALL 'PG00000' USING WS-TOTALS WS-KEY GOBACK.");
  cpSync(join(source, 'PG00011.cbl'), join(source, 'EXTRA.cbl'));
  edit('EXTRA.cbl', 'PROGRAM-ID. PG00011', 'PROGRAM-ID. EXTRA');
  rmSync(join(source, 'PG00010.cbl'));
  rmSync(join(workspace, 'python/migrated/pg00009'), { recursive: true });
  migrate();
  expectSameAsFresh();

  for (const name of programsCached()) writeFileSync(join(workspace, '.amdre-cache', name), 'damaged');
  writeFileSync(join(workspace, '.amdre-cache/code.index'), '');
  expect(migrate()).toEqual([]);
});
