import { evaluate, name, number } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import { VOID } from '../../../model/types.js';
import { settleLocalNames } from '../../../flow/local-names.js';
import type { Context } from '../context.js';
import { holdsNumber, itemsIn, type Item, type Shape } from '../data/item.js';
import { prefixed } from '../../naming.js';
import { isPlacedAsItIs, textValue, valueClauseOf } from '../records/initial-values.js';
import type * as ast from '../syntax/generated/ast.js';
import { callItemOperation, type ItemOperation } from './item-operations.js';
import { move, writeRaw } from './moves.js';
import { operandOf } from './operands.js';
import { receiverOf, wholePlace } from './places.js';
import { ZERO, type Operand, type Place } from './values.js';

/** Clearing more items than this reads better as an operation of the record. */
const MOST_CLEARED_INLINE = 3;

export function translateInitialize(node: ast.Initialize, context: Context): Body {
  const isPlain = !node.valued && node.replacements.length === 0 && !node.withFiller;
  return node.targets.flatMap((target) => {
    const place = receiverOf(target, context);
    if (place.shape.kind !== 'group') return initializeElementary(place, node, context);
    const isLong = itemsIn(place.item).filter((it) => it.children.length === 0).length > MOST_CLEARED_INLINE;
    return isPlain && isLong
      ? [evaluate(callClearing(place, node, context))]
      : initializeGroup(place.item, place.subscripts, node, context);
  });
}

function callClearing({ item, subscripts }: Place, node: ast.Initialize, context: Context): Expression {
  const owner = context.placement.recordOf(item);
  const clearing: ItemOperation = {
    item,
    owner,
    role: 'clear',
    wish: owner ? 'clear' : prefixed('clear', item.name ?? ''),
    define: (place, inner) => {
      const body = initializeGroup(item, place.subscripts, node, inner);
      return { parameters: [], result: VOID, body: settleLocalNames(body, (local) => !inner.owner.pool.isFree(local)) };
    },
  };
  return callItemOperation(clearing, subscripts, [], context);
}

function initializeGroup(group: Item, subscripts: readonly Expression[], node: ast.Initialize, context: Context): Body {
  const isAffected = (it: Item): boolean =>
    !it.redefines &&
    !it.isSlack &&
    it.unsupported === undefined &&
    (it.name !== undefined || it.children.length > 0 || node.withFiller);
  return group.children.filter(isAffected).flatMap((item): Body => {
    const one = (own: readonly Expression[]): Body =>
      item.children.length > 0
        ? initializeGroup(item, own, node, context)
        : initializeElementary(wholePlace(item, own, context), node, context);
    if (!item.table) return one(subscripts);
    const counter = context.local('occurrence');
    const body = one([...subscripts, name(counter)]);
    return body.length === 0
      ? []
      : [{ kind: 'count', name: counter, first: number(1), last: number(item.table.most), body }];
  });
}

function initializeElementary(place: Place, node: ast.Initialize, context: Context): Body {
  const category = categoryOf(place.shape);
  const position = context.at(node);
  // GnuCOBOL ignores the category before TO VALUE.
  const declared = node.valued ? valueClauseOf(place.item, context) : undefined;
  if (declared && isPlacedAsItIs(declared, place.shape, context.declarations.dialect))
    return [writeRaw(place, textValue(declared, place.item, context))];
  const replacement = node.replacements.find((it) => it.category === category);
  const hasDefault = node.toDefault || (!node.valued && node.replacements.length === 0);
  const blank: Operand = category.startsWith('NUMERIC') ? ZERO : { kind: 'repeated', pattern: ' ' };
  const value = declared ?? (replacement ? operandOf(replacement.value, context) : hasDefault && blank);
  return value ? [move(value, place, position, context)] : [];
}

function categoryOf(shape: Shape): ast.DataCategory {
  if (holdsNumber(shape)) return 'NUMERIC';
  if (shape.kind === 'editedNumber' || shape.kind === 'editedText')
    return shape.kind === 'editedText' ? 'ALPHANUMERIC-EDITED' : 'NUMERIC-EDITED';
  return shape.kind === 'text' && shape.isAlphabetic ? 'ALPHABETIC' : 'ALPHANUMERIC';
}
