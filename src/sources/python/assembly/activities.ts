import { NULL } from '../../../model/build.js';
import { canComplete, withoutUnreachable } from '../../../model/completion.js';
import type { Expression, Lambda, Parameter } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import { rewriteStatements } from '../../../model/traversal.js';
import { named, VOID, type Type } from '../../../model/types.js';
import type { Frame } from '../frame.js';
import type { Project } from '../project.js';
import { bodyOf } from '../statements/statements.js';
import type { Routine, Variable } from '../symbols/symbols.js';
import { iteratorOf, knownIn, NONE, UNKNOWN } from '../types/py-types.js';
import { isAttribute } from '../values/names.js';
import { withDeclarations } from './declarations.js';
import { generatorBody } from './generators.js';

export function signatureOf(
  routine: Routine,
  { types }: Project,
  titleOf: (it: Variable) => string,
): { parameters: Parameter[]; result: Type } {
  const parameters = routine.parameters
    .slice(routine.methodOf ? 1 : 0)
    .map((it) => ({ name: titleOf(it), type: types.of(knownIn(it.slot)) }));
  const result = knownIn(routine.result);
  return {
    parameters,
    result: routine.isVoid
      ? VOID
      : routine.isGenerator && !routine.result.known
        ? named('PyIterator')
        : types.of(result),
  };
}

/** With `givesNone`, a function without a result returns None. */
export function activityOf(frame: Frame, givesNone = false): Omit<Lambda<Expression>, 'kind'> {
  const { routine, locals, project } = frame;
  const own = routine.variables.filter((it) => !isAttribute(it) && !(routine.methodOf && it === routine.parameters[0]));
  locals.enter(own);
  frame.sent = routine.isGenerator ? locals.fresh('sent') : undefined;
  const statements = withoutUnreachable(bodyOf(routine.definition.body, frame));
  const body = withDeclarations(
    statements,
    own.filter((it) => !routine.parameters.includes(it)),
    frame,
  );
  const finished = frame.sent ? generatorOf(body, frame.sent, frame) : withResult(body, givesNone, frame);
  const signature = signatureOf(routine, project, (it) => locals.titles.get(it) ?? '');
  locals.leave(own);
  return { ...signature, body: finished };
}

function generatorOf(body: Body, sent: string, frame: Frame): Body {
  if (!frame.routine.result.known && !frame.isIncomplete) frame.typing.flow(iteratorOf(UNKNOWN), frame.routine.result);
  return withoutUnreachable(generatorBody(body, frame.locals.fresh('resume_at'), sent));
}

function withResult(body: Body, givesNone: boolean, { routine, isIncomplete, typing }: Frame): Body {
  if (routine.isVoid && !givesNone) return body;
  const returning = routine.isVoid
    ? rewriteStatements(body, (it) => [it.kind === 'return' ? { ...it, value: NULL } : it])
    : body;
  if (!canComplete(body) || isIncomplete) return returning;
  typing.flow(NONE, routine.result);
  return [...returning, { kind: 'return', value: NULL }];
}
