import { CORE_PACKAGE, type Package } from '../../model/declarations.js';
import { hasErrors, type Diagnostic } from '../../model/diagnostic.js';
import { NamePool } from '../../model/names.js';
import { inSourceOrder, sumOfFigures, type Abstraction, type Figures } from '../abstraction.js';
import { internalFault } from '../faults.js';
import type { SourceFiles } from '../source-file.js';
import { startableRoutines } from './assembly/entries.js';
import { packageOf } from './assembly/package.js';
import { declareAccessors, wire } from './assembly/wiring.js';
import { LIBRARY_PACKAGES } from './library/library.js';
import { teamFunctionsIn } from './library/team-functions.js';
import { claimMember, keyOf, withoutSuffix } from './naming.js';
import { Project } from './project.js';
import { readProjects } from './reading/projects.js';
import { finalType } from './statements/routine.js';
import type { Routine } from './symbols/symbols.js';
import * as ast from './syntax/generated/ast.js';
import { VARIANT, VARIANT_ARRAY } from './types/vb-types.js';

interface Abstracted {
  readonly home: Package;
  readonly figures: Figures;
}

/** `others` are the packages that the model has already. */
export async function abstractVb(
  sources: SourceFiles,
  libraries: readonly Package[],
  others: readonly Package[],
): Promise<Abstraction> {
  const { projects: read, diagnostics } = await readProjects(sources);
  const own = libraries.filter(
    (it) => [CORE_PACKAGE, ...LIBRARY_PACKAGES].includes(it.name) || teamFunctionsIn([it]).length > 0,
  );
  const solved = read
    .filter((it) => !it.isIncomplete && it.modules.length > 0)
    .map((source) => {
      const project = new Project(source, own);
      project.declare((module) => declareAccessors(project, module));
      const wires = new Map([...project.modules.values()].map((it) => [it, wire(project, it)]));
      project.slots.solve();
      return { project, wires, startable: startableRoutines(project) };
    });
  const packageNames = new NamePool([...libraries, ...others].map((it) => it.name));
  const taken = others
    .flatMap((it) => it.classifiers)
    .flatMap((it) => it.operations)
    .flatMap((it) => it.entry ?? []);
  const all = solved.flatMap(({ project, startable }) => startable.map((routine) => entryNames(project, routine)));
  const isUnique = (title: string): boolean =>
    [...taken, ...all.flat()].filter((it) => keyOf(it) === keyOf(title)).length === 1;
  const abstracted = solved.flatMap(({ project, wires, startable }): Abstracted[] => {
    const entryOf = (routine: Routine): string => entryNames(project, routine).find(isUnique) ?? routine.title;
    const home = packageOf(
      project,
      claimMember(packageNames, project.source.name, 'project'),
      wires,
      startable,
      entryOf,
    );
    diagnostics.push(...project.diagnostics);
    return hasErrors(project.diagnostics) ? [] : [{ home, figures: figuresOf(project) }];
  });
  return abstractionOf(abstracted, diagnostics);
}

/** Shortest first. */
function entryNames({ source }: Project, { title, module }: Routine): string[] {
  const parts = [source.name, module.source.name, withoutSuffix(title)];
  return [2, 1, 0].map((start) => parts.slice(start).join('.'));
}

function abstractionOf(included: readonly Abstracted[], diagnostics: readonly Diagnostic[]): Abstraction {
  return {
    packages: included.map((it) => it.home),
    diagnostics: inSourceOrder(diagnostics),
    programCount: included.length,
    figures: sumOfFigures(included.map((it) => it.figures)),
    withoutRejected(check) {
      const faults = included.map(({ home }) =>
        check([home]).map((it) => internalFault(it.message, it.position ?? home.classifiers[0]?.origin)),
      );
      return abstractionOf(
        included.filter((_, index) => faults[index]?.length === 0),
        [...diagnostics, ...faults.flat()],
      );
    },
  };
}

/** Counts variables, parameters and results. An array of Variants is not precise. */
function figuresOf({ modules }: Project): Figures {
  const routines = [...modules.values()].flatMap((it) => it.routines).filter((it) => ast.isProcedure(it.node));
  const members = [
    ...[...modules.values()].flatMap((it) => it.variables),
    ...routines.flatMap((it) => [...it.locals.values(), ...(it.result ? [it.result] : [])]),
  ];
  const types = [...new Set(members)].flatMap((it) => (it.kind === 'variable' ? [finalType(it)] : []));
  return {
    ...sumOfFigures([]),
    variables: { total: types.length, precise: types.filter((it) => it !== VARIANT && it !== VARIANT_ARRAY).length },
  };
}
