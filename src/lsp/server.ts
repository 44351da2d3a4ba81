import { Console } from 'node:console';
import { createDefaultCoreModule, DocumentState, inject } from 'langium';
import {
  createDefaultSharedModule,
  DefaultLanguageServer,
  startLanguageServer,
  type LangiumServices,
  type LangiumSharedServices,
} from 'langium/lsp';
import { NodeFileSystem } from 'langium/node';
import { createConnection, type InitializeParams, type InitializeResult } from 'vscode-languageserver/node.js';
import type { ModelFile } from '../model/syntax/generated/ast.js';
import { ModelGeneratedModule, ModelGeneratedSharedModule } from '../model/syntax/generated/module.js';
import { ModelValueConverter } from '../model/syntax/parser.js';
import { ModelCompletion } from './completion.js';
import { ModelDefinitions } from './definitions.js';
import { DocumentsOnDemand, UnscannedWorkspace } from './documents.js';
import { ModelFormatter } from './formatting.js';
import { Projects } from './projects.js';
import { DiagnosticsPublisher } from './publishing.js';
import { QuickFixes } from './quick-fixes.js';
import { ModelRenaming } from './renaming.js';
import type { Parse } from './syntax.js';

class ModelServer extends DefaultLanguageServer {
  /** Langium announces these two whether or not a language has them. */
  protected override buildInitializeResult(params: InitializeParams): InitializeResult {
    const { capabilities } = super.buildInitializeResult(params);
    return {
      capabilities: { ...capabilities, documentRangeFormattingProvider: false, workspaceSymbolProvider: false },
      serverInfo: { name: 'amdre' },
    };
  }
}

/** Ends the process when the editor says so, or closes the input. */
export function serveEditor(): void {
  // Standard output belongs to the protocol, and Langium logs to the console.
  globalThis.console = new Console(process.stderr);
  const connection = createConnection(process.stdin, process.stdout);
  const parse: Parse = (text) => language.parser.LangiumParser.parse<ModelFile>(text).value;
  const projects = new Projects(() => shared.workspace.TextDocuments, parse);
  const shared: LangiumSharedServices = inject(
    createDefaultSharedModule({ connection, ...NodeFileSystem }),
    ModelGeneratedSharedModule,
    {
      lsp: {
        LanguageServer: () => new ModelServer(shared),
        DocumentUpdateHandler: () => new DiagnosticsPublisher(shared, connection, projects),
      },
      workspace: {
        LangiumDocuments: () => new DocumentsOnDemand(shared),
        WorkspaceManager: () => new UnscannedWorkspace(shared),
      },
    },
  );
  const language: LangiumServices = inject(createDefaultCoreModule({ shared }), ModelGeneratedModule, {
    shared: () => shared,
    parser: { ValueConverter: () => new ModelValueConverter() },
    lsp: {
      CompletionProvider: () => new ModelCompletion(language, projects, parse),
      DefinitionProvider: () => new ModelDefinitions(shared, projects),
      RenameProvider: () => new ModelRenaming(projects),
      Formatter: () => new ModelFormatter(parse),
      CodeActionProvider: () => new QuickFixes(shared, projects),
    },
  });
  shared.ServiceRegistry.register(language);
  // The checker takes the place of Langium's later stages.
  const { Parsed } = DocumentState;
  startLanguageServer(shared, {
    CompletionProvider: Parsed,
    DefinitionProvider: Parsed,
    RenameProvider: Parsed,
    Formatter: Parsed,
    CodeActionProvider: Parsed,
  });
}
