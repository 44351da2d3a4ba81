import { FALSE, member, name, NULL, number, string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Interval } from '../../../model/inference/intervals.js';
import * as model from '../../../model/types.js';
import type { RecordSymbol, VbClass } from '../symbols/symbols.js';

/**
 * Two kinds stand for Variants whose exact subtype nothing can see: a `whole` is an Integer or a Long, and a `number`
 * is one of those or a Double.
 */
type NumberKind =
  'byte' | 'integer' | 'long' | 'whole' | 'longlong' | 'single' | 'double' | 'number' | 'currency' | 'decimal';

/** There is one value for each type, so `===` compares them. Only fixed-length strings are made anew. */
export type VbType =
  | { readonly kind: NumberKind | 'boolean' | 'date' | 'variant' | 'void' | 'nothing' }
  | { readonly kind: 'string'; readonly length?: number }
  | ArrayType
  | { readonly kind: 'record'; readonly record: RecordSymbol }
  /** Without a class, any object. */
  | { readonly kind: 'object'; readonly of?: VbClass };

export interface ArrayType {
  readonly kind: 'array';
  readonly element: VbType;
  readonly classifier: string;
}

export const BOOLEAN: VbType = { kind: 'boolean' };
export const BYTE: VbType = { kind: 'byte' };
export const INTEGER: VbType = { kind: 'integer' };
export const LONG: VbType = { kind: 'long' };
export const WHOLE: VbType = { kind: 'whole' };
export const LONG_LONG: VbType = { kind: 'longlong' };
export const SINGLE: VbType = { kind: 'single' };
export const DOUBLE: VbType = { kind: 'double' };
export const NUMBER: VbType = { kind: 'number' };
export const CURRENCY: VbType = { kind: 'currency' };
export const DECIMAL: VbType = { kind: 'decimal' };
export const DATE: VbType = { kind: 'date' };
export const STRING: VbType = { kind: 'string' };
export const VARIANT: VbType = { kind: 'variant' };
export const VOID: VbType = { kind: 'void' };
export const NOTHING: VbType = { kind: 'nothing' };
export const OBJECT: VbType = { kind: 'object' };
export const VARIANT_ARRAY: ArrayType = { kind: 'array', element: VARIANT, classifier: 'VariantArray' };

export const OBJECT_CLASS = 'VbObject';
export const OBJECT_OPERATIONS = ['typeName', 'defaultValue', 'elements', 'asObject'];

interface Simple {
  readonly type: VbType;
  /** As TypeName gives it, and as the library's conversions are named. */
  readonly name: string;
  readonly varType: number;
  readonly model: model.Type;
  readonly suffix?: string;
  readonly defType?: string;
  /** In a file, and for Len. */
  readonly bytes?: number;
}

export const SIMPLE_TYPES: readonly Simple[] = [
  { type: BOOLEAN, name: 'Boolean', varType: 11, model: model.BOOLEAN, defType: 'defbool', bytes: 2 },
  { type: BYTE, name: 'Byte', varType: 17, model: model.INT, defType: 'defbyte', bytes: 1 },
  { type: INTEGER, name: 'Integer', varType: 2, model: model.INT, suffix: '%', defType: 'defint', bytes: 2 },
  { type: LONG, name: 'Long', varType: 3, model: model.INT, suffix: '&', defType: 'deflng', bytes: 4 },
  { type: WHOLE, name: 'Long', varType: 3, model: model.INT },
  { type: LONG_LONG, name: 'LongLong', varType: 20, model: model.LONG, suffix: '^', defType: 'deflnglng', bytes: 8 },
  { type: LONG_LONG, name: 'LongPtr', varType: 20, model: model.LONG, defType: 'deflngptr' },
  { type: SINGLE, name: 'Single', varType: 4, model: model.REAL, suffix: '!', defType: 'defsng', bytes: 4 },
  { type: DOUBLE, name: 'Double', varType: 5, model: model.REAL, suffix: '#', defType: 'defdbl', bytes: 8 },
  { type: NUMBER, name: 'Double', varType: 5, model: model.REAL },
  { type: CURRENCY, name: 'Currency', varType: 6, model: model.DECIMAL, suffix: '@', defType: 'defcur', bytes: 8 },
  { type: DECIMAL, name: 'Decimal', varType: 14, model: model.DECIMAL },
  { type: DATE, name: 'Date', varType: 7, model: model.named('VbDate'), defType: 'defdate', bytes: 8 },
  { type: STRING, name: 'String', varType: 8, model: model.STRING, suffix: '$', defType: 'defstr' },
  { type: VARIANT, name: 'Variant', varType: 12, model: model.ANY, defType: 'defvar' },
  { type: OBJECT, name: 'Object', varType: 9, model: model.optional(model.named(OBJECT_CLASS)), defType: 'defobj' },
];

export function simpleOf(type: VbType): Simple | undefined {
  return SIMPLE_TYPES.find((it) => it.type.kind === (type.kind === 'nothing' ? 'object' : type.kind));
}

export function typeName(type: VbType): string {
  if (type.kind === 'array') return `${typeName(type.element)}()`;
  if (type.kind === 'record') return type.record.title;
  return (type.kind === 'object' ? type.of?.title : undefined) ?? simpleOf(type)?.name ?? 'no value';
}

const LIMITS: Partial<Record<VbType['kind'], Interval>> = {
  byte: { min: 0, max: 255 },
  integer: { min: -32768, max: 32767 },
};
export const LONG_LIMITS: Interval = { min: -(2 ** 31), max: 2 ** 31 - 1 };
/** The library refuses longer texts and wider bounds, which leaves room to add two of them. */
export const BOUND_LIMITS: Interval = { min: -(2 ** 30), max: 2 ** 30 - 1 };

/** Whether it is an `int` in the model. */
export function isInt({ kind }: VbType): boolean {
  return kind === 'byte' || kind === 'integer' || kind === 'long' || kind === 'whole';
}

export function isReal({ kind }: VbType): boolean {
  return kind === 'single' || kind === 'double' || kind === 'number';
}

export function isDecimal({ kind }: VbType): boolean {
  return kind === 'currency' || kind === 'decimal';
}

export function isNumeric(type: VbType): boolean {
  return isInt(type) || isReal(type) || isDecimal(type) || type === LONG_LONG;
}

export function isInexact(type: VbType): boolean {
  return type === WHOLE || type === NUMBER;
}

export function isObject({ kind }: VbType): boolean {
  return kind === 'object' || kind === 'nothing';
}

/** An array or a Type, which VB copies as a value and the model holds as an object. */
export function isAggregate({ kind }: VbType): boolean {
  return kind === 'array' || kind === 'record';
}

/** The value of a fixed-length String is a String like any other. */
export function withoutLength(type: VbType): VbType {
  return type.kind === 'string' ? STRING : type;
}

/** `owner` is asked later, as a class holds its own type. */
export function objectTypeOf(owner: () => VbClass): VbType {
  return {
    kind: 'object',
    get of() {
      return owner();
    },
  };
}

export function limitsOf(type: VbType): Interval {
  return LIMITS[type.kind] ?? LONG_LIMITS;
}

export function modelType(type: VbType, isPresent = false): model.Type {
  if (type.kind === 'array') return model.named(type.classifier);
  if (type.kind === 'record') return model.named(type.record.classifier);
  if (type.kind === 'string' && type.length !== undefined) return model.textOf(type.length);
  if (type.kind !== 'object') return simpleOf(type)?.model ?? model.VOID;
  const present = model.named(type.of?.classifier ?? OBJECT_CLASS);
  return isPresent ? present : model.optional(present);
}

/** What a variable of the type starts as. */
export function blankOf(type: VbType): Expression {
  if (isAggregate(type)) return { kind: 'new', type: modelType(type), args: [] };
  if (type.kind === 'string') return string('\0'.repeat(type.length ?? 0));
  if (type === DATE) return member(name('VbDate'), 'zero');
  return type === BOOLEAN ? FALSE : isNumeric(type) ? number(0) : NULL;
}
