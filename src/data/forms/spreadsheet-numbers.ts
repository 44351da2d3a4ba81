import type { DataOptions } from '../options.js';
import type { Stored } from '../values/numbers.js';

/** A number as JSON spells it, or why the cell is left unread. */
type Reading = { readonly value: string } | { readonly doubt: string };

const SIGNED = /^(?:\((?<bracketed>.*)\)|(?<before>[-+]?)(?<bare>.*?)(?<after>-?))$/;
const SPELLINGS = {
  point: /^(?<whole>\d*|[1-9]\d{0,2}(?:[,' ]\d{3})+)(?:\.(?<fraction>\d*))?(?<exponent>e[-+]?\d+)?$/i,
  comma: /^(?<whole>\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,(?<fraction>\d*))?(?<exponent>e[-+]?\d+)?$/i,
};

export interface NumberStyle {
  readonly decimalMark: DataOptions['decimalMark'];
  /** Semicolons are the habit of countries where `1.234` is a thousand and more. */
  readonly hasSemicolons: boolean;
}

export function readCell(cell: string, number: Stored, { decimalMark, hasSemicolons }: NumberStyle): Reading {
  const text = cell.trim().replace('\u2212', '-').replace(/\s/g, ' ').replaceAll('\u2019', "'");
  if (text === '') return { value: '' };
  const { bracketed, before = '', bare = '', after = '' } = SIGNED.exec(text)?.groups ?? {};
  const sign = bracketed !== undefined || before === '-' || after === '-' ? '-' : '';
  const digits = bracketed ?? bare;
  const readings = (decimalMark ? [decimalMark] : (['point', 'comma'] as const)).flatMap((mark) => {
    const { whole, fraction, exponent = '' } = SPELLINGS[mark].exec(digits)?.groups ?? {};
    if (!whole && !fraction) return [];
    const plain = whole?.replace(/\D/g, '').replace(/^0+/, '') || '0';
    return [sign + plain + (fraction ? `.${fraction}` : '') + exponent];
  });
  const [value, other = value] = readings;
  if (value === undefined || (before && after)) return { doubt: `${JSON.stringify(cell)} is not a number` };
  if (number.encoding.kind !== 'floating' && endsEarly(value, number.scale))
    return { doubt: `${text} has probably lost digits in a spreadsheet: save the column as text, or with all digits` };
  if (other === value || (digits.includes('.') && !hasSemicolons)) return { value };
  return { doubt: `${text} can be ${value} or ${other}: say which with --decimal-mark point or comma` };
}

/** Whether its exponent leaves the field's last digits unsaid. */
function endsEarly(value: string, scale: number): boolean {
  const [, fraction = '', exponent] = /(?:\.(\d+))?e(.*)/i.exec(value) ?? [];
  return exponent !== undefined && fraction.length - Number(exponent) < scale;
}
