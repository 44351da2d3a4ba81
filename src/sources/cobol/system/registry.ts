import {
  assign,
  binary,
  call,
  callStatic,
  classifier,
  create,
  evaluate,
  ifThen,
  member,
  name,
  NULL,
  number,
  operation,
  SELF,
  string,
  TRUE,
} from '../../../model/build.js';
import type { Attribute, Classifier, Operation } from '../../../model/declarations.js';
import type { Expression } from '../../../model/expressions.js';
import { capitalised } from '../../../model/names.js';
import type { Body, Case, Statement } from '../../../model/statements.js';
import { BOOLEAN, INT, named, sequenceOf, STRING } from '../../../model/types.js';
import type { RegistryFeature } from '../links.js';
import { STORAGE } from '../procedure/call-arguments.js';
import { RUN } from '../run-operation.js';
import type { CallGraph } from './call-graph.js';
import { entryFor, RUN_UNIT } from './entries.js';
import { classOf, parameterRecordsOf, seenAs, type LinkedProgram } from './linked-program.js';
import type { RequiredInterfaces } from './required-interfaces.js';
import type { Scopes } from './scopes.js';

export const REGISTRY = 'Programs';
export const REGISTRY_MEMBERS = [RUN_UNIT, 'callByName', 'canCall', 'cancelByName', 'program', 'args', 'place'];
const PROGRAM = { name: 'program', type: STRING };

/** The names that the registry can need for a program, besides that of its package. */
export function memberNamesFor(packageName: string): string[] {
  return [`${packageName}Instance`, `start${packageName}`, `seenFrom${packageName}`];
}

export function nameResolverOf({ packageName }: LinkedProgram): string {
  return `seenFrom${capitalised(packageName)}`;
}

/** The class that starts the programs, and through which they call each other. */
export class Registry {
  constructor(
    private readonly programs: readonly LinkedProgram[],
    private readonly scopes: Scopes<LinkedProgram>,
    private readonly graph: CallGraph,
    private readonly required: RequiredInterfaces,
  ) {}

  classifier(): Classifier {
    const { programs, graph } = this;
    const runUnit = { name: RUN_UNIT, type: named('RunUnit') };
    const instances = programs
      .filter((it) => graph.keepsState(it))
      .map((it): Attribute => ({
        name: instanceOf(it),
        private: true,
        type: { kind: 'optional', value: named(classOf(it)) },
      }));
    const rank = (it: LinkedProgram): number => Number(graph.isCalledByOthers(it)) * 2 + Number(it.start !== 'plain');
    const startable = programs.filter((it) => it.start).sort((left, right) => rank(left) - rank(right));
    const operations = [
      ...startable.map((it) => entryFor(it, REGISTRY, this.has('commandLine'))),
      ...programs.map((it) => this.accessorFor(it)),
      ...(this.has('callByName') ? [this.callByName()] : []),
      ...(this.has('canCall') ? [this.canCall()] : []),
      ...(this.has('cancelByName') ? [this.cancelByName()] : []),
      ...programs.flatMap((it) => this.nameResolverFor(it) ?? []),
    ];
    return classifier('class', REGISTRY, {
      comments: ['The programs of one run. A called program keeps its data from one call to the next.'],
      attributes: [...this.required.attributes(), { ...runUnit, private: true }, ...instances],
      creation: { parameters: [runUnit], superArgs: [], body: [assign(member(SELF, RUN_UNIT), name(RUN_UNIT))] },
      operations: [...operations, ...this.required.setters()],
    });
  }

  private has(feature: RegistryFeature): boolean {
    return this.programs.some((it) => it.links.features.has(feature));
  }

  private get callable(): LinkedProgram[] {
    return this.programs.filter((it) => !it.isFunction);
  }

  private accessorFor(program: LinkedProgram): Operation {
    const args = program.main.creation?.parameters.map((it) => (it.name === RUN_UNIT ? name(RUN_UNIT) : SELF)) ?? [];
    const [fresh, instance] = [create(classOf(program), ...args), name(instanceOf(program))];
    const body: Body = this.graph.keepsState(program)
      ? [ifThen(binary(instance, '=', NULL), [assign(instance, fresh)]), returning(instance)]
      : [
          ...(program.isInitial ? this.scopes.innerOf(program).flatMap((it) => this.cancelling(it)) : []),
          returning(fresh),
        ];
    return operation(program.packageName, { result: named(classOf(program)), body });
  }

  private callByName(): Operation {
    const cases = this.callable.map((it): Case => {
      const args = parameterRecordsOf(it).map((record, index) =>
        seenAs(record, callStatic('Arguments', 'at', name('args'), number(index + 1))),
      );
      return { values: [string(it.key)], body: [returning(call(call(undefined, it.packageName), RUN, ...args))] };
    });
    const missing = this.required.callByName(name(PROGRAM.name), name('args'), name('place'));
    return operation('callByName', {
      comments: ['Runs a program whose name is only known at run time, and gives its return code.'],
      parameters: [PROGRAM, { name: 'args', type: sequenceOf(STORAGE) }, { name: 'place', type: STRING }],
      result: INT,
      body: [choosing(cases, [returning(missing)])],
    });
  }

  private canCall(): Operation {
    const known = { values: this.callable.map((it) => string(it.key)), body: [returning(TRUE)] };
    const body = [choosing([known], [returning(this.required.provides(name(PROGRAM.name)))])];
    return operation('canCall', { parameters: [PROGRAM], result: BOOLEAN, body });
  }

  private cancelByName(): Operation {
    const cases = this.callable
      .filter((it) => this.graph.canBeCancelled(it))
      .map((it) => ({ values: [string(it.key)], body: this.cancelling(it) }));
    return operation('cancelByName', {
      comments: ['Closes the files of a program, and lets its next call start afresh.'],
      parameters: [PROGRAM],
      body: cases.length > 0 ? [choosing(cases, [])] : [],
    });
  }

  private cancelling(program: LinkedProgram): Body {
    const inner = this.scopes.innerOf(program).flatMap((it) => this.cancelling(it));
    if (!this.graph.keepsState(program)) return inner;
    const instance = name(instanceOf(program));
    const closing = ifThen(binary(instance, '<>', NULL), [evaluate(call(instance, program.closerName))]);
    return [...(program.ownFiles.length > 0 ? [closing] : []), assign(instance, NULL), ...inner];
  }

  private nameResolverFor(caller: LinkedProgram): Operation | undefined {
    const isNeeded = [...caller.links.sites.values()].some((it) => it.kind === 'name' && it.program === undefined);
    const cases = this.scopes
      .nestedSeenFrom(caller)
      .map((it) => ({ values: [string(it.name)], body: [returning(string(it.key))] }));
    if (!isNeeded || cases.length === 0) return undefined;
    return operation(nameResolverOf(caller), {
      query: true,
      parameters: [PROGRAM],
      result: STRING,
      body: [choosing(cases, [returning(name(PROGRAM.name))])],
    });
  }
}

function instanceOf({ packageName }: LinkedProgram): string {
  return `${packageName}Instance`;
}

function returning(value: Expression): Statement {
  return { kind: 'return', value };
}

function choosing(cases: readonly Case[], otherwise: Body): Statement {
  return { kind: 'switch', subject: name(PROGRAM.name), cases, otherwise };
}
