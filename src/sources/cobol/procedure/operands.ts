import type { Expression } from '../../../model/expressions.js';
import type { Context } from '../context.js';
import { invalid, unsupported } from '../../faults.js';
import { callIntrinsic } from '../functions/intrinsics.js';
import { lengthOf } from '../functions/lengths.js';
import { withPartTaken } from '../functions/parts.js';
import type * as ast from '../syntax/generated/ast.js';
import { placeOf } from './places.js';
import { textOfOperand } from './texts.js';
import { callUserFunction } from './user-functions.js';
import { numberLiteral, type Operand } from './values.js';

export function operandOf(node: ast.Operand, context: Context): Operand {
  switch (node.$type) {
    case 'NumberLiteral':
      return numberLiteral(node.value);
    case 'TextLiteral':
      return { kind: 'text', value: node.parts.join('') };
    case 'Figurative':
      if (node.word === 'NULL') unsupported(context.at(node), 'the null pointer');
      return {
        kind: 'repeated',
        pattern: context.declarations.specialNames.figurative(node.word),
        isZero: node.word === 'ZERO',
      };
    case 'Repeated':
      return repeated(node, context);
    case 'FunctionCall':
      return withPartTaken(callUserFunction(node, context) ?? callIntrinsic(node, context), node, context);
    case 'SkippedLiteral':
      return unsupported(context.at(node), node.description);
    case 'Register':
      return node.register === 'LENGTH'
        ? lengthOf(node.item, node.isCalled, context)
        : unsupported(context.at(node), 'ADDRESS OF');
    case 'Identifier':
      return constantNamed(node, context) ?? placeOf(node, context);
  }
}

export function textValueOf(node: ast.Operand, context: Context): Expression {
  return textOfOperand(operandOf(node, context), context).value;
}

export function constantNamed({ name }: ast.Identifier, context: Context): Operand | undefined {
  const { names, specialNames } = context.declarations;
  const constant = names.constants.get(name.toUpperCase());
  const character = specialNames.symbolicCharacters.get(name.toUpperCase());
  if (constant) return operandOf(constant, context);
  return character === undefined ? undefined : { kind: 'repeated', pattern: character };
}

function repeated(node: ast.Repeated, context: Context): Operand {
  const inner = operandOf(node.pattern, context);
  if (inner.kind === 'datum') invalid(context.at(node), 'ALL needs a literal');
  return inner.kind === 'repeated'
    ? inner
    : { kind: 'repeated', pattern: inner.kind === 'text' ? inner.value : inner.digits, isLiteral: true };
}
