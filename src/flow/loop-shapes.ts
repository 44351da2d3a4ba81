import { not } from '../model/build.js';
import { canComplete, isLiteralBoolean } from '../model/completion.js';
import type { Body, Statement, StatementOf } from '../model/statements.js';
import { countLeaps, isOneOf, withoutSkips, type Leap } from './leaps.js';

type Guard = StatementOf<'if'>;

/** Gives an endless loop the condition that its first or last statement tests. */
export function shapeLoop(loop: StatementOf<'while'>): Body {
  if (!isLiteralBoolean(loop.condition, true) || loop.dispatch) return [loop];
  const [leave, again]: [Leap, Leap] = [
    { kind: 'break', label: loop.label },
    { kind: 'continue', label: loop.label },
  ];
  const statements = withoutSkips(loop.body);
  const [first, last] = [statements[0], statements.at(-1)];
  const breaks = countLeaps(loop.body, [leave]);

  /** What the guard does on its way out, if that can stand after the loop. */
  const epilogueOf = (guard: Guard): Body | undefined => {
    const [closing] = guard.then.slice(-1).filter((it) => isOneOf(it, [leave]));
    const epilogue = closing ? guard.then.slice(0, -1) : guard.then;
    if (epilogue.length === 0) return epilogue;
    return breaks === (closing ? 1 : 0) && countLeaps(epilogue, [again]) === 0 ? epilogue : undefined;
  };
  const opening = isGuard(first) ? epilogueOf(first) : undefined;
  if (isGuard(first) && opening) {
    const at = loop.body.indexOf(first);
    const before = commented([loop, ...loop.body.slice(0, at), first]);
    return [{ ...loop, ...before, condition: not(first.condition), body: loop.body.slice(at + 1) }, ...opening];
  }
  const declares = statements.some((it) => it.kind === 'variable');
  const closing = isGuard(last) && !declares && countLeaps(loop.body, [again]) === 0 ? epilogueOf(last) : undefined;
  if (!isGuard(last) || !closing) return [loop];
  const body = loop.body.map((it): Statement => (it === last ? { kind: 'skip', comments: it.comments } : it));
  return [
    { kind: 'repeat', label: loop.label, origin: loop.origin, comments: loop.comments, body, until: last.condition },
    ...closing,
  ];
}

function isGuard(it: Statement | undefined): it is Guard {
  return it?.kind === 'if' && it.otherwise.length === 0 && !canComplete(it.then);
}

function commented(statements: Body): { comments?: string[] } {
  const comments = statements.flatMap((it) => it.comments ?? []);
  return comments.length > 0 ? { comments } : {};
}
