import { builtin, callStatic, number, string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { powerOfTen, type Range } from '../../../model/range.js';
import type { Context } from '../context.js';
import { INDEX, type NumberShape } from '../data/item.js';
import type { Numeric } from '../procedure/numbers.js';
import { storageHolding, type Datum } from '../procedure/values.js';
import type { NumberKind } from '../records/item-types.js';

const COUNT_LIMIT = powerOfTen(INDEX.digits) - 1n;

/** The form of a result depends on its value, so these only say that it is a binary number, and of which kind. */
const SHAPES: Readonly<Record<NumberKind, NumberShape>> = {
  int: binaryShape(9, 4),
  long: binaryShape(18, 8),
  decimal: binaryShape(38, 16),
};

function binaryShape(digits: number, bytes: number): NumberShape {
  const encoding = { kind: 'wrapping', bytes, littleEndian: true } as const;
  return { kind: 'number', digits, scale: 0, isSigned: true, encoding };
}

export function decimal(value: Expression, range?: Range): Numeric {
  return { value, kind: 'decimal', range, guards: [] };
}

/** A number in the form that GnuCOBOL gives to what a function has computed. */
export function numberResult(numeric: Numeric, context: Context): Datum {
  const { value, kind, range } = numeric;
  const isCount = kind !== 'decimal' && range !== undefined && !range.mayBeNegative && range.limit <= COUNT_LIMIT;
  const digitsOf = (it: Expression): Expression =>
    isCount ? callStatic('Digits', 'of', it, number(INDEX.digits)) : callStatic('FunctionResults', 'digits', it);
  const point = string(context.declarations.specialNames.point);
  const stored = callStatic('FunctionResults', 'bytesOf', value);
  return {
    kind: 'datum',
    shape: SHAPES[kind],
    length: isCount || kind === 'int' ? number(4) : builtin(stored, 'size'),
    numeric,
    shown: isCount ? digitsOf(value) : callStatic('FunctionResults', 'shown', value, point),
    digitsOf,
    read: () => value,
    bytes: () => storageHolding(stored),
  };
}

/** The value is an int from zero to the limit. */
export function countResult(value: Expression, context: Context, limit: number | bigint = COUNT_LIMIT): Datum {
  const range = { limit: BigInt(limit), scale: 0, mayBeNegative: false };
  return numberResult({ value, kind: 'int', range, guards: [] }, context);
}
