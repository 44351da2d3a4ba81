import { dependenciesOf } from '../../analysis/components.js';
import type { OwnClassifier, System } from '../../analysis/system.js';
import { splitQualified } from '../../model/declarations.js';
import { findClassifier } from '../finding.js';
import { refuse, validSystem, type Proposal, type Refactoring } from '../refactoring.js';
import { classAt, classOfAttribute } from '../shared/classes.js';
import { usesOf } from '../shared/uses.js';
import { creates, putInterfaceBetween, requiredInterfaceName } from './extract-interface.js';
import { passParts } from './pass-parts.js';

export const breakCycle: Refactoring = {
  name: 'break-cycle',
  usage: 'CLIENT SUPPLIER [INTERFACE]',
  summary: 'Frees a class from another: it is given just the parts that it reads, or else an interface of its own.',
  mends: ['ADP'],
  needsPerson: true,
  apply(system, [from = '', to = '', interfaceName]) {
    const [client, supplier] = [findClassifier(system, from), findClassifier(system, to)];
    const obstacle = obstacleBetween(system, client, supplier);
    if (obstacle) refuse(obstacle);
    const packages =
      (interfaceName === undefined ? passParts(system, client, supplier) : undefined) ??
      putInterfaceBetween(system, [client], supplier, interfaceName ?? requiredInterfaceName(system, client, supplier));
    if (needs(validSystem(system, packages), client, supplier))
      refuse(`${client.classifier.name} would still reach a ${supplier.classifier.name} that it does not declare`);
    return packages;
  },
  propose({ subject = '' }, system): Proposal[] {
    const cycle = subject.split(' ');
    const isIn = (path: string): boolean =>
      cycle.includes(path) || cycle.includes(splitQualified(path).packageName ?? '');
    const isOfPackages = !subject.includes('::');
    const edges = system.derive(dependenciesOf).filter((it) => isIn(it.client) && isIn(it.supplier));
    return edges
      .toSorted((left, right) => left.calls.size - right.calls.size)
      .flatMap((it) => {
        const [client, supplier] = [classAt(system, it.client), classAt(system, it.supplier)];
        if (!client || !supplier || obstacleBetween(system, client, supplier)) return [];
        if (isOfPackages && client.home.name === supplier.home.name) return [];
        return [{ step: { name: this.name, args: [it.client, it.supplier] }, isAutomatic: false }];
      });
  },
};

function needs(system: System, client: OwnClassifier, supplier: OwnClassifier): boolean {
  return system.derive(dependenciesOf).some((it) => it.client === client.path && it.supplier === supplier.path);
}

/** A dependency that neither parts nor an interface can stand for. */
function obstacleBetween(system: System, client: OwnClassifier, supplier: OwnClassifier): string | undefined {
  const [who, what] = [client.classifier.name, supplier.classifier.name];
  const uses = system.derive(usesOf).within(client.classifier);
  const direct = uses.find((it) => it.isStatic && it.owner === supplier.path);
  // The dependencies leave out scaffolding, such as the project that a VB module holds.
  const isHeld = client.classifier.attributes.some((it) => classOfAttribute(system, client, it) === supplier.path);
  if (!isHeld && !needs(system, client, supplier)) return `${who} does not depend on ${what}`;
  if (system.symbols.isSubtype(client.path, supplier.path)) return `${who} is a kind of ${what}`;
  if (creates(system, client, supplier)) return `${who} creates its ${what}: break the cycle at another place`;
  return direct && `${who} uses the static ${direct.name} of ${what}: move that to another class`;
}
