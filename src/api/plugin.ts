// What a plug-in module exports by default. It needs nothing of amdre at run time.
import type { Operation, Package } from '../model/declarations.js';
import type { Position } from '../model/diagnostic.js';
import type { Expression } from '../model/expressions.js';
import type { Body, Statement } from '../model/statements.js';

export interface Plugin {
  readonly flaws?: readonly PluginFlaw[];
  readonly refactorings?: readonly PluginRefactoring[];
  readonly statements?: readonly PluginStatement[];
}

export interface ModelOperation {
  /** As in `billing::RatesProgram.readTariffs`. */
  readonly path: string;
  readonly operation: Operation;
  /** At any depth. */
  readonly statements: readonly Statement[];
  readonly expressions: readonly Expression[];
}

/** The model is immutable. A change gives new packages. */
export interface ModelView {
  readonly packages: readonly Package[];
  /** Without the libraries, and without what a front end adds. */
  readonly operations: readonly ModelOperation[];
  /** By its path, or an end of that which fits one. Otherwise the step is refused. */
  operationAt(path: string): ModelOperation;
  /** Inner ones come first. */
  rewriteStatements(within: ModelOperation, change: (statement: Statement) => Body): readonly Package[];
  rewriteExpressions(within: ModelOperation, change: (part: Expression) => Expression): readonly Package[];
  /** Ends a refactoring whose precondition does not hold. */
  refuse(reason: string): never;
}

export interface PluginFinding {
  readonly element: string;
  /** What tells it from other flaws of its code in the element. */
  readonly subject?: string;
  /** It follows the element's path in a sentence. */
  readonly message: string;
  /** By default, that of the operation. */
  readonly position?: Position;
}

export interface PluginFlaw {
  /** In capitals and digits. */
  readonly code: string;
  readonly title: string;
  readonly reason: string;
  find(model: ModelView): readonly PluginFinding[];
}

export interface PluginRefactoring {
  readonly name: string;
  /** As in `OPERATION [NAME]`. */
  readonly usage: string;
  readonly summary: string;
  readonly mends?: readonly string[];
  /** amdre checks the types of the result, but not that it behaves the same. */
  apply(model: ModelView, args: readonly string[]): readonly Package[];
  /** The arguments of a step that would mend the flaw. */
  propose?(flaw: PluginFinding): readonly string[];
}

/** Says a COBOL statement that amdre does not support in statements that it does, such as the CALL of a site routine. */
export interface PluginStatement {
  /** It sees the statement's words in capitals, one space apart. */
  readonly pattern: RegExp;
  rewrite(match: RegExpExecArray): string;
}
