import { assign, evaluate, member, NULL, SELF } from '../../model/build.js';
import type { Diagnostic } from '../../model/diagnostic.js';
import type { Expression } from '../../model/expressions.js';
import type { Statement } from '../../model/statements.js';
import type { Type } from '../../model/types.js';
import { Locals } from './locals.js';
import { MADE, type Project } from './project.js';
import { PROGRAM } from './symbols/classes.js';
import type { ModuleSymbol, Routine, Variable } from './symbols/symbols.js';
import type { Expr } from './syntax/tree.js';
import type { PyType } from './types/py-types.js';
import type { Typing } from './types/typing.js';
import { isLiteral, isStable, modelTypeOf, type Value } from './values/value.js';

/** What the tests and assignments so far say of variables, beyond their types. */
export type Bounds = Map<Variable, PyType>;

/** One translation of one routine. An expression can add statements, which run before the one that it stands in. */
export class Frame {
  readonly typing: Typing;
  readonly module: ModuleSymbol;
  statements: Statement[] = [];
  bounds: Bounds = new Map();
  /** The type of each expression so far. */
  readonly types = new Map<Expr, PyType>();
  /** For each loop around: the block that its `break` leaves, if it has an `else`. */
  readonly loops: (string | undefined)[] = [];
  /** The error that the innermost handler has caught. */
  caught?: string;
  /** What the innermost comprehension fills. */
  collection?: Value;
  /** In a generator: what `send` has sent. */
  sent?: string;
  /** A statement waits for a type. */
  isIncomplete = false;

  constructor(
    readonly project: Project,
    readonly routine: Routine,
    readonly locals = new Locals(),
    /** The routine whose operation this code is in. */
    readonly top = routine,
  ) {
    this.typing = project.typing;
    this.module = routine.module;
  }

  emit(...statements: readonly Statement[]): void {
    this.statements.push(...statements);
  }

  /** Gives the statements that the work adds, instead of adding them. */
  capture<T>(work: () => T): [T, Statement[]] {
    const outer = this.statements;
    this.statements = [];
    try {
      return [work(), this.statements];
    } finally {
      this.statements = outer;
    }
  }

  block(work: () => void): Statement[] {
    return this.capture(work)[1];
  }

  temporary(spelling: string, type: Type, value: Expression): Expression & { kind: 'name' } {
    const title = this.locals.fresh(spelling);
    this.emit({ kind: 'variable', name: title, type, value });
    return { kind: 'name', name: title };
  }

  /** The same value, in a form that can be evaluated again and later. */
  held(value: Value, spelling = 'value'): Value {
    return isStable(value) ? value : this.copied(value, spelling);
  }

  /** In a variable of its own, which no assignment changes. A literal needs none. */
  copied(value: Value, spelling = 'value'): Value {
    if (isLiteral(value.code)) return value;
    return { ...value, isSteady: true, code: this.temporary(spelling, modelTypeOf(value, this.project), value.code) };
  }

  /** Evaluates a value for its effects alone. */
  discard(value: Value): void {
    let { code } = value;
    while (code.kind === 'asType' || (code.kind === 'builtin' && code.args.length === 0)) code = code.target;
    if (code.kind === 'call') this.emit(evaluate(code));
    else if (code.kind !== 'name' && code.kind !== 'member') this.held(value, 'unused');
  }

  assign(target: Expression, value: Expression): void {
    this.emit(assign(target, value));
  }

  /** A call without a result is a statement, and its value is None. */
  settled(value: Value): Value {
    if (value.type.kind !== 'none' || value.code === NULL) return value;
    this.discard(value);
    return { code: NULL, type: value.type };
  }

  programCode(): Expression {
    this.top.needsState.raise();
    return member(SELF, PROGRAM);
  }

  moduleCode(module: ModuleSymbol): Expression {
    const program = this.programCode();
    return module === this.module && !this.top.methodOf ? SELF : member(program, module.instanceName);
  }

  runtimeCode(): Expression {
    const program = this.programCode();
    return member(this.top.methodOf ? program : SELF, MADE.runtime);
  }

  warn(diagnostic: Omit<Diagnostic, 'severity'>): void {
    this.locals.diagnostics.push({ severity: 'warning', ...diagnostic });
  }
}
