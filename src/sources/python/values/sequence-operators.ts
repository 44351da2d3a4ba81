import { binary, call, callStatic, create, FALSE, member, string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Frame } from '../frame.js';
import { openTupleOf, type PyType } from '../types/py-types.js';
import { listValue } from './containers.js';
import { asIndex, cast } from './conversions.js';
import { percentValue } from './percent.js';
import { isStable, textValue, type Value } from './value.js';

/** An operator on texts, lists, tuples or sets. Nothing where the types do not tell what it does. */
export function ofSequences(
  left: Value,
  operator: string,
  right: Value,
  site: object,
  frame: Frame,
): Value | undefined {
  const [first, second, { typing, project }] = [left.type, right.type, frame];
  if (first.kind === 'str' && operator === '%') return percentValue(left, right, frame);
  if (operator === '*' && (first.kind === 'int' || first.kind === 'bool') && ['str', 'list'].includes(second.kind))
    return ofSequences(right, operator, isStable(right) ? left : frame.held(left), site, frame);
  if (
    operator === '*' &&
    (second.kind === 'int' || second.kind === 'bool' || (second.kind === 'any' && !project.mentions.has('__rmul__')))
  ) {
    if (first.kind === 'str') return textValue(callStatic('Texts', 'times', left.code, asIndex(right, frame)));
    if (first.kind === 'list')
      return listValue(
        callStatic('Sequences', 'times', itemsIn(left), asIndex(right, frame)),
        [typing.elementOf(first)],
        site,
        frame,
      );
  }
  if (first.kind === 'set' && second.kind === 'set' && '|&-^'.includes(operator)) {
    const element = typing.site(site);
    [first, second].forEach((it) => typing.flow(typing.elementOf(it), element));
    return cast(call(left.code, 'apply', string(operator), right.code, FALSE), { kind: 'set', element }, frame);
  }
  if (operator !== '+' || first.kind !== second.kind) return undefined;
  if (first.kind === 'str') return textValue(binary(left.code, '+', right.code));
  const items = callStatic('Sequences', 'concatenated', itemsIn(left), itemsIn(right));
  if (first.kind === 'list')
    return listValue(
      items,
      [first, second].flatMap((it) => contentsOf(it)),
      site,
      frame,
    );
  return first.kind === 'tuple' && second.kind === 'tuple'
    ? { code: create('PyTuple', items), type: openTupleOf(typing.common([...first.items, ...second.items])) }
    : undefined;
}

/** Nothing for a list that has had no element so far. */
function contentsOf(list: PyType): PyType[] {
  const known = list.kind === 'list' ? list.element.known : undefined;
  return known ? [known.type] : [];
}

/** The Sequence inside a list or a tuple. */
export function itemsIn({ code }: Value): Expression {
  return code.kind === 'new' && code.args[0] ? code.args[0] : member(code, 'items');
}
