import { expect, test } from 'vitest';
import { program } from '../../support/workspace.js';
import { abstracted, complaintsAbout } from './abstraction.js';

const DATA = '01 n PIC 9(4). 01 s PIC S9(4). 01 x PIC X(8). 01 t. 05 cell PIC 9 OCCURS 6.';

test.for([
  ['DISPLAY FUNCTION MOD (n).', 'error: FUNCTION MOD does not take 1 argument(s)'],
  ['DISPLAY FUNCTION REVERSE (x LEADING).', 'error: only FUNCTION TRIM takes LEADING'],
  ['DISPLAY FUNCTION SUBSTITUTE (x "a" "b" "c").', 'error: FUNCTION SUBSTITUTE lacks a replacement'],
  ['DISPLAY FUNCTION LOCALE-DATE (n).', 'warning: FUNCTION LOCALE-DATE is not supported'],
  ['DISPLAY FUNCTION MAX (n x).', 'warning: FUNCTION MAX of both numbers and texts is not supported'],
  ['DISPLAY FUNCTION REVERSE (s).', 'warning: FUNCTION REVERSE of a number that is more than digits is not supported'],
  ['COMPUTE n = 1 / FUNCTION RANDOM.', 'warning: FUNCTION RANDOM in this division or power is not supported'],
  [
    'ADD 1 TO cell (FUNCTION RANDOM * 6 + 1).',
    'warning: FUNCTION RANDOM in this subscript or reference modification is not supported',
  ],
])('%s is reported', ([procedure, message]) => {
  expect(complaintsAbout({ data: DATA, procedure })).toEqual([message]);
});

test.for([
  ['COMPUTE n = FUNCTION MOD (n 7).', 'n := n mod 7;'],
  ['COMPUTE n = FUNCTION MOD (s 7).', 'n := Mathematics.intModulo(s, 7);'],
  ['COMPUTE n = FUNCTION INTEGER (n / 100).', 'n := n div 100;'],
  ['COMPUTE n = FUNCTION MAX (n s).', 'n := n->max(s);'],
  ['MOVE FUNCTION LENGTH (x) TO n.', 'n := 8;'],
])('%s stays in whole numbers', ([procedure, statement]) => {
  expect(abstracted({ 'p.cbl': program('p', { data: DATA, procedure }) }).model).toContain(statement);
});
