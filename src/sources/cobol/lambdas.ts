import type { Parameter } from '../../model/expressions.js';
import { capitalised, type NamePool } from '../../model/names.js';
import type { Type } from '../../model/types.js';

/** One that hides none of the members that the body of its lambda can name. */
export function freeParameter(wish: string, type: Type, members: NamePool): Parameter {
  let chosen = wish;
  while (!members.isFree(chosen)) chosen = `new${capitalised(chosen)}`;
  return { name: chosen, type };
}
