import {
  builtin,
  call,
  callStatic,
  create,
  evaluate,
  ifThen,
  member,
  name,
  number,
  variable,
} from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import type { Context } from '../context.js';
import { unsupported } from '../../faults.js';
import { isZoned } from '../data/item.js';
import type * as ast from '../syntax/generated/ast.js';
import { hasPhrases } from '../syntax/nodes.js';
import { addCount } from './arithmetic.js';
import { move, writeRaw } from './moves.js';
import { intOf } from './numbers.js';
import { operandOf } from './operands.js';
import { placeOf, receiverOf } from './places.js';
import { translateAll } from './statements.js';
import { concatenation, textOfOperand } from './texts.js';
import { computedCount, computedText, type Operand } from './values.js';

function textOf(node: ast.Operand, context: Context): Expression {
  const operand = operandOf(node, context);
  if (operand.kind === 'number' && operand.written !== operand.digits)
    unsupported(context.at(node), 'a number with a sign or point in place of a text');
  return textOfOperand(operand, context).value;
}

function moveTo(target: ast.Identifier | undefined, source: Operand, context: Context): Body {
  return target ? [move(source, receiverOf(target, context), context.at(target), context)] : [];
}

function onOverflow(node: ast.StringStatement | ast.Unstring, hasOverflowed: Expression, context: Context): Body {
  return hasPhrases(node)
    ? [ifThen(hasOverflowed, translateAll(node.onFault, context), translateAll(node.onSuccess, context))]
    : [];
}

export function translateString(node: ast.StringStatement, context: Context): Body {
  const pieces = node.pieces.map(({ source }, index) => {
    const delimiter = node.pieces.slice(index).find((it) => it.isDelimited)?.delimiter;
    return delimiter
      ? callStatic('Texts', 'before', textOf(source, context), textOf(delimiter, context))
      : textOf(source, context);
  });
  const target = placeOf(node.target, context);
  const [old, joined] = [textOfOperand(target, context).value, concatenation(pieces)];
  if (!node.pointer && !hasPhrases(node)) return [writeRaw(target, callStatic('Texts', 'overwrite', old, joined))];
  const joiner = context.local('joiner');
  return [
    variable(joiner, create('Joiner', old, node.pointer ? intOf(node.pointer, context) : number(1))),
    evaluate(call(name(joiner), 'append', joined)),
    writeRaw(target, member(name(joiner), 'text')),
    ...moveTo(node.pointer, computedCount(member(name(joiner), 'position')), context),
    ...onOverflow(node, member(name(joiner), 'hasOverflowed'), context),
  ];
}

export function translateUnstring(node: ast.Unstring, context: Context): Body {
  const local = context.local('splitter');
  const splitter = name(local);
  const field = member(splitter, 'field');
  const started = create('Splitter', textOf(node.source, context));
  const configured = node.delimiters.reduce(
    (it, { isAll, text }) => call(it, isAll ? 'delimitedByAll' : 'delimitedBy', textOf(text, context)),
    node.pointer ? call(started, 'startingAt', intOf(node.pointer, context)) : started,
  );
  const pieces = node.pieces.map(({ target, delimiter, count }) => {
    const { shape, length } = receiverOf(target, context);
    const size = isZoned(shape) ? number(shape.digits) : length;
    return ifThen(node.delimiters.length > 0 ? call(splitter, 'next') : call(splitter, 'nextOfSize', size), [
      ...moveTo(target, computedText(field), context),
      ...moveTo(delimiter, computedText(member(splitter, 'delimiter')), context),
      ...moveTo(count, computedCount(builtin(field, 'size')), context),
    ]);
  });
  return [
    variable(local, configured),
    ...pieces,
    ...(node.tally ? addCount(node.tally, member(splitter, 'fieldCount'), context) : []),
    ...moveTo(node.pointer, computedCount(member(splitter, 'position')), context),
    ...onOverflow(node, call(splitter, 'hasOverflowed'), context),
  ];
}
