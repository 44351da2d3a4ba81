import type { Checked } from '../checked.js';
import { INT_LIMIT, LONG_LIMIT, provablyFits } from '../range.js';
import type { Symbols } from '../symbols.js';
import { spellType } from '../syntax/spelling.js';
import { DECIMAL, INT, INTEGER, isSized, LONG, REAL, STRING, unsized, type Type } from '../types.js';
import { fail } from './fault.js';

type Subtyping = Pick<Symbols<unknown>, 'isSubtype'>;

/** Each holds every value of those before it. */
const EXACT_KINDS: readonly Type['kind'][] = ['int', 'long', 'integer', 'decimal'];

export function isExact(type: Type): boolean {
  return EXACT_KINDS.includes(type.kind);
}

export function isNumber(type: Type): boolean {
  return isExact(type) || type.kind === 'real';
}

export function widens(from: Type, to: Type): boolean {
  if (to.kind === 'real') return ['int', 'long', 'real'].includes(from.kind);
  return isExact(from) && EXACT_KINDS.indexOf(from.kind) <= EXACT_KINDS.indexOf(to.kind);
}

export function sameType(left: Type, right: Type): boolean {
  return spellType(left) === spellType(right);
}

export function numberLiteral(value: string): Checked {
  if (value.includes('e')) return { kind: 'number', value, type: REAL };
  if (value.includes('.')) return { kind: 'number', value, type: DECIMAL };
  const whole = BigInt(value);
  const magnitude = whole < 0n ? -whole : whole;
  return {
    kind: 'number',
    value: String(whole),
    type: magnitude <= INT_LIMIT ? INT : magnitude <= LONG_LIMIT ? LONG : INTEGER,
  };
}

/** From any kind of number to any other. */
export function convertNumber(value: Checked, to: Type): Checked {
  const type = unsized(to);
  if (value.type.kind === type.kind) return value;
  if (value.kind === 'number' && (widens(value.type, type) || type.kind === 'real')) return { ...value, type };
  return { kind: 'convert', value, type };
}

/** The value as the wanted type, by the conversions that need not be written. */
export function coerce(value: Checked, wanted: Type, symbols: Subtyping): Checked {
  return tryCoerce(value, wanted, symbols) ?? fail(`expected ${spellType(wanted)}, found ${spellType(value.type)}`);
}

export function tryCoerce(value: Checked, wanted: Type, symbols: Subtyping): Checked | undefined {
  const from = value.type;
  if (from.kind === 'void') return undefined;
  if (wanted.kind === 'any') return toAny(value, wanted);
  if (wanted.kind === 'optional') return toOptional(value, wanted, wanted.value, symbols);
  if (from.kind === 'optional') return tryCoerce(required(value), wanted, symbols);
  if (isSized(wanted)) return toSized(value, wanted, symbols);
  if (isNumber(from) && isNumber(wanted)) {
    const isRealLiteral = value.kind === 'number' && wanted.kind === 'real';
    return widens(from, wanted) || isRealLiteral ? convertNumber(value, wanted) : undefined;
  }
  if (wanted.kind === 'character' && value.kind === 'string' && value.value.length === 1)
    return { ...value, type: wanted };
  if (wanted.kind === 'string' && from.kind === 'character') return { kind: 'convert', value, type: STRING };
  if (wanted.kind === 'named' && from.kind === 'named')
    return symbols.isSubtype(from.name, wanted.name) ? value : undefined;
  return sameType(unsized(from), wanted) ? value : undefined;
}

/** An optional value where a real one is needed. If it is null then, the program ends. */
export function required(value: Checked): Checked {
  return value.type.kind === 'optional' ? { kind: 'convert', value, type: value.type.value } : value;
}

/** As in OCL, the dynamic value knows one kind of whole number and one kind of text. */
function toAny(value: Checked, any: Type): Checked | undefined {
  const { type } = value;
  if (type.kind === 'any' || type.kind === 'null') return value;
  if (type.kind === 'optional' && ['int', 'long', 'character'].includes(type.value.kind)) return undefined;
  if (type.kind === 'character') return toAny({ kind: 'convert', value, type: STRING }, any);
  return { kind: 'convert', value: widens(type, INTEGER) ? convertNumber(value, INTEGER) : value, type: any };
}

function toOptional(value: Checked, optional: Type, inner: Type, symbols: Subtyping): Checked | undefined {
  const from = value.type;
  if (from.kind === 'null' || sameType(from, optional)) return value;
  if (from.kind === 'optional') {
    const isSubtype =
      from.value.kind === 'named' && inner.kind === 'named' && symbols.isSubtype(from.value.name, inner.name);
    return isSubtype ? value : undefined;
  }
  const present = tryCoerce(value, inner, symbols);
  return present && { kind: 'convert', value: present, type: optional };
}

function toSized(value: Checked, type: Type, symbols: Subtyping): Checked | undefined {
  if (type.kind === 'string') {
    const text = tryCoerce(value, STRING, symbols);
    return text && (provablyFits(text, type) ? text : { kind: 'fit', value: text, type });
  }
  if (!isExact(value.type)) return undefined;
  return provablyFits(value, type) ? convertNumber(value, type) : { kind: 'fit', value, type };
}

/** Two values as one type: the narrower is converted to the wider. */
export function unify(left: Checked, right: Checked, symbols: Subtyping): [Checked, Checked, Type] | undefined {
  // A literal gives way first, so that 'a' becomes a Character and 0.5 a Real beside one.
  const candidates = left.kind === 'string' || left.kind === 'number' ? [right, left] : [left, right];
  for (const type of candidates.map((it) => unsized(it.type))) {
    const [a, b] = [tryCoerce(left, type, symbols), tryCoerce(right, type, symbols)];
    if (a && b) return [a, b, type];
  }
  return undefined;
}
