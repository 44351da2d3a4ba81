import { partsOfOperation } from '../../../analysis/code.js';
import type { Operation } from '../../../model/declarations.js';
import type { Expression } from '../../../model/expressions.js';
import { rewriteStatements } from '../../../model/traversal.js';
import { remainsOf } from '../../shared/comments.js';
import { isLiteral } from '../../shared/nodes.js';

/** Without the declarations of those of the variables that nothing mentions any more. */
export function withoutIdleVariables(it: Operation, variables: readonly Expression[]): Operation {
  const idle = new Set(variables.flatMap((variable) => (variable.kind === 'name' ? variable.name : [])));
  for (const part of partsOfOperation(it).expressions) if (part.kind === 'name') idle.delete(part.name);
  if (idle.size === 0 || !it.body) return it;
  const body = rewriteStatements(it.body, (statement) => {
    if (statement.kind !== 'variable' || !idle.has(statement.name) || !isLiteral(statement.value)) return [statement];
    return remainsOf(statement);
  });
  return { ...it, body };
}
