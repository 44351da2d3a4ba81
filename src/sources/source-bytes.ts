import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import iconv from 'iconv-lite';
import { DiagnosticError, errorAt } from '../model/diagnostic.js';
import { LARGEST, spellSize } from '../model/limits.js';
import type { SourceFile } from './source-file.js';

const START_LENGTH = 512;

/** Why a file is not read, if there is a reason. A device or a pipe may never end. */
export function refusalOf(path: string, largest = LARGEST.source): string | undefined {
  const stats = statSync(path);
  if (!stats.isFile()) return `${path} is not an ordinary file`;
  return stats.size > largest ? `${path} is too large: it has more than ${spellSize(largest)}` : undefined;
}

export function requireReadable(path: string, largest = LARGEST.source): void {
  const refusal = refusalOf(path, largest);
  if (refusal !== undefined) throw new DiagnosticError(errorAt(undefined, refusal));
}

export function readLimited(path: string, largest: number): Buffer {
  requireReadable(path, largest);
  return readFileSync(path);
}

/** One character a byte, without a byte-order mark and the zeros of UTF-16. Empty if the file cannot be read. */
export function startOf({ path }: SourceFile): string {
  const start = Buffer.alloc(START_LENGTH);
  let descriptor: number | undefined;
  try {
    if (statSync(path).isFile()) readSync((descriptor = openSync(path, 'r')), start);
  } catch {
    return '';
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  return start
    .toString('latin1')
    .replaceAll('\0', '')
    .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, '');
}

/** The bytes of a text file without a byte-order mark. UTF-16 and UTF-32 are turned into UTF-8, and all else stays as it is. */
export function readSourceBytes(path: string, largest = LARGEST.source): Buffer {
  const bytes = asUtf8OrBytes(readLimited(path, largest));
  return bytes.toString('latin1', 0, 3) === '\xef\xbb\xbf' ? bytes.subarray(3) : bytes;
}

/** Some transfers put several carriage returns before a line feed. */
export function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/(?<!\r)\r+\n|\r/g, '\n') : text;
}

function asUtf8OrBytes(bytes: Buffer): Buffer {
  const [first, second] = bytes;
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') return Buffer.from(iconv.decode(bytes, 'utf-32'));
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0 && bytes[3] === 0);
  const isBigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0 && bytes[2] === 0);
  if (!isLittleEndian && !isBigEndian) return bytes;
  return Buffer.from(new TextDecoder(isLittleEndian ? 'utf-16le' : 'utf-16be').decode(bytes));
}
