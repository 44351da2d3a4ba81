import { splitQualified } from '../../../model/declarations.js';
import type { BinaryOperator } from '../../../model/expressions.js';
import { constantIn, numberIn, operationIn, type Term } from '../term.js';
import type { Invocation } from './library.js';

/** These change how a value is held, and not what it is. */
const CONVERSIONS = /^(Values\.(of|str|text)|Python2Builtins\.str|Ints\.toReal|Items\.(of[A-Z]\w*|all|iterator))$/;
/** By Python's signs, and by the names of the operations that stand for them. */
const OPERATORS = new Map(
  Object.entries<BinaryOperator>({
    '+': '+',
    '-': '-',
    '*': '*',
    '/': '/',
    '//': 'div',
    divide: '/',
    floorDivide: 'div',
    modulo: 'mod',
    '==': '=',
    '!=': '<>',
    '<': '<',
    '<=': '<=',
    '>': '>',
    '>=': '>=',
  }),
);
/** The names that the report has words for. */
const SYNONYMS = new Map(
  Object.entries({
    upper: 'upperCase',
    lower: 'lowerCase',
    strip: 'trim',
    lStrip: 'trimStart',
    rStrip: 'trimEnd',
    int: 'numberIn',
    float: 'numberIn',
    isTrue: 'hasContent',
  }),
);

/** A static operation of Python's library. */
export function applyPythonFunction({ machine, evaluator, call, args: given }: Invocation): Term {
  const { terms, arithmetic } = machine;
  const { name } = call;
  const path = `${splitQualified(call.owner).simpleName}.${name}`;
  if (CONVERSIONS.test(path)) return given[0] ?? terms.nothing();
  const args = given.map((it) => evaluator.plain(it));
  const [first = terms.nothing(), second = first, third = second] = args;
  const hasSign = /^(Comparisons\.holds|Operators\.apply)/.test(path);
  const operator = OPERATORS.get(hasSign ? (constantIn(second)?.value ?? '') : name);
  const right = hasSign ? third : second;
  if (operator)
    return /^[=<>]/.test(operator)
      ? terms.truth(arithmetic.compare(operator, first, right))
      : arithmetic.compute(operator, first, right);
  if (path === 'Comparisons.equal') return terms.truth(arithmetic.compare('=', first, second));
  if (path === 'Exceptions.valueOf') return operationIn(first, 'py::PyError')?.operands[1] ?? first;
  if (path === 'PercentFormat.apply') return terms.operation('formatted', second, first);
  if (name === 'hasKey') return terms.operation('isIn', second, first);
  if (name === 'isIn' && operationIn(second, 'list')) return terms.operation('isOneOf', first, second);
  const stated = args.slice(0, args.findLastIndex((it) => constantIn(it)?.form !== 'nothing') + 1);
  const end = numberIn(third) ?? 0;
  if (name === 'slice' && constantIn(second)?.form === 'nothing' && end < 0 && stated.length === 3)
    return terms.operation('withoutLast', first, terms.constant(-end));
  return terms.operation((stated.length === 1 && SYNONYMS.get(name)) || name, ...stated);
}
