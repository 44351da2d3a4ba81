import { magnitude, type Interval } from '../../../model/inference/intervals.js';
import { ANY_INT, intIn, type IntType } from './py-types.js';

/** What a Python operator on two ints can give. For `**`, the exponent is not negative. */
export function rangeOf(left: Interval, operator: string, right: Interval): IntType {
  const areNatural = left.min >= 0 && right.min >= 0;
  const symmetric = (most: number): IntType =>
    intIn(left.min >= 0 && (areNatural || operator !== '//') ? 0 : -most, most);
  switch (operator) {
    case '+':
      return intIn(left.min + right.min, left.max + right.max);
    case '-':
      return intIn(left.min - right.max, left.max - right.min);
    case '*': {
      const corners = [left.min, left.max].flatMap((a) =>
        [right.min, right.max].map((b) => (a === 0 || b === 0 ? 0 : a * b)),
      );
      return intIn(Math.min(...corners), Math.max(...corners));
    }
    case '//':
      return right.min > 0
        ? intIn(Math.min(Math.floor(left.min / right.min), 0), Math.max(Math.ceil(left.max / right.min), 0))
        : symmetric(magnitude(left));
    case '%':
      return intIn(
        Math.min(right.min + 1, 0),
        Math.max(Math.min(right.max - 1, left.min >= 0 ? left.max : Infinity), 0),
      );
    case '**':
      return symmetric(magnitude(left) <= 1 ? 1 : Math.ceil(magnitude(left) ** right.max));
    case '<<':
      return rangeOf(left, '*', intIn(1, 2 ** Math.max(right.max, 0)));
    case '>>':
      return intIn(Math.min(left.min, 0), Math.max(left.max, 0));
    case '&':
    case '|':
    case '^':
      return bitsOf(left, operator, right);
    default:
      return ANY_INT;
  }
}

function bitsOf(left: Interval, operator: string, right: Interval): IntType {
  const naturals = [left, right].filter((it) => it.min >= 0);
  if (operator === '&' && naturals.length > 0) return intIn(0, Math.min(...naturals.map((it) => it.max)));
  const most = Math.max(magnitude(left), magnitude(right));
  const limit = most === Infinity ? most : 2 ** most.toString(2).length;
  return intIn(naturals.length === 2 ? 0 : -limit, limit - 1);
}

/** What is left of a range when `value operator other` holds. */
export function narrowed(value: Interval, operator: string, other: Interval): IntType {
  const isAt = (bound: number): boolean => operator === '!=' && other.min === bound && other.max === bound;
  const least =
    { '>': other.min + 1, '>=': other.min, '==': other.min }[operator] ?? value.min + Number(isAt(value.min));
  const most =
    { '<': other.max - 1, '<=': other.max, '==': other.max }[operator] ?? value.max - Number(isAt(value.max));
  const min = Math.min(Math.max(value.min, least), value.max);
  return intIn(min, Math.max(Math.min(value.max, most), min));
}
