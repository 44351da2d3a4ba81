import { call, callStatic, evaluate, member, number, string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import type { Context } from '../context.js';
import type { NumberShape } from '../data/item.js';
import { unsupported } from '../faults.js';
import { kindOf } from '../records/item-types.js';
import type * as ast from '../syntax/generated/ast.js';
import { move } from './moves.js';
import { operandOf } from './operands.js';
import { receiverOf } from './places.js';
import { concatenation, storedDigits, textOfOperand } from './texts.js';
import { computedCount, computedText, type Datum, type Operand } from './values.js';

const SIGNIFICANT_DIGITS: Readonly<Record<number, number>> = { 4: 8, 8: 16 };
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
  if (!OUTPUT_DEVICE.test(device) && !ERROR_DEVICE.test(device))
    unsupported(context.at(node), `DISPLAY UPON ${device}`);
  const text = concatenation(node.items.map((it) => displayedText(operandOf(it, context), context)));
  const operation = `print${ERROR_DEVICE.test(device) ? 'Error' : ''}${node.options.length > 0 ? '' : 'Line'}`;
  return [evaluate(call(context.service('console'), operation, text))];
}

export function displayedText(operand: Operand, context: Context): Expression {
  if (operand.kind === 'number') return string(operand.written.replace('.', context.declarations.specialNames.point));
  if (operand.kind !== 'datum') return textOfOperand(operand, context).value;
  const { shape } = operand;
  if (shape.kind === 'float')
    return callStatic('Floats', 'show', operand.read(), number(SIGNIFICANT_DIGITS[shape.bytes] ?? 0));
  return shape.kind === 'number' ? displayedNumber(operand, shape, context) : operand.read();
}

function displayedNumber(datum: Datum, shape: NumberShape, context: Context): Expression {
  const { isSigned, encoding, shownDigits } = shape;
  const value = datum.read();
  const scale = shownDigits === undefined ? Math.max(shape.scale, 0) : shape.scale;
  const count = shownDigits ?? Math.max(shape.digits, shape.scale, shape.digits - shape.scale);
  const point = string(context.declarations.specialNames.point);
  const isWhole = kindOf(shape) !== 'decimal';
  const signComesLast = encoding.kind === 'zoned' && encoding.sign === 'trailingSeparate';
  const showsBytes = encoding.kind === 'zoned' && datum.isIrregular && count === shape.digits;
  if (!showsBytes && !signComesLast && shownDigits === undefined && !isWhole) {
    return callStatic(
      'Digits',
      isSigned ? 'withSignAndPoint' : 'withPoint',
      value,
      number(count),
      number(scale),
      point,
    );
  }
  if (!showsBytes && !signComesLast && isWhole)
    return callStatic('Digits', isSigned ? 'withSign' : 'of', value, number(count));
  const digits = showsBytes
    ? storedDigits(datum, shape, context)
    : callStatic('Fit', 'digitsOf', value, number(count), number(scale));
  const unsigned =
    scale > 0 && shownDigits === undefined ? callStatic('Digits', 'insertPoint', digits, number(scale), point) : digits;
  const sign = isSigned ? [callStatic('Digits', 'signOf', value)] : [];
  return concatenation(signComesLast ? [unsigned, ...sign] : [...sign, unsigned]);
}

export function translateAccept(node: ast.Accept, context: Context): Body {
  const target = receiverOf(node.target, context);
  return [move(accepted(node, target, context), target, context.at(node), context)];
}

function accepted(node: ast.Accept, { shape, length }: Datum, context: Context): Operand {
  if (node.variable) {
    return computedText(
      call(
        context.service('runUnit'),
        'environmentText',
        textOfOperand(operandOf(node.variable, context), context).value,
      ),
    );
  }
  const source = context.declarations.specialNames.device(node.source.join(' ') || 'CONSOLE');
  if (INPUT_DEVICE.test(source)) {
    const console = context.service('console');
    const isZoned = shape.kind === 'number' && shape.encoding.kind === 'zoned';
    return computedText(isZoned ? call(console, 'readLineUpTo', length) : call(console, 'readLine'));
  }
  const [query, digits] = CLOCK_READINGS.get(source) ?? unsupported(context.at(node), `ACCEPT FROM ${source}`);
  return computedCount(call(member(context.service('runUnit'), 'clock'), query), digits);
}
