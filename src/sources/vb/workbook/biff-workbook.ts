import { append } from '../../../model/collections.js';
import { WORKBOOK } from '../../../model/limits.js';
import { readName, type SheetLinks } from './biff-names.js';
import { RECORD, recordsFrom, type BiffRecord } from './biff-records.js';
import { readSheet } from './biff-sheet.js';
import type { CompoundFile } from './compound-file.js';
import type { Contents, Sheet } from './contents.js';
import { Allowance, cellAllowance, encrypted, textAllowance, unreadable, WorkbookFault } from './faults.js';
import { Styles } from './number-formats.js';
import { readModules, type ModuleText } from './vba-project.js';

const BIFF8 = 0x0600;
const MACRO_STORAGE = '_VBA_PROJECT_CUR';
const OWN_BOOK = 0x0401;
const OLD_FORMAT = 'a workbook of Excel 95 or earlier';

/** Reads an .xls or .xla file, by MS-XLS. */
export function readBiffWorkbook(file: CompoundFile): { contents: Contents; modules: ModuleText[] } {
  if (file.has('EncryptedPackage')) encrypted();
  if (!file.has('Workbook')) {
    if (file.has('Book')) unreadable(OLD_FORMAT);
    throw new WorkbookFault('this file is damaged, or another kind of document: there is no workbook in it');
  }
  const contents = readContents(file.stream('Workbook'));
  return { contents, modules: file.has(MACRO_STORAGE, 'VBA') ? readModules(file, MACRO_STORAGE) : [] };
}

/** Before Excel 5, a file was just its records. */
export function refuseBareRecords(bytes: Buffer): void {
  if (/^090[0248]..00/.test(bytes.toString('hex', 0, 4))) unreadable(OLD_FORMAT);
}

function readContents(stream: Buffer): Contents {
  if (stream.readUInt16LE(0) === RECORD.begin && stream.readUInt16LE(4) !== BIFF8) unreadable(OLD_FORMAT);
  const allowance = new Allowance(WORKBOOK.unpackedBytes, 'bytes of records');
  const records = new Map<number, BiffRecord[]>();
  for (const record of recordsFrom(stream, 0, allowance)) {
    if (record.id === RECORD.password) encrypted();
    append(records, record.id, record);
  }
  const all = (id: number): BiffRecord[] => records.get(id) ?? [];
  const styles = new Styles();
  for (const it of all(RECORD.format)) styles.defineFormat(it.word(), it.text(it.word()));
  for (const it of all(RECORD.style)) styles.addStyle(it.skip(2).word());
  const strings = all(RECORD.strings).flatMap(readStrings);
  const shared = { strings, styles, cells: cellAllowance(), characters: textAllowance() };
  const sheets = all(RECORD.sheet).map((it): Sheet => {
    const [start, state, type] = [it.long(), it.byte(), it.byte()];
    const name = it.text(it.byte());
    const visibility = (['visible', 'hidden'] as const)[state & 3] ?? 'veryHidden';
    const body = readSheet(recordsFrom(stream, start, allowance), shared);
    // The cells of a chart are only a copy of what it shows.
    return { name, visibility, isWorksheet: type === 0, ...body, cells: type === 0 ? body.cells : [] };
  });
  const isOwnBook = all(RECORD.supportingBook).map((it) => it.skip(2).word() === OWN_BOOK);
  const links = all(RECORD.externSheet).flatMap((it) => readLinks(it, isOwnBook, sheets));
  return {
    codeName: all(RECORD.codeName).map((it) => it.text(it.word()))[0],
    countsFrom1904: all(RECORD.date1904)[0]?.word() === 1,
    activeSheet: all(RECORD.window)[0]?.skip(10).word() ?? 0,
    sheets,
    names: all(RECORD.definedName).flatMap((it) => readName(it, links) ?? []),
  };
}

function readStrings(record: BiffRecord): string[] {
  const strings: string[] = [];
  const count = record.skip(4).long();
  while (strings.length < count && record.remaining > 0) strings.push(record.text(record.word()));
  return strings;
}

function readLinks(record: BiffRecord, isOwnBook: readonly boolean[], sheets: readonly Sheet[]): SheetLinks {
  return Array.from({ length: record.word() }, () => {
    const [book, first, last] = [record.word(), record.word(), record.word()];
    return isOwnBook[book] && first === last ? sheets[first]?.name : undefined;
  });
}
