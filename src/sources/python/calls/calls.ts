import { call, callStatic, create, name, SELF } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { named } from '../../../model/types.js';
import { unsupported } from '../../faults.js';
import type { Frame } from '../frame.js';
import { factoryOf, INITIALISER } from '../symbols/classes.js';
import { classOf, denotationOf, functionIn, outsidePathOf } from '../symbols/denotations.js';
import {
  descendantsOf,
  methodOf,
  type ClassSymbol,
  type Routine,
  type Scope,
  type Variable,
} from '../symbols/symbols.js';
import type { Argument, ExprOf } from '../syntax/tree.js';
import { castTo } from '../types/model-types.js';
import { iteratorOf, NONE, UNKNOWN, type PyType } from '../types/py-types.js';
import { awaitIfNone, holderOf, memberValue, presentCode } from '../values/attributes.js';
import { storedIn } from '../values/conversions.js';
import { warnOfOrder } from '../values/dict-order.js';
import { valueOf } from '../values/expressions.js';
import { classCode, placeOf, variableValue } from '../values/names.js';
import { anyValue, constantValue, NONE_VALUE, type Value } from '../values/value.js';
import { areCounted, argumentsOf, dynamicCall, heldIfNamed, type Given } from './arguments.js';
import { isClosure } from './functions.js';
import { libraryCall } from './library-calls.js';
import { boundMethodValue } from './library-values.js';
import { outsideCall } from './outside.js';

type Call = ExprOf<'call'>;

/** With `isDiscarded`, the call does not wait for the type of its result. */
export function callValue(it: Call, frame: Frame, isDiscarded = false): Value {
  const { callee } = it;
  const denoted = denotationOf(callee, frame.module, frame.project);
  if (denoted?.kind === 'outside')
    return denoted.path === 'builtins.super' ? superValue(it, frame) : outsideCall(denoted.path, it, frame);
  const isOfClass =
    callee.kind === 'attribute' &&
    callee.name !== INITIALISER &&
    outsidePathOf(callee.target, frame.module, frame.project)?.startsWith('builtins.');
  if (!denoted && !isOfClass && callee.kind === 'attribute') return methodCall(it, callee, frame, isDiscarded);
  const [made, variable] = [
    classOf(callee, frame.module, frame.project),
    denoted?.kind === 'variable' ? denoted.variable : undefined,
  ];
  const routine = variable && functionIn(variable, frame.project);
  if (!made?.isModelled && !(routine && (routine.isLifted || isClosure(routine, frame.project))))
    return callOfValue(valueOf(callee, frame), it, frame);
  const [, given] = argumentsOf(undefined, it.args, frame);
  const direct = made?.isModelled
    ? creation(made, given, frame)
    : routine && variable && functionCall(routine, variable, given, frame, isDiscarded);
  return direct ?? dynamicCall(valueOf(callee, frame), given, frame);
}

function callOfValue(callee: Value, { args }: Call, frame: Frame): Value {
  const [head = callee, given] = argumentsOf(callee, args, frame);
  return dynamicCall(head, given, frame);
}

/** The code for each parameter. Nothing if the arguments do not plainly fit, which is for the running program to judge. */
function boundArguments(routine: Routine, written: readonly Given[], frame: Frame): Expression[] | undefined {
  const skipped = Number(routine.methodOf !== undefined);
  const parameters = routine.definition.parameters.slice(skipped);
  const positional = written.filter((it) => !it.keyword).length;
  const names = parameters.map((it) => it.name.id);
  const fits = ({ keyword }: Given): boolean => !keyword || names.indexOf(keyword) >= positional;
  const isMissing = ({ name: { id }, usual }: (typeof parameters)[number], index: number): boolean =>
    index >= positional && !usual && !written.some((it) => it.keyword === id);
  if (
    !areCounted(written) ||
    positional > parameters.filter((it) => it.form === 'plain').length ||
    !written.every(fits) ||
    parameters.some(isMissing)
  )
    return undefined;
  const given = heldIfNamed(written, names, frame);
  return parameters.map(({ name: { id }, usual }, index) => {
    const value =
      (index < positional ? given[index] : given.find((it) => it.keyword === id))?.value ??
      (usual?.kind === 'constant' ? constantValue(usual) : NONE_VALUE);
    return storedIn((routine.parameters[index + skipped] as Variable).slot, value, frame);
  });
}

export function resultOf(routine: Routine, code: Expression, isDiscarded = false): Value {
  const type: PyType = routine.isVoid
    ? NONE
    : isDiscarded
      ? routine.isGenerator
        ? iteratorOf(UNKNOWN)
        : NONE
      : routine.result.require().type;
  return { code, type };
}

export function operationCode(routine: Routine, args: readonly Expression[], frame: Frame): Expression {
  // A base class that names its module's class would import its own subclasses.
  if (frame.top.methodOf?.subclasses.length) routine.needsState.raise();
  return call(
    routine.needsState.value ? frame.moduleCode(routine.module) : name(routine.module.title),
    routine.title,
    ...args,
  );
}

function functionCall(
  routine: Routine,
  variable: Variable,
  given: readonly Given[],
  frame: Frame,
  isDiscarded: boolean,
): Value | undefined {
  const args = boundArguments(routine, given, frame);
  if (!args) return undefined;
  const place = routine.isLifted ? undefined : placeOf(variable, frame);
  return resultOf(
    routine,
    place?.kind === 'name' ? call(undefined, place.name, ...args) : operationCode(routine, args, frame),
    isDiscarded,
  );
}

export function creation(made: ClassSymbol, given: readonly Given[], frame: Frame): Value | undefined {
  const initialiser = methodOf(made, INITIALISER);
  const args = initialiser ? boundArguments(initialiser, given, frame) : given.length === 0 ? [] : undefined;
  return (
    args && {
      code: call(frame.moduleCode(made.module), factoryOf(made), ...args),
      type: { kind: 'instance', of: made },
    }
  );
}

function methodCall(it: Call, callee: ExprOf<'attribute'>, frame: Frame, isDiscarded: boolean): Value {
  const inherited = inheritedCall(it, callee, frame, isDiscarded);
  if (inherited) return inherited;
  const holder = awaitIfNone(holderOf(callee.target, frame), callee, frame);
  const { type } = holder;
  const { catalogue } = frame.project;
  const method = catalogue.method(catalogue.familyOf(type) ?? '', callee.name);
  const routine = type.kind === 'instance' ? methodOf(type.of, callee.name) : undefined;
  const isUniform =
    type.kind === 'instance' &&
    descendantsOf(type.of).every((each) => methodOf(each, callee.name)?.title === routine?.title);
  if ((!method || method.isProperty) && !(routine && isUniform))
    return callOfValue(memberValue(holder, callee.name, callee, frame), it, frame);
  const [receiver = holder, given] = argumentsOf(holder, it.args, frame);
  if (method) {
    warnOfOrder(method.name, receiver, callee, frame);
    return (
      libraryCall(method, receiver, given, it, frame) ??
      dynamicCall(boundMethodValue(method, frame.held(receiver), frame), given, frame)
    );
  }
  const args = routine && boundArguments(routine, given, frame);
  return args
    ? resultOf(routine, call(presentCode(receiver, callee.name), routine.title, ...args), isDiscarded)
    : dynamicCall(memberValue(receiver, callee.name, callee, frame), given, frame);
}

/** `super().method(...)` or `Base.method(self, ...)` in a class of the model. */
function inheritedCall(
  it: Call,
  { target, name: method, at }: ExprOf<'attribute'>,
  frame: Frame,
  isDiscarded: boolean,
): Value | undefined {
  const own = frame.top.methodOf;
  const owner = classOf(target, frame.module, frame.project);
  const isSuper =
    target.kind === 'call' && outsidePathOf(target.callee, frame.module, frame.project) === 'builtins.super';
  const isOfObject = method === INITIALISER && outsidePathOf(target, frame.module, frame.project) === 'builtins.object';
  if (!(owner?.isModelled && methodOf(owner, method)) && !(own && (isSuper || isOfObject))) return undefined;
  const routine = methodOf(isSuper ? own?.base : owner, method);
  if (!routine) return method === INITIALISER ? NONE_VALUE : undefined;
  const args: readonly Argument[] = isSuper ? it.args : it.args.slice(1);
  const bound = boundArguments(routine, argumentsOf(undefined, args, frame)[1], frame);
  const receiver: Expression | undefined =
    methodOf(own?.base, method) === routine ? { kind: 'super' } : method === INITIALISER && own ? SELF : undefined;
  return bound && receiver
    ? resultOf(routine, call(receiver, routine.title, ...bound), isDiscarded)
    : unsupported(at, `calling ${method} of a base class in this way`);
}

function superValue(it: Call, frame: Frame): Value {
  const [, [start, receiver]] = argumentsOf(undefined, it.args, frame);
  if (start && receiver)
    return anyValue(
      callStatic(
        'Values',
        'of',
        create('PySuper', castTo(named('PyType'), callStatic('Values', 'of', start.value.code)), receiver.value.code),
      ),
    );
  let routine: Routine | undefined = frame.routine;
  while (routine?.home && routine.home.kind !== 'class') routine = routine.home.routine;
  const [home, first]: [Scope | undefined, Variable | undefined] = [routine?.home, routine?.parameters[0]];
  if (!home?.owner || !first) return unsupported(it.at, 'super() outside a method');
  return anyValue(
    callStatic('Values', 'of', create('PySuper', classCode(home.owner, frame), variableValue(first, frame).code)),
  );
}
