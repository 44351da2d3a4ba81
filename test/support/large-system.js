// Writes a COBOL system of any size, the same each time: batch programs that share copybooks, and call a few subprograms.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const LINES_A_PARAGRAPH = 17;
const DECLARING_LINES = 70;
const WORDS = 'ACCOUNT BRANCH CARD CLAIM CREDIT FEE FUND INVOICE LEDGER LOAN ORDER POLICY PREMIUM RATE STOCK TAX'.split(
  ' ',
);
const VERBS = 'CHECK APPLY POST ADJUST RATE SETTLE'.split(' ');

function randomFrom(seed) {
  let state = seed;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  return { below, pick: (items) => items[below(items.length)] };
}

const inMargins = (lines) => `${lines.map((it) => (it.startsWith('*') ? `      ${it}` : `       ${it}`)).join('\n')}\n`;
const prefixOf = (book) => `${WORDS[book % WORDS.length]}${book}`;
const nameOf = (index) => `PG${String(index).padStart(5, '0')}`;

function copybook(book) {
  const it = prefixOf(book);
  return inMargins([
    `01  ${it}-RECORD.`,
    `    05  ${it}-ID        PIC 9(8).`,
    `    05  ${it}-NAME      PIC X(20).`,
    `    05  ${it}-STATUS    PIC X.`,
    `        88  ${it}-OPEN   VALUE 'O'.`,
    `        88  ${it}-CLOSED VALUE 'C' 'X'.`,
    `    05  ${it}-BALANCE   PIC S9(9)V99 COMP-3.`,
    `    05  ${it}-LIMIT     PIC S9(7)V99 COMP-3.`,
    `    05  ${it}-RATE      PIC 9V9(4).`,
    `    05  ${it}-DATE.`,
    `        10  ${it}-YEAR  PIC 9(4).`,
    `        10  ${it}-MONTH PIC 99.`,
    `    05  ${it}-MONTHLY   PIC S9(5)V99 OCCURS 12.`,
  ]);
}

function statements({ below, pick }, books, callees) {
  const [one, other, total] = [pick(books), pick(books), `WS-TOTAL-${below(8)}`];
  const kinds = [
    [
      `IF ${one}-OPEN AND ${one}-BALANCE > ${1 + below(900)}`,
      `    COMPUTE WS-AMOUNT ROUNDED =`,
      `        ${one}-BALANCE * ${other}-RATE / ${2 + below(11)}`,
      'ELSE',
      '    MOVE ZERO TO WS-AMOUNT',
      'END-IF',
      `ADD WS-AMOUNT TO ${total}`,
    ],
    [
      `EVALUATE ${one}-MONTH`,
      `    WHEN ${1 + below(6)} ADD 1 TO WS-COUNT`,
      `    WHEN ${7 + below(6)} SET ${other}-CLOSED TO TRUE`,
      '    WHEN OTHER',
      `        SUBTRACT ${one}-LIMIT FROM ${total}`,
      'END-EVALUATE',
      `MOVE ${one}-ID TO WS-KEY`,
    ],
    [
      'MOVE ZERO TO WS-AMOUNT',
      'PERFORM VARYING WS-INDEX FROM 1 BY 1',
      `        UNTIL WS-INDEX > ${2 + below(11)}`,
      `    ADD ${one}-MONTHLY (WS-INDEX) TO WS-AMOUNT`,
      'END-PERFORM',
      `MOVE WS-AMOUNT TO ${other}-LIMIT`,
      `ADD ${1 + below(9)} TO WS-COUNT`,
    ],
    [
      `MOVE ${total} TO WS-EDITED`,
      'MOVE SPACES TO OUT-LINE',
      `STRING ${one}-NAME DELIMITED BY '  '`,
      `       ' ${pick(WORDS)} ' WS-EDITED DELIMITED BY SIZE`,
      '    INTO OUT-LINE',
      'END-STRING',
      'WRITE OUT-LINE',
    ],
  ];
  const call = callees.length > 0 && below(12) === 0;
  return call
    ? [
        `MOVE ${total} TO WS-PASSED-AMOUNT`,
        `CALL '${pick(callees)}' USING WS-PASSED`,
        `MOVE WS-PASSED-AMOUNT TO ${total}`,
      ]
    : pick(kinds);
}

function program(index, { lines, bookCount, subprograms }) {
  const random = randomFrom(1 + 7919 * (index + 1));
  const bookNumbers = [...new Set(Array.from({ length: 4 }, () => random.below(bookCount)))];
  const books = bookNumbers.map(prefixOf);
  const isCalled = index < subprograms;
  const callees = isCalled || subprograms === 0 ? [] : [0, 1].map(() => nameOf(random.below(subprograms)));
  const count = Math.max(1, Math.round((lines - DECLARING_LINES) / LINES_A_PARAGRAPH));
  const names = Array.from({ length: count }, (_, place) => `P${place}-${random.pick(VERBS)}-${random.pick(WORDS)}`);
  // Each paragraph performs up to six later ones.
  const performs = (place) => names.slice(6 * place + 1, 6 * place + 7).map((it) => `    PERFORM ${it}`);
  const paragraphs = names.flatMap((name, place) => [
    `${name}.`,
    ...[0, 1].flatMap(() => statements(random, books, callees)).map((it) => `    ${it}`),
    ...performs(place),
    '    .',
  ]);
  const passed = (name) => [`01  ${name}.`, `    05  ${name}-AMOUNT PIC S9(11)V99.`, `    05  ${name}-CODE   PIC XX.`];
  return inMargins([
    'IDENTIFICATION DIVISION.',
    `PROGRAM-ID. ${nameOf(index)}.`,
    `* Goes through the ${books[0].toLowerCase()} file.`,
    'ENVIRONMENT DIVISION.',
    'INPUT-OUTPUT SECTION.',
    'FILE-CONTROL.',
    `    SELECT OPTIONAL IN-FILE ASSIGN TO '${books[0]}.DAT'.`,
    `    SELECT OUT-FILE ASSIGN TO '${nameOf(index)}.TXT'`,
    '        ORGANIZATION LINE SEQUENTIAL.',
    'DATA DIVISION.',
    'FILE SECTION.',
    'FD  IN-FILE.',
    `COPY BOOK${bookNumbers[0]}.`,
    'FD  OUT-FILE.',
    '01  OUT-LINE PIC X(80).',
    'WORKING-STORAGE SECTION.',
    ...bookNumbers.slice(1).map((it) => `COPY BOOK${it}.`),
    ...passed('WS-PASSED'),
    '01  WS-TOTALS.',
    ...Array.from({ length: 8 }, (_, place) => `    05  WS-TOTAL-${place} PIC S9(11)V99 COMP-3 VALUE 0.`),
    '01  WS-AMOUNT PIC S9(9)V99 COMP-3.',
    '01  WS-COUNT  PIC 9(7) VALUE 0.',
    '01  WS-INDEX  PIC 99.',
    '01  WS-KEY    PIC 9(8).',
    '01  WS-EDITED PIC Z(10)9.99-.',
    ...(isCalled ? ['LINKAGE SECTION.', ...passed('LS-GIVEN')] : []),
    `PROCEDURE DIVISION${isCalled ? ' USING LS-GIVEN' : ''}.`,
    'OPEN-FILES.',
    '    OPEN INPUT IN-FILE OUTPUT OUT-FILE.',
    'READ-NEXT.',
    '    READ IN-FILE AT END GO TO CLOSE-FILES.',
    `    PERFORM ${names[0]}.`,
    '    GO TO READ-NEXT.',
    'CLOSE-FILES.',
    '    CLOSE IN-FILE OUT-FILE.',
    isCalled ? '    ADD WS-TOTAL-0 TO LS-GIVEN-AMOUNT.' : `    DISPLAY '${nameOf(index)} ' WS-COUNT.`,
    '    GOBACK.',
    ...paragraphs,
  ]);
}

/** `lines` is about the length of each program. Gives the number of lines. */
export function writeLargeSystem(folder, { programs, lines }) {
  const shape = { lines, bookCount: 8 + Math.floor(programs / 5), subprograms: Math.floor(programs / 10) };
  const files = [
    ...Array.from({ length: shape.bookCount }, (_, book) => [`BOOK${book}.cpy`, copybook(book)]),
    ...Array.from({ length: programs }, (_, index) => [`${nameOf(index)}.cbl`, program(index, shape)]),
  ];
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
  return files.reduce((sum, [, text]) => sum + text.split('\n').length - 1, 0);
}
