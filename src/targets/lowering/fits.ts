import type { BuiltinName } from '../../model/builtins.js';
import type { Checked, CheckedOf } from '../../model/checked.js';
import { convertNumber } from '../../model/checker/conversions.js';
import { magnitudeFits, powerOfTen, rangeOf } from '../../model/range.js';
import type { Symbols } from '../../model/symbols.js';
import { DECIMAL, numberSize, STRING, unsized, type NumberSize, type Type } from '../../model/types.js';
import { callOf, combine, whole } from './nodes.js';

const FIT = 'core::Fit';
/** A literal is padded in place up to this length; beyond it the spaces would only be in the way. */
const LONGEST_PADDING = 3;

function absolute(value: Checked): Checked {
  return { kind: 'builtin', name: `${value.type.kind}.abs` as BuiltinName, args: [value], type: unsized(value.type) };
}

/** Spells out a `fit`, with only the steps that the value's range needs. */
export function lowerFit({ value, type }: CheckedOf<'fit'>, symbols: Symbols<Checked>): Checked {
  const size = numberSize(type);
  if (!size) return fitText(value, type.kind === 'string' ? (type.length ?? 0) : 0, symbols);
  const cut = fitDigits(value, type, size, symbols);
  return size.unsigned && rangeOf(value)?.mayBeNegative !== false ? absolute(cut) : cut;
}

function fitText(value: Checked, length: number, symbols: Symbols<Checked>): Checked {
  if (value.kind === 'string') {
    if (length - value.value.length <= LONGEST_PADDING)
      return { ...value, value: value.value.slice(0, length).padEnd(length) };
    if (/^ *$/.test(value.value))
      return { kind: 'builtin', name: 'string.repeat', args: [{ ...value, value: ' ' }, whole(length)], type: STRING };
  }
  const [pattern, times] = value.kind === 'builtin' && value.name === 'string.repeat' ? value.args : [];
  if (pattern?.kind === 'string' && times?.kind === 'number' && pattern.value.length * Number(times.value) === length)
    return value;
  return callOf(symbols, FIT, 'text', value, whole(length));
}

function fitDigits(value: Checked, type: Type, size: NumberSize, symbols: Symbols<Checked>): Checked {
  const range = rangeOf(value);
  const digits = whole(size.digits);
  if (range && magnitudeFits(range, size)) {
    if (type.kind !== 'decimal' || range.scale <= size.scale) return convertNumber(value, type);
    return {
      kind: 'builtin',
      name: 'decimal.truncateTo',
      args: [convertNumber(value, DECIMAL), whole(size.scale)],
      type: DECIMAL,
    };
  }
  if (type.kind === 'decimal') return callOf(symbols, FIT, 'decimal', value, digits, whole(size.scale));
  if (value.type.kind !== 'int' && value.type.kind !== 'long') {
    return callOf(symbols, FIT, type.kind === 'int' ? 'decimalToInt' : 'decimalToLong', value, digits);
  }
  if (value.type.kind === 'long' && type.kind === 'int') return callOf(symbols, FIT, 'toInt', value, digits);
  return combine(convertNumber(value, type), 'mod', convertNumber(whole(powerOfTen(size.digits)), type));
}

/** A fit on its way into a signed stored field must not lose the minus of a value that is cut to zero. */
export function fitKeepingSign(fit: CheckedOf<'fit'>, symbols: Symbols<Checked>): Checked {
  const [size, range] = [numberSize(fit.type), rangeOf(fit.value)];
  if (!size || size.unsigned || range?.mayBeNegative === false) return fit;
  if (range && range.scale <= 0 && magnitudeFits(range, size)) return fit;
  return callOf(symbols, FIT, fit.type.kind === 'int' ? 'signedInt' : 'signedLong', fit.value, whole(size.digits));
}
