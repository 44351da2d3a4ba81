import { contentsOf } from '../../../model/lean-parsing.js';
import * as ast from '../syntax/generated/ast.js';

const known = new WeakMap<ast.Program, ast.Embedded[]>();

/** The EXEC blocks of a program, in the order of the source. */
export function embeddedIn(program: ast.Program): readonly ast.Embedded[] {
  const blocks =
    known.get(program) ??
    contentsOf(program)
      .filter(ast.isEmbedded)
      .sort((left, right) => (left.$cstNode?.offset ?? 0) - (right.$cstNode?.offset ?? 0));
  known.set(program, blocks);
  return blocks;
}

export function languageOf({ text }: ast.Embedded): string {
  return text.replace(/\s.*/s, '').toUpperCase();
}

/** Without the name of its language. */
export function commandOf({ text }: ast.Embedded): string {
  return text.replace(/^\S*\s*/, '');
}
