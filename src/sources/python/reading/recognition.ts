import { extname } from 'node:path';
import { startOf } from '../../source-bytes.js';
import type { SourceFile } from '../../source-file.js';

export const PYTHON_VERSIONS = [2, 3] as const;
export type PythonVersion = (typeof PYTHON_VERSIONS)[number];

/** A script without an extension tells by its first line. */
export function isPythonFile(file: SourceFile): boolean {
  const extension = extname(file.path);
  return extension === '' ? /^#!.*\bpython/.test(startOf(file)) : /^\.pyw?$/i.test(extension);
}
