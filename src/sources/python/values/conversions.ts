import { binary, builtin, call, callStatic, FALSE, NULL, number, string, TRUE } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import { magnitude } from '../../../model/inference/intervals.js';
import type { Frame } from '../frame.js';
import { descendantsOf, lineageOf } from '../symbols/symbols.js';
import { castTo } from '../types/model-types.js';
import {
  ANY_INT,
  intIn,
  MOST_SIZE,
  widthOf,
  WIDTHS,
  type IntType,
  type PyType,
  type Slot,
  type Width,
} from '../types/py-types.js';
import { anyValue, intLiteral, widthIn, type Value } from './value.js';

const CONVERSIONS: Record<Width, string> = { int: 'toInt', long: 'toLong', integer: 'toInteger' };
/** Holds the sum of two sizes and some more, and is still an `int`. */
const MOST_INDEX = 2 * MOST_SIZE + 1e8;

export type IntValue = Value & { readonly type: IntType };

/** For code that does not know its type. */
export function boxed(value: Value, frame: Frame): Expression {
  frame.typing.escape(value.type);
  return value.code;
}

/** The type holds all that the value can be. */
export function convert(value: Value, to: PyType): Expression {
  return to.kind === 'int' ? noWiderThan(value, widthOf(to)) : value.code;
}

export function noWiderThan(value: Value, width: Width): Expression {
  return isWider(widthIn(value), width) ? inWidth(value, width) : value.code;
}

export function storedIn(slot: Slot, value: Value, frame: Frame): Expression {
  return convert(value, frame.typing.flow(value.type, slot));
}

/** From `OclAny`, where inference has shown the type. */
export function cast(code: Expression, type: PyType, frame: Frame): Value {
  const isOptional = type.kind === 'instance' && type.mayBeNone;
  return { code: castTo(frame.project.types.of(type), isOptional ? frame.held(anyValue(code)).code : code), type };
}

export function isWider(left: Width, right: Width): boolean {
  return WIDTHS.indexOf(left) > WIDTHS.indexOf(right);
}

export function inWidth(value: Value, width: Width): Expression {
  const { code } = value;
  if (widthIn(value) === width) return code;
  const isNarrowed =
    code.kind === 'builtin' &&
    code.target.kind === 'asType' &&
    code.target.type.kind === 'integer' &&
    /^to(Int|Long)$/.test(code.name);
  return isNarrowed
    ? inWidth({ ...value, code: code.target, width: 'integer' }, width)
    : builtin(code, CONVERSIONS[width]);
}

export function asInt(value: Value, frame: Frame): IntValue {
  const { code, type } = value;
  if (type.kind === 'int') return { ...value, type };
  if (code.kind === 'boolean') return asInt(intLiteral(Number(code.value)), frame);
  if (type.kind === 'bool')
    return { code: { kind: 'conditional', condition: code, then: number(1), otherwise: number(0) }, type: intIn(0, 1) };
  return { code: callStatic('Values', 'integer', boxed(value, frame)), type: ANY_INT };
}

/** A place or a size. */
export function asIndex(value: Value, frame: Frame): Expression {
  const { type } = value;
  const fits = type.kind === 'int' && (magnitude(type) <= MOST_INDEX || widthIn(value) === 'int');
  return fits ? inWidth(value, 'int') : callStatic('Values', 'index', boxed(value, frame));
}

export function asReal(value: Value, frame: Frame): Expression {
  if (value.type.kind === 'float') return value.code;
  if (value.type.kind !== 'int' && value.type.kind !== 'bool') return callStatic('Values', 'real', boxed(value, frame));
  const whole = asInt(value, frame);
  if (widthOf(whole.type) === 'integer') return callStatic('Ints', 'toReal', whole.code);
  return whole.code.kind === 'number' ? number(`${whole.code.value}e0`) : builtin(whole.code, 'toReal');
}

export function asText(value: Value, frame: Frame): Expression {
  return value.type.kind === 'str' ? value.code : callStatic('Values', 'text', boxed(value, frame));
}

/** What `str` gives. */
export function shown({ code, type }: Value, frame: Frame): Expression {
  if (type.kind === 'str') return code;
  if (type.kind === 'int') return code.kind === 'number' ? string(code.value) : builtin(code, 'toString');
  const mayBeFloat = type.kind === 'float' || type.kind === 'any';
  if (frame.project.isPython2 && mayBeFloat) return callStatic('Python2Builtins', 'str', code);
  return type.kind === 'float' ? callStatic('FloatTexts', 'repr', code) : callStatic('Values', 'str', code);
}

export function truthOf({ code, type }: Value): Expression {
  switch (type.kind) {
    case 'bool':
      return code;
    case 'none':
      return FALSE;
    case 'int':
    case 'float':
      return code.kind === 'number' ? (Number(code.value) === 0 ? FALSE : TRUE) : binary(code, '<>', number(0));
    case 'str':
      return binary(code, '<>', string(''));
    case 'any':
      return callStatic('Values', 'isTrue', code);
    case 'instance': {
      const decides = [...lineageOf(type.of), ...descendantsOf(type.of)].some(
        ({ members }) => members.has('__bool__') || members.has('__len__'),
      );
      return type.mayBeNone && !decides ? binary(code, '<>', NULL) : callStatic('Values', 'isTrue', code);
    }
    default:
      return call(code, 'isTrue');
  }
}

/** An ordering is not turned round, as an operand may be NaN. */
export function negated(code: Expression): Expression {
  if (code.kind === 'boolean') return code.value ? FALSE : TRUE;
  if (code.kind === 'unary' && code.operator === 'not') return code.operand;
  if (code.kind === 'binary' && (code.operator === '=' || code.operator === '<>'))
    return { ...code, operator: code.operator === '=' ? '<>' : '=' };
  return { kind: 'unary', operator: 'not', operand: code };
}

export function concatenation(texts: readonly Expression[]): Expression {
  const merged: Expression[] = [];
  for (const it of texts) {
    const last = merged.at(-1);
    if (last?.kind === 'string' && it.kind === 'string') merged[merged.length - 1] = string(last.value + it.value);
    else merged.push(it);
  }
  const [first = string(''), ...rest] = merged;
  return rest.reduce((left, right) => binary(left, '+', right), first);
}
