import { remembered } from '../../../model/collections.js';
import { contentsOf } from '../../../model/lean-parsing.js';
import * as ast from '../syntax/generated/ast.js';
import { inWrittenOrder } from '../syntax/nodes.js';

const known = new WeakMap<ast.Program, ast.Embedded[]>();

/** The EXEC blocks of a program, in the order of the source. */
export function embeddedIn(program: ast.Program): readonly ast.Embedded[] {
  return remembered(known, program, () => inWrittenOrder(contentsOf(program).filter(ast.isEmbedded)));
}

export function firstWordOf(text: string): string {
  return text.replace(/\s.*/s, '').toUpperCase();
}

export function languageOf({ text }: ast.Embedded): string {
  return firstWordOf(text);
}

/** Without the name of its language. */
export function commandOf({ text }: ast.Embedded): string {
  return text.replace(/^\S*\s*/, '');
}
