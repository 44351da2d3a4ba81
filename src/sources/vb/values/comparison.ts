import { binary, callStatic, FALSE, NULL, number, TRUE } from '../../../model/build.js';
import type { ComparisonOperator, Expression } from '../../../model/expressions.js';
import { lies } from '../../../model/inference/intervals.js';
import type { Scope } from '../scope.js';
import {
  BOOLEAN,
  CURRENCY,
  DATE,
  DECIMAL,
  DOUBLE,
  isAggregate,
  isDecimal,
  isInt,
  isNumeric,
  LONG,
  LONG_LONG,
  NOTHING,
  NUMBER,
  OBJECT,
  SINGLE,
  STRING,
  VARIANT,
  WHOLE,
  withoutLength,
  type VbType,
} from '../types/vb-types.js';
import { convert, converted, ofBoolean, plain } from './conversions.js';
import { totalCall } from './effects.js';
import { looseness, type Value } from './value.js';
import { asObject, boxedBriefly, keepSubtype } from './variants.js';

/** That of Currency. */
const SMALLEST_RANGE = { min: -9e14, max: 9e14 };

const TESTS: Record<ComparisonOperator, string> = {
  '=': 'isEqual',
  '<>': 'isUnequal',
  '<': 'isLess',
  '<=': 'isAtMost',
  '>': 'isGreater',
  '>=': 'isAtLeast',
};

export function isComparison(operator: string): operator is ComparisonOperator {
  return Object.hasOwn(TESTS, operator);
}

export function comparison(first: Value, operator: ComparisonOperator, second: Value, scope: Scope): Value {
  const [left, right] = [plain(first, scope), plain(second, scope)];
  const { isLoose } = looseness(left, right);
  const type = commonType(left, right, scope);
  if (!type) return { ...dynamicComparison(left, operator, right, scope), isLoose };
  const operand = (it: Value): Expression => {
    if (type === BOOLEAN) return it.code;
    if (it.type === VARIANT && type === DOUBLE) return callStatic('VariantOrder', 'magnitude', it.code);
    const value = it.type === BOOLEAN && type !== STRING ? ofBoolean(it) : it;
    return isInt(value.type) && type !== STRING && type !== SINGLE ? value.code : convert(value, type, scope);
  };
  const [a, b] = [operand(left), operand(right)];
  if (type === STRING && scope.module.options.ignoresCase)
    return { code: binary(totalCall('Letters', 'compare', a, b), operator, number(0)), type: BOOLEAN, isLoose };
  if (type !== BOOLEAN) return { code: binary(a, operator, b), type: BOOLEAN, isLoose };
  if (operator === '=' || operator === '<>') return { code: booleanEquality(a, operator, b), type, isLoose };
  return comparison(ofBoolean(left), operator, ofBoolean(right), scope);
}

function booleanEquality(left: Expression, operator: '=' | '<>', right: Expression): Expression {
  if (right.kind !== 'boolean') return binary(left, operator, right);
  return right.value === (operator === '=') ? left : { kind: 'unary', operator: 'not', operand: left };
}

/** The type in which two values are compared, unless only the run can tell. */
function commonType(left: Value, right: Value, scope: Scope): VbType | undefined {
  const operands = [left, right];
  const types = operands.map((it) => withoutLength(it.type));
  const declared = operands.find((it) => it.type !== VARIANT && !it.isLoose);
  if (types.some(isAggregate)) return undefined;
  if (types.includes(VARIANT)) {
    const { contents } = scope.project;
    if (!declared || contents.mayHold('null')) return undefined;
    if (declared.type.kind === 'string') return STRING;
    const isPlainNumber =
      (isInt(declared.type) || declared.type === DOUBLE) &&
      !contents.mayHold('single', 'decimal', 'currency', 'longlong');
    return isPlainNumber ? DOUBLE : undefined;
  }
  if (types[0] === types[1]) return types[0] === DATE ? DOUBLE : types[0];
  if (types.includes(STRING)) {
    const other = operands.find((it) => it.type.kind !== 'string');
    if (!declared || !other) return undefined;
    if (other.isLoose) return STRING;
    return other.type === DATE || other.type === BOOLEAN || operands.some((it) => it.isLoose) ? undefined : DOUBLE;
  }
  if (types.includes(SINGLE)) operands.forEach((it) => keepSubtype(it, scope));
  // A Double is rounded to the type beside it, unless it is too large for that.
  const mayNotFit = operands.some(
    (it) => (it.type === DOUBLE || it.type === NUMBER) && !lies(it.range, SMALLEST_RANGE),
  );
  if (types.some(isDecimal) ? mayNotFit || types.includes(SINGLE) : mayNotFit && types.includes(SINGLE))
    return undefined;
  if (types.some(isDecimal)) return types.includes(DECIMAL) ? DECIMAL : CURRENCY;

  if (types.includes(SINGLE))
    return types.some((it) => it === LONG || it === WHOLE || it === LONG_LONG) ? DOUBLE : SINGLE;
  const isWhole = types.every((it) => isInt(it) || it === BOOLEAN || it === LONG_LONG);
  return isWhole ? (types.includes(LONG_LONG) ? LONG_LONG : LONG) : DOUBLE;
}

function dynamicComparison(left: Value, operator: ComparisonOperator, right: Value, scope: Scope): Value {
  const beside = (it: Value, other: Value): Expression => {
    const isDeclared = other.type !== VARIANT && !other.isLoose;
    const isBesideNumber = isDeclared && (isNumeric(other.type) || other.type === BOOLEAN);
    if (isBesideNumber && (it.type === VARIANT || (it.type.kind === 'string' && it.isLoose && other.type !== BOOLEAN)))
      return callStatic('VariantOrder', 'numeric', it.code);
    if (it.type.kind === 'string' && isDeclared && other.type.kind !== 'string')
      return boxedBriefly(converted(it, other.type, scope));
    if (it.type !== VARIANT) return boxedBriefly(it);
    return isDeclared && other.type.kind === 'string' ? callStatic('VariantOrder', 'textual', it.code) : it.code;
  };
  const { ignoresCase } = scope.module.options;
  const operands = [beside(left, right), beside(right, left)];
  if (![left, right].some((it) => it.type === VARIANT) || !scope.project.contents.mayHold('null')) {
    const order = callStatic('VariantOrder', ignoresCase ? 'compareText' : 'compare', ...operands);
    return { code: binary(order, operator, number(0)), type: BOOLEAN };
  }
  const order = callStatic('VariantOrder', 'order', ...operands, ignoresCase ? TRUE : FALSE);
  return { code: totalCall('VariantOrder', TESTS[operator], order), type: VARIANT, isFresh: true, isPlain: true };
}

export function identity(left: Value, right: Value, scope: Scope): Value {
  const object = (it: Value): Value => (it.type.kind === 'object' ? it : converted(it, OBJECT, scope));
  const other = right.type === NOTHING ? left : left.type === NOTHING ? right : undefined;
  if (!other)
    return { code: totalCall('Variants', 'isSame', asObject(object(left)), asObject(object(right))), type: BOOLEAN };
  if (other.type === NOTHING) return { code: TRUE, type: BOOLEAN };
  const tested = object(other);
  // What is never Nothing is not optional in the model, and so has no test against null.
  const code = tested.isPresent
    ? totalCall('Variants', 'isSame', asObject(tested), NULL)
    : binary(tested.code, '=', NULL);
  return { code, type: BOOLEAN };
}

export function likeness(text: Value, pattern: Value, scope: Scope): Value {
  const texts = [text, pattern].map((it) => convert(it, STRING, scope));
  return {
    code: callStatic('LikePattern', 'matches', ...texts, scope.module.options.ignoresCase ? TRUE : FALSE),
    type: BOOLEAN,
  };
}
