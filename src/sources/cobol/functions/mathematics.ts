import { binary, builtin, callStatic, member, name, string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { limitAt, type Range } from '../../../model/range.js';
import { invalid } from '../../faults.js';
import { hasSeparateSign, isZoned } from '../data/item.js';
import { asDecimal, asNumeric, atScale, literalNumeric, widerKind, type Numeric } from '../procedure/numbers.js';
import { constantOf, numberLiteral, storageHolding, type Datum, type Operand } from '../procedure/values.js';
import { storedDigits } from '../procedure/texts.js';
import { computing, numberList, textList, type Intrinsics, type Invocation } from './invocation.js';
import { decimal } from './results.js';

const LIBRARY = 'Mathematics';
const OF_ONE_NUMBER = ['ACOS', 'ASIN', 'ATAN', 'COS', 'EXP', 'EXP10', 'LOG', 'LOG10', 'SIN', 'SQRT', 'TAN'];

function library(operation: string, ...args: Expression[]): Numeric {
  return decimal(callStatic(LIBRARY, operation, ...args));
}

export const MATHEMATICS: Intrinsics = {
  ...Object.fromEntries(
    OF_ONE_NUMBER.map((it) => [it, computing([1, 1], (call) => library(it.toLowerCase(), call.numeric(0).value))]),
  ),
  E: computing([0, 0], () => decimal(member(name(LIBRARY), 'e'))),
  PI: computing([0, 0], () => decimal(member(name(LIBRARY), 'pi'))),
  ABS: { takes: [1, 1], translate: absolute },
  SIGN: computing([1, 1], (call) => sign(call.numeric(0))),
  INTEGER: computing([1, 1], (call) => floor(call.numeric(0))),
  'INTEGER-PART': computing([1, 1], (call) => atScale(call.numeric(0), 0, false)),
  'FRACTION-PART': computing([1, 1], (call) => library('fraction', call.numeric(0).value)),
  MOD: computing([2, 2], (call) => modulo(call.numeric(0), call.numeric(1))),
  REM: computing([2, 2], (call) => remainder(call.numeric(0), call.numeric(1))),
  FACTORIAL: computing([1, 1], (call) => library('factorial', call.int(0))),
  ANNUITY: computing([2, 2], (call) => library('annuity', call.numeric(0).value, call.numeric(1).value)),
  'PRESENT-VALUE': computing([2, Infinity], (call) =>
    library('presentValue', call.numeric(0).value, numberList(call.numerics().slice(1))),
  ),
};

function sign(it: Numeric): Numeric {
  const range = { limit: 1n, scale: 0, mayBeNegative: true };
  return { value: builtin(asDecimal(it), 'sign'), kind: 'int', range, guards: [] };
}

function floor(it: Numeric): Numeric {
  const { range } = it;
  if (range && (range.scale <= 0 || !range.mayBeNegative)) return atScale(it, 0, false);
  return { ...library('floor', it.value), range: range && { ...range, limit: limitAt(range, 0, true), scale: 0 } };
}

function remainder(dividend: Numeric, divisor: Numeric): Numeric {
  const kind = widerKind(dividend.kind, divisor.kind);
  const range = rangeOfRest(dividend, divisor, dividend.range?.mayBeNegative);
  const [a, b] = [dividend.value, divisor.value];
  if (kind !== 'decimal' && a.kind === 'number' && b.kind === 'number' && constantOf(b))
    return literalNumeric(String(BigInt(a.value) % BigInt(b.value)));
  return kind !== 'decimal' && constantOf(divisor.value)
    ? { value: binary(dividend.value, 'mod', divisor.value), kind, range, guards: [] }
    : { ...library('remainder', dividend.value, divisor.value), range };
}

function modulo(dividend: Numeric, divisor: Numeric): Numeric {
  const kind = widerKind(dividend.kind, divisor.kind);
  const isRemainder = dividend.range?.mayBeNegative === false && (constantOf(divisor.value) ?? 0) > 0;
  if (isRemainder) return remainder(dividend, divisor);
  const value = callStatic(LIBRARY, kind === 'decimal' ? 'modulo' : `${kind}Modulo`, dividend.value, divisor.value);
  return { value, kind, range: rangeOfRest(dividend, divisor, divisor.range?.mayBeNegative), guards: [] };
}

function rangeOfRest({ range: left }: Numeric, { range: right }: Numeric, mayBeNegative = true): Range | undefined {
  if (!left || !right) return undefined;
  const scale = Math.max(left.scale, right.scale, 0);
  const bound = limitAt(right, scale);
  return { limit: bound > 0n ? bound - 1n : 0n, scale, mayBeNegative };
}

/** The result keeps the form of the argument, so DISPLAY shows a plus where that had a minus. */
function absolute(call: Invocation): Operand {
  const [operand, { value, kind, range }] = [call.operand(0), call.numeric(0)];
  if (!asNumeric(operand)) invalid(call.position, 'FUNCTION ABS needs a number');
  if (operand.kind === 'number') return numberLiteral(operand.written.replace('-', '+'));
  if (operand.kind !== 'datum' || range?.mayBeNegative === false) return operand;
  const { shape, length, shown, digitsOf } = operand;
  const positive = range && { ...range, mayBeNegative: false };
  const isPlainDigits = isZoned(shape) && !hasSeparateSign(shape);
  const result: Datum = {
    kind: 'datum',
    shape,
    length,
    range: positive,
    numeric: operand.numeric && { value: builtin(value, 'abs'), kind, range: positive, guards: [] },
    shown: shown && callStatic('TextFunctions', 'substitute', shown, textList([string('-'), string('+')])),
    digitsOf: digitsOf && (() => digitsOf(operand.read())),
    read: () => builtin(operand.read(), 'abs'),
    bytes: () =>
      isPlainDigits
        ? storageHolding(storedDigits(result, shape, call.context))
        : call.refuse('of this number in place of a text'),
  };
  return result;
}
