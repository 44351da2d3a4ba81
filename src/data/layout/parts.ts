// A record with its tables spread out, so that each field has one path and one offset.
import type { Position } from '../../model/diagnostic.js';
import type { Stored } from '../values/numbers.js';

export interface Field {
  /** A gap holds bytes that no item describes, and is shown nowhere. */
  readonly kind: 'field' | 'filler' | 'gap';
  readonly name: string;
  /** Such as `LINE(2).PRICE`. */
  readonly path: string;
  readonly offset: number;
  readonly size: number;
  /** Missing for a text. */
  readonly number?: Stored;
  readonly isJustified?: boolean;
}

export interface Group {
  readonly kind: 'group';
  readonly name: string;
  readonly parts: readonly Part[];
}

export interface Table {
  readonly kind: 'table';
  readonly name: string;
  readonly elements: readonly (Field | Group)[];
  readonly elementSize: number;
  readonly fields: readonly Field[];
  /** The field after DEPENDING ON. */
  readonly counter?: Field;
}

/** An item and those that redefine it. */
export interface Choice {
  readonly kind: 'choice';
  readonly origin: Position;
  readonly alternatives: readonly [Alternative, ...Alternative[]];
  /** The first that holds decides. */
  readonly rules: readonly { readonly test?: Test; readonly chosen: Alternative }[];
}

export interface Alternative {
  readonly name: string;
  readonly parts: readonly Part[];
  readonly fields: readonly Field[];
  /** Of one of several level 01 records. */
  readonly recordSize?: number;
}

interface Test {
  readonly field: Field;
  readonly values: readonly string[];
  /** As the command line gives it. */
  readonly text: string;
  /** For any record so far. */
  hasHeld: boolean;
}

export type Part = Field | Group | Table | Choice;

export interface RecordLayout {
  readonly parts: readonly Part[];
  /** Of the longest record. */
  readonly size: number;
  readonly isVarying: boolean;
  /** The item that an option names. */
  fieldNamed(name: string): Field;
}

export function gapAt(path: string, offset: number, size: number): Field {
  return { kind: 'gap', name: '', path, offset, size };
}

/** In order, each before those inside it. Of a choice, only the alternatives that `entered` gives. */
export function partsIn(
  parts: readonly Part[],
  entered = (choice: Choice): readonly Alternative[] => choice.alternatives,
): Part[] {
  const inside = (part: Part): readonly Part[] => {
    if (part.kind === 'choice') return entered(part).flatMap((it) => it.parts);
    return part.kind === 'group' ? part.parts : part.kind === 'table' ? part.elements : [];
  };
  return parts.flatMap((it) => [it, ...partsIn(inside(it), entered)]);
}

export function isField(part: Part): part is Field {
  return 'path' in part;
}

export function isShown(part: Part): part is Field {
  return part.kind === 'field' || part.kind === 'filler';
}
