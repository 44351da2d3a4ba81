import { isUtf8 } from 'node:buffer';
import { readSourceBytes } from '../../source-bytes.js';

const TAB_WIDTH = 8;
const END_OF_FILE_MARK = '\x1a';

/**
 * The lines of a source file, one character a byte: columns and the lengths of literals count bytes, as they do for
 * the compiler. UTF-16 is read as the UTF-8 that the compiler would need.
 */
export function readSourceLines(path: string): string[] {
  const text = readSourceBytes(path).toString('latin1');
  const content = text.trimEnd().endsWith(END_OF_FILE_MARK) ? text.slice(0, text.lastIndexOf(END_OF_FILE_MARK)) : text;
  return content.split(/\r*\n|\r/).map(expandTabs);
}

function expandTabs(line: string): string {
  if (!line.includes('\t')) return line;
  return line
    .split('\t')
    .reduce((before, piece) => before.padEnd((Math.floor(before.length / TAB_WIDTH) + 1) * TAB_WIDTH) + piece);
}

/** Source bytes as text for people, in comments and messages. */
export function readable(bytes: string): string {
  // The margin can cut the last of several UTF-8 characters in two.
  const whole = bytes.replace(/(?<=[\xc2-\xf4][\x80-\xbf].*)[\xc2-\xf4][\x80-\xbf]{0,2}$/s, '');
  const decodable = [bytes, whole].map((it) => Buffer.from(it, 'latin1')).find((it) => isUtf8(it));
  return decodable?.toString() ?? bytes;
}
