import { call, name, number } from '../../../model/build.js';
import type { Operation } from '../../../model/declarations.js';
import type { Expression } from '../../../model/expressions.js';
import { INT } from '../../../model/types.js';
import type { Context } from '../context.js';
import { tablesAround, type Item } from '../data/item.js';
import type { Owner } from '../records/owner.js';
import { INDEX_PARAMETER } from '../records/placement.js';
import { wholePlace } from './places.js';
import type { Place } from './values.js';

/** An operation about one item, which the record or program that holds the item gets when it is first needed. */
export interface ItemOperation {
  readonly item: Item;
  /** The item's own record, to have it there instead. */
  readonly owner?: Owner;
  /** Tells it from the item's other operations. */
  readonly role: string;
  readonly wish: string;
  /** The place and the context are those inside the operation. */
  define(place: Place, context: Context): Omit<Operation, 'name'>;
}

/** The operation of an item that is a table takes the subscript first. */
export function callItemOperation(
  { item, owner: ownRecord, role, wish, define }: ItemOperation,
  subscripts: readonly Expression[],
  args: readonly Expression[],
  context: Context,
): Expression {
  const owner = ownRecord ?? context.placement.ownerOf(item);
  const takesIndex = item.table !== undefined && !ownRecord;
  const operation = owner.member(item, role, wish, (chosen) => {
    const inner = context.inside(owner);
    const ownSubscripts = tablesAround(item).map((table) => (table === item ? name(INDEX_PARAMETER) : number(0)));
    const defined = define(wholePlace(item, ownSubscripts, inner), inner);
    const index = takesIndex ? [{ name: INDEX_PARAMETER, type: INT }] : [];
    const visibility = owner === context.translation.program && { private: true };
    return { ...defined, ...visibility, name: chosen, parameters: [...index, ...defined.parameters] };
  });
  const target = owner === context.owner ? undefined : owner.reach(subscripts, context.owner);
  return call(target, operation, ...(takesIndex ? subscripts.slice(-1) : []), ...args);
}
