import { sumOf } from '../../model/collections.js';
import type { Encoding } from '../../model/declarations.js';
import type { Position } from '../../model/diagnostic.js';
import type { Type } from '../../model/types.js';
import type { Condition } from './logic.js';

export interface Variable {
  readonly name: string;
  readonly type: Type;
  /** The classifier that declares it. Missing for a local. */
  readonly owner?: string;
  readonly encoding?: Encoding;
}

/** Where a statement stands. */
export interface Site {
  readonly position?: Position;
  readonly operation: string;
  readonly comments?: readonly string[];
}

/** One occasion on which values came in. Two of one source may hold different values. */
export interface Reading {
  readonly kind: 'record' | 'parameter' | 'answer' | 'state' | 'table';
  readonly source: string;
  readonly version: number;
}

/** Some bytes of a record. They are those of `value` from `skip` on. */
export interface Piece {
  readonly start: number;
  readonly size: number;
  readonly value: Term;
  readonly skip: number;
  /** The size of the whole value. */
  readonly whole: number;
  /** The field that it was stored as. Without one it is text. */
  readonly variable?: Variable;
}

export interface Loop {
  readonly id: number;
  readonly site: Site;
  /** What holds whenever a turn starts, and whenever one is followed by another. */
  condition: Condition;
  again: Condition;
  readonly carried: Map<string, Carried>;
  /** Its turns are the calls of a program that keeps its data. */
  isOfCalls?: boolean;
  /** The file whose next record a turn reads first. */
  source?: string;
  /** Of a loop over the elements of something. */
  collection?: Term;
}

/** A value that one turn of a loop hands to the next. */
interface Carried {
  readonly start: Term;
  next: Term;
}

export interface Constant {
  readonly kind: 'constant';
  readonly value: string;
  /** A `fill` is its character in every byte, and what nothing has set counts as blank or zero. */
  readonly form: 'number' | 'text' | 'fill' | 'nothing';
  /** Of the variable that never holds anything else. */
  readonly name?: string;
}

export type TermContent =
  | Constant
  | {
      readonly kind: 'input';
      readonly variable: Variable;
      readonly reading: Reading;
      readonly indices: readonly Term[];
    }
  /** All the bytes that came in, before any field is taken from them. */
  | { readonly kind: 'area'; readonly reading: Reading }
  | { readonly kind: 'bytes'; readonly pieces: readonly Piece[]; readonly name?: string }
  /** A value as a variable has held it. Without a site, it is what several branches have left there. */
  | { readonly kind: 'named'; readonly variable: Variable; readonly value: Term; readonly site?: Site }
  | {
      readonly kind: 'carried';
      readonly loop: Loop;
      readonly cell: string;
      readonly isLast: boolean;
      readonly variable: Variable;
    }
  | { readonly kind: 'choice'; readonly condition: Condition; readonly then: Term; readonly otherwise: Term }
  | { readonly kind: 'truth'; readonly condition: Condition }
  /** A comparison `isTurned` if the source has its sides the other way round. */
  | {
      readonly kind: 'operation';
      readonly name: string;
      readonly operands: readonly Term[];
      readonly isTurned?: boolean;
    }
  | { readonly kind: 'thing'; readonly thing: object };

/** A value of the program, in terms of its inputs. Terms with the same `key` have the same value. */
export type Term = TermContent & { readonly id: number; readonly key: number };
export type TermOf<K extends Term['kind']> = Term & { readonly kind: K };

/** Without the names. */
export function bare(it: Term): Term {
  return it.kind === 'named' ? bare(it.value) : it;
}

export function constantIn(it: Term | undefined): Constant | undefined {
  const inner = it && bare(it);
  return inner?.kind === 'constant' ? inner : undefined;
}

export function numberIn(it: Term | undefined): number | undefined {
  const found = constantIn(it);
  return found?.form === 'number' ? Number(found.value) : undefined;
}

export function operationIn(it: Term | undefined, name: string): TermOf<'operation'> | undefined {
  const inner = it && bare(it);
  return inner?.kind === 'operation' && inner.name === name ? inner : undefined;
}

export function sizeOfPieces(pieces: readonly Piece[]): number {
  return sumOf(pieces, (it) => it.size);
}

export function isBlank(it: Term): boolean {
  return /^ *$/.test(constantIn(it)?.value ?? '?');
}
