import { beforeAll, describe, expect, test } from 'vitest';
import { Dice, SEED } from '../../../support/dice.js';
import { lacksCompilerOf, targetsOr } from '../../../support/tools.js';
import { linesOf, workspaceOf } from '../running.js';
import { outcomeOf, randomProcedure, SUPPORT } from './flows.js';
import { randomStatements } from './values.js';

const TARGETS = targetsOr('python');
const COUNT = Number(process.env.AMDRE_COUNT ?? 40);
const STARTS = [1, 2, 5, 17];

/** A project whose Main runs each procedure from each start, and prints its trace and its error. */
function projectOf(name, bodies) {
  const procedures = bodies.map((body, index) => `Sub P${index}()\n${body}\nEnd Sub\n`);
  const calls = bodies.map((_, index) => `Case ${index}: P${index}`).join('\n');
  const main = `Sub Attempt(ByVal which As Long, ByVal start As Long)
Trace = "": Turn = start
On Error Resume Next
Select Case which\n${calls}\nEnd Select
Debug.Print Trace & "|" & Err.Number
End Sub
Sub ${name}()
For which = 0 To ${bodies.length - 1}: For Each start In Array(${STARTS}): Attempt which, start: Next: Next
End Sub`;
  return {
    [`${name}/${name}.vbp`]: `Module=Trials; Trials.bas\nName="${name}s"\n`,
    [`${name}/Trials.bas`]: [SUPPORT, ...procedures, main].join('\n'),
  };
}

const dice = new Dice(SEED);
const flows = [];
while (flows.length < COUNT) {
  const lines = randomProcedure(dice);
  const outcomes = STARTS.map((start) => outcomeOf(lines, start));
  if (!outcomes.includes(undefined)) flows.push({ text: lines.map((it) => it.text).join('\n'), outcomes });
}
const plain = dice.several(COUNT, COUNT, () => randomStatements(dice, 4, []));
const mixed = dice.several(COUNT, COUNT, () => randomStatements(dice, 5, ['TypeName']));
const untyped = (statements) => statements.map((it) => it((name) => name));
// Elements of an array stay Variants, and with a Null about no operator takes a shortcut.
const boxed = (statements) => statements.map((it) => `Dim v(4): v(4) = Null\n${it((_, index) => `v(${index})`)}`);

let workspace;
beforeAll(() => {
  workspace = workspaceOf({
    ...projectOf(
      'Flow',
      flows.map((it) => it.text),
    ),
    ...projectOf('Plain', untyped(plain)),
    ...projectOf('Mixed', untyped(mixed)),
    ...projectOf('Boxed', boxed([...plain, ...mixed])),
  });
});

function byProcedure(lines) {
  return Array.from({ length: lines.length / STARTS.length }, (_, index) =>
    lines.slice(index * STARTS.length, (index + 1) * STARTS.length),
  );
}

describe.for(TARGETS)('in %s', (target) => {
  const run = (sub) => byProcedure(linesOf(workspace, target, sub));

  test.skipIf(lacksCompilerOf(target))('jumps and handlers do what a program counter does', () => {
    const actual = run('Flow');
    flows.forEach(({ text, outcomes }, index) => expect.soft(actual[index], text).toEqual(outcomes));
  });

  test.skipIf(lacksCompilerOf(target))('inferred types do what Variants do', () => {
    const [actual, expected] = [[...run('Plain'), ...run('Mixed')], run('Boxed')];
    untyped([...plain, ...mixed]).forEach((text, index) => expect.soft(actual[index], text).toEqual(expected[index]));
  });
});
