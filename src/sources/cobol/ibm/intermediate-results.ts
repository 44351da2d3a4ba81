import { binary, callStatic, number } from '../../../model/build.js';
import { magnitudeFits, rangeOfSize } from '../../../model/range.js';
import type { Context } from '../context.js';
import { invalid, unsupported } from '../../faults.js';
import {
  placesOfPower,
  placesOfQuotient,
  placesOfRange,
  placesOfResult,
  type DigitPlaces,
} from '../procedure/digit-places.js';
import {
  atScale,
  combine,
  literalNumeric,
  negated,
  requireNumeric,
  toInt,
  type Numeric,
} from '../procedure/numbers.js';
import { operandOf } from '../procedure/operands.js';
import { constantOf } from '../procedure/values.js';
import * as ast from '../syntax/generated/ast.js';
import { hasPhrases } from '../syntax/nodes.js';
import { precisionsOf, type Precision } from './precision.js';

/** Of an intermediate result under ARITH(COMPAT), and of an item. */
const MOST_DIGITS = 30;
const MOST_ITEM_DIGITS = 18;

/** An expression as IBM Enterprise COBOL works it out. */
export function ibmNumericOf(node: ast.Expression, context: Context): Numeric {
  const precisions = new Map(precisionsOf(node, context).map((it) => [JSON.stringify(it), it]));
  const [first, ...others] = [...precisions.values()].map((it) => new Evaluation(node, it, context).of(node));
  if (first && others.every((it) => JSON.stringify(it.value) === JSON.stringify(first.value))) return first;
  return unsupported(context.at(node), 'an abbreviated condition whose subject needs several precisions');
}

class Evaluation {
  private readonly statement: ast.Compute | undefined;

  constructor(
    private readonly whole: ast.Expression,
    private readonly precision: Precision,
    private readonly context: Context,
  ) {
    this.statement = ast.isCompute(whole.$container) ? whole.$container : undefined;
  }

  /** Floating point is worked out in decimals, with more of them than a machine's would have. */
  of(node: ast.Expression): Numeric {
    const result = this.value(node);
    return this.precision.isFloating ? { ...result, isFloating: true } : result;
  }

  private value(node: ast.Expression): Numeric {
    const { context } = this;
    if (ast.isOperand(node)) return requireNumeric(operandOf(node, context), context.at(node));
    if (ast.isBracketed(node)) return this.value(node.inner);
    if (ast.isSigned(node)) return node.sign === '-' ? negated(this.value(node.operand)) : this.value(node.operand);
    if (!ast.isArithmetic(node)) invalid(context.at(node), 'a condition cannot stand in arithmetic');
    const [left, right] = [this.value(node.left), this.value(node.right)];
    if (node.operator === '**') return this.checked(this.power(left, right), left, right);
    // The last operation of a COMPUTE goes straight to its receivers.
    const isExact = this.precision.isFloating || (this.statement !== undefined && node === this.whole);
    return isExact ? combine(left, node.operator, right) : this.operation(left, node.operator, right);
  }

  private operation(left: Numeric, operator: '+' | '-' | '*' | '/', right: Numeric): Numeric {
    const { dmax } = this.precision;
    const [a, b] = [this.placesOf(left), this.placesOf(right)];
    const plain = operator === '/' ? placesOfQuotient(a, b) : placesOfResult(a, operator, b);
    const needed = operator === '/' ? { ...plain, decimals: Math.max(plain.decimals, dmax) } : plain;
    const places = carried(needed, dmax);
    const exact = combine(left, operator, right);
    const cut = operator === '/' || places.decimals < needed.decimals ? atScale(exact, places.decimals, false) : exact;
    return { ...(places.whole < needed.whole ? withinDigits(cut, places) : cut), places };
  }

  private power(base: Numeric, exponent: Numeric): Numeric {
    const { dmax, isFloating } = this.precision;
    if (isFloating) return combine(base, '**', exponent);
    const own = this.placesOf(base);
    const power = constantOf(exponent.value);
    const places = power ? placesOfPower(own, Math.abs(power)) : undefined;
    if (power && places && places.whole + places.decimals <= MOST_DIGITS) {
      const product = { ...combine(base, '**', literalNumeric(String(Math.abs(power)))), places };
      return power > 0 ? product : this.operation(literalNumeric('1'), '/', product);
    }
    const sizes = [own.whole, own.decimals, dmax].map((it) => number(it));
    return {
      value: callStatic('FixedPoint', 'raise', base.value, toInt(exponent), ...sizes),
      kind: 'decimal',
      range: rangeOfSize({ digits: MOST_DIGITS, scale: dmax, unsigned: false }),
      places: { whole: MOST_DIGITS - dmax, decimals: dmax },
      guards: [...base.guards, ...exponent.guards],
    };
  }

  /** Zero has powers only for exponents above zero. Without a SIZE ERROR phrase, `0 ** 0` is 1 all the same. */
  private checked(power: Numeric, base: Numeric, exponent: Numeric): Numeric {
    const hasPhrase = this.statement && hasPhrases(this.statement);
    if (!hasPhrase || constantOf(base.value) || (constantOf(exponent.value) ?? 0) > 0) return power;
    const isDefined = binary(binary(base.value, '<>', number(0)), 'or', binary(exponent.value, '>', number(0)));
    return { ...power, guards: [...power.guards, isDefined] };
  }

  /** The result of a function has no picture. */
  private placesOf({ places, range, kind }: Numeric): DigitPlaces {
    const decimals = kind === 'decimal' ? this.precision.dmax : 0;
    return places ?? (range ? placesOfRange(range) : { whole: Math.max(MOST_ITEM_DIGITS - decimals, 0), decimals });
  }
}

/** Decimals beyond dmax are given up first, and then whole digits. */
function carried(needed: DigitPlaces, dmax: number): DigitPlaces {
  if (needed.whole + needed.decimals <= MOST_DIGITS) return needed;
  const decimals = Math.min(needed.decimals, Math.max(MOST_DIGITS - needed.whole, dmax));
  return { whole: MOST_DIGITS - decimals, decimals };
}

function withinDigits(it: Numeric, { whole, decimals }: DigitPlaces): Numeric {
  const size = { digits: whole + decimals, scale: decimals, unsigned: it.range?.mayBeNegative === false };
  if (it.range && magnitudeFits(it.range, size)) return it;
  const value = callStatic('Fit', 'decimal', it.value, number(size.digits), number(decimals));
  return { value, kind: 'decimal', range: rangeOfSize(size), guards: it.guards };
}
