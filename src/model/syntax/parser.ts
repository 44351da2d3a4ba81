import {
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  DefaultValueConverter,
  EmptyFileSystem,
  inject,
  type AstNode,
  type CstNode,
  type GrammarAST,
  type LangiumParser,
  type ParseResult,
  type ValueType,
} from 'langium';
import { LazyLookahead, withoutConcreteTree } from '../lean-parsing.js';
import { withinStack } from '../nesting.js';
import { ModelGeneratedModule, ModelGeneratedSharedModule } from './generated/module.js';
import { unspellString } from './spelling.js';

export class ModelValueConverter extends DefaultValueConverter {
  protected override runConverter(rule: GrammarAST.AbstractRule, input: string, node: CstNode): ValueType {
    if (rule.name === 'STRING') return unspellString(input);
    if (rule.name === 'ID') return input.replaceAll('`', '');
    return super.runConverter(rule, input, node);
  }
}

let parser: LangiumParser | undefined;

/** Throws a `DiagnosticError` if the text is nested too deeply to parse. */
export function parseModel<Root extends AstNode>(file: string, text: string): ParseResult<Root> {
  return withinStack(
    file,
    () => modelParser().parse<Root>(text),
    () => (parser = undefined),
  );
}

function modelParser(): LangiumParser {
  if (!parser) {
    const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), ModelGeneratedSharedModule);
    const ours = {
      parser: {
        ValueConverter: () => new ModelValueConverter(),
        ParserConfig: () => ({ lookaheadStrategy: new LazyLookahead() }),
      },
    };
    parser = withoutConcreteTree(
      inject(createDefaultCoreModule({ shared }), ModelGeneratedModule, ours).parser.LangiumParser,
      'model',
    );
  }
  return parser;
}
