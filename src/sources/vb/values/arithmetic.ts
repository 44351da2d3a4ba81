import { binary, builtin, callStatic } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import {
  clipped,
  combined,
  excludes,
  lies,
  magnitude,
  only,
  type Interval,
} from '../../../model/inference/intervals.js';
import { CONSTANT, TEXT_TOO_LONG } from '../../../model/limits.js';
import type { Scope } from '../scope.js';
import {
  BOOLEAN,
  BYTE,
  CURRENCY,
  DATE,
  DECIMAL,
  DOUBLE,
  INTEGER,
  isAggregate,
  isDecimal,
  isInexact,
  isInt,
  isNumeric,
  isReal,
  limitsOf,
  LONG,
  LONG_LIMITS,
  LONG_LONG,
  NUMBER,
  SINGLE,
  STRING,
  VARIANT,
  WHOLE,
  type VbType,
} from '../types/vb-types.js';
import { convert, converted, ofBoolean, plain } from './conversions.js';
import { harmless } from './effects.js';
import { constantOf, looseness, numberValue, rangeOf, textValue, type Value } from './value.js';
import { asReal, boxedBriefly, keepSubtype, variantCall } from './variants.js';

export type Arithmetic = '+' | '-' | '*' | '/' | '\\' | 'mod' | '^';
type Additive = '+' | '-' | '*';

const LONGEST_JOINED_LITERAL = 60;

const OPERATIONS: Record<Arithmetic, string> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '\\': 'divideWhole',
  mod: 'modulo',
  '^': 'power',
};

export function arithmetic(first: Value, operator: Arithmetic, second: Value, scope: Scope): Value {
  const given = [plain(first, scope), plain(second, scope)] as const;
  if (operator === '+' && given.every((it) => it.type.kind === 'string')) return concatenation(...given, scope);
  const dynamic = (): Value => variantCall('VariantMath', OPERATIONS[operator], scope, ...given);
  const operands = asNumbers(given, operator, scope);
  if (!operands) return dynamic();
  const [left, right] = operands;
  if (operands.some((it) => it.type === SINGLE || it.type === CURRENCY || it.type === LONG_LONG))
    operands.forEach((it) => keepSubtype(it, scope));
  const loose = looseness(...given);
  if (operands.some((it) => it.type === LONG_LONG))
    return loose.isLoose ? dynamic() : withLongLong(left, operator, right, scope);
  const result = typed(left, operator, right, loose.isLoose === true, scope);
  if (!result) return dynamic();
  const isUnexplained = loose.sources?.length === 0 || given.some((it) => it.type === VARIANT);
  const hidesSubtype = isInexact(result.type) && isUnexplained && scope.project.contents.seesSubtypes.value;
  return hidesSubtype ? dynamic() : { ...result, ...loose };
}

/** A value that an undeclared counter starts from, or is compared with. */
export function asNumber(value: Value, scope: Scope): Value {
  if (isNumeric(value.type) || value.type === DATE) return value;
  const [known] = scope.project.contents.seesSubtypes.value
    ? []
    : (asNumbers([value, numberValue(0, INTEGER)], '-', scope) ?? []);
  return known ?? variantCall('VariantMath', 'add', scope, value, numberValue(0, INTEGER));
}

/** The operands as numbers or Dates, unless only the run can tell what they are. */
function asNumbers(
  [left, right]: readonly [Value, Value],
  operator: Arithmetic,
  scope: Scope,
): [Value, Value] | undefined {
  const { contents } = scope.project;
  const operand = (it: Value, other: Value): Value | undefined => {
    if (it.type === BOOLEAN) return ofBoolean(it);
    if (it.type.kind === 'string') return converted(it, DOUBLE, scope);
    if (isAggregate(it.type)) return undefined;
    if (it.type !== VARIANT) return it;
    const mayBeText = other.type === VARIANT || other.type.kind === 'string';
    if (operator === '+' && mayBeText) return undefined;
    if (contents.mayHold('null', 'decimal', 'longlong')) return undefined;
    if (operator !== '^' && contents.mayHold('single', 'currency')) return undefined;
    if (operator !== '^' && [SINGLE, CURRENCY, DECIMAL, LONG_LONG].includes(other.type)) return undefined;
    if ((operator === '+' || operator === '-') && contents.mayHold('date')) return undefined;
    return { code: convert(it, DOUBLE, scope), type: NUMBER };
  };
  const [a, b] = [operand(left, right), operand(right, left)];
  return a && b && [a, b];
}

function typed(left: Value, operator: Arithmetic, right: Value, isLoose: boolean, scope: Scope): Value | undefined {
  if (operator === '\\' || operator === 'mod') return wholeDivision(left, operator, right, isLoose, scope);
  const real = (it: Value): Value => converted(it, DOUBLE, scope);
  if (operator === '^') return power(real(left), real(right));
  const types = [left.type, right.type];
  if (types.includes(DECIMAL))
    return types.includes(DATE) ? undefined : withDecimals(left, operator, right, DECIMAL, scope);
  const isSingle = types.includes(SINGLE) && types.every((it) => [SINGLE, BYTE, INTEGER].includes(it));
  const narrowed = (it: Value): Value | undefined =>
    !isSingle ? it : isLoose ? undefined : converted(it, SINGLE, scope);
  if (operator === '/') return narrowed(quotient(real(left), real(right)));
  if (types.every(isInt)) return withInts(left, operator, right, isLoose);
  const isDate = types.includes(DATE) && operator !== '*' && (operator === '+' || types.some((it) => it !== DATE));
  if (isDate) return converted(withReals(real(left), operator, real(right), DOUBLE), DATE, scope);
  if (types.includes(CURRENCY) && (operator !== '*' || types.every((it) => isInt(it) || isDecimal(it))))
    return withDecimals(left, operator, right, CURRENCY, scope);
  const type = types.every((it) => isInt(it) || it === NUMBER) ? NUMBER : DOUBLE;
  // Beside a Real the model widens a whole number by itself.
  const widened = (it: Value): Value => (isInt(it.type) ? it : real(it));
  return narrowed(withReals(widened(left), operator, widened(right), type));
}

function withReals(left: Value, operator: Additive, right: Value, type: VbType): Value {
  const range =
    constantOf(left) !== undefined && left.range && constantOf(right) !== undefined && right.range
      ? combined(left.range, operator, right.range)
      : undefined;
  return { code: binary(left.code, operator, right.code), type, range };
}

export function widerInt(left: VbType, right: VbType): VbType {
  return [LONG, WHOLE, INTEGER].find((it) => it === left || it === right) ?? BYTE;
}

function withInts(left: Value, operator: Additive, right: Value, isLoose: boolean): Value {
  const type = widerInt(left.type, right.type);
  const range = combined(rangeOf(left) ?? LONG_LIMITS, operator, rangeOf(right) ?? LONG_LIMITS);
  const code = binary(left.code, operator, right.code);
  const checked = callStatic('Longs', OPERATIONS[operator], left.code, right.code);
  const grown = binary(asReal(left), operator, right.code);
  return fitted({ code, type, range }, isLoose, checked, grown);
}

/** A whole result that may not fit its type: a declared one overflows then, and a loose one grows. */
function fitted(result: Value & { range: Interval }, isLoose: boolean, checked: Expression, grown: Expression): Value {
  const { code, type, range } = result;
  const limits = limitsOf(type);
  if (lies(range, limits)) return result;
  if (isLoose)
    return lies(range, LONG_LIMITS) ? { ...result, type: WHOLE } : { code: grown, type: NUMBER, asLong: checked };
  const check = type === LONG ? checked : callStatic('Numbers', type === BYTE ? 'checkedByte' : 'checkedInteger', code);
  return { code: check, type, range: clipped(range, limits) };
}

function wholeDivision(first: Value, operator: '\\' | 'mod', second: Value, isLoose: boolean, scope: Scope): Value {
  const whole = (it: Value): Value => (isInt(it.type) ? it : converted(it, it.type === NUMBER ? WHOLE : LONG, scope));
  const [left, right] = [whole(first), whole(second)];
  const [dividend, divisor] = [rangeOf(left) ?? LONG_LIMITS, rangeOf(right) ?? LONG_LIMITS];
  const type = widerInt(left.type, right.type);
  const [a, b] = [constantOf(left), constantOf(right)];
  const most =
    operator === 'mod'
      ? Math.min(magnitude(dividend), magnitude(divisor) - 1)
      : Math.floor(magnitude(dividend) / Math.max(divisor.min, 1));
  const isNegative = dividend.min < 0 || (operator === '\\' && divisor.min < 0);
  const range =
    a !== undefined && b
      ? only(operator === 'mod' ? a % b : Math.trunc(a / b))
      : { min: isNegative ? -most : 0, max: most };
  const code =
    divisor.min > 0
      ? binary(left.code, operator === 'mod' ? 'mod' : 'div', right.code)
      : callStatic('Longs', operator === 'mod' ? 'modulo' : 'divide', left.code, right.code);
  const result = { code, type, range: clipped(range, LONG_LIMITS) };
  if (type !== INTEGER || lies(range, limitsOf(type)) || divisor.min >= 0)
    return { ...result, range: clipped(range, limitsOf(type)) };
  return isLoose ? { ...result, type: WHOLE } : converted({ ...result, type: LONG }, INTEGER, scope);
}

function quotient(left: Value, right: Value): Value {
  const [a, b] = [constantOf(left), constantOf(right)];
  const code = excludes(right.range, 0)
    ? binary(left.code, '/', right.code)
    : callStatic('Numbers', 'divide', left.code, right.code);
  return { code, type: DOUBLE, range: a !== undefined && b ? only(a / b) : undefined };
}

function power(left: Value, right: Value): Value {
  const code = callStatic('Numbers', 'power', left.code, right.code);
  const value = (constantOf(left) ?? NaN) ** (constantOf(right) ?? NaN);
  return Number.isSafeInteger(value)
    ? { code: harmless(code), type: DOUBLE, range: only(value) }
    : { code, type: DOUBLE };
}

function withDecimals(left: Value, operator: Additive | '/', right: Value, type: VbType, scope: Scope): Value {
  const [a, b] = [left, right].map((it) => (isInt(it.type) ? it.code : convert(it, type, scope))) as [
    Expression,
    Expression,
  ];
  if (operator === '/') return { code: callStatic('Decimals', 'divide', a, b), type };
  return { code: callStatic(type === CURRENCY ? 'Currencies' : 'Decimals', 'of', binary(a, operator, b)), type };
}

function withLongLong(left: Value, operator: Arithmetic, right: Value, scope: Scope): Value {
  const code = callStatic('VariantMath', OPERATIONS[operator], boxedBriefly(left), boxedBriefly(right));
  const other = left.type === LONG_LONG ? right.type : left.type;
  const isWhole = operator === '\\' || operator === 'mod' || isInt(other) || other === LONG_LONG;
  const type =
    operator === '/' || operator === '^'
      ? DOUBLE
      : isWhole
        ? LONG_LONG
        : isReal(other) || (other === DATE && operator === '*')
          ? DOUBLE
          : other;
  return converted({ code, type: VARIANT }, type, scope);
}

/** Minus, Abs, Int and Fix, which keep the type of their operand. */
export function unaryArithmetic(operation: 'negate' | 'abs' | 'floor' | 'fix', given: Value, scope: Scope): Value {
  const operand = plain(given, scope);
  const loose = looseness(operand);
  const value =
    operand.type === BOOLEAN
      ? ofBoolean(operand)
      : operand.type.kind === 'string'
        ? converted(operand, DOUBLE, scope)
        : operand;
  const { code, type } = value;
  if (isInt(type) && (operation === 'floor' || operation === 'fix')) return { ...value, ...loose };
  if (!isInt(type) && !isReal(type)) {
    const result = callStatic('VariantMath', operation, boxedBriefly(value));
    return { ...converted({ code: result, type: VARIANT, isFresh: true }, type, scope), ...loose };
  }
  const constant = constantOf(value);
  if (operation === 'negate' && code.kind === 'number' && constant !== undefined && constant > 0)
    return { ...numberValue(-constant, type === BYTE ? INTEGER : type), ...loose };
  const spelled = (it: Expression): Expression =>
    operation === 'negate'
      ? { kind: 'unary', operator: '-', operand: it }
      : operation === 'fix'
        ? harmless(callStatic('Numbers', 'fix', it))
        : builtin(it, operation);
  if (isReal(type))
    return {
      code: spelled(code),
      type,
      range: operation === 'negate' && constant ? only(-constant) : undefined,
      ...loose,
    };
  const known = rangeOf(value) ?? LONG_LIMITS;
  const range =
    operation === 'abs' ? { min: Math.max(0, known.min), max: magnitude(known) } : { min: -known.max, max: -known.min };
  const result = { code: spelled(code), type: type === BYTE && operation === 'negate' ? INTEGER : type, range };
  return {
    ...fitted(result, loose.isLoose === true, callStatic('Longs', operation, code), spelled(asReal(value))),
    ...loose,
  };
}

export function concatenation(first: Value, second: Value, scope: Scope): Value {
  const operands = [plain(first, scope), plain(second, scope)] as const;
  const mayBeNull = scope.project.contents.mayHold('null');
  if (mayBeNull && operands.every((it) => it.type === VARIANT))
    return variantCall('VariantMath', 'concatenate', scope, ...operands);
  const [left, right] = operands.map((it): Value =>
    mayBeNull && it.type === VARIANT
      ? { code: callStatic('Variants', 'textOf', it.code), type: STRING }
      : converted(it, STRING, scope),
  ) as [Value, Value];
  const text = left.text !== undefined && right.text !== undefined ? left.text + right.text : undefined;
  if (text !== undefined && text.length > CONSTANT.characters) scope.invalid(TEXT_TOO_LONG);
  const isLiteral =
    text !== undefined &&
    left.code.kind === 'string' &&
    right.code.kind === 'string' &&
    text.length < LONGEST_JOINED_LITERAL;
  const joined = isLiteral ? textValue(text) : { code: binary(left.code, '+', right.code), type: STRING, text };
  return { ...joined, isLoose: looseness(...operands).isLoose };
}
