import { binary } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import type { Context } from '../context.js';
import { invalid } from '../../faults.js';
import type * as ast from '../syntax/generated/ast.js';
import { hasPhrases } from '../syntax/nodes.js';
import { compute, heldInVariable, type Computation, type Receiver, type SizeErrorPhrases } from './computations.js';
import { correspondingPairs } from './corresponding.js';
import { asNumeric, atScale, combine, numericOf, requireNumeric, type Numeric } from './numbers.js';
import { itemsReadBy, mayOverlap } from './overlap.js';
import { receiverOf } from './places.js';
import { roundingOf } from './rounding.js';
import { translateAll } from './statements.js';
import { computedCount } from './values.js';

type ArithmeticStatement = ast.Add | ast.Subtract | ast.Multiply | ast.Divide | ast.Compute;

function phrasesOf(node: ArithmeticStatement, context: Context): SizeErrorPhrases | undefined {
  if (!hasPhrases(node)) return undefined;
  return { onFault: translateAll(node.onFault, context), onSuccess: translateAll(node.onSuccess, context) };
}

function receiverFor(node: ast.Receiver, context: Context): Receiver {
  const place = numericReceiver(node.operand, context);
  return { place, ...roundingOf(node, place.shape, context) };
}

function numericReceiver(node: ast.Operand, context: Context): Receiver['place'] {
  const place = receiverOf(node, context);
  return ['number', 'float', 'editedNumber'].includes(place.shape.kind)
    ? place
    : invalid(context.at(node), `${place.item.name} is not numeric`);
}

function giving(node: ArithmeticStatement, result: Numeric, context: Context): Body {
  return compute(
    [{ result, receivers: node.results.map((it) => receiverFor(it, context)) }],
    phrasesOf(node, context),
    context,
  );
}

/** Each target is combined with the operand, which is read anew for each. */
function updating(
  node: Exclude<ArithmeticStatement, ast.Compute>,
  operator: '+' | '-' | '*' | '/',
  operand: Numeric,
  context: Context,
): Body {
  const computations = node.targets.map((it): Computation => {
    const receiver = receiverFor(it, context);
    const result = combine(requireNumeric(receiver.place, context.at(it)), operator, operand);
    const wrapsBelowZero = isMachineAddition(node, operand, context) && !it.isRounded;
    return { result, receivers: [{ ...receiver, wrapsBelowZero }] };
  });
  return compute(computations, phrasesOf(node, context), context);
}

/** GnuCOBOL leaves these to the processor, which does not take the absolute value for an unsigned native item. */
function isMachineAddition(node: ArithmeticStatement, operand: Numeric, context: Context): boolean {
  const isPlain = context.declarations.dialect === 'gnucobol' && !hasPhrases(node);
  return isPlain && 'operands' in node && node.operands.length === 1 && operand.kind === 'int';
}

function onlyTarget(node: Exclude<ArithmeticStatement, ast.Compute>, context: Context): ast.Operand {
  const [target, surplus] = node.targets;
  return target && !surplus ? target.operand : invalid(context.at(node), 'exactly one operand is needed before GIVING');
}

export function translateCompute(node: ast.Compute, context: Context): Body {
  return giving(node, numericOf(node.value, context), context);
}

export function translateAddOrSubtract(node: ast.Add | ast.Subtract, context: Context): Body {
  const operator = node.$type === 'Add' ? '+' : '-';
  if (node.isCorresponding) return corresponding(node, operator, context);
  const operands = node.operands.map((it) => numericOf(it, context));
  const sum = (terms: readonly Numeric[]): Numeric => terms.reduce((left, right) => combine(left, '+', right));
  if (node.results.length > 0) {
    const other = node.targets.length > 0 ? [numericOf(onlyTarget(node, context), context)] : [];
    const terms = operator === '+' ? [...operands, ...other] : [...other, ...operands];
    return giving(
      node,
      terms.reduce((left, right) => combine(left, operator, right)),
      context,
    );
  }
  if (node.targets.length === 0) invalid(context.at(node), 'ADD needs TO or GIVING');
  const isShared = operands.length > 1 && node.targets.length > 1;
  const { setup, numeric } = isShared
    ? heldInVariable(sum(operands), 'sum', context)
    : { setup: [], numeric: sum(operands) };
  return [...setup, ...updating(node, operator, numeric, context)];
}

function corresponding(node: ast.Add | ast.Subtract, operator: '+' | '-', context: Context): Body {
  const [[source], [target]] = [node.operands, node.targets];
  if (!source || !target) invalid(context.at(node), 'CORRESPONDING needs two groups');
  const computations = correspondingPairs(source, target.operand, context).flatMap(([from, place]): Computation[] => {
    const [amount, old] = [asNumeric(from), asNumeric(place)];
    return amount && old
      ? [
          {
            result: combine(old, operator, amount),
            receivers: [{ place, ...roundingOf(target, place.shape, context) }],
          },
        ]
      : [];
  });
  return compute(computations, phrasesOf(node, context), context);
}

export function translateMultiply(node: ast.Multiply, context: Context): Body {
  const operand = numericOf(node.operand, context);
  if (node.results.length === 0) return updating(node, '*', operand, context);
  return giving(node, combine(operand, '*', numericOf(onlyTarget(node, context), context)), context);
}

export function translateDivide(node: ast.Divide, context: Context): Body {
  const operand = numericOf(node.operand, context);
  if (node.results.length === 0 && (node.way === 'BY' || node.remainder))
    invalid(context.at(node), 'this DIVIDE needs GIVING');
  if (node.results.length === 0) return updating(node, '/', operand, context);
  const other = numericOf(onlyTarget(node, context), context);
  const [dividend, divisor] = node.way === 'BY' ? [operand, other] : [other, operand];
  return node.remainder
    ? withRemainder(node, node.remainder, dividend, divisor, context)
    : giving(node, combine(dividend, '/', divisor), context);
}

/** The remainder is what is left by the quotient before it is rounded, or cut on the left. */
function withRemainder(
  node: ast.Divide,
  rest: ast.Identifier,
  dividend: Numeric,
  divisor: Numeric,
  context: Context,
): Body {
  const [first, surplus] = node.results;
  if (!first || surplus) invalid(context.at(node), 'a DIVIDE with REMAINDER has one quotient');
  const receiver = receiverFor(first, context);
  const { guards, ...quotient } = combine(dividend, '/', divisor);
  const result = { ...quotient, guards: [] };
  const { shape, item } = receiver.place;
  const remainder = remainderOf(dividend, divisor, 'scale' in shape ? atScale(result, shape.scale, false) : result);
  const inputs = [node.operand, onlyTarget(node, context)].flatMap((it) => itemsReadBy(it, context));
  const { setup, numeric } = inputs.some((it) => mayOverlap(it, item))
    ? heldInVariable(remainder, 'remainder', context)
    : { setup: [], numeric: remainder };
  const computations = [
    { result, receivers: [receiver] },
    { result: numeric, receivers: [{ place: numericReceiver(rest, context), isRounded: false }] },
  ];
  return compute(computations, phrasesOf(node, context), context, { guards, setup });
}

function remainderOf(dividend: Numeric, divisor: Numeric, quotient: Numeric): Numeric {
  if (quotient.kind === 'decimal') return combine(dividend, '-', combine(quotient, '*', divisor));
  const range = dividend.range && divisor.range && { ...dividend.range, limit: divisor.range.limit };
  return { value: binary(dividend.value, 'mod', divisor.value), kind: quotient.kind, range, guards: [] };
}

/** For TALLYING. */
export function addCount(counter: ast.Operand, count: Expression, context: Context): Body {
  const [place, position] = [receiverOf(counter, context), context.at(counter)];
  const result = combine(requireNumeric(place, position), '+', requireNumeric(computedCount(count), position));
  return compute([{ result, receivers: [{ place, isRounded: false }] }], undefined, context);
}
