import { isUtf8 } from 'node:buffer';
import type { AstNode } from 'langium';
import { childrenOf, contentsOf } from '../../../model/lean-parsing.js';
import { startOfFile, type Position } from '../../../model/diagnostic.js';
import type { Element } from '../../../model/element.js';
import { requireShallow } from '../../../model/nesting.js';
import { firstSyntaxError } from '../../../model/syntax-errors.js';
import { syntaxError } from '../../faults.js';
import type { TextWord } from '../preprocessor/text-words.js';
import * as ast from './generated/ast.js';
import { levelOf } from './levels.js';
import { inWrittenOrder, startOf } from './nodes.js';
import { parseTokens } from './parser.js';
import { joinPhrases } from './phrases.js';
import { applyRepositories } from './repository.js';
import { scan } from './scanner.js';
import { skipUnsupported } from './skipping.js';
import type { Token } from './token.js';

/** A parsed file, with the position and the comments of each node. */
export class SyntaxTree {
  readonly root: ast.CompilationUnit;
  readonly skippedNames: ReadonlyMap<string, string>;
  /** The name under which each user-defined function was compiled. */
  readonly userFunctions: ReadonlyMap<string, string>;
  private readonly tokens: readonly Token[];
  private readonly comments = new Map<AstNode, string[]>();

  /** Throws a `DiagnosticError` at the first syntax error. */
  constructor(
    private readonly file: string,
    words: readonly TextWord[],
  ) {
    const { tokens, closingComments } = scan(words);
    const repository = applyRepositories(joinPhrases(tokens));
    const skipping = skipUnsupported(repository.tokens);
    for (const name of repository.objectNames) skipping.skippedNames.set(name, 'an object-oriented class');
    ({ tokens: this.tokens, skippedNames: this.skippedNames } = skipping);
    this.userFunctions = repository.userFunctions;
    const parsed = parseTokens(file, this.tokens);
    const error = firstSyntaxError(parsed, this.tokens.length - 1, (offset) => this.tokens[offset]?.text);
    if (error) syntaxError(this.positionAt(error.offset), shown(error.message));
    this.root = parsed.value;
    requireShallow<AstNode>(this.root, {
      total: 'source',
      partsOf: childrenOf,
      levelOf,
      positionOf: (it) => this.position(it),
    });
    this.attachComments(closingComments);
  }

  position(node: AstNode): Position {
    return this.positionAt(startOf(node));
  }

  element(node: AstNode): Element {
    const comments = this.comments.get(node);
    return { origin: this.position(node), ...(comments?.length ? { comments } : {}) };
  }

  /** Its words, in upper case. */
  wordsOf({ $cstNode }: AstNode): Set<string> {
    const tokens = this.tokens.slice($cstNode?.offset, $cstNode?.end);
    return new Set(tokens.map((it) => (it.kind === 'NAME' ? it.text.toUpperCase() : it.key)));
  }

  private positionAt(index: number): Position {
    return this.tokens[index]?.position ?? startOfFile(this.file);
  }

  /** Each comment goes to the next node that can hold one. Those before the data, and the last, are the program's. */
  private attachComments(closing: readonly string[]): void {
    let next = 0;
    const give = (holder: AstNode, upTo: number, more: readonly string[] = []): void => {
      const found = [...this.tokens.slice(next, upTo + 1).flatMap((token) => token.comments), ...more];
      if (found.length > 0) this.comments.set(holder, [...(this.comments.get(holder) ?? []), ...found]);
      next = Math.max(next, upTo + 1);
    };
    for (const program of this.root.programs) {
      const firstPart = program.environment[0] ?? program.sections[0] ?? program.procedure ?? program;
      give(program, startOf(firstPart));
      const holders = contentsOf(program).filter(holdsComments);
      for (const holder of inWrittenOrder(holders)) give(holder, startOf(holder));
    }
    give(this.root.programs.at(-1) ?? this.root, this.tokens.length, closing);
  }
}

/** Tokens have one character a byte. */
function shown(text: string): string {
  const bytes = Buffer.from(text, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : text;
}

function holdsComments(node: AstNode): boolean {
  return (
    ast.isStatement(node) ||
    ast.isDataEntry(node) ||
    ast.isHeading(node) ||
    ast.isReportDescription(node) ||
    ast.isReportEntry(node) ||
    ast.isSelect(node) ||
    ast.isFileDescription(node)
  );
}
