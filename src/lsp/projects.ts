import { basename, dirname } from 'node:path';
import { URI, type TextDocument } from 'langium';
import type { TextDocuments } from 'langium/lsp';
import { remembered } from '../model/collections.js';
import { MODEL_FOLDER } from '../workspace/model-files.js';
import { isWorkspace } from '../workspace/settings.js';
import { Project, type Home } from './project.js';
import type { Snapshot } from './snapshot.js';
import type { Parse } from './syntax.js';

/** Tells which model a file belongs to. */
export class Projects {
  private known = new Map<string, Project>();

  constructor(
    private readonly buffers: () => TextDocuments<TextDocument>,
    private readonly parse: Parse,
  ) {}

  snapshotFor(uri: URI): Promise<Snapshot> {
    const home = homeOf(uri);
    return remembered(this.known, keyOf(home), () => new Project(home, this.parse)).snapshot(this.buffersIn(home));
  }

  /** One open file of each model that has any. The other models are forgotten. */
  keepOpenOnes(): URI[] {
    const uris = this.buffers()
      .all()
      .map((it) => URI.parse(it.uri));
    const open = new Map(uris.map((uri) => [keyOf(homeOf(uri)), uri]));
    this.known = new Map([...this.known].filter(([key]) => open.has(key)));
    return [...open.values()];
  }

  noteChangesOnDisk(uris: readonly URI[]): void {
    for (const project of this.known.values()) project.noteChangesOnDisk(uris);
  }

  private buffersIn(home: Home): TextDocument[] {
    return this.buffers()
      .all()
      .filter((it) => keyOf(homeOf(URI.parse(it.uri))) === keyOf(home));
  }
}

function keyOf({ folder, workspace }: Home): string {
  return JSON.stringify([folder.toString(), workspace]);
}

function homeOf(uri: URI): Home {
  if (uri.scheme !== 'file') return { folder: uri };
  for (let folder = dirname(uri.fsPath); folder !== dirname(folder); folder = dirname(folder)) {
    if (basename(folder) === MODEL_FOLDER && isWorkspace(dirname(folder)))
      return { folder: URI.file(folder), workspace: dirname(folder) };
  }
  return { folder: URI.file(dirname(uri.fsPath)) };
}
