import { call, evaluate } from '../../../model/build.js';
import type { Body } from '../../../model/statements.js';
import type { Context } from '../context.js';
import { unsupported } from '../../faults.js';
import type * as ast from '../syntax/generated/ast.js';
import { displayedText } from './displayed-values.js';
import { displayUponEnvironment } from './environment.js';
import { operandOf } from './operands.js';
import { concatenation } from './texts.js';

const OUTPUT_DEVICE = /^(CONSOLE|SYSOUT|STDOUT|SYSLI?ST|PRINT(ER(-1)?)?)$/;
const ERROR_DEVICE = /^(SYSERR|STDERR)$/;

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
