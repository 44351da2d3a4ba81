import { append } from '../model/collections.js';
import type { Element } from '../model/element.js';
import type { Expression } from '../model/expressions.js';
import { isLoop, type Body, type Statement } from '../model/statements.js';
import { bodiesOf, mapBodies } from '../model/traversal.js';
import type { Type } from '../model/types.js';
import { nameFinder, ownNames, setsAnew } from './mentions.js';

/** A variable of a whole activity, as a language without blocks has them. */
export interface Local extends Element {
  readonly name: string;
  readonly type: Type;
  /** Has no effects, and mentions no other local. */
  readonly initial: Expression;
  /** Its type when it never holds the initial value. */
  readonly assignedType?: Type;
}

/** Declares each variable as late and as deep as it can be. One that nothing mentions stays at the start. */
export function declareLocals(activity: Body, locals: readonly Local[]): Body {
  const namesIn = nameFinder();
  const users = (body: Body, local: Local): Statement[] => body.filter((it) => namesIn(it).has(local.name));
  /** The one body of the statement that could hold the declaration. */
  const homeIn = (it: Statement, local: Local): Body | undefined => {
    const [home, ...others] = bodiesOf(it).filter((inner) => users(inner, local).length > 0);
    return others.length > 0 || ownNames(it).includes(local.name) ? undefined : home;
  };
  /** Whether no value lives from one run of the body to the next. */
  const isSetFirst = (body: Body, local: Local): boolean => {
    const [first, ...others] = users(body, local);
    if (!first || setsAnew(first, local.name)) return true;
    const home = others.length === 0 ? homeIn(first, local) : undefined;
    return home !== undefined && isSetFirst(home, local);
  };
  const placed = (body: Body, pending: readonly Local[]): Body => {
    const before = new Map<Statement | undefined, Local[]>();
    const inside = new Map<Body, Local[]>();
    for (const local of pending) {
      const [first, ...others] = users(body, local);
      const home = first && others.length === 0 ? homeIn(first, local) : undefined;
      if (first && home && (!isLoop(first) || isSetFirst(home, local))) append(inside, home, local);
      else append(before, first, local);
    }
    const statements = body.flatMap((it): Body => {
      const here = before.get(it) ?? [];
      const merged = here.find((local) => setsAnew(it, local.name));
      const own: Statement =
        merged && it.kind === 'assign'
          ? {
              ...declaration(merged),
              type: merged.assignedType ?? merged.type,
              value: it.value,
              ...notesOf(merged, it),
            }
          : mapBodies(it, (inner) => (inside.has(inner) ? placed(inner, inside.get(inner) ?? []) : inner));
      return [...here.filter((local) => local !== merged).map(declaration), own];
    });
    return [...(before.get(undefined) ?? []).map(declaration), ...statements];
  };
  return placed(activity, locals);
}

function declaration({ name, type, initial, origin, comments }: Local): Statement & { kind: 'variable' } {
  return { kind: 'variable', name, type, value: initial, origin, comments };
}

function notesOf(local: Local, assignment: Statement): Element {
  const comments = [...(local.comments ?? []), ...(assignment.comments ?? [])];
  return { origin: assignment.origin ?? local.origin, comments: comments.length > 0 ? comments : undefined };
}
