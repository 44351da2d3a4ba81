import { isExact } from '../../model/checker/conversions.js';
import { spellUnits, unitsOf, scaleOf } from '../../model/numerals.js';
import { INT_LIMIT, LONG_LIMIT, rangeOfSize } from '../../model/range.js';
import { numberSize, type Type } from '../../model/types.js';
import { DIGITS, LETTERS, type Random } from './random.js';
import { DEFAULT_VALUES, type ValueSettings } from './value-settings.js';
import { numberValue, textValue, type Value } from './value.js';

/** The values of one type of number or text. Every value that it gives fits the type unchanged. */
export interface Domain {
  /** Those of the settings, and the ends of a sized type. */
  typical(settings: ValueSettings): Value[];
  /** The constant itself where it fits, and its nearest neighbours on both sides. */
  around(constant: string): Value[];
  any(random: Random): Value;
}

const USUAL_DIGITS = 5;
const USUAL_SCALE = 2;
const USUAL_LENGTH = 8;
const NUMBER = /^-?\d+(\.\d+)?(e[-+]?\d+)?$/i;

export function domainOf(type: Type): Domain | undefined {
  if (isExact(type)) return exactDomain(type);
  if (type.kind === 'real') return REALS;
  if (type.kind === 'character') return textDomain(1);
  return type.kind === 'string' ? textDomain(type.length) : undefined;
}

function exactDomain(type: Type): Domain {
  const size = numberSize(type);
  const range = size && rangeOfSize(size);
  const limit = range?.limit ?? (type.kind === 'int' ? INT_LIMIT : type.kind === 'long' ? LONG_LIMIT : undefined);
  const ownScale = size?.scale ?? (type.kind === 'decimal' ? undefined : 0);
  const fitting = (all: readonly bigint[], scale: number): Value[] =>
    all
      .filter((it) => (limit === undefined || (it <= limit && it >= -limit)) && !(size?.unsigned && it < 0n))
      .map((it) => numberValue(spellUnits(it, scale)));
  return {
    typical(settings) {
      const set = type.kind === 'decimal' ? 'decimals' : 'integers';
      const given = (settings[set] ?? DEFAULT_VALUES[set]).map(String).flatMap((it) => {
        const scale = ownScale ?? scaleOf(it);
        return fitting([unitsOf(it, scale)], scale);
      });
      // The ends of an unsized int are left out, as its overflow is undefined.
      return [...given, ...(range ? fitting([1n, range.limit, -range.limit], range.scale) : [])];
    },
    around(constant) {
      if (!NUMBER.test(constant)) return [];
      const scale = ownScale ?? Math.max(scaleOf(constant), USUAL_SCALE);
      const units = unitsOf(constant, scale);
      return fitting([units, units - 1n, units + 1n], scale);
    },
    any(random) {
      // Each length is as likely as any other, so that small numbers are common.
      const magnitude = BigInt(random.text(DIGITS, 1 + random.below(size?.digits ?? USUAL_DIGITS)));
      const isNegative = !size?.unsigned && random.chance(0.2);
      return numberValue(spellUnits(isNegative ? -magnitude : magnitude, ownScale ?? USUAL_SCALE));
    },
  };
}

const REALS: Domain = {
  typical: (settings) => (settings.reals ?? DEFAULT_VALUES.reals).map(numberValue),
  around(constant) {
    if (!NUMBER.test(constant)) return [];
    const scale = scaleOf(constant) + USUAL_SCALE;
    const units = unitsOf(constant, scale);
    return [units, units - 1n, units + 1n].map((it) => numberValue(Number(spellUnits(it, scale))));
  },
  any: (random) => numberValue(Number(spellUnits(BigInt(random.below(12_000) - 2000), random.below(USUAL_DIGITS)))),
};

function textDomain(length: number | undefined): Domain {
  const fitted = (text: string): Value => textValue(length === undefined ? text : text.slice(0, length).padEnd(length));
  return {
    typical: (settings) =>
      [
        ...(settings.texts ?? DEFAULT_VALUES.texts),
        ...(length === undefined ? [] : ['Z'.repeat(length), '9'.repeat(length)]),
      ].map(fitted),
    around(constant) {
      const text = length === undefined ? constant : constant.slice(0, length).trimEnd();
      const last = text.charCodeAt(text.length - 1);
      const codes = [last - 1, last + 1].filter((it) => it >= 0x20 && it < 0x7f);
      return [text, ...codes.map((it) => text.slice(0, -1) + String.fromCharCode(it))].map(fitted);
    },
    any(random) {
      const count = length !== undefined && random.chance(0.5) ? length : 1 + random.below(length ?? USUAL_LENGTH);
      return fitted(random.text(random.pick([LETTERS, DIGITS, `${LETTERS.toLowerCase()}${DIGITS} `]), count));
    },
  };
}
