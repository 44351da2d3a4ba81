import { call, callStatic, NULL } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Scope } from '../scope.js';
import { isObject, modelType, NOTHING, OBJECT, typeName, VARIANT, type VbType } from '../types/vb-types.js';
import { effectful } from './effects.js';
import { AS_IT_IS, type Value } from './value.js';
import { asObject, boxed } from './variants.js';

/** A default member can give an object, whose default member is read in turn. */
const LONGEST_DEFAULT_CHAIN = 4;

export function defaultValueOf(object: Value, scope: Scope): Value {
  let value = object;
  for (let depth = 0; depth < LONGEST_DEFAULT_CHAIN; depth++) {
    const { type } = value;
    if (!isObject(type)) return value;
    const owner = type.kind === 'object' ? type.of : undefined;
    if (!owner?.has(undefined)) break;
    const holder = value;
    const member = owner.member(() => receiverOf(holder, scope), undefined, scope);
    if (member.needsArguments) break;
    value = member.read(AS_IT_IS);
  }
  return isObject(value.type) ? lateDefaultValue(boxed(value, scope), scope) : value;
}

function lateDefaultValue(code: Expression, scope: Scope): Value {
  scope.project.contents.allow('array');
  return { code: effectful(callStatic('Variants', 'valueOf', code)), type: VARIANT, isPlain: true };
}

/** An object of a known class before a dot. Where a handler could catch error 91, Nothing raises it; elsewhere it just ends the run. */
export function receiverOf(value: Value, scope: Scope): Expression {
  if (value.isPresent || !scope.isGuarded) return value.code;
  return callStatic('Casts', `require${classifierOf(value.type)}`, value.code);
}

export function toObject(value: Value, type: VbType, scope: Scope): Value {
  const from = value.type;
  if (from === NOTHING) return { code: NULL, type };
  if (from === type) return value;
  if (!isObject(from) && from !== VARIANT && !value.isLoose) scope.invalid(`${typeName(from)} is not an object`);
  if (!isObject(from))
    return toObject({ code: callStatic('Variants', 'toObject', boxed(value, scope)), type: OBJECT }, type, scope);
  if (type.kind !== 'object' || !type.of) {
    scope.project.contents.include(from);
    return { code: asObject(value), type, isPresent: value.isPresent };
  }
  const isSubtype = type.of.implementers?.includes(classifierOf(from));
  const code = isSubtype ? value.code : callStatic('Casts', `to${type.of.classifier}`, asObject(value));
  return { code, type, isPresent: value.isPresent };
}

export function elementsOfObject(value: Value, scope: Scope): Expression {
  return effectful(call(asObject({ ...value, code: receiverOf(value, scope), isPresent: true }), 'elements'));
}

function classifierOf(type: VbType): string {
  const present = modelType(type, true);
  return present.kind === 'named' ? present.name : '';
}
