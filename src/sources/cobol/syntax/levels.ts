import type { AstNode } from 'langium';
import type { Level } from '../../../model/nesting.js';
import * as ast from './generated/ast.js';

const NESTED_EXPRESSIONS: ReadonlySet<string> = new Set(['Bracket', 'Bracketed', 'Not', 'Signed', 'Register']);

/** An IF straight after ELSE is a link in a chain, of which real programs have thousands. */
export function levelOf(node: AstNode): Level | undefined {
  if (NESTED_EXPRESSIONS.has(node.$type)) return 'expression';
  const isChained = ast.isIf(node) && ast.isIf(node.$container) && node.$container.otherwise[0] === node;
  return ast.isStatement(node) && !isChained ? 'block' : undefined;
}
