import { assign, binary, callStatic } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { postpone, Undecided } from '../../../model/inference/type-slots.js';
import type { Statement } from '../../../model/statements.js';
import { BOOLEAN } from '../../../model/types.js';
import type { Frame } from '../frame.js';
import { assuming } from '../statements/bounds.js';
import type { Expr, ExprOf } from '../syntax/tree.js';
import { blankOf } from '../types/model-types.js';
import { widthOf, type PyType } from '../types/py-types.js';
import { convert, inWidth, negated, truthOf } from './conversions.js';
import { valueOf } from './expressions.js';
import { boolValue, type Value } from './value.js';

export function conditionOf(it: Expr, frame: Frame): Expression {
  if (it.kind === 'unary' && it.operator === 'not') return negated(conditionOf(it.operand, frame));
  if (it.kind !== 'logical') return truthOf(valueOf(it, frame));
  const operator = it.operator === 'and' ? 'and' : 'or';
  return both(
    conditionOf(it.left, frame),
    operator,
    () => assuming(it.left, operator === 'and', frame, () => conditionOf(it.right, frame)),
    frame,
  );
}

/** The second condition's statements run only if it decides. */
export function both(first: Expression, operator: 'and' | 'or', work: () => Expression, frame: Frame): Expression {
  const [second, statements] = frame.capture(work);
  if (statements.length === 0) return binary(first, operator, second);
  const holds = frame.temporary('holds', BOOLEAN, first);
  frame.emit({
    kind: 'if',
    condition: operator === 'and' ? holds : negated(holds),
    then: [...statements, assign(holds, second)],
    otherwise: [],
  });
  return holds;
}

export function logicalValue(it: ExprOf<'logical'>, frame: Frame): Value {
  const [left, isAnd] = [valueOf(it.left, frame), it.operator === 'and'];
  const right = branchOf(() => assuming(it.left, isAnd, frame, () => valueOf(it.right, frame)), frame);
  if (left.type.kind === 'bool' && right?.value.type.kind === 'bool' && right.statements.length === 0)
    return boolValue(binary(left.code, isAnd ? 'and' : 'or', right.value.code));
  const held = { value: frame.held(left), statements: [] };
  return chosen(truthOf(held.value), isAnd ? right : held, isAnd ? held : right, frame);
}

export function choiceValue({ test, then, otherwise }: ExprOf<'conditional'>, frame: Frame): Value {
  const condition = conditionOf(test, frame);
  const branch = (it: Expr, holds: boolean): Branch | undefined =>
    branchOf(() => assuming(test, holds, frame, () => valueOf(it, frame)), frame);
  return chosen(condition, branch(then, true), branch(otherwise, false), frame);
}

interface Branch {
  readonly value: Value;
  readonly statements: readonly Statement[];
}

/** Nothing while it waits for a type, as a recursive call does for that of the other branch. */
function branchOf(work: () => Value, frame: Frame): Branch | undefined {
  try {
    const [value, statements] = frame.capture(work);
    return { value, statements };
  } catch (thrown) {
    if (thrown instanceof Undecided) return undefined;
    throw thrown;
  }
}

function chosen(condition: Expression, then: Branch | undefined, otherwise: Branch | undefined, frame: Frame): Value {
  if (!then || !otherwise) return (then ?? otherwise)?.value ?? postpone();
  const type = frame.typing.common([then.value.type, otherwise.value.type]);
  if (then.statements.length + otherwise.statements.length === 0 && type.kind !== 'instance' && type.kind !== 'none')
    return {
      code: {
        kind: 'conditional',
        condition,
        then: alike(then.value, otherwise.value, type),
        otherwise: alike(otherwise.value, then.value, type, true),
      },
      type,
    };
  const blank = blankOf(frame.project.types.of(type));
  const code = frame.temporary('chosen', blank.type, blank.value);
  const body = ({ value, statements }: Branch): Statement[] => [...statements, assign(code, convert(value, type))];
  frame.emit({ kind: 'if', condition, then: body(then), otherwise: body(otherwise) });
  return { code, type, isSteady: true };
}

/** Gives both branches one type in the model. */
function alike(value: Value, other: Value, type: PyType, isSecond = false): Expression {
  if (type.kind === 'int') return inWidth(value, widthOf(type));
  const isSettled =
    type.kind !== 'any' ||
    [value, other].some((it) => it.type.kind === 'any') ||
    value.type.kind === 'none' ||
    (isSecond && other.type.kind !== 'none');
  return isSettled ? value.code : callStatic('Values', 'of', value.code);
}
