import { builtin, call, callStatic, number, string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { LONG, named } from '../../../model/types.js';
import type { Context } from '../context.js';
import { unsupported } from '../../faults.js';
import type { SiteParameter } from '../links.js';
import { wishesFor } from '../../naming.js';
import * as ast from '../syntax/generated/ast.js';
import { asNumeric } from './numbers.js';
import { constantNamed, operandOf } from './operands.js';
import { placeOf } from './places.js';
import { textOfOperand } from './texts.js';
import { storageHolding, type Place } from './values.js';

export const STORAGE = named('Storage');
export const OMITTED = callStatic('Arguments', 'omitted');

export interface Argument {
  readonly value: Expression;
  readonly parameter: SiteParameter;
}

/** A mode holds until the next is given. */
export function withModes(nodes: readonly ast.Argument[]): { node: ast.Argument; mode: ast.Argument['mode'] }[] {
  let mode: ast.Argument['mode'] = 'REFERENCE';
  return nodes.map((node) => ({ node, mode: (mode = node.mode ?? mode) }));
}

/** Each is a Storage, or a `long` if it is a number BY VALUE. */
export function argumentsOf(nodes: readonly ast.Argument[], context: Context): Argument[] {
  return withModes(nodes).map(({ node: { value }, mode }) => {
    if (!value) return nameless(OMITTED);
    if (mode === 'VALUE') return byValue(value, context);
    if (!isItem(value, context)) return nameless(contentOf(value, context));
    const place = placeOf(value, context);
    if (mode !== 'CONTENT') return byReference(place, context);
    return {
      value: call(place.bytes(), 'copyOfSize', place.length),
      parameter: { name: nameOf(place), type: STORAGE },
    };
  });
}

export function isItem(node: ast.Expression, context: Context): node is ast.Identifier {
  return ast.isIdentifier(node) && !constantNamed(node, context);
}

export function byReference(place: Place, context: Context): Argument {
  const record = place.isStorage ? context.placement.recordOf(place.item)?.name : undefined;
  return { value: place.bytesToWrite(), parameter: { name: nameOf(place), type: STORAGE, record } };
}

export function nameOf({ item }: Place): string {
  return wishesFor(item.name ?? 'FILLER', 'item')[0];
}

export function nameless(value: Expression): Argument {
  return { value, parameter: { name: 'argument', type: STORAGE } };
}

/** The bytes that stand for a value of the parameter's type. */
export function asStorage({ value, parameter }: Argument): Expression {
  return parameter.type.kind === 'long' ? callStatic('Arguments', 'number', value) : value;
}

function byValue(node: ast.Operand, context: Context): Argument {
  const numeric = asNumeric(operandOf(node, context));
  if (!numeric || (numeric.range?.scale ?? 1) > 0)
    unsupported(context.at(node), 'an argument BY VALUE that is not a whole number');
  const name = ast.isIdentifier(node) ? wishesFor(node.name, 'item')[0] : 'argument';
  const value = numeric.kind === 'decimal' ? builtin(numeric.value, 'toLong') : numeric.value;
  return { value, parameter: { name, type: LONG } };
}

/** A number is passed as a binary one, without its point. */
function contentOf(node: ast.Operand, context: Context): Expression {
  const operand = operandOf(node, context);
  const maker = context.declarations.dialect === 'ibm' ? 'bigEndianNumber' : 'number';
  if (operand.kind === 'number') {
    const unscaled = BigInt(operand.digits) * (operand.written.startsWith('-') ? -1n : 1n);
    if (BigInt.asIntN(64, unscaled) !== unscaled) unsupported(context.at(node), 'an argument of so many digits');
    return callStatic('Arguments', maker, number(unscaled));
  }
  if (operand.kind !== 'datum')
    return storageHolding(string(operand.kind === 'text' ? operand.value : operand.pattern));
  if (ast.isRegister(node)) return callStatic('Arguments', maker, operand.read());
  if (operand.shape.kind === 'number') unsupported(context.at(node), 'a numeric function as an argument');
  return storageHolding(textOfOperand(operand, context).value);
}
