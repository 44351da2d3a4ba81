import type { OwnClassifier, System } from '../../analysis/system.js';
import { classifier } from '../../model/build.js';
import { splitQualified, type Classifier, type Operation } from '../../model/declarations.js';
import { wordsOf, type NamePool } from '../../model/names.js';
import { named } from '../../model/types.js';
import type { Edits } from '../editing.js';
import { camelCase } from '../naming.js';
import { refuse } from '../refactoring.js';
import { stemOf } from '../shared/new-names.js';
import { isNamedType, nodesIn } from '../shared/nodes.js';
import { rename, resolved, spelled } from '../shared/spelling.js';
import { operationsFor, type Setting, type StandIn } from './access-operations.js';
import { platformClassAt, type Access } from './accesses.js';
import { keepingConstructor } from './construction.js';

/** By class, the accesses to platform objects that a client is given and goes on to work with, such as a worksheet. */
export type HandedOut = ReadonlyMap<string, readonly Access[]>;

/** At any remove from the chosen accesses. An object that the client only hands on needs no stand-in. */
export function handedOutBy(
  system: System,
  rooted: readonly Access[],
  all: readonly Access[],
  contained: ReadonlySet<unknown>,
): HandedOut {
  const found = new Map<string, Access[]>();
  const reached = new Set(rooted);
  for (const { last } of reached) {
    const path = platformClassAt(system, last);
    if (path === undefined || !contained.has(last)) continue;
    if (system.readingOf(last)?.type.kind === 'optional')
      refuse(`${last.name} can give null in place of a platform object`);
    const accesses = all.filter((it) => it.root === undefined && platformClassAt(system, it.base) === path);
    found.set(path, accesses);
    accesses.forEach((it) => reached.add(it));
  }
  return found;
}

export function standInsFor(client: OwnClassifier, handedOut: HandedOut, pool: NamePool): Map<string, StandIn> {
  return new Map(
    [...handedOut.keys()].map((path) => {
      const interfaceName = pool.claim(stemOf(client) + splitQualified(path).simpleName);
      return [path, { interfaceName, className: pool.claim(`${interfaceName}Dao`) }];
    }),
  );
}

/** Makes the client declare and call the stand-ins, and gives their interfaces and classes. */
export function introduceStandIns(
  system: System,
  edits: Edits,
  client: OwnClassifier,
  handedOut: HandedOut,
  standIns: ReadonlyMap<string, StandIn>,
  setting: Setting,
): Classifier[] {
  for (const type of nodesIn(client.classifier.operations).filter(isNamedType)) {
    const standIn = standIns.get(resolved(system, client.home, type.name) ?? '');
    if (standIn) rename(edits, type, standIn.interfaceName);
  }
  return [...standIns].flatMap(([path, names]) => {
    const field = {
      name: camelCase(wordsOf(splitQualified(path).simpleName)),
      type: named(spelled(system, client.home, path)),
    };
    const own: Setting = { ...setting, taken: [field.name], fieldOf: () => field.name, receiverOf: (base) => base };
    return interfaceAndClass(client, names, operationsFor(system, edits, handedOut.get(path) ?? [], own), {
      attributes: [{ ...field, private: true }],
      creation: keepingConstructor([field]),
    });
  });
}

export function interfaceAndClass(
  { classifier: client }: OwnClassifier,
  { interfaceName, className }: StandIn,
  operations: readonly Operation[],
  parts: Partial<Classifier>,
): Classifier[] {
  const { origin } = client;
  return [
    classifier('interface', interfaceName, {
      origin,
      operations: operations.map((it) => ({ ...it, body: undefined })),
    }),
    classifier('class', className, { ...parts, origin, implements: [interfaceName], operations }),
  ];
}
