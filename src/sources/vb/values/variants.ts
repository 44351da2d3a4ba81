import { builtin, call, callStatic, member, name, NULL } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { lies } from '../../../model/inference/intervals.js';
import type { Scope } from '../scope.js';
import {
  INTEGER,
  isInexact,
  isObject,
  isReal,
  limitsOf,
  NOTHING,
  typeName,
  VARIANT,
  VOID,
  WHOLE,
  type VbType,
} from '../types/vb-types.js';
import { harmless, totalCall } from './effects.js';
import { realLiteral, type Value } from './value.js';

/** The types that are no value of the model by themselves. */
const BOXED: readonly VbType['kind'][] = ['byte', 'long', 'longlong', 'single', 'currency'];

export const EMPTY: Value = { code: NULL, type: VARIANT, isFresh: true, isPlain: true };
export const NULL_VALUE: Value = { ...EMPTY, code: member(name('Variants'), 'nullValue') };
export const MISSING: Value = { ...EMPTY, code: member(name('Variants'), 'missing') };

/** The value as a Variant, which can go anywhere. */
export function boxed(value: Value, scope: Scope): Expression {
  const { type } = value;
  if (type.kind === 'record' || type === VOID) scope.invalid(`a Variant cannot hold ${typeName(type)}`);
  if (isInexact(type) && scope.project.contents.seesSubtypes.value) keepSubtype(value, scope);
  scope.project.contents.include(type);
  return boxedBriefly(value);
}

/** The value as a Variant for one call of the library, which keeps nothing of it. */
export function boxedBriefly(value: Value): Expression {
  const { code, type } = value;
  if (type === NOTHING) return member(name('Variants'), 'nothing');
  if (isObject(type)) return value.isPresent ? asObject(value) : totalCall('Variants', 'ofObject', asObject(value));
  if (type === WHOLE) return lies(value.range, limitsOf(INTEGER)) ? code : totalCall('Variants', 'ofWhole', code);
  if (BOXED.includes(type.kind)) return totalCall('Variants', `of${typeName(type)}`, code);
  return code;
}

/** Something can tell which kind of number the value is, so what it comes from must stay a Variant. */
export function keepSubtype(value: Value, scope: Scope): void {
  if (!isInexact(value.type) && value.type !== VARIANT) return;
  scope.project.contents.seesSubtypes.raise();
  if (value.type !== VARIANT) value.sources?.forEach((slot) => slot.giveUp());
}

/** An object as a `VbObject?`, which one that is known by an interface is not by itself. */
export function asObject({ code, type, isPresent }: Value): Expression {
  if (type.kind !== 'object' || !type.of?.implementers) return code;
  return isPresent ? harmless(call(code, 'asObject')) : totalCall('Casts', `objectOf${type.of.classifier}`, code);
}

/** For where the model would not widen a whole number by itself. */
export function asReal({ code, type }: Value): Expression {
  if (isReal(type)) return code;
  return code.kind === 'number' ? realLiteral(Number(code.value)) : builtin(code, 'toReal');
}

export function variantCall(holder: string, operation: string, scope: Scope, ...operands: Value[]): Value {
  return {
    code: callStatic(holder, operation, ...operands.map((it) => boxed(it, scope))),
    type: VARIANT,
    isFresh: true,
    isPlain: true,
  };
}
