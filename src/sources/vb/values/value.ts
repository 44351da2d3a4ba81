import { binary, number, string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { only, type Interval } from '../../../model/inference/intervals.js';
import type { TypeSlot } from '../../../model/inference/type-slots.js';
import { isInt, limitsOf, LONG_LIMITS, STRING, type VbType } from '../types/vb-types.js';

/** A translated expression. */
export interface Value {
  readonly code: Expression;
  readonly type: VbType;
  /** To VB it is a Variant, although we know its type: it grows where a declared number would overflow. */
  readonly isLoose?: boolean;
  readonly range?: Interval;
  /** Of a constant String. */
  readonly text?: string;
  /** The inferred types that this one follows from. */
  readonly sources?: readonly TypeSlot<VbType>[];
  /** Of a loose sum that may not fit a Long: the same in `int`, for where it has to fit. */
  readonly asLong?: Expression;
  /** Of an object: it is not Nothing. */
  readonly isPresent?: boolean;
  /** Of an array or Type: no variable holds it, so it needs no copy. */
  readonly isFresh?: boolean;
  /** Of a Variant: it holds no object. */
  readonly isPlain?: boolean;
}

/** What the reader of a variable makes of Empty and Null, and so which types the variable can have without a difference. */
export interface Use {
  readonly empty?: 'zero' | 'blank' | 'false' | 'fault';
  readonly rejectsNull?: boolean;
}

export const AS_IT_IS: Use = {};
export const NUMBER_OPERAND: Use = { empty: 'zero' };
export const TEXT_OPERAND: Use = { empty: 'blank' };
export const CONDITION: Use = { empty: 'false' };
/** Before a dot or an index. */
export const CONTAINER: Use = { empty: 'fault' };
export const AS_NUMBER: Use = { empty: 'zero', rejectsNull: true };
export const AS_TEXT: Use = { empty: 'blank', rejectsNull: true };

export function rangeOf({ range, type }: Value): Interval | undefined {
  return range ?? (isInt(type) ? limitsOf(type) : undefined);
}

export function constantOf({ range }: Value): number | undefined {
  return range?.min === range?.max ? range?.min : undefined;
}

export function realLiteral(value: number): Expression {
  const text = String(value).replace('e+', 'e');
  return number(text.includes('e') ? text : `${text}e0`);
}

export function numberValue(value: number, type: VbType): Value {
  // Without its sign, the least Long is no int.
  const whole = value === LONG_LIMITS.min ? binary(number(value + 1), '-', number(1)) : number(value);
  return { code: isInt(type) ? whole : realLiteral(value), type, range: only(value) };
}

export function textValue(text: string): Value {
  return { code: string(text), type: STRING, text };
}

/** What the result of an operator takes over from its operands. */
export function looseness(...operands: Value[]): Pick<Value, 'isLoose' | 'sources'> {
  const isLoose = operands.some((it) => it.isLoose === true || it.type.kind === 'variant');
  return { isLoose, sources: [...new Set(operands.flatMap((it) => it.sources ?? []))] };
}
