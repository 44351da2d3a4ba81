import { binary, builtin, callStatic, FALSE, NULL, string, TRUE } from '../../../model/build.js';
import type { BinaryOperator, Expression } from '../../../model/expressions.js';
import type { Frame } from '../frame.js';
import type { Expr, ExprOf } from '../syntax/tree.js';
import { isNumeric, widthOf } from '../types/py-types.js';
import { both } from './conditions.js';
import { asInt, asReal, negated, truthOf } from './conversions.js';
import { valueOf, valuesOf } from './expressions.js';
import { anyValue, boolValue, type Value } from './value.js';

export function comparisonValue({ operators, operands }: ExprOf<'compare'>, frame: Frame): Value {
  const [first, second] = valuesOf(operands.slice(0, 2), frame) as [Value, Value];
  if (operators.length === 1) return compared(first, operators[0] ?? '', second, frame);
  const chain = (left: Value, right: Value, index: number): Expression => {
    const next: Expr | undefined = operands[index + 2];
    const middle = next ? frame.held(right) : right;
    const holds = truthOf(compared(left, operators[index] ?? '', middle, frame));
    return next ? both(holds, 'and', () => chain(middle, valueOf(next, frame), index + 1), frame) : holds;
  };
  return boolValue(chain(frame.held(first), second, 0));
}

function compared(left: Value, operator: string, right: Value, frame: Frame): Value {
  const isOpposite = operator.includes('not');
  if (operator.startsWith('is') || operator.endsWith('in')) {
    const holds = operator.startsWith('is') ? identity(left, right, frame) : membership(left, right);
    return boolValue(isOpposite ? negated(holds) : holds);
  }
  const own = (operator === '==' ? '=' : operator === '!=' ? '<>' : operator) as BinaryOperator;
  const kinds = [left.type.kind, right.type.kind];
  if (kinds.every((it) => it === 'str') || (kinds.every((it) => it === 'bool') && ['=', '<>'].includes(own)))
    return boolValue(binary(left.code, own, right.code));
  if (isNumeric(left.type) && isNumeric(right.type)) {
    if (!kinds.includes('float')) return boolValue(binary(asInt(left, frame).code, own, asInt(right, frame).code));
    if ([left, right].every(({ type }) => type.kind !== 'int' || widthOf(type) !== 'integer'))
      return boolValue(binary(asReal(left, frame), own, asReal(right, frame)));
  }
  const mayBeArray =
    frame.project.usesArrays && [left, right].some(({ type }) => type.kind === 'any' || type.kind === 'library');
  const args = [left.code, string(operator), right.code];
  return mayBeArray
    ? anyValue(callStatic('Comparisons', 'outcome', ...args))
    : boolValue(callStatic('Comparisons', 'holds', ...args));
}

function identity(left: Value, right: Value, frame: Frame): Expression {
  const [tested, other] = left.type.kind === 'none' ? [right, left] : [left, right];
  if (other.type.kind !== 'none') return callStatic('Comparisons', 'isSame', left.code, right.code);
  const { type } = tested;
  if (type.kind === 'any' || (type.kind === 'instance' && type.mayBeNone)) return binary(tested.code, '=', NULL);
  frame.discard(tested);
  return type.kind === 'none' ? TRUE : FALSE;
}

function membership(element: Value, container: Value): Expression {
  const isInOrder = [element, container].some(({ code }) => code.kind === 'string' || code.kind === 'name');
  if (element.type.kind === 'str' && container.type.kind === 'str' && isInOrder)
    return builtin(container.code, 'includes', element.code);
  return callStatic('Items', 'isIn', element.code, container.code);
}
