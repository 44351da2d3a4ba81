import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { join } from 'node:path';
import { TextDocument, URI } from 'langium';
import { createProtocolConnection } from 'vscode-languageserver-protocol/node.js';
import { ROOT } from '../support/workspace.js';

const CAPABILITIES = {
  workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ['create', 'delete'] } },
};

export const uriOf = (...parts) => URI.file(join(...parts)).toString();

export function applied(text, edits) {
  return TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits);
}

/** Where the `|` in an excerpt stands in a text. */
export function positionIn(text, excerpt) {
  const start = text.indexOf(excerpt.replace('|', ''));
  if (start < 0) throw new Error(`the text lacks ${excerpt}`);
  return TextDocument.create('', '', 0, text).positionAt(start + excerpt.indexOf('|'));
}

/** Runs the built `amdre lsp`, and speaks to it through the protocol's own client library. */
export class Editor {
  private readonly server = spawn(process.execPath, [join(ROOT, 'dist/amdre.js'), 'lsp', '--stdio'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  private readonly ended = once(this.server, 'exit');
  private readonly connection = createProtocolConnection(this.server.stdout, this.server.stdin);
  private readonly buffers = new Map();
  private readonly reports = new Map();
  private readonly events = new EventEmitter();
  private version = 0;

  async start() {
    this.connection.onNotification('textDocument/publishDiagnostics', (report) => {
      this.reports.set(report.uri, report);
      this.events.emit('report');
    });
    this.connection.listen();
    const result = await this.connection.sendRequest('initialize', {
      processId: process.pid,
      rootUri: null,
      capabilities: CAPABILITIES,
    });
    await this.notify('initialized', {});
    return result;
  }

  /** Gives the exit status. */
  async stop() {
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    return (await this.ended)[0];
  }

  kill() {
    this.server.kill();
  }

  notify(method, params) {
    return this.connection.sendNotification(method, params);
  }

  /** Opens the file if it is not open. Nothing is saved. */
  type(uri, text) {
    const [version, isOpen] = [++this.version, this.buffers.has(uri)];
    this.buffers.set(uri, { text, version });
    return isOpen
      ? this.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges: [{ text }] })
      : this.notify('textDocument/didOpen', { textDocument: { uri, version, languageId: 'model', text } });
  }

  async closeAll() {
    for (const uri of this.buffers.keys()) await this.notify('textDocument/didClose', { textDocument: { uri } });
    this.buffers.clear();
  }

  ask(method, uri, params) {
    return this.connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...params });
  }

  askAt(method, uri, excerpt, params) {
    return this.ask(method, uri, { position: positionIn(this.buffers.get(uri).text, excerpt), ...params });
  }

  /** Waits for those of the file's latest text that are as awaited. */
  async diagnostics(uri, isAwaited = (found) => found !== undefined) {
    const signal = AbortSignal.timeout(30_000);
    for (;;) {
      const report = this.reports.get(uri);
      if (report && report.version === this.buffers.get(uri)?.version && isAwaited(report.diagnostics))
        return report.diagnostics;
      await once(this.events, 'report', { signal });
    }
  }
}
