import type { Expression, Parameter } from '../../model/expressions.js';
import { capitalised, type NamePool } from '../../model/names.js';
import type { Body } from '../../model/statements.js';
import { VOID, type Type } from '../../model/types.js';

export function closure(body: Body, parameters: readonly Parameter[] = []): Expression {
  return { kind: 'lambda', parameters, result: VOID, body };
}

export function supplier(value: Expression, result: Type, parameters: readonly Parameter[] = []): Expression {
  return { kind: 'lambda', parameters, result, body: [{ kind: 'return', value }] };
}

/** One that hides none of the members that the body of its lambda can name. */
export function freeParameter(wish: string, type: Type, members: NamePool): Parameter {
  let chosen = wish;
  while (!members.isFree(chosen)) chosen = `new${capitalised(chosen)}`;
  return { name: chosen, type };
}
