import { remembered } from '../../model/collections.js';
import type { Field } from '../../sources/layouts.js';
import type { Random } from '../../testing/values/random.js';
import { numberOf, textOf, withText, type Row } from '../records/fields.js';
import type { Compared } from '../running/tracer.js';
import { isNumeric, valuesAround, withValue, type FieldValues } from './field-values.js';
import type { Table } from './tables.js';

const MOST_ROWS = 60;

/** A field of one record. */
interface Slot {
  readonly rows: Row[];
  readonly index: number;
  readonly field: Field;
}

/** Small changes to the inputs of a test, each of which keeps the records true to their layouts. */
export class Variation {
  readonly tables: (Table & { rows?: Row[] })[];

  constructor(
    tables: readonly Table[],
    private readonly random: Random,
    private readonly values: FieldValues,
  ) {
    this.tables = tables.map((it) => ({ ...it, rows: it.rows?.slice(0, MOST_ROWS) }));
  }

  /** Gives a record to each file that is missing, and a line to each of the first questions that had no answer. */
  supply(promptCount: number): void {
    for (const table of this.tables) {
      const wanted =
        table.path === undefined
          ? Math.min(promptCount, (table.rows?.length ?? 0) + 8, MOST_ROWS)
          : Number(!table.rows);
      const rows = (table.rows ??= []);
      while (rows.length < wanted) rows.push(this.newRow(table, rows.length));
    }
  }

  changeAnyhow(): void {
    const { random } = this;
    const table = random.pick(this.tables);
    const rows = (table.rows ??= []);
    const place = random.below(rows.length + 1);
    random.pick([
      () => this.redraw(),
      () => this.redraw(),
      () => this.redraw(),
      () => this.multiply(1),
      () => this.multiply(1 + random.below(12)),
      () => rows.splice(place, 0, this.newRow(table, place)),
      () => rows.splice(place, 0, ...rows.slice(place - 1, place)),
      () => rows.splice(place, random.chance(0.2) ? rows.length : 1),
      () => (random.chance(0.5) ? this.sort() : this.cutShort(table, place)),
      () => (random.chance(0.2) ? (table.rows = undefined) : this.redraw()),
    ])();
  }

  /** Puts one side of a comparison, or a neighbour of it, where the inputs hold the other. */
  aimAt({ left, right, isNumeric: isNumber }: Compared): void {
    const sides: [string, string][] = [
      [left, right],
      [right, left],
    ];
    if (this.random.chance(0.3)) sides.reverse();
    if (sides.some(([from, to]) => (isNumber ? this.replaceNumber(from, to) : this.replaceText(from, to)))) return;
    // A computed value often follows some field one to one.
    const slots = isNumber ? this.slots().filter((it) => isNumeric(it.field)) : [];
    if (slots.length === 0) return;
    const slot = this.random.pick(slots);
    const shift = (Number(right) - Number(left)) * (this.random.chance(0.7) ? 1 : -1);
    this.setNear(slot, String(Number((Number(valueIn(slot)) + shift).toPrecision(15))));
  }

  private replaceNumber(from: string, to: string): boolean {
    const slots = this.slots().filter((it) => isNumeric(it.field) && Number(valueIn(it) || NaN) === Number(from));
    return slots.length > 0 && this.setNear(this.random.pick(slots), to);
  }

  /** The text may be part of a field, or a key that spans several. */
  private replaceText(from: string, to: string): boolean {
    const [wanted, width] = [from.trimEnd() || from, Math.max(from.length, to.length)];
    if (/[^ -~]/.test(to) || wanted === '') return false;
    const found = this.slots().flatMap((slot) => {
      const row = slot.rows[slot.index] as Row;
      const next = row.layout.fields.slice(row.layout.fields.indexOf(slot.field)).slice(0, width);
      const spans = (): boolean =>
        next
          .map((it) => textOf(row, it).padEnd(it.size))
          .join('')
          .startsWith(from);
      const own = textOf(row, slot.field).padEnd(slot.field.size);
      const start = own.indexOf(wanted);
      return start >= 0 || (from.startsWith(own) && spans()) ? [{ ...slot, next, start: Math.max(start, 0) }] : [];
    });
    if (found.length === 0) return false;
    const whole = found.filter((it) => it.start === 0 && it.field.size <= from.length);
    const { rows, index, next, start } = this.random.pick(whole.length > 0 && this.random.chance(0.8) ? whole : found);
    let [row, rest, skipped] = [rows[index] as Row, to.padEnd(from.length), start];
    for (const field of next) {
      const old = textOf(row, field).padEnd(field.size);
      const text = (old.slice(0, skipped) + rest + old.slice(skipped + rest.length)).slice(0, field.size);
      const changed = withText(row, field, text);
      if (rest !== '' && (!field.number || numberOf(changed, field) !== undefined)) row = changed;
      [rest, skipped] = [rest.slice(field.size - skipped), 0];
    }
    rows[index] = row;
    return true;
  }

  private setNear({ rows, index, field }: Slot, value: string): boolean {
    const offered = valuesAround(field, value);
    if (offered.length > 0) rows[index] = withValue(rows[index] as Row, field, this.random.pick(offered));
    return offered.length > 0;
  }

  private redraw(): void {
    const slots = this.slots();
    if (slots.length === 0) return;
    const { rows, index, field } = this.random.pick(slots);
    rows[index] = this.values.redrawn(rows[index] as Row, field);
  }

  /**
   * Repeats a record under the following keys, together with the records of other files that have the same key. Any
   * field can be the key. What else the records share stays, so that they still belong together.
   */
  private multiply(times: number): void {
    const slots = this.slots();
    const holders = new Map<string, Set<Row[]>>();
    for (const it of slots) remembered(holders, keyOf(it), () => new Set<Row[]>()).add(it.rows);
    const isShared = (it: Slot): boolean => valueIn(it) !== '' && (holders.get(keyOf(it))?.size ?? 0) > 1;
    const shared = slots.filter(isShared);
    if (slots.length === 0) return;
    const chosen = this.random.pick(shared.length > 0 && this.random.chance(0.8) ? shared : slots);
    const twins = slots.filter((it) => it.rows !== chosen.rows && keyOf(it) === keyOf(chosen));
    const share = this.random.pick([0.2, 0.5, 0.9]);
    for (const { rows, index, field } of new Map([...twins, chosen].map((it) => [it.rows, it])).values()) {
      const row = rows[index] as Row;
      const free = row.layout.fields.filter((it) => it !== field && !isShared({ rows, index, field: it }));
      let key = valueIn({ rows, index, field });
      const copies = Array.from({ length: Math.min(times, MOST_ROWS - rows.length) }, () => {
        key = valuesAround(field, key).at(-1) ?? key;
        const copy = key === '' ? row : withValue(row, field, key);
        return free.reduce((it, other) => (this.random.chance(share) ? this.values.redrawn(it, other) : it), copy);
      });
      rows.splice(index + 1, 0, ...copies);
    }
  }

  private sort(): void {
    for (const { path, rows } of this.tables)
      if (path !== undefined)
        rows?.sort((left, right) => Number(left.text > right.text) - Number(left.text < right.text));
  }

  /** Only where a line can end anywhere without leaving half a number. */
  private cutShort({ rows = [] }: { rows?: Row[] }, index: number): void {
    const row = rows[index];
    if (row?.layout.delimiter) rows[index] = { ...row, text: row.text.slice(0, this.random.below(row.text.length)) };
  }

  private newRow(table: Table, index: number): Row {
    return this.values.newRow(this.random.pick(table.layoutsAt(index)));
  }

  private slots(): Slot[] {
    return this.tables.flatMap(({ rows = [] }) =>
      rows.flatMap((row, index) =>
        row.layout.fields.filter((it) => it.constant === undefined).map((field) => ({ rows, index, field })),
      ),
    );
  }
}

function valueIn({ rows, index, field }: Slot): string {
  const row = rows[index] as Row;
  return isNumeric(field) ? (numberOf(row, field) ?? '') : textOf(row, field).trimEnd();
}

/** The same for two fields that could be the same key. */
function keyOf(slot: Slot): string {
  const { number, numeral, size } = slot.field;
  return `${(number ?? numeral)?.digits ?? size} ${valueIn(slot).replace(/^0+(?=\d)/, '')}`;
}
