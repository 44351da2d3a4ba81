import { assigns, nameFinder, namesInExpression, setsAnew } from '../../../flow/mentions.js';
import { remembered } from '../../../model/collections.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body, Statement } from '../../../model/statements.js';
import { bodiesOf, mapBodies, ownExpressions } from '../../../model/traversal.js';
import { canComplete } from '../../../model/completion.js';
import type { Type } from '../../../model/types.js';
import { closureTypeOf, isClosure } from '../calls/functions.js';
import type { Frame } from '../frame.js';
import { functionIn } from '../symbols/denotations.js';
import type { Variable } from '../symbols/symbols.js';
import { blankOf } from '../types/model-types.js';
import { knownIn } from '../types/py-types.js';

const namesOf = nameFinder();
const EXPRESSION_NAMES = new WeakMap<Expression, ReadonlySet<string>>();

/**
 * Declares each variable in the narrowest bodies that no value of it leaves. Where Python's branches each bind a name
 * and no value passes between them, it is thus declared in each, which `analyse` reports.
 */
export function withDeclarations(body: Body, variables: readonly Variable[], frame: Frame): Body {
  return variables.reduce((changed, variable) => {
    const routine = functionIn(variable, frame.project);
    const type =
      routine && isClosure(routine, frame.project)
        ? closureTypeOf(routine, frame.project)
        : frame.project.types.of(knownIn(variable.slot));
    return declared(changed, frame.locals.titles.get(variable) ?? '', type, variable.isShared);
  }, body);
}

function declared(body: Body, name: string, type: Type, isCaptured: boolean): Body {
  const users = body.filter((it) => namesOf(it).has(name));
  const [first] = users;
  if (!first) return body;
  const isInside = (it: Statement): boolean =>
    !isMentioned(name, ownExpressions(it)) && bodiesOf(it).every((inner) => !readsFirst(inner, name).reads);
  if (!isCaptured && users.every(isInside))
    return body.map((it) => (users.includes(it) ? mapBodies(it, (inner) => declared(inner, name, type, false)) : it));
  const index = body.indexOf(first);
  if (setsAnew(first, name))
    return body.with(index, {
      kind: 'variable',
      name,
      type,
      value: first.value,
      origin: first.origin,
      comments: first.comments,
    });
  return body.toSpliced(
    index,
    1,
    { kind: 'variable', name, ...blankOf(type), origin: first.origin, comments: first.comments },
    { ...first, comments: undefined },
  );
}

/** Whether the body can read the value that the variable had before, and whether it always leaves a new one. */
function readsFirst(body: Body, name: string): { reads: boolean; writes: boolean } {
  for (const it of body.filter((each) => namesOf(each).has(name))) {
    if (isMentioned(name, assigns(it, name) ? [it.value] : ownExpressions<Expression>(it)))
      return { reads: true, writes: false };
    const inner = bodiesOf(it).map((each) => ({ ...readsFirst(each, name), ends: !canComplete(each) }));
    if (inner.some((each) => each.reads)) return { reads: true, writes: false };
    if (assigns(it, name) || (it.kind === 'if' && inner.every((each) => each.writes || each.ends)))
      return { reads: false, writes: true };
  }
  return { reads: false, writes: false };
}

function isMentioned(name: string, expressions: readonly Expression[]): boolean {
  return expressions.some((it) => remembered(EXPRESSION_NAMES, it, () => new Set(namesInExpression(it))).has(name));
}
