import { builtin, callStatic, number } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Range } from '../../../model/range.js';
import type { Statement } from '../../../model/statements.js';
import { holdsNumber, INDEX, TEXT, zonedShape, type Item, type Shape } from '../data/item.js';
import type { Numeric } from './numbers.js';

/** What a statement can read. */
export type Operand =
  | Datum
  /** `digits` and `written` keep leading and trailing zeros; `value` is a literal of the model. */
  | { readonly kind: 'number'; readonly value: string; readonly digits: string; readonly written: string }
  | { readonly kind: 'text'; readonly value: string }
  /** A figurative constant or ALL and a literal, which is as long as whatever it meets. */
  | { readonly kind: 'repeated'; readonly pattern: string; readonly isZero?: boolean; readonly isLiteral?: boolean };

export const ZERO: Operand = { kind: 'repeated', pattern: '0', isZero: true };

/** A value that is known at run time. */
export interface Datum {
  readonly kind: 'datum';
  readonly shape: Shape;
  /** In bytes. */
  readonly length: Expression;
  /** Of a number, where it is not that of its digits. */
  readonly range?: Range;
  /** Its bytes can be any, so its value does not tell them. */
  readonly isIrregular?: boolean;
  readonly item?: Item;
  /** Of a number whose digits and scale are only known at run time: what arithmetic takes, and what DISPLAY shows. */
  readonly numeric?: Numeric;
  readonly shown?: Expression;
  /** What a move of such a number to text gives. It is handed what `read` gives. */
  digitsOf?(value: Expression): Expression;
  /** A String, unless the shape is that of a number or float. */
  read(): Expression;
  /** A Storage. Asking for it makes the item's record a stored one. */
  bytes(): Expression;
}

/** What a statement can also write: an item, or a part of one. */
export interface Place extends Datum {
  readonly item: Item;
  readonly subscripts: readonly Expression[];
  /** `bytes` names an object, and makes none. */
  readonly isStorage: boolean;
  /** Assigns a value of the type that `read` gives. */
  write(value: Expression): Statement;
  bytesToWrite(): Expression;
}

/** ZERO does not count, as it is a text too. */
export function isNumber(operand: Operand): boolean {
  return operand.kind === 'datum' ? holdsNumber(operand.shape) : operand.kind === 'number';
}

export function constantOf(expression: Expression): number | undefined {
  return expression.kind === 'number' ? Number(expression.value) : undefined;
}

export function numberLiteral(written: string): Operand & { readonly kind: 'number' } {
  const [whole = '', fraction] = written.replace(/^[+-]/, '').split('.');
  const magnitude = `${BigInt(`0${whole}`)}${fraction && /[1-9]/.test(fraction) ? `.${fraction}` : ''}`;
  const isNegative = written.startsWith('-') && /[1-9]/.test(magnitude);
  return { kind: 'number', value: `${isNegative ? '-' : ''}${magnitude}`, digits: whole + (fraction ?? ''), written };
}

export function storageHolding(text: Expression): Expression {
  return callStatic('Storage', 'holding', text);
}

export function computedText(value: Expression, size?: number): Datum {
  return {
    kind: 'datum',
    shape: TEXT,
    length: size === undefined ? builtin(value, 'size') : number(size),
    read: () => value,
    bytes: () => storageHolding(value),
  };
}

/** The value is an int that is not negative. */
export function computedCount(value: Expression, digits = INDEX.digits): Datum {
  const bytes = (): Expression => storageHolding(callStatic('Digits', 'of', value, number(digits)));
  return { kind: 'datum', shape: zonedShape(digits), length: number(digits), read: () => value, bytes };
}
