import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { Worker } from 'node:worker_threads';
import type { Diagnostic } from '../model/diagnostic.js';
import { installedPath } from '../model/installation.js';
import { WORKER_LIMITS } from '../workspace/worker-limits.js';

const WRONG_USAGE = 2;

export interface Result<Data = undefined> {
  /** False for errors in the input, or a failed check. Wrong usage rejects the promise. */
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** What the command prints to standard output, and to standard error. */
  readonly output: string;
  readonly log: string;
  /** The output as JSON, of a step that reports and has come so far. */
  readonly data?: Data;
}

export async function runCommand<Data>(
  command: string,
  args: readonly string[],
  options: object,
): Promise<Result<Data>> {
  const worker = new Worker(installedPath('dist', 'amdre.js'), {
    argv: [command, ...Object.entries(options).flatMap(flagsOf), '--', ...args],
    execArgv: [],
    env: { ...process.env, TERM: 'dumb', FORCE_COLOR: '0' },
    resourceLimits: WORKER_LIMITS,
    stdout: true,
    stderr: true,
  });
  const diagnostics: Diagnostic[] = [];
  worker.on('message', (it: Diagnostic) => diagnostics.push(it));
  const [output, log, [status]] = await Promise.all([
    text(worker.stdout),
    text(worker.stderr),
    once(worker, 'exit') as Promise<[number]>,
  ]);
  if (status === WRONG_USAGE) throw new Error(log.replace(/^error: /, '').trim());
  const data = 'format' in options && output.startsWith('{') ? (JSON.parse(output) as Data) : undefined;
  return { ok: status === 0, diagnostics, output, log, data };
}

function flagsOf([key, value]: [string, unknown]): string[] {
  const flag = `--${key.replace(/[A-Z]/g, (it) => `-${it.toLowerCase()}`)}`;
  if (value === undefined || value === false) return [];
  return value === true ? [flag] : [value].flat().map((it) => `${flag}=${String(it)}`);
}
