import { builtin, callStatic, number } from '../../../model/build.js';
import type { Context } from '../context.js';
import { invalid, unsupported } from '../../faults.js';
import { intOf } from '../procedure/numbers.js';
import { textOfOperand } from '../procedure/texts.js';
import { computedText, constantOf, isNumber, type Operand } from '../procedure/values.js';
import type * as ast from '../syntax/generated/ast.js';

/** Reference modification of a function's result. Unlike that of an item, it never leaves the text. */
export function withPartTaken(result: Operand, node: ast.FunctionCall, context: Context): Operand {
  const [bracket, second] = node.brackets.filter((it) => it.isPart);
  if (!bracket) return result;
  const [startNode, surplus] = bracket.items;
  if (!startNode || surplus || second) invalid(context.at(bracket), 'a reference modification has one start');
  if (isNumber(result)) unsupported(context.at(bracket), 'reference modification of a function that gives a number');
  const { value, size } = textOfOperand(result, context);
  const start = intOf(startNode, context);
  const length = bracket.length && intOf(bracket.length, context);
  const first = constantOf(start) ?? 0;
  const count = (length ? constantOf(length) : (size ?? 0) - first + 1) ?? 0;
  const part =
    first >= 1 && count >= 1 && first + count - 1 <= (size ?? 0)
      ? computedText(builtin(value, 'substring', start, number(first + count - 1)), count)
      : computedText(
          callStatic('TextFunctions', length ? 'part' : 'partFrom', value, start, ...(length ? [length] : [])),
        );
  return result.kind === 'datum' ? { ...part, shape: result.shape } : part;
}
