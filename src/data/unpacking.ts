// From the bytes of a record to its values.
import type { Findings } from './findings.js';
import { chosenBy, countIn, testedValues } from './layout/choosing.js';
import { gapAt, type Field, type Part } from './layout/parts.js';
import type { Framed, Medium } from './medium.js';
import { emptyRow, FRAME, REST, SURPLUS, type Row } from './row.js';
import { spells, valueOf } from './values/field-values.js';
import { hexOf, spellKept } from './values/kept-bytes.js';

export class Unpacker {
  private record: Buffer = Buffer.alloc(0);
  private row = emptyRow();
  /** Of the fields that the record at hand has. */
  private size = 0;

  constructor(
    private readonly medium: Medium,
    private readonly keepsInvalid: boolean,
    private readonly findings: Findings,
  ) {}

  unpack({ bytes, frame, number }: Framed): Row {
    const { layout, isFixed } = this.medium;
    [this.record, this.row, this.size] = [bytes, { ...emptyRow(), number }, layout.size];
    if (bytes.length > layout.size)
      this.findings.error(`it has ${bytes.length} bytes, and the copybook describes only ${layout.size}`);
    else this.read(layout.parts);
    const { kept } = this.row;
    const surplus = bytes.length - this.size;
    if (surplus > 0) this.readField(gapAt(REST, this.size, surplus));
    if (isFixed ? kept.has(REST) : surplus !== 0) kept.set(SURPLUS, String(surplus));
    if (frame) kept.set(FRAME, frame);
    return this.row;
  }

  private read(parts: readonly Part[]): void {
    const { charset } = this.medium;
    for (const part of parts) {
      if (part.kind === 'group') this.read(part.parts);
      else if (part.kind === 'table') {
        const count = countIn(this.record, part, charset, this.findings) ?? 0;
        this.size -= (part.elements.length - count) * part.elementSize;
        this.read(part.elements.slice(0, count));
      } else if (part.kind === 'choice') {
        const chosen = chosenBy(this.record, part, charset);
        const advice = 'add a --when, or name a description with --otherwise';
        if (!chosen)
          this.findings.error(`${testedValues(this.record, part, charset)}, for which no rule holds: ${advice}`);
        this.size = chosen?.recordSize ?? this.size;
        this.read(chosen?.parts ?? []);
      } else this.readField(part);
    }
  }

  private readField(field: Field): void {
    const { charset } = this.medium;
    const { path, offset, size, number, kind } = field;
    let bytes = this.record.subarray(offset, offset + size);
    if (bytes.length < size) {
      if (number && bytes.length > 0) return this.findings.error('the record ends inside this number', path);
      if (number) return void this.row.cells.set(path, null);
      bytes = Buffer.concat([bytes, Buffer.alloc(size - bytes.length, charset.space)]);
    }
    const value = kind === 'gap' ? '' : valueOf(bytes, field, charset);
    if (kind !== 'gap') this.row.cells.set(path, value);
    if (value === null) this.noteInvalid(bytes, field);
    else if (spells(bytes, value, field, charset)) return;
    this.row.kept.set(path, spellKept(bytes, charset));
  }

  private noteInvalid(bytes: Buffer, { path, offset, number }: Field): void {
    const { charset } = this.medium;
    const place = `X'${hexOf(bytes)}' at byte ${offset + 1}`;
    if ([charset.space, 0x00, 0xff].some((filling) => bytes.every((it) => it === filling)))
      return this.findings.warn('unset', `${place} is spaces, low-values or high-values, so it has no value`, path);
    const isOverpunched = !charset.isEbcdic && number?.isSigned && /^[{}A-R]\d*$|^\d*[{}A-R]$/.test(bytes.toString());
    const message = `${place} has an invalid digit or sign`;
    if (this.keepsInvalid) this.findings.warn(`invalid ${path}`, `${message}, and is kept as it is`, path);
    else if (isOverpunched)
      this.findings.error(`${message}: for a mainframe's signs in ASCII, add --dialect ibm`, path);
    else this.findings.error(`${message}: mend it, or carry it over with --keep-invalid`, path);
  }
}
