import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { binary, builtin, classifier, name, number, string } from '../../src/model/build.js';
import { loadLibraries } from '../../src/model/libraries.js';
import { printPackage } from '../../src/model/syntax/printer.js';
import { readPackage } from '../../src/model/syntax/reader.js';
import { INT } from '../../src/model/types.js';

const isUnsaid = (key, value) => key === 'position' || value === false;
const folded = (it) =>
  it?.kind === 'unary' && it.operator === '-' && it.operand.kind === 'number' ? number(`-${it.operand.value}`) : it;
const meaningOf = (it) =>
  JSON.parse(JSON.stringify(it, (key, value) => (isUnsaid(key, value) ? undefined : folded(value))));

function expectToSurvive(original) {
  const { package: read, diagnostics } = readPackage('printed.model', printPackage(original));
  expect(diagnostics).toEqual([]);
  expect(meaningOf(read)).toEqual(meaningOf(original));
}

test('the libraries and a model of every construct read back as they were printed', async () => {
  const language = readPackage(
    'language.model',
    readFileSync(join(import.meta.dirname, '../targets/language.model'), 'utf8'),
  ).package;
  for (const original of [language, ...(await loadLibraries())]) expectToSurvive(original);
});

test('any expression keeps its grouping, its texts and names that are keywords', () => {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(name('a'), name('end'), number(1), number('-2.5')),
      fc.string({ unit: 'binary', maxLength: 4 }).map(string),
      fc
        .tuple(tie('expression'), fc.constantFrom('+', '-', '*', 'div', '=', '<', 'and', 'or'), tie('expression'))
        .map((parts) => binary(...parts)),
      tie('expression').map((operand) => ({ kind: 'unary', operator: 'not', operand })),
      tie('expression').map((target) => builtin(target, 'abs')),
    ),
  }));
  fc.assert(
    fc.property(expression, (initial) => {
      expectToSurvive({
        name: 'p',
        imports: [],
        classifiers: [classifier('class', 'C', { attributes: [{ name: 'x', type: INT, initial }] })],
      });
    }),
    { numRuns: 500, seed: 1 },
  );
});
