import { append } from '../model/collections.js';
import type { Expression } from '../model/expressions.js';
import { isLoop, type Statement } from '../model/statements.js';
import { printExpression } from '../model/syntax/printer.js';
import { bodiesOf, ownExpressions } from '../model/traversal.js';
import { changesInputOf, effectsOf } from './effects.js';
import { partsOutsideLambdas, sizeOfExpression, statementsWithin, teamBodyOf, teamCodeOf } from './own-code.js';
import type { OwnOperation, System } from './system.js';

export interface Occurrence {
  readonly expression: Expression;
  /** The innermost one. */
  readonly statement: Statement;
}

export interface RepeatedExpression {
  readonly operation: OwnOperation;
  /** As the model prints it. */
  readonly text: string;
  readonly occurrences: readonly Occurrence[];
}

export const SMALLEST_REPEATED = 5;

/** Larger expressions come first, and their parts do not count again. */
export function repeatedExpressionsOf(system: System, smallest = SMALLEST_REPEATED): RepeatedExpression[] {
  return system.derive(teamCodeOf).operations.flatMap((operation) => {
    const byText = new Map<string, Occurrence[]>();
    const statements = statementsWithin(operation.operation.body ?? []);
    for (const statement of statementsWithin(teamBodyOf(system, operation.operation))) {
      for (const expression of valuesOf(statement)) {
        if (sizeOfExpression(system, expression) < smallest || !system.readingOf(expression)) continue;
        append(byText, printExpression(expression), { expression, statement });
      }
    }
    const covered = new Set<Expression>();
    return [...byText]
      .sort(([left], [right]) => right.length - left.length)
      .flatMap(([text, all]) => {
        const occurrences = ofOneValue(
          system,
          statements,
          all.filter((it) => !covered.has(it.expression)),
        );
        if (occurrences.length < 2) return [];
        for (const part of occurrences.flatMap((it) => partsOutsideLambdas(it.expression))) covered.add(part);
        return [{ operation, text, occurrences }];
      });
  });
}

/** The longest series of occurrences between which nothing changes what the expression reads. */
function ofOneValue(system: System, statements: readonly Statement[], all: readonly Occurrence[]): Occurrence[] {
  const [first, ...others] = all;
  if (!first || others.length === 0) return [];
  const effects = system.derive(effectsOf);
  const own = effects.of(first.expression);
  if (own.writes.length > 0) return [];
  const isChangedBetween = (from: Statement, to: Statement): boolean =>
    statements.slice(statements.indexOf(from), statements.indexOf(to) + 1).some((it) => {
      // The statements inside one come after it, but a loop that starts in between runs its later ones first too.
      const isWhole = isLoop(it) ? it !== from : it !== to && bodiesOf(it).length === 0;
      const parts = isWhole ? [it] : it === to ? [] : ownExpressions(it);
      return parts.some((part) => changesInputOf(effects.of(part), own));
    });
  let series = [first];
  let longest = series;
  for (const next of others) {
    if (isChangedBetween((series.at(-1) ?? first).statement, next.statement)) series = [];
    series.push(next);
    if (series.length > longest.length) longest = series;
  }
  return longest;
}

/** The parts whose value is used. */
function valuesOf(statement: Statement): Expression[] {
  const unread =
    statement.kind === 'assign' ? statement.target : statement.kind === 'evaluate' ? statement.value : undefined;
  return ownExpressions(statement)
    .flatMap(partsOutsideLambdas)
    .filter((it) => it !== unread);
}
