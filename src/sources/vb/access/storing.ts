import { callStatic } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Scope } from '../scope.js';
import type { Variable } from '../symbols/symbols.js';
import { DOUBLE, isObject, LONG, OBJECT, typeName, VARIANT, withoutLength, type VbType } from '../types/vb-types.js';
import { convert, converted, copied, plain, useFor } from '../values/conversions.js';
import { effectful } from '../values/effects.js';
import { AS_IT_IS, AS_NUMBER, rangeOf, type Value } from '../values/value.js';
import { boxed } from '../values/variants.js';
import type { Access } from './access.js';

/** What Let or Set takes from its right side, for a place that is declared with the type. */
export function assignedValue(source: Access, declared: VbType, isSet: boolean, scope: Scope): Value {
  const value = source.read(isSet ? AS_IT_IS : useFor(declared));
  if (isSet) {
    if (declared !== VARIANT && !isObject(declared))
      scope.invalid(`Set needs an object, and this is ${typeName(declared)}`);
    if (isObject(value.type)) return value;
    if (declared !== VARIANT) return converted(value, declared, scope);
    return { code: callStatic('Variants', 'reference', boxed(value, scope)), type: VARIANT };
  }
  const scalar = finite(plain(value, scope), scope);
  if (declared !== VARIANT) return scalar;
  const mayBeObject = scalar.type === VARIANT && !scalar.isPlain && scope.project.contents.mayHold('object');
  const code = mayBeObject ? effectful(callStatic('Variants', 'assigned', scalar.code)) : copied(scalar, scope);
  return { ...scalar, code, isFresh: true };
}

/** A product can overflow to infinity, which is an error that the handler beside it has to see. */
function finite(value: Value, scope: Scope): Value {
  const isProduct = (it: Expression): boolean =>
    it.kind === 'binary' && (it.operator === '*' || isProduct(it.left) || isProduct(it.right));
  if (value.type !== DOUBLE || !scope.hasHandler || !isProduct(value.code)) return value;
  return { ...value, code: callStatic('Numbers', 'finite', value.code) };
}

export function typeOf(variable: Variable): VbType {
  return variable.slot ? variable.slot.require().type : variable.declared;
}

/** What reading a variable, or the result of a function, gives. */
export function valueIn(variable: Variable, code: () => Expression): Value {
  const { declared, slot } = variable;
  const [type, isLoose] = [typeOf(variable), declared === VARIANT];
  return {
    code: code(),
    type,
    range: slot?.known?.range,
    isLoose,
    isPresent: isObject(type) && !variable.mayBeNothing.value,
    sources: slot && isLoose && type !== VARIANT ? [slot] : undefined,
  };
}

/** Lets the variable's type grow to hold the value. */
export function noteFlow(variable: Variable, value: Value): void {
  const type = withoutLength(value.type);
  variable.slot?.add({ type: variable.declared === OBJECT && !isObject(type) ? OBJECT : type, range: rangeOf(value) });
  if (!value.isPresent) variable.mayBeNothing.raise();
}

/** The value in the type of the variable that takes it. */
export function flowInto(variable: Variable, value: Value, scope: Scope): Expression {
  noteFlow(variable, value);
  return convert(value, typeOf(variable), scope);
}

export function readLong(access: Access, scope: Scope): Expression {
  return convert(access.read(AS_NUMBER), LONG, scope);
}

/** A Variant counts as one here, whatever type has been inferred for it. */
export function declaredTypeOf(access: Access): VbType {
  return access.place?.variable?.declared ?? access.read(AS_IT_IS).type;
}
