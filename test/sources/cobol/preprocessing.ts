import { Copybooks } from '../../../src/sources/cobol/preprocessor/copybooks.js';
import { preprocess } from '../../../src/sources/cobol/preprocessor/preprocess.js';
import { findProgramFiles } from '../../../src/sources/cobol/program-files.js';
import { discoverSources } from '../../../src/workspace/discovery.js';
import { folderWith } from '../../support/workspace.js';

export const HEAD = [' IDENTIFICATION DIVISION.', ' PROGRAM-ID. P.', ' PROCEDURE DIVISION.'];

/** Records of 80 characters. Each line starts with its indicator. */
export const cards = (...lines) =>
  lines.map((line, index) => `${String(index + 1).padStart(6, '0')}${line.padEnd(66)}DECK0001\n`).join('');

/** The same without sequence numbers, padding and identification. */
export const typed = (...lines) => lines.map((line) => `      ${line}\n`).join('');

/** The bytes of the text in UTF-8, one character a byte. */
export const utf8 = (text) => Buffer.from(text).toString('latin1');

/** The words of the only program among the files as one line, what follows its PROCEDURE DIVISION, and the rest. */
export function preprocessed(files, { encoding = undefined, copyPath = [], source = '.' } = {}) {
  const folder = folderWith(files);
  const found = discoverSources([`${folder}/${source}`], {
    encoding,
    copyPath: copyPath.map((it) => `${folder}/${it}`),
  });
  const [program, ...others] = findProgramFiles(found).programs;
  if (!program || others.length > 0) throw new Error(`expected one program in ${Object.keys(files).join(', ')}`);
  const { words, warnings } = preprocess(program, Copybooks.among(found));
  const text = words.map((it) => (it.isGlued || it.text === '' ? it.text : ` ${it.text}`)).join('');
  return {
    words,
    text: text.trim(),
    procedure: text.split('PROCEDURE DIVISION. ')[1],
    comments: words.flatMap((it) => it.comments),
    warnings: warnings.map(({ position, message }) => `${position.file}:${position.line} ${message}`),
  };
}

const EBCDIC_RUNS = {
  0x15: '\n',
  0x40: ' ',
  0x4b: '.<(+',
  0x51: 'é',
  0x5a: '!$*)',
  0x60: '-/',
  0x7d: '\'="',
  0xc1: 'ABCDEFGHI',
  0xd1: 'JKLMNOPQR',
  0xe2: 'STUVWXYZ',
  0xf0: '0123456789',
};

/** In code page 037, with NEL for a line end. */
export function ebcdic(text) {
  const runs = Object.entries(EBCDIC_RUNS);
  return Buffer.from(
    [...text].map((character) => {
      const [first, run] = runs.find(([, it]) => it.includes(character));
      return Number(first) + run.indexOf(character);
    }),
  );
}
