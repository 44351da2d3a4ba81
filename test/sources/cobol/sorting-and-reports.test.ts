import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { amdre, folderWith, migrated, program } from '../../support/workspace.js';
import { complaintsAbout } from './abstraction.js';

describe('a sort that outgrows its memory', () => {
  const COUNT = 3000;
  const numbers = Array.from({ length: COUNT }, (_, index) => ((index * 7919) % 101) - 50);
  const lines = numbers.map((it, index) => `${it < 0 ? '-' : '+'}${String(Math.abs(it)).padStart(2, '0')} ${index}\n`);
  // JavaScript's sort is stable too.
  const expected = lines.toSorted((left, right) => parseInt(right) - parseInt(left)).join('');
  const source = program('spill', {
    environment: `INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT work ASSIGN "work".
      SELECT given ASSIGN "given" LINE SEQUENTIAL. SELECT shown ASSIGN TO DISPLAY.`,
    files: `SD work. 01 w. 05 k PIC S99 SIGN LEADING SEPARATE. 05 PIC X(97).
      FD given. 01 g PIC X(9). FD shown. 01 s PIC X(9).`,
    procedure: 'SORT work DESCENDING k USING given GIVING shown. STOP RUN.',
  });
  let project;
  beforeAll(() => {
    project = join(migrated(folderWith({ 'spill.cbl': source }), ['typescript']), 'typescript');
    // The first run builds the project.
    sorted({});
  });

  function sorted(env) {
    return amdre(['run', project], folderWith({ given: lines.join('') }), { env });
  }

  test.for(['1000', '200K', '1G'])('keeps equal records in their order within %s', (memory) => {
    expect(sorted({ COB_SORT_MEMORY: memory })).toMatchObject({ status: 0, stdout: expected });
  });

  test('needs a temporary file only then', () => {
    const TMPDIR = join(folderWith(), 'missing');
    expect(sorted({ TMPDIR, COB_SORT_MEMORY: '1m' })).toMatchObject({ status: 0, stdout: expected });
    expect(sorted({ TMPDIR, COB_SORT_MEMORY: '200K' })).toMatchObject({
      status: 1,
      stderr: 'error: a sort cannot create its temporary file\n',
    });
  });
});

test.for([
  ['SORT f ASCENDING r USING f GIVING f.', 'error: f is not a sort file: it has no SD'],
  ['SORT w ASCENDING k USING f.', 'error: SORT of a file needs an input and an output'],
  ['SORT w ASCENDING r USING f GIVING f.', 'warning: a key outside the records of the sort file is not supported'],
  ['SORT w ASCENDING k SEQUENCE greek USING f GIVING f.', 'error: there is no alphabet greek'],
  ['RELEASE r.', 'error: f is not a sort file: it has no SD'],
  ['SORT e.', 'error: neither this SORT nor e has a KEY'],
  ['SORT e ASCENDING k.', 'error: k is not a part of e'],
])('%s is reported', ([procedure, message]) => {
  const environment = 'INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT w ASSIGN "w". SELECT f ASSIGN "f".';
  const [files, data] = ['SD w. 01 k PIC X. FD f. 01 r PIC X.', '01 t. 05 e PIC X OCCURS 2.'];
  expect(complaintsAbout({ environment, files, data, procedure })).toEqual([message]);
});

test.for([
  ['NUMERIC SIGN IS TRAILING SEPARATE', 'NUMERIC SIGN IS TRAILING SEPARATE'],
  ['CONSOLE IS CRT', 'CONSOLE IS CRT'],
  ['ALPHABET wide FOR NATIONAL IS NATIVE', 'a national alphabet'],
])('the special name %s is reported', ([clause, construct]) => {
  const environment = `CONFIGURATION SECTION. SPECIAL-NAMES. ${clause}.`;
  expect(complaintsAbout({ environment, procedure: 'GOBACK.' })).toEqual([`warning: ${construct} is not supported`]);
});

test.for([
  ['05 COLUMN 1 PIC 9 SOURCE a PRESENT WHEN a > 1.', 'PRESENT WHEN in a report'],
  ['05 COLUMN 1 PIC 9 SOURCE a OCCURS 2 STEP 3.', 'OCCURS in a report'],
  ['05 COLUMN RIGHT 9 PIC 9 SOURCE a.', 'COLUMN RIGHT'],
  ['05 LINE PLUS 1 COLUMN 1 VALUE "a".', 'a report group whose lines are not all directly below level 01'],
  [
    '01 TYPE CF b LINE PLUS 1. 05 s COLUMN 1 PIC 9 SUM a. 05 COLUMN 3 PIC 9 SUM s a.',
    'a SUM of a sum counter together with other items',
  ],
  [
    '01 TYPE CF a LINE PLUS 1. 01 TYPE CF b LINE PLUS 1.',
    'a report whose control footings do not follow each other from minor to major',
  ],
])('a report with %s is reported, and so is each use of it', ([entries, construct]) => {
  const parts = {
    environment: 'INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT f ASSIGN "f".',
    files: 'FD f REPORT IS r.',
    data: `01 a PIC 9. 01 b PIC 9. REPORT SECTION. RD r CONTROLS a b PAGE 9. 01 d TYPE DETAIL LINE PLUS 1. ${entries}`,
    procedure: 'INITIATE r. GENERATE d.',
  };
  expect(complaintsAbout(parts)).toEqual([
    `warning: ${construct} is not supported`,
    `warning: r, whose report has ${construct}, is not supported`,
    `warning: d, whose report has ${construct}, is not supported`,
  ]);
});
