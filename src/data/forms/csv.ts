import { Readable, pipeline } from 'node:stream';
import { CsvError, parse } from 'csv-parse';
import { stringify } from 'csv-stringify/sync';
import type { Findings } from '../findings.js';
import { isShown, partsIn, type Field, type RecordLayout } from '../layout/parts.js';
import type { DataOptions } from '../options.js';
import { emptyRow, KEPT_NAME, NUMBER_NAME, slotOf, type Row, type Sink } from '../row.js';
import type { ByteOutput } from './byte-output.js';
import { readCell, type NumberStyle } from './spreadsheet-numbers.js';

/** A column without a heading has nothing. */
type Column = Field | typeof KEPT_NAME | typeof NUMBER_NAME | undefined;

interface Header {
  readonly delimiter: string;
  /** Of its line, from 0. */
  readonly index: number;
  /** Of the fields that it names. */
  readonly count: number;
  /** Spaces follow its delimiters, so those in the rows are no part of the values. */
  readonly isSpaced: boolean;
}

const DELIMITERS = [',', ';', '\t', '|'];
const LONGEST_ROW = 2 ** 26;
/** A row of empty cells is skipped, so a blank record needs something in it. */
const BLANK_RECORD = 'blank=yes';

export async function* csvRows(
  text: Generator<string>,
  layout: RecordLayout,
  decimalMark: DataOptions['decimalMark'],
  findings: Findings,
): AsyncGenerator<Row> {
  const known = columnsByHeading(layout);
  const start = String(text.next().value ?? '');
  const { delimiter, index, isSpaced } = headerIn(start, known) ?? findings.stop(missingHeader(layout));
  const style = { decimalMark, hasSemicolons: delimiter === ';' };
  const titles = start.split(/(?<=\n|\r(?!\n))/, index).join('');
  if (/[\p{L}\p{N}]/u.test(titles.replace(/^"?sep=/i, '')))
    findings.warn('title', `what stands above the header, in line ${index + 1}, is skipped`);
  const parser = parse({
    delimiter,
    info: true,
    ltrim: isSpaced,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    max_record_size: LONGEST_ROW,
  });
  // A failure of either stream reaches the loop below through the parser.
  pipeline(Readable.from(joined(start.slice(titles.length), text)), parser, () => undefined);
  let columns: Column[] | undefined;
  try {
    for await (const { record, info } of parser as AsyncIterable<{ record: string[]; info: { lines: number } }>) {
      findings.place = `line ${index + info.lines}`;
      if (!columns) columns = columnsOf(record, known, findings);
      else if (record.some((it) => it.trim() !== '')) yield rowOf(record, columns, style, findings);
    }
  } catch (thrown) {
    if (thrown instanceof CsvError) findings.stop(`what follows is not CSV: ${thrown.message}`);
    throw thrown;
  }
}

/** The first row tells whether there is a column of slots. */
export function csvSink(
  output: ByteOutput,
  fields: readonly Field[],
  hasComma: boolean,
  findings: Findings,
): Sink<Row> {
  const settings = { delimiter: hasComma ? ';' : ',', quoted_match: /[\r\n]/ };
  let isNumbered: boolean | undefined;
  const put = (number: string, cells: readonly string[], kept: string): void =>
    output.write(stringify([[...(isNumbered ? [number] : []), ...cells, kept]], settings));
  const begin = (hasNumber: boolean): void => {
    if (isNumbered !== undefined) return;
    isNumbered = hasNumber;
    const paths = fields.map((it) => it.path);
    put(NUMBER_NAME, paths, KEPT_NAME);
  };
  return {
    write({ cells, kept, number }) {
      begin(number !== undefined);
      if (number !== undefined && !isNumbered) findings.error(`it has a ${NUMBER_NAME}, so the first needs one too`);
      const values = fields.map((it) => {
        const value = cells.get(it.path) ?? '';
        return hasComma && it.number ? value.replace('.', ',') : value;
      });
      const notes = [...kept].map((it) => it.join('=')).join(' ');
      put(String(number ?? ''), values, notes || (values.some((it) => it.trim() !== '') ? '' : BLANK_RECORD));
    },
    close() {
      begin(false);
      output.close();
    },
  };
}

function* joined(start: string, rest: Iterable<string>): Generator<string> {
  yield start;
  yield* rest;
}

function headingKey(heading: string): string {
  return heading
    .trim()
    .toUpperCase()
    .replace(/(?!^)[_ ]/g, '-');
}

/** A field can also be headed by its own name, if no other has it. */
function columnsByHeading({ parts }: RecordLayout): Map<string, Column> {
  const fields = partsIn(parts).filter(isShown);
  const known = new Map<string, Column>();
  for (const it of fields) known.set(headingKey(it.name), known.has(headingKey(it.name)) ? undefined : it);
  for (const it of fields) known.set(headingKey(it.path), it);
  for (const it of [KEPT_NAME, NUMBER_NAME] as const) known.set(headingKey(it), it);
  return known;
}

/** The line that names the most fields, and what separates them. */
function headerIn(start: string, known: Map<string, Column>): Header | undefined {
  let best: Header | undefined;
  for (const [index, line] of start.split(/\r\n|\r|\n/, 100).entries()) {
    for (const delimiter of DELIMITERS) {
      const count = line.split(delimiter).filter((it) => known.get(headingKey(it.replaceAll('"', '')))).length;
      if (count > (best?.count ?? 0)) best = { delimiter, index, count, isSpaced: line.includes(`${delimiter} `) };
    }
  }
  return best;
}

function missingHeader({ parts }: RecordLayout): string {
  return `no line names the copybook's fields, such as ${partsIn(parts).find(isShown)?.path}`;
}

function columnsOf(headings: readonly string[], known: Map<string, Column>, findings: Findings): Column[] {
  const seen = new Set<Column>();
  return headings.map((heading) => {
    if (heading.trim() === '') return undefined;
    const column = known.get(headingKey(heading)) ?? findings.stop(`the copybook has no single field ${heading}`);
    if (seen.has(column)) findings.stop(`two columns are headed ${heading}`);
    seen.add(column);
    return column;
  });
}

function rowOf(cells: readonly string[], columns: readonly Column[], style: NumberStyle, findings: Findings): Row {
  const row = emptyRow();
  const stray = cells.findIndex((it, index) => it.trim() !== '' && !columns[index]);
  if (stray >= 0) findings.error(`column ${stray + 1} has no heading, but holds ${JSON.stringify(cells[stray])}`);
  if (columns.slice(cells.length).some((it) => typeof it === 'object' && it.kind === 'field'))
    findings.warn('short', 'it has fewer cells than the header, and the rest count as empty');
  for (const [index, column] of columns.entries()) {
    const cell = cells[index] ?? '';
    if (column === NUMBER_NAME) row.number = slotOf(cell.trim(), findings);
    else if (column === KEPT_NAME) {
      for (const [note, name = '', value = ''] of cell.matchAll(/(\S+)=(\S+)/g))
        if (note !== BLANK_RECORD) row.kept.set(name, value);
    } else if (column) {
      const reading = column.number ? readCell(cell, column.number, style) : { value: cell };
      if ('doubt' in reading) findings.error(reading.doubt, column.path);
      else row.cells.set(column.path, reading.value);
    }
  }
  return row;
}
