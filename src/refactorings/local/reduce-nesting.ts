import type { System } from '../../analysis/system.js';
import { deepNesting, depthOfBody, hasElseIf } from '../../flaws/rules/deep-nesting.js';
import { binary } from '../../model/build.js';
import { canComplete, withoutUnreachable } from '../../model/completion.js';
import type { Operation } from '../../model/declarations.js';
import { isLoop, type Body, type Statement, type StatementOf } from '../../model/statements.js';
import { allStatements, mapBodies } from '../../model/traversal.js';
import { findOperation } from '../finding.js';
import { refuse, type Refactoring } from '../refactoring.js';
import { commented } from '../shared/comments.js';
import { replacingActivity } from '../shared/operations.js';
import { canSpillInto } from '../shared/scopes.js';
import { negated } from '../shared/values.js';

export const reduceNesting: Refactoring = {
  name: 'reduce-nesting',
  usage: 'OPERATION [DEPTH]',
  summary: 'Flattens an operation by guard clauses, early continues, merged ifs and no else after a return.',
  mends: ['EDN'],

  apply(system, [path = '', depth = '0']) {
    if (!/^\d+$/.test(depth)) refuse(`the depth ${depth} is no whole number`);
    const own = findOperation(system, path);
    const flat = flattened(system, own.operation, Number(depth));
    if (!flat) refuse(`no if of ${own.operation.name} can become a guard clause, or merge with another`);
    return replacingActivity(system, own, withoutUnreachable(flat));
  },

  propose({ element }, system) {
    const { operation } = findOperation(system, element);
    const depth = Math.min(deepNesting.threshold ?? 0, depthOfBody(operation.body ?? []) - 1);
    return flattened(system, operation, depth)
      ? [{ step: { name: this.name, args: [element, String(depth)] }, isAutomatic: true }]
      : [];
  },
};

/** Missing where nothing changes. */
function flattened(system: System, { body = [], result }: Operation, depth: number): Body | undefined {
  const flattening = new Flattening(system);
  const flat = flattening.of(body, depth, result.kind === 'void' ? { kind: 'return' } : undefined);
  return flattening.hasChanged ? flat : undefined;
}

type If = StatementOf<'if'>;

class Flattening {
  hasChanged = false;

  constructor(private readonly system: System) {}

  /** `room` is the depth that the body may have, and `exit` does what reaching its end does. */
  of(body: Body, room: number, outerExit: Statement | undefined): Body {
    // A variable of this body can hide the one that the exit returns.
    const exit = outerExit && canSpillInto(body, [outerExit]) ? outerExit : undefined;
    const done: Statement[] = [];
    for (let [it, ...rest] = body; it; [it, ...rest] = rest) {
      const onward = exitBy(rest, exit);
      const flatter = it.kind === 'if' && depthOfBody([it]) > room ? this.flatter(it, rest, onward) : undefined;
      this.hasChanged ||= flatter !== undefined;
      if (flatter) rest = [...flatter, ...rest];
      else done.push(depthOfBody([it]) > room ? this.inside(it, room, onward) : it);
    }
    return done;
  }

  private inside(it: Statement, room: number, exit: Statement | undefined): Statement {
    const innerExit: Statement | undefined = isLoop(it) ? { kind: 'continue' } : it.kind === 'try' ? undefined : exit;
    return mapBodies(it, (body) => {
      const [only] = body;
      // An `elseif` stays one.
      if (only && it.kind === 'if' && body === it.otherwise && hasElseIf(it)) return [this.inside(only, room, exit)];
      return this.of(body, room - Number(it.kind !== 'block'), innerExit);
    });
  }

  private flatter(it: If, rest: Body, exit: Statement | undefined): Body | undefined {
    const { condition, then, otherwise, origin } = it;
    const [inner] = then;
    if (otherwise.length === 0 && then.length === 1 && inner?.kind === 'if' && inner.otherwise.length === 0)
      return commented(it.comments, [{ ...inner, condition: binary(condition, 'and', inner.condition), origin }]);
    const isThenMain = weightOf(then) > weightOf(otherwise);
    const guarded = (liftsThen: boolean): Body | undefined => {
      const [guard, main] = liftsThen ? [otherwise, then] : [then, otherwise];
      if (main.length === 0 || !canSpillInto(main, rest)) return undefined;
      const leaving = canComplete(guard) ? exit && [...guard, { ...exit, origin }] : guard;
      if (
        canComplete(guard) &&
        (depthOfBody(main) <= depthOfBody(guard) || !canSpillInto(guard, leaving?.slice(-1) ?? []))
      )
        return undefined;
      const test = liftsThen ? negated(this.system, condition) : condition;
      return leaving && [{ ...it, condition: test, then: leaving, otherwise: [] }, ...main];
    };
    if (hasElseIf(it)) return canComplete(then) ? undefined : guarded(false);
    return guarded(isThenMain) ?? guarded(!isThenMain);
  }
}

/** The one statement that does all that is left to do. */
function exitBy(rest: Body, exit: Statement | undefined): Statement | undefined {
  const [next] = rest.filter((it) => it.kind !== 'skip');
  if (!next) return exit;
  const isBrief =
    next.kind === 'return' && (!next.value || ['name', 'number', 'boolean', 'null'].includes(next.value.kind));
  return isBrief || next.kind === 'break' || next.kind === 'continue' ? { ...next, comments: undefined } : undefined;
}

function weightOf(body: Body): number {
  return allStatements(body).length;
}
