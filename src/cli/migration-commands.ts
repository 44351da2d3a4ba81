import { join } from 'node:path';
import { hasErrors, type Diagnostic } from '../model/diagnostic.js';
import { counted } from '../model/plain-text.js';
import type { TargetName } from '../targets/target.js';
import type { Overwriting } from '../workspace/generated-folder.js';
import { generateInto } from '../workspace/generation.js';
import type { MigrationOptions } from '../workspace/migrating/options.js';
import { migrateInto } from '../workspace/migration.js';
import { MODEL_FOLDER } from '../workspace/model-files.js';
import { loadStandingSystem } from '../workspace/plan/standing.js';
import { describeFigures, describePlanFigures, report, say, sayNext, tally } from './reporting.js';
import { pasteable } from './shell-words.js';

export async function migrate(
  sources: readonly string[],
  options: MigrationOptions & { readonly out: string },
): Promise<number> {
  const { out, target = [] } = options;
  const { isWritten, failure, home, programCount, figures, planFigures, ...result } = await migrateInto(
    out,
    sources,
    options,
  );
  const diagnostics = [...result.diagnostics, ...(failure ? [failure] : [])];
  await report(diagnostics, home);
  if (isWritten && figures) describeFigures(figures).forEach(say);
  if (planFigures) describePlanFigures(planFigures).forEach(say);
  const folders = isWritten ? [MODEL_FOLDER, ...(failure ? [] : target)] : [];
  return finish(out, programCount > 0 ? counted(programCount, 'program') : 'the model', folders, diagnostics);
}

export async function generate(
  workspace: string,
  options: Overwriting & { readonly target: readonly TargetName[] },
): Promise<number> {
  const { system, diagnostics, home } = await loadStandingSystem(workspace);
  await report(diagnostics, home);
  if (system) generateInto(workspace, system.checked, options.target, options);
  return finish(workspace, 'the code', system ? options.target : [], diagnostics);
}

function finish(
  workspace: string,
  subject: string,
  folders: readonly string[],
  diagnostics: readonly Diagnostic[],
): number {
  const paths = folders.map((it) => join(workspace, it)).join(', ');
  say(`${folders.length > 0 ? `Wrote ${subject} to ${paths}` : 'Wrote nothing'}: ${tally(diagnostics)}.`);
  const target = folders.find((it) => it !== MODEL_FOLDER);
  if (target) sayNext(`amdre run ${pasteable(join(workspace, target))}`, `amdre analyse ${pasteable(workspace)}`);
  else if (folders.length > 0)
    sayNext(`amdre analyse ${pasteable(workspace)}`, `amdre generate ${pasteable(workspace)} --target T`);
  return hasErrors(diagnostics) ? 1 : 0;
}
