import { join } from 'node:path';
import { isatty } from 'node:tty';
import { DiagnosticError, errorAt } from '../model/diagnostic.js';
import { counted } from '../model/plain-text.js';
import { attemptStep, describeFailure } from '../refactorings/attempt.js';
import { takes, type Step } from '../refactorings/refactoring.js';
import { REFACTORINGS } from '../refactorings/refactorings.js';
import { TARGET_NAMES } from '../targets/target.js';
import type { TrialOptions } from '../verification/trials.js';
import { readManifest, type Overwriting } from '../workspace/generated-folder.js';
import { generateInto } from '../workspace/generation.js';
import { MODEL_FOLDER } from '../workspace/model-files.js';
import { PLAN_FILE, spellStepBriefly } from '../workspace/plan/plan-file.js';
import { Sprint } from '../workspace/plan/sprint.js';
import { readSettings } from '../workspace/settings.js';
import { UsageError } from '../workspace/usage-error.js';
import { describeDiff, describeMetrics } from './changes.js';
import { describeKeptEdits, report, say, sayNext } from './reporting.js';
import { pasteable } from './shell-words.js';
import type { StepGuard } from './verify/steps.js';

interface Options extends TrialOptions, Overwriting {
  readonly verify?: boolean;
  readonly auto?: boolean;
  readonly dryRun?: boolean;
  readonly undo?: boolean;
  readonly glossary?: boolean;
}

export function describeRefactorings(): string {
  const entries = REFACTORINGS.map(({ name, usage, summary }) => `  ${name} ${usage}\n      ${summary}`);
  return ['', 'Refactorings:', ...entries].join('\n');
}

export async function refactor(
  workspace: string,
  name: string | undefined,
  args: readonly string[],
  options: Options,
): Promise<number> {
  const step = name === undefined ? undefined : { name, args };
  const isInteractive = !step && !options.auto && !options.undo && !options.glossary;
  checkUsage(workspace, step, options, isInteractive);
  const { sprint, diagnostics } = await Sprint.open(workspace);
  await report(diagnostics, { root: workspace });
  if (!sprint) return 1;
  const { system: before, editCount } = sprint;
  const guarded = async <T>(work: (guard?: StepGuard) => Promise<T>): Promise<T> =>
    options.verify ? (await import('./verify/steps.js')).StepGuard.with(workspace, sprint, options, work) : work();
  if (isInteractive) {
    await report(sprint.takeWarnings());
    const { runSession } = await import('./session.js');
    if (!(await guarded((guard) => runSession(sprint, guard)))) return 0;
  } else {
    const lines = [
      ...(await guarded((guard) =>
        options.glossary ? renameByGlossary(workspace, sprint, guard) : change(sprint, step, options, guard),
      )),
      ...describeDiff(before, sprint.system),
      ...describeMetrics(sprint, before, sprint.system),
    ];
    process.stdout.write(`${lines.join('\n')}\n`);
    if (!options.dryRun) sprint.save();
  }
  await report(sprint.takeWarnings());
  if (options.dryRun) say('Wrote nothing, as this is a dry run.');
  else finish(workspace, sprint, editCount, options);
  return 0;
}

function checkUsage(workspace: string, step: Step | undefined, options: Options, isInteractive: boolean): void {
  if ([step, options.auto, options.glossary, options.undo].filter(Boolean).length > 1)
    throw new UsageError('give only one of a refactoring, --auto, --glossary and --undo');
  if (step) {
    const refactoring = REFACTORINGS.find((it) => it.name === step.name);
    if (!refactoring)
      throw new UsageError(
        `there is no refactoring ${step.name}; there are ${REFACTORINGS.map((it) => it.name).join(', ')}`,
      );
    if (!takes(refactoring, step.args)) throw new UsageError(`write ${refactoring.name} ${refactoring.usage}`);
  }
  if (options.verify && options.undo) throw new UsageError('--verify checks new steps, so it does not go with --undo');
  const unused = (['input', 'stdin', 'recorded', 'generate', 'tolerance'] as const).find((it) => it in options);
  if (unused && !options.verify) throw new UsageError(`--${unused} needs --verify`);
  if (isInteractive && options.dryRun) throw new UsageError('--dry-run needs a refactoring, --auto or --undo');
  if (isInteractive && !(isatty(0) && isatty(1))) {
    throw new UsageError(
      `the interactive session needs a terminal: use "amdre refactor ${workspace} --auto", or ` +
        `"amdre refactor ${workspace} NAME ARG..." with a refactoring that "amdre refactor --help" lists`,
    );
  }
}

/** Gives the lines that tell what was done. */
async function change(sprint: Sprint, step: Step | undefined, { auto }: Options, guard?: StepGuard): Promise<string[]> {
  if (auto) {
    const steps = guard ? await guard.improveAutomatically(sprint) : sprint.improveAutomatically();
    return steps.length > 0 ? steps.map(spellStepBriefly) : ['No automatic step lowers the flaws.'];
  }
  if (!step) {
    const undone = await sprint.undo();
    if (undone.length === 0) throw new DiagnosticError(errorAt(undefined, 'the plan has no step to undo'));
    return undone.map((it) => `Undone: ${spellStepBriefly(it)}`);
  }
  const { result, failure } = attemptStep(sprint.system, step);
  if (failure) throw new DiagnosticError(errorAt(undefined, `${step.name} is refused: ${describeFailure(failure)}`));
  await guard?.demand(step, result);
  const consequences = REFACTORINGS.find((it) => it.name === step.name)?.consequences?.(sprint.system, step.args);
  sprint.accept(step, result);
  return [...(consequences ?? [])];
}

async function renameByGlossary(workspace: string, sprint: Sprint, guard?: StepGuard): Promise<string[]> {
  const [{ GlossaryFile }, { renamesFor }] = [
    await import('../report/glossary/spreadsheet.js'),
    await import('../report/glossary/renaming.js'),
  ];
  const { glossary, warnings } = new GlossaryFile(workspace, readSettings(workspace).report?.glossaryEncoding);
  await report(warnings);
  const lines: string[] = [];
  for (const step of renamesFor(sprint.system, glossary)) {
    const { result, failure } = attemptStep(sprint.system, step);
    const refusal = failure ? describeFailure(failure) : await guard?.refusalOf(result);
    if (result && !refusal) sprint.accept(step, result);
    lines.push(refusal ? `Left out ${spellStepBriefly(step)}: ${refusal}` : spellStepBriefly(step));
  }
  return lines.length > 0 ? lines : ['The glossary has no term that would change a name.'];
}

/** The code is generated again, as `run` and `verify` would otherwise answer for the old model. */
function finish(workspace: string, sprint: Sprint, editCount: number, options: Overwriting): void {
  const targets = TARGET_NAMES.filter((it) => readManifest(join(workspace, it)));
  generateInto(workspace, sprint.system.checked, targets, options);
  describeKeptEdits(editCount).forEach(say);
  const folders = [MODEL_FOLDER, ...targets].map((it) => join(workspace, it)).join(', ');
  say(`Wrote ${folders}. ${join(workspace, PLAN_FILE)} has ${counted(sprint.steps.length, 'step')}.`);
  sayNext(
    targets.length === 0 ? `amdre generate ${pasteable(workspace)} --target T` : `amdre verify ${pasteable(workspace)}`,
    `amdre analyse ${pasteable(workspace)}`,
  );
}
