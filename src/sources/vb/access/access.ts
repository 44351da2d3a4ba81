import { remembered } from '../../../model/collections.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import type { Variable } from '../symbols/symbols.js';
import type { Use, Value } from '../values/value.js';

/** What an expression denotes, before it is known whether it is read, assigned, called or passed on. */
export interface Access {
  read(use: Use): Value;
  write?(source: Access, isSet: boolean): Body;
  /** Without this, arguments index the value. */
  apply?(args: readonly Argument[]): Access;
  /** Without this, or a result, the member is one of the value. */
  member?(title: string): Access | undefined;
  /** As a statement, where that differs from reading it and dropping the value. */
  run?(): Body;
  readonly needsArguments?: boolean;
  readonly isFixedArray?: boolean;
  /** Present for what can be passed by reference. */
  readonly place?: Place;
  /** The variable that it is, or lies inside. */
  readonly root?: Variable;
  /** Its words in the source, for the name of a temporary. */
  readonly title?: string;
}

export interface Place {
  /** Missing for an element or a field. */
  readonly variable?: Variable;
  /** What the model can assign, if there is such a thing. */
  code(): Expression | undefined;
  readonly isUnset?: boolean;
  /** Notes that a callee assigns it. */
  noteWritten(isCertain: boolean): void;
}

export interface Argument {
  readonly name?: string;
  /** Missing for one that is left out. */
  readonly access?: Access;
}

export function valueAccess(value: Value): Access {
  return { read: () => value };
}

export function inOrder(accesses: readonly Access[]): Argument[] {
  return accesses.map((access) => ({ access }));
}

/** An argument is read for each entry that might take it, so without this nested calls would take exponential time. */
export function readOnce(read: (use: Use) => Value): (use: Use) => Value {
  const values = new Map<Use, Value>();
  return (use) => remembered(values, use, () => read(use));
}
