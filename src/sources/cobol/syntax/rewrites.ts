import { UTF_8 } from '../../encodings.js';
import { Splitter } from '../preprocessor/splitter.js';
import { joinPhrases } from './phrases.js';
import { scan } from './scanner.js';
import type { Token } from './token.js';

/** Those of the plug-ins. Each gives other statements for one that is not supported, or nothing. */
export const STATEMENT_REWRITES: ((statement: string) => string | undefined)[] = [];

/** The new tokens stand where the statement starts, and have its comments. */
export function rewritten(statement: readonly Token[]): Token[] | undefined {
  const [first] = statement;
  if (!first || STATEMENT_REWRITES.length === 0) return undefined;
  const text = statement.map(spelt).join(' ');
  const [other] = STATEMENT_REWRITES.flatMap((rewrite) => rewrite(text) ?? []);
  if (other === undefined) return undefined;
  const { position, comments } = first;
  const splitter = new Splitter(position.file, UTF_8);
  splitter.addCode({ kind: 'code', position, text: `PROCEDURE DIVISION. ${other.replace(/[\r\n\t]/g, ' ')}` });
  const [, , , ...tokens] = joinPhrases(scan(splitter.finish()).tokens);
  return tokens.map((it, index) => ({ ...it, position, comments: index === 0 ? comments : [] }));
}

function spelt({ kind, text }: Token): string {
  return kind === 'TEXT' ? `'${text.replaceAll("'", "''")}'` : text.toUpperCase();
}
