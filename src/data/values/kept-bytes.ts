// Bytes that a value does not give again, spelt as `ibm037:C1C200*`. The star repeats the last byte.
import type { Field } from '../layout/parts.js';
import { charsetNamed, type Charset } from './charsets.js';
import { bytesOf, decoded } from './field-values.js';
import { asAscii, asEbcdic } from './mainframe-numbers.js';

const SPELLING = /^([\w-]+):((?:[0-9a-f]{2})+)(\*?)$/i;

export function hexOf(bytes: Buffer): string {
  return bytes.toString('hex').toUpperCase();
}

export function spellKept(bytes: Buffer, charset: Charset): string {
  let end = bytes.length;
  while (end > 1 && bytes[end - 2] === bytes[end - 1]) end--;
  return `${charset.name}:${hexOf(bytes.subarray(0, end))}${end < bytes.length ? '*' : ''}`;
}

/** Their counterpart in a file of this charset. Nothing if there is none. */
export function keptBytes(spelt: string, field: Field, charset: Charset): Buffer | undefined {
  const [, name = '', hex = '', star] = SPELLING.exec(spelt) ?? [];
  const [origin, start] = [charsetNamed(name), Buffer.from(hex, 'hex')];
  if (!origin || start.length > field.size || (!star && start.length < field.size)) return undefined;
  const bytes = Buffer.alloc(field.size, start.at(-1));
  start.copy(bytes);
  if (origin.name === charset.name) return bytes;
  if (field.number) return origin.isEbcdic === charset.isEbcdic ? bytes : crossed(bytes, field, origin, charset);
  const text = bytesOf(decoded(bytes, field, origin), field, charset);
  return typeof text === 'string' ? undefined : text;
}

function crossed(bytes: Buffer, { number }: Field, origin: Charset, charset: Charset): Buffer | undefined {
  if (number?.encoding.kind === 'zoned') return charset.isEbcdic ? asEbcdic(bytes) : asAscii(bytes);
  if (number?.encoding.kind !== 'packed') return bytes;
  // A blank number stays blank. Swapping both ways keeps the way back open.
  if (bytes.every((it) => it === origin.space)) return bytes.fill(charset.space);
  return bytes.every((it) => it === charset.space) ? bytes.fill(origin.space) : bytes;
}
