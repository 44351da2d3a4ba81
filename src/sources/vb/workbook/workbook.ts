import { posix } from 'node:path';
import { DiagnosticError, errorAt, startOfFile, type Position } from '../../../model/diagnostic.js';
import { LONGEST_STEM, safeStem } from '../../../model/file-names.js';
import { LARGEST } from '../../../model/limits.js';
import { readLimited } from '../../source-bytes.js';
import type { SourceFile } from '../../source-file.js';
import type { WorkbookFacts } from '../source-module.js';
import { readBiffWorkbook, refuseBareRecords } from './biff-workbook.js';
import { CompoundFile, isCompoundFile } from './compound-file.js';
import type { Contents } from './contents.js';
import { printDataFile } from './data-file.js';
import { damaged, unreadable, WorkbookFault } from './faults.js';
import { withoutMacroCalls } from './macro-calls.js';
import { valueKindOf } from './number-formats.js';
import type { ModuleText } from './vba-project.js';
import { isZipFile } from './xml-package.js';
import { readXmlWorkbook } from './xml-workbook.js';

/** Reads a workbook of any format, which its content tells. Throws a DiagnosticError when it cannot. */
export function readWorkbook(file: SourceFile): { facts: WorkbookFacts; modules: ModuleText[] } {
  const origin = startOfFile(file.name);
  return reportingAt(origin, () => {
    const { contents, modules } = readAnyFormat(readLimited(file.path, LARGEST.workbook));
    return { facts: { origin, ...factsOf(file, withoutMacroCalls(contents, modules)) }, modules };
  });
}

/** Only its sheets and names. `name` is for the message of a DiagnosticError. */
export function contentsOfWorkbook(name: string, bytes: Buffer): Contents {
  return reportingAt(startOfFile(name), () => readAnyFormat(bytes).contents);
}

function reportingAt<T>(origin: Position, read: () => T): T {
  try {
    return read();
  } catch (thrown) {
    if (thrown instanceof WorkbookFault) throw new DiagnosticError(errorAt(origin, thrown.message));
    throw thrown;
  }
}

function readAnyFormat(bytes: Buffer): { contents: Contents; modules: ModuleText[] } {
  try {
    if (isZipFile(bytes)) return readXmlWorkbook(bytes);
    if (isCompoundFile(bytes)) return readBiffWorkbook(new CompoundFile(bytes));
  } catch (thrown) {
    // Buffer checks each offset that the file supplies.
    if (thrown instanceof RangeError) damaged('it points to data that is not there');
    throw thrown;
  }
  refuseBareRecords(bytes);
  if (/^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 100)))) unreadable('HTML or XML');
  return damaged(bytes.length === 0 ? 'it is empty' : 'it does not start as any file of Excel does');
}

function factsOf(file: SourceFile, contents: Contents): Omit<WorkbookFacts, 'origin'> {
  if (contents.sheets.length === 0) damaged('it has no sheet');
  const cells = contents.sheets.flatMap((it) => it.cells);
  // What a macro writes into an empty cell takes on its format, so those count too.
  const formats = new Set([...cells, ...contents.sheets.flatMap((it) => it.formats)].map((it) => it.format));
  const kinds = [...formats].map(valueKindOf);
  return {
    fileName: posix.basename(file.name),
    codeName: contents.codeName ?? 'ThisWorkbook',
    sheets: contents.sheets.map(({ name, codeName }) => ({ name, codeName })),
    hasFormulas: cells.some((it) => it.formula !== undefined),
    hasDates: kinds.includes('date'),
    hasCurrency: kinds.includes('currency'),
    data: { name: dataNameOf(file), content: printDataFile(contents) },
  };
}

/** Made of the whole path, so that it is another for each workbook, in characters that every build tool takes. */
function dataNameOf({ name }: SourceFile): string {
  const plain = name.replace(/\P{ASCII}/gu, (it) => `u${it.codePointAt(0)?.toString(16)}`).replace(/[^\w.-]+/g, '_');
  return `${safeStem(plain.slice(-LONGEST_STEM).replace(/^[.-]/, '_'))}.tsv`;
}
