import { binary, call, callStatic, evaluate, name, number, string } from '../../../model/build.js';
import { sumOf } from '../../../model/collections.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body, Statement } from '../../../model/statements.js';
import { STRING, VOID } from '../../../model/types.js';
import type { Context } from '../context.js';
import { isZoned, type Item, type Shape } from '../data/item.js';
import { prefixed, wishesFor } from '../../naming.js';
import { initialValueOf } from '../records/initial-values.js';
import { callItemOperation, type ItemOperation } from './item-operations.js';
import { wholePlace } from './places.js';
import { concatenation, filled, textOfOperand } from './texts.js';
import { constantOf } from './values.js';

/** More spaces than this at the end of a filler read better as a repetition. */
const MOST_SPACES_SPELT_OUT = 8;
const FILLINGS = new Map([
  [' ', 'SPACES'],
  ['0', 'ZEROS'],
  ['\0', 'LOW-VALUES'],
  ['\xff', 'HIGH-VALUES'],
]);

/** The text of a group of plain fields, as a query of its record. Missing when only bytes can give it. */
export function joinedText(group: Item, context: Context): Expression | undefined {
  const parts = partsOf(group, context);
  const isJoinable = (it: Item): boolean =>
    context.usage.liesInBytes(it) || isText(it.shape) || (isDigits(it.shape) && !isConstant(it, context));
  if (!parts?.every(isJoinable)) return undefined;
  context.usage.join(group);
  const owner = context.placement.recordOf(group);
  const query: ItemOperation = {
    item: group,
    owner,
    role: 'text',
    wish: owner ? 'text' : wishesFor(`${group.name ?? 'GROUP'}-TEXT`, 'group')[0],
    define: (_, inner) => {
      const text = concatenation(parts.map((it) => textOfPart(it, inner)));
      return { query: true, parameters: [], result: STRING, post: binary(name('result'), '=', text) };
    },
  };
  return callItemOperation(query, [], [], context);
}

/** Gives a group of plain fields a text that is one character throughout. Missing when only bytes can take the text. */
export function filling(group: Item, text: Expression, context: Context): Statement | undefined {
  const character = onlyCharacterOf(text, group.size) ?? '';
  const word = FILLINGS.get(character);
  const parts = word === undefined ? undefined : partsOf(group, context);
  if (!parts?.every((it) => canHold(it, character, context))) return undefined;
  context.usage.expose(group);
  const changed = parts.filter((it) => !isConstant(it, context));
  const fillAll = (within: Context): Body => changed.map((it) => fillPart(it, character, within));
  if (changed.length <= 1) return fillAll(context)[0] ?? { kind: 'skip' };
  const owner = context.placement.recordOf(group);
  const operation: ItemOperation = {
    item: group,
    owner,
    role: `fill ${word}`,
    wish: prefixed('fill', `${owner ? '' : `${group.name ?? 'GROUP'}-`}WITH-${word}`),
    define: (_, inner) => ({ parameters: [], result: VOID, body: fillAll(inner) }),
  };
  return evaluate(callItemOperation(operation, [], [], context));
}

/** The elementary items and stored groups that make up a group, end to end. Missing when it lies in bytes itself. */
function partsOf(group: Item, { usage }: Context): Item[] | undefined {
  if (usage.liesInBytes(group)) return undefined;
  const within = (it: Item): Item[] =>
    it.children.length === 0 || usage.liesInBytes(it)
      ? [it]
      : it.children.filter((child) => !child.redefines).flatMap(within);
  const parts = within(group);
  const isComplete = sumOf(parts, (it) => it.size) === group.size;
  return isComplete && parts.every((it) => it.unsupported === undefined && it !== group) ? parts : undefined;
}

function isText({ kind }: Shape): boolean {
  return kind === 'text' || kind === 'editedText' || kind === 'editedNumber';
}

function isDigits(shape: Shape): boolean {
  return isZoned(shape) && !shape.isSigned;
}

/** A filler that has no field, so it keeps its first value. */
function isConstant(part: Item, { usage }: Context): boolean {
  return part.name === undefined && !usage.isMentioned(part) && !usage.liesInBytes(part);
}

function textOfPart(part: Item, context: Context): Expression {
  if (!isConstant(part, context)) return textOfOperand(wholePlace(part, [], context), context).value;
  const { value = string('') } = initialValueOf(part, context);
  if (value.kind !== 'string') {
    const isWhole = onlyCharacterOf(value, part.size) !== undefined;
    return isWhole ? value : callStatic('Fit', 'text', value, number(part.size));
  }
  const start = value.value.slice(0, part.size).replace(/ +$/, '');
  const spaces = part.size - start.length;
  if (spaces <= MOST_SPACES_SPELT_OUT) return string(start.padEnd(part.size));
  return concatenation([...(start ? [string(start)] : []), filled(' ', number(spaces))]);
}

/** The character that an item of the size holds throughout once it has the text. */
function onlyCharacterOf(text: Expression, size: number): string | undefined {
  if (text.kind === 'string') {
    const [only, other] = new Set(text.value.slice(0, size).padEnd(size));
    return other === undefined ? only : undefined;
  }
  if (text.kind !== 'builtin' || text.name !== 'repeat' || text.target.kind !== 'string') return undefined;
  const [times] = text.args;
  return text.target.value.length === 1 && times && constantOf(times) === size ? text.target.value : undefined;
}

function canHold(part: Item, character: string, context: Context): boolean {
  if (!isConstant(part, context))
    return context.usage.liesInBytes(part) || isText(part.shape) || (isDigits(part.shape) && character === '0');
  if (!context.usage.isJoined(part)) return true;
  return (
    isText(part.shape) && onlyCharacterOf(initialValueOf(part, context).value ?? string(''), part.size) === character
  );
}

function fillPart(part: Item, character: string, context: Context): Statement {
  const place = wholePlace(part, [], context);
  if (isText(part.shape)) return place.write(character === ' ' ? string('') : filled(character, place.length));
  if (!context.usage.liesInBytes(part)) return place.write(number(0));
  return evaluate(call(place.bytesToWrite(), 'fill', string(character)));
}
