import iconv from 'iconv-lite';
import { remembered } from '../../model/collections.js';
import { ebcdicCharacters } from '../../sources/ebcdic.js';

/** How a file spells its text. An EBCDIC one also means that its numbers are a mainframe's. */
export interface Charset {
  readonly name: string;
  readonly isEbcdic: boolean;
  readonly space: number;
  decode(bytes: Buffer): string;
  /** Nothing if it lacks a character. */
  encode(text: string): Buffer | undefined;
}

const ASCII = String.fromCharCode(...Array(128).keys());
const known = new Map<string, Charset | undefined>();

/** Nothing for a name that is unknown, or that is neither EBCDIC nor an extension of ASCII. */
export function charsetNamed(given: string): Charset | undefined {
  return remembered(known, given, () => {
    const [name, characters] = [given.toLowerCase().replace(/[^\w-]/g, ''), ebcdicCharacters(given)];
    return characters === undefined ? extendedAscii(name) : ebcdic(name, characters);
  });
}

export const PAGE_037 = ebcdic('ibm037', ebcdicCharacters('ibm037') ?? '');

function ebcdic(name: string, characters: string): Charset {
  const bytesByCode = new Int16Array(2 ** 16).fill(-1);
  for (let byte = 0; byte < characters.length; byte++) bytesByCode[characters.charCodeAt(byte)] = byte;
  return {
    name,
    isEbcdic: true,
    space: 0x40,
    decode(bytes) {
      const units = Buffer.allocUnsafe(bytes.length * 2);
      for (let index = 0; index < bytes.length; index++) {
        const code = characters.charCodeAt(bytes[index] ?? 0);
        units[2 * index] = code & 0xff;
        units[2 * index + 1] = code >> 8;
      }
      return units.toString('utf16le');
    },
    encode(text) {
      const bytes = Buffer.allocUnsafe(text.length);
      for (let index = 0; index < text.length; index++) {
        const byte = bytesByCode[text.charCodeAt(index)] ?? -1;
        if (byte < 0) return undefined;
        bytes[index] = byte;
      }
      return bytes;
    },
  };
}

function extendedAscii(name: string): Charset | undefined {
  if (!iconv.encodingExists(name) || iconv.decode(Buffer.from(ASCII), name) !== ASCII) return undefined;
  const decode = (bytes: Buffer): string => {
    const text = bytes.toString('latin1');
    return /[\x80-\xff]/.test(text) ? iconv.decode(bytes, name, { stripBOM: false }) : text;
  };
  return {
    name,
    isEbcdic: false,
    space: 0x20,
    decode,
    encode(text) {
      if (!/[\x80-\uffff]/.test(text)) return Buffer.from(text, 'latin1');
      const bytes = iconv.encode(text, name);
      return decode(bytes) === text && !text.includes('\uFFFD') ? bytes : undefined;
    },
  };
}
