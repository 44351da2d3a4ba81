import type { Package } from '../../model/declarations.js';
import { DiagnosticError, errorAt, type Diagnostic } from '../../model/diagnostic.js';
import { checkWithLibraries, loadLibraries } from '../../model/libraries.js';
import { siteRoutineFaultsIn } from '../../sources/cobol/system/site-routines.js';
import { vbFunctionFaultsIn } from '../../sources/vb/library/team-functions.js';
import { filesAt } from '../files.js';
import { isModelFile, readModelFiles } from '../model-files.js';

/** Throws their first error. */
export async function readTeamLibraries(paths: readonly string[]): Promise<Package[]> {
  const files = paths
    .flatMap(filesAt)
    .map((path) => ({ name: path, path }))
    .filter(isModelFile);
  const [read, builtIn] = [await readModelFiles(files), await loadLibraries()];
  const packages = read.packages.map((it) => ({ ...it, library: true }));
  const namesakes = packages.filter(({ name }) => builtIn.some((it) => it.name === name));
  refuseOn([
    ...read.diagnostics,
    ...namesakes.map((it) => errorAt(it.position, `amdre has a library ${it.name} of its own`)),
  ]);
  refuseOn([
    ...checkWithLibraries(packages, builtIn).diagnostics,
    ...siteRoutineFaultsIn(packages),
    ...vbFunctionFaultsIn(packages),
  ]);
  return packages;
}

function refuseOn([first]: readonly Diagnostic[]): void {
  if (first) throw new DiagnosticError(first);
}
