import { MIRRORED } from '../../../model/expressions.js';
import { hull } from '../../../model/inference/intervals.js';
import type { Bounds, Frame } from '../frame.js';
import type { Variable } from '../symbols/symbols.js';
import { isNone, namesIn, nodesIn, targetsOf, type Expr } from '../syntax/tree.js';
import { intIn, type PyType } from '../types/py-types.js';
import { narrowed } from '../types/ranges.js';

const OPPOSITES: Readonly<Record<string, string>> = {
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
  '==': '!=',
  '!=': '==',
  is: 'is not',
  'is not': 'is',
};

/** Only the statements of this routine change it. */
export function isTracked(variable: Variable, { routine }: Frame): boolean {
  return (
    variable.scope.routine === routine && variable.bindings.every((it) => it.routine === routine && !it.isInExpression)
  );
}

/** Narrows the variables of a test that has been translated, for the code where it holds or fails. */
export function assume(test: Expr, holds: boolean, frame: Frame): void {
  if (test.kind === 'unary' && test.operator === 'not') return assume(test.operand, !holds, frame);
  if (test.kind === 'logical' && (test.operator === 'and') === holds)
    return [test.left, test.right].forEach((it) => assume(it, holds, frame));
  if (test.kind === 'name') return narrow(test, holds ? '!=' : '==', intIn(0, 0), holds, frame);
  if (test.kind !== 'compare' || (!holds && test.operators.length > 1)) return;
  test.operators.forEach((written, index) => {
    const [left, right, operator] = [
      test.operands[index] as Expr,
      test.operands[index + 1] as Expr,
      holds ? written : (OPPOSITES[written] ?? ''),
    ];
    narrow(left, operator, frame.types.get(right), isNone(right) && operator === 'is not', frame);
    narrow(
      right,
      operator in MIRRORED ? MIRRORED[operator as keyof typeof MIRRORED] : operator,
      frame.types.get(left),
      false,
      frame,
    );
  });
}

function narrow(it: Expr, operator: string, other: PyType | undefined, isPresent: boolean, frame: Frame): void {
  const variable = it.kind === 'name' ? frame.project.binder.variables.get(it) : undefined;
  if (!variable || !isTracked(variable, frame)) return;
  const type = frame.bounds.get(variable) ?? variable.slot.known?.type;
  if (type?.kind === 'int' && other?.kind === 'int') frame.bounds.set(variable, narrowed(type, operator, other));
  if (type?.kind === 'instance' && isPresent) frame.bounds.set(variable, { kind: 'instance', of: type.of });
}

/** For an expression, which assigns no tracked variable. */
export function assuming<T>(test: Expr, holds: boolean, frame: Frame, work: () => T): T {
  const before = frame.bounds;
  frame.bounds = new Map(before);
  try {
    assume(test, holds, frame);
    return work();
  } finally {
    frame.bounds = before;
  }
}

/** Drops what is known of the variables that some code assigns. */
export function forgetAssignedIn(code: object, frame: Frame): void {
  for (const name of nodesIn([code], true).flatMap(targetsOf).flatMap(namesIn)) {
    const variable = frame.project.binder.variables.get(name);
    if (variable) frame.bounds.delete(variable);
  }
}

/** For code that may run many times or stop anywhere: only what it does not assign is known, in it and after it. */
export function repeatedOrCutShort<T>(code: object, frame: Frame, work: () => T): T {
  forgetAssignedIn(code, frame);
  const before = new Map(frame.bounds);
  const result = work();
  frame.bounds = before;
  return result;
}

/** What holds after either of two branches. */
export function eitherOf(first: Bounds, second: Bounds): Bounds {
  const common: Bounds = new Map();
  for (const [variable, type] of first) {
    const other = second.get(variable);
    if (other)
      common.set(variable, type.kind === 'int' && other.kind === 'int' ? { kind: 'int', ...hull(type, other) } : type);
  }
  return common;
}
