import type { Field } from '../../sources/layouts.js';
import type { Row } from '../records/fields.js';
import type { Test } from '../test.js';
import { isNumeric, withValue } from './field-values.js';
import { withTables, type Table } from './tables.js';

/** Each costs a run of the original and one of the generated code. */
const MOST_ATTEMPTS = 120;

/** Takes away records, and then the values of fields, for as long as the test still `differs`. */
export function shrink(
  start: Test,
  given: readonly Table[],
  differs: (test: Test) => boolean,
): { test: Test; tables: Table[] } {
  let [test, tables, attempts] = [start, [...given], 0];
  const rowsOf = (index: number): readonly Row[] => tables[index]?.rows ?? [];
  const attempt = (index: number, rows: readonly Row[]): boolean => {
    const changed = { ...(tables[index] as Table), rows };
    const smaller = withTables(test, [changed]);
    if (attempts++ >= MOST_ATTEMPTS || !differs(smaller)) return false;
    [test, tables] = [smaller, tables.with(index, changed)];
    return true;
  };

  const dropRows = (index: number): void => {
    for (
      let size = rowsOf(index).length;
      size > 0 && attempts < MOST_ATTEMPTS;
      size = size === 1 ? 0 : Math.ceil(size / 2)
    ) {
      for (let end = rowsOf(index).length; end > 0 && attempts < MOST_ATTEMPTS; end -= size)
        attempt(index, rowsOf(index).toSpliced(Math.max(end - size, 0), Math.min(size, end)));
    }
  };
  const clear = (index: number, place: number, fields: readonly Field[]): void => {
    const row = rowsOf(index)[place] as Row;
    const cleared = fields.reduce((it, field) => withValue(it, field, isNumeric(field) ? '0' : ''), row);
    if (cleared.text.trimEnd() === row.text.trimEnd() || attempts >= MOST_ATTEMPTS) return;
    if (attempt(index, rowsOf(index).with(place, cleared)) || fields.length === 1) return;
    const half = Math.ceil(fields.length / 2);
    for (const part of [fields.slice(0, half), fields.slice(half)]) clear(index, place, part);
  };

  // A record of one file can hold on to one of another.
  for (let before: Test | undefined; before !== test && attempts < MOST_ATTEMPTS;) {
    before = test;
    tables.forEach((_, index) => dropRows(index));
  }
  for (const index of tables.keys()) {
    for (const [place, { layout }] of rowsOf(index).entries())
      clear(
        index,
        place,
        layout.fields.filter((it) => it.constant === undefined),
      );
  }
  return { test, tables };
}
