import { supplier, call, callStatic, create, number } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { DECIMAL, STRING } from '../../../model/types.js';
import type { Context } from '../context.js';
import { holdsNumber, tablesAround, type Item } from '../data/item.js';
import { unsupported } from '../../faults.js';
import type * as ast from '../syntax/generated/ast.js';
import { alphabetOf } from './alphabets.js';
import { itemOf, wholePlace } from './places.js';
import type { Place } from './values.js';

const SORT_ORDER = 'SortOrder';

export interface SortKey {
  readonly direction: ast.SortKeys['direction'];
  readonly place: Place;
}

/** The key as it lies in the element that the subscripts lead to, or in the record. */
export function keyPlace(node: ast.Identifier, subscripts: readonly Expression[], context: Context): Place {
  if (node.brackets.length > 0) unsupported(context.at(node), 'a subscript or reference modification on a sort key');
  return firstOf(itemOf(node, context), subscripts, context);
}

/** In each table for which there is no subscript, the first element. */
export function firstOf(item: Item, subscripts: readonly Expression[], context: Context): Place {
  return wholePlace(
    item,
    tablesAround(item).map((_, depth) => subscripts[depth] ?? number(1)),
    context,
  );
}

export function sortOrderOf(node: ast.Sort, keys: readonly SortKey[], context: Context): Expression {
  const { specialNames } = context.declarations;
  const alphabet =
    node.alphabet === undefined ? specialNames.collation : specialNames.alphabet(node.alphabet, context.at(node));
  const order = keys.reduce(withKey, create(SORT_ORDER));
  return alphabet ? call(order, 'collatedBy', alphabetOf(alphabet, context)) : order;
}

function withKey(order: Expression, { direction, place }: SortKey): Expression {
  const isNumber = holdsNumber(place.shape);
  const value = place.shape.kind === 'float' ? callStatic(SORT_ORDER, 'rankOf', place.read()) : place.read();
  return call(
    order,
    `${direction.toLowerCase()}${isNumber ? 'Number' : ''}`,
    supplier(value, isNumber ? DECIMAL : STRING),
  );
}
