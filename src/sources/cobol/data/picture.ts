import { sumOf } from '../../../model/collections.js';
import type { Position } from '../../../model/diagnostic.js';
import { LARGEST } from '../../../model/limits.js';
import type { Dialect } from '../dialect.js';
import { invalid, unsupported } from '../../faults.js';

export const MOST_DIGITS = 38;
const LONGEST_EDITED = 1000;

interface PictureSymbols {
  readonly currency: string;
  readonly hasDecimalComma: boolean;
  /** The value of a constant that is used as a count. */
  count(name: string): number | undefined;
}

export type Picture = { readonly size: number } & (
  | { readonly kind: 'text'; readonly isAlphabetic: boolean }
  | { readonly kind: 'editedText' | 'editedNumber'; readonly symbols: string }
  | {
      readonly kind: 'number';
      readonly symbols: string;
      readonly digits: number;
      readonly scale: number;
      readonly isSigned: boolean;
    }
);

/** `symbols` has every repetition written out, with `$` for the currency and a full stop for the point. */
export function readPicture(written: string, conventions: PictureSymbols, position: Position): Picture {
  const refuse = (reason: string): never => invalid(position, `the picture ${written} ${reason}`);
  const runs = [...written.matchAll(/([^()])(?:\(([^()]*)\))?|./g)].map(([, symbol, count]) => ({
    symbol: standardSymbol(symbol ?? refuse('has a stray bracket'), conventions),
    count: count === undefined ? 1 : /^\d+$/.test(count) ? Number(count) : (conventions.count(count) ?? 0),
  }));
  const length = sumOf(runs, (it) => it.count);
  if (runs.some((it) => it.count < 1) || length > LARGEST.record) refuse('has a count that is not a proper size');
  const outline = runs.map((it) => it.symbol).join('');
  if (/^[N1G]+$|E[+-]/.test(outline)) unsupported(position, `the picture ${written}`);
  if (/^[AX9]+$/.test(outline) && /[AX]/.test(outline))
    return { kind: 'text', size: length, isAlphabetic: /^A+$/.test(outline) };
  if (length > LONGEST_EDITED) refuse('is too long');
  const symbols = runs.map((it) => it.symbol.repeat(it.count)).join('');
  if (/^[AX9B0/]+$/.test(symbols) && /[AX]/.test(symbols)) return { kind: 'editedText', size: length, symbols };
  if (/^S?(9+V?9*|V?P*9+|9+P+V?)$/.test(symbols)) {
    const picture = numberPicture(symbols);
    return picture.size <= MOST_DIGITS ? picture : refuse(`has more than ${MOST_DIGITS} digits`);
  }
  const isEdited =
    /^[-+9Z*$,.B0/VP]+(CR|DB)?$/.test(symbols) && /[-+9Z*$]/.test(symbols) && !/[.V].*[.V]/.test(symbols);
  return isEdited
    ? { kind: 'editedNumber', size: symbols.replace(/[VP]/g, '').length, symbols }
    : refuse('is not valid');
}

function standardSymbol(symbol: string, { currency, hasDecimalComma }: PictureSymbols): string {
  if (symbol.toUpperCase() === currency.toUpperCase()) return '$';
  if (hasDecimalComma && '.,'.includes(symbol)) return symbol === '.' ? ',' : '.';
  return symbol.toUpperCase();
}

function numberPicture(signed: string): Picture {
  const symbols = signed.replace('S', '');
  const { digits, scale } = digitsAndScale(symbols);
  return { kind: 'number', size: digits, symbols, digits, scale, isSigned: signed !== symbols };
}

function digitsAndScale(symbols: string): { digits: number; scale: number } {
  const digits = symbols.replace(/[VP]/g, '').length;
  const places = symbols.replace('V', '');
  if (places.startsWith('P')) return { digits, scale: places.length };
  return { digits, scale: places.endsWith('P') ? digits - places.length : (symbols.split('V')[1]?.length ?? 0) };
}

/** What arithmetic can store in an edited picture. Of a run of signs or currency symbols, the first is no digit. */
export function editedDigits(symbols: string, dialect: Dialect): { digits: number; scale: number } {
  const places = symbols
    .replace(/[-+]/, '')
    .replace('$', '')
    .replace(/CR|DB|[,B0/]/g, '')
    .replace(/[-+$Z*]/g, '9');
  const { digits, scale } = digitsAndScale(places.replace('.', 'V'));
  // GnuCOBOL counts currency symbols that float on past the point as whole digits.
  return { digits, scale: dialect === 'gnucobol' && /\$[.V][,B0/]*\$/.test(symbols) ? 0 : scale };
}
