import type { Expression } from '../../../model/expressions.js';
import { isLoop, type Body, type Statement } from '../../../model/statements.js';
import { allStatements, bodiesOf, mapBodies, ownExpressions, partsOfExpression } from '../../../model/traversal.js';
import { canComplete } from '../../../model/completion.js';
import type { Type } from '../../../model/types.js';
import { closureTypeOf, isClosure } from '../calls/functions.js';
import type { Frame } from '../frame.js';
import { functionIn } from '../symbols/denotations.js';
import type { Variable } from '../symbols/symbols.js';
import { blankOf } from '../types/model-types.js';
import { knownIn } from '../types/py-types.js';

const NAMES = new WeakMap<object, ReadonlySet<string>>();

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
  if (assigns(first, name) && !isMentioned(name, [first.value]))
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

function assigns(it: Statement, name: string): it is Statement & { kind: 'assign' } {
  return it.kind === 'assign' && it.target.kind === 'name' && it.target.name === name;
}

/** Whether the body can read the value that the variable had before, and whether it always leaves a new one. */
function readsFirst(body: Body, name: string): { reads: boolean; writes: boolean } {
  for (const it of body.filter((each) => namesOf(each).has(name))) {
    if (isMentioned(name, assigns(it, name) ? [it.value] : ownExpressions(it))) return { reads: true, writes: false };
    const inner = bodiesOf(it).map((each) => ({ ...readsFirst(each, name), ends: !canComplete(each) }));
    if (inner.some((each) => each.reads)) return { reads: true, writes: false };
    if (assigns(it, name) || (it.kind === 'if' && !isLoop(it) && inner.every((each) => each.writes || each.ends)))
      return { reads: false, writes: true };
  }
  return { reads: false, writes: false };
}

function isMentioned(name: string, expressions: readonly Expression[]): boolean {
  return expressions.some((it) => namesInExpression(it).has(name));
}

function namesInExpression(expression: Expression): ReadonlySet<string> {
  const names =
    NAMES.get(expression) ??
    new Set(
      partsOfExpression(expression).flatMap((it) =>
        it.kind === 'name' || (it.kind === 'call' && !it.target) ? it.name : [],
      ),
    );
  NAMES.set(expression, names);
  return names;
}

function namesOf(statement: Statement): ReadonlySet<string> {
  const names =
    NAMES.get(statement) ??
    new Set(
      allStatements([statement])
        .flatMap(ownExpressions)
        .flatMap((it) => [...namesInExpression(it)]),
    );
  NAMES.set(statement, names);
  return names;
}
