import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';

const TAB_WIDTH = 8;
const END_OF_FILE_MARK = '\x1a';

/**
 * The lines of a source file, one character a byte: columns and the lengths of literals count bytes, as they do for
 * the compiler. UTF-16 is read as the UTF-8 that the compiler would need.
 */
export function readSourceLines(path: string): string[] {
  const text = asUtf8OrBytes(readFileSync(path))
    .toString('latin1')
    .replace(/^\xef\xbb\xbf/, '');
  const content = text.trimEnd().endsWith(END_OF_FILE_MARK) ? text.slice(0, text.lastIndexOf(END_OF_FILE_MARK)) : text;
  return content.split(/\r*\n|\r/).map(expandTabs);
}

function asUtf8OrBytes(bytes: Buffer): Buffer {
  const [first, second] = bytes;
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0 && bytes[3] === 0);
  const isBigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0 && bytes[2] === 0);
  if (!isLittleEndian && !isBigEndian) return bytes;
  return Buffer.from(new TextDecoder(isLittleEndian ? 'utf-16le' : 'utf-16be').decode(bytes));
}

function expandTabs(line: string): string {
  if (!line.includes('\t')) return line;
  return line
    .split('\t')
    .reduce((before, piece) => before.padEnd((Math.floor(before.length / TAB_WIDTH) + 1) * TAB_WIDTH) + piece);
}

/** Source bytes as text for people, in comments and messages. */
export function readable(bytes: string): string {
  const buffer = Buffer.from(bytes, 'latin1');
  return isUtf8(buffer) ? buffer.toString() : bytes;
}
