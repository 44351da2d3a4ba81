import { join, resolve } from 'node:path';
import type { Checked } from '../model/checked.js';
import type { CheckResult } from '../model/checker/check.js';
import type { Model, Package } from '../model/declarations.js';
import { errorAt, hasErrors, type Diagnostic } from '../model/diagnostic.js';
import { checkWithLibraries, loadLibraries } from '../model/libraries.js';
import { combined, type Abstraction, type Figures } from '../sources/abstraction.js';
import type { Dialect } from '../sources/cobol/dialect.js';
import { isPythonFile, type PythonVersion } from '../sources/python/reading/recognition.js';
import type { SourceFile, SourceFiles } from '../sources/source-file.js';
import { isVbFile } from '../sources/vb/reading/recognition.js';
import type { TargetName } from '../targets/target.js';
import { discoverSources, type DiscoveryOptions, type SourceHome } from './discovery.js';
import { relativeWithSlashes } from './files.js';
import { readManifest, writeGeneratedFolder } from './generated-folder.js';
import { isModelFile, readModelFiles, textsOf } from './model-files.js';
import { withWrittenSources } from './plan/hand-written.js';
import { loadStandingSystem, readStanding, type Standing } from './plan/standing.js';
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

/** The workspace keeps all but `strict`, `plan` and `auto`, for the runs that do not give them. */
export interface AbstractOptions extends DiscoveryOptions {
  readonly strict?: boolean;
  readonly plan?: string;
  readonly auto?: boolean;
  readonly namespace?: string;
  readonly dialect?: Dialect;
  readonly python?: PythonVersion;
}

export interface ModelResult {
  /** Missing when there is nothing to generate from. */
  readonly model?: Model<Checked>;
  readonly diagnostics: readonly Diagnostic[];
  readonly home: SourceHome;
  readonly programCount: number;
  /** Missing when no legacy source was read. */
  readonly figures?: Figures;
  /** Missing when there was no step to take. */
  readonly planFigures?: PlanFigures;
}

export interface PlanFigures {
  /** The hand edits that have just become steps. */
  readonly editCount: number;
  readonly steps: number;
  readonly skipped: number;
  readonly automatic?: { readonly steps: number; readonly flawsBefore: number; readonly flawsAfter: number };
}

/** Makes the model of the sources, replays the plan and stores the result. A program with errors is left out. */
export async function abstractInto(
  workspace: string,
  sources: readonly string[],
  options: AbstractOptions,
): Promise<ModelResult> {
  const settings = settingsFor(workspace, sources, options);
  const found = discoverSources(sources, discoveryOptionsOf(workspace, settings));
  const { standing, diagnostics: editErrors } = await readStanding(workspace, options.plan);
  if (!standing) return { diagnostics: editErrors, home: found.home, programCount: 0 };
  const written = await readModelFiles([...found.named, ...found.contained].filter(isModelFile));
  const libraries = await loadLibraries();
  const check = (packages: readonly Package[]): CheckResult => checkWithLibraries(packages, libraries);
  let legacy = await abstractLegacy(found, settings);
  let checked = check([...legacy.packages, ...written.packages]);
  if (!checked.model && legacy.programCount > 0) {
    legacy = legacy.withoutRejected((packages) => check(packages).diagnostics);
    checked = check([...legacy.packages, ...written.packages]);
  }
  const packages = withWrittenSources(legacy.packages, written.packages);
  const diagnostics = [...legacy.diagnostics, ...written.diagnostics, ...checked.diagnostics];
  if (packages.length === 0 && !hasErrors(diagnostics)) {
    diagnostics.push(
      errorAt(undefined, `there is no COBOL program, VB module, Python module or .model file in ${sources.join(', ')}`),
    );
  }
  const result = { diagnostics, home: found.home, programCount: legacy.programCount, figures: legacy.figures };
  const isRefused = (it: Diagnostic): boolean => options.strict === true && it.code === 'unsupported';
  if (diagnostics.some(isRefused)) {
    return { ...result, diagnostics: diagnostics.map((it) => (isRefused(it) ? { ...it, severity: 'error' } : it)) };
  }
  if (!checked.model || packages.length === 0) return result;
  const outcome = await storeWithPlan(standing, settings, packages, options.auto === true);
  writeSettings(workspace, settings);
  return { ...result, model: checked.model, ...outcome, diagnostics: [...diagnostics, ...outcome.diagnostics] };
}

/** Gives a model only if steps may have changed it. The refactorings load only then. */
async function storeWithPlan(
  standing: Standing,
  settings: Settings,
  packages: readonly Package[],
  isAutomatic: boolean,
): Promise<Pick<ModelResult, 'model' | 'diagnostics' | 'planFigures'>> {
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

function settingsFor(workspace: string, sources: readonly string[], options: AbstractOptions): Settings {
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
    copyPath: options.copyPath?.map(fromWorkspace) ?? earlier?.copyPath,
  };
}

export function discoveryOptionsOf(workspace: string, { encoding, copyPath }: Settings): DiscoveryOptions {
  return { encoding, copyPath: copyPath?.map((it) => resolve(workspace, it)) };
}

/** COBOL has no telling extension, so it is whatever is nothing else. */
export function cobolCandidates(found: SourceFiles): SourceFiles {
  const isLegacy = (file: SourceFile): boolean => !isModelFile(file) && !isVbFile(file) && !isPythonFile(file);
  return { ...found, named: found.named.filter(isLegacy), contained: found.contained.filter(isLegacy) };
}

export async function abstractLegacy(
  found: SourceFiles,
  { dialect, python }: Pick<Settings, 'dialect' | 'python'>,
): Promise<Abstraction> {
  const [libraries, cobol, parts] = [await loadLibraries(), cobolCandidates(found), [] as Abstraction[]];
  if (cobol.named.length + cobol.contained.length > 0) {
    const { abstractCobol } = await import('../sources/cobol/front-end.js');
    parts.push(abstractCobol(cobol, libraries, dialect));
  }
  if ([...found.named, ...found.contained].some(isVbFile)) {
    const { abstractVb } = await import('../sources/vb/front-end.js');
    parts.push(await abstractVb(found, libraries, combined(parts).packages));
  }
  const modules = [...found.named, ...found.contained].filter(isPythonFile);
  if (modules.length > 0) {
    const { abstractPython } = await import('../sources/python/front-end.js');
    parts.push(await abstractPython(modules, libraries, combined(parts).packages, python));
  }
  return combined(parts);
}

export async function loadModel(workspace: string): Promise<ModelResult> {
  const { system, diagnostics, home } = await loadStandingSystem(workspace);
  return { model: system?.checked, diagnostics, home, programCount: 0 };
}

export async function generateInto(
  workspace: string,
  model: Model<Checked>,
  names: readonly TargetName[],
): Promise<void> {
  const { generateProjects } = await import('../targets/generate.js');
  const { TARGETS } = await import('../targets/targets.js');
  const { namespace } = readSettings(workspace);
  for (const hasTests of [false, true]) {
    const targets = names
      .map((name) => TARGETS[name])
      .filter((it) => (readManifest(join(workspace, it.name, it.testFolder)) !== undefined) === hasTests);
    if (targets.length === 0) continue;
    for (const { target, files, entries } of generateProjects(model, targets, namespace, hasTests))
      writeGeneratedFolder(join(workspace, target.name), files, entries);
  }
}
