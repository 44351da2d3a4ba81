import { URI, type TextDocument } from 'langium';
import { DefaultDocumentUpdateHandler, type LangiumSharedServices, type TextDocuments } from 'langium/lsp';
import type {
  Connection,
  DidChangeWatchedFilesParams,
  PublishDiagnosticsParams,
  TextDocumentChangeEvent,
} from 'vscode-languageserver';
import { remembered } from '../model/collections.js';
import { describeFailure } from '../refactorings/attempt.js';
import { failureIn, findingsOf, type Finding } from './diagnostics.js';
import type { Projects } from './projects.js';

/** In milliseconds. The whole model is checked, which is not worth doing between two keys. */
const PAUSE_IN_TYPING = 150;

/** After each change, sends the diagnostics that differ, also of the files of a model that are not open. */
export class DiagnosticsPublisher extends DefaultDocumentUpdateHandler {
  private readonly buffers: TextDocuments<TextDocument>;
  private sent = new Map<string, string>();
  private timer?: NodeJS.Timeout;

  constructor(
    services: LangiumSharedServices,
    private readonly connection: Connection,
    private readonly projects: Projects,
  ) {
    super(services);
    this.buffers = services.workspace.TextDocuments;
  }

  didOpenDocument({ document }: TextDocumentChangeEvent<TextDocument>): void {
    this.sent.delete(document.uri);
  }

  override didChangeContent(): void {
    this.publishSoon();
  }

  didCloseDocument(): void {
    this.publishSoon();
  }

  didSaveDocument({ document }: TextDocumentChangeEvent<TextDocument>): void {
    this.projects.noteChangesOnDisk([URI.parse(document.uri)]);
    this.publishSoon();
  }

  override didChangeWatchedFiles({ changes }: DidChangeWatchedFilesParams): void {
    this.projects.noteChangesOnDisk(changes.map((it) => URI.parse(it.uri)));
    this.publishSoon();
  }

  private publishSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.publish().catch(console.error), PAUSE_IN_TYPING);
  }

  private async publish(): Promise<void> {
    const reports = new Map<string, PublishDiagnosticsParams>();
    const reportOn = (uri: string): PublishDiagnosticsParams =>
      remembered(reports, uri, () => ({ uri, version: this.buffers.get(uri)?.version, diagnostics: [] }));
    for (const { uri } of this.buffers.all()) reportOn(uri);
    for (const open of this.projects.keepOpenOnes())
      for (const { uri, diagnostic } of await this.findingsAround(open)) reportOn(uri).diagnostics.push(diagnostic);
    const before = this.sent;
    this.sent = new Map([...reports].map(([uri, it]) => [uri, JSON.stringify(it)]));
    for (const uri of before.keys()) reportOn(uri);
    const changed = [...reports.values()].filter(({ uri }) => before.get(uri) !== this.sent.get(uri));
    await Promise.all(changed.map((it) => this.connection.sendDiagnostics(it)));
  }

  private async findingsAround(uri: URI): Promise<Finding[]> {
    try {
      return (await this.projects.snapshotFor(uri)).derive(findingsOf);
    } catch (thrown) {
      const isCrash = !(thrown instanceof Error && 'syscall' in thrown);
      return [failureIn(uri, 'internal', describeFailure({ reason: String(thrown), isCrash }))];
    }
  }
}
