import {
  assign,
  binary,
  call,
  classifier,
  create,
  ifThen,
  member,
  name,
  operation,
  SELF,
  string,
  variable,
} from '../../../model/build.js';
import { qualified, type Attribute, type Classifier, type Operation } from '../../../model/declarations.js';
import type { Expression } from '../../../model/expressions.js';
import { capitalised } from '../../../model/names.js';
import type { Body } from '../../../model/statements.js';
import { INT, named, sequenceOf, STRING } from '../../../model/types.js';
import { RUN, type AbstractedProgram } from '../program.js';

export const REGISTRY = 'Programs';
const RUN_UNIT = 'runUnit';

export interface LinkedProgram extends AbstractedProgram {
  /** Of its package, and of the registry's operation that gives it. */
  readonly packageName: string;
  readonly isCalled: boolean;
}

export function parametersOf({ main }: AbstractedProgram): Operation['parameters'] {
  return main.operations.find((it) => it.name === RUN)?.parameters ?? [];
}

/** Those that no other program calls come first. */
export function startable(programs: readonly LinkedProgram[]): LinkedProgram[] {
  const candidates = programs.filter((it) => !it.isNested && parametersOf(it).length === 0);
  return candidates.sort((left, right) => Number(left.isCalled) - Number(right.isCalled));
}

/** The class that starts the programs, and through which they call each other. */
export function registryOf(programs: readonly LinkedProgram[]): Classifier {
  const runUnit = { name: RUN_UNIT, type: named('RunUnit') };
  const kept = programs.filter(keepsState).map((it): Attribute => ({
    name: instanceOf(it),
    private: true,
    type: { kind: 'optional', value: named(classOf(it)) },
  }));
  return classifier('class', REGISTRY, {
    comments: ['The programs of one run. A called program keeps its data from one call to the next.'],
    attributes: [{ ...runUnit, private: true }, ...kept],
    creation: { parameters: [runUnit], superArgs: [], body: [assign(member(SELF, RUN_UNIT), name(RUN_UNIT))] },
    operations: [...startable(programs).map(entryFor), ...programs.map(accessorFor)],
  });
}

function keepsState({ isCalled, isInitial }: LinkedProgram): boolean {
  return isCalled && !isInitial;
}

function classOf({ packageName, main }: LinkedProgram): string {
  return qualified(packageName, main.name);
}

function instanceOf({ packageName }: LinkedProgram): string {
  return `${packageName}Instance`;
}

function accessorFor(program: LinkedProgram): Operation {
  const args = program.main.creation?.parameters.map((it) => (it.name === RUN_UNIT ? name(RUN_UNIT) : SELF)) ?? [];
  const [fresh, instance] = [create(classOf(program), ...args), name(instanceOf(program))];
  const body: Body = keepsState(program)
    ? [ifThen(binary(instance, '=', { kind: 'null' }), [assign(instance, fresh)]), { kind: 'return', value: instance }]
    : [{ kind: 'return', value: fresh }];
  return operation(program.packageName, { result: named(classOf(program)), body });
}

function entryFor({ name: entry, packageName }: LinkedProgram): Operation {
  const running = call(call(create(REGISTRY, name(RUN_UNIT)), packageName), RUN);
  const main: Expression = { kind: 'lambda', parameters: [], result: INT, body: [{ kind: 'return', value: running }] };
  return operation(`start${capitalised(packageName)}`, {
    entry,
    static: true,
    parameters: [{ name: 'args', type: sequenceOf(STRING) }],
    result: INT,
    body: [
      variable(RUN_UNIT, create('RunUnit', create('Host'))),
      { kind: 'return', value: call(name(RUN_UNIT), 'execute', string(entry), main) },
    ],
  });
}
