import { extname } from 'node:path';
import { startOf } from '../../source-bytes.js';
import type { SourceFile } from '../../source-file.js';

const WORKBOOK = /\.(xlsm|xlsb|xlam|xls|xla|xlsx)$/i;
const HEADER = /^\s*(VERSION \d\.\d+( CLASS)?\s+(Begin|Object)\b|Attribute VB_Name\s*=)/i;
/** The start of a class in LaTeX, Apex or COBOL. */
const OTHER_CLASS =
  /^\s*(%|\\[a-z]|\/[/*]|(\w+ ){0,4}class \w+[\w\s,.]*\{)|^[\s\d]*(IDENTIFICATION DIVISION|CLASS-ID)\./i;
/** A table's definition, or that of a view. */
const MYSQL = ['\xfe\x01', 'TYPE=VIEW'];

export function isVbFile(file: SourceFile): boolean {
  if (/(^|\/)(~\$|\._)[^/]*$/.test(file.name)) return false;
  const extension = extname(file.name).toLowerCase();
  if (extension === '.cls') return !OTHER_CLASS.test(startOf(file));
  if (extension === '.frm') return !MYSQL.some((it) => startOf(file).startsWith(it));
  // Beside COBOL, a `.ctl` holds the control cards of a sort or a loader.
  if (['', '.txt', '.ctl'].includes(extension)) return HEADER.test(startOf(file));
  return ['.bas', '.vba'].includes(extension) || isProjectFile(file) || isWorkbookFile(file);
}

export function isWorkbookFile({ name }: Pick<SourceFile, 'name'>): boolean {
  return WORKBOOK.test(name);
}

export function isProjectFile({ name }: SourceFile): boolean {
  return /\.vbp$/i.test(name);
}
