import { extname } from 'node:path';
import { refusalOf } from '../../source-bytes.js';
import type { SourceFile } from '../../source-file.js';
import { readSourceText } from './decoding.js';

/** A `fragment` is COBOL without a PROGRAM-ID. */
export type Content = 'program' | 'fragment' | 'unknown' | 'blank' | 'foreign';

/** Files that can quote a program, or share a name with a copybook. */
const FOREIGN_EXTENSION =
  /^\.(jcl|prc|bms|asm|mac|ddl|dbd|psb|csd|md|rst|html?|xml|json|ya?ml|pdf|docx?|png|jpe?g|zip|jar|class|java|cs|[jt]s|py|sh|c|h|o|so|dll|exe|lst|log|diff|patch)$/i;
/** The start of a JCL statement, a script, a screen's or database's definition in macros, or a table's in SQL. */
const FOREIGN_LINE =
  /^(\/\/\S*\s+(JOB|EXEC|DD|PROC)\s|#!|\w*\s+(DFHMSD|DBDGEN|PSBGEN)(\s|$)|\w*\s+CSECT\b|CREATE\s+TABLE\s)/;
const PROGRAM_ID = /^(?!.{6}[*/])(?:(?!\*>)[^"'])*(?<![\w-])(PROGRAM|FUNCTION|CLASS)-ID(?![\w-])/i;
const COBOL_LINE =
  /(^|\s)(\d\d?\s+[A-Z:(][\w:()-]*(\.|\s+[A-Z])|(MOVE|PERFORM|DISPLAY|IF|CALL|COPY|SELECT|FD|EXEC)\s)/i;

export function hasProgramId(lines: readonly string[]): boolean {
  return lines.some((line) => /-ID/i.test(line) && PROGRAM_ID.test(line.replace(/^\d{6}[ D]/i, '       ')));
}

/** Mainframe members of every kind share names, and come without extensions. */
export function contentOf(file: SourceFile): Content {
  // Data files of any size lie among the sources.
  if (FOREIGN_EXTENSION.test(extname(file.name)) || refusalOf(file.path) !== undefined) return 'foreign';
  const lines = readSourceText(file).lines.filter((line) => line.trim() !== '');
  if (lines.length === 0) return 'blank';
  if (lines.some((line) => FOREIGN_LINE.test(line))) return 'foreign';
  if (hasProgramId(lines)) return 'program';
  return lines.some((line) => COBOL_LINE.test(line)) ? 'fragment' : 'unknown';
}
