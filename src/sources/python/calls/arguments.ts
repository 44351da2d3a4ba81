import { callStatic, call, number, string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { ANY, STRING } from '../../../model/types.js';
import type { Frame } from '../frame.js';
import type { Argument, Expr } from '../syntax/tree.js';
import { sequenceFrom, withoutStar } from '../values/containers.js';
import { boxed, cast } from '../values/conversions.js';
import { inOrder, valueOf } from '../values/expressions.js';
import { anySequence, anyValue, type Value } from '../values/value.js';

export interface Given {
  readonly keyword?: string;
  readonly value: Value;
  /** It has a star. */
  readonly isSpread?: boolean;
}

/** Evaluates what is called and then the arguments. A tuple of a known length is taken apart. */
export function argumentsOf(
  head: Value | undefined,
  args: readonly Argument[],
  frame: Frame,
): [Value | undefined, Given[]] {
  const values = inOrder([...(head ? [() => head] : []), ...args.map((it) => () => evaluated(it.value, frame))], frame);
  const first = head && values.shift();
  const given = args.flatMap(({ keyword, value: written }, index): Given[] => {
    const value = values[index] as Value;
    if (written.kind !== 'starred') return [{ keyword, value }];
    if (value.type.kind !== 'tuple' || value.type.isOpen) return [{ value, isSpread: true }];
    return value.type.items.map((type, place) => ({
      value: cast(call(value.code, 'element', number(place)), type, frame),
    }));
  });
  return [first, given];
}

function evaluated(it: Expr, frame: Frame): Value {
  const value = valueOf(withoutStar(it), frame);
  return it.kind === 'starred' && value.type.kind === 'tuple' ? frame.held(value, 'arguments') : value;
}

export function areCounted(given: readonly Given[]): boolean {
  return given.every((it) => !it.isSpread && it.keyword !== '**');
}

/** For arguments that go to the parameters in another order than they are written. */
export function heldIfNamed(given: readonly Given[], order: readonly string[], frame: Frame): readonly Given[] {
  const places = given.flatMap(({ keyword, value }) =>
    keyword && value.code.kind === 'call' ? [order.indexOf(keyword)] : [],
  );
  const isInOrder = places.every((it, index) => index === 0 || it > (places[index - 1] ?? 0));
  return isInOrder ? given : given.map((it) => ({ ...it, value: frame.held(it.value, it.keyword) }));
}

export function positionalCode(given: readonly Given[], frame: Frame): Expression {
  const positional = given.filter((it) => !it.keyword);
  return sequenceFrom(
    positional.map((it) => it.isSpread === true),
    positional.map(({ value }) => anyValue(boxed(value, frame))),
    frame,
  ).code;
}

/** A dict of the keyword arguments. */
export function keywordDictCode(given: readonly Given[], frame: Frame): Expression {
  const pairs = given.flatMap(({ keyword, value }) =>
    keyword && keyword !== '**' ? [string(keyword), boxed(value, frame)] : [],
  );
  return given
    .filter((it) => it.keyword === '**')
    .reduce(
      (dict, it) => call(dict, 'including', boxed(it.value, frame)),
      callStatic('PyDict', 'of', anySequence(pairs)),
    );
}

/** A call of a value whose type is not known. */
export function dynamicCall(callee: Value, given: readonly Given[], frame: Frame): Value {
  const [target, values] = [boxed(callee, frame), positionalCode(given, frame)];
  const keywords = given.filter((it) => it.keyword);
  if (keywords.length === 0) {
    const shorter = values.kind === 'collection' ? ['', 'one', 'two'][values.items.length] : undefined;
    return anyValue(
      shorter && values.kind === 'collection'
        ? callStatic('Calls', shorter, target, ...values.items)
        : callStatic('Calls', 'call', target, values),
    );
  }
  const map: Expression = areCounted(keywords)
    ? {
        kind: 'collection',
        type: { kind: 'map', key: STRING, value: ANY },
        items: keywords.flatMap((it) => [string(it.keyword ?? ''), boxed(it.value, frame)]),
      }
    : callStatic('Calls', 'keywordsOf', keywordDictCode(keywords, frame));
  return anyValue(callStatic('Calls', 'withKeywords', target, values, map));
}
