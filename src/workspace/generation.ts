import { join } from 'node:path';
import type { Checked } from '../model/checked.js';
import type { Model } from '../model/declarations.js';
import type { TargetName } from '../targets/target.js';
import { TARGETS } from '../targets/targets.js';
import { generateProjects } from '../targets/generate.js';
import { readManifest, writeGeneratedFolder, type Overwriting } from './generated-folder.js';
import { readSettings } from './settings.js';

export function hasTests(workspace: string, name: TargetName): boolean {
  return readManifest(join(workspace, name, TARGETS[name].testFolder)) !== undefined;
}

export function generateInto(
  workspace: string,
  model: Model<Checked>,
  names: readonly TargetName[],
  options: Overwriting,
): void {
  const { namespace } = readSettings(workspace);
  for (const withTests of [false, true]) {
    const targets = names.filter((it) => hasTests(workspace, it) === withTests).map((it) => TARGETS[it]);
    if (targets.length === 0) continue;
    for (const project of generateProjects(model, targets, namespace, withTests))
      writeGeneratedFolder(join(workspace, project.target.name), project, options);
  }
}
