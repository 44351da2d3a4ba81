import { assign, binary, builtin, call, callStatic, evaluate, member, number } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Range } from '../../../model/range.js';
import type { Context } from '../context.js';
import { lineageOf, rootOf, tablesAround, TEXT, variablePartOf, type Item, type Table } from '../data/item.js';
import { constructIn, invalid, unsupported } from '../../faults.js';
import { capacityOf, declaredRange } from '../records/item-types.js';
import * as ast from '../syntax/generated/ast.js';
import { listedAfter } from '../syntax/nodes.js';
import { intOf } from './numbers.js';
import { filling, joinedText } from './plain-groups.js';
import { constantOf, type Place } from './values.js';

/** For a place that is only written: a group that holds its own count then has its greatest length. */
export function receiverOf(node: ast.Operand, context: Context): Place {
  return ast.isIdentifier(node)
    ? placeOf(node, context, true)
    : invalid(context.at(node), 'this cannot receive a value');
}

export function placeOf(node: ast.Identifier, context: Context, isReceiver = false): Place {
  const item = itemOf(node, context);
  const greatest = wholePlace(item, subscriptsOf(node, item, context), context);
  const part = node.brackets.find((it) => it.isPart);
  const whole = part?.length ? greatest : withCurrentLength(greatest, isReceiver, context);
  const place = part ? partOf(whole, part, context) : whole;
  // A parameter can be longer than its argument.
  const isPassed = ast.isArgument(node.$container) || ast.isFunctionCall(node.$container);
  return isPassed ? amidItsRecord(place, context) : place;
}

/** For bytes from which those of the items around can be reached. */
function amidItsRecord(place: Place, { usage }: Context): Place {
  const record = rootOf(place.item);
  return {
    ...place,
    bytes: () => (usage.observe(record), place.bytes()),
    bytesToWrite: () => (usage.observe(record), place.bytesToWrite()),
  };
}

export function itemOf(node: ast.Identifier, context: Context): Item {
  const item = context.declarations.names.item(node, context.at(node));
  requireSupported(item, node, context);
  return item;
}

export function requireSupported(item: Item, user: ast.Identifier, context: Context): void {
  if (item.unsupported !== undefined)
    unsupported(context.at(user), `${user.name}, which has ${constructIn(item.unsupported)},`);
}

export function subscriptsOf(node: ast.Identifier, item: Item, context: Context): Expression[] {
  const given = listedAfter(node);
  const needed = tablesAround(item).length;
  if (given.length !== needed)
    invalid(context.at(node), `${node.name} needs ${needed} subscript(s), not ${given.length}`);
  return given.map((it) => intOf(it, context));
}

/** The item at its greatest length. */
export function wholePlace(item: Item, subscripts: readonly Expression[], context: Context): Place {
  const { usage, placement } = context;
  if (context.declarations.registers.includes(item)) usage.mention(item);
  const access = placement.access(item, subscripts, context.owner);
  const isStorage = placement.slotOf(item)?.isStorage === true;
  const isGroup = item.shape.kind === 'group';
  const bytes = (): Expression => (usage.observe(item), isStorage ? access : builtin(access, 'bytes'));
  const bytesToWrite = (): Expression => (usage.overwrite(item), bytes());
  return {
    kind: 'datum',
    item,
    subscripts,
    shape: item.shape,
    length: item.hasAnyLength ? member(access, 'size') : number(item.size),
    range: rangeOf(item, context),
    isIrregular: usage.isIrregular(item),
    isStorage,
    bytes,
    bytesToWrite,
    read() {
      const joined = isGroup && joinedText(item, context);
      if (joined) return joined;
      if (isGroup) usage.observe(item);
      return isStorage ? call(access, 'text') : access;
    },
    write(value) {
      const fill = isGroup && filling(item, value, context);
      if (fill) return fill;
      if (isGroup) usage.overwrite(item);
      return isStorage ? evaluate(call(access, 'assign', value)) : assign(access, value);
    },
  };
}

function rangeOf(item: Item, { usage }: Context): Range | undefined {
  const { shape } = item;
  if (shape.kind !== 'number' || shape.isIndex) return undefined;
  // A counter leaves its digits by a step at most, so a large one is still taken to be within them.
  if (usage.isLooseCounter(item)) return item.size < 4 ? capacityOf(shape) : declaredRange(shape);
  return shape.encoding.kind === 'wrapping' || usage.isIrregular(item) ? capacityOf(shape) : undefined;
}

export function elementCountOf({ counter, most }: Table, context: Context): Expression {
  return counter ? intOf(counter, context) : number(most);
}

export function withCurrentLength(group: Place, isReceiver: boolean, context: Context): Place {
  const part = variablePartOf(group.item);
  const counter = part?.table?.counter;
  if (!part || !counter || (isReceiver && lineageOf(itemOf(counter, context)).includes(group.item))) return group;
  const count = intOf(counter, context);
  const elements = part.size === 1 ? count : binary(count, '*', number(part.size));
  const before = part.offset - group.item.offset;
  const length = before === 0 ? elements : binary(number(before), '+', elements);
  return narrowed(group, length, (bytes) => call(bytes, 'slice', number(1), length));
}

function narrowed(whole: Place, length: Expression, cut: (bytes: Expression) => Expression): Place {
  return {
    ...whole,
    length,
    isStorage: false,
    bytes: () => cut(whole.bytes()),
    bytesToWrite: () => cut(whole.bytesToWrite()),
    read: () => call(cut(whole.bytes()), 'text'),
    write: (value) => evaluate(call(cut(whole.bytesToWrite()), 'assign', value)),
  };
}

/** A sum of literals, such as a length and 1, as one literal if the part can start there. */
function summed(place: Expression, latest: number): Expression {
  if (place.kind !== 'binary' || place.operator !== '+') return place;
  const sum = (constantOf(place.left) ?? NaN) + (constantOf(place.right) ?? NaN);
  return sum >= 1 && sum <= latest ? number(sum) : place;
}

/** Reference modification. */
function partOf(whole: Place, bracket: ast.Bracket, context: Context): Place {
  const [startNode, surplus] = bracket.items;
  if (!startNode || surplus) invalid(context.at(bracket), 'a reference modification has one start');
  const written = intOf(startNode, context, 'reference modification');
  const given = bracket.length && intOf(bracket.length, context, 'reference modification');
  const room = whole.item.hasAnyLength ? Infinity : whole.item.size;
  const start = summed(written, room - ((given && constantOf(given)) ?? 1) + 1);
  const [first, size] = [constantOf(start), constantOf(whole.length)];
  const rest =
    first !== undefined && size !== undefined
      ? number(size - first + 1)
      : binary(binary(whole.length, '-', start), '+', number(1));
  const length = given ?? rest;
  const count = constantOf(length);
  if ((first ?? 1) < 1 || (count ?? 1) < 1 || (first ?? 1) + (count ?? 1) - 1 > room) {
    invalid(context.at(bracket), `this part lies outside the ${whole.item.size} bytes of ${whole.item.name}`);
  }
  const cut = (bytes: Expression): Expression =>
    given ? call(bytes, 'slice', start, given) : call(bytes, 'sliceFrom', start);
  const isFixed = first !== undefined && count !== undefined;
  const part = {
    ...narrowed(isFixed ? whole : amidItsRecord(whole, context), length, cut),
    shape: TEXT,
    range: undefined,
  };
  const isText = !['number', 'float', 'group'].includes(whole.shape.kind) && !whole.isStorage;
  if (isText && isFixed)
    return { ...part, read: () => builtin(whole.read(), 'substring', start, number(first + count - 1)) };
  const isLone = isText && !whole.item.parent && !context.usage.liesInBytes(whole.item);
  return isLone ? { ...part, read: () => callStatic('TextPart', 'of', whole.read(), start, length) } : part;
}
