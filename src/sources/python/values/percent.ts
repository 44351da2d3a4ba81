import { callStatic, FALSE, string, TRUE } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Frame } from '../frame.js';
import { isNumeric } from '../types/py-types.js';
import { concatenation, shown } from './conversions.js';
import { textValue, type Value } from './value.js';

const CONVERSION = /(%%|%[-+ #0]*\d*(?:\.\d+)?[sdifxXeEgGr])/;

/** A literal template whose values are numbers and texts becomes a concatenation. */
export function percentValue(template: Value, given: Value, frame: Frame): Value {
  const applied = (text: Expression, value: Expression): Expression =>
    callStatic('PercentFormat', 'apply', text, value, frame.project.isPython2 ? TRUE : FALSE);
  const pieces = template.code.kind === 'string' ? template.code.value.split(CONVERSION) : ['%'];
  const values = partsOf(given);
  const isConversion = (piece: string, index: number): boolean => index % 2 === 1 && piece !== '%%';
  const fits =
    pieces.every((it, index) => index % 2 === 1 || !it.includes('%')) &&
    pieces.filter(isConversion).length === values.length;
  if (!fits || !values.every(({ type }) => isNumeric(type) || type.kind === 'str'))
    return textValue(applied(template.code, given.code));
  const textOf = (piece: string, index: number): Expression => {
    const value = isConversion(piece, index) ? values.shift() : undefined;
    if (!value) return string(index % 2 === 1 ? '%' : piece);
    return piece === '%s' || (piece === '%d' && value.type.kind === 'int')
      ? shown(value, frame)
      : applied(string(piece), value.code);
  };
  return textValue(concatenation(pieces.map(textOf).filter((it) => it.kind !== 'string' || it.value !== '')));
}

/** The items of a tuple that is written out, or else the value itself. */
function partsOf(given: Value): Value[] {
  const [items] = given.code.kind === 'new' ? given.code.args : [];
  if (given.type.kind !== 'tuple' || given.type.isOpen || items?.kind !== 'collection') return [given];
  return given.type.items.map((type, index) => ({ code: items.items[index] as Expression, type }));
}
