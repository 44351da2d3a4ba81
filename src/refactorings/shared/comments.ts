import { partsOfCode } from '../../analysis/code.js';
import type { Element } from '../../model/element.js';
import type { Body, Statement } from '../../model/statements.js';

/** Puts comments above the first statement. */
export function commented(comments: Element['comments'], body: Body): Body {
  if (!comments?.length) return body;
  const [first = { kind: 'skip' }, ...rest] = body;
  return [{ ...first, comments: [...comments, ...(first.comments ?? [])] }, ...rest];
}

/** The comments of each `skip` go to the statement after it. */
export function withoutSkips(body: Body): Body {
  return body.reduceRight<Body>((rest, it) => (it.kind === 'skip' ? commented(it.comments, rest) : [it, ...rest]), []);
}

/** At any depth, in lambdas too. */
export function commentsIn(body: Body): string[] {
  return partsOfCode(body).statements.flatMap((it) => it.comments ?? []);
}

/** What is left of a statement that is removed. */
export function remainsOf({ comments, origin }: Statement): Body {
  return comments?.length ? [{ kind: 'skip', comments, origin }] : [];
}
