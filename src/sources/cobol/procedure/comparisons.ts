import { binary, builtin, call, callStatic, not, number, string } from '../../../model/build.js';
import type { Position } from '../../../model/diagnostic.js';
import { MIRRORED, type ComparisonOperator, type Expression } from '../../../model/expressions.js';
import type { Context } from '../context.js';
import { invalid } from '../../faults.js';
import { hasSeparateSign } from '../data/item.js';
import { alphabetOf } from './alphabets.js';
import { asNumeric, type Numeric } from './numbers.js';
import { filled, textOfOperand, unsignedTextOf, type Text } from './texts.js';
import type { Operand } from './values.js';

/** A literal gets so many trailing spaces at most, so that `=` can compare it. */
const LONGEST_PADDING = 6;
const FIGURATIVE_TESTS = new Map([
  [' ', 'isBlank'],
  ['\0', 'isLowValues'],
  ['\xff', 'isHighValues'],
]);

/** One side of a comparison. */
export type Side = Operand | { readonly kind: 'computed'; readonly numeric: Numeric };

export function numericSide(side: Side): Numeric | undefined {
  return side.kind === 'computed' ? side.numeric : asNumeric(side);
}

export function compare(
  left: Side,
  operator: ComparisonOperator,
  right: Side,
  position: Position,
  context: Context,
): Expression {
  const [a, b] = [numericSide(left), numericSide(right)];
  if (a && b && [left, right].some(isFloat))
    return binary(callStatic('Floats', 'compare', realOf(left, a), realOf(right, b)), operator, number(0));
  if (a && b) return binary(a.value, operator, b.value);
  if (left.kind === 'computed' || right.kind === 'computed')
    invalid(position, 'arithmetic can only be compared with a number');
  if (left.kind === 'repeated' && right.kind !== 'repeated')
    return compare(right, MIRRORED[operator], left, position, context);
  const { collation } = context.declarations.specialNames;
  const isEquality = operator === '=' || operator === '<>';
  const isNative = !collation || (isEquality && collation.ranks.every((rank) => rank.length === 1));
  const holds = (test: Expression): Expression => (operator === '=' ? test : not(test));

  const own = comparedText(left, context);
  const length = own.size === undefined && left.kind === 'datum' ? left.length : number(own.size ?? 0);
  const other =
    right.kind === 'repeated' ? { value: filled(right.pattern, length), size: own.size } : comparedText(right, context);
  if (!isNative)
    return binary(call(alphabetOf(collation, context), 'compare', own.value, other.value), operator, number(0));
  if (right.kind === 'repeated' && isEquality && right.pattern.length === 1 && other.value.kind !== 'string') {
    const test = FIGURATIVE_TESTS.get(right.pattern);
    return holds(
      test ? callStatic('Texts', test, own.value) : callStatic('Texts', 'consistsOf', own.value, string(right.pattern)),
    );
  }
  const [first, second] = [paddedLike(own, other), paddedLike(other, own)];
  if (right.kind === 'repeated' || (first.size !== undefined && first.size === second.size))
    return binary(first.value, operator, second.value);
  if (isEquality) return holds(callStatic('Texts', 'same', own.value, other.value));
  return binary(callStatic('Texts', 'compare', own.value, other.value), operator, number(0));
}

/** GnuCOBOL leaves out the sign of a number only where it has no character of its own. */
function comparedText(operand: Operand, context: Context): Text {
  if (operand.kind === 'number') {
    const value = `${/^[+-]/.exec(operand.written)?.[0] ?? ''}${operand.digits}`;
    return { value: string(value), size: value.length };
  }
  const hasSignCharacter = operand.kind === 'datum' && hasSeparateSign(operand.shape);
  return hasSignCharacter ? textOfOperand(operand, context) : unsignedTextOf(operand, context);
}

function paddedLike(text: Text, { size }: Text): Text {
  if (text.value.kind !== 'string' || size === undefined) return text;
  const significant = text.value.value.replace(/ +$/, '');
  const fits = significant.length <= size && size - text.value.value.length <= LONGEST_PADDING;
  return fits ? { value: string(significant.padEnd(size)), size } : text;
}

function isFloat(side: Side): boolean {
  return side.kind === 'datum' && side.shape.kind === 'float';
}

function realOf(side: Side, numeric: Numeric): Expression {
  return side.kind === 'datum' && isFloat(side) ? side.read() : builtin(numeric.value, 'toReal');
}
