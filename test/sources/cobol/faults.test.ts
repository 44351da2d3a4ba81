import { expect, test } from 'vitest';
import { program } from '../../support/workspace.js';
import { abstracted, complaintsAbout } from './abstraction.js';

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
  [{ data: '01 x PIC X Maß.' }, expect.stringMatching(/^4 error: unexpected 'Maß'/)],
  [{ procedure: 'DISPLAY "open.' }, expect.stringMatching(/^6 error: .*literal/)],
])('what breaks a rule of COBOL is an error: %j', ([parts, message]) => {
  expect(messagesFor(parts)).toEqual([message]);
});

test.for([
  [{ procedure: 'EXEC HTML <p> END-EXEC.' }, ['6 warning: EXEC HTML is not supported']],
  [{ procedure: 'CALL "CBL_TOUPPER" USING "a".' }, ['6 warning: the vendor routine CBL_TOUPPER is not supported']],
  [{ procedure: 'DISPLAY N"a".' }, ['6 warning: a literal with the prefix N is not supported']],
  [
    { data: '01 x PIC X(9). 01 n PIC 9V9.', procedure: 'DISPLAY x (n * 2:1).' },
    ['6 warning: arithmetic on a fraction in a reference modification is not supported'],
  ],
  [
    { data: '01 n PIC 99 COMP.', procedure: 'MOVE ALL "9" TO n.' },
    ['6 warning: moving ALL and a literal to a binary or floating-point item is not supported'],
  ],
  [{ procedure: 'DISPLAY JSON-CODE.' }, ['6 warning: the special register JSON-CODE is not supported']],
  [
    { environment: 'CONFIGURATION SECTION. REPOSITORY. FUNCTION mine.', procedure: 'DISPLAY mine ("a").' },
    ['6 warning: a call of FUNCTION MINE, which is not among the translated functions, is not supported'],
  ],
  [
    { data: '01 p USAGE POINTER.', procedure: 'DISPLAY p.' },
    ['4 warning: USAGE POINTER is not supported', '6 warning: p, which has USAGE POINTER, is not supported'],
  ],
  [
    { data: '01 t. 05 e PIC X OCCURS DYNAMIC CAPACITY IN c FROM 1. 05 k PIC X.', procedure: 'DISPLAY k.\nDISPLAY t.' },
    ['4 warning: a dynamic table is not supported', '7 warning: t, which has a dynamic table, is not supported'],
  ],
  [
    {
      environment: 'CONFIGURATION SECTION. REPOSITORY. CLASS sheet AS "$OLE$Excel.Application".',
      data: '01 o USAGE OBJECT REFERENCE sheet.',
      procedure: 'INVOKE sheet "new" RETURNING o.\nSET o TO o::"Cells"(1 2).',
    },
    [
      '4 warning: an object reference is not supported',
      '6 warning: INVOKE is not supported',
      '7 warning: the call of a method is not supported',
    ],
  ],
  [
    {
      data: '01 x PIC X.',
      procedure:
        'JSON GENERATE x FROM x SUPPRESS x WHEN SPACE ON EXCEPTION GOBACK END-JSON\nXML PARSE x PROCESSING PROCEDURE p.',
    },
    ['6 warning: JSON is not supported', '7 warning: XML is not supported'],
  ],
  [
    { data: 'SCREEN SECTION. 01 form. 05 LINE 1 COL 2 VALUE "a".', procedure: 'DISPLAY form.' },
    ['4 warning: the SCREEN SECTION is not supported', '6 warning: form, from the SCREEN SECTION, is not supported'],
  ],
  [
    { data: '01 p PROGRAM-POINTER.', procedure: 'SET p TO ENTRY "x" DISPLAY "on".' },
    ['4 warning: USAGE POINTER is not supported', '6 warning: SET with ENTRY is not supported'],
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

test('a class is reported, and the program after it is still translated', () => {
  const text = 'IDENTIFICATION DIVISION. CLASS-ID. c.\nOBJECT. METHOD-ID. m. END METHOD m. END OBJECT.\nEND CLASS c.\n';
  const { messages, model } = abstracted({ 'c.cbl': text + program('p', { procedure: 'DISPLAY "on".' }) });
  expect(messages).toEqual(['c.cbl:1:1 warning: an object-oriented CLASS is not supported']);
  expect(model).toContain("printLine('on')");
});

test('a redefinition that is too large makes its group grow, with a warning', () => {
  const data = '01 g. 05 a PIC X. 05 b REDEFINES a PIC XXX. 05 c PIC X.';
  const { messages, model } = abstracted({ 'p.cbl': program('p', { data, procedure: 'DISPLAY LENGTH OF g.' }) });
  expect(messages).toEqual([expect.stringMatching(/warning: this is larger than a, which it redefines/)]);
  expect(model).toContain("printLine('4')");
});

test("a status item for VSAM's codes gets a warning", () => {
  const complaints = complaintsAbout({
    environment: "INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT F ASSIGN TO 'f' FILE STATUS IS PLAIN DETAILED.",
    files: 'FD F. 01 R PIC X.',
    data: '01 PLAIN PIC XX. 01 DETAILED PIC X(6).',
    procedure: 'OPEN INPUT F.',
  });
  expect(complaints).toEqual([expect.stringMatching(/^warning: the second item of FILE STATUS is never set/)]);
});
