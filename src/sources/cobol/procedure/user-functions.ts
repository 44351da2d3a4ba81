import { number, string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { REAL, STRING, type Type } from '../../../model/types.js';
import type { Context } from '../context.js';
import { holdsNumber, type Item } from '../data/item.js';
import { unsupported } from '../../faults.js';
import { functionKey } from '../nesting.js';
import { kindOf } from '../records/item-types.js';
import * as ast from '../syntax/generated/ast.js';
import { listedAfter } from '../syntax/nodes.js';
import { byReference, isItem, nameless, type Argument } from './call-arguments.js';
import { operandOf } from './operands.js';
import { placeOf } from './places.js';
import { textOfOperand } from './texts.js';
import { storageHolding, type Datum } from './values.js';

/** What the callers of a user-defined function need to know of its result. */
export type FunctionResult = Pick<Item, 'shape' | 'size'>;

export function resultTypeOf({ shape }: FunctionResult): Type {
  if (shape.kind === 'number') return { kind: kindOf(shape) };
  return shape.kind === 'float' ? REAL : STRING;
}

/** Missing when the name is not that of a user-defined function. A reference modification is left to the caller. */
export function callUserFunction(node: ast.FunctionCall, context: Context): Datum | undefined {
  const compiledAs = context.reporter.tree.userFunctions.get(node.name.toUpperCase());
  if (compiledAs === undefined) return undefined;
  const [key, position] = [functionKey(compiledAs), context.at(node)];
  const result =
    context.translation.functions.get(key) ??
    unsupported(position, `a call of ${key}, which is not among the translated functions,`);
  const args = listedAfter(node).map((it) => argumentOf(it, context));
  const value = context.link(
    { kind: 'function', key, position, parameters: args.map((it) => it.parameter), result: resultTypeOf(result) },
    args.map((it) => it.value),
  );
  const bytes = (): Expression =>
    resultTypeOf(result) === STRING
      ? storageHolding(value)
      : unsupported(position, 'using the bytes of the number that a function gives');
  return { kind: 'datum', shape: result.shape, length: number(result.size), read: () => value, bytes };
}

/** The function lays its own description over the bytes, which of a numeric literal are its digits. */
function argumentOf(node: ast.Expression, context: Context): Argument {
  const position = context.at(node);
  if (isItem(node, context)) return byReference(placeOf(node, context), context);
  const operand = ast.isOperand(node) ? operandOf(node, context) : undefined;
  if (!operand || (operand.kind === 'datum' && holdsNumber(operand.shape)))
    unsupported(position, 'a computed number as the argument of a user-defined function');
  const text =
    operand.kind === 'number' ? string(operand.written.replace('.', '')) : textOfOperand(operand, context).value;
  return nameless(storageHolding(text));
}
