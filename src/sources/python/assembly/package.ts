import { classifier } from '../../../model/build.js';
import type { Classifier, Operation, Package } from '../../../model/declarations.js';
import type { Diagnostic } from '../../../model/diagnostic.js';
import { MADE, type Project } from '../project.js';
import type { ModuleSymbol, Routine } from '../symbols/symbols.js';
import { classOf } from './classes.js';
import { importsOf } from './imports.js';
import { lookUpsOf } from './look-ups.js';
import { moduleClassOf } from './modules.js';
import { operationOf } from './operations.js';
import { programClassOf } from './program.js';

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
