import { join } from 'node:path';
import type { System } from '../analysis/system.js';
import type { TargetName } from '../targets/target.js';
import { TARGETS } from '../targets/targets.js';
import { deriveSuite, type Suite, type SuiteOptions } from '../testing/suite.js';
import { writeTests } from '../testing/writing/test-project.js';
import { writeGeneratedFolder, type Overwriting } from './generated-folder.js';
import { generateInto } from './generation.js';
import { readSettings } from './settings.js';

/** Writes the tests into the project of each target, and brings its code up to the model that they come from. */
export async function generateTestsInto(
  workspace: string,
  system: System,
  names: readonly TargetName[],
  options: SuiteOptions & Overwriting,
): Promise<Suite> {
  const { namespace, values } = readSettings(workspace);
  const suite = await deriveSuite(system, { ...options, values });
  for (const target of names.map((it) => TARGETS[it]))
    writeGeneratedFolder(
      join(workspace, target.name, target.testFolder),
      { files: writeTests(suite, target, namespace, options.seed) },
      options,
    );
  generateInto(workspace, system.checked, names, options);
  return suite;
}
