import { existsSync } from 'node:fs';
import { DefaultLangiumDocuments, DefaultWorkspaceManager, type LangiumDocument, type URI } from 'langium';
import { readModelText } from '../workspace/model-files.js';

/** A concrete tree takes some kilobytes a line. */
const MOST_KEPT = 4;

/** Parses a file when a request needs its tree, so no request sees an old one, and typing costs no parse. */
export class DocumentsOnDemand extends DefaultLangiumDocuments {
  private recent: LangiumDocument[] = [];

  override getDocument(uri: URI): LangiumDocument | undefined {
    const text = this.services.workspace.TextDocuments?.get(uri)?.getText() ?? savedText(uri);
    if (text === undefined || !this.services.ServiceRegistry.hasServices(uri)) return undefined;
    const known = this.recent.find((it) => it.uri.toString() === uri.toString());
    const document = known?.textDocument.getText() === text ? known : this.langiumDocumentFactory.fromString(text, uri);
    this.recent = [document, ...this.recent.filter((it) => it !== known)].slice(0, MOST_KEPT);
    return document;
  }
}

function savedText({ scheme, fsPath }: URI): string | undefined {
  return scheme === 'file' && existsSync(fsPath) ? readModelText(fsPath) : undefined;
}

/** A model is read when one of its files is opened. The editor's folders can hold many, and much else. */
export class UnscannedWorkspace extends DefaultWorkspaceManager {
  override initialized(): Promise<void> {
    return this.initializeWorkspace([]);
  }
}
