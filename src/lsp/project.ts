import { statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { URI, UriUtils, type TextDocument } from 'langium';
import type { Package } from '../model/declarations.js';
import { loadLibraries } from '../model/libraries.js';
import { readPackage } from '../model/syntax/reader.js';
import { attempted } from '../refactorings/attempt.js';
import { readTeamLibraries } from '../workspace/extensions/team-libraries.js';
import { filesAt, filesBelow, isFolder, relativeWithSlashes } from '../workspace/files.js';
import { isModelFile, packagesIn, READING, readModelText, readResource } from '../workspace/model-files.js';
import { readRecord, RECORD_FILE } from '../workspace/plan/record.js';
import { readSettings, SETTINGS_FILE } from '../workspace/settings.js';
import { Snapshot, type ReadFile } from './snapshot.js';
import type { Parse } from './syntax.js';

export interface Home {
  /** Or the document itself, if it is no file. */
  readonly folder: URI;
  /** Without one, the model is the files that lie directly in the folder. */
  readonly workspace?: string;
}

/** The files of one model. Each is read again only when it has changed. */
export class Project {
  /** The stamp is a buffer's text, or a saved file's time and size. */
  private files = new Map<string, { readonly stamp: string; readonly file: ReadFile }>();
  private written?: { readonly stamp: string; readonly packages: Promise<Package[]> };
  private ofTeam?: { readonly stamp: string; readonly packages: Promise<Package[]> };
  private last?: { readonly inputs: readonly unknown[]; readonly snapshot: Snapshot };

  constructor(
    private readonly home: Home,
    private readonly parse: Parse,
  ) {}

  async snapshot(buffers: readonly TextDocument[]): Promise<Snapshot> {
    const [libraries, readSaved, written] = await Promise.all([
      this.libraries(),
      READING.prepare(undefined),
      this.writtenPackages(),
    ]);
    const texts = new Map(buffers.map((it) => [it.uri, it.getText()]));
    const read = (uri: URI, buffer: string | undefined): ReadFile => {
      const [name, path] = [this.nameOf(uri), uri.fsPath];
      if (buffer !== undefined)
        return { name, uri, text: buffer, ...readPackage(name, buffer, (it) => readResource(join(dirname(path), it))) };
      const { packages, diagnostics } = readSaved({ name, path });
      return { name, uri, text: readModelText(path), package: packages[0], diagnostics };
    };
    const entries = [...new Set([...this.savedFiles(), ...texts.keys()])].sort().map((key) => {
      const [uri, known] = [URI.parse(key), this.files.get(key)];
      const stamp = texts.get(key) ?? stampOf(uri.fsPath);
      return [key, known?.stamp === stamp ? known : { stamp, file: read(uri, texts.get(key)) }] as const;
    });
    this.files = new Map(entries);
    const files = entries.map(([, it]) => it.file);
    const { workspace } = this.home;
    const inputs = [...libraries, written, workspace && stampOf(join(workspace, SETTINGS_FILE)), ...files];
    if (this.last?.inputs.length !== inputs.length || this.last.inputs.some((it, index) => it !== inputs[index]))
      this.last = { inputs, snapshot: new Snapshot(this.home, files, libraries, written ?? [], this.parse) };
    return this.last.snapshot;
  }

  /** A file's stamp does not tell that a resource beside it has come, changed or gone. */
  noteChangesOnDisk(uris: readonly URI[]): void {
    if (!uris.some((it) => UriUtils.contains(this.home.folder, it))) return;
    for (const [key, { file }] of this.files) if (!file.package || file.package.resources) this.files.delete(key);
  }

  /** Faulty settings or libraries leave just amdre's own, and show as errors where the model needs more. */
  private async libraries(): Promise<Package[]> {
    const { workspace } = this.home;
    const named =
      (workspace && attempted(() => readSettings(workspace)).result?.libraries?.map((it) => resolve(workspace, it))) ||
      [];
    const stamp = named
      .flatMap(filesAt)
      .map((it) => `${it} ${stampOf(it)}`)
      .join();
    if (this.ofTeam?.stamp !== stamp) this.ofTeam = { stamp, packages: readTeamLibraries(named).catch(() => []) };
    return [...(await loadLibraries()), ...(await this.ofTeam.packages)];
  }

  private nameOf(uri: URI): string {
    return relativeWithSlashes(this.home.folder.fsPath, uri.fsPath) || UriUtils.basename(uri);
  }

  private savedFiles(): string[] {
    const { folder, workspace } = this.home;
    if (folder.scheme !== 'file' || !isFolder(folder.fsPath)) return [];
    return filesBelow(folder.fsPath, () => workspace !== undefined)
      .filter((path) => isModelFile({ name: path, path }))
      .map((path) => URI.file(path).toString());
  }

  /** The model as amdre last wrote it, which tells what has been added by hand since. */
  private writtenPackages(): Promise<Package[]> | undefined {
    const { workspace } = this.home;
    if (workspace === undefined) return undefined;
    const stamp = stampOf(join(workspace, RECORD_FILE));
    if (this.written?.stamp !== stamp) {
      const record = readRecord(workspace);
      this.written = { stamp, packages: packagesIn(record?.written ?? record?.abstracted ?? {}) };
    }
    return this.written.packages;
  }
}

function stampOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return `${stats?.ctimeMs} ${stats?.mtimeMs} ${stats?.size}`;
}
