import {
  partsOutsideLambdas,
  positionOf,
  sizeOfExpression,
  statementsWithin,
  teamCodeOf,
} from '../../analysis/own-code.js';
import type { System } from '../../analysis/system.js';
import type { Expression } from '../../model/expressions.js';
import { printExpression } from '../../model/syntax/printer.js';
import { ownExpressions } from '../../model/traversal.js';
import type { Rule } from '../rule.js';
import { quoted } from '../wording.js';

/** The element is the operation, and the subject the whole expression as printed. */
export const longExpression: Rule = {
  code: 'MEL',
  title: 'Long expression',
  reason: 'The parts of a long expression have no names, and a debugger cannot show their values.',
  threshold: 20,
  examples: {
    threshold: 4,
    flawed: 'class Line { query at(a : int, x : int, b : int) : int post: result = a * x + b; }',
    sound: 'class Line { query primes() : Sequence(int) post: result = Sequence(int){2, 3, 5, 7, 11}; }',
  },
  find: (system, most) =>
    system.derive(teamCodeOf).operations.flatMap(({ path, operation }) => {
      const { body, post } = operation;
      const places = body
        ? statementsWithin(body).flatMap((statement) => ownExpressions(statement).map((it) => ({ it, statement })))
        : post?.kind === 'binary'
          ? [{ it: post.right, statement: undefined }]
          : [];
      return places.flatMap(({ it, statement }) => {
        if (sizeOfExpression(system, it) <= most) return [];
        const [size, subject] = [sizeWithoutData(system, it), printExpression(it)];
        const message = `has an expression of size ${size}, more than ${most}: ${quoted(subject)}`;
        return size > most ? { element: path, subject, message, position: positionOf(statement, operation) } : [];
      });
    }),
};

/** A list of literals is data, however long. */
function sizeWithoutData(system: System, expression: Expression): number {
  const items = partsOutsideLambdas(expression).flatMap((it) => (it.kind === 'collection' ? it.items : []));
  return sizeOfExpression(system, expression) - items.filter((it) => 'value' in it).length;
}
