import { call, callStatic, evaluate, number, string } from '../../../model/build.js';
import type { Position } from '../../../model/diagnostic.js';
import type { Expression } from '../../../model/expressions.js';
import { powerOfTen } from '../../../model/range.js';
import type { Body, Statement } from '../../../model/statements.js';
import type { Context } from '../context.js';
import { holdsNumber, isZoned, type Shape } from '../data/item.js';
import { MOST_DIGITS } from '../data/picture.js';
import { unsupported } from '../../faults.js';
import { kindOf } from '../records/item-types.js';
import type * as ast from '../syntax/generated/ast.js';
import { correspondingPairs } from './corresponding.js';
import { pictureOf } from './editing.js';
import { asNumeric, literalNumeric, type Numeric } from './numbers.js';
import { operandOf } from './operands.js';
import { receiverOf } from './places.js';
import { storeNumber } from './stores.js';
import { withFixedSubscripts } from './subscript-snapshot.js';
import { concatenation, filled, laidOut, textOfOperand, unsignedTextOf } from './texts.js';
import { computedText, constantOf, type Datum, type Operand, type Place } from './values.js';

export function translateMove(node: ast.Move, context: Context): Body {
  const position = context.at(node);
  if (node.isCorresponding) {
    return node.targets.flatMap((target) =>
      correspondingPairs(node.source, target, context).map(([from, to]) => move(from, to, position, context)),
    );
  }
  const targets = node.targets.map((it) => receiverOf(it, context));
  const { setup, source } = withFixedSubscripts(
    node.source,
    operandOf(node.source, context),
    targets.slice(0, -1),
    context,
  );
  const moves = targets.map((target) => move(source, target, position, context));
  return [...setup, ...moves];
}

export function move(source: Operand, target: Place, position: Position, context: Context): Statement {
  const { shape } = target;
  if (source.kind === 'repeated') return moveRepeated(source, target, position, context);
  const from = source.kind === 'datum' ? source.shape : undefined;
  if (shape.kind === 'group' || from?.kind === 'group') return moveBytes(source, target, context);
  if (shape.kind === 'text' || shape.kind === 'editedText')
    return writeText(target, movedText(source, position, context));
  if (source.kind === 'datum' && isByteCopy(source, target, context))
    return evaluate(call(target.bytesToWrite(), 'copyFrom', source.bytes()));
  return storeNumber(target, asNumeric(source) ?? numberInText(source, shape, context), context);
}

/** An item with the same layout receives the bytes as they are, even where they are no number. */
function isByteCopy(source: Datum, target: Place, context: Context): boolean {
  const isSameLayout = source.shape.kind === 'number' && JSON.stringify(source.shape) === JSON.stringify(target.shape);
  return isSameLayout && source.isIrregular === true && context.usage.isExposed(target.item);
}

function writeText(target: Place, text: Expression): Statement {
  return target.write(laidOut(text, target.shape, target.length));
}

function movedText(source: Operand, position: Position, context: Context): Expression {
  const from = source.kind === 'datum' ? source.shape : undefined;
  if (from?.kind === 'float') unsupported(position, 'moving a floating-point item to text');
  const assumedZeros = from?.kind === 'number' && from.scale < 0 ? [string('0'.repeat(-from.scale))] : [];
  return concatenation([unsignedTextOf(source, context).value, ...assumedZeros]);
}

function moveBytes(source: Operand, target: Place, context: Context): Statement {
  const { shape } = target;
  const isSourceStorage = source.kind === 'datum' && 'isStorage' in source && source.isStorage === true;
  const isJustified = shape.kind === 'text' && shape.isJustified === true;
  if (source.kind === 'datum' && isSourceStorage && target.isStorage && !isJustified) {
    return evaluate(call(target.bytesToWrite(), 'copyFrom', source.bytes()));
  }
  const { value } = textOfOperand(source, context);
  return isJustified ? writeText(target, value) : writeRaw(target, value);
}

export function writeRaw(target: Place, text: Expression): Statement {
  return holdsNumber(target.shape) ? evaluate(call(target.bytesToWrite(), 'assign', text)) : target.write(text);
}

function moveRepeated(
  source: Operand & { kind: 'repeated' },
  target: Place,
  position: Position,
  context: Context,
): Statement {
  const { pattern } = source;
  const { shape, length } = target;
  const isNumber = holdsNumber(shape) || shape.kind === 'editedNumber';
  if (isNumber && /^0+$/.test(pattern)) return storeNumber(target, literalNumeric('0'), context);
  if (shape.kind === 'editedNumber' && pattern !== ' ')
    return move(computedText(filled(pattern, length)), target, position, context);
  if (shape.kind === 'editedText' && !source.isLiteral) return writeText(target, filled(pattern, length));
  if (isNumber && source.isLiteral && pattern !== ' ') return moveAllToNumber(pattern, target, position, context);
  if (holdsNumber(shape) || target.isStorage || constantOf(length) === undefined) {
    return evaluate(call(target.bytesToWrite(), 'fill', string(pattern)));
  }
  return target.write(pattern === ' ' ? string('') : filled(pattern, length));
}

/** GnuCOBOL repeats the literal to the longest whole number, and moves that. */
function moveAllToNumber(pattern: string, target: Place, position: Position, context: Context): Statement {
  const { shape } = target;
  if (shape.kind !== 'number' || 'bytes' in shape.encoding)
    unsupported(position, 'moving ALL and a literal to a binary or floating-point item');
  if (/^\d+$/.test(pattern)) {
    const whole = BigInt(pattern.repeat(MOST_DIGITS).slice(0, MOST_DIGITS));
    const kept = whole % powerOfTen(Math.max(shape.digits - shape.scale, 0));
    return storeNumber(target, literalNumeric(String(kept)), context);
  }
  if (pattern.length > 1 || shape.scale !== 0 || shape.isSigned || shape.encoding.kind !== 'zoned')
    unsupported(position, 'moving ALL and a literal that is not digits to this number');
  return evaluate(call(target.bytesToWrite(), 'fill', string(pattern)));
}

function numberInText(source: Operand, shape: Shape, context: Context): Numeric {
  const text = textOfOperand(source, context);
  if (source.kind === 'datum' && source.shape.kind === 'editedNumber') {
    return {
      value: call(pictureOf(source.item, source.shape, context), 'valueOf', text.value),
      kind: 'decimal',
      guards: [],
    };
  }
  if (text.value.kind === 'string' && /^\d+$/.test(text.value.value))
    return literalNumeric(String(BigInt(text.value.value)));
  const [whole, scale] = isZoned(shape) ? [shape.digits - shape.scale, shape.scale] : [MOST_DIGITS, MOST_DIGITS];
  const point = string(context.declarations.specialNames.point);
  if (isZoned(shape) && kindOf(shape) === 'int') {
    return { value: callStatic('Digits', 'parseInt', text.value, number(whole), point), kind: 'int', guards: [] };
  }
  return {
    value: callStatic('Digits', 'parse', text.value, number(whole), number(scale), point),
    kind: 'decimal',
    guards: [],
  };
}
