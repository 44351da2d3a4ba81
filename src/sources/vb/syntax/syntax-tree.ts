import type { AstNode } from 'langium';
import { startOfFile, type Position } from '../../../model/diagnostic.js';
import type { Element } from '../../../model/element.js';
import type { Comments } from './comments.js';
import type { CompilerConstants } from './directive-values.js';
import { compiledLines } from './directives.js';
import * as ast from './generated/ast.js';
import { parseTokens } from './parser.js';
import { scan } from './scanner.js';
import { TokenStream } from './token-stream.js';

/** Parsed code, with the position and the comments of each node. */
export class SyntaxTree {
  readonly root: ast.Module;
  private readonly positions: readonly Position[];
  private readonly comments: Comments;

  /** Reads the lines from `start` on. Throws a `DiagnosticError` at a syntax error. */
  constructor(
    private readonly file: string,
    lines: readonly string[],
    start: number,
    constants: CompilerConstants,
  ) {
    const stream = new TokenStream();
    for (const line of compiledLines(scan(file, lines, start), constants)) stream.addLine(line);
    stream.finish();
    this.root = parseTokens<ast.Module>(stream.tokens);
    this.positions = stream.tokens.map((it) => it.position);
    this.comments = stream.comments;
  }

  position(node: AstNode): Position {
    return (node === this.root ? undefined : this.positions[offsetOf(node)]) ?? startOfFile(this.file);
  }

  element(node: AstNode): Element {
    const comments = this.commentsOf(node);
    return { origin: this.position(node), ...(comments.length > 0 && { comments }) };
  }

  closingComments(node: AstNode, body: 'body' | 'otherwise'): readonly string[] {
    return this.comments.of(offsetOf(node), body);
  }

  private commentsOf(node: AstNode): readonly string[] {
    if (node === this.root) return this.comments.ofModule;
    // The first branch starts where its If does.
    return ast.isBranch(node) ? [] : this.comments.of(offsetOf(node), 'node');
  }
}

/** The operations in a row of operators share one concrete node, so each is found by its first operand. */
function offsetOf(node: AstNode): number {
  let first = node;
  while (ast.isBinary(first)) first = first.left;
  return first.$cstNode?.offset ?? 0;
}
