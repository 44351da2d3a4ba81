import { jumpTo } from '../../../flow/graph.js';
import { END } from '../../../flow/procedure.js';
import { call, create, evaluate, ifThen, not, number, string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body, Statement } from '../../../model/statements.js';
import type { Context } from '../context.js';
import type * as ast from '../syntax/generated/ast.js';
import { displayedText } from './displayed-values.js';
import { move } from './moves.js';
import { intOf } from './numbers.js';
import { operandOf } from './operands.js';
import { wholePlace } from './places.js';

/** It does nothing in the program that the run started with. */
export function exitProgram(node: ast.Exit, context: Context): Body {
  const { hasParameters, unit } = context.translation;
  const leaving = translateGoBack(node, context);
  if (hasParameters || unit.outer || unit.node.isFunction) return leaving;
  return [ifThen(not(call(context.service('runUnit'), 'isMainProgram', string(unit.name))), leaving)];
}

export function translateGoBack(node: ast.GoBack | ast.Exit, context: Context): Body {
  const setting = node.status ? [setReturnCode(node.status, context)] : [];
  return [...setting, jumpTo(END)];
}

function setReturnCode(status: ast.Operand, context: Context): Statement {
  return move(
    operandOf(status, context),
    wholePlace(context.declarations.returnCode, [], context),
    context.at(status),
    context,
  );
}

/** Zero in a program that never sets it. */
export function returnCodeOf(context: Context): Expression {
  const { returnCode } = context.declarations;
  return context.usage.isMentioned(returnCode) ? wholePlace(returnCode, [], context).read() : number(0);
}

function statusOf({ status, isError, isNormal }: ast.Stop, context: Context): Expression {
  if (status) return intOf(status, context);
  return isError || isNormal ? number(isError ? 1 : 0) : returnCodeOf(context);
}

export function translateStop(node: ast.Stop, context: Context): Body {
  if (!node.message) return [{ kind: 'throw', value: create('StopRun', statusOf(node, context)) }];
  const console = context.service('console');
  return [
    evaluate(call(console, 'printLine', displayedText(operandOf(node.message, context), context))),
    evaluate(call(console, 'readLine')),
  ];
}
