import { InvalidArgumentError, type Command } from 'commander';
import type { FlawCode } from '../flaws/flaw.js';
import { formatOption, onWorkspace } from './conventions.js';

/** As a code of a gate, it stands for all. */
export const ANY = 'ANY';

/** The codes of which no flaw may be there, or the most flaws that may. */
export type Gate = readonly FlawCode[] | number;

export interface AnalyseOptions {
  readonly format: 'text' | 'json' | 'sarif';
  readonly failOn?: Gate;
  readonly accept?: FlawCode;
  readonly element?: string;
  readonly subject?: string;
  readonly reason?: string;
}

export function addAnalyseCommand(amdre: Command): void {
  const command = amdre
    .command('analyse')
    .description('list the flaws and metrics of the model, and the refactorings that would mend the flaws')
    .argument('<DIR>', 'a workspace')
    .addOption(formatOption('sarif'))
    .option(
      '--fail-on <WHAT>',
      'end with status 1 on a flaw of these CODE[,CODE], on any, or on more than a COUNT',
      parseGate,
    )
    .option('--accept <CODE>', 'record in amdre.json that a flaw stays; needs --element and --reason', parseCode)
    .option('--element <PATH>', 'the element whose flaw to accept')
    .option('--subject <TEXT>', 'which of its flaws of that code; by default all')
    .option('--reason <TEXT>', 'why the flaw stays');
  onWorkspace(
    command,
    'analyse migration --fail-on DC,UOP',
    async () => (await import('./analyse/analyse.js')).analyse,
  );
}

function parseCode(given: string): FlawCode {
  return given.trim().toUpperCase();
}

function parseGate(given: string, earlier?: Gate): Gate {
  const gate = /^\d+$/.test(given) ? Number(given) : given.split(',').map(parseCode);
  if (earlier === undefined) return gate;
  if (typeof gate === 'number' || typeof earlier === 'number')
    throw new InvalidArgumentError('A count must stand alone.');
  return [...earlier, ...gate];
}
