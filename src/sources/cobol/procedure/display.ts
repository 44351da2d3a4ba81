import { call, evaluate, ifThen, member } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import type { Context } from '../context.js';
import { unsupported } from '../../faults.js';
import { isZoned } from '../data/item.js';
import type * as ast from '../syntax/generated/ast.js';
import { displayedText } from './displayed-values.js';
import { acceptedVariable, displayUponEnvironment } from './environment.js';
import { exceptionPhrasesOf } from './exception-phrases.js';
import { move } from './moves.js';
import { operandOf } from './operands.js';
import { receiverOf } from './places.js';
import { concatenation } from './texts.js';
import { computedCount, computedText, type Datum, type Operand } from './values.js';

const OUTPUT_DEVICE = /^(CONSOLE|SYSOUT|STDOUT|SYSLI?ST|PRINT(ER(-1)?)?)$/;
const ERROR_DEVICE = /^(SYSERR|STDERR)$/;
const INPUT_DEVICE = /^(CONSOLE|SYSIN|SYSIPT|STDIN)$/;
const CLOCK_READINGS = new Map<string, readonly [query: string, digits: number]>([
  ['DATE', ['shortYearMonthDay', 6]],
  ['DATE YYYYMMDD', ['yearMonthDay', 8]],
  ['DAY', ['shortYearAndDay', 5]],
  ['DAY YYYYDDD', ['yearAndDay', 7]],
  ['DAY-OF-WEEK', ['dayOfWeek', 1]],
  ['TIME', ['time', 8]],
]);

export function translateDisplay(node: ast.Display, context: Context): Body {
  const device = context.declarations.specialNames.device(node.devices[0] ?? 'CONSOLE');
  const [first, second] = node.items;
  const setting = first && !second && displayUponEnvironment(device, first, context);
  if (setting) return setting;
  if (!OUTPUT_DEVICE.test(device) && !ERROR_DEVICE.test(device))
    unsupported(context.at(node), `DISPLAY UPON ${device}`);
  const text = concatenation(node.items.map((it) => displayedText(operandOf(it, context), context)));
  const operation = `print${ERROR_DEVICE.test(device) ? 'Error' : ''}${node.options.length > 0 ? '' : 'Line'}`;
  return [evaluate(call(context.service('console'), operation, text))];
}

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
