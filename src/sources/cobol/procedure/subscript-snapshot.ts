import { AstUtils } from 'langium';
import { name, variable } from '../../../model/build.js';
import type { Body } from '../../../model/statements.js';
import type { Context } from '../context.js';
import { rootOf, tablesAround, type Item } from '../data/item.js';
import * as ast from '../syntax/generated/ast.js';
import { textOfOperand } from './texts.js';
import type { Operand, Place } from './values.js';

/** Whether writing one item can change the other. */
export function mayOverlap(left: Item, right: Item): boolean {
  const [a, b] = [rootOf(left), rootOf(right)];
  const isForeign = (root: Item): boolean => root.section === 'FILE' || root.section === 'LINKAGE';
  if (a !== b) return (a.redefines ?? a) === (b.redefines ?? b) || (isForeign(a) && a.section === b.section);
  if ([left, right].some((it) => tablesAround(it).length > 0)) return true;
  return left.offset < right.offset + right.size && right.offset < left.offset + left.size;
}

/** The items that an expression reads. */
export function itemsReadBy(node: ast.Expression, context: Context): Item[] {
  return AstUtils.streamAst(node)
    .filter(ast.isIdentifier)
    .map((it) => context.declarations.names.find(it, context.at(it)))
    .toArray()
    .flatMap((it) => (it?.kind === 'item' ? [it] : []));
}

/** A MOVE picks its source once, so the source is kept in a variable when an early target is one of its subscripts. */
export function withFixedSubscripts(
  node: ast.Operand,
  source: Operand,
  earlyTargets: readonly Place[],
  context: Context,
): { setup: Body; source: Operand } {
  if (source.kind !== 'datum' || earlyTargets.length === 0) return { setup: [], source };
  const subscripts = itemsReadBy(node, context).slice(1);
  if (!subscripts.some((item) => earlyTargets.some((target) => mayOverlap(item, target.item))))
    return { setup: [], source };
  const [value, bytes] = [context.local('moved'), context.local('movedBytes')];
  const isNumber = source.shape.kind === 'number' || source.shape.kind === 'float';
  return {
    setup: [
      variable(value, isNumber ? source.read() : textOfOperand(source, context).value),
      variable(bytes, source.bytes()),
    ],
    source: { ...source, read: () => name(value), bytes: () => name(bytes) },
  };
}
