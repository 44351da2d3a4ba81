import { magnitude, type Interval } from '../../../model/inference/intervals.js';
import type { TypeSlot } from '../../../model/inference/type-slots.js';
import type { ClassSymbol } from '../symbols/symbols.js';

export type Slot = TypeSlot<PyType>;

/** What is known of a value. The contents of what can change are slots, which all its aliases share. */
export type PyType =
  | { readonly kind: 'any' | 'none' | 'bool' | 'float' | 'str' }
  | IntType
  | { readonly kind: 'list' | 'set'; readonly element: Slot }
  | { readonly kind: 'dict'; readonly key: Slot; readonly element: Slot }
  /** With `isOpen`, it has any number of elements, each of the one type in `items`. */
  | { readonly kind: 'tuple'; readonly items: readonly PyType[]; readonly isOpen?: boolean }
  /** Another class of the library, with what iterating it gives. */
  | { readonly kind: 'library'; readonly classifier: string; readonly element: PyType }
  | { readonly kind: 'instance'; readonly of: ClassSymbol; readonly mayBeNone?: boolean };

export interface IntType extends Interval {
  readonly kind: 'int';
}

export const UNKNOWN: PyType = { kind: 'any' };
export const NONE: PyType = { kind: 'none' };
export const BOOL: PyType = { kind: 'bool' };
export const FLOAT: PyType = { kind: 'float' };
export const STR: PyType = { kind: 'str' };

/** How a whole number is held, narrowest first. */
export const WIDTHS = ['int', 'long', 'integer'] as const;
export type Width = (typeof WIDTHS)[number];

export const MOST_INT = 2 ** 31 - 1;
/** Beyond it, the bounds themselves would be rounded. */
export const MOST_EXACT = Number.MAX_SAFE_INTEGER;
/** Of the length of a text or a collection. `Values.farthest` is the same. */
export const MOST_SIZE = 1e9;

export function intIn(min: number, max: number): IntType {
  return {
    kind: 'int',
    min: min >= -MOST_EXACT ? Math.min(min, MOST_EXACT) : -Infinity,
    max: max <= MOST_EXACT ? Math.max(max, -MOST_EXACT) : Infinity,
  };
}

export const ANY_INT = intIn(-Infinity, Infinity);
export const SIZE = intIn(0, MOST_SIZE);

export function widthOf(range: Interval): Width {
  const most = magnitude(range);
  return most <= MOST_INT ? 'int' : most <= MOST_EXACT ? 'long' : 'integer';
}

export function libraryType(classifier: string, element: PyType = UNKNOWN): PyType {
  return { kind: 'library', classifier, element };
}

export function iteratorOf(element: PyType): PyType {
  return libraryType('PyIterator', element);
}

export function openTupleOf(element: PyType): PyType {
  return { kind: 'tuple', items: [element], isOpen: true };
}

export function isNumeric({ kind }: PyType): boolean {
  return kind === 'int' || kind === 'bool' || kind === 'float';
}

export function slotsOf(type: PyType): Slot[] {
  if (type.kind === 'dict') return [type.key, type.element];
  return type.kind === 'list' || type.kind === 'set' ? [type.element] : [];
}

/** The types that it is made of, apart from those in slots. */
export function partsOfType(type: PyType): readonly PyType[] {
  return type.kind === 'tuple' ? type.items : type.kind === 'library' ? [type.element] : [];
}

export function knownIn(slot: Slot): PyType {
  return slot.known?.type ?? UNKNOWN;
}

/** A container is precise if its contents are. */
export function isPrecise(type: PyType, seen: ReadonlySet<Slot> = new Set()): boolean {
  if (type.kind === 'any' || type.kind === 'none') return false;
  const slots = slotsOf(type).filter((it) => !seen.has(it));
  const inner = [
    ...slots.map(knownIn),
    ...(type.kind === 'library' && type.classifier !== 'PyIterator' ? [] : partsOfType(type)),
  ];
  return inner.every((it) => isPrecise(it, new Set([...seen, ...slots])));
}
