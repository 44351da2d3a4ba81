import { createPatch } from 'diff';
import { expect, test } from 'vitest';
import { attempted, attemptStep } from '../../src/refactorings/attempt.js';
import { refactored } from '../../src/refactorings/refactoring.js';
import { REFACTORINGS } from '../../src/refactorings/refactorings.js';
import { Dice, SEED } from '../support/dice.js';
import { printed, systemOf } from './pairs.js';
import { reorder } from './sequences/reordering.js';
import { behaviourOfSystem } from './sequences/running.js';
import { proposedStep, randomStep } from './sequences/steps.js';
import { subjectOf } from './sequences/subjects.js';

const TRIALS = Number(process.env.AMDRE_TRIALS ?? 7);
/** How many steps of one refactoring may be refused before the next one has its turn. */
const ATTEMPTS = 30;
/** For the refactorings that the other trials have not applied. */
const SPARE_TRIALS = 20;

const unused = new Set([...REFACTORINGS, reorder].map((it) => it.name));

/** The first random step of the refactoring that is not refused, and changes the model. */
function applied(dice, before, refactoring) {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const choose = attempt % 6 === 0 && dice.oneIn(2) ? proposedStep : randomStep;
    const { result: step, failure: fault } = attempted(() => choose(dice, before, refactoring));
    const { result: after, failure = fault } = step ? attemptStep(before, step) : {};
    if (failure?.isCrash) expect.soft(failure.reason, JSON.stringify(step ?? refactoring.name)).toBe('');
    if (after && printed(after) !== printed(before)) return { step, before, after };
  }
  return undefined;
}

/** Each refactoring has one turn. */
function randomSequence(dice, start, refactorings) {
  const sequence = [];
  const latest = () => sequence.at(-1)?.after ?? start;
  for (const waiting = [...refactorings]; waiting.length > 0;) {
    const next = applied(dice, latest(), waiting.splice(dice.between(0, waiting.length - 1), 1)[0]);
    if (next) sequence.push(next);
  }
  const [before, after] = [latest(), refactored(latest(), reorder, [])];
  return printed(after) === printed(before) ? sequence : [...sequence, { step: reorder, before, after }];
}

/** What a workspace would hold: the model as it is printed and read again. */
function stored(system) {
  return systemOf(
    ...printed(system)
      .split(/^format 1;$/m)
      .slice(1),
  );
}

function describeFault({ step, before, after }, behaviour, expected) {
  const [lines, expectedLines] = [behaviour, expected].map((it) => it.split('\n'));
  const at = lines.findIndex((line, index) => line !== expectedLines[index]);
  const patch = createPatch([step.name, ...(step.args ?? [])].join(' | '), printed(before), printed(after));
  return `line ${at + 1} is "${lines[at]}", not "${expectedLines[at]}", after\n${patch}`;
}

/** Its number alone tells a trial, so that one can be run again. */
async function runTrial(trial, refactorings) {
  const dice = new Dice(trial);
  const subject = await subjectOf(trial, dice);
  const sequence = randomSequence(dice, subject.system, refactorings);
  if (sequence.length === 0) return;
  for (const { step } of sequence) unused.delete(step.name);
  const expected = (subject.behaviour ??= behaviourOfSystem(subject.system, subject));
  expect(expected).toMatch(/\n.*\n.*\nstatus \d/s);
  const behaviourAfter = ({ after }) => {
    const { result, failure } = attempted(() => behaviourOfSystem(stored(after), subject));
    return result ?? failure.reason;
  };
  if (behaviourAfter(sequence.at(-1)) === expected) return;
  const culprit = sequence.find((it) => behaviourAfter(it) !== expected);
  expect.fail(describeFault(culprit, behaviourAfter(culprit), expected));
}

const trials = Array.from({ length: TRIALS + SPARE_TRIALS }, (_, index) => (SEED - 1) * 1000 + index);

test.for(trials.slice(0, TRIALS))('random refactorings keep the behaviour of model %i', (trial) =>
  runTrial(trial, REFACTORINGS),
);

test('each refactoring has been applied, so that refusals cannot pass the test', async () => {
  const missing = () => REFACTORINGS.filter((it) => unused.has(it.name));
  for (const trial of trials.slice(TRIALS)) if (missing().length > 0) await runTrial(trial, missing());
  expect([...unused]).toEqual([]);
});
