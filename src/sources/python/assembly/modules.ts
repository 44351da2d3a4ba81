import { assign, classifier, member, SELF, TRUE } from '../../../model/build.js';
import type { Attribute, Classifier, Operation } from '../../../model/declarations.js';
import type { Body } from '../../../model/statements.js';
import { BOOLEAN } from '../../../model/types.js';
import { MADE, type Project } from '../project.js';
import type { ModuleSymbol, Routine } from '../symbols/symbols.js';
import { blankOf } from '../types/model-types.js';
import { knownIn } from '../types/py-types.js';
import { factoryOperationOf } from './classes.js';
import { linesOf } from './documentation.js';
import { HELD_PROGRAM, HELD_RUNTIME, kept } from './holders.js';

export function moduleClassOf(
  it: ModuleSymbol,
  operationOf: (routine: Routine) => Operation,
  project: Project,
): Classifier {
  const [run, ...functions] = it.routines.filter((each) => each.isLifted && !each.methodOf).map(operationOf) as [
    Operation,
    ...Operation[],
  ];
  const factories = [...project.binder.classes.values()]
    .filter((each) => each.isModelled && each.module === it)
    .map((each) => factoryOperationOf(each, operationOf));
  const globals = [...it.titles].map(([{ slot, at }, title]): Attribute => ({
    name: title,
    type: blankOf(project.types.of(knownIn(slot))).type,
    origin: at,
  }));
  const once: Body = [
    { kind: 'if', condition: member(SELF, MADE.isLoaded), then: [{ kind: 'return' }], otherwise: [] },
    assign(member(SELF, MADE.isLoaded), TRUE),
  ];
  const flags = [
    { name: MADE.isMain, type: BOOLEAN },
    ...(it.isImported ? [{ name: MADE.isLoaded, type: BOOLEAN, private: true }] : []),
  ];
  return classifier('class', it.title, {
    origin: it.syntax.at,
    comments: linesOf(it.syntax.doc),
    attributes: [{ ...HELD_PROGRAM, private: true }, { ...HELD_RUNTIME, private: true }, ...flags, ...globals],
    creation: { parameters: [HELD_PROGRAM, HELD_RUNTIME], superArgs: [], body: [HELD_PROGRAM, HELD_RUNTIME].map(kept) },
    operations: [it.isImported ? { ...run, body: [...once, ...(run.body ?? [])] } : run, ...functions, ...factories],
  });
}
