import { spawnSync, type SpawnSyncOptions, type SpawnSyncReturns } from 'node:child_process';
import { constants } from 'node:os';
import { DiagnosticError, errorAt } from '../model/diagnostic.js';
import type { Command } from '../targets/toolchain.js';

const LARGEST_OUTPUT = 2 ** 30;
const FIRST_SIGNAL_STATUS = 128;

export type Finished = SpawnSyncReturns<Buffer>;

/** A program that is not installed is an error that says what to install. */
export function execute({ program, args, env }: Command, installHint: string, options: SpawnSyncOptions): Finished {
  const environment = { ...process.env, ...env };
  const result = spawnSync(program, args, {
    maxBuffer: LARGEST_OUTPUT,
    env: environment,
    ...options,
    encoding: 'buffer',
  });
  if ((result.error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT') {
    throw new DiagnosticError(errorAt(undefined, `${program} was not found: ${installHint}`));
  }
  return result;
}

/** As a shell gives it. */
export function exitStatusOf({ status, signal }: Finished): number {
  return status ?? (signal ? FIRST_SIGNAL_STATUS + constants.signals[signal] : 1);
}

export function compile(command: Command, installHint: string, folder: string, subject: string): void {
  const result = execute(command, installHint, { cwd: folder, stdio: ['ignore', 'pipe', 'pipe'] });
  if (result.status === 0) return;
  const output = result.error?.message ?? `${result.stdout.toString()}${result.stderr.toString()}`.trimEnd();
  throw new DiagnosticError(errorAt(undefined, `${subject} does not compile:\n${output}`));
}
