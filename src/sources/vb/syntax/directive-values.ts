import type { Position } from '../../../model/diagnostic.js';
import { CONSTANT, TEXT_TOO_LONG } from '../../../model/limits.js';
import { syntaxError } from '../../faults.js';
import { keyOf } from '../naming.js';
import type * as ast from './generated/ast.js';

/** True is -1, and a constant that nothing defines is Empty. */
export type ConstantValue = number | string | undefined;
/** By their names in lower case. */
export type CompilerConstants = ReadonlyMap<string, ConstantValue>;

type Operation = (left: number, right: number) => number;

const whole = (value: number): number => (Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value));
const ARITHMETIC: Readonly<Record<string, Operation>> = {
  '^': (left, right) => left ** right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
};
const ON_WHOLE_NUMBERS: Readonly<Record<string, Operation>> = {
  '\\': (left, right) => Math.trunc(left / right),
  mod: (left, right) => left % right,
  and: (left, right) => left & right,
  or: (left, right) => left | right,
  xor: (left, right) => left ^ right,
  eqv: (left, right) => ~(left ^ right),
  imp: (left, right) => ~left | right,
};
const WORDS: Readonly<Record<string, ConstantValue>> = { true: -1, false: 0, empty: undefined };

export function isTrue(value: ConstantValue, position: Position): boolean {
  return numberOf(value, position) !== 0;
}

/** The value of the expression in a directive. */
export function constantValue(root: ast.Expression, constants: CompilerConstants, position: Position): ConstantValue {
  const valueOf = (node: ast.Expression): ConstantValue => {
    if (node.$type === 'Bracketed') return valueOf(node.inner);
    if (node.$type === 'StringLiteral') return node.value;
    if (node.$type === 'NumberLiteral') return literalValue(node.text);
    if (node.$type === 'Name') return constants.get(keyOf(node.name));
    if (node.$type === 'WordLiteral' && node.word in WORDS) return WORDS[node.word];
    if (node.$type === 'Binary') return combined(valueOf(node.left), node.operator, valueOf(node.right), position);
    if (node.$type !== 'Unary') return refuse(position);
    const operand = numberOf(valueOf(node.operand), position);
    return node.operator === 'not' ? ~whole(operand) : node.operator === '-' ? -operand : operand;
  };
  return valueOf(root);
}

function refuse(position: Position): never {
  syntaxError(position, 'amdre reads only numbers, strings, #Const names and their operators in a directive');
}

function literalValue(text: string): number {
  const [, radix, digits = '', suffix] = /^&([ho]?)(\w+)(.?)$/i.exec(text) ?? [];
  if (radix === undefined) return parseFloat(text.replace(/d/i, 'e'));
  const value = parseInt(digits, /h/i.test(radix) ? 16 : 8);
  return suffix === '^' ? value : value > 0xffff || suffix === '&' ? value | 0 : (value << 16) >> 16;
}

function numberOf(value: ConstantValue, position: Position): number {
  const number = value === '' ? NaN : Number(value ?? 0);
  return Number.isNaN(number) ? syntaxError(position, `"${value}" is no number`) : number;
}

function combined(left: ConstantValue, operator: string, right: ConstantValue, position: Position): ConstantValue {
  const areTexts = typeof left !== 'number' && typeof right !== 'number' && (left ?? right) !== undefined;
  if (operator === '&' || (operator === '+' && areTexts)) {
    const text = `${left ?? ''}${right ?? ''}`;
    return text.length > CONSTANT.characters ? syntaxError(position, TEXT_TOO_LONG) : text;
  }
  if (/^[<=>]+$/.test(operator)) {
    // Directives compare strings without regard to case.
    const compared = (it: ConstantValue): string | number =>
      areTexts ? String(it ?? '').toLowerCase() : numberOf(it, position);
    const [first, second] = [compared(left), compared(right)];
    return operator.includes(first < second ? '<' : first > second ? '>' : '=') ? -1 : 0;
  }
  const [first, second] = [numberOf(left, position), numberOf(right, position)];
  const result =
    ARITHMETIC[operator]?.(first, second) ??
    ON_WHOLE_NUMBERS[operator]?.(whole(first), whole(second)) ??
    refuse(position);
  return Number.isFinite(result) ? result : syntaxError(position, 'this expression divides by zero or overflows');
}
