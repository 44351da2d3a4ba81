/**
 * The types of the model. A *sized* type (`int(4)`, `Decimal(11, 2)`, `Text(20)`) is the range of a variable: whatever
 * is assigned to it is cut or padded to fit. In an expression it behaves as its unsized type.
 */
export type Type =
  | SimpleType
  | NumberType
  | StringType
  | { readonly kind: 'sequence' | 'set'; readonly element: Type }
  | { readonly kind: 'map'; readonly key: Type; readonly value: Type }
  | FunctionType
  | { readonly kind: 'optional'; readonly value: Type }
  /** A variable that is shared by reference. It has no notation: `->asVariable()` and the generators' lowering make it. */
  | { readonly kind: 'cell'; readonly value: Type }
  | NamedType;

/** `integer` is unbounded, `real` is an IEEE double, `any` is `OclAny`, and `null` is the type of the literal alone. */
export interface SimpleType {
  readonly kind: 'boolean' | 'character' | 'integer' | 'real' | 'bytes' | 'any' | 'void' | 'null';
}

/** `int` has 32 bits and `long` 64. Their overflow is undefined, so a front end uses them only where values fit. */
export interface NumberType {
  readonly kind: 'int' | 'long' | 'decimal';
  readonly size?: NumberSize;
}

/** Assignment drops the digits beyond these on both sides of the point, and the sign when `unsigned`. */
export interface NumberSize {
  readonly digits: number;
  /** How many of the digits follow the point. It can be negative, or larger than `digits`. */
  readonly scale: number;
  readonly unsigned: boolean;
}

/** With a length this is `Text(length)`: assignment cuts on the right or pads with spaces. */
export interface StringType {
  readonly kind: 'string';
  readonly length?: number;
}

export interface FunctionType {
  readonly kind: 'function';
  readonly parameters: readonly Type[];
  readonly result: Type;
}

/** A classifier, as `Name` or `package::Name`. The checker's output always has the second form. */
export interface NamedType {
  readonly kind: 'named';
  readonly name: string;
}

/** That a sized whole number can have. */
export const MOST_DIGITS = { int: 9, long: 18 };

export const BOOLEAN: Type = { kind: 'boolean' };
export const CHARACTER: Type = { kind: 'character' };
export const INT: Type = { kind: 'int' };
export const LONG: Type = { kind: 'long' };
export const INTEGER: Type = { kind: 'integer' };
export const DECIMAL: Type = { kind: 'decimal' };
export const REAL: Type = { kind: 'real' };
export const STRING: Type = { kind: 'string' };
export const BYTES: Type = { kind: 'bytes' };
export const VOID: Type = { kind: 'void' };
export const ANY: Type = { kind: 'any' };
export const NULL: Type = { kind: 'null' };

export function named(name: string): NamedType {
  return { kind: 'named', name };
}

export function textOf(length: number): Type {
  return { kind: 'string', length };
}

export function sequenceOf(element: Type): Type {
  return { kind: 'sequence', element };
}

export function optional(value: Type): Type {
  return { kind: 'optional', value };
}

export function numberSize(type: Type): NumberSize | undefined {
  return 'size' in type ? type.size : undefined;
}

export function isSized(type: Type): boolean {
  return numberSize(type) !== undefined || (type.kind === 'string' && type.length !== undefined);
}

export function unsized(type: Type): Type {
  return isSized(type) ? ({ kind: type.kind } as Type) : type;
}

/** Applies `change` to the name of every classifier that the type mentions. */
export function mapTypeNames(type: Type, change: (name: string) => string): Type {
  const inner = (part: Type): Type => mapTypeNames(part, change);
  switch (type.kind) {
    case 'named':
      return named(change(type.name));
    case 'sequence':
    case 'set':
      return { ...type, element: inner(type.element) };
    case 'map':
      return { ...type, key: inner(type.key), value: inner(type.value) };
    case 'optional':
    case 'cell':
      return { ...type, value: inner(type.value) };
    case 'function':
      return { ...type, parameters: type.parameters.map(inner), result: inner(type.result) };
    default:
      return type;
  }
}
