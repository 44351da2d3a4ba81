import { assign, call, create, member, name, operation, SELF, string, TRUE } from '../../../model/build.js';
import type { Operation } from '../../../model/declarations.js';
import type { Expression } from '../../../model/expressions.js';
import { Undecided } from '../../../model/inference/type-slots.js';
import type { Case, Statement } from '../../../model/statements.js';
import { ANY, BOOLEAN, named, sequenceOf, STRING } from '../../../model/types.js';
import { functionValue } from '../calls/functions.js';
import { Frame } from '../frame.js';
import type { Project } from '../project.js';
import { INITIALISER, PROGRAM } from '../symbols/classes.js';
import { lineageOf, type ClassSymbol, type Routine } from '../symbols/symbols.js';
import { knownIn } from '../types/py-types.js';
import { boxed } from '../values/conversions.js';
import { HELD_TYPE } from './holders.js';

const NAME = { name: 'name', type: STRING };
const VALUE = { name: 'value', type: ANY };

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
      body: [{ kind: 'return', value: create(it.title, member(SELF, PROGRAM), member(SELF, HELD_TYPE.name)) }],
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
