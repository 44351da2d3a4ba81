import { describe, expect, test } from 'vitest';
import { attempt, converted, hex, refusal, roundTrip } from './converting.js';

describe('REDEFINES', () => {
  const copybook = `05 KIND PIC X. 88 IS-SUM VALUE 'S' 'T'.
    05 BODY PIC X(3).
    05 FILLER REDEFINES BODY. 10 AMOUNT PIC S999 COMP-3.
    05 PAIR REDEFINES BODY. 10 LEFT-PART PIC X. 10 RIGHT-PART PIC 99.\n`;
  const bytes = hex('E2 123D C1  D7 C1F0F7  E7 C1C2C3');
  const when = ['IS-SUM:AMOUNT', 'kind=P,Q:pair'];

  test('follows the rules', async () => {
    expect(await roundTrip(copybook, bytes, 'mainframe', { when, otherwise: ['BODY'] })).toEqual([
      '{"KIND":"S","FILLER":{"AMOUNT":-123},"_kept":{"FILLER.rest":"ibm037:C1"}}',
      '{"KIND":"P","PAIR":{"LEFT-PART":"A","RIGHT-PART":7}}',
      '{"KIND":"X","BODY":"ABC"}',
    ]);
  });

  test('guesses nothing where no rule holds', async () => {
    expect(await refusal(copybook, bytes, 'mainframe', 'csv', { when })).toMatch(
      /^record 3: KIND is "X", for which no rule/,
    );
    expect((await attempt(copybook, bytes, 'mainframe', 'csv')).warnings.join()).toMatch(
      /every record is read as BODY/,
    );
  });

  test('refuses values that contradict each other or the rules', async () => {
    const both = '{"KIND":"S","BODY":"A","FILLER":{"AMOUNT":1}}';
    expect(await refusal(copybook, both, 'jsonl', 'mainframe')).toMatch(/share their bytes/);
    expect(await refusal(copybook, '{"KIND":"S","BODY":"A"}', 'jsonl', 'mainframe', { when })).toMatch(/do not choose/);
  });

  test('follows the rules where all its cells are empty', async () => {
    const options = { when, otherwise: ['BODY'] };
    const csv = (kind) => `KIND,BODY,AMOUNT\n${kind},,\n`;
    expect(await refusal(copybook, csv('S'), 'csv', 'mainframe', options)).toMatch(/AMOUNT: it needs a number/);
    expect(await converted(copybook, csv('X'), 'csv', 'mainframe', options)).toEqual(hex('E7 404040'));
    const records = '01 HEAD PIC X.\n01 BODY. 05 K PIC X. 05 T PIC X.\n';
    const file = hex('00060000 4040');
    expect(await roundTrip(records, file, 'mainframe-rdw', { when: ['K=H:HEAD'], otherwise: ['BODY'] })).toHaveLength(
      1,
    );
  });

  test('takes ZEROS in a condition for a whole text of them', async () => {
    const zeros = '01 R. 05 K PIC XX. 88 IS-HEAD VALUE ZEROS. 05 T PIC X. 05 N REDEFINES T PIC 9 COMP-3.\n';
    const lines = await roundTrip(zeros, hex('F0F0 7F'), 'mainframe', { when: ['IS-HEAD:N'], otherwise: ['T'] });
    expect(lines).toEqual(['{"K":"00","N":7}']);
  });

  test('gets a warning for a rule that never holds', async () => {
    const amounts = '01 R. 05 K PIC X. 05 T PIC X. 05 N REDEFINES T PIC 9 COMP-3.\n';
    const warningsWith = async (rule) =>
      (await attempt(amounts, hex('C8 7F C2 C1'), 'mainframe', 'csv', { when: [rule], otherwise: ['T'] })).warnings;
    expect([await warningsWith('K=h:N'), await warningsWith('K=H:N')]).toEqual([
      ['--when K=h:N held for no record'],
      [],
    ]);
  });

  test('is chosen for each element of a table', async () => {
    const table = '01 R. 05 E OCCURS 2. 10 K PIC 9. 10 T PIC X. 10 N REDEFINES T PIC 9 COMP-3.\n';
    const lines = await roundTrip(table, hex('F1 7F F2 C1'), 'mainframe', { when: ['K=01:N'], otherwise: ['T'] });
    expect(lines).toEqual(['{"E":[{"K":1,"N":7},{"K":2,"T":"A"}]}']);
  });

  test('holds for several records', async () => {
    const records = '01 HEAD. 05 K PIC X.\n01 BODY. 05 K PIC X. 05 N PIC 99.\n';
    const file = hex('00050000 C8  00070000 C2F4F2');
    await expect(attempt(records, file, 'mainframe-rdw', 'csv')).rejects.toThrow(/choose among the records HEAD, BODY/);
    const lines = await roundTrip(records, file, 'mainframe-rdw', { when: ['K=H:HEAD', 'K=B:BODY'] });
    expect(lines).toEqual(['{"HEAD":{"K":"H"}}', '{"BODY":{"K":"B","N":42}}']);
  });
});

describe('varying records', () => {
  const copybook = '01 R. 05 N PIC 9. 05 V PIC 99 OCCURS 0 TO 2 DEPENDING ON N.\n';
  const values = [
    { N: 1, V: [7] },
    { N: 0, V: [] },
    { N: 2, V: [8, 9] },
  ];

  test.each([
    ['mainframe', 'F1F0F74040  F040404040  F2F0F8F0F9'],
    ['mainframe-rdw', '00070000 F1F0F7  00050000 F0  00090000 F2F0F8F0F9'],
    ['mainframe-bdw', '00100000 00070000 F1F0F7  00050000 F0  000D0000 00090000 F2F0F8F0F9'],
    ['varying', '00030000 313037  00010000 30  00050000 3230383039'],
    ['lines', '313037 2020 0A  30 0D0A  3230383039'],
  ])('come back from %s', async (form, bytes) => {
    expect((await roundTrip(copybook, hex(bytes), form)).map((it) => JSON.parse(it))).toMatchObject(values);
  });

  test('fill blocks of a given size', async () => {
    const json = values.map((it) => JSON.stringify(it)).join('\n');
    expect(await converted(copybook, json, 'jsonl', 'mainframe-bdw', { blockSize: 18 })).toEqual(
      hex('00100000 00070000 F1F0F7  00050000 F0  000D0000 00090000 F2F0F8F0F9'),
    );
  });

  test('keep what lies beyond the count, and a length that differs from the fields', async () => {
    expect(await roundTrip(copybook, hex('F1F0F7C1C2'), 'mainframe')).toEqual([
      '{"N":1,"V":[7],"_kept":{"rest":"ibm037:C1C2","surplus":"2"}}',
    ]);
    expect(await roundTrip('01 R. 05 T PIC XXX. 05 B PIC 9 COMP.\n', hex('00060000 C1C2'), 'mainframe-rdw')).toEqual([
      '{"T":"AB","B":null,"_kept":{"surplus":"-3"}}',
    ]);
  });

  test.each([
    ['mainframe', hex('F3F0F1F0F2'), /^record 1, field N: it holds 3, and V has at most 2/],
    ['mainframe', hex('F040404040 F040'), /^record 2: the file ends after 2 of 5 bytes/],
    ['mainframe-rdw', hex('F1F0F74040'), /^record 1: X'F1F0F740' does not give a record's length/],
    ['mainframe-rdw', hex('00050100 F0'), /spanned/],
    ['mainframe-rdw', hex('000A0000 F04040404040'), /it has 6 bytes, and the copybook describes only 5/],
    ['mainframe-bdw', hex('00080000 00050000 F0'), /runs over the end of its block/],
    ['lines', '0\n201020\n', /^record 2: it is longer than the 5 bytes/],
    ['jsonl', '{"N":1,"V":[1,2]}', /field V\(2\): it has a value, but N is only 1/],
    ['jsonl', '{"N":2,"V":[1]}', /field V\(2\): it is missing/],
    ['jsonl', '{"N":0,"W":1}', /field W: the copybook has no such/],
    ['jsonl', '{\n{"N":3}', /^line 1: .*\nline 2, field N: it holds 3/],
    ['jsonl', '{"N":0', /^line 1: this is not one whole JSON object/],
  ])('are refused in a faulty %s file (%#)', async (form, content, message) => {
    expect(await refusal(copybook, content, form, 'csv')).toMatch(message);
  });
});

test('a record that holds a line feed cannot be a line', async () => {
  expect(await refusal('01 N PIC 99 COMP.\n', '{"N":10}', 'jsonl', 'lines')).toMatch(/byte 1 would end the line/);
});

describe('CSV', () => {
  const copybook =
    '01 R. 05 WHO. 10 FULL-NAME PIC X(4). 05 FILLER PIC X. 05 AMOUNT PIC S9(4)V999 SIGN LEADING SEPARATE.\n';

  test.each([
    ['a mark of byte order and CRLF', '\uFEFFWHO.FULL-NAME,AMOUNT\r\nZoé,-1234.5\r\n'],
    ['semicolons and decimal commas', 'sep=;\namount;Full name;\n-1.234,50;Zoé;\n;;\n'],
    ['tabs in UTF-16', Buffer.from('\uFEFFFULL_NAME\tAMOUNT\rZoé\t(1,234.50)\r', 'utf16le')],
    ['spaces after commas, a loose accent and an exponent', 'AMOUNT, FULL-NAME\n-1.234500E+3, "Zoe\u0301"'],
    ['a title', 'Balances,\n\n"FULL-NAME","AMOUNT"\n"Zoé","1234.5-"'],
  ])('is read with %s', async (_, csv) => {
    expect((await converted(copybook, csv, 'csv', 'lines')).toString('latin1')).toBe('Zoé  -1234500\n');
  });

  test.each([
    ['FULL-NAME;AMOUNT\nA;1.234', /^line 2, field AMOUNT: 1.234 can be 1.234 or 1234: say which with --decimal-mark/],
    ['FULL-NAME,AMOUNT\nA,"1,234"', /can be 1234 or 1.234/],
    ['FULL-NAME,AMOUNT\nA,1.23E+03', /lost digits/],
    ['FULL-NAME,AMOUNT\nA,1,5', /column 3 has no heading/],
    ['FULL-NAME,AMOUNT,AGE\nA,1,5', /no single field AGE/],
    ['FULL-NAME\nA', /field AMOUNT: it is missing/],
    ['FULL-NAME,AMOUNT\n"A,1', /not CSV/],
    ['A,1', /no line names the copybook's fields/],
    [Buffer.from('FULL-NAME,AMOUNT\nZoé,1', 'latin1'), /--text-encoding/],
  ])('is refused where it is faulty or ambiguous (%#)', async (csv, message) => {
    expect(await refusal(copybook, csv, 'csv', 'lines')).toMatch(message);
  });

  test('is written with decimal commas on request', async () => {
    const csv = await converted(copybook, 'A;B  +0001234\n', 'lines', 'csv', { decimalMark: 'comma' });
    expect(String(csv)).toBe('WHO.FULL-NAME;FILLER;AMOUNT;_kept\n"A;B";;1,234;\n');
    expect(String(await converted(copybook, csv, 'csv', 'lines', { decimalMark: 'comma' }))).toBe('A;B  +0001234\n');
  });

  test('keeps a blank record', async () => {
    expect(await roundTrip('01 T PIC X.\n', hex('40C140'), 'mainframe')).toHaveLength(3);
  });
});

test('a text of high-values stays one in every form', async () => {
  const [copybook, file] = ['01 R. 05 K PIC XX. 05 FILLER PIC XX.\n', hex('FFFF FFFF  DFDF C1FF')];
  const own = await converted(copybook, file, 'mainframe', 'sequential');
  expect(own.subarray(0, 4)).toEqual(hex('FFFF FFFF'));
  expect(await converted(copybook, own, 'sequential', 'mainframe')).toEqual(file);
  expect((await roundTrip(copybook, file, 'mainframe'))[0]).toBe('{"K":"ÿÿ","FILLER":"ÿÿ"}');
});
