import type { Case } from './formula.js';
import type { DecisionTable, Rule } from './rule.js';
import type { Sentences } from './sentences.js';

const DECISIONS = { fewestCases: 3, mostTests: 8, mostRows: 24 };

/** `rules` has those of each case. Nothing where a table would be too small to help, or too large to read. */
export function decisionTableOf(
  { wording }: Sentences,
  cases: readonly Case[],
  rules: readonly (readonly Rule[])[],
): DecisionTable[] {
  const said = cases.flatMap(({ when }, index) => {
    const [rule] = rules[index] ?? [];
    return rule
      ? when.map((tests) => ({
          rule,
          tests: new Map(tests.map(({ test, holds }) => [wording.test({ test, holds: true }), holds])),
        }))
      : [];
  });
  const tests = [...new Set(said.flatMap((it) => [...it.tests.keys()]))];
  const [first] = said;
  if (
    !first ||
    rules.flat().length < DECISIONS.fewestCases ||
    tests.length > DECISIONS.mostTests ||
    said.length > DECISIONS.mostRows
  )
    return [];
  return [
    {
      subject: first.rule.subject,
      tests,
      rows: said.map((it) => ({ rule: it.rule, answers: tests.map((test) => it.tests.get(test)) })),
    },
  ];
}
