// IBM's hexadecimal floating point: a sign bit, a power of 16 in excess 64, and a fraction.
import { spellUnits, unitsOf, scaleOf } from '../../model/numerals.js';
import { powerOfTen } from '../../model/range.js';

const [SIGN_BIT, EXCESS, HIGHEST_EXPONENT] = [0x80, 64, 127];
/** Enough to tell any two fractions of 56 bits apart. */
const MOST_DIGITS = 18;

/** The shortest decimal that gives the same number again. */
export function readHexFloat(bytes: Buffer): string {
  const [head, fraction] = [bytes.readUInt8(0), BigInt(`0x${bytes.toString('hex', 1)}`)];
  const twos = 4 * ((head & ~SIGN_BIT) - EXCESS) - 8 * (bytes.length - 1);
  const scale = Math.max(-twos, 0);
  const units = twos < 0 ? fraction * 5n ** BigInt(scale) : fraction << BigInt(twos);
  const roundedTo = (digits: number): string => {
    const dropped = Math.max(String(units).length - digits, 0);
    const rounded = nearest(units, powerOfTen(dropped));
    return spellUnits(head & SIGN_BIT ? -rounded : rounded, scale - dropped).replace(/\.0*$|(\.\d*[1-9])0+$/, '$1');
  };
  const normalised = writeHexFloat(roundedTo(Infinity), bytes.length);
  for (let digits = 1; normalised && digits < MOST_DIGITS; digits++)
    if (writeHexFloat(roundedTo(digits), bytes.length)?.equals(normalised)) return roundedTo(digits);
  return roundedTo(MOST_DIGITS);
}

/** The nearest one. Nothing if the number is too large or too small. */
export function writeHexFloat(value: string, size: number): Buffer | undefined {
  const scale = scaleOf(value);
  const units = unitsOf(value.replace(/^-/, ''), scale);
  if (units === 0n) return Buffer.alloc(size);
  const [places, divisor] = [2 * (size - 1), powerOfTen(scale)];
  // The lengths give the power to within one. Rounding up can add another.
  for (let power = units.toString(16).length - divisor.toString(16).length; ; power++) {
    const shift = BigInt(4 * (places - power));
    const fraction = (shift < 0n ? nearest(units, divisor << -shift) : nearest(units << shift, divisor)).toString(16);
    if (fraction.length > places) continue;
    if (power + EXCESS < 0 || power + EXCESS > HIGHEST_EXPONENT) return undefined;
    const head = (value.startsWith('-') ? SIGN_BIT : 0) + power + EXCESS;
    return Buffer.concat([Buffer.of(head), Buffer.from(fraction.padStart(places, '0'), 'hex')]);
  }
}

function nearest(dividend: bigint, divisor: bigint): bigint {
  return (2n * dividend + divisor) / (2n * divisor);
}
