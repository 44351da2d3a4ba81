import { canComplete } from '../../model/completion.js';
import type { Expression } from '../../model/expressions.js';
import type { Body, Statement } from '../../model/statements.js';
import { allStatements, mapBodies } from '../../model/traversal.js';
import { commented } from '../shared/comments.js';

/** The body as a part of another: each `return` hands over its value, and goes on after the body. */
export function withReturnsAs(body: Body, label: string, handOver: (value: Expression | undefined) => Body): Body {
  let leaps = false;
  const rewritten = (statements: Body, isAtEnd: boolean): Body =>
    (isAtEnd ? withRestAsElse(statements) : statements).flatMap((it, index, all): Body => {
      const isLast = isAtEnd && index === all.length - 1;
      if (it.kind !== 'return')
        return [mapBodies(it, (inner) => rewritten(inner, isLast && (it.kind === 'if' || it.kind === 'switch')))];
      leaps ||= !isLast;
      const leap: Body = isLast ? [] : [{ kind: 'break', label, origin: it.origin }];
      return commented(it.comments, [...handOver(it.value), ...leap]);
    });
  const inner = rewritten(body, true);
  return leaps ? [{ kind: 'block', label, body: inner, origin: body[0]?.origin }] : inner;
}

/** After a guard clause, the rest is its `else`. */
function withRestAsElse(body: Body): Body {
  const returns = (it: Statement): boolean => allStatements([it]).some((inner) => inner.kind === 'return');
  const index = body.findIndex(returns);
  const guard = body[index];
  if (guard?.kind !== 'if' || guard.otherwise.length > 0 || canComplete(guard.then)) return body;
  return [...body.slice(0, index), { ...guard, otherwise: body.slice(index + 1) }];
}
