import type { Body, Statement, StatementOf } from '../model/statements.js';
import { allStatements, rewriteStatements } from '../model/traversal.js';

/** A structured jump. Until names are settled, every `break` and `continue` has a label. */
export type Leap = StatementOf<'break' | 'continue' | 'return'>;

export function isLeap(statement: Statement | undefined): statement is Leap {
  return statement?.kind === 'break' || statement?.kind === 'continue' || statement?.kind === 'return';
}

export function isOneOf(statement: Statement, leaps: readonly Leap[]): boolean {
  const labelOf = (it: Statement): string | undefined => ('label' in it ? it.label : undefined);
  return leaps.some((leap) => leap.kind === statement.kind && labelOf(leap) === labelOf(statement));
}

export function countLeaps(body: Body, leaps: readonly Leap[]): number {
  return leaps.length === 0 ? 0 : allStatements(body).filter((it) => isOneOf(it, leaps)).length;
}

export function replaceLeaps(body: Body, leaps: readonly Leap[], replacement: Body): Body {
  return rewriteStatements(body, (it) => (isOneOf(it, leaps) ? replacement : [it]));
}

export function withoutSkips(body: Body): Body {
  return body.filter((it) => it.kind !== 'skip');
}

/** Comments that stand alone go to the statement after them. */
export function attachComments(body: Body): Body {
  const attached: Statement[] = [];
  for (const it of body) {
    const before = attached.at(-1)?.kind === 'skip' ? attached.pop()?.comments : undefined;
    if (it.kind === 'skip' && !it.comments && !before) continue;
    attached.push(before ? { ...it, comments: [...before, ...(it.comments ?? [])] } : it);
  }
  return attached;
}
