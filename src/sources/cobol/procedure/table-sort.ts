import { call, evaluate } from '../../../model/build.js';
import type { Body } from '../../../model/statements.js';
import type { Context } from '../context.js';
import { lineageOf, tablesAround, type Table } from '../data/item.js';
import { invalid } from '../../faults.js';
import type * as ast from '../syntax/generated/ast.js';
import { intOf } from './numbers.js';
import { elementCountOf, itemOf } from './places.js';
import { firstOf, keyPlace, sortOrderOf, type SortKey } from './sort-order.js';
import type { Place } from './values.js';

export function translateTableSort(node: ast.Sort, context: Context): Body {
  const { subject } = node;
  const item = itemOf(subject, context);
  const { table } = item;
  if (!table || node.verb === 'MERGE') invalid(context.at(subject), `${subject.name} is not a sort file or a table`);
  if (node.inputs.length + node.outputs.length > 0 || node.inputProcedure || node.outputProcedure)
    invalid(context.at(node), 'a table is sorted in place, without input or output');
  const subscripts = subject.brackets.flatMap((it) => it.items).map((it) => intOf(it, context));
  const depth = tablesAround(item).length;
  if (subscripts.length < depth - 1 || subscripts.length > depth)
    invalid(context.at(subject), `${subject.name} needs ${depth - 1} subscript(s) here`);
  const first = firstOf(item, subscripts, context);
  const order = sortOrderOf(node, keysOf(node, table, first, context), context);
  const count = elementCountOf(table, context);
  return [evaluate(call(order, 'sortTable', first.bytesToWrite(), count))];
}

function keysOf(node: ast.Sort, table: Table, element: Place, context: Context): SortKey[] {
  const placeOfKey = (key: ast.Identifier): Place => {
    // A key needs no qualifier to tell it from its namesakes outside the table.
    const inside = context.declarations.names.find(key, context.at(key), element.item);
    const place =
      inside?.kind === 'item' && key.brackets.length === 0
        ? firstOf(inside, element.subscripts, context)
        : keyPlace(key, element.subscripts, context);
    if (!lineageOf(place.item).includes(element.item))
      invalid(context.at(key), `${key.name} is not a part of ${node.subject.name}`);
    return place;
  };
  if (node.keys.length > 0) {
    return node.keys.flatMap(({ direction, items }) =>
      (items.length > 0 ? items.map(placeOfKey) : [element]).map((place) => ({ direction, place })),
    );
  }
  // Of the keys that the table declares, GnuCOBOL takes only the first.
  const [declared] = table.keys;
  if (!declared?.items[0]) invalid(context.at(node), `neither this SORT nor ${node.subject.name} has a KEY`);
  return [{ direction: declared.direction, place: placeOfKey(declared.items[0]) }];
}
