import { binary, builtin, call, callStatic, member, number } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { clipped, lies, only } from '../../../model/inference/intervals.js';
import type { Scope } from '../scope.js';
import {
  BOOLEAN,
  BYTE,
  CURRENCY,
  DATE,
  DECIMAL,
  DOUBLE,
  INTEGER,
  isAggregate,
  isDecimal,
  isInt,
  isNumeric,
  isObject,
  isReal,
  limitsOf,
  LONG,
  LONG_LONG,
  SINGLE,
  STRING,
  typeName,
  VARIANT,
  VOID,
  withoutLength,
  type ArrayType,
  type VbType,
} from '../types/vb-types.js';
import { harmless, totalCall } from './effects.js';
import { defaultValueOf, toObject } from './objects.js';
import {
  AS_IT_IS,
  AS_NUMBER,
  AS_TEXT,
  CONDITION,
  constantOf,
  numberValue,
  rangeOf,
  textValue,
  type Use,
  type Value,
} from './value.js';
import { asReal, boxed, boxedBriefly } from './variants.js';

const MOST_SINGLE_DIGITS = { min: -(2 ** 24), max: 2 ** 24 };

/** How a value is read that goes to a place of the type. */
export function useFor(type: VbType): Use {
  if (type.kind === 'string') return AS_TEXT;
  if (type === BOOLEAN) return CONDITION;
  return isNumeric(type) ? AS_NUMBER : AS_IT_IS;
}

/** What an operator sees: an object's default value. */
export function plain(value: Value, scope: Scope): Value {
  if (value.type === VOID) scope.invalid('a Sub gives no value');
  return isObject(value.type) ? defaultValueOf(value, scope) : value;
}

/** VB's Let-coercion, and for an object that of Set. An array or Type is not copied. */
export function converted(given: Value, type: VbType, scope: Scope): Value {
  if (type === VARIANT) return { code: boxed(given, scope), type, isFresh: given.isFresh };
  if (isObject(type)) return toObject(given, type, scope);
  const value = plain(given, scope);
  if (value.type.kind === type.kind && (value.type === type || type.kind === 'string'))
    return { ...value, isLoose: false, sources: [] };
  if (type.kind === 'array') return toArray(value, type, scope);
  if (value.type.kind === 'array' && value.type.element === BYTE && type.kind === 'string')
    return { code: callStatic('TextBytes', 'ofUtf16Bytes', member(value.code, 'items')), type: STRING };
  if (type.kind === 'record' || value.type.kind === 'record') mismatch(value, type, scope);
  return directly(value, type, scope) ?? throughVariant(value, withoutLength(type));
}

export function convert(value: Value, type: VbType, scope: Scope): Expression {
  return converted(value, type, scope).code;
}

/** A value that is safe to keep. */
export function copied(value: Value, scope: Scope): Expression {
  const { code, type } = value;
  if (value.isFresh) return code;
  if (isAggregate(type)) return harmless(call(code, 'copy'));
  return type === VARIANT && scope.project.contents.mayHold('array') ? totalCall('Variants', 'copied', code) : code;
}

function mismatch(value: Value, type: VbType, scope: Scope): never {
  scope.invalid(`type mismatch: ${typeName(value.type)} cannot be used as ${typeName(type)}`);
}

function throughVariant(value: Value, type: VbType): Value {
  const operation = type === STRING ? 'toText' : `to${typeName(type)}`;
  return { code: callStatic('Variants', operation, boxedBriefly(value)), type };
}

function toArray(value: Value, type: ArrayType, scope: Scope): Value {
  if (value.type.kind === 'string' && type.element === BYTE)
    return arrayOfItems(type, callStatic('TextBytes', 'utf16Bytes', value.code));
  if (value.type !== VARIANT && !value.isLoose) mismatch(value, type, scope);
  return { code: callStatic('Casts', `to${type.classifier}`, boxed(value, scope)), type, isFresh: value.isFresh };
}

export function arrayOfItems(type: ArrayType, items: Expression, lower = 0): Value {
  return { code: totalCall(type.classifier, 'of', number(lower), items), type, isFresh: true };
}

function directly(value: Value, type: VbType, scope: Scope): Value | undefined {
  const from = value.type;
  if (type.kind === 'string') return toText(value);
  if (type === BOOLEAN) return isNumeric(from) ? { code: binary(value.code, '<>', number(0)), type } : undefined;
  if (from === BOOLEAN && type !== BYTE) return converted(ofBoolean(value), type, scope);
  if (from === DATE) return converted({ code: member(value.code, 'serial'), type: DOUBLE }, type, scope);
  if (isInt(type)) return toInt(value, type);
  if (type === DATE)
    return isInt(from) || isReal(from) ? { code: callStatic('VbDate', 'of', value.code), type } : undefined;
  if (isReal(type)) return toReal(value, type);
  if (type === LONG_LONG) return isInt(from) ? { code: builtin(value.code, 'toLong'), type } : undefined;
  return toDecimal(value, type);
}

export function ofBoolean({ code }: Value): Value {
  if (code.kind === 'boolean') return numberValue(code.value ? -1 : 0, INTEGER);
  return { code: totalCall('Numbers', 'ofBoolean', code), type: INTEGER, range: { min: -1, max: 0 } };
}

function toInt(value: Value, type: VbType): Value | undefined {
  const [limits, title] = [limitsOf(type), typeName(type)];
  const known = rangeOf(value);
  const range = known && clipped({ min: Math.floor(known.min), max: Math.ceil(known.max) }, limits);
  if (isInt(value.type)) {
    const fits = lies(known, limits);
    return { code: fits ? value.code : callStatic('Numbers', `checked${title}`, value.code), type, range };
  }
  if (value.asLong) return toInt({ code: value.asLong, type: LONG }, type);
  if (!isReal(value.type)) return undefined;
  const constant = constantOf(value);
  if (value.code.kind === 'number' && Number.isInteger(constant) && lies(known, limits))
    return numberValue(constant ?? 0, type);
  return { code: callStatic('Numbers', `to${title}`, value.code), type, range };
}

function toReal(value: Value, type: VbType): Value | undefined {
  const { code, type: from } = value;
  const range = rangeOf(value);
  if (from.kind === 'string' && type !== SINGLE) return { code: callStatic('NumberTexts', 'parse', code), type };
  if (!isNumeric(from)) return undefined;
  if (type !== SINGLE || (isInt(from) && lies(range, MOST_SINGLE_DIGITS))) return { code: asReal(value), type, range };
  const constant = constantOf(value);
  if (constant === undefined || !Number.isFinite(Math.fround(constant)))
    return { code: callStatic('Numbers', 'toSingle', asReal(value)), type };
  const rounded = Math.fround(constant) === constant ? asReal(value) : totalCall('Numbers', 'toSingle', asReal(value));
  return { code: rounded, type, range: only(Math.fround(constant)) };
}

function toDecimal(value: Value, type: VbType): Value | undefined {
  const { code, type: from } = value;
  if (isInt(from)) return { code: builtin(code, 'toDecimal'), type };
  if (isDecimal(from)) return { code: type === DECIMAL ? code : callStatic('Currencies', 'of', code), type };
  if (!isReal(from) || from === SINGLE) return undefined;
  const [, exact] = (code.kind === 'number' && /^(-?\d{1,11}(\.\d{1,4})?)e0$/.exec(code.value)) || [];
  if (exact) return { code: builtin(number(exact), 'toDecimal'), type };
  return { code: callStatic(type === CURRENCY ? 'Currencies' : 'Decimals', 'ofReal', code), type };
}

function toText(value: Value): Value | undefined {
  const { code, type } = value;
  const text = (made: Expression): Value => ({ code: made, type: STRING });
  if (isInt(type) && code.kind === 'number') return textValue(code.value);
  if (isInt(type) || type === LONG_LONG) return text(builtin(code, 'toString'));
  if (type === DATE) return text(harmless(call(code, 'toText')));
  if (!isNumeric(type) && type !== BOOLEAN) return undefined;
  return text(totalCall('NumberTexts', `of${isDecimal(type) ? 'Decimal' : typeName(type)}`, code));
}

/** Whether an If takes the value as true. */
export function truthOf(given: Value, scope: Scope): Expression {
  const value = plain(given, scope);
  return value.type === VARIANT ? callStatic('Variants', 'isTrue', value.code) : convert(value, BOOLEAN, scope);
}
