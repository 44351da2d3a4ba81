import type { Node } from 'web-tree-sitter';
import type { Level } from '../../../model/nesting.js';

const NESTED_EXPRESSION =
  /^(parenthesized_expression|list|tuple|set|dictionary|argument_list|generator_expression|\w+_comprehension|(unary|not)_operator|lambda)$/;

export function levelOf({ type }: Node): Level | undefined {
  if (type === 'block') return 'block';
  return NESTED_EXPRESSION.test(type) ? 'expression' : undefined;
}
