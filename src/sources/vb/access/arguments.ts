import { builtin, closure, name } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { ANY, sequenceOf } from '../../../model/types.js';
import { keyOf } from '../naming.js';
import { Scope } from '../scope.js';
import type { Parameter, Routine } from '../symbols/symbols.js';
import { blankOf, isAggregate, isObject, modelType, NOTHING, VARIANT, VARIANT_ARRAY } from '../types/vb-types.js';
import { arrayOfItems, converted, copied, useFor } from '../values/conversions.js';
import { AS_IT_IS, type Value } from '../values/value.js';
import { boxed, MISSING } from '../values/variants.js';
import { valueAccess, type Access, type Argument, type Place } from './access.js';
import { valueOf } from './expressions.js';
import { written } from './indexing.js';
import { flowInto, noteFlow, typeOf } from './storing.js';
import { noteChangedInside } from './variables.js';

export interface Formal {
  readonly key: string;
  readonly isOptional?: boolean;
  readonly isParamArray?: boolean;
}

export interface Matched {
  /** For each parameter but a ParamArray. */
  readonly given: readonly (Access | undefined)[];
  readonly rest: readonly (Access | undefined)[];
}

/** Pairs arguments with parameters by place and name, or says why they do not fit. */
export function matched(formals: readonly Formal[], args: readonly Argument[]): Matched | string {
  const single = formals.filter((it) => !it.isParamArray);
  const positional = args.filter((it) => it.name === undefined).map((it) => it.access);
  if (positional.length > single.length && single.length === formals.length) return 'has too many arguments';
  const given = single.map((_, index) => positional[index]);
  for (const { name: title, access } of args) {
    if (title === undefined) continue;
    const index = single.findIndex((it) => it.key === keyOf(title));
    if (index < 0 || given[index]) return index < 0 ? `has no parameter ${title}` : `is given ${title} twice`;
    given[index] = access;
  }
  const missing = single.find((it, index) => !it.isOptional && !given[index]);
  return missing ? `needs an argument for ${missing.key}` : { given, rest: positional.slice(single.length) };
}

/** Whether the parameter is `ref` in the model. An array or Type is shared without that. */
export function isReference({ isByRef, declared, isWritten }: Parameter): boolean {
  return isByRef === true && !isAggregate(declared) && isWritten.value;
}

export function variantList(values: readonly Value[], scope: Scope): Expression {
  return { kind: 'collection', type: sequenceOf(ANY), items: values.map((it) => boxed(it, scope)) };
}

/** What a ParamArray takes. */
export function restOf({ rest }: Matched, scope: Scope): Expression {
  const values = rest.map((it) => it?.read(AS_IT_IS) ?? MISSING);
  return variantList(values, scope);
}

/** `last` is the new value of a property, which follows the other arguments however they are given. */
export function argumentsFor(routine: Routine, args: readonly Argument[], scope: Scope, last?: Access): Expression[] {
  const match = matched(last ? routine.parameters.slice(0, -1) : routine.parameters, args);
  if (typeof match === 'string') scope.invalid(`${routine.title} ${match}`);
  const given = routine.parameters.map((it, index) =>
    last && it === routine.parameters.at(-1) ? last : match.given[index],
  );
  markAliases(routine, given);
  return routine.parameters.map((parameter, index) => {
    if (parameter.isParamArray) return arrayOfItems(VARIANT_ARRAY, restOf(match, scope)).code;
    return argumentFor(parameter, given[index] ?? valueAccess(fallbackOf(parameter, scope)), scope);
  });
}

/** A parameter that is only read must still be a reference when the callee changes the argument by another way. */
function markAliases(routine: Routine, given: readonly (Access | undefined)[]): void {
  routine.parameters.forEach((parameter, index) => {
    const { root, place } = given[index] ?? {};
    if (!parameter.isByRef || !root || !place) return;
    const isContainer = [root.declared.kind, root.slot?.known?.type.kind].some(
      (it) => it === 'array' || it === 'record',
    );
    if (place.variable && isContainer && !root.slot) return;
    const isChangedBeside = routine.parameters.some((other, at) => {
      if (at === index || !other.isByRef || given[at]?.root !== root) return false;
      return place.variable
        ? other.isWritten.value
        : given[at]?.place?.variable !== undefined && other.isChangedInside.value;
    });
    if (isChangedBeside || (routine.writes.value.has(root) && (!place.variable || root.isWritten.value)))
      parameter.isWritten.raise();
  });
}

function fallbackOf({ fallback, declared, module }: Parameter, scope: Scope): Value {
  if (fallback) return valueOf(fallback, AS_IT_IS, new Scope(scope.project, module));
  if (declared === VARIANT) return MISSING;
  return { code: blankOf(declared), type: isObject(declared) ? NOTHING : declared, isFresh: true };
}

function argumentFor(parameter: Parameter, access: Access, scope: Scope): Expression {
  const { place } = access;
  const isShared = parameter.isByRef === true && place !== undefined;
  parameter.takesFixedArray.include(...(isShared ? fixednessOf(access) : [false]));
  if (isShared && parameter.isChangedInside.value) noteChangedInside(access.root, scope);
  if (place && isReference(parameter)) return referenceTo(parameter, access, place, scope);
  const read = access.read(useFor(parameter.declared));
  const value = parameter.declared === VARIANT || parameter.slot ? read : converted(read, parameter.declared, scope);
  const needsCopy = !isShared && (parameter.isChangedInside.value || !parameter.isByRef);
  const code = flowInto(parameter, needsCopy ? { ...value, code: copied(value, scope) } : value, scope);
  return isReference(parameter) ? builtin(code, 'asVariable') : code;
}

/** Whether the array has a fixed size. A parameter can have both answers, or none. */
export function fixednessOf({ place, isFixedArray = false }: Access): boolean[] {
  return place?.variable?.isByRef ? [...place.variable.takesFixedArray.value] : [isFixedArray];
}

function referenceTo(parameter: Parameter, access: Access, place: Place, scope: Scope): Expression {
  const { variable } = place;
  parameter.mayBeNothing.raise();
  variable?.mayBeNothing.raise();
  const sharesType = variable?.slot && parameter.slot && variable.declared === parameter.declared;
  if (sharesType) {
    if (place.isUnset) parameter.entersUnset.raise();
    const [own, theirs] = [variable.slot.known, parameter.slot.known];
    if (own) parameter.slot.add(own);
    if (theirs) variable.slot.add(theirs);
  }
  const value = sharesType ? undefined : access.read(AS_IT_IS);
  if (value) noteFlow(parameter, value);
  const type = typeOf(parameter);
  const code = place.code();
  const isSame = sharesType || (value?.type === type && !variable?.slot && !variable?.withEvents);
  const setter = isSame && code ? undefined : setterOf(parameter, access, scope);
  place.noteWritten(!parameter.leavesUnset.value);
  return setter
    ? builtin(flowInto(parameter, value ?? access.read(AS_IT_IS), scope), 'asVariable', setter)
    : (code as Expression);
}

/** For an argument of another type than its parameter, or one that the model cannot assign. */
function setterOf(parameter: Parameter, access: Access, scope: Scope): Expression {
  const [type, given] = [typeOf(parameter), scope.freshName('newValue')];
  const target = access.read(AS_IT_IS).type;
  const value: Value = {
    code: name(given),
    type,
    isLoose: parameter.declared === VARIANT,
    isPlain: true,
    isFresh: true,
  };
  const body = written(access, valueAccess(value), isObject(target) || isObject(type), scope);
  return closure(body, [{ name: given, type: modelType(type) }]);
}
