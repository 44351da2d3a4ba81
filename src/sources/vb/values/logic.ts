import { binary, call, callStatic, not, number } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { only, type Interval } from '../../../model/inference/intervals.js';
import type { Scope } from '../scope.js';
import { BOOLEAN, BYTE, isInt, limitsOf, LONG, LONG_LONG, NUMBER, VARIANT, WHOLE } from '../types/vb-types.js';
import { widerInt } from './arithmetic.js';
import { converted, ofBoolean, plain } from './conversions.js';
import { canFail, harmless, totalCall } from './effects.js';
import { constantOf, looseness, rangeOf, type Value } from './value.js';
import { boxedBriefly, variantCall } from './variants.js';

const OPERATIONS = { and: 'bitAnd', or: 'bitOr', xor: 'bitXor', eqv: 'bitEqv', imp: 'bitImp' } as const;
type Logic = keyof typeof OPERATIONS;

export function isLogic(operator: string): operator is Logic {
  return Object.hasOwn(OPERATIONS, operator);
}

export function logic(first: Value, operator: Logic, second: Value, scope: Scope): Value {
  const [left, right] = [plain(first, scope), plain(second, scope)];
  const [types, loose] = [[left.type, right.type], looseness(left, right)];
  if (types.every((it) => it === BOOLEAN))
    return { code: withBooleans(left.code, operator, right.code), type: BOOLEAN, ...loose };
  if (types.includes(VARIANT)) return variantCall('VariantLogic', OPERATIONS[operator], scope, left, right);
  if (types.includes(LONG_LONG)) return withLongLongs(OPERATIONS[operator], [left, right], scope);
  const [a, b] = [whole(left, scope), whole(right, scope)];
  if (operator === 'eqv') return negation(logic(a, 'xor', b, scope), scope);
  if (operator === 'imp') return logic(negation({ ...a, type: widerInt(a.type, b.type) }, scope), 'or', b, scope);
  const code = totalCall('Longs', OPERATIONS[operator], a.code, b.code);
  return { code, type: widerInt(a.type, b.type), range: bitRange(a, operator, b), ...loose };
}

/** VB evaluates both sides, so the second is skipped only when nobody could tell. */
function withBooleans(left: Expression, operator: Logic, right: Expression): Expression {
  if (operator === 'xor' || operator === 'eqv') return binary(left, operator === 'xor' ? '<>' : '=', right);
  if (operator === 'imp') return withBooleans(not(left), 'or', right);
  if (!canFail(right)) return binary(left, operator, right);
  return totalCall('Evaluation', operator === 'and' ? 'both' : 'either', left, right);
}

function bitRange(left: Value, operator: 'and' | 'or' | 'xor', right: Value): Interval | undefined {
  const [a, b] = [constantOf(left), constantOf(right)];
  if (a !== undefined && b !== undefined) return only({ and: a & b, or: a | b, xor: a ^ b }[operator]);
  const masks = [left, right].flatMap((it) => rangeOf(it) ?? []).filter((it) => it.min >= 0);
  return operator === 'and' && masks.length > 0 ? { min: 0, max: Math.min(...masks.map((it) => it.max)) } : undefined;
}

function whole(value: Value, scope: Scope): Value {
  if (isInt(value.type)) return value;
  return {
    ...(value.type === BOOLEAN ? ofBoolean(value) : converted(value, value.type === NUMBER ? WHOLE : LONG, scope)),
    ...looseness(value),
  };
}

function withLongLongs(operation: string, operands: readonly Value[], scope: Scope): Value {
  const code = callStatic('VariantLogic', operation, ...operands.map(boxedBriefly));
  return { ...converted({ code, type: VARIANT }, LONG_LONG, scope), ...looseness(...operands) };
}

export function negation(given: Value, scope: Scope): Value {
  const operand = plain(given, scope);
  if (operand.type === BOOLEAN) return { code: notAsWritten(operand.code), type: BOOLEAN, ...looseness(operand) };
  // The idiom `Not array` gives -1 for one without bounds, and else the complement of an address.
  if (operand.type.kind === 'array' && !operand.isLoose) {
    const isUnsized = binary(harmless(call(operand.code, 'rank')), '=', number(0));
    return { code: { kind: 'conditional', condition: isUnsized, then: number(-1), otherwise: number(-2) }, type: LONG };
  }
  if (operand.type === VARIANT) return variantCall('VariantLogic', 'bitNot', scope, operand);
  if (operand.type === LONG_LONG) return withLongLongs('bitNot', [operand], scope);
  const value = whole(operand, scope);
  const ones = value.type === BYTE ? 255 : -1;
  const { min, max } = rangeOf(value) ?? limitsOf(value.type);
  const range = { min: ones - max, max: ones - min };
  return { code: binary(number(ones), '-', value.code), type: value.type, range, ...looseness(operand) };
}

function notAsWritten(condition: Expression): Expression {
  const isCompound = condition.kind === 'binary' && (condition.operator === 'and' || condition.operator === 'or');
  return isCompound ? { kind: 'unary', operator: 'not', operand: condition } : not(condition);
}
