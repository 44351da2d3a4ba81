import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { cards, ebcdic, HEAD, preprocessed, typed, utf8 } from './preprocessing.js';

const read = (content, options) => preprocessed({ 'p.cbl': content }, options);

describe('encodings and line ends', () => {
  const text = cards(...HEAD, '* NOTE', '     DISPLAY "A".');
  const records = text.replaceAll('\n', '');

  test.for([
    ['CRLF and a byte-order mark', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['CR', text.replaceAll('\n', '\r')],
    ['NEL in UTF-8', text.replaceAll('\n', '\x85')],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16 without a mark', Buffer.from(text, 'utf16le').swap16()],
    ['UTF-32', iconv.encode(text, 'utf-32le', { addBOM: true })],
    ['end-of-file marks', `${text}\x1a\x1a`],
    ['no line ends', records],
    ['EBCDIC with NEL', ebcdic(text)],
    ['EBCDIC with LF', ebcdic(text).map((byte) => (byte === 0x15 ? 0x25 : byte))],
    ['EBCDIC without line ends', ebcdic(records)],
    ['lines of only a sequence number', text.replaceAll('\n', '\n000000\n')],
  ])('a file with %s reads the same', ([, content]) => {
    expect(read(content)).toMatchObject({ procedure: 'DISPLAY "A".', comments: ['NOTE'], warnings: [] });
  });

  test('Windows-1252 keeps the bytes of its literals, and its comments are readable', () => {
    const content = iconv.encode(typed(...HEAD, '* l’été à 5 €', '     DISPLAY "é€".'), 'windows-1252');
    expect(read(content)).toMatchObject({ procedure: 'DISPLAY "\xe9\x80".', comments: ['l’été à 5 €'], warnings: [] });
  });

  test('in Shift_JIS the second byte of a character is no symbol and no letter', () => {
    const content = iconv.encode(typed(...HEAD, '* ソースの表', '     DISPLAY　表ァ "表".'), 'shift_jis');
    const procedure = `DISPLAY ${utf8('表ァ')} "\x95\x5c".`;
    expect(read(content)).toMatchObject({ procedure, comments: ['ソースの表'], warnings: [] });
  });

  test('a code page that cannot be told is a warning, until it is named', () => {
    const content = iconv.encode(typed(...HEAD, '* расчёт суммы', '     GOBACK.'), 'windows-1251');
    expect(read(content).warnings).toEqual([expect.stringMatching(/^p.cbl:4 .*Windows-1252.*--encoding/)]);
    expect(read(content, { encoding: 'cp1251' })).toMatchObject({ comments: ['расчёт суммы'], warnings: [] });
    expect(read(content, { encoding: 'utf-8' }).warnings).toEqual([
      expect.stringMatching(/^p.cbl:4 .*read as utf-8, which this text is not/),
    ]);
  });

  test.for([
    [undefined, '\xe9!', 1],
    ['IBM-037', '\xe9!', 0],
    ['cp500', '\xe9]', 0],
    ['ibm1142', '\xe9\x80', 0],
  ])('EBCDIC with the encoding %s', ([encoding, literal, warningCount]) => {
    const { procedure, warnings } = read(ebcdic(cards(...HEAD, '     DISPLAY "é!".')), { encoding });
    expect(procedure).toBe(`DISPLAY "${literal}".`);
    expect(warnings).toHaveLength(warningCount);
  });

  test('a stray byte in UTF-8 is a warning, and spoils nothing else', () => {
    const content = Buffer.from(typed(...HEAD, `* ${utf8('Größe')}`, '* d\xe9j', '     GOBACK.'), 'latin1');
    expect(read(content)).toMatchObject({ comments: ['Größe', 'd?j'], warnings: [expect.stringMatching(/^p.cbl:5 /)] });
  });

  test('a record can hold the byte of a line end, and one long line is no deck', () => {
    const deck = cards(...HEAD, ...Array(9).fill('*'), '     DISPLAY "=".').replaceAll('\n', '');
    expect(read(ebcdic(deck).map((byte) => (byte === 0x7e ? 0x25 : byte))).procedure).toBe('DISPLAY "\n".');
    const line = `ADD 12 TO ${'A '.repeat(36)}B.`;
    expect(preprocessed({ 'p.cbl': cards(...HEAD, '     COPY B.'), 'B.cpy': line }).procedure).toBe(line);
  });

  test('a control character in code is named', () => {
    expect(() => read(typed(...HEAD, '     \x1b[32mGOBACK.'))).toThrow("the control character X'1B'");
  });

  test('the encoding leaves a clean file alone', () => {
    expect(read(typed(...HEAD, '     DISPLAY "é".'), { encoding: 'ibm037' }).procedure).toBe(utf8('DISPLAY "é".'));
  });
});

describe('the margin', () => {
  const statement = 'DISPLAY "déjà été".';
  const full = statement.padStart(66);

  test('of a deck that was converted to UTF-8 is at character 72', () => {
    const continued = ['DISPLAY "é  '.padStart(66), '-    "B".'];
    const procedure = utf8(`${statement} DISPLAY "é  B".`);
    const deck = cards(...HEAD, full, ...continued);
    expect(read(deck)).toMatchObject({ procedure, warnings: [] });
    expect(read(deck.replaceAll('\n', ''))).toMatchObject({ procedure, warnings: [] });
  });

  test('of a deck that counts bytes stays at byte 72', () => {
    const deck = cards(...HEAD, utf8(statement).padStart(66), `*${utf8('ж'.repeat(32))}`);
    expect(read(Buffer.from(deck, 'latin1'))).toMatchObject({ procedure: utf8(statement), warnings: [] });
  });

  test('counts two for a wide character where the deck does', () => {
    const japanese = iconv.encode('DISPLAY "日本語".', 'shift_jis').toString('latin1');
    const deck = iconv.decode(Buffer.from(cards(...HEAD, japanese.padStart(66)), 'latin1'), 'shift_jis');
    expect(read(deck)).toMatchObject({ procedure: utf8('DISPLAY "日本語".'), warnings: [] });
  });

  test('moves with a warning where accents or tabs push code over it', () => {
    expect(read(typed(...HEAD, full))).toMatchObject({
      procedure: utf8(statement),
      warnings: [expect.stringMatching(/^p.cbl:4 .*counted in characters/)],
    });
    expect(read(`${typed('*', ...HEAD)}\t\t${'DISPLAY "A".'.padStart(60)}\n`)).toMatchObject({
      procedure: 'DISPLAY "A".',
      warnings: [expect.stringMatching(/^p.cbl:5 .*tab stop every 4/)],
    });
  });

  test('still drops the mark of a change on a line with accents or tabs', () => {
    const accented = `     DISPLAY "${utf8('é'.repeat(9))}".`.padEnd(66);
    const content = `${typed('*', ...HEAD, `${accented}CHG00001`)}\tGOBACK.${'\t'.repeat(8)}CHG00002\n`;
    expect(read(Buffer.from(content, 'latin1')).procedure).toBe(`${accented.trim()} GOBACK.`);
  });

  test('cuts no comment short for its bytes', () => {
    expect(read(typed(...HEAD, `*${'ж'.repeat(60)}`, '     GOBACK.')).comments).toEqual(['ж'.repeat(60)]);
  });
});

describe('lines that are no code', () => {
  test('COPY in a comment or a comment entry is just a word', () => {
    const [division, id, procedure] = HEAD;
    const entries = [" AUTHOR. THE BANK'S DATA DIVISION, WHICH MAY", '     COPY THIS.', '* COPY THAT.'];
    expect(read(cards(division, id, ...entries, procedure, '     GOBACK. *> COPY IT.')).procedure).toBe('GOBACK.');
  });

  test('the controls of the listing are dropped, unless the program uses the word as a name', () => {
    const controls = ['     EJECT', '     SKIP2.', "     TITLE 'PAY'.", ' *CBL NOLIST'];
    expect(read(cards(...HEAD, '     DISPLAY', ...controls, '     "A".')).procedure).toBe('DISPLAY "A".');
    expect(read(cards(...HEAD, '     GO TO SKIP1.', ' SKIP1.')).procedure).toBe('GO TO SKIP1. SKIP1.');
  });

  test('CBL and PROCESS warn of the options that change behaviour', () => {
    const options = `CBL LIST,NOSSRANGE,TRUNC(BIN)\n PROCESS CICS('SP,COBOL3') ARITH(EXTEND)\n${cards(' CBL XREF(FULL)')}`;
    expect(read(options + cards(...HEAD, '     GOBACK.'))).toMatchObject({
      procedure: 'GOBACK.',
      warnings: [expect.stringMatching(/^p.cbl:1 .*TRUNC\(BIN\)/), expect.stringMatching(/^p.cbl:2 .*ARITH\(EXTEND\)/)],
    });
  });
});

test.for(['PAYROLL', 'payroll.CoB', 'PAYROLL.MBR', 'PROD.SOURCE.PAYROLL'])('%s is found as a program', (name) => {
  const text = cards(...HEAD, '     GOBACK.');
  const others = { 'payroll.bak': text, 'README.md': text, COMPILE: `//COMPILE JOB 1\n//SYSIN DD *\n${text}` };
  expect(preprocessed({ [name]: text, ...others }).words[0].position.file).toBe(name);
});
