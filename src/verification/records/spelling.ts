import { hexOf } from '../../data/values/kept-bytes.js';
import type { Field } from '../../sources/layouts.js';
import { numberOf, restOf, textOf, type Row } from './fields.js';

const MOST_FIELDS = 16;

/** What cannot be seen is shown by its code. */
export function escaped(text: string): string {
  return text.replace(/[^\n -~]/g, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

export function spellText(text: string): string {
  return `"${escaped(text.replace(/ +$/, '')).replaceAll('\n', '\\x0a')}"`;
}

export function spellBytes(text: string): string {
  return `X"${hexOf(Buffer.from(text, 'latin1'))}"`;
}

export function spellField(row: Row, field: Field): string {
  const text = textOf(row, field);
  if (!field.number) return spellText(field.isEdited ? text.trimStart() : text);
  return numberOf(row, field) ?? (field.number.encoding.kind === 'zoned' ? spellText(text) : spellBytes(text));
}

/** Text that can be read as it stands is left whole. */
export function spellRow(row: Row): string {
  const { fields, delimiter } = row.layout;
  if (delimiter || !fields.some((it) => it.number && numberOf(row, it) !== undefined)) return spellText(row.text);
  const shown = fields.filter((it) => it.constant === undefined && textOf(row, it).trim() !== '');
  const parts = shown.slice(0, MOST_FIELDS).map((it) => `${it.name}=${spellField(row, it)}`);
  return [...parts, ...(shown.length > MOST_FIELDS || restOf(row).trim() !== '' ? ['...'] : [])].join(' ');
}
