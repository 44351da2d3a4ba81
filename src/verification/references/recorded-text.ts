import { isUtf8 } from 'node:buffer';
import { LARGEST } from '../../model/limits.js';
import { decoded } from '../../sources/encodings.js';
import { readSourceBytes } from '../../sources/source-bytes.js';

/** Without what a transfer or an editor has added. */
export function readText(path: string): Buffer {
  const text = readSourceBytes(path, LARGEST.text).toString('latin1');
  const ended = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return Buffer.from(ended.replace(ended.includes('\n') ? /\r+\n/g : /\r/g, '\n'), 'latin1');
}

/** What is not UTF-8 is taken to come from Windows. */
export function asUtf8(text: Buffer): Buffer {
  return isUtf8(text) ? text : Buffer.from(decoded(text.toString('latin1'), 'windows-1252'));
}
