import { qualified, type Classifier, type Package } from '../../../model/declarations.js';
import { errorAt, type Diagnostic } from '../../../model/diagnostic.js';
import { NamePool } from '../../../model/names.js';
import { claimName } from '../../naming.js';
import type { AbstractedProgram } from '../program.js';
import { CallGraph } from './call-graph.js';
import { withLifeCycle } from './life-cycle.js';
import type { LinkedProgram } from './linked-program.js';
import { memberNamesFor, Registry, REGISTRY_MEMBERS } from './registry.js';
import { REQUIRED_MEMBERS, RequiredInterfaces } from './required-interfaces.js';
import { Resolution } from './resolution.js';
import { Scopes } from './scopes.js';
import { shareRecords, type SharedRecords } from './shared-records.js';
import { siteRoutineFinder } from './site-routines.js';

const [LIBRARY, COPYBOOKS, APPLICATION, REQUIRED] = ['cobol', 'copybooks', 'application', 'required'];

export interface LinkedSystem {
  readonly packages: readonly Package[];
  readonly diagnostics: readonly Diagnostic[];
  readonly programCount: number;
  /** In the order of their packages, which come first. */
  readonly programs: readonly LinkedProgram[];
  /** The programs that take no parameters and that no other calls. */
  readonly mainPrograms: readonly string[];
}

/** Gives each program a package, resolves the CALLs between them, and adds what they share and what they lack. */
export function link(all: readonly AbstractedProgram[], libraries: readonly Package[]): LinkedSystem {
  const { distinct, diagnostics } = withoutTwins(all);
  const shared = shareRecords(distinct);
  const packageNames = [...libraries.map((it) => it.name), COPYBOOKS, APPLICATION, REQUIRED];
  const pool = new NamePool([...packageNames, ...REGISTRY_MEMBERS, ...REQUIRED_MEMBERS]);
  const programs = distinct.map((it) => placed(it, pool, shared));
  const byKey = new Map(programs.map((it) => [it.key, it]));
  const [scopes, required] = [new Scopes(byKey), new RequiredInterfaces()];
  const [graph, resolution] = [
    new CallGraph(byKey, scopes),
    new Resolution(byKey, scopes, required, siteRoutineFinder(libraries)),
  ];
  const prepared = programs.map((program) => ({ program, resolved: resolution.prepare(program) }));
  const registry = new Registry(programs, scopes, graph, required);
  const application = programs.length > 0 ? [registry.classifier()] : [];
  const interfaces = required.classifiers();
  const packages = [
    ...prepared.map(({ program, resolved }) => packageOf(program, withLifeCycle(resolved(), program, graph), shared)),
    { name: COPYBOOKS, imports: [LIBRARY], classifiers: shared.classifiers },
    { name: REQUIRED, imports: [LIBRARY], classifiers: interfaces },
    { name: APPLICATION, imports: [LIBRARY, ...(interfaces.length > 0 ? [REQUIRED] : [])], classifiers: application },
  ];
  return {
    packages: packages.filter((it) => it.classifiers.length > 0),
    diagnostics: [...diagnostics, ...resolution.diagnostics],
    programCount: programs.length,
    programs,
    mainPrograms: programs.filter((it) => it.start === 'plain' && !graph.isCalledByOthers(it)).map((it) => it.name),
  };
}

function withoutTwins(all: readonly AbstractedProgram[]): { distinct: AbstractedProgram[]; diagnostics: Diagnostic[] } {
  const [byKey, diagnostics] = [new Map<string, AbstractedProgram>(), [] as Diagnostic[]];
  for (const program of all) {
    const twin = byKey.get(program.key);
    if (twin)
      diagnostics.push(errorAt(program.origin, `there is already a program ${twin.name}, in ${twin.origin.file}`));
    else byKey.set(program.key, program);
  }
  return { distinct: [...byKey.values()], diagnostics };
}

function placed(program: AbstractedProgram, pool: NamePool, { replaced }: SharedRecords): LinkedProgram {
  const packageName = claimName(pool, program.name, 'program', program.outer?.replaceAll('/', '-'));
  for (const taken of memberNamesFor(packageName)) pool.claim(taken);
  const recordNames = program.recordFamilies.flatMap((family) =>
    family.map(({ name }) => [name, qualified(replaced.has(family) ? COPYBOOKS : packageName, name)] as const),
  );
  return { ...program, packageName, recordNames: new Map(recordNames) };
}

function packageOf(program: LinkedProgram, main: Classifier, { replaced }: SharedRecords): Package {
  const own = program.recordFamilies.filter((it) => !replaced.has(it));
  const imports = [
    LIBRARY,
    ...(own.length < program.recordFamilies.length ? [COPYBOOKS] : []),
    ...(main.attributes.some((it) => it.name === 'programs') ? [APPLICATION] : []),
  ];
  return { name: program.packageName, origin: program.origin, imports, classifiers: [main, ...own.flat()] };
}
