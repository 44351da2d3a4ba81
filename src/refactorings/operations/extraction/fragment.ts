import { partsOfCode } from '../../../analysis/code.js';
import type { OwnOperation, System } from '../../../analysis/system.js';
import { expressionsIn, placesWrittenIn } from '../../../model/checked-traversal.js';
import type { Checked } from '../../../model/checked.js';
import { remembered } from '../../../model/collections.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import { nameFromComment } from '../../naming.js';
import type { Run } from '../../quoting.js';

/** Code that can become the activity of an operation: a run of statements, or an expression. */
export type Fragment = { readonly within: OwnOperation } & (
  { readonly run: Run; readonly expression?: never } | { readonly expression: Expression; readonly run?: never }
);

/** An expression counts as the statement that returns it. */
export function statementsOf({ run, expression }: Fragment): Body {
  return run ? run.statements : [{ kind: 'return', value: expression }];
}

export function checkedFormOf(system: System, { run, expression }: Fragment): Body<Checked> {
  if (run) return run.statements.flatMap((it) => system.checkedStatement(it) ?? []);
  return [{ kind: 'return', value: system.readingOf(expression) }];
}

/** The expressions that stand for a variable or for bytes, where their value would not do. */
export function nonValuesIn(body: Body<Checked>): Set<Checked> {
  const withBytes = expressionsIn(body).flatMap((it) => (it.kind === 'bytesOf' ? [it.field] : []));
  return new Set([...placesWrittenIn(body), ...withBytes]);
}

export function overlap(left: Fragment, right: Fragment): boolean {
  if (left.within.path !== right.within.path) return false;
  const holds = (outer: Fragment, { run, expression }: Fragment): boolean =>
    nodesOf(outer).has(run ? run.start.statement : expression);
  return holds(left, right) || holds(right, left);
}

const knownNodes = new WeakMap<Fragment, ReadonlySet<object>>();

function nodesOf(fragment: Fragment): ReadonlySet<object> {
  return remembered(
    knownNodes,
    fragment,
    () => new Set<object>(Object.values(partsOfCode(statementsOf(fragment))).flat()),
  );
}

/** A comment is the title of the statements up to the next one, and of no fewer or more. */
export function titleOf({ start, statements }: Run): string | undefined {
  const next = start.body[start.index + statements.length];
  const isParagraph = statements.slice(1).every((it) => !it.comments?.length) && (!next || next.comments?.length);
  return isParagraph ? nameFromComment(statements[0]?.comments) : undefined;
}
