import { join } from 'node:path';
import chalk from 'chalk';
import { append } from '../model/collections.js';
import { counted, percentage } from '../model/plain-text.js';
import type { TargetName } from '../targets/target.js';
import { TARGETS } from '../targets/targets.js';
import { bySource, summaryOf, type Summary } from '../testing/summary.js';
import { FRAMEWORKS } from '../testing/writing/frameworks.js';
import type { Overwriting } from '../workspace/generated-folder.js';
import { showProgress } from '../workspace/progress.js';
import { loadStandingSystem } from '../workspace/plan/standing.js';
import { sourceLineReader } from '../workspace/source-text.js';
import { generateTestsInto } from '../workspace/test-generation.js';
import { report, say } from './reporting.js';

interface Options extends Overwriting {
  readonly target: readonly TargetName[];
  readonly seed: number;
  readonly effort: number;
  readonly format: 'text' | 'json';
}

type Place = Summary['uncovered'][number];

export async function tests(workspace: string, { target, seed, effort, format, force }: Options): Promise<number> {
  const { system, diagnostics, home } = await loadStandingSystem(workspace);
  await report(diagnostics, home);
  if (!system) return 1;
  const summary = summaryOf(
    await generateTestsInto(workspace, system, target, { seed, effort, force, onProgress: showProgress }),
  );
  showProgress('', 0, 0);
  const read = sourceLineReader(workspace);
  const withSource = <T extends Place>(all: readonly T[]): Promise<(T & { source?: string })[]> =>
    inTurn(all, async (it) => ({ ...it, ...(it.file && it.line ? await read(it.file, it.line) : {}) }));
  const whole = {
    ...summary,
    survivors: await withSource(summary.survivors),
    uncovered: await withSource(summary.uncovered),
  };
  process.stdout.write(`${format === 'json' ? JSON.stringify(whole, undefined, 2) : describe(whole).join('\n')}\n`);
  for (const name of target) {
    const [project, { name: framework, command }] = [join(workspace, name), FRAMEWORKS[name]];
    say(
      `Wrote the ${framework} tests to ${join(project, TARGETS[name].testFolder)}. To run them, in ${project}: ${command}`,
    );
  }
  return 0;
}

async function inTurn<T, R>(items: readonly T[], change: (item: T) => Promise<R>): Promise<R[]> {
  const changed: R[] = [];
  for (const it of items) changed.push(await change(it));
  return changed;
}

function describe(summary: Summary): string[] {
  const { tests: count, candidates, mutants, killed, endless, branches, coveredBranches } = summary;
  const notes: (Place & { source?: string; note: string })[] = [
    ...summary.uncovered.map((it) => ({ ...it, note: `branch not reached: ${it.outcome}` })),
    ...summary.survivors.map((it) => ({ ...it, note: `mutant ${it.status}: ${it.description}` })),
  ];
  const byLine = new Map<string, string[]>();
  for (const { file, line, element, source, note } of notes.sort(bySource)) {
    const heading = `${chalk.bold(file ? `${file}:${line}` : element)}: ${source ?? element}`;
    append(byLine, heading, `    ${note}`);
  }
  const details = [
    ...[...byLine].flatMap(([heading, lines]) => [heading, ...lines]),
    ...summary.untested.map((it) => `${chalk.bold(it.element)} has no test: ${it.reason}`),
  ];
  return [
    ...(details.length > 0 ? [...details, ''] : []),
    `Tests: ${count}, kept of ${counted(candidates, 'candidate')}${share(candidates - count, candidates, ' pruned')}.`,
    `Branches covered: ${coveredBranches} of ${branches}${share(coveredBranches, branches)}.`,
    `Mutants killed: ${killed} of ${mutants}${share(killed, mutants)}${endless > 0 ? `, ${endless} of them by the step budget` : ''}.`,
  ];
}

function share(part: number, total: number, suffix = ''): string {
  return total === 0 ? '' : ` (${percentage(part, total)}${suffix})`;
}
