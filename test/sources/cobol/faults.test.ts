import { expect, test } from 'vitest';
import { program } from '../../support/workspace.js';
import { abstracted } from './abstraction.js';

const FILE = (select, description = '') => ({
  environment: `INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT f ASSIGN "f" ${select}.`,
  files: `FD f ${description}. 01 r PIC X.`,
});

function messagesFor(parts) {
  const { messages } = abstracted({ 'p.cbl': program('p', { procedure: 'GOBACK.', ...parts }) });
  return messages.map((it) => it.replace(/^p\.cbl:(\d+):\d+/, '$1'));
}

test.for([
  [{ procedure: 'MOVE 1 TO nobody.' }, '6 error: nobody is not defined'],
  [
    { data: '01 a. 05 x PIC 9. 01 b. 05 x PIC 9.', procedure: 'MOVE 1 TO x.' },
    '6 error: x is ambiguous: qualify it with OF',
  ],
  [{ data: '01 t. 05 x PIC 9 OCCURS 2.', procedure: 'MOVE 1 TO x.' }, '6 error: x needs 1 subscript(s), not 0'],
  [{ data: '01 x PIC X.', procedure: 'ADD 1 TO x.' }, '6 error: x is not numeric'],
  [{ data: '01 x PIC XX.', procedure: 'DISPLAY x (2:2).' }, '6 error: this part lies outside the 2 bytes of x'],
  [{ procedure: 'GO TO nowhere.' }, '6 error: there is no paragraph or section nowhere'],
  [{ data: '01 x PIC 9Q.' }, '4 error: the picture 9Q is not valid'],
  [{ data: '01 x.' }, '4 error: an item without subordinates needs a PICTURE'],
  [{ data: '01 g. 05 a PIC X. 05 b REDEFINES a PIC XX.' }, '4 error: this is larger than a, which it redefines'],
  [{ procedure: 'DISPLAY "open.' }, expect.stringMatching(/^6 error: .*literal/)],
])('what breaks a rule of COBOL is an error: %j', ([parts, message]) => {
  expect(messagesFor(parts)).toEqual([message]);
});

test.for([
  [{ procedure: 'EXEC SQL COMMIT END-EXEC.' }, ['6 warning: EXEC SQL is not supported']],
  [
    { procedure: 'CALL "elsewhere".' },
    ['6 warning: a CALL of elsewhere, which is not among the translated programs, is not supported'],
  ],
  [{ procedure: 'DISPLAY H"FF".' }, ['6 warning: a literal with the prefix H is not supported']],
  [
    { data: '01 x PIC X(9). 01 n PIC 9V9.', procedure: 'DISPLAY x (n * 2:1).' },
    ['6 warning: arithmetic on a fraction in a reference modification is not supported'],
  ],
  [
    { data: '01 n PIC 99 COMP.', procedure: 'MOVE ALL "9" TO n.' },
    ['6 warning: moving ALL and a literal to a binary or floating-point item is not supported'],
  ],
  [{ procedure: 'DISPLAY TALLY.' }, ['6 warning: the special register TALLY is not supported']],
  [
    { environment: 'CONFIGURATION SECTION. REPOSITORY. FUNCTION ALL INTRINSIC.', procedure: 'DISPLAY trim ("a").' },
    ['6 warning: FUNCTION TRIM is not supported'],
  ],
  [
    { data: '01 p USAGE POINTER.', procedure: 'DISPLAY p.' },
    ['4 warning: USAGE POINTER is not supported', '6 warning: p, which has USAGE POINTER, is not supported'],
  ],
  [
    { ...FILE('ORGANIZATION RELATIVE'), procedure: 'OPEN INPUT f.' },
    [
      '2 warning: ORGANIZATION RELATIVE is not supported',
      '6 warning: f, which has ORGANIZATION RELATIVE, is not supported',
    ],
  ],
  [FILE('', 'LINAGE 60'), ['3 warning: the LINAGE clause is not supported']],
  [
    { procedure: 'IF FUNCTION PI > 3\nCANCEL "x".' },
    ['6 warning: FUNCTION PI is not supported', '7 warning: CANCEL is not supported'],
  ],
])('what cannot be translated is a warning: %j', ([parts, messages]) => {
  expect(messagesFor(parts)).toEqual(messages);
});

test('a file that is no program, and a program that comes twice, are reported', () => {
  const twin = program('twin', { procedure: 'GOBACK.' });
  expect(abstracted({ 'a.cbl': twin, 'b.cbl': twin, 'c.cbl': 'DISPLAY "x".' }).messages.sort()).toEqual([
    'b.cbl:1:1 error: there is already a program twin, in a.cbl',
    'c.cbl:1:1 error: this file has no PROGRAM-ID, and no program includes it',
  ]);
});
