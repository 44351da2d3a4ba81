import { builtin, call, callStatic, create, string } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { magnitude } from '../../../model/inference/intervals.js';
import { ANY, BOOLEAN, named, REAL, STRING, type Type } from '../../../model/types.js';
import type { Frame } from '../frame.js';
import { outsidePathOf } from '../symbols/denotations.js';
import type { Expr, ExprOf } from '../syntax/tree.js';
import { ANY_INT, FLOAT, intIn, isNumeric, NONE, openTupleOf, SIZE, UNKNOWN, widthOf } from '../types/py-types.js';
import { CLASS_TYPE, holderOf, memberValue, storeMember } from '../values/attributes.js';
import { asInt, asReal, boxed, concatenation, inWidth, negated, shown, truthOf } from '../values/conversions.js';
import { inOrder, valueOf, valuesOf } from '../values/expressions.js';
import {
  anySequence,
  anyValue,
  boolValue,
  intLiteral,
  NONE_VALUE,
  textValue,
  widthIn,
  type Value,
} from '../values/value.js';
import type { Given } from './arguments.js';

const TESTED_KINDS: Readonly<Record<string, Type>> = {
  'builtins.str': STRING,
  'builtins.float': REAL,
  'builtins.bool': BOOLEAN,
  'builtins.list': named('PyList'),
  'builtins.tuple': named('PyTuple'),
};

/** The built-ins that are plain code where the types are known. */
export function intrinsicCall(path: string, given: readonly Given[], frame: Frame): Value | undefined {
  if (given.some((it) => it.keyword ?? it.isSpread) || !path.startsWith('builtins.')) return undefined;
  const [name, values] = [path.slice('builtins.'.length), given.map((it) => it.value)];
  const [first] = values;
  if (name === 'print') return printed(values, frame);
  if (!first) return { str: textValue(string('')), int: intLiteral(0) }[name];
  if (name === 'min' || name === 'max') return values.length > 1 ? extremeOf(name, values, frame) : undefined;
  return values.length === 1 ? ofOne(name, first, frame) : undefined;
}

function ofOne(name: string, value: Value, frame: Frame): Value | undefined {
  const { code, type } = value;
  switch (name) {
    case 'str':
      return textValue(shown(value, frame));
    case 'bool':
      return boolValue(truthOf(value));
    case 'len':
      return type.kind === 'str'
        ? { code: builtin(code, 'size'), type: SIZE }
        : ['list', 'tuple', 'dict', 'set'].includes(type.kind)
          ? { code: call(code, 'size'), type: SIZE }
          : undefined;
    case 'int':
      if (type.kind === 'str') return { code: callStatic('Ints', 'parse', code, intLiteral(10).code), type: ANY_INT };
      return type.kind === 'float'
        ? { code: callStatic('Floats', 'truncate', code), type: ANY_INT }
        : isNumeric(type)
          ? asInt(value, frame)
          : undefined;
    case 'float':
      if (type.kind === 'str') return { code: callStatic('FloatTexts', 'parse', code), type: FLOAT };
      return isNumeric(type) ? { code: asReal(value, frame), type: FLOAT } : undefined;
    case 'abs':
      if (type.kind === 'float') return { code: builtin(code, 'abs'), type };
      return type.kind === 'int'
        ? {
            code: builtin(code, 'abs'),
            type: intIn(Math.max(type.min, 0), magnitude(type)),
            width: widthIn(value),
          }
        : undefined;
    default:
      return undefined;
  }
}

function extremeOf(name: 'min' | 'max', values: readonly Value[], frame: Frame): Value | undefined {
  if (values.every((it) => it.type.kind === 'float'))
    return values.reduce((left, right) => ({ code: callStatic('Floats', name, left.code, right.code), type: FLOAT }));
  if (values.some((it) => it.type.kind !== 'int')) return undefined;
  return values
    .map((it) => asInt(it, frame))
    .reduce((left, right) => {
      const type = intIn(Math[name](left.type.min, right.type.min), Math[name](left.type.max, right.type.max));
      if ([left, right].every((it) => widthOf(it.type) === 'int'))
        return { code: builtin(inWidth(left, 'int'), name, inWidth(right, 'int')), type, width: 'int' };
      return { code: callStatic('Ints', name, left.code, right.code), type, width: 'integer' };
    });
}

/** Python shows its arguments only once it has them all, so what can change must not come before a call. */
function printed(values: readonly Value[], frame: Frame): Value | undefined {
  const isFixed = ({ type }: Value): boolean => isNumeric(type) || type.kind === 'str' || type.kind === 'none';
  const firstChanging = values.findIndex((it) => !isFixed(it));
  if (
    firstChanging >= 0 &&
    values.slice(firstChanging + 1).some(({ code }) => !['name', 'string', 'number'].includes(code.kind))
  )
    return undefined;
  const text = concatenation(values.flatMap((it, index) => [...(index > 0 ? [string(' ')] : []), shown(it, frame)]));
  return { code: call(frame.runtimeCode(), 'printLine', text), type: NONE };
}

export function typeTestOf(path: string, { args }: ExprOf<'call'>, frame: Frame): Value | undefined {
  const [tested, classes] = args.map((it) => it.value);
  if (path !== 'builtins.isinstance' || !tested || !classes || args.length !== 2 || tested.kind === 'starred')
    return undefined;
  const kinds = (classes.kind === 'tuple' ? classes.items : [classes]).map(
    (it) => TESTED_KINDS[outsidePathOf(it, frame.module, frame.project) ?? ''],
  );
  const [value, types] = inOrder([() => valueOf(tested, frame), () => classesValue(classes, frame)], frame) as [
    Value,
    Value,
  ];
  const isPlain =
    value.type.kind === 'any' && value.code.kind === 'name' && kinds.length === 1 && !frame.project.extendsBuiltins;
  const [type] = kinds;
  return boolValue(type && isPlain ? { kind: 'isKindOf', target: value.code, type } : callStatic('Builtins', 'isInstance', value.code, types.code));
}

/** A class or a tuple of them, for a test. */
export function classesValue(it: Expr, frame: Frame): Value {
  const name = frame.project.catalogue.className(outsidePathOf(it, frame.module, frame.project) ?? '');
  if (name) return { code: callStatic('PyType', 'builtin', string(name)), type: CLASS_TYPE, isSteady: true };
  if (it.kind !== 'tuple' || it.items.some(({ kind }) => kind === 'starred')) return holderOf(it, frame);
  const items = inOrder(
    it.items.map((each) => () => classesValue(each, frame)),
    frame,
  );
  return {
    code: create('PyTuple', anySequence(items.map((each) => each.code))),
    type: openTupleOf(UNKNOWN),
  };
}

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
