import { AstUtils, type AstNode } from 'langium';
import { wordSet } from '../../../model/names.js';
import * as ast from '../syntax/generated/ast.js';
import { hasPhrases } from '../syntax/nodes.js';

/** The other functions make GnuCOBOL forget a size error in their arguments. */
const KEEPING_FUNCTIONS = wordSet(`
  ABS ANNUITY FRACTION-PART INTEGER INTEGER-PART MAX MEAN MEDIAN MIDRANGE MIN ORD-MAX ORD-MIN PRESENT-VALUE RANGE SIGN
  SUM VARIANCE`);

export function passesOnSizeErrors(call: ast.FunctionCall): boolean {
  return KEEPING_FUNCTIONS.has(call.name.toUpperCase()) && watchesSizeErrors(call);
}

/** Whether the node stands in arithmetic with a SIZE ERROR phrase, which a division by zero in an argument also runs. */
export function watchesSizeErrors(node: AstNode): boolean {
  const it = AstUtils.getContainerOfType(node, ast.isStatement);
  const isArithmetic =
    ast.isCompute(it) || ast.isAdd(it) || ast.isSubtract(it) || ast.isMultiply(it) || ast.isDivide(it);
  return isArithmetic && hasPhrases(it);
}
