import {
  assign,
  call,
  classifier,
  create,
  evaluate,
  member,
  name,
  operation,
  SELF,
  string,
  TRUE,
  variable,
} from '../../../model/build.js';
import type { Classifier, Operation } from '../../../model/declarations.js';
import type { Expression } from '../../../model/expressions.js';
import { Undecided } from '../../../model/inference/type-slots.js';
import type { Case, Statement } from '../../../model/statements.js';
import { ANY, BOOLEAN, named, sequenceOf, STRING } from '../../../model/types.js';
import { functionValue } from '../calls/functions.js';
import { Frame } from '../frame.js';
import { MADE, type Project } from '../project.js';
import { factoryOf, INITIALISER, PROGRAM } from '../symbols/classes.js';
import { lineageOf, methodOf, type ClassSymbol, type Routine } from '../symbols/symbols.js';
import { blankOf } from '../types/model-types.js';
import { knownIn } from '../types/py-types.js';
import { boxed } from '../values/conversions.js';
import { attributeTitleOf } from '../values/names.js';
import { linesOf } from './operations.js';

const [NAME, VALUE, TYPE] = [
  { name: 'name', type: STRING },
  { name: 'value', type: ANY },
  { name: 'type', type: named('PyType') },
];
const HOLDER = { name: PROGRAM, type: named(MADE.program) };

/** The operations by which code that does not know the class finds the members that it names. */
export function lookUpsOf(it: ClassSymbol, project: Project): Operation[] {
  const copied = project.typing.copiesInstances.value ? [...it.attributes.keys()] : undefined;
  const [reads, writes] = [project.blindReads, project.blindWrites].map(
    ({ value }) => new Set([...value, ...(copied ?? [])]),
  ) as [Set<string>, Set<string>];
  const returning = (spelling: string, ...body: Statement[]): Case => ({ values: [string(spelling)], body });
  const written = [...it.attributes].filter(([spelling]) => writes.has(spelling));
  written.forEach(([, { slot }]) => slot.giveUp());
  const attributes = [...it.attributes]
    .filter(([spelling]) => reads.has(spelling))
    .map(([spelling, { title, slot }]) => {
      project.typing.escape(knownIn(slot));
      return returning(spelling, { kind: 'return', value: member(SELF, title) });
    });
  const isFound = (spelling: string): boolean =>
    reads.has(spelling) || (/^__\w+__$/.test(spelling) && spelling !== INITIALISER);
  const methods = [...it.methods]
    .filter(([spelling]) => isFound(spelling))
    .map(([spelling, method]) => returning(spelling, ...boundMethodOf(method, project)));
  const stores = written.map(([spelling, { title }]) =>
    returning(spelling, assign(member(SELF, title), name(VALUE.name)), { kind: 'return', value: TRUE }),
  );
  const lookUp = (
    title: string,
    parameters: Operation['parameters'],
    result: Operation['result'],
    cases: readonly Case[],
  ): Operation[] => {
    const inherited = call({ kind: 'super' }, title, ...parameters.map((each) => name(each.name)));
    return cases.length === 0
      ? []
      : [
          operation(title, {
            parameters,
            result,
            body: [
              { kind: 'switch', subject: name(NAME.name), cases, otherwise: [{ kind: 'return', value: inherited }] },
            ],
          }),
        ];
  };
  return [
    ...lookUp('declared', [NAME], ANY, [...attributes, ...methods]),
    ...lookUp('assignDeclared', [NAME, VALUE], BOOLEAN, stores),
    ...(copied ? copyingOf(it) : []),
  ];
}

function copyingOf(it: ClassSymbol): Operation[] {
  const names: Expression = {
    kind: 'collection',
    type: sequenceOf(STRING),
    items: lineageOf(it)
      .flatMap((each) => [...each.attributes.keys()])
      .map(string),
  };
  return [
    operation('blank', {
      result: named('PyInstance'),
      body: [{ kind: 'return', value: create(it.title, member(SELF, PROGRAM), member(SELF, TYPE.name)) }],
    }),
    operation('declaredNames', { result: sequenceOf(STRING), body: [{ kind: 'return', value: names }] }),
  ];
}

function boundMethodOf(method: Routine, project: Project): Statement[] {
  const frame = new Frame(project, method);
  frame.locals.fresh(NAME.name);
  try {
    return frame.block(() => frame.emit({ kind: 'return', value: boxed(functionValue(method, frame, SELF), frame) }));
  } catch (thrown) {
    if (thrown instanceof Undecided) return [];
    throw thrown;
  }
}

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
  const own: Expression[] = [name(HOLDER.name), name(TYPE.name)];
  return classifier('class', it.title, {
    origin: it.node.at,
    comments: [...(it.node.comments ?? []), ...linesOf(it.node.doc)],
    extends: it.base?.title ?? 'PyInstance',
    attributes: it.base ? attributes : [HOLDER, ...attributes],
    creation: {
      parameters: [HOLDER, TYPE],
      superArgs: it.base ? own : own.slice(1),
      body: it.base ? [] : [assign(member(SELF, PROGRAM), name(PROGRAM))],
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
