import { name } from '../model/build.js';
import { canComplete } from '../model/completion.js';
import type { Expression } from '../model/expressions.js';
import type { Body, Statement } from '../model/statements.js';
import { bodiesOf, mapBodies, rewriteStatements } from '../model/traversal.js';
import { assigns } from './mentions.js';

/** Lets an activity that leaves its result in a variable return it, straight from the assignment wherever that comes last. */
export function returning(activity: Body, variable: string): Body {
  const leave: Statement = { kind: 'return', value: name(variable) };
  const branches = (it: Statement | undefined): it is Statement =>
    it?.kind === 'if' || it?.kind === 'switch' || it?.kind === 'try';
  const openBodies = (it: Statement): Body[] =>
    it.kind === 'try' ? bodiesOf<Expression>(it).slice(0, -1) : bodiesOf<Expression>(it);
  const endsBySetting = (body: Body): boolean => {
    const last = body.at(-1);
    return !canComplete(body) || assigns(last, variable) || (branches(last) && openBodies(last).every(endsBySetting));
  };
  const ended = (body: Body, ending: Statement): Body => {
    const last = body.at(-1);
    if (!canComplete(body)) return body;
    if (assigns(last, variable) && !ending.comments)
      return [
        ...body.slice(0, -1),
        { kind: 'return', value: last.value, origin: last.origin, comments: last.comments },
      ];
    if (!branches(last) || !endsBySetting(body) || ending.comments) return [...body, ending];
    const open = openBodies(last);
    return [...body.slice(0, -1), mapBodies(last, (inner) => (open.includes(inner) ? ended(inner, ending) : inner))];
  };
  const closed = (body: Body): Body => {
    const last = body.at(-1);
    return last?.kind === 'return' && !last.value ? ended(body.slice(0, -1), { ...last, ...leave }) : body;
  };
  const inner = rewriteStatements(activity, (it) => [mapBodies(it, closed)]);
  return closed(canComplete(inner) ? [...inner, { kind: 'return' }] : inner);
}
