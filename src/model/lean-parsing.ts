// Makes Langium's parsers quick to build and to run, for a tree that is read once and then dropped.
import type { ILookaheadStrategy, IToken } from 'chevrotain';
import { LLStarLookaheadStrategy } from 'chevrotain-allstar';
import { isAstNode, type AstNode, type LangiumParser } from 'langium';
import { requireFewRules, type Total } from './nesting.js';

type Choosing<K extends 'Alternation' | 'Optional'> = ILookaheadStrategy[`buildLookaheadFor${K}`];

/** Works out how to make a choice when the parser first meets it. Most texts use a small part of a grammar. */
export class LazyLookahead extends LLStarLookaheadStrategy {
  constructor() {
    super({ logging: () => undefined });
  }

  override buildLookaheadForAlternation(
    options: Parameters<Choosing<'Alternation'>>[0],
  ): ReturnType<Choosing<'Alternation'>> {
    return madeOnDemand(() => super.buildLookaheadForAlternation(options));
  }

  override buildLookaheadForOptional(options: Parameters<Choosing<'Optional'>>[0]): ReturnType<Choosing<'Optional'>> {
    return madeOnDemand(() => super.buildLookaheadForOptional(options));
  }
}

function madeOnDemand<This, Given, Result>(
  make: () => (this: This, given?: Given) => Result,
): (this: This, given?: Given) => Result {
  let made: ReturnType<typeof make> | undefined;
  return function (given) {
    return (made ??= make()).call(this, given);
  };
}

/** All that a node's `$cstNode` then has: `offset`, `end` and `range.start`. */
class Span {
  first?: IToken;
  end = 0;

  constructor(readonly grammarSource?: unknown) {}

  get offset(): number {
    return this.first?.startOffset ?? 0;
  }

  get length(): number {
    return this.end - this.offset;
  }

  get range(): { start: { line: number; character: number } } {
    return { start: { line: (this.first?.startLine ?? 1) - 1, character: (this.first?.startColumn ?? 1) - 1 } };
  }

  get content(): Span {
    return this;
  }

  push({ first, end }: Span): void {
    this.first ??= first;
    if (first) this.end = end;
  }
}

/** Takes the place of Langium's `CstNodeBuilder`. */
class SpanBuilder {
  private stack: Span[] = [];
  private root = new Span();

  constructor(private readonly total: Total) {}

  buildRootNode(): void {
    this.stack = [(this.root = new Span())];
  }

  buildCompositeNode(feature: unknown): Span {
    const span = new Span(feature);
    requireFewRules(this.total, this.stack.push(span));
    return span;
  }

  buildLeafNode(token: IToken, feature: unknown): Pick<Span, 'grammarSource'> {
    const current = this.stack.at(-1) ?? this.root;
    current.first ??= token;
    current.end = (token.endOffset ?? token.startOffset) + 1;
    return { grammarSource: feature };
  }

  construct(node: { $cstNode?: Span }): void {
    node.$cstNode = this.stack.pop() ?? this.root;
    (this.stack.at(-1) ?? this.root).push(node.$cstNode);
  }

  removeNode(): void {}

  addHiddenNodes(): void {}
}

/** The builder is no service that a language can replace, which is one reason why Langium's version is pinned. */
export function withoutConcreteTree(parser: LangiumParser, total: Total): LangiumParser {
  return Object.assign(parser, { nodeBuilder: new SpanBuilder(total) });
}

/** The nodes that stand directly in one. */
export function childrenOf(node: AstNode): AstNode[] {
  const children: AstNode[] = [];
  for (const key in node) {
    const value: unknown = node[key as keyof AstNode];
    if (typeof value !== 'object' || key.startsWith('$')) continue;
    for (const it of Array.isArray(value) ? (value as unknown[]) : [value]) if (isAstNode(it)) children.push(it);
  }
  return children;
}

/** All nodes inside one, in the order of `streamAllContents`, which takes several times as long. */
export function contentsOf(node: AstNode, found: AstNode[] = []): AstNode[] {
  for (const it of childrenOf(node)) {
    found.push(it);
    contentsOf(it, found);
  }
  return found;
}
