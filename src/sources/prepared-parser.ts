import {
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  EmptyFileSystem,
  GrammarAST,
  inject,
  type AstNode,
  type LangiumCoreServices,
  type LangiumGeneratedCoreServices,
  type LangiumGeneratedSharedCoreServices,
  type LangiumParser,
  type LangiumSharedCoreServices,
  type Lexer,
  type LexerResult,
  type Module,
  type ParseResult,
} from 'langium';
import { contentsOf, LazyLookahead, withoutConcreteTree } from '../model/lean-parsing.js';

/** The name of a keyword or terminal of the grammar, and the text that the tree gets. */
export interface PreparedToken {
  readonly type: string;
  readonly image: string;
}

interface PreparedGrammar {
  readonly shared: Module<LangiumSharedCoreServices, LangiumGeneratedSharedCoreServices>;
  readonly language: Module<LangiumCoreServices, LangiumGeneratedCoreServices>;
  /** The value of a terminal, where that is not its image. */
  readonly convert?: (image: string) => string;
  /** How many tokens decide every choice. Without it, the parser looks as far as it has to. */
  readonly maxLookahead?: number;
}

class PreparedLexer implements Lexer {
  readonly definition: Lexer['definition'] = {};
  tokens: readonly PreparedToken[] = [];

  constructor(services: LangiumCoreServices) {
    const { rules } = services.Grammar;
    const terminals = rules.filter(GrammarAST.isTerminalRule).map((it) => it.name);
    const keywords = rules
      .filter(GrammarAST.isAbstractParserRule)
      .flatMap((rule) => contentsOf(rule).filter(GrammarAST.isKeyword));
    for (const name of [...keywords.map((it) => it.value), ...terminals]) this.definition[name] ??= { name };
  }

  tokenize(): LexerResult {
    const tokens = this.tokens.map(({ type, image }, index) => {
      const tokenType = this.definition[type];
      if (!tokenType) throw new Error(`the grammar has no token ${type}`);
      return { image, tokenType, tokenTypeIdx: tokenType.tokenTypeIdx ?? 0, startOffset: index, endOffset: index };
    });
    return { tokens, hidden: [], errors: [] };
  }
}

/** A Langium parser that a scanner of our own feeds. The offset of a token is its index, which leads to its position. */
export class PreparedParser {
  private readonly parser: LangiumParser;
  private readonly lexer: PreparedLexer;

  constructor({ shared, language, convert = String, maxLookahead }: PreparedGrammar) {
    const ours = {
      parser: {
        Lexer: (all: LangiumCoreServices) => new PreparedLexer(all),
        ValueConverter: () => ({ convert }),
        ParserConfig: () => ({
          recoveryEnabled: false,
          ...(maxLookahead === undefined ? { lookaheadStrategy: new LazyLookahead() } : { maxLookahead }),
        }),
      },
    };
    const sharedServices = inject(createDefaultSharedCoreModule(EmptyFileSystem), shared);
    const { parser } = inject(createDefaultCoreModule({ shared: sharedServices }), language, ours);
    this.parser = withoutConcreteTree(parser.LangiumParser, 'source');
    this.lexer = parser.Lexer;
  }

  knows(type: string): boolean {
    return Object.hasOwn(this.lexer.definition, type);
  }

  parse<Root extends AstNode>(tokens: readonly PreparedToken[], rule?: string): ParseResult<Root> {
    this.lexer.tokens = tokens;
    return this.parser.parse<Root>('', { rule });
  }
}
