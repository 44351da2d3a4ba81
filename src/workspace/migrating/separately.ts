import { join } from 'node:path';
import { loadLibraries } from '../../model/libraries.js';
import { inSourceOrder, sumOfFigures } from '../../sources/abstraction.js';
import { writeGeneratedFolder } from '../generated-folder.js';
import type { StoredSystem } from '../large/abstracting.js';
import { store } from '../plan/store.js';
import { writeSettings } from '../settings.js';
import { failureOf, heldTo, isRefused, type Outcome, type Run } from './run.js';

/** Program by program. Nothing if the system has to be built as a whole. */
export async function migrateSeparately(
  { settings, standing, options }: Run,
  stored: StoredSystem,
): Promise<Outcome | undefined> {
  const { LargeBuild } = await import('../large/building.js');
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
