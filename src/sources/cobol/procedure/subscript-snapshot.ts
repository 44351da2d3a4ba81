import { name, variable } from '../../../model/build.js';
import { remembered } from '../../../model/collections.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body, Statement } from '../../../model/statements.js';
import type { Context } from '../context.js';
import type { Item } from '../data/item.js';
import * as ast from '../syntax/generated/ast.js';
import { itemsReadBy, mayOverlap } from './overlap.js';
import type { Operand, Place } from './values.js';

/**
 * A MOVE picks its source once, so the source is kept in variables when it is a function, or when an early target is one
 * of its subscripts. `setup` grows as the source is used.
 */
export function withFixedSubscripts(
  node: ast.Operand,
  source: Operand,
  earlyTargets: readonly Place[],
  context: Context,
): { setup: Body; source: Operand } {
  if (source.kind !== 'datum' || earlyTargets.length === 0) return { setup: [], source };
  const isChanged = (item: Item): boolean => earlyTargets.some((target) => mayOverlap(item, target.item));
  if (!ast.isFunctionCall(node) && !itemsReadBy(node, context).slice(1).some(isChanged)) return { setup: [], source };
  const [setup, locals] = [new Array<Statement>(), new Map<string, string>()];
  const keep = (wish: string, value: Expression): string => {
    const local = context.local(wish);
    setup.push(variable(local, value));
    return local;
  };
  const kept = (wish: string, value: Expression): Expression =>
    name(remembered(locals, JSON.stringify(value), () => keep(wish, value)));
  const { numeric, digitsOf } = source;
  return {
    setup,
    source: {
      ...source,
      numeric: numeric && { ...numeric, value: kept('moved', numeric.value), quotientOf: undefined },
      digitsOf: digitsOf && ((value) => kept('movedDigits', digitsOf(value))),
      read: () => kept('moved', source.read()),
      bytes: () => kept('movedBytes', source.bytes()),
    },
  };
}
