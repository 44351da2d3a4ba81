// Numbers as text, with all their digits.
import { powerOfTen } from './range.js';

/** How many digits of a number follow its point, once any exponent is worked in. */
export function scaleOf(number: string): number {
  const [, fraction = '', exponent = '0'] = /^-?\d*(?:\.(\d*))?(?:e([-+]?\d+))?$/i.exec(number) ?? [];
  return Math.max(fraction.length - Number(exponent), 0);
}

/** The number in steps of the last of `scale` digits after the point, towards zero. */
export function unitsOf(number: string, scale: number): bigint {
  const [mantissa = '', exponent = '0'] = number.split(/e/i);
  const shift = scale - scaleOf(mantissa) + Number(exponent);
  const digits = BigInt(mantissa.replace('.', ''));
  return shift >= 0 ? digits * powerOfTen(shift) : digits / powerOfTen(-shift);
}

export function spellUnits(units: bigint, scale: number): string {
  if (scale <= 0) return String(units * powerOfTen(-scale));
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, '0');
  return `${units < 0n ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}
