import { call, callStatic, member, name } from '../../../model/build.js';
import { named } from '../../../model/types.js';
import { yieldStatement } from '../assembly/generators.js';
import type { Frame } from '../frame.js';
import { nodesIn, type ExprOf } from '../syntax/tree.js';
import { iteratorOf } from '../types/py-types.js';
import { valueOf } from './expressions.js';
import { anyValue, NONE_VALUE, type Value } from './value.js';

export function yieldValue(it: ExprOf<'yield'>, frame: Frame): Value {
  const value = valueOf(it.value, frame);
  const { code, type } = value;
  frame.typing.flow(iteratorOf(it.isFrom ? frame.typing.elementOf(type) : type), frame.routine.result);
  if (!it.isFrom) {
    // A handler must not take a value that raises for a pause.
    frame.emit(
      yieldStatement(
        nodesIn(frame.routine.definition.body, true).some(({ kind }) => kind === 'try' || kind === 'with')
          ? frame.held(value, 'yielded').code
          : code,
      ),
    );
    return anyValue(name(frame.sent ?? ''));
  }
  const inner = frame.temporary('inner', named('PyIterator'), callStatic('Items', 'iterator', code));
  frame.emit({ kind: 'while', condition: call(inner, 'advance'), body: [yieldStatement(member(inner, 'current'))] });
  return NONE_VALUE;
}
