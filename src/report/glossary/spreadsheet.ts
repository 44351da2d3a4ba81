import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import iconv from 'iconv-lite';
import { DiagnosticError, errorAt, type Diagnostic } from '../../model/diagnostic.js';
import { writeAtomically } from '../../workspace/atomic-writes.js';
import { Glossary, keyOfRow } from './glossary.js';

export const GLOSSARY_FILE = 'glossary.csv';
const COLUMNS = ['Name', 'Term', 'Suggested', 'Kind', 'Note', 'Where'] as const;
export type Row = Readonly<Record<(typeof COLUMNS)[number], string>>;

const DELIMITERS = [',', ';', '\t', '|'];
/** Programs from DOS end a file with it. */
const END_OF_FILE = '\x1a';
const MARKS = { 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff] };

/** The glossary as a spreadsheet has saved it. amdre only ever adds rows at its end, in the form that it has. */
export class GlossaryFile {
  readonly rows: readonly Row[];
  readonly glossary: Glossary;
  readonly warnings: Diagnostic[] = [];
  private readonly path: string;
  private readonly bytes: Buffer;
  private readonly encoding: string;
  private readonly delimiter: string;
  private readonly headings: readonly string[];
  private readonly text: string;

  /** `codePage` is that of a file that is not Unicode. */
  constructor(workspace: string, codePage = 'windows-1252') {
    this.path = join(workspace, GLOSSARY_FILE);
    const found = existsSync(this.path) ? readFileSync(this.path) : undefined;
    // Without the mark, Excel would not take the file for UTF-8.
    this.bytes = found?.toString('latin1').trim() ? found : Buffer.from(`\uFEFF${COLUMNS.join(',')}\r\n`);
    const marked = Object.entries(MARKS).find(([, mark]) => mark.every((it, index) => this.bytes[index] === it))?.[0];
    this.encoding = marked ?? (isUtf8(this.bytes) ? 'utf-8' : codePage);
    this.text = iconv.decode(this.bytes, this.encoding);
    const table = this.text.replace(/^\s*"?sep=."?[^\r\n]*/i, '').replaceAll(END_OF_FILE, '');
    const heading = /[^\r\n]*\bname\b[^\r\n]*/i.exec(table)?.[0] ?? '';
    this.delimiter = DELIMITERS.reduce((most, it) =>
      heading.split(it).length > heading.split(most).length ? it : most,
    );
    const all = this.parse(table);
    // A title may stand above the headings.
    const start = all.findIndex((record) => record.some((it) => /^\s*term\s*$/i.test(it)));
    const [headings = [], ...records] = all.slice(Math.max(start, 0));
    this.headings = headings.map((it) => it.trim().toLowerCase());
    const absent = ['Name', 'Term'].find((it) => !this.headings.includes(it.toLowerCase()));
    if (absent) this.refuse(`has no column "${absent}"`);
    const cell = (record: readonly string[], column: string): string =>
      (record[this.headings.indexOf(column.toLowerCase())] ?? '')
        .replace(/^'(?=[-=+@])/, '')
        .replace(/\s+/g, ' ')
        .trim();
    this.rows = records
      .map((record) => Object.fromEntries(COLUMNS.map((it) => [it, cell(record, it)])) as Row)
      .filter((it) => it.Name !== '');
    this.glossary = new Glossary(this.termsOf(this.rows));
  }

  /** Gives those that it lacked. */
  add(wanted: readonly Row[]): Row[] {
    const known = new Set(this.rows.map((it) => keyOfRow(it.Name)));
    const rows = wanted.filter((it) => !known.has(keyOfRow(it.Name)) && known.add(keyOfRow(it.Name)));
    if (rows.length === 0) return rows;
    const end = /\r\n|\r|\n/.exec(this.text)?.[0] ?? '\r\n';
    const records = rows.map((row) =>
      this.headings.map((heading) => row[COLUMNS.find((it) => it.toLowerCase() === heading) as keyof Row] ?? ''),
    );
    const text = stringify(records, {
      delimiter: this.delimiter,
      record_delimiter: end,
      escape_formulas: true,
      quoted_match: /[,;\t\r\n]/,
    });
    // A file of plain ASCII may be read back in any code page.
    const isPlain = this.bytes.every((it) => it < 0x80);
    const added = iconv.encode((/[\r\n]$/.test(this.text) ? '' : end) + text, isPlain ? 'ascii' : this.encoding);
    try {
      writeAtomically(this.path, Buffer.concat([this.bytes, added]));
    } catch (thrown) {
      this.warnings.push({
        severity: 'warning',
        code: 'ignored',
        message: `${this.path} cannot take its new names, as when Excel has it open (${(thrown as Error).message})`,
      });
    }
    return rows;
  }

  private parse(table: string): string[][] {
    const options = {
      delimiter: this.delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      skip_records_with_empty_values: true,
      skip_empty_lines: true,
    };
    try {
      return parse(table, options);
    } catch (thrown) {
      return this.refuse(`cannot be read as CSV: ${(thrown as Error).message}`);
    }
  }

  private termsOf(rows: readonly Row[]): Map<string, string> {
    const terms = new Map<string, string>();
    for (const { Name: name, Term: term } of rows.filter((it) => it.Term !== '')) {
      const known = terms.get(keyOfRow(name)) ?? term;
      if (known !== term)
        this.warnings.push({
          severity: 'warning',
          code: 'ignored',
          message: `${this.path} gives ${name} two terms, "${known}" and "${term}"; the first counts`,
        });
      terms.set(keyOfRow(name), known);
    }
    return terms;
  }

  private refuse(reason: string): never {
    throw new DiagnosticError(errorAt(undefined, `${this.path} ${reason}`));
  }
}
