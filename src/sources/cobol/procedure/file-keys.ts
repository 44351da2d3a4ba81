import { call, member, name, number } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Context } from '../context.js';
import { rootOf } from '../data/item.js';
import { invalid, unsupported } from '../../faults.js';
import type * as ast from '../syntax/generated/ast.js';
import type { Usable } from './file-lookup.js';
import { intOf } from './numbers.js';
import { itemOf, placeOf } from './places.js';

export type FileCall = [operation: string, ...args: Expression[]];

const RELATIONS = {
  '=': ['equal', undefined],
  '<>': [undefined, 'equal'],
  '>': ['greater', 'notGreater'],
  '<': ['less', 'notLess'],
  '>=': ['notLess', 'less'],
  '<=': ['notGreater', 'greater'],
} as const;

export function startCall(node: ast.Start, used: Usable, context: Context): FileCall {
  if (node.edge) return [node.edge === 'FIRST' ? 'startAtFirst' : 'startAtLast'];
  const [plain, negated] = RELATIONS[node.relation ?? '='];
  const relation = member(
    name('KeyRelation'),
    (node.isNegated ? negated : plain) ?? invalid(context.at(node), 'START cannot look for an unequal key'),
  );
  if (node.size && (!node.key || used.file.organization !== 'INDEXED'))
    unsupported(context.at(node), 'START WITH SIZE without a record key');
  const key = node.key && keyArgument(node.key, used, context, node.size && intOf(node.size, context));
  return key ? ['startBy', key, relation] : ['start', relation];
}

/** The bytes that a READ or START looks for, or nothing for the whole primary key and for the record number. */
export function keyArgument(
  node: ast.Identifier,
  { file, object }: Usable,
  context: Context,
  size?: Expression,
): Expression | undefined {
  if (file.organization === 'RELATIVE') {
    if (!file.numberItem || itemOf(file.numberItem, context) !== itemOf(node, context))
      unsupported(context.at(node), 'a key other than the RELATIVE KEY');
    return undefined;
  }
  const split = file.keys.findIndex((it) => it.splitName === node.name.toUpperCase());
  if (split >= 0 && size) unsupported(context.at(node), 'START WITH SIZE on a split key');
  if (split >= 0) return split === 0 ? undefined : call(object, 'splitKey', number(split + 1));
  const place = placeOf(node, context);
  const { item } = place;
  const key = file.keys.find(({ parts }) => parts.length === 1 && parts[0]?.offset === item.offset);
  const [whole] = key?.parts ?? [];
  if (!whole || !file.records.includes(rootOf(item)))
    invalid(context.at(node), `${node.name} does not start where a key of ${file.name} does`);
  if (item.size > whole.size) unsupported(context.at(node), 'a key that is longer than that of the file');
  if (node.brackets.length > 0) unsupported(context.at(node), 'a key with a subscript or reference modification');
  if (size) return call(place.bytes(), 'slice', number(1), size);
  return key === file.keys[0] && item.size === whole.size ? undefined : place.bytes();
}
