import { AstUtils, type AstNode } from 'langium';
import { uniqueName } from '../../../flow/local-names.js';
import { FALSE, name, number, string } from '../../../model/build.js';
import { remembered } from '../../../model/collections.js';
import type { Expression } from '../../../model/expressions.js';
import { Fact, Flag } from '../../../model/inference/facts.js';
import { Undecided } from '../../../model/inference/type-slots.js';
import { NamePool } from '../../../model/names.js';
import { BOOLEAN, INT, STRING } from '../../../model/types.js';
import { diagnosticOf } from '../../faults.js';
import { variableAccess } from '../access/variables.js';
import { camelName, keyOf } from '../naming.js';
import type { Scope } from '../scope.js';
import type { Routine, Variable } from '../symbols/symbols.js';
import * as ast from '../syntax/generated/ast.js';
import { AS_IT_IS } from '../values/value.js';
import { merged, UNREACHED, withValues, type FlowState } from './flow-state.js';

interface Label {
  readonly name: string;
  readonly node: ast.Label;
  /** The statements that name it. */
  readonly users: AstNode[];
}

export interface OpenLoop {
  readonly kind: 'for' | 'do';
  readonly label: string;
  /** At its Exit statements. */
  exits: FlowState;
}

const BOOKKEEPING = {
  errorHandler: { type: STRING, initial: string('') },
  isHandling: { type: BOOLEAN, initial: FALSE },
  openGoSubs: { type: INT, initial: number(0) },
  lineNumber: { type: INT, initial: number(0) },
};

const FACTS = new WeakMap<object, Map<string, unknown>>();

/** What the statements of one routine share while they are translated. */
export class Activity {
  readonly labels = new Map<string, Label>();
  readonly loops: OpenLoop[] = [];
  /** The names of the variables that follow On Error and GoSub. Those that nothing reads are dropped. */
  readonly bookkeeping = new Map<keyof typeof BOOKKEEPING, string>();
  /** Whether a try around the statement at hand has taken over its errors. */
  isInsideTry = false;
  private made = 0;

  constructor(
    readonly scope: Scope,
    readonly routine: Routine,
  ) {
    const nodes = routine.node ? AstUtils.streamAllContents(routine.node).toArray() : [];
    const names = new NamePool();
    for (const node of nodes.filter(ast.isLabel))
      this.labels.set(keyOf(node.name), { name: names.claim(camelName(node.name, 'line')), node, users: [] });
    for (const node of nodes) {
      const named = ast.isComputedJump(node)
        ? node.labels
        : ast.isJump(node) || ast.isOnError(node) || ast.isResume(node)
          ? [node.label]
          : [];
      for (const title of named) this.labels.get(keyOf(title ?? ''))?.users.push(node);
    }
  }

  /** Whether an error here is handled, and no try around has taken it over. */
  get needsOwnTry(): boolean {
    return this.scope.hasHandler && !this.isInsideTry;
  }

  label(title: string): Label {
    return this.labels.get(keyOf(title)) ?? this.scope.invalid(`there is no label ${title}`);
  }

  newLabel(wish: string): string {
    return uniqueName(wish, ++this.made);
  }

  variable(wish: keyof typeof BOOKKEEPING): Expression {
    const known = this.bookkeeping.get(wish);
    if (known !== undefined) return name(known);
    const made = this.scope.temporary(wish, BOOKKEEPING[wish].type, BOOKKEEPING[wish].initial);
    if (made.kind === 'name') this.bookkeeping.set(wish, made.name);
    return made;
  }

  /** The states in which control comes to a place by a way that is not the next statement. */
  arrivals(place: string | AstNode): Fact<FlowState> {
    return this.fact(place, 'arrivals', () => new Fact(this.scope.project.inference, UNREACHED, merged));
  }

  flag(place: string | AstNode, meaning: string): Flag {
    return this.fact(place, meaning, () => new Flag(this.scope.project.inference));
  }

  /** Whether control comes into the statement by its start alone, and no other code runs in the middle of it. */
  isClosed(statement: AstNode): boolean {
    const isInside = (node: AstNode): boolean => AstUtils.hasContainerOfType(node, (it) => it === statement);
    const isGoSub = (node: AstNode): boolean => (ast.isJump(node) || ast.isComputedJump(node)) && node.isGoSub;
    return [...this.labels.values()].every(({ node, users }) =>
      users.every((user) =>
        isInside(user) ? !isGoSub(user) && (!isInside(node) || !ast.isOnError(user)) : !isInside(node),
      ),
    );
  }

  /** Translates a body, and tells whether it assigns the variable. The answer is known beforehand from the second time on. */
  watching<T>(node: AstNode, variable: Variable | undefined, translate: () => T): T {
    const start = this.scope.written.length;
    const result = translate();
    if (variable && this.scope.written.includes(variable, start)) this.flag(node, `assigns ${variable.key}`).raise();
    return result;
  }

  isSteadyIn(node: AstNode, variable: Variable | undefined): boolean {
    const isOwn =
      variable?.home === 'local' || (variable?.home === 'parameter' && !(variable.isByRef && variable.isWritten.value));
    // A handler that resumes runs in the middle of the statement.
    const isInterrupted = [...this.labels.values()].some((it) => this.flag(it.name, 'resumes').value);
    return isOwn && !isInterrupted && this.isClosed(node) && !this.flag(node, `assigns ${variable.key}`).value;
  }

  /** Control leaves the routine here. */
  noteExit(): void {
    const { scope, routine } = this;
    for (const parameter of routine.parameters) if (scope.state.unset.has(parameter.key)) parameter.leavesUnset.raise();
    if (routine.result && scope.state.unset.has(routine.result.key))
      variableAccess(routine.result, scope).read(AS_IT_IS);
  }

  /** Runs the translation of one statement or header. After a fault, `instead` gets what stands for the code. */
  attempt<T>(node: AstNode, work: () => T, instead: (failing: Expression) => T): T {
    const { scope } = this;
    const position = (scope.position = scope.module.source.position(node));
    try {
      return work();
    } catch (thrown) {
      scope.position = position;
      // Hope that it gives its variables a value: a later translation will know.
      scope.state = withValues(
        scope.state,
        ...AstUtils.streamAst(node)
          .filter(ast.isName)
          .map((it) => keyOf(it.name)),
      );
      if (thrown instanceof Undecided) return instead(FALSE);
      const diagnostic = diagnosticOf(thrown, position);
      scope.diagnostics.push(diagnostic);
      return instead(scope.reached(diagnostic.message));
    }
  }

  private fact<F>(place: string | AstNode, meaning: string, make: () => F): F {
    const [owner, key] = typeof place === 'string' ? [this.routine, `${meaning} ${place}`] : [place, meaning];
    const facts = remembered(FACTS, owner, () => new Map<string, unknown>());
    return remembered(facts, key, make) as F;
  }
}
