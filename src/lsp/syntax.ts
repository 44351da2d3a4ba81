import { AstUtils, CstUtils, GrammarAST, type AstNode, type CstNode, type LangiumDocument } from 'langium';
import type { Position } from 'vscode-languageserver';
import type { ModelFile } from '../model/syntax/generated/ast.js';

/** Keeps the concrete tree, and gives as much of a faulty text as the parser could recover. */
export type Parse = (text: string) => ModelFile;

/** One word that is a name, with the property of the syntax tree that it is written in. */
export interface WrittenName {
  readonly word: CstNode;
  readonly node: AstNode;
  readonly property: string;
  /** With its package, if it is written with one. */
  readonly name: string;
  /** The word stands before `::`. */
  readonly isQualifier: boolean;
}

/** A cursor just behind a name is still at it. */
export function nameAt(root: AstNode, offset: number): WrittenName | undefined {
  const word = [offset, offset - 1].map((it) => leafAt(root, it)).find((it) => it && terminalOf(it) === 'ID');
  if (!word) return undefined;
  const whole = CstUtils.getDatatypeNode(word) ?? word;
  const property = AstUtils.getContainerOfType(whole.grammarSource, GrammarAST.isAssignment)?.feature;
  if (property === undefined) return undefined;
  return { word, node: word.astNode, property, name: bareName(whole), isQualifier: word.end < whole.end };
}

export function nameUnderCursor(document: LangiumDocument, position: Position): WrittenName | undefined {
  return nameAt(document.parseResult.value, document.textDocument.offsetAt(position));
}

export function bareName({ text }: CstNode): string {
  return text.replace(/[`\s]/g, '');
}

export function leafAt({ $cstNode }: AstNode, offset: number): CstNode | undefined {
  return $cstNode && CstUtils.findLeafNodeAtOffset($cstNode, offset);
}

export function terminalOf(leaf: CstNode): string | undefined {
  return CstUtils.flattenCst(leaf).head()?.tokenType.name;
}

/** For work on a text that is being typed, where any part can be missing or wrong. */
export function ifPossible<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
