import { binary, builtin, callStatic, number, string } from '../../../model/build.js';
import type { BinaryOperator, Expression } from '../../../model/expressions.js';
import type { Frame } from '../frame.js';
import { FLOAT, isNumeric, widthOf, type Width } from '../types/py-types.js';
import { rangeOf } from '../types/ranges.js';
import { asInt, asReal, boxed, inWidth, isWider, type IntValue } from './conversions.js';
import { ofSequences } from './sequence-operators.js';
import { anyValue, boolValue, intLiteral, isStable, widthIn, type Value } from './value.js';

const BIT_OPERATIONS: Readonly<Record<string, string>> = { '&': 'bitAnd', '|': 'bitOr', '^': 'bitXor' };
const UNARY_NAMES: Readonly<Record<string, string>> = { '-': 'neg', '+': 'pos', '~': 'invert' };
const FLOAT_OPERATIONS: Readonly<Record<string, string>> = {
  '/': 'divide',
  '//': 'floorDivide',
  '%': 'modulo',
  '**': 'power',
};

/** `site` is the place that makes the result, if that is a container. */
export function binaryValue(
  left: Value,
  operator: string,
  right: Value,
  site: object,
  frame: Frame,
  isInPlace = false,
): Value {
  const dividesWholes =
    operator === '/' && frame.project.isPython2 && !frame.module.syntax.futures.includes('division');
  const typed =
    isNumeric(left.type) && isNumeric(right.type)
      ? ofNumbers(left, operator, right, dividesWholes, frame)
      : ofSequences(left, operator, right, site, frame);
  if (typed) return typed;
  const [first, second] = [boxed(left, frame), boxed(right, frame)];
  if (dividesWholes) return anyValue(callStatic('Python2Builtins', 'divide', first, second));
  if (operator === '%' && left.type.kind === 'any')
    return anyValue(callStatic(frame.project.isPython2 ? 'Python2Builtins' : 'Operators', 'modulo', first, second));
  if (isInPlace && !isNumeric(left.type) && !isNumeric(right.type) && '+|^'.includes(operator))
    frame.typing.storesBlindly.raise();
  return anyValue(callStatic('Operators', isInPlace ? 'applyInPlace' : 'apply', first, string(operator), second));
}

export function unaryValue(operator: string, value: Value, frame: Frame): Value {
  if (value.type.kind === 'float' && operator !== '~')
    return operator === '-' ? { code: { kind: 'unary', operator, operand: value.code }, type: FLOAT } : value;
  if (!isNumeric(value.type) || value.type.kind === 'float')
    return anyValue(callStatic('Operators', 'unary', string(UNARY_NAMES[operator] ?? ''), boxed(value, frame)));
  const whole = asInt(value, frame);
  if (operator === '+') return whole;
  const opposite: IntValue = {
    code: { kind: 'unary', operator: '-', operand: whole.code },
    type: rangeOf(asInt(intLiteral(0), frame).type, '-', whole.type),
    width: widthIn(whole),
  };
  return operator === '-' ? opposite : plain(opposite, '-', asInt(intLiteral(1), frame));
}

function ofNumbers(
  left: Value,
  operator: string,
  right: Value,
  dividesWholes: boolean,
  frame: Frame,
): Value | undefined {
  if (left.type.kind === 'float' || right.type.kind === 'float') return ofFloats(left, operator, right, frame);
  if (left.type.kind === 'bool' && right.type.kind === 'bool' && operator in BIT_OPERATIONS)
    return boolValue(
      binary(ofInts(asInt(left, frame), operator, asInt(right, frame), frame)?.code ?? number(0), '<>', number(0)),
    );
  return ofInts(asInt(left, frame), dividesWholes ? '//' : operator, asInt(right, frame), frame);
}

function ofFloats(left: Value, operator: string, right: Value, frame: Frame): Value | undefined {
  const [first, second] = [asReal(left, frame), asReal(right, frame)];
  const isPlain = ['+', '-', '*'].includes(operator) || (operator === '/' && isNonZero(right));
  const operation = FLOAT_OPERATIONS[operator];
  if (isPlain) return { code: binary(first, operator as BinaryOperator, second), type: FLOAT };
  return operation ? { code: callStatic('Floats', operation, first, second), type: FLOAT } : undefined;
}

function isNonZero({ code, type }: Value): boolean {
  return type.kind === 'int' ? type.min > 0 || type.max < 0 : code.kind === 'number' && Number(code.value) !== 0;
}

function ofInts(left: IntValue, operator: string, right: IntValue, frame: Frame): Value | undefined {
  const type = rangeOf(left.type, operator, right.type);
  const areInts = widthIn(left) === 'int' && widthIn(right) === 'int';
  const byLibrary = (owner: string, name: string, ...args: Expression[]): Value => ({
    code: callStatic(owner, name, ...args),
    type,
    width: 'integer',
  });
  const weight =
    right.code.kind === 'number' && right.type.min >= 0 && right.type.max < 30
      ? asInt(intLiteral(2 ** right.type.max), frame)
      : undefined;
  switch (operator) {
    case '+':
    case '-':
    case '*':
      return plain(left, operator, right);
    case '/':
      if ([left, right].some((it) => widthOf(it.type) === 'integer'))
        return { code: callStatic('Ints', 'divide', left.code, right.code), type: FLOAT };
      if (isNonZero(right)) return ofFloats(left, operator, right, frame);
      return {
        code: callStatic(
          'Floats',
          'ratio',
          ...[left, right].map((it) => (widthIn(it) === 'integer' ? inWidth(it, 'long') : it.code)),
        ),
        type: FLOAT,
      };
    case '//':
    case '%': {
      const name = operator === '%' ? 'modulo' : 'floorDivide';
      if (left.type.min >= 0 && right.type.min > 0)
        return {
          code: binary(left.code, operator === '%' ? 'mod' : 'div', right.code),
          type,
          width: widest(widthIn(left), widthIn(right)),
        };
      return areInts
        ? { code: callStatic('Ints', `${name}Int`, left.code, right.code), type, width: 'int' }
        : byLibrary('Ints', name, left.code, right.code);
    }
    case '**':
      if (right.type.min < 0) return undefined;
      return right.code.kind === 'number' && right.type.min === 2 && isStable(left)
        ? plain(left, '*', left)
        : byLibrary('Ints', 'power', left.code, right.code);
    case '<<':
      return weight ? plain(left, '*', weight) : byLibrary('Bits', 'shiftLeft', left.code, right.code);
    case '>>':
      return weight ? ofInts(left, '//', weight, frame) : byLibrary('Bits', 'shiftRight', left.code, right.code);
    default: {
      const operation = BIT_OPERATIONS[operator];
      if (operation && areInts && widthOf(type) === 'int')
        return { code: builtin(left.code, operation, right.code), type, width: 'int' };
      return operation ? byLibrary('Bits', 'apply', left.code, string(operator), right.code) : undefined;
    }
  }
}

function widest(...widths: readonly Width[]): Width {
  return widths.reduce((most, it) => (isWider(it, most) ? it : most));
}

export function plain(left: IntValue, operator: '+' | '-' | '*', right: IntValue): IntValue {
  const type = rangeOf(left.type, operator, right.type);
  const operands = widest(widthIn(left), widthIn(right));
  const width = widest(operands, widthOf(type));
  const { code } = left;
  if (operator !== '*' && right.code.kind === 'number' && right.code.value === '1') {
    const isUndone =
      code.kind === 'binary' &&
      code.operator === (operator === '-' ? '+' : '-') &&
      code.right.kind === 'number' &&
      code.right.value === '1';
    if (isUndone && width === 'int') return { code: code.left, type, width };
    if (code.kind === 'number' && width === 'int') return { code: number(type.min), type, width };
  }
  return { code: binary(width === operands ? code : inWidth(left, width), operator, right.code), type, width };
}
