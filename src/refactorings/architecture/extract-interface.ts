import { overriderOf } from '../../analysis/overriding.js';
import type { OwnClassifier, System } from '../../analysis/system.js';
import { binary, call, classifier, member, name, operation, SELF } from '../../model/build.js';
import { remembered } from '../../model/collections.js';
import { qualified, type Operation, type Package } from '../../model/declarations.js';
import { capitalised } from '../../model/names.js';
import { Edits } from '../editing.js';
import { findClassifier } from '../finding.js';
import { textOfExpression } from '../quoting.js';
import { refuse, type Proposal, type Refactoring } from '../refactoring.js';
import { classAt, classOfType } from '../shared/classes.js';
import { claimClassifierName, classifierNamesAround, memberNamesOf, stemOf } from '../shared/new-names.js';
import { isKind, isNamedType, nodesIn, targetOf } from '../shared/nodes.js';
import { rename, resolved, spelled, spelledType, withoutIdleImports } from '../shared/spelling.js';
import { usesOf, type Use } from '../shared/uses.js';

export const extractInterface: Refactoring = {
  name: 'extract-interface',
  usage: 'CLASS NAME [CLIENT...]',
  summary: 'Puts an interface between a class and its clients, with just the operations that these use.',
  mends: ['ISP'],
  needsPerson: true,
  apply(system, [given = '', interfaceName = '', ...named]) {
    const supplier = findClassifier(system, given);
    const clients =
      named.length > 0
        ? named.map((it) => findClassifier(system, it))
        : system.classifiers.filter(
            (it) => it !== supplier && typesFor(system, it, supplier).length > 0 && !creates(system, it, supplier),
          );
    if (clients.length === 0) refuse(`no class is given a ${supplier.classifier.name} from outside`);
    return putInterfaceBetween(system, [...new Set(clients)], supplier, interfaceName);
  },
  propose({ element, subject }, system): Proposal[] {
    const [client, supplier] = [classAt(system, element), classAt(system, subject)];
    if (!client || !supplier) return [];
    const args = [supplier.path, requiredInterfaceName(system, client, supplier), client.path];
    return [{ step: { name: this.name, args }, nameAt: 1, isAutomatic: false }];
  },
};

export function requiredInterfaceName(system: System, client: OwnClassifier, supplier: OwnClassifier): string {
  const [who, what] = [stemOf(client), stemOf(supplier)];
  return classifierNamesAround(system, client.home).claim(`${what}For${who}`);
}

export function creates(system: System, client: OwnClassifier, supplier: OwnClassifier): boolean {
  return system
    .derive(usesOf)
    .creationsOf(supplier.path)
    .some((it) => it.user === client);
}

/** Where the client declares something to be of the supplier's class. */
function typesFor(system: System, client: OwnClassifier, supplier: OwnClassifier): Parameters<typeof rename>[1][] {
  const nodes = nodesIn(client.classifier);
  const exact = new Set<object>(
    nodes.flatMap((it) => (isKind(it, 'new') || isKind(it, 'isKindOf') || isKind(it, 'asType') ? [it.type] : [])),
  );
  return nodes
    .filter(isNamedType)
    .filter((it) => !exact.has(it) && resolved(system, client.home, it.name) === supplier.path);
}

/** The interface of one client lies in that client's package, so that the supplier's package depends on it. */
export function putInterfaceBetween(
  system: System,
  clients: readonly OwnClassifier[],
  supplier: OwnClassifier,
  interfaceName: string,
): readonly Package[] {
  const { kind, name: supplierName } = supplier.classifier;
  if (kind !== 'class' && kind !== 'interface') refuse(`${supplierName} is not a class`);
  if (clients.includes(supplier)) refuse(`${supplierName} is not a client of itself`);
  const beside = clients.length === 1 ? (clients[0] ?? supplier) : supplier;
  const path = qualified(beside.home.name, claimClassifierName(system, beside.home, interfaceName));
  const edits = new Edits(system);
  for (const client of clients) {
    const types = typesFor(system, client, supplier);
    if (types.length === 0) refuse(`${client.classifier.name} declares nothing as a ${supplierName}`);
    types.forEach((it) => rename(edits, it, spelled(system, client.home, path)));
  }

  const uses = clients
    .flatMap((it) => system.derive(usesOf).within(it.classifier))
    .filter((it) => isOn(system, it, supplier));
  const isCall = (use: Use): boolean => system.symbols.operation(supplier.path, use.name) !== undefined;
  const getters = gettersFor(
    system,
    edits,
    supplier,
    uses.filter((it) => !isCall(it)),
  );
  const called = new Set(uses.filter(isCall).map((it) => it.name));
  const offered = system.symbols.lineage(supplier.path).flatMap((it) => system.symbols.classifier(it).operations);
  const signatures = [...offered.filter((it) => called.delete(it.name)), ...getters];
  if (signatures.length === 0) refuse(`no operation of ${supplierName} is called there`);

  const inFile = (home: Package, it: Omit<Operation, 'pre' | 'post' | 'body'>): Operation =>
    operation(it.name, {
      parameters: it.parameters.map((each) => ({ ...each, type: spelledType(system, home, each.type) })),
      result: spelledType(system, home, it.result),
      query: it.query,
      comments: it.comments,
      origin: it.origin,
    });
  const required = classifier('interface', interfaceName, {
    origin: beside.classifier.origin,
    comments: beside === supplier ? undefined : [`What ${beside.classifier.name} needs of ${supplierName}.`],
    operations: signatures.map((it) => inFile(beside.home, it)),
  });
  // An interface inherits what only these clients call, and need not say it again.
  const isInherited = ({ name: called, pre, post }: Operation): boolean => {
    const calls = system.derive(usesOf).of(supplier.path, called);
    return kind === 'interface' && !pre && !post && calls.length > 0 && calls.every((it) => uses.includes(it));
  };
  const added = getters.filter((it) => !system.symbols.operation(supplier.path, it.name));
  edits.classifier(supplier, (it) => [
    {
      ...it,
      implements: [...it.implements, spelled(system, supplier.home, path)],
      operations: [
        ...it.operations.filter((each) => !isInherited(each)),
        ...added.map((each) => ({ ...inFile(supplier.home, each), post: each.post })),
      ],
    },
  ]);
  edits.classifier(beside, (it) => [it, required]);
  return withoutIdleImports(system, edits.result());
}

function isOn(system: System, { receiver }: Use, supplier: OwnClassifier): boolean {
  return classOfType(receiver && system.readingOf(receiver)?.type) === supplier.path;
}

/** An interface has no attributes, so a query stands for each one that a client reads. */
function gettersFor(system: System, edits: Edits, supplier: OwnClassifier, uses: readonly Use[]): Operation[] {
  const pool = memberNamesOf(system, supplier);
  const getters = new Map<string, Operation>();
  for (const use of uses) {
    const attribute = system.symbols.attribute(supplier.path, use.name)?.member;
    if (!attribute || use.isWrite || use.node.kind === 'call')
      refuse(`${use.user.classifier.name} does more with the attribute ${use.name} than read it`);
    const getter = remembered(getters, use.name, () =>
      operation(getterOf(system, supplier, use.name)?.name ?? pool.claim(`get${capitalised(use.name)}`), {
        result: attribute.type,
        query: true,
        origin: attribute.origin,
        post: binary(name('result'), '=', member(SELF, use.name)),
      }),
    );
    edits.expression(use.node, (it) => call(targetOf(it), getter.name));
  }
  return [...getters.values()];
}

/** One that an earlier interface has brought. */
function getterOf(system: System, supplier: OwnClassifier, attribute: string): Operation | undefined {
  const isGetter = ({ post, body, parameters, private: isPrivate, name: getter }: Operation): boolean =>
    getter === `get${capitalised(attribute)}` &&
    !body &&
    !isPrivate &&
    parameters.length === 0 &&
    post !== undefined &&
    textOfExpression(post) === `result = self.${attribute}`;
  return system.operations.find((it) => it.owner === supplier && isGetter(it.operation) && !overriderOf(system, it))
    ?.operation;
}
