import { callStatic, evaluate, member, string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Frame } from '../frame.js';
import type { Expr, StmtOf } from '../syntax/tree.js';
import { isNumeric } from '../types/py-types.js';
import { concatenation, shown } from '../values/conversions.js';
import { valueOf } from '../values/expressions.js';

/** Python 2 writes each item before it evaluates the next, so only those that can neither fail nor print are joined. */
export function translatePrint({ file, items, endsLine }: StmtOf<'print'>, frame: Frame): void {
  const target = file ? frame.held(valueOf(file, frame), 'file').code : member(frame.runtimeCode(), 'output');
  const isQuiet = (it: Expr | undefined): boolean => it?.kind === 'name' || it?.kind === 'constant';
  let pending: Expression[] = [];
  items.forEach((it, index) => {
    const value = valueOf(it, frame);
    const needsSpace = isNumeric(value.type) || (value.code.kind === 'string' && !/[^\S ]$/.test(value.code.value));
    pending.push(shown(value, frame));
    if (needsSpace && isQuiet(items[index + 1])) return pending.push(string(' '));
    frame.emit(
      evaluate(
        callStatic(
          'PrintStatement',
          endsLine && index === items.length - 1 ? 'line' : 'item',
          target,
          concatenation(pending),
        ),
      ),
    );
    return (pending = []);
  });
  if (items.length === 0) frame.emit(evaluate(callStatic('InputOutput', 'write', target, string('\n'))));
}
