import type { AstNode } from 'langium';
import { DiagnosticError, type Diagnostic, type Position } from '../../model/diagnostic.js';
import type { Element } from '../../model/element.js';
import type { SyntaxTree } from './syntax/syntax-tree.js';

/** Locates the nodes of a program, and collects what is wrong with them. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];

  constructor(readonly tree: SyntaxTree) {}

  at(node: AstNode): Position {
    return this.tree.position(node);
  }

  element(node: AstNode): Element & { readonly origin: Position } {
    return { ...this.tree.element(node), origin: this.at(node) };
  }

  /** A fault abandons only this piece of work. `instead` gets it once it is noted. */
  attempt<T>(work: () => T, instead: (fault: Diagnostic) => T): T {
    try {
      return work();
    } catch (thrown) {
      if (!(thrown instanceof DiagnosticError)) throw thrown;
      this.diagnostics.push(thrown.diagnostic);
      return instead(thrown.diagnostic);
    }
  }

  /** Gives the message of the fault, if there is one. */
  check(work: () => void): string | undefined {
    return this.attempt<string | undefined>(
      () => void work(),
      (fault) => fault.message,
    );
  }
}
