import { readNumber, writeNumber } from '../../data/values/numbers.js';
import { sumOf } from '../../model/collections.js';
import type { Field, Layout } from '../../sources/layouts.js';

const EDITED = /^[-+ \d,.$*/CRDB\x80-\xff]*$/;
const MISFIT = -100;

export const UNKNOWN_LAYOUT: Layout = { name: '', fields: [] };

/** A record, one character a byte, and the way to read it. */
export interface Row {
  readonly text: string;
  readonly layout: Layout;
}

/** A line that ends early counts as padded. */
export function textOf({ text, layout }: Row, { offset, size }: Field): string {
  return layout.delimiter
    ? (text.split(layout.delimiter)[offset] ?? '')
    : text.slice(offset, offset + size).padEnd(size);
}

/** What follows the last field. */
export function restOf({ text, layout: { fields, delimiter } }: Row): string {
  if (delimiter) return text.split(delimiter).slice(fields.length).join(delimiter);
  const last = fields.at(-1);
  return text.slice(last ? last.offset + last.size : 0);
}

/** Of a number, or of a text that spells one. */
export function numberOf(row: Row, field: Field): string | undefined {
  const text = textOf(row, field);
  if (field.number) return readNumber(Buffer.from(text, 'latin1'), field.number);
  const plain = field.isEdited ? text.replace(/[ $*]|,(?=\d{3}\b)/g, '') : text.trim();
  const [, before, digits, after] = /^([-+]?)(\d*\.?\d+)([-+]|CR|DB)?$/.exec(plain) ?? [];
  if (!field.numeral || digits === undefined) return undefined;
  return (before === '-' || (after && after !== '+') ? '-' : '') + digits.replace(/^\./, '0.');
}

export function withText(row: Row, { offset, size }: Field, value: string): Row {
  const { text, layout } = row;
  if (!layout.delimiter)
    return {
      layout,
      text: text.slice(0, offset).padEnd(offset) + value.slice(0, size).padEnd(size) + text.slice(offset + size),
    };
  const columns = text.split(layout.delimiter);
  while (columns.length <= offset) columns.push('');
  return { layout, text: columns.with(offset, value.trimEnd()).join(layout.delimiter) };
}

/** A number that is too long to be spelt in the field loses its first digits. */
export function withNumber(row: Row, field: Field, value: string): Row {
  const { number, size } = field;
  if (number) return withText(row, field, writeNumber(value, number, size).toString('latin1'));
  const [sign, digits] = value.startsWith('-') && size > 1 ? ['-', value.slice(1)] : ['', value.replace('-', '')];
  const room = size - sign.length;
  const isPadded = !row.layout.delimiter || (sign === '' && !digits.includes('.'));
  return withText(row, field, sign + (isPadded ? digits.padStart(room, '0') : digits).slice(-room));
}

/** Those that suit the record best, by its constants, its named values and where it has numbers. */
export function likeliestLayouts(text: string, layouts: readonly Layout[]): Layout[] {
  if (layouts.length < 2) return [...layouts];
  const scores = layouts.map((layout) => scoreOf({ text, layout }));
  const best = Math.max(...scores);
  return layouts.filter((_, index) => scores[index] === best);
}

function scoreOf(row: Row): number {
  const scoreOfField = (field: Field): number => {
    const text = textOf(row, field);
    if (field.constant !== undefined) return text.trimEnd() === field.constant.trimEnd() ? text.trim().length : MISFIT;
    if (field.isEdited) return EDITED.test(text) ? 0 : MISFIT;
    if (field.number) return numberOf(row, field) === undefined ? MISFIT : 1;
    return field.values.includes(text.trimEnd()) ? 2 : 0;
  };
  const { delimiter, fields } = row.layout;
  const lacksColumns = delimiter !== undefined && row.text.split(delimiter).length < fields.length;
  return sumOf(fields, scoreOfField) + (lacksColumns || restOf(row).trim() !== '' ? MISFIT : 0);
}
