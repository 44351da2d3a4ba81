import type { OwnClassifier, System } from '../../analysis/system.js';
import { name } from '../../model/build.js';
import { qualified, splitQualified, type Attribute, type Package } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import { printExpression } from '../../model/syntax/printer.js';
import { named } from '../../model/types.js';
import { Edits } from '../editing.js';
import { findClassifier } from '../finding.js';
import { claimExactly } from '../naming.js';
import { refuse, validSystem, type Proposal, type Refactoring } from '../refactoring.js';
import { classAt, classOfAttribute, findMember, requireClass } from '../shared/classes.js';
import { claimLinkName, classifierNamesAround, stemOf } from '../shared/new-names.js';
import { nodesIn } from '../shared/nodes.js';
import { usesOf } from '../shared/uses.js';
import { operationsFor, type Setting } from './access-operations.js';
import { accessesOf, containedIn, platformClassAt, platformClassOf, type Access } from './accesses.js';
import { constructorOf } from './construction.js';
import { inject, setUpOf } from './injection.js';
import { passParts } from './pass-parts.js';
import { handedOutBy, interfaceAndClass, introduceStandIns, standInsFor, type HandedOut } from './stand-ins.js';
import { operationsForSweeps, sweepsOf } from './sweeps.js';

export const extractDao: Refactoring = {
  name: 'extract-dao',
  usage: 'CLASS [NAME] [ATTRIBUTE...]',
  summary: "Puts a class's file, SQL and Excel access behind an interface, whose implementation it is given.",
  mends: ['DR'],
  needsPerson: true,
  apply(system, [given = '', wish, ...chosen]) {
    const client = findClassifier(system, given);
    requireClass(client);
    const { home, classifier: written } = client;
    const held = heldBy(client, accessesOf(system, client), chosen);
    const setters = setUpOf(system, client, held);
    const settingUp = new Set(nodesIn(setters));
    const all = accessesOf(system, client).filter((it) => !settingUp.has(it.last));
    const rooted = all.filter(({ root }) => held.some((it) => it.name === root));
    const contained = containedIn(system, written, all);
    const handedOut = handedOutBy(system, rooted, all, contained);
    requireReplaceable(system, client, held, [...rooted, ...[...handedOut.values()].flat()], handedOut, contained);

    const pool = classifierNamesAround(system, home);
    const interfaceName = claimExactly(pool, wish ?? nameFor(system, client, rooted));
    const className = claimExactly(pool, `${interfaceName}Dao`);
    const standIns = standInsFor(client, handedOut, pool);
    const link = { name: claimLinkName(system, client, interfaceName), type: named(interfaceName) };
    const edits = new Edits(system);
    const sweeps = sweepsOf(client, rooted);
    const setting: Setting = {
      home,
      taken: [...held, ...sweeps].map((it) => it.name),
      fieldOf: ({ root = '' }) => root,
      standInFor: (it) => (contained.has(it) ? standIns.get(platformClassAt(system, it) ?? '') : undefined),
      receiverOf: () => name(link.name),
    };
    const single = rooted.filter((it) => !sweeps.some(({ accesses }) => accesses.includes(it)));
    const operations = [
      ...operationsFor(system, edits, single, setting),
      ...operationsForSweeps(edits, sweeps, link.name),
    ];
    const smaller = introduceStandIns(system, edits, client, handedOut, standIns, setting);
    const dropped = held.filter((it) => !hasOtherUses(system, client, it, rooted));
    const supplier = qualified(home.name, className);
    const creation = inject(system, edits, client, { held, dropped, setters, link, supplier });
    const attributes = held.map((it) => ({ ...it, private: true }));
    const dao = interfaceAndClass(client, { interfaceName, className }, operations, { attributes, creation });
    edits.classifier(client, (it) => [it, ...dao, ...smaller]);
    return withOnlyItsParts(validSystem(system, edits.result()), supplier);
  },
  propose({ element }, system): Proposal[] {
    const client = classAt(system, element);
    const rooted = client ? accessesOf(system, client).filter((it) => it.root !== undefined) : [];
    if (!client || rooted.length === 0) return [];
    return [
      { step: { name: this.name, args: [element, nameFor(system, client, rooted)] }, nameAt: 1, isAutomatic: false },
    ];
  },
};

/** The attributes through which the class reaches the platform: the chosen ones, or else all. */
function heldBy(client: OwnClassifier, all: readonly Access[], chosen: readonly string[]): Attribute[] {
  const { attributes, name: clientName } = client.classifier;
  const roots = new Set(all.flatMap(({ root }) => root ?? []));
  chosen.forEach((it) => findMember(client, it));
  const idle = chosen.find((it) => !roots.has(it));
  const held = attributes.filter((it) => (chosen.length > 0 ? chosen.includes(it.name) : roots.has(it.name)));
  if (idle !== undefined || held.length === 0)
    refuse(`${clientName} reaches no file, database or workbook through ${idle ?? 'an attribute'}`);
  return held;
}

function nameFor(system: System, client: OwnClassifier, accesses: readonly Access[]): string {
  const platforms = accesses.flatMap((it) => [it.base, ...it.links]).flatMap((it) => platformClassAt(system, it) ?? []);
  const [noun, other] = new Set(platforms.map(nounFor));
  return classifierNamesAround(system, client.home).claim(stemOf(client) + (other ? 'Data' : noun));
}

function nounFor(platform: string): string {
  const { packageName, simpleName } = splitQualified(platform);
  if (packageName === 'required') return simpleName === 'Sql' ? 'Database' : simpleName;
  return packageName === 'excel' ? 'Sheets' : 'Files';
}

/** A stand-in can only be worked on or kept in a variable: anything else could tell it from the object itself. */
function requireReplaceable(
  system: System,
  client: OwnClassifier,
  held: readonly Attribute[],
  accesses: readonly Access[],
  handedOut: HandedOut,
  contained: ReadonlySet<unknown>,
): void {
  const uses = system.derive(usesOf);
  const assigned = accesses.find((it) => uses.at(it.last)?.isWrite);
  if (assigned) refuse(`${client.classifier.name} assigns the attribute ${assigned.last.name} of a platform object`);
  const isLoose = (it: Expression): boolean => {
    const path = platformClassAt(system, it);
    if (path === undefined || accesses.some(({ base, last }) => it === base || it === last)) return false;
    const isHeld = uses.at(it)?.owner === client.path && held.some((each) => each.name === uses.at(it)?.name);
    return isHeld || (handedOut.has(path) && !contained.has(it));
  };
  const setters = setUpOf(system, client, held);
  const code = [client.classifier.operations, constructorOf(client).body.filter((it) => !setters.includes(it))];
  const loose = (nodesIn(code) as Expression[]).find(isLoose);
  if (loose) refuse(`${printExpression(loose)} is handed on as an object, so it cannot go behind an interface`);
}

/** A data access class needs the workbook, say, and not the whole project that has it. */
function withOnlyItsParts(system: System, path: string): readonly Package[] {
  const dao = findClassifier(system, path);
  const holders = dao.classifier.attributes.flatMap((it) => classAt(system, classOfAttribute(system, dao, it)) ?? []);
  const packages = holders[0] && passParts(system, dao, holders[0]);
  return packages ?? system.packages;
}

function hasOtherUses(system: System, client: OwnClassifier, it: Attribute, accesses: readonly Access[]): boolean {
  const { type = it.type } = system.symbols.attribute(client.path, it.name)?.member ?? {};
  const known = new Set<unknown>([...nodesIn(setUpOf(system, client, [it])), ...accesses.map(({ base }) => base)]);
  return (
    !platformClassOf(system, type) &&
    system
      .derive(usesOf)
      .of(client.path, it.name)
      .some(({ node }) => !known.has(node))
  );
}
