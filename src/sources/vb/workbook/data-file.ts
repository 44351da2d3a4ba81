import { append } from '../../../model/collections.js';
import { addressOf } from './addresses.js';
import type { Cell, Contents, Sheet } from './contents.js';
import { isoDateOf } from './date-serials.js';
import { GENERAL, valueKindOf } from './number-formats.js';

const DATA_FORMAT = 1;
const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

type Line = readonly string[];

/** The text that `excel::DataFile` reads: a line for each fact, with tabs between its fields. */
export function printDataFile(contents: Contents): string {
  const names = new Map<number | undefined, Line[]>();
  for (const { name, sheet, formula } of contents.names) {
    const line = ['name', name.replace(/^_xlnm\./, ''), `=${formula}`];
    // Excel keeps hidden names for the functions that older versions lack.
    if (!/^_xl(fn|pm)\./.test(name)) append(names, sheet, line);
  }
  const lines: Line[] = [
    ['workbook', String(DATA_FORMAT)],
    ['dates', contents.countsFrom1904 ? '1904' : '1900'],
    ...(names.get(undefined) ?? []),
    ...contents.sheets.flatMap((sheet, index) => [
      [],
      ...sheetLines(sheet, index === contents.activeSheet),
      ...(names.get(index) ?? []),
      ...notableCells(sheet).map((cell) => cellLine(cell, contents.countsFrom1904)),
    ]),
  ];
  return lines.map((fields) => `${fields.map(escaped).join('\t')}\n`).join('');
}

function sheetLines(sheet: Sheet, isActive: boolean): Line[] {
  const { name, codeName, visibility, selection, formats } = sheet;
  const lines: Line[] = [[sheet.isWorksheet ? 'sheet' : 'chart', name]];
  if (codeName) lines.push(['codeName', codeName]);
  if (visibility !== 'visible') lines.push([visibility]);
  if (isActive) lines.push(['active']);
  if (selection && selection.range !== 'A1') lines.push(['selection', selection.range, selection.activeCell]);
  return [...lines, ...formats.map(({ range, format }) => ['format', range, format])];
}

/** An empty cell matters only for its number format, or because UsedRange reaches as far. */
function notableCells({ cells, formats }: Sheet): Cell[] {
  const outermost = (measure: (cell: Cell) => number): Cell =>
    cells.reduce((best, it) => (measure(it) > measure(best) ? it : best));
  if (cells.length === 0) return [];
  const edges = [cells[0], cells.at(-1), outermost((it) => it.column), outermost((it) => -it.column)];
  return cells.filter(
    (it) =>
      it.value !== null ||
      it.formula !== undefined ||
      it.format !== GENERAL ||
      formats.length > 0 ||
      edges.includes(it),
  );
}

function cellLine(cell: Cell, countsFrom1904: boolean): Line {
  const { format, formula, arrayRange } = cell;
  const line = [addressOf(cell), ...kindAndValue(cell, countsFrom1904), format === GENERAL ? '' : format];
  if (formula !== undefined) line.push(`=${formula}`, arrayRange ?? '');
  return line.slice(0, line.findLastIndex((it) => it !== '') + 1);
}

function kindAndValue({ value, format }: Cell, countsFrom1904: boolean): Line {
  if (value === null) return ['empty', ''];
  if (typeof value === 'string') return ['text', value];
  if (typeof value === 'boolean') return ['boolean', value ? 'TRUE' : 'FALSE'];
  if (typeof value === 'object') return ['error', value.error];
  const date = valueKindOf(format) === 'date' ? isoDateOf(value, countsFrom1904) : undefined;
  return date ? ['date', date] : ['number', String(value)];
}

function escaped(field: string): string {
  return field.replace(
    /[\\\p{Cc}\p{Cs}\u2028\u2029]/gu,
    (it) => ESCAPES[it] ?? `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
