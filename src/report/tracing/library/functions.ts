import { splitQualified } from '../../../model/declarations.js';
import type { BinaryOperator } from '../../../model/expressions.js';
import { lengthOf } from '../arithmetic.js';
import { ALWAYS, NEVER } from '../logic.js';
import { bare, constantIn, isBlank, operationIn, type Term } from '../term.js';
import type { Invocation } from './library.js';

const ARITHMETIC_CLASSES = /^(Numbers|Integers|Longs|LongLongs|Bytes|Currencies|Decimals|VariantMath)$/;
const OPERATORS = new Map(
  Object.entries<BinaryOperator>({
    add: '+',
    subtract: '-',
    multiply: '*',
    divide: '/',
    divideWhole: 'div',
    modulo: 'mod',
  }),
);
const COMPARISONS = new Map(
  Object.entries<BinaryOperator>({
    isEqual: '=',
    isUnequal: '<>',
    isLess: '<',
    isAtMost: '<=',
    isGreater: '>',
    isAtLeast: '>=',
  }),
);
/** These change how a value is held, and not what it is. */
const CONVERSIONS =
  /^(Variants\.(of[A-Z]\w*|valueOf|assigned|copied|reference|required|isTrue|textOf|to(Object|Array|Boolean|Double|Date|Text|Decimal))|VariantOrder\.(numeric|magnitude|textual)|Numbers\.(checked\w+|finite)|Arguments\.programName)$/;

/** A static operation of a library. */
export function applyFunction({ machine, evaluator, call, args: given }: Invocation): Term {
  const { terms, arithmetic } = machine;
  const { simpleName } = splitQualified(call.owner);
  const [name, path] = [call.name, `${simpleName}.${call.name}`];
  if (CONVERSIONS.test(path)) return given[0] ?? terms.nothing();
  const args = given.map((it) => evaluator.plain(it));
  const [first = terms.nothing(), second = first] = args;
  const equals = (other: Term): Term => terms.truth(arithmetic.compare('=', first, other));
  const [operator, comparison] = [
    ARITHMETIC_CLASSES.test(simpleName) ? OPERATORS.get(name) : undefined,
    COMPARISONS.get(name),
  ];
  if (operator)
    return arithmetic.compute(
      operator === '/' && /^(int|long)$/.test(call.type.kind) ? 'div' : operator,
      first,
      second,
    );
  if (comparison) return terms.truth(arithmetic.compare(comparison, first, terms.constant(0)));
  if (/^(compare|compareText|order)$/.test(name)) return terms.operation('compare', first, second);
  if (/^(Numbers|Variants)\.to(Byte|Integer|Long|LongLong)$/.test(path))
    return operationIn(first, 'floor') || bare(first).kind === 'constant'
      ? first
      : terms.operation('wholeNumber', first);
  switch (path) {
    case 'Texts.same':
      return equals(second);
    case 'Texts.isBlank':
      return equals(terms.constant(''));
    case 'Texts.isDigits':
      return constantIn(first)
        ? terms.truth(/^\d+$/.test(constantIn(first)?.value ?? '') ? ALWAYS : NEVER)
        : terms.operation(name, first);
    case 'Texts.isLowValues':
    case 'Texts.isHighValues':
      return equals(terms.constant(name === 'isLowValues' ? '\0' : '\xff', 'fill'));
    case 'Texts.overwrite':
      return isBlank(first) || (lengthOf(second) ?? 0) >= (lengthOf(first) ?? Infinity)
        ? second
        : terms.operation('start', second);
    case 'Digits.of':
      return terms.operation('digits', first, second);
    case 'VariantMath.concatenate':
      return arithmetic.join(first, second);
    case 'Unsupported.reach':
    case 'Unsupported.number':
    case 'Unsupported.condition':
      machine.gaps.push({
        position: machine.site.position,
        message: constantIn(first)?.value.replace(/^\S+:\d+: /, '') ?? '',
      });
      return terms.operation('unsupported', first);
    default:
      return terms.operation(simpleName.endsWith('Distribution') ? `${name}${simpleName}` : name, ...args);
  }
}
