import type { AstNode } from 'langium';
import type * as ast from './generated/ast.js';

/** The index of its first token. */
export function startOf(node: AstNode): number {
  return node.$cstNode?.offset ?? 0;
}

export function inWrittenOrder<Node extends AstNode>(nodes: readonly Node[]): Node[] {
  return nodes.toSorted((left, right) => startOf(left) - startOf(right));
}

/** Whether the statement has a phrase such as ON SIZE ERROR or AT END, or its NOT phrase. */
export function hasPhrases({ onFault, onSuccess }: Pick<ast.Compute, 'onFault' | 'onSuccess'>): boolean {
  return onFault.length + onSuccess.length > 0;
}

/** Its subscripts or arguments, and not its reference modification. */
export function listedAfter({ brackets }: ast.Identifier | ast.FunctionCall): ast.Expression[] {
  return brackets.flatMap((it) => (it.isPart ? [] : it.items));
}
