/* global require */
/* eslint-disable @typescript-eslint/no-require-imports -- VS Code loads an extension as CommonJS. */
const { workspace } = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

let client;

function activate() {
  const [command, ...args] = workspace.getConfiguration('amdre').get('command');
  // On Windows npm installs a program as a .cmd file, which only a shell starts.
  const shell = process.platform === 'win32' && command === 'amdre';
  const server = { command, args: [...args, 'lsp', '--stdio'], options: { shell } };
  const documentSelector = ['file', 'untitled'].map((scheme) => ({ scheme, language: 'model' }));
  client = new LanguageClient('amdre', 'amdre', server, { documentSelector });
  return client.start();
}

function deactivate() {
  return client?.stop();
}

module.exports = { activate, deactivate };
