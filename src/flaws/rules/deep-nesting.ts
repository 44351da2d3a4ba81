import { innerBodiesOf } from '../../analysis/own-code.js';
import type { Body, Statement, StatementOf } from '../../model/statements.js';
import { operationsOver } from '../measures.js';
import type { Rule } from '../rule.js';

/** The element is the operation. */
export const deepNesting: Rule = {
  code: 'EDN',
  title: 'Deep nesting',
  reason: 'To understand a statement, a reader has to hold every condition and loop around it in mind.',
  threshold: 3,
  examples: {
    threshold: 1,
    flawed: `class Gate { operation pass(a : Boolean, b : Boolean) activity: if a then if b then return; endif endif end }`,
    sound: `class Gate { operation pass(a : Boolean, b : Boolean) activity: if a then skip; elseif b then return; endif end }`,
  },
  find: operationsOver(
    ({ operation }) => depthOfBody(operation.body ?? []),
    (depth) => `nests statements ${depth} deep`,
  ),
};

export function depthOfBody(body: Body): number {
  return body.reduce((deepest, it) => Math.max(deepest, depthOf(it)), 0);
}

/** An `elseif` is no deeper than its `if`, and a block adds no condition. */
function depthOf(statement: Statement): number {
  const isElseIf = (body: Body): boolean =>
    statement.kind === 'if' && body === statement.otherwise && hasElseIf(statement);
  const depths = innerBodiesOf(statement).map(
    (it) => depthOfBody(it) + Number(statement.kind !== 'block' && !isElseIf(it)),
  );
  return Math.max(0, ...depths);
}

export function hasElseIf({ otherwise }: StatementOf<'if'>): boolean {
  return otherwise.length === 1 && otherwise[0]?.kind === 'if';
}
