import { errorAt, hasErrors } from '../model/diagnostic.js';
import { DEFAULT_DIALECT } from '../sources/cobol/dialect.js';
import { discoverSources, type SourceHome } from './discovery.js';
import { cobolCandidates, discoveryOptionsOf } from './front-ends.js';
import { hasTests } from './generation.js';
import { abstractLarge } from './large/abstracting.js';
import { settingsFor, type MigrationOptions } from './migrating/options.js';
import type { Outcome } from './migrating/run.js';
import { migrateSeparately } from './migrating/separately.js';
import { migrateWhole } from './migrating/whole.js';
import { readStanding } from './plan/standing.js';

export interface MigrationResult extends Outcome {
  readonly home: SourceHome;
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
