import { spellUnits, unitsOf } from '../../model/numerals.js';
import type { Field } from '../../sources/layouts.js';

export type Stored = NonNullable<Field['number']>;

const OVERPUNCHED = { positive: '{ABCDEFGHI', negative: '}JKLMNOPQR' };
const SIGNED_DIGITS = { positive: '0123456789', negative: 'pqrstuvwxy' };

/** Nothing if the bytes are no number. */
export function readNumber(bytes: Buffer, number: Stored): string | undefined {
  const { encoding, scale, isSigned } = number;
  if (encoding.kind === 'floating') return String(bytes.length === 4 ? bytes.readFloatLE() : bytes.readDoubleLE());
  if (encoding.kind === 'binary' || encoding.kind === 'wrapping') {
    const whole = BigInt(`0x${inOrder(bytes, number).toString('hex')}`);
    return spellUnits(isSigned ? BigInt.asIntN(bytes.length * 8, whole) : whole, scale);
  }
  const text = encoding.kind === 'packed' ? unpacked(bytes) : unzoned(bytes.toString('latin1'), number, encoding.sign);
  return /^[-+]?\d+$/.test(text) ? spellUnits(BigInt(text), scale) : undefined;
}

/** The number must fit. */
export function writeNumber(value: string, number: Stored, size: number, isNegativeZero = false): Buffer {
  const { encoding, scale, isSigned } = number;
  if (encoding.kind === 'floating')
    return Buffer.from((size === 4 ? Float32Array : Float64Array).of(Number(value)).buffer);
  const units = unitsOf(value, scale);
  const isNegative = units < 0n || isNegativeZero;
  const digits = (count: number): string => String(units).replace('-', '').padStart(count, '0').slice(-count);
  if (encoding.kind === 'packed')
    return Buffer.from(digits(size * 2 - 1) + (isNegative ? 'd' : isSigned ? 'c' : 'f'), 'hex');
  if (encoding.kind !== 'zoned')
    return inOrder(
      Buffer.from(
        BigInt.asUintN(size * 8, units)
          .toString(16)
          .padStart(size * 2, '0'),
        'hex',
      ),
      number,
    );
  if (!isSigned) return Buffer.from(digits(size));
  const isLeading = encoding.sign.startsWith('leading');
  if (encoding.sign.endsWith('Separate')) {
    const sign = isNegative ? '-' : '+';
    return Buffer.from(isLeading ? sign + digits(size - 1) : digits(size - 1) + sign);
  }
  const marks = marksOf(encoding.sign)[isNegative ? 'negative' : 'positive'];
  return Buffer.from(digits(size).replace(isLeading ? /^./ : /.$/, (it) => marks.charAt(Number(it))));
}

function marksOf(sign: string): typeof OVERPUNCHED {
  return sign.endsWith('Overpunch') ? OVERPUNCHED : SIGNED_DIGITS;
}

/** From big-endian to the order in which it is stored, or back. */
export function inOrder(bytes: Buffer, { encoding }: Stored): Buffer {
  return encoding.kind === 'wrapping' && encoding.littleEndian ? Buffer.from(bytes).reverse() : bytes;
}

function unpacked(bytes: Buffer): string {
  const [, digits, sign] = /^(\d+)([cdf])$/.exec(bytes.toString('hex')) ?? [];
  return digits === undefined ? '' : (sign === 'd' ? '-' : '') + digits;
}

function unzoned(text: string, { isSigned }: Stored, sign: string): string {
  if (!isSigned) return /^\d+$/.test(text) ? text : '';
  const isLeading = sign.startsWith('leading');
  const [mark, rest] = isLeading ? [text.charAt(0), text.slice(1)] : [text.slice(-1), text.slice(0, -1)];
  if (sign.endsWith('Separate')) return /[-+]/.test(mark) ? mark + rest : '';
  const { positive, negative } = marksOf(sign);
  const digit = Math.max(positive.indexOf(mark), negative.indexOf(mark), SIGNED_DIGITS.positive.indexOf(mark));
  if (digit < 0 || /\D/.test(rest)) return '';
  return (negative.includes(mark) ? '-' : '') + (isLeading ? digit + rest : rest + digit);
}
