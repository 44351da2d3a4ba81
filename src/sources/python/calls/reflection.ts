import { callStatic, create } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { ANY, named } from '../../../model/types.js';
import type { Frame } from '../frame.js';
import type { ExprOf } from '../syntax/tree.js';
import { memberValue, storeMember } from '../values/attributes.js';
import { boxed, negated } from '../values/conversions.js';
import { valuesOf } from '../values/expressions.js';
import { anyValue, boolValue, NONE_VALUE, type Value } from '../values/value.js';

/** `getattr`, `hasattr` and `setattr` with a literal name are no reflection. */
export function reflectiveCall(path: string, it: ExprOf<'call'>, frame: Frame): Value | undefined {
  const [target, spelt, ...others] = it.args.map((each) => each.value);
  if (
    !/^builtins\.(get|has|set)attr$/.test(path) ||
    !target ||
    spelt?.kind !== 'constant' ||
    typeof spelt.value !== 'string'
  )
    return undefined;
  const [name, [holder, other]] = [spelt.value, valuesOf([target, ...others], frame) as [Value, Value?]];
  if (path === 'builtins.setattr') return other && (storeMember(holder, name, other, it, frame), NONE_VALUE);
  if (path === 'builtins.getattr' && !other) return memberValue(holder, name, it, frame);
  const unknown = frame.held(anyValue(callStatic('Values', 'of', boxed(holder, frame))), 'target');
  const [found, statements] = frame.capture(() => memberValue(unknown, name, it, frame));
  const attempt: Expression = {
    kind: 'lambda',
    parameters: [],
    result: ANY,
    body: [...statements, { kind: 'return', value: found.code }],
  };
  if (other) return anyValue(callStatic('Attributes', 'orElse', attempt, boxed(other, frame)));
  return boolValue(
    negated({
      kind: 'isKindOf',
      target: callStatic('Attributes', 'orElse', attempt, create('Missing')),
      type: named('Missing'),
    }),
  );
}
