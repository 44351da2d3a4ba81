import { diffArrays } from 'diff';
import { AstUtils, CstUtils, type AstNode } from 'langium';
import { groupedBy } from '../../model/collections.js';
import { isClassifierNode, isMemberNode, type ModelFile } from '../../model/syntax/generated/ast.js';
import type { Parse } from '../syntax.js';

export interface Token {
  /** The same for the spellings that the printer makes one. */
  readonly value: string;
  readonly isComment: boolean;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  /** Names the classifier or member that the token stands in or, as a comment, before. */
  readonly part: string;
}

export interface Tokenised {
  readonly text: string;
  readonly tokens: readonly Token[];
}

/** The tokens of one text that stand in another too. */
export type Counterparts = ReadonlyMap<Token, Token>;

export function tokenised(text: string, parse: Parse): Tokenised {
  const root = parse(text);
  const parts = partsOf(root);
  const isPart = (node: AstNode): node is AstNode => parts.has(node);
  const leaves = root.$cstNode ? CstUtils.flattenCst(root.$cstNode.root).toArray() : [];
  let part = '';
  const tokens = leaves
    .toSorted((left, right) => right.offset - left.offset)
    .map((leaf): Token => {
      if (!leaf.hidden) part = parts.get(AstUtils.getContainerOfType(leaf.astNode, isPart) ?? root) ?? '';
      const value = leaf.hidden ? `--${leaf.text.slice(2).trim()}` : leaf.text.replace(/^`(.*)`$/, '$1');
      return { value, isComment: leaf.hidden, start: leaf.offset, end: leaf.end, line: leaf.range.start.line, part };
    });
  return { text, tokens: tokens.reverse() };
}

function partsOf({ classifiers }: ModelFile): Map<AstNode, string> {
  const counts = new Map<string, number>();
  const keyOf = (node: AstNode): string => {
    const owner = isMemberNode(node) && isClassifierNode(node.$container) ? node.$container.name : '';
    const key = `${owner} ${node.$type} ${'name' in node ? String(node.name) : ''}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return `${key} ${counts.get(key)}`;
  };
  return new Map(classifiers.flatMap((it) => [it, ...it.members]).map((it) => [it, keyOf(it)]));
}

/** Between two layouts of one package. It goes part by part, as the printer sorts the members. */
export function counterparts(from: Tokenised, to: Tokenised): Counterparts {
  const others = byPart(to);
  return new Map([...byPart(from)].flatMap(([part, tokens]) => [...commonTokens(tokens, others.get(part) ?? [])]));
}

function byPart({ tokens }: Tokenised): Map<string, Token[]> {
  return groupedBy(tokens, (it) => it.part);
}

export function commonTokens(from: readonly Token[], to: readonly Token[]): Counterparts {
  const found = new Map<Token, Token>();
  let [left, right] = [0, 0];
  for (const { added, removed, count } of diffArrays(
    from.map((it) => it.value),
    to.map((it) => it.value),
  )) {
    for (let index = 0; index < count && !added && !removed; index++) {
      const [one, other] = [from[left + index], to[right + index]];
      if (one && other) found.set(one, other);
    }
    if (!added) left += count;
    if (!removed) right += count;
  }
  return found;
}
