import { expect, test } from 'vitest';
import { program } from '../../support/workspace.js';
import { abstracted } from './abstraction.js';

const ACCOUNT = '01 account. 05 balance PIC S9(9)V99 COMP-3. 05 state PIC X. 88 closed VALUE "C".';
const modelOf = (data, procedure) => abstracted({ 'p.cbl': program('p', { data, procedure }) }).model;

test('a record whose bytes nothing sees is plain fields', () => {
  const model = modelOf(ACCOUNT, 'INITIALIZE account. IF NOT closed ADD 1.005 TO balance ROUNDED.');
  expect(model).toContain('\nrecord Account {\n  attribute balance : Decimal(11, 2);\n  attribute state : Text(1);');
  expect(model).toContain("query isClosed() : Boolean post: result = (state = 'C');");
  expect(model).toContain('account.balance := (account.balance + 1.005)->roundTo(2);');
});

test.for([
  'MOVE SPACES TO account.',
  'DISPLAY account.',
  'MOVE "x" TO state (n:1).',
  'CALL "p" USING state.',
  'MOVE "x" TO state (1:1). IF balance NUMERIC GOBACK.',
])('a record is stored when a statement can see all of its bytes: %s', (procedure) => {
  expect(modelOf(`${ACCOUNT} 01 n PIC 9.`, procedure)).toContain(
    'stored record Account {\n  attribute balance : Decimal(11, 2) packed;',
  );
});

test.for([
  ['MOVE "x" TO state (1:1).', 'attribute balance : Decimal(11, 2);\n  stored attribute state : Text(1);'],
  ['IF balance NUMERIC GOBACK.', 'stored attribute balance : Decimal(11, 2) packed;\n  attribute state : Text(1);'],
])('only the item whose bytes are seen is stored: %s', ([procedure, fields]) => {
  expect(modelOf(ACCOUNT, procedure)).toContain(`\nrecord Account {\n  ${fields}`);
});

test('a redefinition is stored with what it redefines, and the items beside them are not', () => {
  expect(modelOf('01 r. 05 a PIC 99. 05 b REDEFINES a PIC XX. 05 c PIC 9.', 'GOBACK.')).toContain(
    'stored attribute a : unsigned int(2);\n  stored attribute b : Text(2) redefines a;\n  attribute c :',
  );
});

test('a line that is only read as a whole, or blanked, is plain fields', () => {
  const model = modelOf(
    '01 entry-line. 05 PIC X(6) VALUE "Name". 05 who PIC X(9). 05 age PIC 99. 01 pair. 05 a PIC X. 05 b PIC ZZ9.',
    'DISPLAY entry-line. MOVE SPACES TO pair.',
  );
  expect(model).not.toContain('stored');
  expect(model).toContain("query text() : String post: result = 'Name  ' + who + Digits.of(age, 2);");
  expect(model).toContain("operation fillWithSpaces() activity:\n    a := '';\n    b := '';");
});

test('a group of texts with VALUE SPACES is plain fields', () => {
  expect(modelOf('01 r VALUE SPACES. 05 a PIC X. 05 b PIC XX.', 'GOBACK.')).toContain(
    '\nrecord R {\n  attribute a : Text(1);\n  attribute b : Text(2);',
  );
});

test('a text of which parts are only read stays plain', () => {
  const model = modelOf('01 word PIC X(9). 01 n PIC 9.', 'DISPLAY word (n:2).');
  expect(model).toContain('attribute word : Text(9);');
  expect(model).toContain('TextPart.of(word, n, 2)');
});

test('whole numbers are computed in the smallest type that cannot overflow', () => {
  const model = modelOf(
    '01 a PIC 9(4). 01 b PIC 9(9). 01 c PIC 9(18).',
    'COMPUTE b = a * a. COMPUTE c = a * b. COMPUTE c = c * b.',
  );
  expect(model).toContain('b := a * a;\n    c := a->toLong() * b;\n    c := c->toDecimal() * b;');
});

test('the bounds of a table of varying length are an invariant', () => {
  expect(modelOf('01 n PIC 9. 01 t. 05 e PIC X OCCURS 2 TO 5 DEPENDING n.', 'GOBACK.')).toContain(
    'invariant n >= 2 and n <= 5;',
  );
});

test('programs share the record of a copybook', () => {
  const { model } = abstracted({
    'account.cpy': ACCOUNT,
    'a.cbl': program('a', { data: 'COPY account.', procedure: 'CALL "b" USING account.' }),
    'b.cbl': program('b', { linkage: 'COPY account.', using: 'account', procedure: 'SET closed TO TRUE.' }),
  });
  expect(model.match(/record Account/g)).toHaveLength(1);
  expect(model).toContain('programs.b().run(account);');
});

test.for(['password', 'previous'])('a nested program sees the GLOBAL item %s, which is a keyword elsewhere', (item) => {
  const outer = program('outer', { data: `01 ${item} PIC X GLOBAL.`, procedure: 'CALL "inner".' });
  const inner = program('inner', { procedure: `DISPLAY ${item}.` });
  const { messages, model } = abstracted({ 'p.cbl': `${outer}${inner}END PROGRAM inner. END PROGRAM outer.` });
  expect(messages).toEqual([]);
  expect(model).toContain(`globalRecord('outer.${item.toUpperCase()}')`);
});
