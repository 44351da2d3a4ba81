import { builtin, call, callStatic, string } from '../../../model/build.js';
import { magnitude } from '../../../model/inference/intervals.js';
import type { Frame } from '../frame.js';
import { ANY_INT, FLOAT, intIn, isNumeric, NONE, SIZE, widthOf } from '../types/py-types.js';
import { asInt, asReal, concatenation, inWidth, shown, truthOf } from '../values/conversions.js';
import { boolValue, intLiteral, textValue, widthIn, type Value } from '../values/value.js';
import type { Given } from './arguments.js';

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
