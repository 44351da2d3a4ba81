// A zoned number has the same bytes in every code page, so it is always spelt through page 037.
import { PAGE_037 } from './charsets.js';
import { readHexFloat, writeHexFloat } from './hex-floats.js';
import { readNumber, writeNumber, type Stored } from './numbers.js';

/** The hardware takes A and E for plus, and B for minus, but never writes them. */
const PREFERRED_SIGNS: Readonly<Record<number, number>> = { 0xa: 0xc, 0xb: 0xd, 0xe: 0xc };

/** Nothing if the bytes are no number. */
export function readMainframeNumber(bytes: Buffer, number: Stored): string | undefined {
  const { encoding, digits, scale } = number;
  if (encoding.kind === 'floating') return readHexFloat(bytes);
  if (encoding.kind === 'packed') return readNumber(withPreferredSign(bytes, bytes.length - 1, 0), number);
  if (encoding.kind !== 'zoned') return readNumber(bytes, number);
  if (encoding.sign.endsWith('Separate')) return readNumber(asAscii(bytes), number);
  const isLeading = encoding.sign.startsWith('leading');
  const sign = isLeading ? 'leadingOverpunch' : 'trailingOverpunch';
  const signed = asAscii(withPreferredSign(bytes, isLeading ? 0 : bytes.length - 1, 4));
  return readNumber(signed, { digits, scale, isSigned: true, encoding: { kind: 'zoned', sign } });
}

/** The number is laid out for IBM's compiler, and must fit. Nothing for a floating one that is out of range. */
export function writeMainframeNumber(
  value: string,
  number: Stored,
  size: number,
  isNegativeZero: boolean,
): Buffer | undefined {
  if (number.encoding.kind === 'floating') return writeHexFloat(value, size);
  const bytes = writeNumber(value, number, size, isNegativeZero);
  return number.encoding.kind === 'zoned' ? asEbcdic(bytes) : bytes;
}

export function asAscii(bytes: Buffer): Buffer {
  return Buffer.from(PAGE_037.decode(bytes), 'latin1');
}

export function asEbcdic(bytes: Buffer): Buffer | undefined {
  return PAGE_037.encode(bytes.toString('latin1'));
}

function withPreferredSign(bytes: Buffer, index: number, shift: number): Buffer {
  const byte = bytes.readUInt8(index);
  const preferred = PREFERRED_SIGNS[(byte >> shift) & 0xf];
  if (preferred === undefined) return bytes;
  const copy = Buffer.from(bytes);
  copy[index] = (byte & ~(0xf << shift)) | (preferred << shift);
  return copy;
}
