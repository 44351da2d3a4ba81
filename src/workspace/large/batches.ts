// Checks, prints and generates some programs of a large system, with skeletons in place of the others.
import type { Package } from '../../model/declarations.js';
import { checkWithLibraries, loadLibraries } from '../../model/libraries.js';
import { printPackage } from '../../model/syntax/printer.js';
import type { AbstractedProgram } from '../../sources/cobol/program.js';
import { link, type LinkedSystem } from '../../sources/cobol/system/linking.js';
import { headOf } from '../../sources/cobol/system/skeletons.js';
import { generatePackages, type GeneratedPackage } from '../../targets/generate-separately.js';
import { shapingDemandsIn, unionOf, type Demands } from '../../targets/lowering/demands.js';
import type { TargetName } from '../../targets/target.js';
import { TARGETS } from '../../targets/targets.js';
import type { Trade } from '../workers.js';
import { programsOf, type StoredFile } from './abstracting.js';
import { Cache } from './cache.js';

interface Shared {
  readonly workspace: string;
  readonly files: readonly StoredFile[];
  /** Of the programs outside the batch, as far as they are known. */
  readonly others: Demands;
  readonly targets: readonly TargetName[];
  readonly namespace: string;
}

export interface BuiltPackage extends GeneratedPackage {
  readonly name: string;
  readonly modelText: string;
  /** The demands of others that have shaped its code. */
  readonly shapedBy?: string;
}

/** The packages of the system, with heads for all programs but these. */
export function withHeads(
  { packages, programs }: LinkedSystem,
  whole: ReadonlySet<AbstractedProgram['main']> = new Set(),
): Package[] {
  return packages.map((home, index) => {
    const program = programs[index];
    return program && !whole.has(program.main) ? headOf(home, program) : home;
  });
}

/** A job is the places of some files. It gives nothing if the checker rejects a program, or the cache has lost one. */
export const BUILDING: Trade<Shared, readonly number[], BuiltPackage[] | undefined> = {
  label: 'Generating',
  async prepare({ workspace, files, others, targets, namespace }) {
    const [libraries, cache] = [await loadLibraries(), new Cache(workspace)];
    return (batch) => {
      const loaded = new Map(
        files.flatMap((it, index) => (batch.includes(index) ? [[it, programsOf(it, cache)]] : [])),
      );
      if ([...loaded.values()].includes(undefined)) return undefined;
      const whole = new Set([...loaded.values()].flatMap((programs = []) => programs.map((it) => it.main)));
      const system = link(
        files.flatMap((it) => loaded.get(it) ?? it.skeletons),
        libraries,
      );
      const names = new Set(system.programs.filter((it) => whole.has(it.main)).map((it) => it.packageName));
      const packages = withHeads(system, whole);
      const { model } = checkWithLibraries(packages, libraries);
      if (!model) return undefined;
      const generated = generatePackages(
        { model, others, namespace, targets: targets.map((it) => TARGETS[it]) },
        names,
      );
      const shaping = shapingDemandsIn(unionOf([others, ...[...generated.values()].map((it) => it.demands)]));
      return packages.flatMap((home) => {
        const code = generated.get(home.name);
        return code
          ? { ...code, name: home.name, modelText: printPackage(home), shapedBy: shaping.get(home.name) }
          : [];
      });
    };
  },
};
