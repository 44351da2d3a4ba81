import type { AstNode } from 'langium';
import { wordSet } from '../../../model/names.js';
import type { Context } from '../context.js';
import { placesOfLiteral } from '../procedure/digit-places.js';
import { constantNamed } from '../procedure/operands.js';
import * as ast from '../syntax/generated/ast.js';
import { listedAfter } from '../syntax/nodes.js';
import { comparandsOf } from './comparands.js';

const FLOATING_FUNCTIONS = wordSet(`
  ACOS ANNUITY ASIN ATAN COS E EXP EXP10 LOG LOG10 MEAN MEDIAN MIDRANGE NUMVAL NUMVAL-C NUMVAL-F PI PRESENT-VALUE
  RANDOM SIN SQRT STANDARD-DEVIATION TAN VARIANCE`);
/** These are as precise as their arguments. Any other function gives a whole number. */
const MIXED_FUNCTIONS = new Set(['ABS', 'MAX', 'MIN', 'RANGE', 'REM', 'SUM']);

/** How IBM's compiler works out an expression, which depends on all that stands in the same statement or relation. */
export interface Precision {
  /** The manual's name for the most decimals of any receiver or operand, other than divisors and exponents. */
  readonly dmax: number;
  readonly isFloating: boolean;
}

interface Demand extends Precision {
  /** Which takes floating point as soon as anything has decimals. */
  readonly hasComputedExponent?: boolean;
}

const NO_DEMAND: Demand = { dmax: 0, isFloating: false };

/** There is one for each relation that the expression takes part in, as an abbreviated condition can have several. */
export function precisionsOf(node: ast.Expression, context: Context): Precision[] {
  const whole = outsideBrackets(node);
  const own = demandOf(whole, context);
  const others = demandsAround(whole, context);
  return (others.length > 0 ? others : [NO_DEMAND]).map((other) => {
    const { dmax, isFloating, hasComputedExponent } = greatest([own, other]);
    return { dmax, isFloating: isFloating || (hasComputedExponent === true && dmax > 0) };
  });
}

function outsideBrackets(node: ast.Expression): ast.Expression {
  return ast.isBracketed(node.$container) ? outsideBrackets(node.$container) : node;
}

function demandsAround(node: ast.Expression, context: Context): Demand[] {
  const holder = node.$container;
  if (ast.isCompute(holder)) return [greatest(holder.results.map((it) => demandOfReceiver(it, context)))];
  const call = ast.isBracket(holder) && !holder.isPart ? callIn(holder.$container) : undefined;
  if (call) return [demandOfArguments(call, context)];
  return comparandsOf(node, context).map((it) => (it ? demandOf(it, context) : NO_DEMAND));
}

function demandOfReceiver({ operand, isRounded }: ast.Receiver, context: Context): Demand {
  const demand = demandOf(operand, context);
  return { ...demand, dmax: demand.dmax + Number(isRounded) };
}

function demandOf(node: ast.Expression, context: Context): Demand {
  if (ast.isBracketed(node)) return demandOf(node.inner, context);
  if (ast.isSigned(node)) return demandOf(node.operand, context);
  if (ast.isArithmetic(node)) return demandOfOperation(node, context);
  if (ast.isNumberLiteral(node)) return { dmax: placesOfLiteral(node.value).decimals, isFloating: false };
  const call = callIn(node);
  if (call) return MIXED_FUNCTIONS.has(call.name) ? demandOfArguments(call, context) : demandOfFunction(call);
  return ast.isIdentifier(node) ? demandOfName(node, context) : NO_DEMAND;
}

function demandOfOperation(node: ast.Arithmetic, context: Context): Demand {
  const [left, right] = [demandOf(node.left, context), demandOf(node.right, context)];
  if (node.operator !== '**')
    return greatest([left, node.operator === '/' && !hasOperator(node.right) ? { ...right, dmax: 0 } : right]);
  const isFloating = right.isFloating || right.dmax > 0;
  return greatest([left, { dmax: 0, isFloating, hasComputedExponent: hasOperator(node.right, ['/', '**']) }]);
}

function hasOperator(node: ast.Expression, among?: readonly string[]): boolean {
  if (ast.isBracketed(node)) return hasOperator(node.inner, among);
  if (ast.isSigned(node)) return hasOperator(node.operand, among);
  if (!ast.isArithmetic(node)) return false;
  return !among || among.includes(node.operator) || [node.left, node.right].some((it) => hasOperator(it, among));
}

function demandOfName(node: ast.Identifier, context: Context): Demand {
  const constant = constantNamed(node, context);
  if (constant?.kind === 'number') return { dmax: placesOfLiteral(constant.written).decimals, isFloating: false };
  const found = context.declarations.names.find(node, context.at(node));
  if (found?.kind !== 'item') return NO_DEMAND;
  const { shape } = found;
  return { dmax: 'scale' in shape ? Math.max(shape.scale, 0) : 0, isFloating: shape.kind === 'float' };
}

interface Call {
  readonly name: string;
  readonly args: readonly ast.Expression[];
}

function callIn(node: AstNode): Call | undefined {
  if (!ast.isFunctionCall(node)) return undefined;
  return { name: node.name.toUpperCase(), args: listedAfter(node) };
}

function demandOfFunction({ name }: Call): Demand {
  return { dmax: 0, isFloating: FLOATING_FUNCTIONS.has(name) };
}

function demandOfArguments(call: Call, context: Context): Demand {
  return greatest([demandOfFunction(call), ...call.args.map((it) => demandOf(it, context))]);
}

function greatest(demands: readonly Demand[]): Demand {
  return {
    dmax: Math.max(0, ...demands.map((it) => it.dmax)),
    isFloating: demands.some((it) => it.isFloating),
    hasComputedExponent: demands.some((it) => it.hasComputedExponent),
  };
}
