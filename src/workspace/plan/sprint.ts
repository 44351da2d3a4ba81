import { System } from '../../analysis/system.js';
import type { Flaw } from '../../flaws/flaw.js';
import { remembered } from '../../model/collections.js';
import type { Package } from '../../model/declarations.js';
import { DiagnosticError, errorAt, type Diagnostic } from '../../model/diagnostic.js';
import { loadLibraries } from '../../model/libraries.js';
import { describeFailure } from '../../refactorings/attempt.js';
import { improved, type Improvement } from '../../refactorings/automatic.js';
import type { Step } from '../../refactorings/refactoring.js';
import { REFACTORINGS } from '../../refactorings/refactorings.js';
import { teamFlawsOf } from '../flaws.js';
import { packagesIn, textsOf, type ModelTexts } from '../model-files.js';
import { readSettings, type Settings } from '../settings.js';
import { EDIT } from './finding-edits.js';
import { planTextOf, spellStep, type Plan, type PlannedStep } from './plan-file.js';
import type { Start } from './record.js';
import { inGroups, replay } from './replay.js';
import { hasChangedPlan, readStanding, systemOfStanding, type Standing } from './standing.js';
import { store } from './store.js';

const MOST_REMEMBERED = 5;

/** A model and its plan, which change together. Nothing is written before `save`. */
export class Sprint {
  private readonly warnings: Diagnostic[] = [];
  private plan: Plan;
  /** The hand edits that this command has found. They are not what `undo` means. */
  private readonly freshEdits: readonly string[];
  /** The system before each of the plan's last steps, which spares `undo` a replay. */
  private earlier: System[] = [];
  private readonly flaws = new WeakMap<System, readonly Flaw[]>();

  private constructor(
    private standing: Standing,
    private readonly settings: Settings,
    private readonly start: Start,
    private current: System,
  ) {
    const { plan, editCount } = standing;
    this.plan = plan;
    this.freshEdits = plan.steps.slice(plan.steps.length - editCount).map(spellStep);
  }

  /** Replays the whole plan on packages that have just been checked: on their texts, as every later command will. */
  static async afterAbstraction(standing: Standing, settings: Settings, packages: readonly Package[]): Promise<Sprint> {
    const abstracted = textsOf(packages);
    const sprint = new Sprint(standing, settings, { abstracted }, await systemOf(abstracted));
    sprint.replayOn(sprint.current);
    return sprint;
  }

  /** The model as it stands, unless the plan has been changed since: then that is replayed. */
  static async open(workspace: string): Promise<{ sprint?: Sprint; diagnostics: readonly Diagnostic[] }> {
    const settings = readSettings(workspace);
    const { standing, diagnostics: editErrors } = await readStanding(workspace);
    if (!standing) return { diagnostics: editErrors };
    const { system, diagnostics } = await systemOfStanding(standing);
    if (!system || !standing.record) return { diagnostics };
    const { abstracted, isFound, steps } = standing.record;
    const sprint = new Sprint(standing, settings, { abstracted, isFound }, system);
    if (!hasChangedPlan(standing)) return { sprint, diagnostics };
    if (isFound && steps.length === 0)
      fail(`amdre has no record of which steps of the plan ${workspace} holds: run abstract`);
    await sprint.replayFromStart();
    return { sprint, diagnostics };
  }

  get system(): System {
    return this.current;
  }

  get steps(): readonly PlannedStep[] {
    return this.plan.steps;
  }

  /** The hand edits that have become steps, and are not saved yet. */
  get editCount(): number {
    return this.standing.editCount;
  }

  /** The first of those that `undo` would take back. */
  get stepToUndo(): Step | undefined {
    return this.lastGroup()?.[0];
  }

  flawsOf(system: System): readonly Flaw[] {
    return remembered(this.flaws, system, () => teamFlawsOf(system, this.settings));
  }

  /** Those since the last call. */
  takeWarnings(): Diagnostic[] {
    return this.warnings.splice(0);
  }

  accept(step: Step, result: System): void {
    this.earlier = [...this.earlier, this.current].slice(-MOST_REMEMBERED);
    [this.plan, this.current] = [this.plan.with([step]), result];
  }

  findImprovement(): Improvement {
    return improved(this.current, REFACTORINGS, (it) => this.flawsOf(it));
  }

  /** Gives the steps that it has taken. */
  improveAutomatically(
    { system, steps, crashes, isCutShort, hasSkippedSearches } = this.findImprovement(),
  ): readonly Step[] {
    [this.plan, this.current] = [this.plan.with(steps, 'auto'), system];
    this.earlier = [];
    for (const [name, failure] of crashes)
      this.warnings.push({
        severity: 'warning',
        code: 'internal',
        message: `${name} is skipped: ${describeFailure(failure)}`,
      });
    const { workspace } = this.standing;
    const warn = (message: string): number => this.warnings.push({ severity: 'warning', code: 'ignored', message });
    if (isCutShort) warn(`--auto has reached its limit of work for one run: refactor ${workspace} --auto goes on`);
    else if (hasSkippedSearches)
      warn(
        `--auto has not looked at every clone and large part of so large a model: refactor ${workspace} offers them`,
      );
    return steps;
  }

  /** Takes back the last step, or the last edits that were made together, and gives them. Edits stay as comments. */
  async undo(): Promise<readonly Step[]> {
    const last = this.lastGroup();
    if (!last) return [];
    this.plan = last[0].name === EDIT ? this.plan.withAsComments(last) : this.plan.without(last);
    const before = this.earlier.pop();
    if (before) this.current = before;
    else await this.replayFromStart();
    return last;
  }

  save(): void {
    const found = textsOf(this.current.packages);
    this.warnings.push(...store(this.standing, this.start, this.plan, found));
    const { workspace } = this.standing;
    this.standing = {
      workspace,
      plan: this.plan,
      editCount: 0,
      found,
      foundPlan: planTextOf(workspace),
      endangered: new Map(),
    };
  }

  private lastGroup(): [PlannedStep, ...PlannedStep[]] | undefined {
    return inGroups(this.plan.steps).findLast(([first]) => !this.freshEdits.includes(spellStep(first)));
  }

  private async replayFromStart(): Promise<void> {
    this.replayOn(await systemOf(this.start.abstracted));
  }

  private replayOn(start: System): void {
    const { system, diagnostics } = replay(start, this.plan.steps);
    this.current = system;
    this.warnings.push(...diagnostics);
  }
}

async function systemOf(texts: ModelTexts): Promise<System> {
  const { system, diagnostics } = System.of(await packagesIn(texts), await loadLibraries());
  return system ?? fail(`the model from before the plan is not valid (${diagnostics[0]?.message}): run abstract`);
}

function fail(message: string): never {
  throw new DiagnosticError(errorAt(undefined, message));
}
