import type { Body } from '../../../model/statements.js';
import type { Context } from '../context.js';
import * as ast from '../syntax/generated/ast.js';
import { translateAll } from './statements.js';

interface ExceptionPhrases {
  readonly onFault: Body;
  readonly onSuccess: Body;
  readonly catchesFault: boolean;
}

/** GnuCOBOL gives the second phrase to a DISPLAY that ends the first without END-DISPLAY, and a DISPLAY never fails. */
export function exceptionPhrasesOf(node: ast.Call | ast.Accept, context: Context): ExceptionPhrases {
  const startOf = ([first]: readonly ast.Statement[]): number => first?.$cstNode?.offset ?? Infinity;
  const isFaultFirst = startOf(node.onFault) < startOf(node.onSuccess);
  const last = (isFaultFirst ? node.onFault : node.onSuccess).at(-1);
  const isCaptured = context.declarations.dialect === 'gnucobol' && ast.isDisplay(last) && !last.isClosed;
  const [onFault, onSuccess] = !isCaptured
    ? [node.onFault, node.onSuccess]
    : isFaultFirst
      ? [[...node.onFault, ...node.onSuccess], []]
      : [[], node.onSuccess];
  return {
    onFault: translateAll(onFault, context),
    onSuccess: translateAll(onSuccess, context),
    catchesFault: onFault.length > 0,
  };
}
