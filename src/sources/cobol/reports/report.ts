import type { Position } from '../../../model/diagnostic.js';
import type { Element } from '../../../model/element.js';
import type { Item } from '../data/item.js';
import type * as ast from '../syntax/generated/ast.js';

/** A line or column, or its distance from the one before. */
export interface Distance {
  readonly number: number;
  readonly isRelative: boolean;
}

export interface SumCounter {
  readonly item: Item;
  /** What each GENERATE adds. */
  readonly addends: readonly ast.Identifier[];
  /** The counter of a control footing that is added instead, whenever that one is cleared. */
  readonly rolledFrom?: SumCounter;
}

export interface Field extends Element {
  readonly origin: Position;
  readonly column: number;
  readonly size: number;
  /** A VALUE, or the item that holds what is printed. */
  readonly content: string | Item;
  readonly source?: ast.Operand;
  readonly sum?: SumCounter;
  readonly isIndicated: boolean;
}

interface Line {
  readonly place: Distance;
  readonly fields: readonly Field[];
}

export interface Group extends Element {
  readonly origin: Position;
  /** Its own, or one that says what it is. */
  readonly name: string;
  readonly type: ast.GroupType['kind'];
  /** Of a control heading or footing. That of FINAL has none. */
  readonly control?: Item;
  /** Its LINE clauses stand below level 01, which changes how GnuCOBOL prints it. */
  readonly hasLineEntries: boolean;
  readonly lines: readonly Line[];
  readonly sums: readonly SumCounter[];
  readonly nextGroup?: Distance | 'page';
  /** The record of its fields and sums, if it has any. */
  readonly record?: Item;
}

export interface Page {
  readonly pageLimit: number;
  readonly headingLine: number;
  readonly firstDetail: number;
  readonly lastDetail: number;
}

export interface Report extends Element {
  readonly origin: Position;
  readonly name: string;
  readonly fileName: string;
  readonly code: string;
  readonly page?: Page;
  /** The major one first, without FINAL. */
  readonly controls: readonly ast.Identifier[];
  readonly groups: readonly Group[];
  readonly lineCounter: Item;
  readonly pageCounter: Item;
}

export function fieldsOf({ lines }: Group): Field[] {
  return lines.flatMap((it) => it.fields);
}

export function isControlGroup({ type }: Pick<Group, 'type'>): boolean {
  return type === 'CONTROL_HEADING' || type === 'CONTROL_FOOTING';
}
