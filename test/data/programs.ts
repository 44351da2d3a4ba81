import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { System } from '../../src/analysis/system.js';
import { convertData } from '../../src/data/conversion.js';
import { loadLibraries } from '../../src/model/libraries.js';
import { abstractCobol } from '../../src/sources/cobol/front-end.js';
import { buildExecutable } from '../../src/testing/instrumenting/executable.js';
import { entriesOf } from '../../src/verification/running/simulator.js';
import { discoverSources } from '../../src/workspace/discovery.js';
import { lacks } from '../support/tools.js';
import { amdre, contentsOf, folderWith, program, spawn } from '../support/workspace.js';
import { converted, hex, refusal, roundTrip } from './converting.js';

test.skipIf(lacks('cobc'))('a file that GnuCOBOL writes has the values that were moved to it', async () => {
  const copybook = `01 R. 05 Z PIC S9V9. 05 L PIC S99 SIGN LEADING. 05 P PIC S9(5)V99 COMP-3.
    05 B PIC S99 COMP. 05 C PIC S9(9) COMP-5. 05 F COMP-1. 05 D COMP-2.
    05 N PIC 9. 05 T PIC XX OCCURS 1 TO 3 DEPENDING ON N.\n`;
  const source = program('WRITER', {
    environment: 'INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT O ASSIGN "made".',
    files: `FD O. ${copybook}`,
    procedure: `OPEN OUTPUT O. MOVE -1.5 TO Z P F D. MOVE -42 TO L B C. MOVE 2 TO N.
      MOVE "ab" TO T (1). MOVE "c" TO T (2). WRITE R. CLOSE O. STOP RUN.`,
  });
  const folder = folderWith({ 'writer.cob': source });
  expect(spawn('cobc', ['-free', '-x', '-j', 'writer.cob'], folder).status).toBe(0);
  expect(await roundTrip(source, readFileSync(join(folder, 'made')), 'varying')).toEqual([
    '{"Z":-1.5,"L":-42,"P":-1.50,"B":-42,"C":-42,"F":-1.5,"D":-1.5,"N":2,"T":["ab","c"]}',
  ]);
});

describe('indexed and relative files', () => {
  const copybook = '01 PART. 05 CODE-NO PIC 99. 05 SHELF PIC X. 05 PRICE PIC S9V99 COMP-3.\n';

  /** Generates the program's TypeScript, and runs it in this process. */
  async function run(path) {
    const libraries = await loadLibraries();
    const { system } = System.of(abstractCobol(discoverSources([path]), libraries).packages, libraries);
    const classes = (await buildExecutable(system.checked, [])).load({});
    const [{ owner, operation }] = entriesOf(system);
    const shown = [];
    classes['core::Host'].prototype.write = (text) => shown.push(text);
    expect(classes[owner][operation]([])).toBe(0);
    return shown.join('');
  }

  test('are read by a generated program, and read back after it has written to them', async () => {
    const folder = folderWith({
      'part.cpy': copybook,
      'parts.csv': 'CODE-NO,SHELF,PRICE\n30,A,1.25\n10,B,-2\n20,A,3\n',
      'slots.jsonl': '{"_number":5,"CODE-NO":50,"SHELF":"E","PRICE":0.5}\n{"CODE-NO":60,"SHELF":"F","PRICE":6}\n',
    });
    const at = (name) => join(folder, name);
    const convert = async (input, output, options) =>
      expect((await convertData(at(input), at(output), { copybook: at('part.cpy'), ...options })).diagnostics).toEqual(
        [],
      );
    await convert('parts.csv', 'parts', {
      to: 'indexed',
      key: 'CODE-NO',
      duplicateKey: ['SHELF'],
      alternateKey: ['SHELF+CODE-NO'],
    });
    await convert('slots.jsonl', 'slots', { to: 'relative' });
    const source = program('STOCK', {
      environment: `INPUT-OUTPUT SECTION. FILE-CONTROL.
        SELECT PARTS ASSIGN "${at('parts')}" INDEXED ACCESS DYNAMIC
          RECORD KEY CODE-NO ALTERNATE KEY SHELF WITH DUPLICATES
          ALTERNATE KEY BOTH-KEYS = SHELF CODE-NO.
        SELECT SLOTS ASSIGN "${at('slots')}" RELATIVE ACCESS RANDOM RELATIVE KEY SLOT.`,
      files: `FD PARTS. ${copybook} FD SLOTS. 01 SLOT-RECORD PIC X(5).`,
      data: '01 SLOT PIC 99.',
      procedure: `OPEN I-O PARTS SLOTS.
        MOVE 10 TO CODE-NO. READ PARTS. DISPLAY SHELF PRICE.
        MOVE "A" TO SHELF. READ PARTS KEY SHELF. DISPLAY CODE-NO. READ PARTS NEXT. DISPLAY CODE-NO.
        MOVE 6 TO SLOT. READ SLOTS INTO PART. DISPLAY CODE-NO PRICE.
        MOVE 15 TO CODE-NO. WRITE PART. MOVE 2 TO SLOT. WRITE SLOT-RECORD FROM PART.
        CLOSE PARTS SLOTS. STOP RUN.`,
    });
    writeFileSync(at('stock.cob'), source);
    expect(await run(at('stock.cob'))).toBe('B-2.00\n30\n20\n60+6.00\n');
    await convert('parts', 'parts-after.csv', { from: 'indexed' });
    await convert('slots', 'slots-after.csv', { from: 'relative' });
    expect(contentsOf(folder)).toMatchObject({
      'parts-after.csv': 'CODE-NO,SHELF,PRICE,_kept\n10,B,-2.00,\n15,F,6.00,\n20,A,3.00,\n30,A,1.25,\n',
      'slots-after.csv': '_number,CODE-NO,SHELF,PRICE,_kept\n2,15,F,6.00,\n5,50,E,0.50,\n6,60,F,6.00,\n',
    });
  });

  test('refuse a key twice, another organisation and another format', async () => {
    const [csv, key] = ['CODE-NO,SHELF,PRICE\n1,A,1\n', { key: 'CODE-NO' }];
    expect(await refusal(copybook, `${csv}1,B,2`, 'csv', 'indexed', key)).toBe(
      'line 3: an earlier record has the same CODE-NO',
    );
    const indexed = await converted(copybook, csv, 'csv', 'indexed', key);
    expect(await refusal(copybook, indexed, 'relative', 'csv')).toMatch(/write --from indexed/);
    expect(await refusal('01 R PIC X.\n', indexed, 'indexed', 'csv')).toMatch(/longer than the 1 bytes/);
    expect(await refusal(copybook, csv, 'indexed', 'csv')).toMatch(/no sound indexed file/);
  });
});

describe('the command', () => {
  const files = { 'r.cpy': '01 R. 05 N PIC 99.\n', good: hex('F4F2'), bad: hex('F4F2F4FA'), 'old.csv': 'old' };
  const given = ['--copybook', 'r.cpy', '--from', 'mainframe'];

  test('says what it has made, and replaces a file only when forced and successful', () => {
    const folder = folderWith(files);
    const before = contentsOf(folder);
    expect(amdre(['data', 'good', 'old.csv', ...given], folder)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/--force/),
    });
    const failed = amdre(['data', 'bad', 'old.csv', '--force', ...given], folder);
    expect(failed).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^error: bad, record 2, field N: .*\nWrote nothing/),
    });
    expect(contentsOf(folder)).toEqual(before);
    expect(amdre(['data', 'good', 'old.csv', '--force', ...given], folder)).toEqual({
      status: 0,
      stdout: '',
      stderr: 'Wrote 1 record to old.csv (csv). To go back, use --to mainframe with the same copybook and options.\n',
    });
    expect(contentsOf(folder)['old.csv']).toBe('N,_kept\n42,\n');
  });

  test.each([
    ['good', { to: 'csv', force: true }, /never overwritten/],
    ['r.cpy', { to: 'csv', force: true }, /never overwritten/],
    ['new', {}, /with --to/],
    ['new', { to: 'indexed' }, /--key/],
    ['new', { to: 'csv', codePage: 'utf-8' }, /EBCDIC pages/],
    ['new', { to: 'csv', when: ['N=1:N'] }, /that redefines another/],
  ])('refuses to write %s with %o', async (output, options, message) => {
    const folder = folderWith(files);
    const at = (name) => join(folder, name);
    await expect(
      convertData(at('good'), at(output), { copybook: at('r.cpy'), from: 'mainframe', ...options }),
    ).rejects.toThrow(message);
  });
});
