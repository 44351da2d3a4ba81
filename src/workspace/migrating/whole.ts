import type { Checked } from '../../model/checked.js';
import type { CheckResult } from '../../model/checker/check.js';
import type { Model, Package } from '../../model/declarations.js';
import { checkWithLibraries, loadLibraries } from '../../model/libraries.js';
import { abstractLegacy } from '../front-ends.js';
import { generateInto } from '../generation.js';
import { isModelFile, readModelFiles, textsOf } from '../model-files.js';
import { withWrittenSources } from '../plan/hand-written.js';
import type { Standing } from '../plan/standing.js';
import { store } from '../plan/store.js';
import { writeSettings, type Settings } from '../settings.js';
import { failureOf, heldTo, isRefused, type Outcome, type Run } from './run.js';

export async function migrateWhole({ settings, found, standing, options, stored }: Run): Promise<Outcome> {
  const written = await readModelFiles([...found.named, ...found.contained].filter(isModelFile));
  const libraries = await loadLibraries();
  const check = (packages: readonly Package[]): CheckResult => checkWithLibraries(packages, libraries);
  let legacy = await abstractLegacy(found, settings, stored);
  let checked = check([...legacy.packages, ...written.packages]);
  if (!checked.model && legacy.programCount > 0) {
    legacy = legacy.withoutRejected((packages) => check(packages).diagnostics);
    checked = check([...legacy.packages, ...written.packages]);
  }
  const packages = withWrittenSources(legacy.packages, written.packages);
  const diagnostics = heldTo(options, [...legacy.diagnostics, ...written.diagnostics, ...checked.diagnostics]);
  const result = { diagnostics, programCount: legacy.programCount, figures: legacy.figures };
  if (isRefused(options, diagnostics) || !checked.model || packages.length === 0)
    return { ...result, isWritten: false };
  const { workspace } = standing;
  const { model = checked.model, ...outcome } = await storeWithPlan(
    standing,
    settings,
    packages,
    options.auto === true,
  );
  writeSettings(workspace, settings);
  const failure = failureOf(() => generateInto(workspace, model, options.target ?? [], options));
  return { ...result, ...outcome, isWritten: true, diagnostics: [...diagnostics, ...outcome.diagnostics], failure };
}

/** Gives a model only if steps may have changed it. The refactorings load only then. */
async function storeWithPlan(
  standing: Standing,
  settings: Settings,
  packages: readonly Package[],
  isAutomatic: boolean,
): Promise<Pick<Outcome, 'diagnostics' | 'planFigures'> & { model?: Model<Checked> }> {
  const { plan, editCount } = standing;
  if (plan.steps.length === 0 && !isAutomatic) {
    const abstracted = textsOf(packages);
    return { diagnostics: store(standing, { abstracted }, plan, abstracted) };
  }
  const { Sprint } = await import('../plan/sprint.js');
  const sprint = await Sprint.afterAbstraction(standing, settings, packages);
  const [skipped, replayed] = [sprint.takeWarnings(), sprint.system];
  const automatic = isAutomatic
    ? {
        steps: sprint.improveAutomatically().length,
        flawsBefore: sprint.flawsOf(replayed).length,
        flawsAfter: sprint.flawsOf(sprint.system).length,
      }
    : undefined;
  sprint.save();
  return {
    model: sprint.system.checked,
    diagnostics: [...skipped, ...sprint.takeWarnings()],
    planFigures: { editCount, steps: plan.steps.length, skipped: skipped.length, automatic },
  };
}
