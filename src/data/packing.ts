// From the values of a record to its bytes.
import type { Findings } from './findings.js';
import { chosenBy, countIn, testedValues } from './layout/choosing.js';
import { gapAt, isField, isShown, partsIn } from './layout/parts.js';
import type { Alternative, Choice, Field, Part, Table } from './layout/parts.js';
import type { Framed, Medium } from './medium.js';
import { emptyRow, FRAME, REST, SURPLUS, type Row } from './row.js';
import { bytesOf, isSameValue, valueOf } from './values/field-values.js';
import { keptBytes } from './values/kept-bytes.js';

export class Packer {
  private record: Buffer = Buffer.alloc(0);
  private row = emptyRow();
  /** Of the fields that the record at hand has. */
  private size = 0;
  /** Numbers without a value, which only a record that ends before them can have. */
  private unset: Field[] = [];
  private written: Field[] = [];
  private choices: [Choice, Alternative][] = [];
  /** Those that have rules and no values. They wait for the fields that the rules look at. */
  private blankChoices: Choice[] = [];
  private readonly paths: ReadonlySet<string>;

  constructor(
    private readonly medium: Medium,
    private readonly findings: Findings,
  ) {
    const fields = partsIn(medium.layout.parts).filter(isField);
    this.paths = new Set([SURPLUS, REST, FRAME, ...fields.map((it) => it.path)]);
  }

  pack(row: Row): Framed {
    const { layout, charset } = this.medium;
    [this.record, this.row, this.size] = [Buffer.alloc(layout.size, charset.space), row, layout.size];
    [this.unset, this.written, this.choices, this.blankChoices] = [[], [], [], []];
    this.write(layout.parts);
    for (const it of this.blankChoices) this.writeAlternative(chosenBy(this.record, it, charset) ?? this.blankOf(it));
    const size = this.finalSize();
    for (const { offset, path } of this.unset) if (offset < size) this.findings.error('it needs a number', path);
    for (const [choice, written] of this.choices) this.checkRules(choice, written);
    for (const path of row.kept.keys()) if (!this.paths.has(path)) this.noteLoss(path);
    const bytes = this.medium.isFixed ? this.record : this.record.subarray(0, size);
    return { bytes, frame: row.kept.get(FRAME), number: row.number };
  }

  /** The row that was packed last, with only the fields that its record has, and each value spelt as usual. */
  tidiedRow(): Row {
    const cells: Row['cells'] = new Map(this.unset.map((it) => [it.path, null]));
    for (const it of this.written.filter(isShown))
      cells.set(it.path, valueOf(this.record.subarray(it.offset, it.offset + it.size), it, this.medium.charset));
    return { ...this.row, cells };
  }

  private write(parts: readonly Part[]): void {
    for (const part of parts) {
      if (part.kind === 'group') this.write(part.parts);
      else if (part.kind === 'table') this.writeTable(part);
      else if (part.kind === 'choice') this.writeChoice(part);
      else this.writeField(part);
    }
  }

  private writeTable(table: Table): void {
    const { elements, elementSize, counter, fields } = table;
    const count = countIn(this.record, table, this.medium.charset, this.findings);
    if (count === undefined) return;
    this.size -= (elements.length - count) * elementSize;
    this.write(elements.slice(0, count));
    const stray = fields.slice((count * fields.length) / elements.length).find((it) => this.row.cells.get(it.path));
    if (stray) this.findings.error(`it has a value, but ${counter?.name} is only ${count}`, stray.path);
  }

  /** The values tell which description is meant, so the way back needs no rule. */
  private writeChoice(choice: Choice): void {
    const { cells, kept } = this.row;
    const [filled, other] = having(choice, (path) => cells.get(path) || kept.has(path));
    if (filled && other)
      return this.findings.error(`${filled.name} and ${other.name} share their bytes, so only one can have values`);
    if (choice.rules.length === 0) return this.writeAlternative(filled ?? this.blankOf(choice));
    if (!filled) return void this.blankChoices.push(choice);
    this.choices.push([choice, filled]);
    this.writeAlternative(filled);
  }

  /** Where all columns are empty, any description that is only text gives the same spaces. */
  private blankOf(choice: Choice): Alternative {
    const named = having(choice, (path) => this.row.cells.has(path));
    return named.find((it) => !it.fields.some((field) => field.number)) ?? named[0] ?? choice.alternatives[0];
  }

  private writeAlternative({ recordSize, parts }: Alternative): void {
    this.size = recordSize ?? this.size;
    this.write(parts);
  }

  private checkRules(choice: Choice, written: Alternative): void {
    const { charset } = this.medium;
    if (chosenBy(this.record, choice, charset) === written) return;
    const values = testedValues(this.record, choice, charset);
    this.findings.error(`it has values for ${written.name}, which the rules do not choose${values && `: ${values}`}`);
  }

  private writeField(field: Field): void {
    const { charset } = this.medium;
    const { path, number, kind } = field;
    const [given, spelt] = [this.row.cells.get(path), this.row.kept.get(path)];
    if (given === undefined && kind === 'field') return this.findings.error('it is missing', path);
    const value = given ?? '';
    const usual = number && value === '' ? undefined : bytesOf(value, field, charset);
    const kept = spelt === undefined ? undefined : keptBytes(spelt, field, charset);
    // A value that was edited wins over the bytes that were kept for the old one.
    const isCurrent = kept && (kind === 'gap' || isSameValue(valueOf(kept, field, charset), value, field));
    const bytes = isCurrent ? kept : usual;
    if (typeof bytes === 'string') return this.findings.error(bytes, path);
    if (spelt !== undefined && (!isCurrent || (Buffer.isBuffer(usual) && usual.equals(kept)))) this.noteLoss(path);
    if (!bytes) return void (kind === 'filler' || this.unset.push(field));
    if (number?.encoding.kind === 'floating' && !isSameValue(valueOf(bytes, field, charset), value, field))
      this.findings.warn('rounded', `${value} is rounded to ${valueOf(bytes, field, charset)}`, path);
    bytes.copy(this.record, field.offset);
    this.written.push(field);
  }

  /** A record that was longer or shorter than its fields is so again, unless that would cut off a value. */
  private finalSize(): number {
    const { layout, charset, isFixed } = this.medium;
    const surplus = Number(this.row.kept.get(SURPLUS) ?? 0);
    const wanted = this.size + surplus;
    const isPossible =
      Number.isInteger(wanted) &&
      wanted >= 0 &&
      wanted <= layout.size &&
      this.record.subarray(wanted).every((it) => it === charset.space);
    if (isPossible && surplus > 0) this.writeField(gapAt(REST, this.size, surplus));
    if (surplus !== 0 && (!isPossible || (isFixed && wanted !== layout.size)))
      this.findings.warn('size', 'its length is not that of its fields, which the output does not keep');
    return isPossible ? wanted : this.size;
  }

  private noteLoss(path: string): void {
    const message = `the bytes ${this.row.kept.get(path)} have no counterpart here, so only the value is written`;
    this.findings.warn('lost', message, path);
  }
}

function having({ alternatives }: Choice, test: (path: string) => unknown): Alternative[] {
  return alternatives.filter(({ fields }) => fields.some((it) => test(it.path)));
}
