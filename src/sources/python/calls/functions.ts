import { call, callStatic, create, name, number, string } from '../../../model/build.js';
import type { Expression, Lambda } from '../../../model/expressions.js';
import type { Statement } from '../../../model/statements.js';
import { ANY, sequenceOf, type FunctionType } from '../../../model/types.js';
import { activityOf, signatureOf } from '../assembly/activities.js';
import { Frame } from '../frame.js';
import type { Project } from '../project.js';
import { functionIn } from '../symbols/denotations.js';
import type { Routine } from '../symbols/symbols.js';
import type { Definition, ExprOf } from '../syntax/tree.js';
import { iteratorOf, libraryType, UNKNOWN } from '../types/py-types.js';
import { boxed } from '../values/conversions.js';
import { valueOf, valuesOf } from '../values/expressions.js';
import { anySequence, anyValue, constantValue, type Value } from '../values/value.js';
import { operationCode, resultOf } from './calls.js';

const FUNCTION_TYPE = libraryType('PyFunction');
/** No target has a function type with more. */
const MOST_PARAMETERS = 8;

/** An inner function that is only ever called by its name, and so keeps the types of its parameters. */
export function isClosure(routine: Routine, project: Project): boolean {
  const variable = routine.home?.variables.get(routine.definition.title);
  return (
    !routine.isLifted &&
    variable !== undefined &&
    functionIn(variable, project) === routine &&
    routine.parameters.length <= MOST_PARAMETERS &&
    !routine.escapes.value
  );
}

export function closureTypeOf(routine: Routine, project: Project): FunctionType {
  const { parameters, result } = signatureOf(routine, project, (it) => it.name);
  return { kind: 'function', parameters: parameters.map((it) => it.type), result };
}

export function closureOf(routine: Routine, frame: Frame): Lambda<Expression> {
  return { kind: 'lambda', ...activityOf(new Frame(frame.project, routine, frame.locals, frame.top)) };
}

/** A function whose body is given a value for each parameter. `body` gives what it returns. */
export function wrapperOf(
  signature: string,
  count: number,
  frame: Frame,
  body: (values: Value[]) => Value | undefined,
): Value {
  const given = frame.locals.fresh('given');
  const values = Array.from({ length: count }, (_, index) =>
    anyValue({ kind: 'index', target: name(given), index: number(index + 1) }),
  );
  const statements = frame.block(() => {
    const result = body(values);
    if (result) frame.emit({ kind: 'return', value: boxed(frame.settled(result), frame) });
  });
  const lambda: Expression = {
    kind: 'lambda',
    parameters: [{ name: given, type: sequenceOf(ANY) }],
    result: ANY,
    body: statements,
  };
  return {
    code: create('PyFunction', string(signature), number(signature.includes('*') ? -1 : count), lambda),
    type: FUNCTION_TYPE,
  };
}

/** As the library's `Signature` reads it. */
export function signatureText(title: string, parameters: Definition['parameters']): string {
  const parts = parameters.flatMap(({ name: { id }, form, usual }, index) => {
    const startsKeywords = form === 'keyword' && !['*', 'keyword'].includes(parameters[index - 1]?.form ?? '');
    return [...(startsKeywords ? ['*'] : []), `${form.startsWith('*') ? form : ''}${id}${usual ? '=' : ''}`];
  });
  return `${title}(${parts.join(', ')})`;
}

/** Anything can call it from now on. */
export function openToAll({ parameters, methodOf }: Routine): void {
  parameters.slice(methodOf ? 1 : 0).forEach((it) => it.slot.giveUp());
}

/** Evaluates its defaults. With a receiver, it is a bound method. */
export function functionValue(routine: Routine, frame: Frame, receiver?: Expression): Value {
  const { title, doc } = routine.definition;
  const parameters = routine.definition.parameters.slice(receiver ? 1 : 0);
  openToAll(routine);
  const defaults = valuesOf(
    parameters.flatMap((it) => it.usual ?? []),
    frame,
  );
  const made = wrapperOf(signatureText(title, parameters), parameters.length, frame, (values) => {
    const args = values.map((it) => it.code);
    if (routine.isLifted)
      return resultOf(routine, receiver ? call(receiver, routine.title, ...args) : operationCode(routine, args, frame));
    routine.result.giveUp();
    const inner = activityOf(new Frame(frame.project, routine, frame.locals, frame.top), true);
    frame.emit(
      ...inner.parameters.map(({ name: own }, index): Statement => ({
        kind: 'variable',
        name: own,
        type: ANY,
        value: args[index] as Expression,
      })),
      ...inner.body,
    );
    return undefined;
  });
  return { ...made, code: documented(withDefaults(made.code, defaults, frame), doc, frame) };
}

export function withDefaults(code: Expression, defaults: readonly Value[], frame: Frame): Expression {
  return defaults.some((it) => it.type.kind !== 'none')
    ? call(code, 'withDefaults', anySequence(defaults.map((it) => boxed(it, frame))))
    : code;
}

function documented(code: Expression, doc: string | undefined, frame: Frame): Expression {
  return doc !== undefined && frame.project.mentions.has('__doc__')
    ? call(code, 'with', string('__doc__'), constantValue({ value: doc }).code)
    : code;
}

/** Each evaluation calls a closure, so that each generator has variables of its own. */
export function generatorValue({ definition, source }: ExprOf<'generator'>, frame: Frame): Value {
  const [routine, iterable] = [frame.project.routineOf(definition), valueOf(source, frame)];
  const element = iterable.type.kind === 'none' ? UNKNOWN : frame.typing.elementOf(iterable.type);
  routine.parameters.forEach((it) => frame.typing.flow(iteratorOf(element), it.slot));
  const closure = frame.temporary('generate', closureTypeOf(routine, frame.project), closureOf(routine, frame));
  return resultOf(routine, call(undefined, closure.name, callStatic('Items', 'iterator', iterable.code)));
}
