import type { Package } from '../../model/declarations.js';
import type { Diagnostic } from '../../model/diagnostic.js';
import { NamePool } from '../../model/names.js';
import { inSourceOrder, sumOfFigures, type Abstraction, type Figures } from '../abstraction.js';
import { internalFault } from '../faults.js';
import type { SourceFile } from '../source-file.js';
import { packageOf } from './assembly/package.js';
import { Project } from './project.js';
import { readModules } from './reading/modules.js';
import type { PythonVersion } from './reading/recognition.js';
import { isPrecise, knownIn } from './types/py-types.js';

/** All modules become one package, as types flow between them. `others` are the packages that the model has already. */
export async function abstractPython(
  files: readonly SourceFile[],
  libraries: readonly Package[],
  others: readonly Package[],
  version?: PythonVersion,
): Promise<Abstraction> {
  const read = await readModules(files, version);
  if (read.modules.length === 0) return withoutPackage(read.diagnostics);
  const project = new Project(read, libraries);
  const entries = new Set(
    others
      .flatMap((it) => it.classifiers)
      .flatMap((it) => it.operations)
      .map((it) => it.entry),
  );
  const title = new NamePool([...libraries, ...others].map((it) => it.name)).claim('application', 'scripts');
  const { home, diagnostics: found } = packageOf(project, title, ({ spelling }) =>
    entries.has(spelling) ? `${spelling}.py` : spelling,
  );
  const diagnostics = [...read.diagnostics, ...found];
  const whole: Abstraction = {
    packages: [home],
    diagnostics: inSourceOrder(diagnostics),
    programCount: read.modules.length,
    figures: figuresOf(project),
    withoutRejected(check) {
      const faults = check([home]).map((it) => internalFault(it.message, it.position ?? read.modules[0]?.at));
      return faults.length > 0 ? withoutPackage([...diagnostics, ...faults]) : whole;
    },
  };
  return whole;
}

function withoutPackage(diagnostics: readonly Diagnostic[]): Abstraction {
  const empty: Abstraction = {
    packages: [],
    diagnostics: inSourceOrder(diagnostics),
    programCount: 0,
    figures: sumOfFigures([]),
    withoutRejected: () => empty,
  };
  return empty;
}

/** Counts variables and parameters, but not the names of functions, classes and imports, nor `self`. */
function figuresOf({ binder }: Project): Figures {
  const variables = [...new Set(binder.variables.values())].filter(({ name, bindings, scope }) => {
    const isDefinition = bindings.every(({ node }) => node && ['def', 'class', 'import'].includes(node.kind));
    return (
      !isDefinition && !name.includes(' ') && !(scope.routine.methodOf && scope.routine.parameters[0]?.name === name)
    );
  });
  return {
    ...sumOfFigures([]),
    variables: { total: variables.length, precise: variables.filter((it) => isPrecise(knownIn(it.slot))).length },
  };
}
