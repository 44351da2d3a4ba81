import { binary, builtin, call, callStatic, member, name, number, string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Context } from '../context.js';
import { holdsNumber, isZoned, type NumberShape, type Shape } from '../data/item.js';
import { kindOf } from '../records/item-types.js';
import { constantOf, type Datum, type Operand } from './values.js';

/** Longer runs of one character read better as a repetition. */
const LONGEST_SPELT_OUT = 4;

export interface Text {
  readonly value: Expression;
  /** Where it is known before the run. */
  readonly size?: number;
}

export function filled(pattern: string, length: Expression): Expression {
  const size = constantOf(length);
  if (size !== undefined && size <= Math.max(LONGEST_SPELT_OUT, pattern.length))
    return string(pattern.repeat(size).slice(0, size));
  return pattern.length === 1
    ? builtin(string(pattern), 'repeat', length)
    : callStatic('Texts', 'filled', string(pattern), length);
}

export function concatenation(parts: readonly Expression[]): Expression {
  const merged: Expression[] = [];
  for (const part of parts.flatMap(partsOf)) {
    const last = merged.at(-1);
    if (last?.kind === 'string' && part.kind === 'string') merged.splice(-1, 1, string(last.value + part.value));
    else merged.push(part);
  }
  return merged.length === 0 ? string('') : merged.reduce((left, right) => binary(left, '+', right));
}

function partsOf(text: Expression): Expression[] {
  return text.kind === 'binary' && text.operator === '+' ? [...partsOf(text.left), ...partsOf(text.right)] : [text];
}

/** The text as a move leaves it in an edited or justified item. */
export function laidOut(text: Expression, shape: Shape, length: Expression): Expression {
  if (shape.kind === 'editedText') return callStatic('Texts', 'edit', text, string(shape.picture));
  return shape.kind === 'text' && shape.isJustified ? callStatic('Texts', 'alignRight', text, length) : text;
}

export function signOf({ isSigned, encoding }: NumberShape): Expression {
  return member(name('Sign'), isSigned && encoding.kind === 'zoned' ? encoding.sign : 'none');
}

/** The characters that are stored, as a group move or STRING takes them. A figurative constant stands once. */
export function textOfOperand(operand: Operand, context: Context): Text {
  if (operand.kind !== 'datum') {
    const value =
      operand.kind === 'repeated' ? operand.pattern : operand.kind === 'number' ? operand.digits : operand.value;
    return { value: string(value), size: value.length };
  }
  const { shape } = operand;
  const size = constantOf(operand.length);
  if (!holdsNumber(shape)) return { value: operand.read(), size };
  const isJustDigits = isZoned(shape) && !shape.isSigned;
  return { value: isJustDigits ? storedDigits(operand, shape, context) : call(operand.bytes(), 'text'), size };
}

/** As a move to a text takes it: a number gives its digits, without sign or point. */
export function unsignedTextOf(operand: Operand, context: Context): Text {
  if (operand.kind !== 'datum' || operand.shape.kind !== 'number') return textOfOperand(operand, context);
  if (operand.digitsOf) return { value: operand.digitsOf(operand.read()) };
  const { digits } = operand.shape;
  return { value: storedDigits(operand, operand.shape, context), size: digits };
}

export function storedDigits(datum: Datum, shape: NumberShape, context: Context): Expression {
  const { digits, scale, isSigned, encoding } = shape;
  if (encoding.kind === 'zoned' && datum.isIrregular && datum.item && context.usage.isExposed(datum.item)) {
    return isSigned ? callStatic('Zoned', 'unsignedText', datum.bytes(), signOf(shape)) : call(datum.bytes(), 'text');
  }
  if (kindOf(shape) === 'decimal') return callStatic('Fit', 'digitsOf', datum.read(), number(digits), number(scale));
  return callStatic('Digits', 'of', datum.read(), number(digits));
}
