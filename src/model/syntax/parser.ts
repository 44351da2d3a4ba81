import {
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  DefaultValueConverter,
  EmptyFileSystem,
  inject,
  type CstNode,
  type GrammarAST,
  type LangiumParser,
  type ValueType,
} from 'langium';
import { LazyLookahead, withoutConcreteTree } from '../lean-parsing.js';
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

export function modelParser(): LangiumParser {
  if (!parser) {
    const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), ModelGeneratedSharedModule);
    const ours = { parser: { ValueConverter: () => new ModelValueConverter(), ParserConfig: () => ({ lookaheadStrategy: new LazyLookahead() }) } };
    parser = withoutConcreteTree(inject(createDefaultCoreModule({ shared }), ModelGeneratedModule, ours).parser.LangiumParser);
  }
  return parser;
}
