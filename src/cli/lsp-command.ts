import type { Command } from 'commander';

const EXAMPLE = `
An editor starts this command, and speaks the Language Server Protocol with it.

Example:
  amdre lsp --stdio`;

export function addLspCommand(amdre: Command): void {
  amdre
    .command('lsp')
    .description('serve .model files to an editor: errors, flaws, completion, definitions, renaming and formatting')
    .option('--stdio', 'talk through standard input and output, which is the default')
    .option('--clientProcessId <PID>', "end when the editor's process has ended")
    .addHelpText('after', EXAMPLE)
    .action(async () => (await import('../lsp/server.js')).serveEditor());
}
