import { member, name, NULL, number, string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { ANY, sequenceOf, type Type } from '../../../model/types.js';
import type { Project } from '../project.js';
import type { ExprOf } from '../syntax/tree.js';
import { BOOL, FLOAT, intIn, NONE, STR, UNKNOWN, widthOf, type PyType, type Width } from '../types/py-types.js';

export interface Value {
  readonly code: Expression;
  readonly type: PyType;
  /** Of an int whose code is wider than its range needs. */
  readonly width?: Width;
  /** It is a variable that no call can change. */
  readonly isSteady?: boolean;
}

export const NONE_VALUE: Value = { code: NULL, type: NONE };

export function anyValue(code: Expression): Value {
  return { code, type: UNKNOWN };
}

export function boolValue(code: Expression): Value {
  return { code, type: BOOL };
}

export function textValue(code: Expression): Value {
  return { code, type: STR };
}

export function intLiteral(value: bigint | number): Value {
  const width = widthOf(intIn(Number(value), Number(value)));
  const isLong = width === 'integer' && BigInt(value) < 2n ** 63n && BigInt(value) > -(2n ** 63n);
  return { code: number(value), type: intIn(Number(value), Number(value)), width: isLong ? 'long' : width };
}

export function constantValue({ value }: Pick<ExprOf<'constant'>, 'value'>): Value {
  if (value === null) return NONE_VALUE;
  if (typeof value === 'boolean') return boolValue({ kind: 'boolean', value });
  if (typeof value === 'string') return textValue(string(value));
  if (typeof value === 'bigint') return intLiteral(value);
  const infinity = member(name('Floats'), 'infinity');
  if (!Number.isFinite(value))
    return { code: value < 0 ? { kind: 'unary', operator: '-', operand: infinity } : infinity, type: FLOAT };
  return { code: number(/e/.test(String(value)) ? String(value).replace('e+', 'e') : `${value}e0`), type: FLOAT };
}

export function widthIn({ type, width }: Value): Width {
  return width ?? (type.kind === 'int' ? widthOf(type) : 'int');
}

export function modelTypeOf(value: Value, { types }: Project): Type {
  return value.type.kind === 'int' ? { kind: widthIn(value) } : types.of(value.type);
}

export function isLiteral({ kind }: Expression): boolean {
  return kind === 'number' || kind === 'string' || kind === 'boolean' || kind === 'null';
}

export function isStable({ code, isSteady }: Value): boolean {
  return isSteady === true || isLiteral(code) || code.kind === 'self';
}

export function anySequence(items: readonly Expression[]): Expression {
  return { kind: 'collection', type: sequenceOf(ANY), items };
}
