import { existsSync } from 'node:fs';
import { readable, readSourceLines } from '../sources/cobol/preprocessor/decoding.js';
import { isModelFile, readModelLines } from './model-files.js';

const LONGEST_SHOWN = 400;

/** Gives lines to show under diagnostics, with the columns that the file's reader counts. Each file is read once. */
export function sourceLineReader(): (path: string, line: number) => string | undefined {
  const files = new Map<string, string[]>();
  return (path, line) => {
    const lines = files.get(path) ?? linesOf(path);
    files.set(path, lines);
    return lines[line - 1]
      ?.slice(0, LONGEST_SHOWN)
      .replace(/\p{Cc}/gu, ' ')
      .trimEnd();
  };
}

function linesOf(path: string): string[] {
  if (!existsSync(path)) return [];
  return isModelFile({ name: path, path }) ? readModelLines(path) : readSourceLines(path).map(readable);
}
