import { isAbsolute, relative } from 'node:path';
import { parentPort } from 'node:worker_threads';
import chalkStdout, { chalkStderr as chalk } from 'chalk';
import type { Diagnostic } from '../model/diagnostic.js';
import { counted, percentage, plainLine } from '../model/plain-text.js';
import type { Figures } from '../sources/abstraction.js';
import type { SourceHome } from '../workspace/discovery.js';
import type { PlanFigures } from '../workspace/migrating/run.js';
import { excerptReader } from '../workspace/source-lines.js';

export function say(line: string): void {
  process.stderr.write(`${line}\n`);
}

export function sayNext(...commands: readonly string[]): void {
  say(`Next: ${commands.join(', or ')}`);
}

export function sayWaiting(claim: string): void {
  say(`Waiting for another amdre command on this workspace. If there is none, delete ${claim}.`);
}

/** Prints each diagnostic as compilers do, with its line. */
export async function report(diagnostics: readonly Diagnostic[], home: SourceHome = { root: '.' }): Promise<void> {
  const excerptAt = excerptReader(home);
  for (const diagnostic of diagnostics) {
    const { severity, position } = diagnostic;
    const message = diagnostic.message.split('\n').map(plainLine).join('\n');
    // A program that uses the API listens.
    parentPort?.postMessage(diagnostic);
    const label = severity === 'error' ? chalk.red.bold('error') : chalk.yellow.bold('warning');
    if (!position) {
      say(`${label}: ${message}`);
      continue;
    }
    const { path, line, column } = await excerptAt(position);
    say(
      `${chalk.bold(`${plainLine(path ? shortest(path) : position.file)}:${position.line}:${column}`)}: ${label}: ${message}`,
    );
    if (line === undefined) continue;
    const gutter = String(position.line).padStart(5);
    say(`${chalk.dim(`${gutter} |`)} ${line}`);
    say(`${chalk.dim(`${' '.repeat(gutter.length)} |`)} ${' '.repeat(column - 1)}${chalk.bold('^')}`);
  }
}

function shortest(path: string): string {
  const fromHere = relative(process.cwd(), path);
  return isAbsolute(fromHere) || fromHere.length > path.length ? path : fromHere;
}

export function tally(diagnostics: readonly Diagnostic[]): string {
  const count = (test: (it: Diagnostic) => boolean): number => diagnostics.filter(test).length;
  return [
    counted(
      count((it) => it.severity === 'error'),
      'error',
    ),
    counted(
      count((it) => it.code === 'unsupported'),
      'unsupported construct',
    ),
    counted(
      count((it) => it.code === 'dispatch-loop'),
      'dispatch loop',
    ),
  ].join(', ');
}

/** For standard output. */
export function colouredDiffLine(line: string): string {
  if (line.startsWith('-')) return chalkStdout.red(line);
  return line.startsWith('+') ? chalkStdout.green(line) : line;
}

export function describeKeptEdits(count: number): string[] {
  return count === 0 ? [] : [`Added ${counted(count, 'hand edit')} to the plan.`];
}

export function describePlanFigures({ editCount, steps, skipped, automatic }: PlanFigures): string[] {
  return [
    ...describeKeptEdits(editCount),
    ...(steps > 0 ? [`Replayed ${steps - skipped} of the plan's ${counted(steps, 'step')}.`] : []),
    ...(automatic
      ? [
          `Added ${counted(automatic.steps, 'automatic step')} to the plan. Flaws: ${automatic.flawsBefore} -> ${automatic.flawsAfter}.`,
        ]
      : []),
  ];
}

export function spellShare(part: number, total: number): string {
  return `${part} of ${total} (${percentage(part, total)})`;
}

export function describeFigures({ paragraphs, items, variables }: Figures): string[] {
  const share = (part: number, total: number, what: string): string[] =>
    total === 0 ? [] : [`${what}: ${spellShare(part, total)}.`];
  return [
    ...share(paragraphs.structured, paragraphs.total, 'Paragraphs without a dispatch loop'),
    ...share(items.plain, items.total, 'Data items that are plain fields'),
    ...share(variables?.precise ?? 0, variables?.total ?? 0, 'Variables with a precise type'),
  ];
}
