import type { Diagnostic } from '../diagnostic.js';
import type { Expression } from '../expressions.js';
import type { Symbols } from '../symbols.js';
import type { Type } from '../types.js';
import { fail } from './fault.js';
import type { Visibility } from './resolution.js';

export interface Local {
  /** Missing when the declaration had a fault. */
  readonly type?: Type;
  readonly readOnly?: boolean;
}

/** Where a statement or expression stands. */
export interface Scope {
  readonly symbols: Symbols<Expression>;
  readonly visibility: Visibility;
  readonly diagnostics: Diagnostic[];
  /** The qualified name of the enclosing classifier. */
  readonly owner: string;
  readonly hasSelf: boolean;
  readonly result: Type;
  readonly locals: Map<string, Local>;
  /** The loops and blocks around, innermost last. */
  readonly enclosing: readonly { readonly label?: string; readonly isLoop: boolean }[];
}

export function nested(scope: Scope, changes: Partial<Scope> = {}): Scope {
  return { ...scope, locals: new Map(scope.locals), ...changes };
}

export function declare(scope: Scope, name: string, local: Local): void {
  if (scope.locals.has(name)) fail(`${name} is already declared`);
  scope.locals.set(name, local);
}
