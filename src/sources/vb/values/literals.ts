import { builtin, number } from '../../../model/build.js';
import { lies, only } from '../../../model/inference/intervals.js';
import type { Scope } from '../scope.js';
import {
  CURRENCY,
  DATE,
  DOUBLE,
  INTEGER,
  isInt,
  limitsOf,
  LONG,
  LONG_LONG,
  SIMPLE_TYPES,
  SINGLE,
  typeName,
  type VbType,
} from '../types/vb-types.js';
import { converted } from './conversions.js';
import { totalCall } from './effects.js';
import { numberValue, textValue, type Value } from './value.js';

export function numberLiteral(written: string, scope: Scope): Value {
  const suffixed = SIMPLE_TYPES.find((it) => it.suffix === written.at(-1))?.type;
  const text = (suffixed ? written.slice(0, -1) : written).toLowerCase();
  const overflow = (type: VbType): never => scope.invalid(`${written} does not fit ${typeName(type)}`);
  if (text.startsWith('&')) {
    const bits = BigInt(text.startsWith('&h') ? `0x${text.slice(2)}` : `0o${text.replace(/^&o?/, '')}`);
    const type = suffixed ?? (bits < 2n ** 16n ? INTEGER : LONG);
    const width = type === INTEGER ? 16 : type === LONG ? 32 : 64;
    if (bits >= 2n ** BigInt(width)) overflow(type);
    return wholeLiteral(BigInt.asIntN(width, bits), type);
  }
  const value = Number(text.replace('d', 'e'));
  const type =
    suffixed ??
    (/^\d+$/.test(text) ? [INTEGER, LONG].find((it) => lies(only(value), limitsOf(it))) : undefined) ??
    DOUBLE;
  if (!Number.isFinite(value) || (isInt(type) && !lies(only(value), limitsOf(type)))) overflow(type);
  if (type === LONG_LONG) return wholeLiteral(BigInt(text), type);
  if (type === CURRENCY && /^\d+(\.\d{1,4})?$/.test(text)) return { code: builtin(number(text), 'toDecimal'), type };
  return type === SINGLE || type === CURRENCY
    ? converted(numberValue(value, DOUBLE), type, scope)
    : numberValue(value, type);
}

function wholeLiteral(value: bigint, type: VbType): Value {
  return type === LONG_LONG ? { code: builtin(number(value), 'toLong'), type } : numberValue(Number(value), type);
}

/** The editor writes every date as month/day/year, so only other forms are left to the library. */
export function dateLiteral(text: string, scope: Scope): Value {
  const [, month, day, year] = (/^\s*(0?[1-9]|1[0-2])\/(\d\d?)\/(\d{4})\s*$/.exec(text) ?? []).map(Number);
  if (month === undefined || day === undefined || year === undefined)
    return converted(textValue(text.trim()), DATE, scope);
  if (new Date(Date.UTC(year, month - 1, day)).getUTCDate() !== day) scope.invalid(`there is no date ${text}`);
  return { code: totalCall('VbDate', 'ofParts', number(year), number(month), number(day)), type: DATE };
}
