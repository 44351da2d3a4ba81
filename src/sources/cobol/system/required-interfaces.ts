import {
  assign,
  binary,
  call,
  classifier,
  create,
  FALSE,
  member,
  name,
  operation,
  SELF,
  string,
} from '../../../model/build.js';
import { append, remembered } from '../../../model/collections.js';
import type { Attribute, Classifier, Operation } from '../../../model/declarations.js';
import type { Position } from '../../../model/diagnostic.js';
import type { Expression } from '../../../model/expressions.js';
import { capitalised, NamePool } from '../../../model/names.js';
import type { Statement } from '../../../model/statements.js';
import { spellType } from '../../../model/syntax/spelling.js';
import { BOOLEAN, INT, named, sequenceOf, STRING } from '../../../model/types.js';
import type { RequiredInterface, RequiredSite } from '../links.js';
import { STORAGE } from '../procedure/call-arguments.js';
import { placeInSource } from '../procedure/stand-ins.js';

const PLACE = 'place';
/** Every object has these in one target or another. */
const OBJECT_MEMBERS = ['wait', 'notify', 'notifyAll', 'equals', 'clone', 'finalize', 'toString', 'constructor'];
const SERVICES: Readonly<Record<RequiredInterface, { attribute: string; comments: readonly string[] }>> = {
  Sql: {
    attribute: 'sql',
    comments: ['The SQL statements. The parameters after the SQLCA fill the placeholders in order.'],
  },
  Cics: { attribute: 'cics', comments: ['The CICS commands. Each leaves its response in the EIB.'] },
  Dli: { attribute: 'dli', comments: ['The DL/I commands. Each leaves its status in the DIB.'] },
  MissingPrograms: {
    attribute: 'missingPrograms',
    comments: ['The programs that are called but were not among the sources. Each gives its return code.'],
  },
};
export const REQUIRED_MEMBERS = Object.entries(SERVICES).flatMap(([service, it]) => [it.attribute, `use${service}`]);

/** Collects the operations that a team has to supply. The records of the sites have their qualified names. */
export class RequiredInterfaces {
  private readonly sites = new Map<string, RequiredSite[]>();
  private readonly generic: Operation[] = [];
  private names: Map<string, string> | undefined;

  /** Call this for every site before asking for anything. */
  add(site: RequiredSite): void {
    append(this.sites, keyOf(site), site);
  }

  callAt(site: RequiredSite, position: Position, args: readonly Expression[]): Expression {
    const service = member(name('programs'), SERVICES[site.service].attribute);
    return call(service, this.nameOf(keyOf(site)), ...args, placeInSource(position));
  }

  /** For a program whose name is only known at run time. */
  callByName(program: Expression, args: Expression, place: Expression): Expression {
    const parameters = [
      { name: 'program', type: STRING },
      { name: 'args', type: sequenceOf(STORAGE) },
      { name: PLACE, type: STRING },
    ];
    const reason = binary(
      binary(string('a CALL of '), '+', name('program')),
      '+',
      string(notImplemented('MissingPrograms', 'callByName')),
    );
    const comments = ['A CALL whose program is only known at run time.'];
    this.generic.push(operation('callByName', { comments, parameters, result: INT, body: [failing(reason)] }));
    return call(name(SERVICES.MissingPrograms.attribute), 'callByName', program, args, place);
  }

  provides(program: Expression): Expression {
    this.generic.push(
      operation('provides', {
        comments: ['Whether the program can be called. Where it cannot, ON EXCEPTION runs.'],
        parameters: [{ name: 'program', type: STRING }],
        result: BOOLEAN,
        body: [{ kind: 'return', value: FALSE }],
      }),
    );
    return call(name(SERVICES.MissingPrograms.attribute), 'provides', program);
  }

  /** Those through which the registry holds the implementations. */
  attributes(): Attribute[] {
    return this.services().map(([service]) => ({
      name: SERVICES[service].attribute,
      type: named(service),
      initial: create(`Unimplemented${service}`),
    }));
  }

  /** Those through which a team hands its implementations to the registry. */
  setters(): Operation[] {
    return this.services().map(([service]) => {
      const { attribute } = SERVICES[service];
      const body = [assign(member(SELF, attribute), name(attribute))];
      return operation(`use${service}`, { parameters: [{ name: attribute, type: named(service) }], body });
    });
  }

  classifiers(): Classifier[] {
    return this.services().flatMap(([service, operations]) => [
      classifier('interface', service, {
        comments: [...SERVICES[service].comments, `The ${PLACE} is the file and line of the original statement.`],
        operations: operations.map((it) => ({ ...it, body: undefined })),
      }),
      classifier('class', `Unimplemented${service}`, {
        comments: ['Extend this to implement one operation after the other.'],
        implements: [service],
        operations: operations.map((it) => ({ ...it, comments: undefined })),
      }),
    ]);
  }

  private services(): [RequiredInterface, Operation[]][] {
    const all = [...this.sites].flatMap(([key, sites]) => (sites[0] ? [{ first: sites[0], key, sites }] : []));
    return (Object.keys(SERVICES) as RequiredInterface[])
      .map((service): [RequiredInterface, Operation[]] => [
        service,
        [
          ...all
            .filter((it) => it.first.service === service)
            .map(({ first, key, sites }) => operationFor(this.nameOf(key), first, sites))
            .sort((left, right) => (left.name < right.name ? -1 : 1)),
          ...(service === 'MissingPrograms' ? this.generic : []),
        ],
      ])
      .filter(([, operations]) => operations.length > 0);
  }

  /** Of operations with one wish, the one with the fewest parameters gets it, and the others say what they add. */
  private nameOf(key: string): string {
    if (!this.names) {
      const [pools, plainest] = [new Map<string, NamePool>(), new Map<string, readonly string[]>()];
      const firsts = [...this.sites].flatMap(([own, [site]]) => (site ? [{ own, site }] : []));
      firsts.sort((left, right) => left.site.parameters.length - right.site.parameters.length);
      this.names = new Map(
        firsts.map(({ own, site: { service, wish, parameters } }) => {
          const pool = remembered(pools, service, () => new NamePool([...OBJECT_MEMBERS, 'callByName', 'provides']));
          const names = parameters.map((it) => it.name);
          const plain = remembered(plainest, `${service} ${wish}`, () => names);
          const added = service === 'Cics' || service === 'Dli' ? names.filter((it) => !plain.includes(it)) : [];
          const longer = added.length > 0 ? [`${wish}With${[...new Set(added)].map(capitalised).join('')}`] : [];
          return [own, pool.claim(wish, ...longer)];
        }),
      );
    }
    return this.names.get(key) ?? '';
  }
}

function keyOf({ service, identity, parameters }: RequiredSite): string {
  return JSON.stringify([service, identity, parameters.map((it) => [spellType(it.type), it.byReference])]);
}

/** A parameter is a record where every site passes that one. */
function operationFor(chosen: string, first: RequiredSite, sites: readonly RequiredSite[]): Operation {
  const pool = new NamePool([PLACE]);
  const parameters = first.parameters.map(({ name: wish, type, byReference, record }, index) => ({
    name: pool.claim(wish),
    type: record && sites.every((it) => it.parameters[index]?.record === record) ? named(record) : type,
    ...(byReference && { byReference }),
  }));
  return operation(chosen, {
    comments: first.comments,
    parameters: [...parameters, { name: PLACE, type: STRING }],
    result: first.result,
    body: [failing(string(first.subject + notImplemented(first.service, chosen)))],
  });
}

function notImplemented(service: RequiredInterface, chosen: string): string {
  return ` is not implemented: supply ${service}.${chosen}`;
}

function failing(reason: Expression): Statement {
  return { kind: 'throw', value: create('Failure', binary(binary(name(PLACE), '+', string(': ')), '+', reason)) };
}
