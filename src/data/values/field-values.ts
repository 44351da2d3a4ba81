// Between the bytes of one field and its value.
import { unitsOf, scaleOf } from '../../model/numerals.js';
import { powerOfTen } from '../../model/range.js';
import type { Field } from '../layout/parts.js';
import type { Charset } from './charsets.js';
import { readMainframeNumber, writeMainframeNumber } from './mainframe-numbers.js';
import { readNumber, writeNumber, type Stored } from './numbers.js';

/** Why a value has no bytes. */
type Refusal = string;

const NUMBER = /^-?\d+(\.\d+)?(e[-+]?\d{1,3})?$/i;
const ZERO = /^-?[0.]+$/;
const MOST_SINGLE_DIGITS = 9;
/** What X'FF' is in EBCDIC and in Latin-1, each with the other. */
const HIGH_VALUES = new Map([
  ['\x9f', '\xff'],
  ['\xff', '\x9f'],
]);

/** Null if the bytes of a number are none. */
export function valueOf(bytes: Buffer, field: Field, charset: Charset): string | null {
  const { number } = field;
  if (!number) return textOf(bytes, field, charset);
  const value = (charset.isEbcdic ? readMainframeNumber : readNumber)(bytes, number);
  if (value === undefined || !NUMBER.test(value) || (value.startsWith('-') && !number.isSigned)) return null;
  if (number.encoding.kind === 'floating') return bytes.length === 4 && !charset.isEbcdic ? shortSingle(value) : value;
  const isNegativeZero = ZERO.test(value) && !spells(bytes, value, field, charset);
  return isNegativeZero && spells(bytes, `-${value}`, field, charset) ? `-${value}` : value;
}

export function bytesOf(value: string, field: Field, charset: Charset): Buffer | Refusal {
  const { number, size } = field;
  if (number) return numberBytes(value, number, size, charset);
  const text = withHighValuesSwapped(field.isJustified ? value : value.replace(/ +$/, ''), field, charset);
  // Some systems save a letter and its accent apart.
  const bytes = charset.encode(text) ?? charset.encode(text.normalize());
  if (!bytes) {
    const option = charset.isEbcdic ? '--code-page' : '--encoding';
    return `${JSON.stringify(value)} has a character that ${charset.name} lacks: name another with ${option}`;
  }
  if (bytes.length > size) return `${JSON.stringify(value)} takes ${bytes.length} bytes, and the field has ${size}`;
  const padded = Buffer.allocUnsafe(size).fill(charset.space);
  bytes.copy(padded, field.isJustified ? size - bytes.length : 0);
  return padded;
}

/** Whether the value gives exactly these bytes. */
export function spells(bytes: Buffer, value: string, field: Field, charset: Charset): boolean {
  const written = bytesOf(value, field, charset);
  return typeof written !== 'string' && written.equals(bytes);
}

/** `1.50` and `1.5` are the same number, and trailing spaces mean nothing. */
export function isSameValue(left: string | null, right: string | null, { number }: Field): boolean {
  if (!number || !left || !right) return (left ?? '').replace(/ +$/, '') === (right ?? '').replace(/ +$/, '');
  if (!NUMBER.test(left) || !NUMBER.test(right)) return false;
  const scale = Math.max(scaleOf(left), scaleOf(right));
  return unitsOf(left, scale) === unitsOf(right, scale);
}

/** Low-values count as padding, like spaces. */
function textOf(bytes: Buffer, field: Field, charset: Charset): string {
  const isPadding = (index: number): boolean => bytes[index] === charset.space || bytes[index] === 0;
  let [start, end] = [0, bytes.length];
  if (field.isJustified) while (start < end && isPadding(start)) start++;
  else while (end > start && isPadding(end - 1)) end--;
  return decoded(bytes.subarray(start, end), field, charset);
}

export function decoded(bytes: Buffer, field: Field, charset: Charset): string {
  return withHighValuesSwapped(charset.decode(bytes), field, charset);
}

/** A field of high-values is X'FF' in every form. The two characters change places, which keeps the way back open. */
function withHighValuesSwapped(text: string, { size }: Field, { isEbcdic }: Charset): string {
  const other = isEbcdic && text.length === size ? HIGH_VALUES.get(text.charAt(0)) : undefined;
  return other !== undefined && text === text.charAt(0).repeat(size) ? other.repeat(size) : text;
}

function shortSingle(value: string): string {
  for (let digits = 1; digits <= MOST_SINGLE_DIGITS; digits++) {
    const short = Number(Number(value).toPrecision(digits));
    if (Math.fround(short) === Number(value)) return String(short);
  }
  return value;
}

function numberBytes(value: string, number: Stored, size: number, charset: Charset): Buffer | Refusal {
  if (!NUMBER.test(value)) return `${JSON.stringify(value)} is not a number`;
  const isFloating = number.encoding.kind === 'floating';
  const refusal = isFloating ? undefined : misfitOf(value, number, size);
  if (refusal) return refusal;
  const isNegativeZero = number.isSigned && value.startsWith('-') && ZERO.test(value);
  const bytes = (charset.isEbcdic ? writeMainframeNumber : writeNumber)(value, number, size, isNegativeZero);
  const isInfinite = isFloating && !charset.isEbcdic && bytes && !NUMBER.test(readNumber(bytes, number) ?? '');
  return bytes && !isInfinite ? bytes : `${value} is beyond the range of the field`;
}

function misfitOf(value: string, { digits, scale, isSigned, encoding }: Stored, size: number): Refusal | undefined {
  const [units, ownScale] = [unitsOf(value, scale), scaleOf(value)];
  if (ownScale > scale && units * powerOfTen(ownScale - scale) !== unitsOf(value, ownScale))
    return scale < 0 ? `${value} is no multiple of ${powerOfTen(-scale)}` : `${value} has more than ${scale} decimals`;
  if (units < 0n && !isSigned) return `${value} is negative, and the field has no sign`;
  if (encoding.kind === 'wrapping')
    return (isSigned ? BigInt.asIntN : BigInt.asUintN)(8 * size, units) === units
      ? undefined
      : `${value} does not fit in ${8 * size} bits`;
  return (units < 0n ? -units : units) < powerOfTen(digits)
    ? undefined
    : `${value} is too large for ${digits - scale} digits before the point`;
}
