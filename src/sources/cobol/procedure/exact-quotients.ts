import { builtin, number } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { powerOfTen, type Range } from '../../../model/range.js';

const MOST_EXTRA_DECIMALS = 9;

/** For each quotient that ends in a run of zeros, the same without them. */
const shortForms = new WeakMap<Expression, Expression>();

/**
 * A quotient has 38 more decimals than its dividend, which no `long` holds. By a constant such as 100 or 8 it comes out
 * even after a few.
 */
export function noteQuotient(quotient: Expression, dividend: Range | undefined, divisor: Expression): void {
  if (quotient.kind !== 'builtin' || !dividend || divisor.kind !== 'number' || !/^[1-9]\d*$/.test(divisor.value))
    return;
  for (let extra = 0; extra <= MOST_EXTRA_DECIMALS; extra++) {
    if (powerOfTen(extra) % BigInt(divisor.value) !== 0n) continue;
    const scale = number(Math.max(dividend.scale, 0) + extra);
    shortForms.set(quotient, builtin(quotient.target, quotient.name, divisor, scale));
    return;
  }
}

/** The same value with a smaller scale, for where the scale is about to be set. */
export function withShortQuotients(it: Expression): Expression {
  if (it.kind === 'unary') return { ...it, operand: withShortQuotients(it.operand) };
  if (it.kind === 'binary') return { ...it, left: withShortQuotients(it.left), right: withShortQuotients(it.right) };
  return shortForms.get(it) ?? it;
}
