import { declareLocals, type Local } from '../../../flow/declarations.js';
import { attachComments } from '../../../flow/leaps.js';
import { namesReadIn } from '../../../flow/mentions.js';
import { returning } from '../../../flow/results.js';
import { name, operation } from '../../../model/build.js';
import type { Operation } from '../../../model/declarations.js';
import type { Expression, Parameter } from '../../../model/expressions.js';
import { NamePool } from '../../../model/names.js';
import type { Body } from '../../../model/statements.js';
import {
  allStatements,
  mapBodies,
  ownExpressions,
  partsOfExpression,
  rewriteExpressionsIn,
  rewriteStatements,
} from '../../../model/traversal.js';
import { VOID, type Type } from '../../../model/types.js';
import { isReference } from '../access/arguments.js';
import { isMadeAtOnce } from '../access/variables.js';
import type { Project } from '../project.js';
import { CAUGHT } from '../statements/error-handling.js';
import { finalType, initialOf, type Translation } from '../statements/routine.js';
import { Courses, withoutLastReturn } from '../statements/subroutines.js';
import type { Routine, Variable } from '../symbols/symbols.js';
import { isObject, modelType } from '../types/vb-types.js';

/** The type of a variable from its first value on. */
function typeOnceSet(variable: Variable): Type {
  return modelType(finalType(variable), !variable.mayBeNothing.value);
}

export function signatureOf(routine: Routine): Operation {
  const parameters = routine.parameters.map((it): Parameter => ({
    name: it.name,
    type: typeOnceSet(it),
    ...(isReference(it) ? { byReference: true } : {}),
  }));
  return operation(routine.name, {
    ...routine.element,
    parameters,
    result: routine.result ? typeOnceSet(routine.result) : VOID,
  });
}

/** `classifier` is the one that gets the operation. */
export function operationOf(project: Project, routine: Routine, classifier: string): Operation {
  const translation = project.translations.get(routine)?.result;
  if (!translation) throw new Error(`${routine.title} was never translated`);
  project.diagnostics.push(...translation.scope.diagnostics);
  const body = project.attempt(routine.element.origin, () => activityOf(routine, translation, classifier));
  return { ...signatureOf(routine), body: body ?? [] };
}

function activityOf(
  routine: Routine,
  { body: raw, scope, bookkeeping, temporaries }: Translation,
  classifier: string,
): Body {
  const read = namesReadIn(raw);
  const idle = new Set(bookkeeping.filter((it) => !read.has(it)));
  const needed = rewriteStatements(raw, (it) =>
    it.kind === 'assign' && it.target.kind === 'name' && idle.has(it.target.name) ? [] : [it],
  );
  const madeNames = new NamePool(temporaries.map((it) => it.name));
  const courses = new Courses(
    needed,
    (wish) => scope.freshName(wish),
    (it) => !routine.localNames.isFree(it) || !madeNames.isFree(it),
  );
  const structured = courses.structured();
  for (const entries of courses.tangles) {
    const position = entries.find((it) => it.origin)?.origin ?? routine.element.origin;
    const message = `a loop of ${routine.title} can be entered at several places, so the flow stays a dispatch loop`;
    scope.project.diagnostics.push({ severity: 'warning', code: 'dispatch-loop', message, position });
  }
  const { result } = routine;
  const body = withComments(
    result
      ? withoutLastCopies(returning(withComments(structured), result.name), routine)
      : withoutLastReturn(structured),
  );
  const mentioned = new Set(expressionsOf(body).flatMap((it) => (it.kind === 'name' ? [it.name] : [])));
  const counters = new Set(
    [body, ...lambdasOf(body)]
      .flatMap((it) => allStatements(it))
      .flatMap((it) => (it.kind === 'count' || it.kind === 'each' ? [it.name] : [])),
  );
  const variables = [...routine.locals.values(), ...(result && mentioned.has(result.name) ? [result] : [])].filter(
    (it): it is Variable => it.kind === 'variable' && it.home === 'local' && !counters.has(it.name),
  );
  const locals = variables.map((it): Local => {
    const type = isMadeAtOnce(it) ? typeOnceSet(it) : modelType(finalType(it));
    return { name: it.name, ...it.element, type, initial: initialOf(it, scope), assignedType: typeOnceSet(it) };
  });
  const declared = declareLocals(body, [
    ...locals,
    ...temporaries.filter((it) => mentioned.has(it.name)),
    ...courses.closures,
  ]);
  const names = new Set([...routine.parameters, ...locals, ...temporaries, ...courses.closures].map((it) => it.name));
  for (const it of [declared, ...lambdasOf(declared)].flatMap((each) => allStatements(each)))
    if ('name' in it) names.add(it.name);
  return withoutQualifiers(withNamedErrors(declared, names), classifier, names);
}

/** A local array or Type that is returned ends here, so it needs no copy. */
function withoutLastCopies(body: Body, { locals }: Routine): Body {
  const isLocal = (it: Expression | undefined): boolean =>
    it?.kind === 'name' &&
    [...locals.values()].some(
      (each) =>
        each.kind === 'variable' && each.home === 'local' && each.name === it.name && !isObject(finalType(each)),
    );
  return rewriteStatements(body, (it) =>
    it.kind === 'return' && it.value?.kind === 'call' && it.value.name === 'copy' && isLocal(it.value.target)
      ? [{ ...it, value: it.value.target }]
      : [it],
  );
}

function expressionsOf(body: Body): Expression[] {
  return allStatements(body)
    .flatMap(ownExpressions)
    .flatMap((it) => partsOfExpression(it));
}

function lambdasOf(body: Body): Body[] {
  return expressionsOf(body).flatMap((it) => (it.kind === 'lambda' ? [it.body] : []));
}

function withComments(body: Body): Body {
  return attachComments(body).map((it) => mapBodies(it, withComments));
}

/** A catch inside another needs a name of its own. Adds the names to those that are taken. */
function withNamedErrors(activity: Body, taken: Set<string>): Body {
  const pool = new NamePool(taken);
  const byDepth: string[] = [];
  const named = (body: Body, depth: number): Body =>
    body.map((it) => {
      if (it.kind !== 'try') return mapBodies<Expression>(it, (inner) => named(inner, depth));
      const own = (byDepth[depth] ??= pool.claim('error'));
      taken.add(own);
      const catches = it.catches.map((each) => ({
        ...each,
        name: own,
        body: rewriteExpressionsIn(named(each.body, depth + 1), (part) =>
          part.kind === 'name' && part.name === CAUGHT ? name(own) : part,
        ),
      }));
      return { ...it, body: named(it.body, depth), catches };
    });
  return named(
    rewriteExpressionsIn(activity, (it) => (it.kind === 'lambda' ? { ...it, body: named(it.body, 0) } : it)),
    0,
  );
}

/** A member of the class itself needs no `self.`, unless a variable hides it. */
function withoutQualifiers(body: Body, classifier: string, hidden: ReadonlySet<string>): Body {
  return rewriteExpressionsIn(body, (it) => {
    if ((it.kind !== 'member' && it.kind !== 'call') || hidden.has(it.name)) return it;
    const isOwn = it.target?.kind === 'self' || (it.target?.kind === 'name' && it.target.name === classifier);
    return !isOwn ? it : it.kind === 'member' ? name(it.name) : { ...it, target: undefined };
  });
}
