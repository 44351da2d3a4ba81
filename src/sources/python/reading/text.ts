import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { errorAt, startOfFile, type Diagnostic } from '../../../model/diagnostic.js';
import { readSourceBytes } from '../../source-bytes.js';
import type { SourceFile } from '../../source-file.js';

const CODING_LINE = /^(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;

interface PythonText {
  /** Its lines end in line feeds. */
  readonly text: string;
  readonly fault?: Diagnostic;
}

/** In UTF-8, unless one of the first two lines names an encoding. The user's holds for a file that Python would refuse. */
export function readPythonText({ name: file, path, encoding: given }: SourceFile): PythonText {
  const bytes = readSourceBytes(path);
  const declared = CODING_LINE.exec(bytes.toString('latin1', 0, 1000))?.[1]?.replace(/-(unix|dos|mac)$|[-_]sig$/i, '');
  const encoding = declared ?? (isUtf8(bytes) ? undefined : given) ?? 'utf-8';
  const isKnown = iconv.encodingExists(encoding);
  const text = iconv
    .decode(bytes, isKnown ? encoding : 'latin1')
    .replace(/\r\n?/g, '\n')
    .replaceAll('\x1a', '');
  if (!isKnown) return { text, fault: errorAt(startOfFile(file), `the encoding ${encoding} is not known`) };
  if (isUtf8(bytes) || !text.includes('\uFFFD')) return { text };
  const before = text.slice(0, text.indexOf('\uFFFD')).split('\n');
  const position = { file, line: before.length, column: (before.at(-1)?.length ?? 0) + 1 };
  return {
    text,
    fault: errorAt(position, `this is not ${encoding}: name the encoding in a coding line, or with --encoding`),
  };
}
