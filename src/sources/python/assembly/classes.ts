import { call, classifier, create, evaluate, member, name, operation, SELF, variable } from '../../../model/build.js';
import type { Classifier, Operation } from '../../../model/declarations.js';
import type { Expression } from '../../../model/expressions.js';
import { named } from '../../../model/types.js';
import type { Project } from '../project.js';
import { factoryOf, INITIALISER, PROGRAM } from '../symbols/classes.js';
import { methodOf, type ClassSymbol, type Routine } from '../symbols/symbols.js';
import { blankOf } from '../types/model-types.js';
import { knownIn } from '../types/py-types.js';
import { attributeTitleOf } from '../values/names.js';
import { linesOf } from './documentation.js';
import { HELD_PROGRAM, HELD_TYPE, kept } from './holders.js';

export function classOf(
  it: ClassSymbol,
  operationOf: (routine: Routine) => Operation,
  lookUps: readonly Operation[],
  project: Project,
): Classifier {
  const attributes = [...it.attributes.values()].map(({ title, slot, at }) => ({
    name: title,
    type: blankOf(project.types.of(knownIn(slot))).type,
    origin: at,
  }));
  const own: Expression[] = [name(HELD_PROGRAM.name), name(HELD_TYPE.name)];
  return classifier('class', it.title, {
    origin: it.node.at,
    comments: [...(it.node.comments ?? []), ...linesOf(it.node.doc)],
    extends: it.base?.title ?? 'PyInstance',
    attributes: it.base ? attributes : [HELD_PROGRAM, ...attributes],
    creation: {
      parameters: [HELD_PROGRAM, HELD_TYPE],
      superArgs: it.base ? own : own.slice(1),
      body: it.base ? [] : [kept(HELD_PROGRAM)],
    },
    operations: [...[...it.methods.values()].map(operationOf), ...lookUps],
  });
}

/** An operation of its module. */
export function factoryOperationOf(it: ClassSymbol, operationOf: (routine: Routine) => Operation): Operation {
  const initialiser = methodOf(it, INITIALISER);
  const parameters = (initialiser ? operationOf(initialiser).parameters : []).map((each) => ({
    ...each,
    name: each.name.replace(/^instance$/, 'givenInstance'),
  }));
  const made = create(it.title, member(SELF, PROGRAM), member(SELF, attributeTitleOf(it.variable)));
  const initialising = initialiser && [
    variable('instance', made),
    evaluate(call(name('instance'), initialiser.title, ...parameters.map((each) => name(each.name)))),
  ];
  return operation(factoryOf(it), {
    parameters,
    result: named(it.title),
    body: [...(initialising ?? []), { kind: 'return', value: initialising ? name('instance') : made }],
  });
}
