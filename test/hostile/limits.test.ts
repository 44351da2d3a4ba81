// The limits of docs/limits.md. No input here is large: files are sparse, and sizes are declared or multiplied.
import { mkdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { LARGEST } from '../../src/model/limits.js';
import { readPackage } from '../../src/model/syntax/reader.js';
import { readJobs } from '../../src/sources/jcl/jobs.js';
import { readSourceBytes } from '../../src/sources/source-bytes.js';
import { amdre, folderWith, program } from '../support/workspace.js';
import { abstracted } from './subjects.js';

const lines = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n');
const cobol = (procedure, data = '') => ({ 'p.cbl': program('P', { data: `01 X PIC 9.\n${data}\n`, procedure }) });
const vb = (declarations, body = '') => ({ 'm.bas': `${declarations}\nSub Main()\nDim x\n${body}\nEnd Sub\n` });
const python = (text) => ({ 'm.py': `x = 1\n${text}\n` });
const model = (text) => ({ 'm.model': `package m;\n${text}\n` });
const copybooks = (count, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`C${index}.cpy`, make(`C${index + 1}`)]));
const LONG_WORDS = lines(400, () => 'X'.repeat(50));

async function errorsOf(files) {
  const { diagnostics } = await abstracted(folderWith(files));
  return diagnostics.filter((it) => it.severity === 'error').map((it) => it.message);
}

describe('a file', () => {
  function sparse(files, name, size) {
    const folder = folderWith({ ...files, [name]: '' });
    truncateSync(join(folder, name), size);
    return folder;
  }

  test.each([
    ['big.cbl', {}, LARGEST.source, '32 MiB'],
    ['BIG.cpy', cobol('COPY BIG.'), LARGEST.source, '32 MiB'],
    ['big.bas', {}, LARGEST.source, '32 MiB'],
    ['big.py', {}, LARGEST.source, '32 MiB'],
    ['big.model', {}, LARGEST.text, '400 MiB'],
    ['big.xlsm', {}, LARGEST.workbook, '400 MiB'],
  ])('%s that is too large is refused', async (name, others, largest, spelt) => {
    const messages = await abstracted(sparse(others, name, largest + 1)).then(
      ({ diagnostics }) => diagnostics.map((it) => it.message),
      ({ diagnostic }) => [diagnostic.message],
    );
    expect(messages).toEqual([expect.stringContaining(`${name} is too large: it has more than ${spelt}`)]);
  });

  test('of data among the sources is passed over', async () => {
    expect((await abstracted(sparse(cobol('DISPLAY X.'), 'MASTER', LARGEST.source + 1))).diagnostics).toEqual([]);
  });

  test('that is no ordinary one is not opened', () => {
    const path = join(folderWith(), 'p.cbl');
    mkdirSync(path);
    expect(() => readSourceBytes(path)).toThrow('is not an ordinary file');
  });
});

test.each([
  [
    'copybooks in a long row',
    { ...cobol('COPY C0.'), ...copybooks(101, (next) => `COPY ${next}.`) },
    'nested more than 100 deep',
  ],
  [
    'copybooks that each include the next twice',
    { ...cobol('COPY C0.'), ...copybooks(30, (next) => `COPY ${next}. COPY ${next}.`), 'C30.cpy': 'CONTINUE' },
    'includes copybooks more than 20,000 times',
  ],
  [
    'REPLACING that multiplies a word',
    { ...cobol(`COPY C0 REPLACING ==Y== BY ==${LONG_WORDS}==.`), 'C0.cpy': `DISPLAY ${lines(2000, () => 'Y')}` },
    'add more than 32,000,000 characters',
  ],
  [
    'REPLACE that multiplies a word',
    cobol(`REPLACE ==Y== BY ==${LONG_WORDS}==. DISPLAY ${lines(2000, () => 'Y')}.`),
    'add more than 32,000,000 characters',
  ],
  [
    'a table in a table',
    cobol('DISPLAY X.', '01 T. 05 R OCCURS 99999. 10 E PIC X OCCURS 99999.'),
    'at most 268435456 bytes',
  ],
  [
    'a table in a model',
    model('stored record R { attribute t : Text(99999) occurs 99999; }'),
    'at most 268435456 bytes',
  ],
  [
    'digits in a model',
    model('record R { attribute d : Decimal(2000000000, 2); }'),
    'a size of Decimal is at most 1,000',
  ],
  ['a fixed string', vb('Dim s As String * 2000000000'), 'from 1 to 65,535'],
  [
    'a power of a power',
    cobol('DISPLAY B.', '78 A VALUE 9 ** 99. 78 B VALUE A ** 99 ** 99 ** 99.'),
    'more than 1,000 digits',
  ],
  [
    'a Const that doubles',
    vb(`Const C0 = "ab"\n${lines(40, (it) => `Const C${it + 1} = C${it} & C${it}`)}`),
    'more than 1,000,000 characters',
  ],
  [
    'a #Const that doubles',
    vb(`#Const C = "ab"\n${lines(40, () => '#Const C = C & C')}`),
    'more than 1,000,000 characters',
  ],
  ['a chain of operators in VB', vb('', `x = x${' + x'.repeat(10_001)}`), 'chained more than 10,000 deep'],
  ['a chain of operators in Python', python(`x${' + x'.repeat(10_001)}`), 'chained more than 10,000 deep'],
  ['brackets in Python', python(`${'['.repeat(201)}${']'.repeat(201)}`), 'nested more than 200 deep'],
])('refuses %s', async (_, files, message) => {
  const [first] = await errorsOf(files);
  expect(first).toContain(message);
});

test.each([
  [
    'constants that each mention the one before twice',
    cobol('DISPLAY C60.', `78 C0 VALUE 1.\n${lines(60, (it) => `78 C${it + 1} VALUE C${it} + C${it}.`)}`),
  ],
  ['long runs of tabs and carriage returns', cobol(`DISPLAY${'\t'.repeat(50_000)}X${'\r'.repeat(50_000)} X.`)],
  ['powers of powers', cobol(`COMPUTE X = ${'('.repeat(12)}X${' ** 9)'.repeat(12)}.`)],
  ['functions of functions', cobol(`COMPUTE X = ${'FUNCTION ABS(\n'.repeat(40)}X${')'.repeat(40)}.`)],
])('takes %s', async (_, files) => {
  expect(await errorsOf(files)).toEqual([]);
});

test('a parser whose stack has overflowed gives a diagnostic, and the next file is still read', () => {
  const { diagnostics } = readPackage('m.model', `package m; class A { attribute a : int := ${'('.repeat(50_001)}`);
  expect(diagnostics).toMatchObject([{ message: 'this file is nested too deeply to be read' }]);
  expect(readPackage('m.model', 'package m; class A {}').diagnostics).toEqual([]);
});

// Only the command line has the stack for these.
test.skipIf(process.env.AMDRE_SAMPLE)('COBOL and models nest up to their limits, and an ELSE IF opens no block', () => {
  const files = {
    'brackets.cbl': cobol(`COMPUTE X = ${'(\n'.repeat(201)}X${')\n'.repeat(201)}.`)['p.cbl'],
    'blocks.cbl': cobol(`${'IF X = 1\n'.repeat(1001)}DISPLAY X.`)['p.cbl'],
    'sum.cbl': cobol(`COMPUTE X = X${'\n+ X'.repeat(10_001)}.`)['p.cbl'],
    ...model(`class A { attribute a : int := 1${'+1'.repeat(50_001)}; }`),
    'chain.cbl': cobol(`${'IF X = 1 CONTINUE ELSE\n'.repeat(1001)}DISPLAY MISSING.`)['p.cbl'],
  };
  const { stderr } = amdre(['abstract', '.', '--out', 'out'], folderWith(files));
  expect(stderr).toMatch(/brackets.cbl:\d+:1: error: this expression is nested more than 200 deep/);
  expect(stderr).toMatch(/blocks.cbl:\d+:1: error: blocks are nested more than 1,000 deep/);
  expect(stderr).toMatch(/sum.cbl:.* error: this is nested or chained more than 10,000 deep/);
  expect(stderr).toMatch(/m.model:.* error: this model is nested or chained more than 50,000 deep/);
  expect(stderr).toMatch(/chain.cbl:\d+:\d+: error: .*MISSING/);
});

test.each([
  [
    'a procedure that calls itself often',
    `//P PROC\n${lines(9, () => '//S EXEC P')}\n// PEND\n//S EXEC P`,
    '8,000,000',
  ],
  ['a member that includes itself often', '// INCLUDE MEMBER=M', '8,000,000'],
  ['a symbol that doubles', `// SET A=X\n${lines(40, () => '// SET A=&A&A')}`, '32,000'],
  ['a statement without end', `//S EXEC PGM=A,\n${lines(600, () => `// ${'A'.repeat(60)},`)}`, '32,000'],
])('a job with %s is left out, and the next is read', (_, body, limit) => {
  const files = {
    'a.jcl': `//BAD JOB\n${body}\n//GOOD JOB\n//S EXEC PGM=A`,
    'm.inc': lines(9, () => '// INCLUDE MEMBER=M'),
  };
  const { jobs, refused } = readJobs(new Map(Object.entries(files).map(([name, text]) => [name, text.split('\n')])));
  expect(jobs.map((it) => it.name)).toEqual(['GOOD']);
  expect(refused).toMatchObject([
    { name: 'BAD', reason: { message: expect.stringContaining(`more than ${limit} characters`) } },
  ]);
});

test('the error in a function is the only one, whatever its caller does with the result', async () => {
  const half = `IDENTIFICATION DIVISION. FUNCTION-ID. HALF. DATA DIVISION. LINKAGE SECTION. 01 R PIC 9V9.
    PROCEDURE DIVISION RETURNING R. MOVE MISSING TO R. END FUNCTION HALF.\n`;
  const environment = 'CONFIGURATION SECTION. REPOSITORY. FUNCTION HALF.';
  const caller = program('P', { environment, data: '01 X PIC 9.', procedure: 'COMPUTE X = HALF + 1.' });
  expect(await errorsOf({ 'half.cbl': half, 'p.cbl': caller })).toEqual(['MISSING is not defined']);
});
