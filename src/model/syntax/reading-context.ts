import type { AstNode } from 'langium';
import { DiagnosticError, errorAt, type Position } from '../diagnostic.js';
import type { Element } from '../element.js';
import type { Origin } from './generated/ast.js';

type NodeWithOrigin = AstNode & { origin?: Origin };

/** The text of one `.model` file, and what it tells about a node beyond the node's own properties. */
export class ReadingContext {
  private readonly lines: readonly string[];

  constructor(
    private readonly file: string,
    text: string,
    /** The package's origin is written in its head, which is not the container of the other nodes. */
    private readonly packageOrigin: Origin | undefined,
  ) {
    this.lines = text.split(/\r?\n/);
  }

  position(node: AstNode): Position {
    const start = node.$cstNode?.range.start ?? { line: 0, character: 0 };
    return { file: this.file, line: start.line + 1, column: start.character + 1 };
  }

  element(node: NodeWithOrigin): Element {
    const position = this.position(node);
    const comments = this.commentsAbove(position);
    const origin = node.origin && {
      file: this.originFile(node),
      line: Number(node.origin.line),
      column: Number(node.origin.column),
    };
    return { position, ...(origin && { origin }), ...(comments.length > 0 && { comments }) };
  }

  fail(node: AstNode, message: string): never {
    throw new DiagnosticError(errorAt(this.position(node), message));
  }

  private originFile(node: NodeWithOrigin | undefined): string {
    if (!node) return this.packageOrigin?.file ?? this.file;
    return node.origin?.file ?? this.originFile(node.$container);
  }

  private commentsAbove({ line, column }: Position): string[] {
    const comments: string[] = [];
    if (this.lines[line - 1]?.slice(0, column - 1).trim()) return comments;
    for (let index = line - 2; index >= 0; index--) {
      const comment = /^\s*-- ?(.*)$/s.exec(this.lines[index] ?? '')?.[1];
      if (comment === undefined) break;
      comments.unshift(comment);
    }
    return comments;
  }
}
