import { call, evaluate, ifThen, string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body, Statement } from '../../../model/statements.js';
import { sequenceOf } from '../../../model/types.js';
import type { Context } from '../context.js';
import { INDEX } from '../data/item.js';
import type { RegistryFeature } from '../links.js';
import type * as ast from '../syntax/generated/ast.js';
import { argumentsOf, asStorage, STORAGE } from './call-arguments.js';
import { exceptionPhrasesOf } from './exception-phrases.js';
import { move } from './moves.js';
import { operandOf, textValueOf } from './operands.js';
import { receiverOf, wholePlace } from './places.js';
import { placeInSource } from './stand-ins.js';
import { computedCount } from './values.js';

export function translateCall(node: ast.Call, context: Context): Body {
  const { onFault, onSuccess, catchesFault } = exceptionPhrasesOf(node, context);
  const success = [keepResult(calling(node, context), node, context), ...onSuccess];
  if (!catchesFault) return success;
  return [ifThen(askRegistry('canCall', [keyOf(node.program, context)], context), success, onFault)];
}

export function translateCancel(node: ast.Cancel, context: Context): Body {
  return node.programs.map((it) => evaluate(askRegistry('cancelByName', [keyOf(it, context, true)], context)));
}

function calling(node: ast.Call, context: Context): Expression {
  const [program, position] = [literalName(node.program, context), context.at(node)];
  const args = argumentsOf(node.args, context);
  if (program === undefined) {
    const storages: Expression = { kind: 'collection', type: sequenceOf(STORAGE), items: args.map(asStorage) };
    return askRegistry('callByName', [keyOf(node.program, context), storages, placeInSource(position)], context);
  }
  return context.link(
    { kind: 'call', program, position, parameters: args.map((it) => it.parameter) },
    args.map((it) => it.value),
  );
}

function keepResult(result: Expression, { returning, dropsResult }: ast.Call, context: Context): Statement {
  if (dropsResult) return evaluate(result);
  if (!returning) return wholePlace(context.declarations.returnCode, [], context).write(result);
  const target = receiverOf(returning, context);
  return move({ ...computedCount(result), shape: INDEX }, target, context.at(returning), context);
}

function literalName(node: ast.Operand, context: Context): string | undefined {
  const operand = operandOf(node, context);
  return operand.kind === 'text' ? operand.value.trim() : undefined;
}

function keyOf(node: ast.Operand, context: Context, isCancelled = false): Expression {
  const program = literalName(node, context);
  const name = program === undefined ? textValueOf(node, context) : string(program);
  return context.link({ kind: 'name', program, isCancelled, position: context.at(node) }, [name]);
}

function askRegistry(feature: RegistryFeature, args: readonly Expression[], context: Context): Expression {
  context.translation.links.features.add(feature);
  return call(context.service('programs'), feature, ...args);
}
