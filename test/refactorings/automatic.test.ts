import { expect, test } from 'vitest';
import { findFlaws } from '../../src/flaws/find.js';
import { rankedByBenefit } from '../../src/refactorings/advice.js';
import { improved } from '../../src/refactorings/automatic.js';
import { refuse } from '../../src/refactorings/refactoring.js';
import { printed, systemOf } from './pairs.js';

const withBody = (body) => `class Till { operation total(price : int) : int activity: ${body} end }`;
const TWO_UNUSED = withBody('var spare : int := 0; var old : int := 0; return price;');
const ONE_UNUSED = withBody('var spare : int := 0; return price;');
const SOUND = withBody('return price;');

/** For an unused variable it proposes to replace the whole model by what `next` gives for the present one. */
function replacing(name, next, { isAutomatic = true, needsPerson = false } = {}) {
  return {
    name,
    usage: '',
    summary: '',
    mends: ['UVA'],
    needsPerson,
    apply: (system) => systemOf(next(printed(system))).packages,
    propose: () => [{ step: { name, args: [] }, isAutomatic }],
  };
}

const toSound = (options) => replacing('clean', () => SOUND, options);
const dropOld = replacing('drop-old', (text) => (text.includes('old') ? ONE_UNUSED : refuse('it is gone')));
const dropSpare = replacing('drop-spare', (text) => (text.includes('old') ? refuse('not yet') : SOUND));

function run(before, refactorings, workLimit) {
  const result = improved(systemOf(before), refactorings, (it) => findFlaws(it), workLimit);
  return { ...result, names: result.steps.map((it) => it.name) };
}

test('it takes a step that lowers the number of flaws', () => {
  const { system, names, isCutShort } = run(ONE_UNUSED, [toSound()]);
  expect([printed(system), names, isCutShort]).toEqual([printed(systemOf(SOUND)), ['clean'], false]);
});

test.each([
  ['is not automatic', toSound({ isAutomatic: false })],
  ['needs a person', toSound({ needsPerson: true })],
  ['mends nothing', replacing('idle', () => TWO_UNUSED)],
  ['trades two flaws for one of another kind', replacing('trade', () => withBody('return price * 117;'))],
])('it leaves a step that %s', (_, refactoring) => {
  expect(run(TWO_UNUSED, [refactoring]).names).toEqual([]);
});

test('it tries a refused step again once another has cleared the way', () => {
  expect(run(TWO_UNUSED, [dropSpare, dropOld]).names).toEqual(['drop-old', 'drop-spare']);
});

test('a crash is reported, and the others go on', () => {
  const { names, crashes } = run(ONE_UNUSED, [replacing('broken', (text) => text.no.such), toSound()]);
  expect([names, [...crashes.keys()]]).toEqual([['clean'], ['broken']]);
});

test('at its limit of work it keeps the steps so far, and says so', () => {
  const { names, isCutShort } = run(TWO_UNUSED, [dropOld, dropSpare], 1);
  expect([names, isCutShort]).toEqual([['drop-old'], true]);
});

test('at its limit of searches it still takes the plain steps, and says so', () => {
  const searched = [];
  const searching = {
    ...toSound(),
    name: 'search',
    mends: ['DC'],
    propose: (flaw) => (searched.push(flaw.element), []),
  };
  const clones = Array.from({ length: 100 }, (_, index) => ({ code: 'DC', element: `copy${index}` }));
  const late = { ...toSound(), mends: ['MGN'] };
  const flawsOf = (it) => [...clones, ...findFlaws(it)];
  const start = systemOf(withBody('return price * 117;'));
  const { steps, hasSkippedSearches } = improved(start, [searching, late], flawsOf, 2 * start.expressionCount);
  expect([steps.map((it) => it.name), hasSkippedSearches]).toEqual([['clean'], true]);
  expect(searched.length).toBeLessThan(clones.length / 2);
});

test('dead code comes before size, and among equals the element with more flaws', () => {
  const flaws = ['MGN a', 'EFS b', 'EFS a', 'UOP c'].map((it) => ({ code: it.split(' ')[0], element: it.at(-1) }));
  expect(rankedByBenefit(flaws).map((it) => `${it.code} ${it.element}`)).toEqual(['UOP c', 'EFS a', 'EFS b', 'MGN a']);
});
