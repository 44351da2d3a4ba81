import { callStatic, classifier, name, string } from '../../../model/build.js';
import type { Classifier, Operation, Package } from '../../../model/declarations.js';
import type { Diagnostic } from '../../../model/diagnostic.js';
import { MADE, type Project } from '../project.js';
import type { ModuleSymbol, Routine } from '../symbols/symbols.js';
import { classOf, lookUpsOf } from './classes.js';
import { moduleClassOf, programClassOf } from './modules.js';
import { operationOf } from './operations.js';

/** Translates all routines until their types have settled. */
export function packageOf(
  project: Project,
  title: string,
  entryNameOf: (module: ModuleSymbol) => string,
): { home: Package; diagnostics: Diagnostic[] } {
  const { inference, modules, binder } = project;
  const routines = new Map(
    modules.all
      .flatMap((it) => it.routines)
      .filter((it) => it.isLifted)
      .map((it) => [it, inference.task(() => operationOf(it, project))]),
  );
  const modelled = [...binder.classes.values()]
    .filter((it) => it.isModelled)
    .map((it) => ({ it, lookUps: inference.task(() => lookUpsOf(it, project)) }));
  project.typing.slots.solve();
  const operationFor = (routine: Routine): Operation => routines.get(routine)?.result.operation as Operation;
  const classes = modelled.map(({ it, lookUps }) => classOf(it, operationFor, lookUps.result, project));
  const own = [...modules.all.map((it) => moduleClassOf(it, operationFor, project)), ...classes];
  const finders = [...project.finders.values()]
    .map((it) => it.task.result)
    .sort((left, right) => left.name.localeCompare(right.name, 'en'));
  const members =
    finders.length > 0
      ? [
          classifier('class', MADE.members, {
            comments: ['The methods of built-in types, for values whose types are not known.'],
            operations: finders,
          }),
        ]
      : [];
  const classifiers = [
    programClassOf(project, project.required.size > 0, entryNameOf),
    ...own,
    ...members,
    ...importsOf(project),
  ];
  return {
    home: {
      name: title,
      imports: project.catalogue.packageNames,
      classifiers: [...classifiers, ...mentionedIn(classifiers, project.types.listClasses())],
    },
    diagnostics: [...routines.values()].flatMap((it) => it.result.diagnostics),
  };
}

function mentionedIn(users: readonly Classifier[], candidates: readonly Classifier[]): Classifier[] {
  const text = JSON.stringify(users);
  const found = candidates.filter((it) => text.includes(`"name":"${it.name}"`));
  return found.length === 0
    ? []
    : [
        ...found,
        ...mentionedIn(
          found,
          candidates.filter((it) => !found.includes(it)),
        ),
      ];
}

/** The interface, and the class that stands for it until a team has its own. */
function importsOf({ required }: Project): Classifier[] {
  const all = [...required.values()];
  const native = ({ path, ...it }: (typeof all)[number]): Operation => {
    const found = callStatic(
      'Foreign',
      'find',
      string(path),
      string(`${it.origin?.file}:${it.origin?.line}: ${path} is not implemented: supply ${MADE.imports}.${it.name}`),
    );
    const value =
      it.parameters.length > 0
        ? callStatic(
            'Calls',
            'withKeywords',
            found,
            name('arguments'),
            callStatic('Calls', 'keywordsOf', name('keywords')),
          )
        : found;
    return { ...it, comments: undefined, body: [{ kind: 'return', value }] };
  };
  const promised = all.map(({ name: title, parameters, result, origin, comments }) => ({
    name: title,
    parameters,
    result,
    origin,
    comments,
  }));
  if (all.length === 0) return [];
  return [
    classifier('interface', MADE.imports, {
      comments: ['What the program imports from elsewhere, for a team to implement.'],
      operations: promised,
    }),
    classifier('class', MADE.nativeImports, {
      comments: ["Python's own modules where the target is Python. In any other target, each operation throws."],
      implements: [MADE.imports],
      operations: all.map(native),
    }),
  ];
}
