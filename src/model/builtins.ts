import { BOOLEAN, BYTES, CHARACTER, DECIMAL, INT, INTEGER, LONG, REAL, STRING, VOID, type Type } from './types.js';

/** Stands for a type that follows from the receiver: its own, its element's or key's, or a list of keys. */
export type Placeholder = 'receiver' | 'element' | 'elements';

export interface Signature {
  readonly parameters: readonly (Type | Placeholder)[];
  readonly result: Type | Placeholder;
}

function gives(result: Type | Placeholder, ...parameters: (Type | Placeholder)[]): Signature {
  return { parameters, result };
}

/**
 * The operations written `receiver->name(...)`, which each target spells natively. The key starts with the kind of the
 * receiver. Places in a String or Sequence count from 1, as in OCL; offsets in Bytes count from 0. An offset outside
 * Bytes ends the program. A place outside a String or Sequence and a division by zero are undefined: check first.
 */
export const BUILTINS = {
  'int.abs': gives(INT),
  'int.min': gives(INT, INT),
  'int.max': gives(INT, INT),
  'int.toString': gives(STRING),
  'int.toCharacter': gives(CHARACTER),
  'int.bitAnd': gives(INT, INT),
  'int.bitOr': gives(INT, INT),
  'int.bitXor': gives(INT, INT),
  'long.abs': gives(LONG),
  'long.toString': gives(STRING),
  'long.bitAnd': gives(LONG, LONG),
  'long.bitOr': gives(LONG, LONG),
  /** Bits that leave the 64 are lost. */
  'long.shiftLeft': gives(LONG, INT),
  /** Keeps the sign. */
  'long.shiftRight': gives(LONG, INT),
  'integer.abs': gives(INTEGER),
  'integer.pow': gives(INTEGER, INT),
  'integer.toString': gives(STRING),

  'decimal.abs': gives(DECIMAL),
  'decimal.sign': gives(INT),
  /** The number of digits after the point. `+` and `-` give the larger scale of their operands, and `*` the sum. */
  'decimal.scale': gives(INT),
  /** How many digits `unscaled` has: one for zero. */
  'decimal.precision': gives(INT),
  /** The digits without the point: 1.50 gives 150. */
  'decimal.unscaled': gives(INTEGER),
  /** Multiplies by ten to the given power, which can be negative. The scale shrinks by as much, but not below zero. */
  'decimal.shiftPoint': gives(DECIMAL, INT),
  /** These give exactly the given scale, which can be negative. Rounding takes a half away from zero. */
  'decimal.truncateTo': gives(DECIMAL, INT),
  'decimal.roundTo': gives(DECIMAL, INT),
  'decimal.divideTruncated': gives(DECIMAL, DECIMAL, INT),
  'decimal.divideRounded': gives(DECIMAL, DECIMAL, INT),
  /** The power is not negative. */
  'decimal.pow': gives(DECIMAL, INT),
  /** Never with an exponent. */
  'decimal.toString': gives(STRING),

  'real.abs': gives(REAL),
  'real.floor': gives(REAL),
  'real.sqrt': gives(REAL),
  'real.pow': gives(REAL, REAL),
  /** These, and `pow`, can differ between targets in the last binary digit. The logarithm is the natural one. */
  'real.exp': gives(REAL),
  'real.log': gives(REAL),
  'real.sin': gives(REAL),
  'real.cos': gives(REAL),
  'real.tan': gives(REAL),
  'real.atan': gives(REAL),
  'real.asin': gives(REAL),
  'real.acos': gives(REAL),
  'real.log10': gives(REAL),
  /** The angle of the point that has this height and the given width. */
  'real.atan2': gives(REAL, REAL),

  'character.code': gives(INT),

  'string.size': gives(INT),
  'string.at': gives(CHARACTER, INT),
  /** From one place to another, both included. Empty when the second is one less than the first. */
  'string.substring': gives(STRING, INT, INT),
  /** Zero when the text is not there. */
  'string.indexOf': gives(INT, STRING),
  /** The same, from a place on, which is at most one beyond the end. */
  'string.indexOfFrom': gives(INT, STRING, INT),
  'string.includes': gives(BOOLEAN, STRING),
  'string.startsWith': gives(BOOLEAN, STRING),
  /** Whether the text stands at the given place; false when the place is beyond the end. */
  'string.hasAt': gives(BOOLEAN, STRING, INT),
  'string.repeat': gives(STRING, INT),
  /** The text is digits with an optional `-` and point. */
  'string.parseDecimal': gives(DECIMAL),
  /** One byte a character; every code is below 256. */
  'string.toBytes': gives(BYTES),

  'bytes.size': gives(INT),
  /** Offset, length: one character a byte. */
  'bytes.text': gives(STRING, INT, INT),
  /** Offset, length, and a text that has at least so many characters: one byte a character. */
  'bytes.putText': gives(VOID, INT, INT, STRING),
  /** Offset, length, byte. */
  'bytes.fill': gives(VOID, INT, INT, INT),
  /** Offset, length, destination, its offset. The ranges may overlap. */
  'bytes.copyTo': gives(VOID, INT, INT, BYTES, INT),

  'sequence.size': gives(INT),
  'sequence.isEmpty': gives(BOOLEAN),
  'sequence.includes': gives(BOOLEAN, 'element'),
  'sequence.add': gives(VOID, 'element'),
  'sequence.insertAt': gives(VOID, INT, 'element'),
  'sequence.removeAt': gives(VOID, INT),
  'sequence.copy': gives('receiver'),

  /** Sets and Maps keep the order of insertion. */
  'set.size': gives(INT),
  'set.includes': gives(BOOLEAN, 'element'),
  'set.add': gives(VOID, 'element'),
  'set.remove': gives(VOID, 'element'),

  'map.size': gives(INT),
  'map.includesKey': gives(BOOLEAN, 'element'),
  'map.remove': gives(VOID, 'element'),
  'map.keys': gives('elements'),

  'cell.get': gives('element'),
} as const satisfies Record<string, Signature>;

export type BuiltinName = keyof typeof BUILTINS;

export function isBuiltinName(name: string): name is BuiltinName {
  return Object.hasOwn(BUILTINS, name);
}

/** Every number has these; the checker turns them into a `convert`. A Real becomes its exact decimal value. */
export const NUMBER_CONVERSIONS: ReadonlyMap<string, Type> = new Map([
  ['toInt', INT],
  ['toLong', LONG],
  ['toInteger', INTEGER],
  ['toDecimal', DECIMAL],
  ['toReal', REAL],
]);
