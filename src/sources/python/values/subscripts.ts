import { call, callStatic, create, evaluate, NULL } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Frame } from '../frame.js';
import type { Expr, ExprOf } from '../syntax/tree.js';
import { PLAIN_LIST } from '../types/model-types.js';
import { openTupleOf, UNKNOWN, type PyType } from '../types/py-types.js';
import { awaitIfNone } from './attributes.js';
import { listValue } from './containers.js';
import { asIndex, boxed, cast, convert } from './conversions.js';
import { valuesOf } from './expressions.js';
import { itemsIn } from './sequence-operators.js';
import { anyValue, textValue, type Value } from './value.js';

export function subscriptValue(it: ExprOf<'subscript'>, frame: Frame): Value {
  if (it.index.kind !== 'slice') {
    const [target, index] = valuesOf([it.target, it.index], frame) as [Value, Value];
    return elementValue(target, index, it, frame);
  }
  const [target, ...parts] = valuesOf([it.target, ...it.index.parts], frame) as [Value, ...Value[]];
  const [args, { type }] = [sliceArguments(parts, frame), target];
  const [slice, held] = [
    create('PySlice', ...args),
    (): Value => (parts.every(({ code }) => code.kind !== 'call') ? target : frame.held(target)),
  ];
  if (type.kind === 'str')
    return textValue(
      args[2] === NULL
        ? callStatic('Texts', 'slice', target.code, ...args.slice(0, 2))
        : call(slice, 'ofText', held().code),
    );
  if (type.kind !== 'list' && type.kind !== 'tuple')
    return anyValue(callStatic('Items', 'get', boxed(target, frame), slice));
  const items = call(slice, 'of', itemsIn(held()));
  if (type.kind === 'tuple') return { code: create('PyTuple', items), type: openTupleOf(frame.typing.elementOf(type)) };
  return listValue(items, type.element.known ? [type.element.known.type] : [], it, frame);
}

export function sliceArguments(parts: readonly Value[], frame: Frame): Expression[] {
  return parts.map((it) =>
    it.type.kind === 'none'
      ? NULL
      : it.type.kind === 'any'
        ? callStatic('Values', 'optionalIndex', it.code)
        : asIndex(it, frame),
  );
}

/** An unknown index is taken for a number unless the program makes slices. */
function isPlace({ type }: Value, { project }: Frame): boolean {
  return type.kind === 'int' || type.kind === 'bool' || (type.kind === 'any' && !project.mentions.has('slice'));
}

export function elementValue(target: Value, index: Value, site: Expr, frame: Frame): Value {
  const { type, code } = awaitIfNone(target, site, frame);
  if (type.kind === 'dict') return cast(call(code, 'item', index.code), type.element.require().type, frame);
  if (isPlace(index, frame)) {
    const place = asIndex(index, frame);
    if (type.kind === 'str') return textValue(callStatic('Texts', 'at', code, place));
    if (type.kind === 'tuple') {
      const known = index.code.kind === 'number' && !type.isOpen ? type.items.at(Number(index.code.value)) : undefined;
      return cast(call(code, 'element', place), known ?? frame.typing.elementOf(type), frame);
    }
    if (type.kind === 'list') {
      const element = type.element.require().type;
      return isTyped(type, frame)
        ? { code: call(code, 'at', place), type: element }
        : cast(call(code, 'element', place), element, frame);
    }
  }
  return anyValue(callStatic('Items', 'get', boxed(target, frame), boxed(index, frame)));
}

function isTyped(list: PyType & { kind: 'list' | 'set' }, frame: Frame): boolean {
  return frame.project.types.listOf(list.element) !== PLAIN_LIST;
}

export function storeElement(target: Value, index: Value, value: Value, site: Expr, frame: Frame): void {
  const { type, code } = awaitIfNone(target, site, frame);
  if (type.kind === 'list' && isPlace(index, frame)) {
    const held = frame.typing.store(type, value.type);
    return frame.emit(
      evaluate(call(code, isTyped(type, frame) ? 'put' : 'setElement', asIndex(index, frame), convert(value, held))),
    );
  }
  const isSlice = index.type.kind === 'library' && index.type.classifier === 'PySlice';
  if (type.kind === 'list' && !isSlice) frame.typing.escape(value.type);
  frame.typing.store(
    type,
    type.kind !== 'list' ? value.type : isSlice ? frame.typing.elementOf(value.type) : UNKNOWN,
    index.type,
  );
  frame.emit(
    evaluate(
      type.kind === 'dict'
        ? call(code, 'setItem', index.code, value.code)
        : callStatic('Items', 'set', code, index.code, value.code),
    ),
  );
}
