// The bytes of numbers follow IBM's formats for zoned, packed, binary and hexadecimal floating point.
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lacks } from '../support/tools.js';
import { attempt, converted, hex, refusal, roundTrip } from './converting.js';

const item = (clauses) => `01 R. 05 N ${clauses}.\n`;

describe('a mainframe field', () => {
  test.each([
    ['PIC 9(4)', 'F1F2F3F4', '1234'],
    ['PIC S9(3)V9', 'F1F2F3D4', '-123.4'],
    ['PIC S9(4) SIGN LEADING', 'D1F2F3F4', '-1234'],
    ['PIC S9(4) SIGN LEADING SEPARATE', '4EF1F2F3F4', '1234'],
    ['PIC S9(4) SIGN TRAILING SEPARATE', 'F1F2F3F460', '-1234'],
    ['PIC 9(4) COMP-3', '01234F', '1234'],
    ['PIC S9(29)V99 COMP-3', '1234567890123456789012345678901D', '-12345678901234567890123456789.01'],
    ['PIC S9V99 COMP-3', '000D', '-0.00'],
    ['PIC 99PP', 'F1F2', '1200'],
    ['PIC S99 COMP', 'FFFE', '-2'],
    ['PIC S9(18) COMP', '0DE0B6B3A763FFFF', '999999999999999999'],
    ['PIC 9(4) COMP-5', 'FFFE', '65534'],
    ['COMP-1', 'C276A000', '-118.625'],
    ['COMP-1', '4019999A', '0.1'],
    ['COMP-2', '4310880000000000', '264.5'],
    ['PIC X(4) JUSTIFIED', '4040C1C2', '"AB"'],
  ])('%s reads %s as %s', async (clauses, bytes, value) => {
    expect(await roundTrip(item(clauses), hex(bytes), 'mainframe')).toEqual([`{"N":${value}}`]);
  });

  test.each([
    ['PIC S999', 'F1F2F3', '123', 'F1F2F3'],
    ['PIC S999 COMP-3', '123B', '-123', '123B'],
    ['PIC 999 COMP-3', '123C', '123', '123C'],
    ['PIC 9(4) COMP', '7530', '30000', '7530'],
    ['PIC S999 COMP-3', '4040', 'null', '40*'],
    ['PIC 999', '000000', 'null', '00*'],
    ['PIC X(4)', 'C1000000', '"A"', 'C100*'],
    ['COMP-1', '42010000', '1', '420100*'],
  ])('%s keeps the bytes %s beside the value %s', async (clauses, bytes, value, kept) => {
    const lines = await roundTrip(item(clauses), hex(bytes), 'mainframe');
    expect(lines).toEqual([`{"N":${value},"_kept":{"N":"ibm037:${kept}"}}`]);
  });

  test('takes an edited value, and not the bytes that were kept', async () => {
    const json = '{"N":124,"_kept":{"N":"ibm037:123F"}}';
    expect(await converted(item('PIC S999 COMP-3'), json, 'jsonl', 'mainframe')).toEqual(hex('124C'));
  });

  test('has the same signs in every code page', async () => {
    const lines = await roundTrip('01 R. 05 N PIC S99. 05 T PIC X.\n', hex('F1D0 D0'), 'mainframe', {
      codePage: 'ibm273',
    });
    expect(lines).toEqual(['{"N":-10,"T":"ü"}']);
  });

  test.skipIf(lacks('/usr/bin/iconv')).each(['IBM037', 'IBM1047', 'IBM1141'])(
    'is read as iconv reads %s',
    async (codePage) => {
      const bytes = Buffer.from([...Array(256).keys()]);
      const expected = String(spawnSync('iconv', ['-f', codePage, '-t', 'UTF-8'], { input: bytes }).stdout);
      const [line] = await roundTrip(item('PIC X(256)'), bytes, 'mainframe', { codePage });
      expect(JSON.parse(line)).toEqual({ N: expected });
    },
  );
});

describe('an invalid digit', () => {
  const copybook = '01 R. 05 ID-NO PIC 99. 05 SUMS OCCURS 2. 10 AMOUNT PIC S999 COMP-3.\n';
  const bytes = hex('F0F1 001C 002C  F0F2 001C 0A2C  F0C1 001C 0022');

  test('is reported with its record and field', async () => {
    expect((await refusal(copybook, bytes, 'mainframe', 'csv')).split('\n')).toEqual([
      expect.stringMatching(/^record 2, field SUMS\(2\).AMOUNT: X'0A2C' at byte 5 has an invalid digit/),
      expect.stringMatching(/^record 3, field SUMS\(2\).AMOUNT: X'0022' at byte 5 has an invalid digit or sign/),
    ]);
  });

  test.each([
    ['mainframe', '60F1C2'],
    ['sequential', '2B3132'],
  ])('is not taken for a sign in a %s file', async (form, content) => {
    expect(await refusal(item('PIC S999'), hex(content), form, 'csv')).toMatch(/invalid digit/);
  });

  test('is carried over on request', async () => {
    const lines = await roundTrip(copybook, bytes, 'mainframe', { keepInvalid: true });
    expect(JSON.parse(lines[1]).SUMS).toEqual([{ AMOUNT: 1 }, { AMOUNT: null }]);
  });
});

describe("between a mainframe and a program's file", () => {
  const copybook = '01 R. 05 Z PIC S99. 05 B PIC S99 COMP. 05 C PIC 9(4) COMP-5. 05 P PIC S9 COMP-3. 05 F COMP-1.\n';

  test.each([
    ['gnucobol', '3172 FE 0201 20 0040EDC2'],
    ['ibm', '314B FFFE 0102 20 0040EDC2'],
  ])('each number takes the form of %s', async (dialect, expected) => {
    const original = hex('F1D2 FFFE 0102 40 C276A000');
    const bytes = await converted(copybook, original, 'mainframe', 'sequential', { dialect });
    expect(bytes).toEqual(hex(expected));
    expect(await converted(copybook, bytes, 'sequential', 'mainframe', { dialect })).toEqual(original);
  });

  test.each([
    ['PIC S99', 'F1F2', /have no counterpart/],
    ['COMP-2', '41FFFFFFFFFFFFFF', /is rounded to 16/],
  ])('what %s cannot carry back is a warning', async (clauses, bytes, message) => {
    expect((await attempt(item(clauses), hex(bytes), 'mainframe', 'sequential')).warnings.join()).toMatch(message);
  });
});

test.each([
  ['PIC 99V9', '100', /too large for 2 digits/],
  ['PIC 99V9', '1.25', /more than 1 decimals/],
  ['PIC 99', '-1', /has no sign/],
  ['PIC 99', 'null', /needs a number/],
  ['PIC 99', '"1x"', /not a number/],
  ['PIC S9(4) COMP-5', '40000', /does not fit/],
  ['COMP-1', '1e80', /beyond the range/],
  ['PIC XX', '"abc"', /takes 3 bytes/],
  ['PIC XX', '"€"', /--code-page/],
])('%s refuses %s', async (clauses, value, message) => {
  const errors = await refusal(item(clauses), `\n{"N":${value}}`, 'jsonl', 'mainframe');
  expect(errors).toMatch(/^line 2, field N: /);
  expect(errors).toMatch(message);
});

test.each([
  ['mainframe', {}],
  ['sequential', { encoding: 'utf-8', dialect: 'ibm' }],
])('any bytes of a %s file come back', async (form, options) => {
  const copybook = `01 R. 05 T PIC X(4). 05 Z PIC S9. 05 U PIC 9. 05 P PIC S99 COMP-3. 05 FILLER PIC X.
    05 B PIC S9(4) COMP SYNC. 05 F COMP-1. 05 D COMP-2.\n`;
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 0x0a, 0x0d, 0x20, 0x22, 0x2c, 0x25, 0x40, 0x7f, 0xc0, 0xf0));
  const records = fc.sample(fc.array(byte, { minLength: 24, maxLength: 24 }), { numRuns: 100, seed: 1 });
  expect(await roundTrip(copybook, Buffer.from(records.flat()), form, { ...options, keepInvalid: true })).toHaveLength(
    100,
  );
});
