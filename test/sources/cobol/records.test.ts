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

test.for(['MOVE SPACES TO account.', 'DISPLAY account.', 'MOVE "x" TO state (1:1).', 'IF balance NUMERIC GOBACK.'])(
  'a record is stored when a statement sees its bytes: %s',
  (procedure) => {
    expect(modelOf(ACCOUNT, procedure)).toContain(
      'stored record Account {\n  attribute balance : Decimal(11, 2) packed;',
    );
  },
);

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
