import { classifier } from '../../../model/build.js';
import type { Classifier, Package } from '../../../model/declarations.js';
import { isTeamLibrary } from '../../../model/libraries.js';
import { CONSTANTS_CLASS, LIBRARY_PACKAGES, type Library } from '../library/library.js';
import { keyOf } from '../naming.js';
import type { Project } from '../project.js';
import { Scope } from '../scope.js';
import type { ModuleSymbol, Routine } from '../symbols/symbols.js';
import { isInstantiable } from '../symbols/variables.js';
import { VARIANT_ARRAY } from '../types/vb-types.js';
import { castsOf } from './casts.js';
import { arrayClassOf, dataTypeOf } from './data-types.js';
import { entriesClass } from './entries.js';
import { classifiersOf } from './modules.js';
import { projectClass } from './project-class.js';
import { requiredClassifiers, requireDeclared, requiredWarnings } from './required.js';
import type { Wires } from './wiring.js';

const SHEET_EVENTS =
  /^(worksheet|workbook)_(sheet)?(change|calculate|activate|deactivate|selectionchange|beforesave|newsheet)$/;

/** Puts the package of a solved project together. */
export function packageOf(
  project: Project,
  packageName: string,
  wires: ReadonlyMap<ModuleSymbol, Wires>,
  startable: readonly Routine[],
  entryOf: (routine: Routine) => string,
): Package {
  const { outside, types, library, source } = project;
  const modules = [...project.modules.values(), ...(project.lateBinding ? [project.lateBinding] : [])];
  for (const module of project.modules.values()) {
    defineUnreadConstants(project, module);
    exposeWhatOutsideCalls(project, module, startable);
    warnOfLostBehaviour(project, module);
  }
  requireDeclared(project);
  const own = modules.flatMap((module) => [
    ...classifiersOf(project, module, wires.get(module)),
    ...[...module.types.values()].map((it) => dataTypeOf(project, module, it)),
  ]);
  const required = outside.interfaces.filter((it) => it.isObject || it.operations.size > 0);
  project.diagnostics.push(...required.flatMap((it) => requiredWarnings(it, it === outside.externals)));
  const needed = [...own, ...required.flatMap(requiredClassifiers)];
  const run = [
    projectClass(project, modules, new Set(needed.map((it) => it.name))),
    ...(startable.length > 0 ? [entriesClass(startable, entryOf)] : []),
  ];
  const arrays = [...types.arrays.values()];
  const classes = [
    ...modules.filter(isInstantiable).map((it) => project.classOf(it)),
    ...library.classes,
    ...outside.classes.values(),
  ];
  const spare = [
    ...modules
      .slice(0, 1)
      .flatMap((module) =>
        arrays.filter((it) => it !== VARIANT_ARRAY).map((it) => arrayClassOf(project, it, new Scope(project, module))),
      ),
    castsOf(classes, arrays),
    classifier('class', CONSTANTS_CLASS, { attributes: [...library.usedConstants.values()] }),
  ];
  const resources = source.workbook && project.services.has('workbook') ? [source.workbook.data] : undefined;
  return {
    name: packageName,
    imports: [...new Set([...LIBRARY_PACKAGES, ...library.packages.filter(isTeamLibrary).map((it) => it.name)])],
    classifiers: withReached([...needed, ...run], spare, library),
    ...(resources && { resources }),
  };
}

function defineUnreadConstants(project: Project, module: ModuleSymbol): void {
  const members = [
    ...module.members.values(),
    ...module.routines.flatMap((it) => [...it.locals.values()]),
    ...[...module.types.values()].flatMap((it) => (it.kind === 'enumeration' ? [...it.members.values()] : [])),
  ];
  for (const member of members) if (member.kind === 'constant') project.attempt(undefined, () => member.value());
}

function exposeWhatOutsideCalls(project: Project, module: ModuleSymbol, startable: readonly Routine[]): void {
  const hasEvents = module.source.kind === 'form' || module.source.kind === 'document';
  for (const routine of module.routines) {
    const isEventHandler = hasEvents && routine.title.includes('_') && !routine.isCalled.value;
    if (isEventHandler || startable.includes(routine)) project.exposed.add(routine);
  }
}

function warnOfLostBehaviour(project: Project, module: ModuleSymbol): void {
  const warn = ({ element }: Routine, message: string): number =>
    project.diagnostics.push({ severity: 'warning', code: 'ignored', message, position: element.origin });
  for (const routine of module.routines) {
    const [key, { kind }] = [keyOf(routine.title), module.source];
    if (routine.parameters.some((it) => it.isParamArray && it.isChangedInside.value))
      warn(routine, `${routine.title} assigns to its ParamArray, which does not reach the variables of its callers`);
    const isMissed = kind === 'class' ? key === 'class_terminate' : kind === 'document' && SHEET_EVENTS.test(key);
    const reason = kind === 'class' ? 'objects are not counted' : 'the workbook raises no events';
    if (isMissed) warn(routine, `${routine.title} is never called, as ${reason}`);
  }
}

/** The needed classifiers, and of the spare ones the members whose names those reach. */
function withReached(needed: readonly Classifier[], spare: readonly Classifier[], library: Library): Classifier[] {
  const names = new Set<string>();
  const reached = new Set<object>();
  const reach = (part: object): void => {
    reached.add(part);
    JSON.stringify(
      part,
      (key, value: unknown) => (key === 'name' && typeof value === 'string' && names.add(value), value),
    );
  };
  needed.forEach(reach);
  const isKept = (owner: Classifier, { name }: { name: string }): boolean =>
    names.has(name) || library.operation(owner.extends ?? '', name) !== undefined;
  for (let before = -1; before < reached.size;) {
    before = reached.size;
    for (const owner of spare.filter((it) => names.has(it.name)))
      for (const member of [...owner.attributes, ...owner.operations])
        if (!reached.has(member) && isKept(owner, member)) reach(member);
  }
  const kept = spare
    .filter((it) => names.has(it.name))
    .map((it) => ({
      ...it,
      attributes: it.attributes.filter((each) => reached.has(each)),
      operations: it.operations.filter((each) => reached.has(each)),
    }));
  return [...needed, ...kept];
}
