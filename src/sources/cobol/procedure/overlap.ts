import { AstUtils } from 'langium';
import type { Context } from '../context.js';
import { rootOf, tablesAround, type Item } from '../data/item.js';
import * as ast from '../syntax/generated/ast.js';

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
