import type { Diagnostic } from '../../../model/diagnostic.js';
import { decoded, readEncodedText } from '../../encodings.js';
import { withLineFeeds } from '../../source-bytes.js';
import type { SourceFile } from '../../source-file.js';

interface ModuleText {
  readonly lines: readonly string[];
  /** A warning, where the encoding is a guess that looks wrong. */
  readonly doubt?: Diagnostic;
}

export function readText(file: SourceFile): ModuleText {
  const { bytes, encoding, doubt } = readEncodedText(file);
  const lines = splitLines(decoded(bytes, encoding));
  // A browser's no-break spaces are no sign of another code page.
  const rawLines = doubt ? splitLines(bytes).map((it) => it.replace(/(?<![\x80-\xff])\xa0+/g, blank)) : [];
  const row = rawLines.findIndex((it) => doubt?.sign.test(it));
  if (!doubt || row < 0) return { lines };
  const column = decoded(rawLines[row]?.split(doubt.sign)[0] ?? '', encoding).length + 1;
  const position = { file: file.name, line: row + 1, column };
  return { lines, doubt: { severity: 'warning', code: 'source', message: doubt.message, position } };
}

function blank(text: string): string {
  return ' '.repeat(text.length);
}

/** DOS ends a file with Ctrl-Z, and some transfers fill up the last block. */
export function splitLines(text: string): string[] {
  let end = text.length;
  while (end > 0 && '\x1a\0\r\n '.includes(text.charAt(end - 1))) end--;
  return withLineFeeds(text.slice(0, end)).split('\n');
}
