import { binary, builtin, callStatic, number } from '../../../model/build.js';
import { numberLiteral as typedLiteral } from '../../../model/checker/conversions.js';
import type { Position } from '../../../model/diagnostic.js';
import type { Expression } from '../../../model/expressions.js';
import {
  INT_LIMIT,
  limitAt,
  LONG_LIMIT,
  powerOfTen,
  rangeOfLiteral,
  rangeOfProduct,
  rangeOfSum,
  type Range,
} from '../../../model/range.js';
import type { Context } from '../context.js';
import { invalid, unsupported } from '../../faults.js';
import { ibmNumericOf } from '../ibm/intermediate-results.js';
import { declaredRange, kindOf, type NumberKind } from '../records/item-types.js';
import * as ast from '../syntax/generated/ast.js';
import {
  placesOfLiteral,
  placesOfPicture,
  placesOfPower,
  placesOfQuotient,
  placesOfResult,
  type DigitPlaces,
} from './digit-places.js';
import { noteQuotient, withShortQuotients } from './exact-quotients.js';
import { operandOf } from './operands.js';
import { constantOf, type Operand } from './values.js';

/** GnuCOBOL keeps so many more decimals of a quotient. */
const QUOTIENT_DECIMALS = 38;
const LARGEST_PLAIN_EXPONENT = 1000;
/** Beyond it, the range of a power of a power would take minutes to work out. */
const MOST_POWER_DIGITS = 100_000;
const KINDS: readonly NumberKind[] = ['int', 'long', 'decimal'];

/** An exact number. Whole numbers are computed in `int` or `long` only where their range proves that they fit. */
export interface Numeric {
  readonly value: Expression;
  readonly kind: NumberKind;
  readonly range?: Range;
  readonly places?: DigitPlaces;
  /** It comes from floating point, which IBM's compiler always rounds. */
  readonly isFloating?: boolean;
  /** What must hold for it to have a value, in order: a divisor must not be zero. */
  readonly guards: readonly Expression[];
  /** Lets a division be done straight to the scale that is needed. */
  readonly quotientOf?: readonly [dividend: Numeric, divisor: Numeric];
}

export function isWider(left: NumberKind, right: NumberKind): boolean {
  return KINDS.indexOf(left) > KINDS.indexOf(right);
}

export function widerKind(left: NumberKind, right: NumberKind): NumberKind {
  return isWider(left, right) ? left : right;
}

export function literalNumeric(value: string): Numeric {
  const { kind } = typedLiteral(value).type;
  // The model's unbounded Integer mixes with nothing else that we make.
  const expression = kind === 'integer' ? builtin(number(value), 'toDecimal') : number(value);
  return {
    value: expression,
    kind: kind === 'int' || kind === 'long' ? kind : 'decimal',
    range: rangeOfLiteral(value),
    places: placesOfLiteral(value),
    guards: [],
  };
}

/** Missing when the operand is not numeric. */
export function asNumeric(operand: Operand): Numeric | undefined {
  if (operand.kind === 'number') return { ...literalNumeric(operand.value), places: placesOfLiteral(operand.written) };
  if (operand.kind !== 'datum') return operand.kind === 'repeated' && operand.isZero ? literalNumeric('0') : undefined;
  const { shape, numeric } = operand;
  if (numeric) return numeric;
  if (shape.kind === 'float')
    return { value: builtin(operand.read(), 'toDecimal'), kind: 'decimal', isFloating: true, guards: [] };
  if (shape.kind !== 'number') return undefined;
  const range = operand.range ?? declaredRange(shape);
  return { value: operand.read(), kind: kindOf(shape), range, places: placesOfPicture(shape), guards: [] };
}

export function requireNumeric(operand: Operand, position: Position): Numeric {
  return (
    asNumeric(operand) ??
    invalid(position, `${(operand.kind === 'datum' && operand.item?.name) || 'this'} is not numeric`)
  );
}

/** GnuCOBOL's arithmetic depends on where it stands. */
type Setting = 'value' | 'condition' | 'reference modification';

export function numericOf(node: ast.Expression, context: Context, setting: Setting = 'value'): Numeric {
  if (ast.isOperand(node)) return requireNumeric(operandOf(node, context), context.at(node));
  if (context.declarations.dialect === 'ibm') return ibmNumericOf(node, context);
  if (ast.isBracketed(node)) return numericOf(node.inner, context, setting);
  if (ast.isSigned(node)) {
    const operand = numericOf(node.operand, context, setting);
    return node.sign === '-' ? negated(operand) : operand;
  }
  if (!ast.isArithmetic(node)) invalid(context.at(node), 'a condition cannot stand in arithmetic');
  // Only in a condition do powers group from the left, as the standard has it.
  const sides = node.operator === '**' && setting !== 'condition' ? powerChain(node) : [node.left, node.right];
  const operands = sides.map((it) => numericOf(it, context, setting));
  const result = operands.reduceRight((right, left) => combine(left, node.operator, right));
  if (setting !== 'reference modification') return result;
  if (operands.some(({ range }) => range && range.scale > 0))
    unsupported(context.at(node), 'arithmetic on a fraction in a reference modification');
  return atScale(result, 0, false);
}

function powerChain(node: ast.Expression): ast.Expression[] {
  return ast.isArithmetic(node) && node.operator === '**' ? [...powerChain(node.left), node.right] : [node];
}

/** For a subscript, a place or a count. */
export function intOf(node: ast.Expression, context: Context, setting?: Setting): Expression {
  const numeric = numericOf(node, context, setting);
  return toInt(isAlwaysRounded(numeric, context) ? atScale(numeric, 0, true) : numeric);
}

export function isAlwaysRounded({ isFloating }: Numeric, context: Context): boolean {
  return isFloating === true && context.declarations.dialect === 'ibm';
}

export function toInt(numeric: Numeric): Expression {
  const { value, kind } = numeric.quotientOf ? atScale(numeric, 0, false) : numeric;
  return kind === 'int' ? value : builtin(value, 'toInt');
}

export function asDecimal({ value, kind }: Numeric): Expression {
  return kind === 'decimal' ? value : builtin(value, 'toDecimal');
}

export function negated(it: Numeric): Numeric {
  const value: Expression = { kind: 'unary', operator: '-', operand: it.value };
  return { ...it, value, range: it.range && { ...it.range, mayBeNegative: true }, quotientOf: undefined };
}

export function combine(left: Numeric, operator: ast.Arithmetic['operator'], right: Numeric): Numeric {
  const isFloating = left.isFloating ?? right.isFloating;
  if (operator === '/') return { ...divide(left, right), isFloating };
  if (operator === '**') return { ...raise(left, right), isFloating };
  const [a, b] = [left.range, right.range];
  const range = a && b && (operator === '*' ? rangeOfProduct(a, b) : rangeOfSum(a, b, operator));
  const own = widerKind(left.kind, right.kind);
  const needed: NumberKind = !range || range.limit > LONG_LIMIT ? 'decimal' : range.limit > INT_LIMIT ? 'long' : 'int';
  const first = isWider(needed, own) ? builtin(left.value, needed === 'long' ? 'toLong' : 'toDecimal') : left.value;
  return {
    value: binary(first, operator, right.value),
    kind: widerKind(needed, own),
    range,
    places: left.places && right.places && placesOfResult(left.places, operator, right.places),
    isFloating,
    guards: [...left.guards, ...right.guards],
  };
}

function divide(dividend: Numeric, divisor: Numeric): Numeric {
  const constant = constantOf(divisor.value);
  const guards = [...dividend.guards, ...divisor.guards, ...(constant ? [] : [binary(divisor.value, '<>', number(0))])];
  const scale = Math.max((dividend.range?.scale ?? 0) - (divisor.range?.scale ?? 0), 0) + QUOTIENT_DECIMALS;
  const [a, b] = [dividend.range, divisor.range];
  const least = constant && b ? b.limit : 1n;
  const range = a &&
    b && { limit: limitAt(a, scale + b.scale) / least, scale, mayBeNegative: a.mayBeNegative || b.mayBeNegative };
  const value = builtin(withShortQuotients(asDecimal(dividend)), 'divideTruncated', divisor.value, number(scale));
  noteQuotient(value, a, divisor.value);
  const plain = dividend.places && divisor.places && placesOfQuotient(dividend.places, divisor.places);
  const places = plain && { ...plain, decimals: plain.decimals + QUOTIENT_DECIMALS };
  return { value, kind: 'decimal', range, places, guards, quotientOf: [dividend, divisor] };
}

function digitsOf({ range }: Numeric): number {
  return range ? Math.max(String(range.limit).length, Math.abs(range.scale)) : 0;
}

function raise(base: Numeric, exponent: Numeric): Numeric {
  const guards = [...base.guards, ...exponent.guards];
  const power = exponent.kind === 'int' ? constantOf(exponent.value) : undefined;
  if (
    power !== undefined &&
    power > 0 &&
    power <= LARGEST_PLAIN_EXPONENT &&
    digitsOf(base) * power <= MOST_POWER_DIGITS
  ) {
    const range = base.range && {
      ...base.range,
      limit: base.range.limit ** BigInt(power),
      scale: base.range.scale * power,
    };
    const places = base.places && placesOfPower(base.places, power);
    return { value: builtin(asDecimal(base), 'pow', exponent.value), kind: 'decimal', range, places, guards };
  }
  const isAlwaysDefined = base.range?.mayBeNegative === false || (exponent.range?.scale ?? 1) <= 0;
  const defined = isAlwaysDefined ? [] : [callStatic('Powers', 'isDefined', base.value, exponent.value)];
  return {
    value: callStatic('Powers', 'raise', base.value, exponent.value),
    kind: 'decimal',
    guards: [...guards, ...defined],
  };
}

/** The number without the decimals beyond the scale. */
export function atScale(it: Numeric, scale: number, isRounded: boolean): Numeric {
  if (it.range && it.range.scale <= scale) return it;
  const range = it.range && { ...it.range, limit: limitAt(it.range, scale, isRounded), scale };
  const cut = { range, guards: it.guards };
  if (!it.quotientOf)
    return {
      ...cut,
      kind: 'decimal',
      value: builtin(withShortQuotients(asDecimal(it)), isRounded ? 'roundTo' : 'truncateTo', number(scale)),
    };
  const [dividend, divisor] = it.quotientOf;
  const kind = widerKind(dividend.kind, divisor.kind);
  if (kind !== 'decimal' && scale === 0 && !isRounded && !mayBeConstantZero(divisor.value))
    return { ...cut, kind, value: binary(dividend.value, 'div', divisor.value) };
  const value = builtin(
    withShortQuotients(asDecimal(dividend)),
    isRounded ? 'divideRounded' : 'divideTruncated',
    divisor.value,
    number(scale),
  );
  return { ...cut, kind: 'decimal', value };
}

/** The literal for a whole number times ten to the power of minus the scale. */
export function scaledLiteral(unscaled: bigint, scale: number): Expression {
  if (scale <= 0) return literalNumeric(String(unscaled * powerOfTen(-scale))).value;
  const digits = String(unscaled < 0n ? -unscaled : unscaled).padStart(scale + 1, '0');
  const literal = `${digits.slice(0, -scale)}.${digits.slice(-scale)}`.replace(/\.?0*$/, '');
  return literalNumeric(`${unscaled < 0n ? '-' : ''}${literal}`).value;
}

/** C# refuses to compile a whole division by such a divisor, even behind a guard. */
function mayBeConstantZero(divisor: Expression): boolean {
  const isConstant = (it: Expression): boolean =>
    it.kind === 'number' ||
    (it.kind === 'unary' && isConstant(it.operand)) ||
    (it.kind === 'binary' && isConstant(it.left) && isConstant(it.right));
  return !constantOf(divisor) && isConstant(divisor);
}
