import type { ParseResult } from 'langium';
import { withinStack } from '../../../model/nesting.js';
import { PreparedParser, type PreparedToken } from '../../prepared-parser.js';
import type { CompilationUnit } from './generated/ast.js';
import { CobolGeneratedModule, CobolGeneratedSharedModule } from './generated/module.js';
import type { Token } from './token.js';

let built: PreparedParser | undefined;

export function parseTokens(file: string, tokens: readonly Token[]): ParseResult<CompilationUnit> {
  const parser = (built ??= new PreparedParser({ shared: CobolGeneratedSharedModule, language: CobolGeneratedModule }));
  const input = tokens.map((token) => prepared(token, parser));
  return withinStack(
    file,
    () => parser.parse<CompilationUnit>(input),
    () => (built = undefined),
  );
}

function prepared({ kind, key, text }: Token, parser: PreparedParser): PreparedToken {
  // No word of a program may pass for a terminal, or for the keyword of a phrase.
  const canBeKeyword = kind === 'SYMBOL' || (kind === 'WORD' && !/_|^(WORD|NUMBER|TEXT|EMBEDDED)$/.test(key));
  if (canBeKeyword && parser.knows(key)) return { type: key, image: key };
  return { type: ['NAME', 'SYMBOL'].includes(kind) ? 'WORD' : kind, image: text };
}
