import type { Digits, Field, Layout } from '../../layouts.js';
import { itemsIn, lineageOf, type Item } from '../data/item.js';
import * as ast from '../syntax/generated/ast.js';

const MOST_FIELDS = 5000;
const MOST_REDEFINITIONS = 20;

/** The text items that the program takes for numbers. */
type Numerals = ReadonlyMap<Item, Digits>;

/** One layout without any redefinition, and one for each. */
export function layoutsOf(record: Item, numerals: Numerals): Layout[] {
  const redefining = itemsIn(record).filter((it) => it !== record && it.redefines && !it.isRenaming);
  return [record, ...redefining.slice(0, MOST_REDEFINITIONS)].map((chosen) => {
    const wanted = lineageOf(chosen);
    const isShown = (it: Item, siblings: readonly Item[]): boolean =>
      wanted.includes(it) ||
      (!it.redefines && !siblings.some((other) => other.redefines === it && wanted.includes(other)));
    const fields: Field[] = [];
    const add = (item: Item, shift: number, subscripts: readonly number[]): void => {
      const parts = item.children.filter((it) => !it.isRenaming);
      if (parts.length === 0) fields.push(fieldOf(item, item.offset + shift, subscripts, numerals));
      for (const part of parts.filter((it) => isShown(it, parts))) {
        for (let index = 0; index < (part.table?.most ?? 1) && fields.length < MOST_FIELDS; index++)
          add(part, shift + index * part.size, part.table ? [...subscripts, index + 1] : subscripts);
      }
    };
    add(record, -record.offset, []);
    return { name: nameOf(record), fields };
  });
}

/** Of a line whose pieces are moved to these items, so that each number is spelt out. */
export function delimitedLayoutOf(name: string, items: readonly Item[], delimiter: string, numerals: Numerals): Layout {
  const fields = items.map((item, index) => {
    const { number, numeral, ...field } = fieldOf(item, index, [], numerals);
    return { ...field, numeral: number ?? numeral };
  });
  return { name, fields, delimiter };
}

export function nameOf(item: Item): string {
  return item.name ?? 'FILLER';
}

export function literalOf(operand: Item['value']): string | undefined {
  if (ast.isTextLiteral(operand)) return operand.parts.join('');
  if (ast.isNumberLiteral(operand)) return operand.value.replace(/^\+/, '').replace(/^(-?)\./, '$10.');
  if (!ast.isFigurative(operand)) return undefined;
  return operand.word === 'ZERO' ? '0' : operand.word === 'SPACE' ? ' ' : undefined;
}

function fieldOf(item: Item, offset: number, subscripts: readonly number[], numerals: Numerals): Field {
  const { shape, size } = item;
  const isEdited = shape.kind === 'editedNumber';
  const bounds = item.conditions.flatMap(({ value }) => value.ranges.flatMap((it) => [it.first, it.last]));
  return {
    name: nameOf(item) + (subscripts.length > 0 ? `(${subscripts.join(', ')})` : ''),
    names: lineageOf(item).flatMap((it) => it.name ?? []),
    offset,
    size,
    number: numberOf(item),
    numeral: isEdited ? { digits: shape.digits, scale: shape.scale, isSigned: false } : numerals.get(item),
    isEdited,
    values: bounds.flatMap((it) => literalOf(it) ?? []),
    constant: item.name === undefined && shape.kind === 'text' ? literalOf(item.value) : undefined,
  };
}

export function numberOf({ shape }: Item): Field['number'] {
  if (shape.kind === 'number') return shape;
  if (shape.kind !== 'float') return undefined;
  return { digits: 6, scale: 2, isSigned: true, encoding: { kind: 'floating', bytes: shape.bytes } };
}
