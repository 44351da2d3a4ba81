import { capturedIn, localNames, partsOf, placesWrittenIn } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import { isLiteralBoolean, withoutUnreachable } from '../../model/completion.js';
import { isLoop, type Body, type Statement, type StatementOf } from '../../model/statements.js';
import type { Symbols } from '../../model/symbols.js';
import { mapBodies, rewriteStatements } from '../../model/traversal.js';
import { INT } from '../../model/types.js';
import { hasEffect } from './effects.js';
import type { Mutability } from './mutability.js';
import { local } from './nodes.js';
import { inRole } from './roles.js';

type CountLoop = StatementOf<'count', Checked>;

/** What tells whether a value can change while a loop runs. */
interface Facts {
  readonly symbols: Symbols<Checked>;
  readonly mutability: Mutability;
  readonly isShared: (variable: string) => boolean;
}

/** Brings loops into the forms that the C family shares. */
export function lowerLoops(body: Body<Checked>, facts: Facts): Body<Checked> {
  let made = 0;
  const freshName = (subject: string): string => inRole('own', `${++made}:${subject}`);
  const lowered = rewriteStatements(body, (it): Body<Checked> => {
    if (it.kind === 'count') return withFixedEnd(withOwnCounter(it, freshName), facts, freshName);
    if (it.kind === 'while' && isLiteralBoolean(it.condition, false)) return [];
    if (it.kind === 'for' && isLiteralBoolean(it.condition, false)) return [it.start];
    return [it];
  });
  return rewriteStatements(withoutUnreachable(lowered), (it) => [
    isLoop(it) ? labelBreaksInSwitches(it, freshName) : it,
  ]);
}

/** A closure keeps the value of its own turn. */
function withOwnCounter(loop: CountLoop, freshName: (subject: string) => string): CountLoop {
  if (!capturedIn(loop.body).has(loop.name)) return loop;
  const name = freshName('turn');
  return {
    ...loop,
    name,
    body: [{ kind: 'variable', name: loop.name, type: INT, value: local(name, INT) }, ...loop.body],
  };
}

function withFixedEnd(
  loop: CountLoop,
  { symbols, mutability, isShared }: Facts,
  freshName: (subject: string) => string,
): Body<Checked> {
  const changing = localNames(placesWrittenIn(loop.body));
  const staysTheSame = (it: Checked): boolean => {
    if (it.kind === 'local') return !changing.has(it.name) && !isShared(it.name);
    if (it.kind === 'builtin') return it.name === 'string.size';
    return it.kind === 'attribute'
      ? mutability.isFixed(it.owner, it.name)
      : ['number', 'binary', 'self'].includes(it.kind);
  };
  if (partsOf(loop.last).every(staysTheSame)) return [loop];
  const held: Statement<Checked>[] = [];
  const hold = (subject: string, value: Checked): Checked => {
    const name = freshName(subject);
    held.push({ kind: 'variable', name, type: INT, value, comments: held.length === 0 ? loop.comments : undefined });
    return local(name, INT);
  };
  const inFirst = partsOf(loop.first);
  const isOrderSeen =
    !inFirst.every(staysTheSame) && [...inFirst, ...partsOf(loop.last)].some((it) => hasEffect(it, symbols));
  const first = isOrderSeen ? hold('first', loop.first) : loop.first;
  const last = hold('last', loop.last);
  return [...held, { ...loop, first, last, comments: undefined }];
}

/** In the targets a bare `break` inside a switch would leave only the switch. */
function labelBreaksInSwitches(
  loop: Statement<Checked> & { label?: string },
  freshName: (subject: string) => string,
): Statement<Checked> {
  let label = loop.label;
  const visit = (body: Body<Checked>, inSwitch: boolean): Body<Checked> =>
    body.map((it) => {
      if (it.kind === 'break' && inSwitch && it.label === undefined)
        return { ...it, label: (label ??= freshName('loop')) };
      return isLoop(it) ? it : mapBodies<Checked>(it, (inner) => visit(inner, inSwitch || it.kind === 'switch'));
    });
  const visited = mapBodies<Checked>(loop, (body) => visit(body, false));
  return label === undefined || !isLoop(visited) ? visited : { ...visited, label };
}
