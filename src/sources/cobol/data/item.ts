import type { Encoding } from '../../../model/declarations.js';
import type { Position } from '../../../model/diagnostic.js';
import type { Element } from '../../../model/element.js';
import type * as ast from '../syntax/generated/ast.js';

export interface NumberShape {
  readonly kind: 'number';
  /** The digits that are stored, so without those of a P. */
  readonly digits: number;
  readonly scale: number;
  readonly isSigned: boolean;
  readonly encoding: Encoding;
  /** Holds the number of an occurrence, so it is taken to stay within its digits. */
  readonly isIndex?: boolean;
  /** DISPLAY shows so many digits and no point, whatever the picture says. */
  readonly shownDigits?: number;
}

export interface EditedNumberShape {
  readonly kind: 'editedNumber';
  /** As the library's NumberPicture takes it. */
  readonly picture: string;
  readonly isBlankWhenZero: boolean;
  readonly digits: number;
  readonly scale: number;
}

/** How the bytes of an item are to be understood. */
export type Shape =
  | { readonly kind: 'group' }
  | { readonly kind: 'text'; readonly isJustified?: boolean; readonly isAlphabetic?: boolean }
  | { readonly kind: 'editedText'; readonly picture: string }
  | { readonly kind: 'float'; readonly bytes: number }
  | NumberShape
  | EditedNumberShape;

const GROUP: Shape = { kind: 'group' };
export const TEXT: Shape = { kind: 'text' };
export const INDEX: NumberShape = {
  kind: 'number',
  digits: 9,
  scale: 0,
  isSigned: true,
  isIndex: true,
  encoding: { kind: 'wrapping', bytes: 4, littleEndian: true },
};

export function zonedShape(digits: number): NumberShape {
  return { kind: 'number', digits, scale: 0, isSigned: false, encoding: { kind: 'zoned', sign: 'trailing' } };
}

type ZonedShape = NumberShape & { readonly encoding: { readonly kind: 'zoned' } };

export function isZoned(shape: Shape | undefined): shape is ZonedShape {
  return shape?.kind === 'number' && shape.encoding.kind === 'zoned';
}

export function hasSeparateSign(shape: Shape): boolean {
  return isZoned(shape) && shape.encoding.sign.endsWith('Separate');
}

/** An edited number is read and written as a text, so it does not count. */
export function holdsNumber(shape: Shape): shape is Extract<Shape, { kind: 'number' | 'float' }> {
  return shape.kind === 'number' || shape.kind === 'float';
}

export interface Table {
  readonly least: number;
  readonly most: number;
  readonly counter?: ast.Identifier;
  readonly keys: readonly ast.TableKey[];
  readonly indexes: readonly Item[];
}

export type Section = 'FILE' | 'WORKING-STORAGE' | 'LOCAL-STORAGE' | 'LINKAGE';

/** How a record or file is shared with other programs. */
export interface Sharing {
  /** The name by which every program of the run finds it. */
  readonly external?: string;
  /** The name by which the programs inside its owner find it. */
  readonly global?: string;
  /** Its owner is a program around this one. */
  readonly isInherited: boolean;
}

/** A data description entry. It is filled in while the data division is read, and stays as it is afterwards. */
export interface Item extends Element {
  readonly kind: 'item';
  readonly origin: Position;
  /** As the source spells it. A filler has none. */
  readonly name?: string;
  readonly level?: number;
  /** A shared record counts as LINKAGE, as other programs reach its bytes. */
  readonly section: Section;
  readonly sharing?: Sharing;
  readonly parent?: Item;
  readonly children: Item[];
  readonly conditions: Condition[];
  /** The file of a record, or the table of an index: a name that can qualify this one. */
  readonly qualifier?: string;
  shape: Shape;
  /** Of one element, in a table. */
  size: number;
  /** From the start of the record, in the first element of each table. */
  offset: number;
  table?: Table;
  redefines?: Item;
  value?: ast.Operand | number;
  isSynchronized?: boolean;
  /** A parameter that is as long as its argument. */
  hasAnyLength?: boolean;
  /** Bytes that only align a synchronized item. */
  isSlack?: boolean;
  /** A level 66 entry. It stands last among the children of its record, and redefines the first item that it covers. */
  isRenaming?: boolean;
  /** Why no statement that uses it can be translated. */
  unsupported?: string;
}

/** A level 88 entry. */
export interface Condition extends Element {
  readonly kind: 'condition';
  readonly origin: Position;
  readonly name: string;
  readonly parent: Item;
  readonly value: ast.Value;
}

export function newItem(parts: Pick<Item, 'origin' | 'section'> & Partial<Item>): Item {
  return { kind: 'item', children: [], conditions: [], shape: GROUP, size: 0, offset: 0, ...parts };
}

/** The item, its group, and so on up to its record. */
export function lineageOf(item: Item): Item[] {
  return item.parent ? [item, ...lineageOf(item.parent)] : [item];
}

export function rootOf(item: Item): Item {
  return item.parent ? rootOf(item.parent) : item;
}

export function itemsIn(item: Item): Item[] {
  return [item, ...item.children.flatMap(itemsIn)];
}

/** Outermost first: a reference has one subscript for each. */
export function tablesAround(item: Item): Item[] {
  return lineageOf(item)
    .filter((it) => it.table)
    .reverse();
}

export function totalSize(item: Item): number {
  return item.size * (item.table?.most ?? 1);
}

/** The table inside a group whose number of elements varies. */
export function variablePartOf(group: Item): Item | undefined {
  for (const child of group.children) {
    const found = child.table?.counter ? child : variablePartOf(child);
    if (found) return found;
  }
  return undefined;
}
