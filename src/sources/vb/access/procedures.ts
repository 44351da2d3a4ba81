import { call, evaluate, member, name } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { postpone } from '../../../model/inference/type-slots.js';
import type { Scope } from '../scope.js';
import type { Procedure, Routine } from '../symbols/symbols.js';
import { isObject, VARIANT, VOID } from '../types/vb-types.js';
import { effectful } from '../values/effects.js';
import type { Value } from '../values/value.js';
import { readOnce, valueAccess, type Access, type Argument } from './access.js';
import { argumentsFor, isReference, matched } from './arguments.js';
import { indexed, writeDefaultMember } from './indexing.js';
import { assignedValue, valueIn } from './storing.js';

export const EXTERNALS_ATTRIBUTE = 'externals';

export function externalsIn(scope: Scope): Expression {
  return member(scope.projectCode(), EXTERNALS_ATTRIBUTE);
}

/** `receiver` gives the object, for a member of a class. */
export function procedureAccess(
  procedure: Procedure,
  scope: Scope,
  receiver?: () => Expression,
  args?: readonly Argument[],
): Access {
  const { get } = procedure;
  const access: Access = {
    title: get?.title,
    needsArguments: !get || typeof matched(get.parameters, args ?? []) === 'string',
    read: readOnce(() =>
      callOf(get ?? scope.invalid('this property can only be assigned'), args ?? [], scope, receiver),
    ),
    write(source, isSet) {
      const routine = isSet ? procedure.set : procedure.let;
      if (!routine)
        return isSet || !get
          ? scope.invalid(`this has no Property ${isSet ? 'Set' : 'Let'}`)
          : writeDefaultMember(access, source, scope);
      const declared = routine.parameters.at(-1)?.declared ?? VARIANT;
      const value = isObject(declared) ? source : valueAccess(assignedValue(source, declared, isSet, scope));
      return [evaluate(callOf(routine, args ?? [], scope, receiver, value).code)];
    },
    apply(given) {
      const takesNone = get?.parameters.length === 0 && get.result !== undefined && given.length > 0;
      return args || takesNone ? indexed(access, given, scope) : procedureAccess(procedure, scope, receiver, given);
    },
  };
  return access;
}

export function isStatic(routine: Routine): boolean {
  return routine.module.source.kind === 'standard' && !routine.needsInstance.value;
}

export function callOf(
  routine: Routine,
  args: readonly Argument[],
  scope: Scope,
  receiver?: () => Expression,
  last?: Access,
): Value {
  routine.isCalled.raise();
  if (!routine.isSeen.value) postpone();
  if (scope.isGuarded) routine.isGuarded.raise();
  scope.routine?.writes.add(routine.writes.value);
  const isExternal = routine.node?.$type === 'ExternalProcedure';
  const target = isExternal
    ? externalsIn(scope)
    : isStatic(routine)
      ? name(routine.module.classifier)
      : (receiver?.() ?? scope.instanceOf(routine.module));
  const made = call(target, routine.name, ...argumentsFor(routine, args, scope, last));
  const changesArguments = routine.parameters.some((it) => isReference(it) || it.isChangedInside.value);
  const code = isExternal || !isStatic(routine) || changesArguments ? effectful(made) : made;
  const { result } = routine;
  return result ? { ...valueIn(result, () => code), isFresh: true } : { code, type: VOID };
}
