import { expect, test } from 'vitest';
import { program } from '../../support/workspace.js';
import { abstracted } from './abstraction.js';

const cards = (...lines) =>
  lines.map((line, index) => `${String(index + 1).padStart(6, '0')}${line.padEnd(66)}DECK0001\n`).join('');
const HEAD = [' IDENTIFICATION DIVISION.', ' PROGRAM-ID. P.', ' PROCEDURE DIVISION.'];

function printedBy(files) {
  const { messages, model } = abstracted(files);
  expect(messages).toEqual([]);
  return [...model.matchAll(/printLine\('(.*)'\)/g)].map(([, text]) => text);
}

test('fixed format drops the margins, comments and debugging lines, and joins continuations', () => {
  const text = cards(
    ...HEAD,
    '*    DISPLAY "COMMENT".',
    'D    DISPLAY "DEBUG".',
    `${' '.repeat(54)}DISPLAY "ABC`,
    '-    "DEF". DISP',
    '-    LAY "G".',
  );
  expect(printedBy({ 'p.cbl': text })).toEqual(['ABCDEF', 'G']);
});

test('free format is found when indented code runs past the margin', () => {
  const lines = [...HEAD, ` DISPLAY "A"${' '.repeat(50)}DISPLAY "B".`];
  expect(printedBy({ 'p.cbl': lines.map((line) => `      ${line}\n`).join('') })).toEqual(['A', 'B']);
});

test.for([
  ['CRLF and a byte-order mark', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['an end-of-file mark', (text) => `${text}\x1a`],
])('a file with %s reads the same', ([, save]) => {
  expect(printedBy({ 'p.cbl': save(cards(...HEAD, '     DISPLAY "A".')) })).toEqual(['A']);
});

test('a comment that the margin cuts inside a character stays readable', () => {
  const text = cards(...HEAD, `*${'ж'.repeat(40)}`, '     DISPLAY "A".');
  expect(abstracted({ 'p.cbl': text }).model).toContain(`-- ${'ж'.repeat(32)}\n`);
});

test('COPY replaces words, parts of words and pseudo-text, in nested copybooks too', () => {
  const files = {
    'p.cbl': program('p', { procedure: 'COPY outer REPLACING ==:X:== BY ==PLAY== "old" BY "new".\nDISPLAY "old".' }),
    'books/OUTER.cpy': 'DIS:X: "old". COPY "inner.cpy".',
    'books/inner.cpy': 'DIS:X: "inner".',
  };
  expect(printedBy(files)).toEqual(['new', 'inner', 'old']);
});

test('REPLACE holds until it is switched off', () => {
  const procedure = 'REPLACE =="a"== BY =="b"==. DISPLAY "a". REPLACE OFF. DISPLAY "a".';
  expect(printedBy({ 'p.cbl': program('p', { procedure }) })).toEqual(['b', 'a']);
});

test('a library picks among copybooks of one name', () => {
  const files = {
    'src/p.cbl': program('p', { procedure: 'COPY book OF second. COPY book IN "../first".' }),
    'first/book.cpy': 'DISPLAY "1".',
    'second/book.cpy': 'DISPLAY "2".',
  };
  expect(printedBy(files)).toEqual(['2', '1']);
});

test('a copybook that is missing or includes itself is an error where it is named', () => {
  const including = (name) => program(name, { procedure: `COPY ${name}-book.` });
  const { messages } = abstracted({
    'a.cbl': including('a'),
    'b.cbl': including('b'),
    'b-book.cpy': '\n COPY b-book.',
  });
  expect(messages).toEqual([
    expect.stringMatching(/^a\.cbl:6:1 error: the copybook a-book is not among the sources/),
    expect.stringMatching(/^b-book\.cpy:2:2 error: the copybook b-book includes itself/),
  ]);
});
