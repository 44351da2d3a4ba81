import { join, resolve } from 'node:path';
import type { Checked } from '../model/checked.js';
import type { CheckResult } from '../model/checker/check.js';
import type { Model, Package } from '../model/declarations.js';
import { DiagnosticError, errorAt, hasErrors, type Diagnostic } from '../model/diagnostic.js';
import { checkWithLibraries, loadLibraries } from '../model/libraries.js';
import { inSourceOrder, sumOfFigures, type Figures } from '../sources/abstraction.js';
import { DEFAULT_DIALECT, type Dialect } from '../sources/cobol/dialect.js';
import type { PythonVersion } from '../sources/python/reading/recognition.js';
import type { SourceFiles } from '../sources/source-file.js';
import type { TargetName } from '../targets/target.js';
import { discoverSources, type DiscoveryOptions, type SourceHome } from './discovery.js';
import { extensionsFor, type ExtensionOptions } from './extensions/extensions.js';
import { relativeWithSlashes } from './files.js';
import { abstractLegacy, cobolCandidates, discoveryOptionsOf } from './front-ends.js';
import { writeGeneratedFolder, type Overwriting } from './generated-folder.js';
import { generateInto, hasTests } from './generation.js';
import { abstractLarge, type StoredSystem } from './large/abstracting.js';
import { isModelFile, readModelFiles, textsOf } from './model-files.js';
import { withWrittenSources } from './plan/hand-written.js';
import { readStanding, type Standing } from './plan/standing.js';
import { store } from './plan/store.js';
import {
  AUTOMATIC_ENCODING,
  DEFAULT_NAMESPACE,
  isWorkspace,
  readSettings,
  WORKSPACE_FORMAT,
  writeSettings,
  type Settings,
} from './settings.js';

/** The workspace keeps the namespace and all that tells how to read the sources, for the runs that do not give them. */
export interface MigrationOptions extends DiscoveryOptions, Overwriting, ExtensionOptions {
  readonly target?: readonly TargetName[];
  readonly strict?: boolean;
  readonly plan?: string;
  readonly auto?: boolean;
  readonly namespace?: string;
  readonly dialect?: Dialect;
  readonly python?: PythonVersion;
}

export interface MigrationResult {
  /** Whether there was a model to store. */
  readonly isWritten: boolean;
  /** What has kept its code from being written. */
  readonly failure?: Diagnostic;
  readonly diagnostics: readonly Diagnostic[];
  readonly home: SourceHome;
  readonly programCount: number;
  /** Missing when no legacy source was read. */
  readonly figures?: Figures;
  /** Missing when there was no step to take. */
  readonly planFigures?: PlanFigures;
}

type Outcome = Omit<MigrationResult, 'home'>;

interface Run {
  readonly settings: Settings;
  readonly found: SourceFiles;
  readonly standing: Standing;
  readonly options: MigrationOptions;
  readonly stored?: StoredSystem;
}

export interface PlanFigures {
  /** The hand edits that have just become steps. */
  readonly editCount: number;
  readonly steps: number;
  readonly skipped: number;
  readonly automatic?: { readonly steps: number; readonly flawsBefore: number; readonly flawsAfter: number };
}

/** Makes the model of the sources, replays the plan, and stores the model and its code. A program with errors is left out. */
export async function migrateInto(
  workspace: string,
  sources: readonly string[],
  options: MigrationOptions,
): Promise<MigrationResult> {
  const settings = settingsFor(workspace, sources, options);
  const found = discoverSources(sources, discoveryOptionsOf(workspace, settings));
  const { standing, diagnostics } = await readStanding(workspace, options.plan);
  if (!standing) return { isWritten: false, diagnostics, home: found.home, programCount: 0 };
  const cobol = cobolCandidates(found);
  const stored = await abstractLarge({ workspace, sources: cobol, dialect: settings.dialect ?? DEFAULT_DIALECT });
  const { target = [] } = options;
  const isSeparable =
    cobol.named.length + cobol.contained.length === found.named.length + found.contained.length &&
    standing.plan.steps.length === 0 &&
    !options.auto &&
    !target.some((it) => hasTests(workspace, it));
  const run = { settings, found, standing, options, stored };
  const result = (stored && isSeparable && (await migrateSeparately(run, stored))) || (await migrateWhole(run));
  const isEmpty = !result.isWritten && !hasErrors(result.diagnostics);
  const lack = `there is no COBOL program, VB module, Python module or .model file in ${sources.join(', ')}`;
  return {
    ...result,
    home: found.home,
    diagnostics: [...result.diagnostics, ...(isEmpty ? [errorAt(undefined, lack)] : [])],
  };
}

async function migrateSeparately(
  { settings, standing, options }: Run,
  stored: StoredSystem,
): Promise<Outcome | undefined> {
  const { LargeBuild } = await import('./large/building.js');
  const { workspace, plan, record } = standing;
  const earlierTexts = options.force ? undefined : record?.abstracted;
  const build = new LargeBuild(stored, await loadLibraries(), {
    targets: options.target ?? [],
    namespace: settings.namespace,
    earlierTexts,
  });
  const { programs, programCount, diagnostics: ofLinks } = build.linked;
  const diagnostics = heldTo(options, inSourceOrder([...stored.diagnostics, ...ofLinks]));
  const result = { diagnostics, programCount, figures: sumOfFigures(programs.map((it) => it.figures)) };
  if (isRefused(options, diagnostics)) return { ...result, isWritten: false };
  const built = await build.run();
  if (!built) return undefined;
  const warnings = store(standing, { abstracted: built.texts }, plan, built.texts);
  writeSettings(workspace, settings);
  const failure = failureOf(() =>
    built.projects.forEach((it) => writeGeneratedFolder(join(workspace, it.target.name), it, options)),
  );
  return { ...result, isWritten: true, diagnostics: [...diagnostics, ...warnings], failure };
}

async function migrateWhole({ settings, found, standing, options, stored }: Run): Promise<Outcome> {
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

function heldTo({ strict }: MigrationOptions, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.map((it) => (strict && it.code === 'unsupported' ? { ...it, severity: 'error' } : it));
}

function isRefused({ strict }: MigrationOptions, diagnostics: readonly Diagnostic[]): boolean {
  return strict === true && diagnostics.some((it) => it.code === 'unsupported');
}

/** The diagnostics of the sources are still of use when the code cannot be written. */
function failureOf(write: () => void): Diagnostic | undefined {
  try {
    return void write();
  } catch (thrown) {
    if (thrown instanceof DiagnosticError) return thrown.diagnostic;
    throw thrown;
  }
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
  const { Sprint } = await import('./plan/sprint.js');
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

function settingsFor(workspace: string, sources: readonly string[], options: MigrationOptions): Settings {
  const earlier = isWorkspace(workspace) ? readSettings(workspace) : undefined;
  const fromWorkspace = (path: string): string => relativeWithSlashes(resolve(workspace), resolve(path)) || '.';
  return {
    ...earlier,
    format: WORKSPACE_FORMAT,
    sources: sources.map(fromWorkspace),
    namespace: options.namespace ?? earlier?.namespace ?? DEFAULT_NAMESPACE,
    dialect: options.dialect ?? earlier?.dialect,
    python: options.python ?? earlier?.python,
    encoding: options.encoding === AUTOMATIC_ENCODING ? undefined : (options.encoding ?? earlier?.encoding),
    ...extensionsFor(workspace, options, earlier),
    copyPath: options.copyPath?.map(fromWorkspace) ?? earlier?.copyPath,
  };
}
