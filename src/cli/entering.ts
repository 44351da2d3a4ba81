import { existsSync } from 'node:fs';
import { extensionsFor, useExtensions, type ExtensionOptions } from '../workspace/extensions/extensions.js';
import { withLock } from '../workspace/lock.js';
import { finishInterruptedStore } from '../workspace/plan/store.js';
import { isWorkspace, readSettings, requireWorkspace, writeSettings } from '../workspace/settings.js';
import { report, sayWaiting } from './reporting.js';

/** Does a command's work as the only one in a workspace that is whole, with the team's extensions. `isMade` if it need not exist yet. */
export async function inWorkspace(
  workspace: string,
  options: ExtensionOptions & { readonly dryRun?: boolean },
  isMade: boolean,
  work: () => number | Promise<number>,
): Promise<number> {
  if (!isMade && !existsSync(workspace)) requireWorkspace(workspace);
  return withLock(workspace, sayWaiting, async () => {
    await report(finishInterruptedStore(workspace));
    const earlier = isMade && !isWorkspace(workspace) ? undefined : readSettings(workspace);
    const extensions = extensionsFor(workspace, options, earlier);
    await useExtensions(workspace, extensions);
    const isGiven = (options.templates ?? options.library ?? options.plugin) !== undefined;
    if (earlier && isGiven && !options.dryRun) writeSettings(workspace, { ...earlier, ...extensions });
    return work();
  });
}
