import { call, ifThen, member } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import type { Context } from '../context.js';
import { unsupported } from '../../faults.js';
import { isZoned } from '../data/item.js';
import type * as ast from '../syntax/generated/ast.js';
import { acceptedVariable } from './environment.js';
import { exceptionPhrasesOf } from './exception-phrases.js';
import { move } from './moves.js';
import { receiverOf } from './places.js';
import { computedCount, computedText, type Datum, type Operand } from './values.js';

const INPUT_DEVICE = /^(CONSOLE|SYSIN|SYSIPT|STDIN)$/;

const CLOCK_READINGS = new Map<string, readonly [query: string, digits: number]>([
  ['DATE', ['shortYearMonthDay', 6]],
  ['DATE YYYYMMDD', ['yearMonthDay', 8]],
  ['DAY', ['shortYearAndDay', 5]],
  ['DAY YYYYDDD', ['yearAndDay', 7]],
  ['DAY-OF-WEEK', ['dayOfWeek', 1]],
  ['TIME', ['time', 8]],
]);

export function translateAccept(node: ast.Accept, context: Context): Body {
  const target = receiverOf(node.target, context);
  const moving = move(accepted(node, target, context), target, context.at(node), context);
  const { onFault, onSuccess } = exceptionPhrasesOf(node, context);
  if (sourceOf(node, context) === 'ARGUMENT-VALUE')
    return [ifThen(call(commandLine(context), 'hasNext'), [moving, ...onSuccess], onFault)];
  const variable = acceptedVariable(node, sourceOf(node, context), context);
  if (!variable || onFault.length + onSuccess.length === 0) return [moving, ...onSuccess];
  const isSet = call(context.service('runUnit'), 'hasEnvironmentVariable', variable);
  return [moving, ifThen(isSet, onSuccess, onFault)];
}

function sourceOf({ source }: ast.Accept, context: Context): string {
  return context.declarations.specialNames.device(source.join(' ') || 'CONSOLE');
}

function commandLine(context: Context): Expression {
  context.translation.links.features.add('commandLine');
  return member(context.service('runUnit'), 'commandLine');
}

function accepted(node: ast.Accept, { shape, length }: Datum, context: Context): Operand {
  const source = sourceOf(node, context);
  const variable = acceptedVariable(node, source, context);
  if (variable) return computedText(call(context.service('runUnit'), 'environmentText', variable));
  if (source === 'COMMAND-LINE') return computedText(call(commandLine(context), 'text'));
  if (source === 'ARGUMENT-VALUE') return computedText(call(commandLine(context), 'next'));
  if (source === 'ARGUMENT-NUMBER') return computedCount(call(commandLine(context), 'count'));
  if (INPUT_DEVICE.test(source)) {
    const console = context.service('console');
    return computedText(isZoned(shape) ? call(console, 'readLineUpTo', length) : call(console, 'readLine'));
  }
  const [query, digits] = CLOCK_READINGS.get(source) ?? unsupported(context.at(node), `ACCEPT FROM ${source}`);
  return computedCount(call(member(context.service('runUnit'), 'clock'), query), digits);
}
