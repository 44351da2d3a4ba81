import type { LangiumDocument } from 'langium';
import type { RenameProvider } from 'langium/lsp';
import {
  LSPErrorCodes,
  ResponseError,
  type Position,
  type Range,
  type RenameParams,
  type TextDocumentPositionParams,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { attempted, describeFailure } from '../refactorings/attempt.js';
import { elementsOf } from '../refactorings/data/elements.js';
import { rename } from '../refactorings/data/rename.js';
import { refuse } from '../refactorings/refactoring.js';
import { referentOf } from './names/referents.js';
import type { Projects } from './projects.js';
import { editFor, systemOf } from './rewriting/steps.js';
import type { Snapshot } from './snapshot.js';
import { nameUnderCursor } from './syntax.js';

export class ModelRenaming implements RenameProvider {
  constructor(private readonly projects: Projects) {}

  async prepareRename(document: LangiumDocument, { position }: TextDocumentPositionParams): Promise<Range | undefined> {
    const snapshot = await this.projects.snapshotFor(document.uri);
    return answering(() => elementAt(snapshot, document, position)?.range);
  }

  async rename(document: LangiumDocument, { position, newName }: RenameParams): Promise<WorkspaceEdit> {
    const snapshot = await this.projects.snapshotFor(document.uri);
    return answering(() => {
      const { path } = elementAt(snapshot, document, position) ?? refuse('there is nothing to rename here');
      return editFor(snapshot, { name: rename.name, args: [path, newName.replaceAll('`', '')] });
    });
  }
}

function elementAt(
  snapshot: Snapshot,
  document: LangiumDocument,
  position: Position,
): { path: string; range: Range } | undefined {
  const written = nameUnderCursor(document, position);
  if (!written) return undefined;
  const elements = systemOf(snapshot).derive(elementsOf);
  const path = referentOf(snapshot, document.uri, written)?.path;
  if (path === undefined) return undefined;
  return elements.has(path)
    ? { path, range: written.word.range }
    : refuse(`${path} belongs to a library, which keeps its names`);
}

/** The editor shows the reason of a refusal. */
function answering<T>(work: () => T): T {
  const outcome = attempted(work);
  if (outcome.failure) throw new ResponseError(LSPErrorCodes.RequestFailed, describeFailure(outcome.failure));
  return outcome.result;
}
