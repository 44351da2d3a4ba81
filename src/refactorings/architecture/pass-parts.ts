import type { OwnClassifier, System } from '../../analysis/system.js';
import { member } from '../../model/build.js';
import type { Attribute, Package } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Body, Statement } from '../../model/statements.js';
import { Edits } from '../editing.js';
import { classAt, classOfAttribute, hasHeirs } from '../shared/classes.js';
import { nodesIn } from '../shared/nodes.js';
import { asOwn, ownAttribute } from '../shared/references.js';
import { declaredNamesIn } from '../shared/scopes.js';
import { spelledType, withoutIdleImports } from '../shared/spelling.js';
import { usesOf, type Creation } from '../shared/uses.js';
import {
  attributeSetBy,
  constructorOf,
  exposesSelf,
  inheritedCodeRuns,
  isFixed,
  isPlainValue,
  keep,
  mentions,
  onlyStores,
  parameterKeptIn,
  readsVariable,
  setterOf,
} from './construction.js';

/**
 * Where a client keeps its supplier only to read attributes that never change, gives it those in place of the supplier.
 * Gives nothing where that cannot be done.
 */
export function passParts(system: System, client: OwnClassifier, supplier: OwnClassifier): Package[] | undefined {
  const uses = system.derive(usesOf);
  const creation = constructorOf(client);
  const held = client.classifier.attributes.find((it) => classOfAttribute(system, client, it) === supplier.path);
  const parameter = held && parameterKeptIn(system, client, held.name);
  const setter = held && setterOf(system, client, held.name);
  if (!parameter || !setter || hasHeirs(system, client)) return undefined;
  if (readsVariable([creation.superArgs, creation.body.filter((it) => it !== setter)], parameter.name))
    return undefined;

  const ways = new Set<object>(
    uses.of(client.path, held.name).flatMap((it) => (it.node === setter.target ? [] : [it.node])),
  );
  const reads = uses
    .within(client.classifier)
    .filter((it) => it.receiver && ways.has(it.receiver) && !uses.at(it.receiver)?.receiver);
  const parts = supplier.classifier.attributes.filter((it) => reads.some((use) => use.name === it.name));
  const isPart = (name: string): boolean => parts.some((it) => it.name === name) && isFixed(system, supplier, name);
  if (reads.length !== ways.size || !reads.every((it) => isPart(it.name))) return undefined;
  const taken = declaredNamesIn([creation, client.classifier.attributes.map(({ name }) => ({ name }))]);
  if (parts.some((it) => taken.includes(it.name) || system.symbols.operation(client.path, it.name))) return undefined;

  const edits = new Edits(system);
  const place = creation.parameters.indexOf(parameter);
  for (const site of uses.creationsOf(client.path)) {
    const given = site.node.args[place];
    if (!given || !isPlainValue(given) || !arrangeFor(system, edits, site, supplier, parts)) return undefined;
    const partOf = ({ name }: Attribute): Expression =>
      given.kind === 'self' ? ownAttribute(site.holder, name) : member(given, name);
    edits.expression(site.node, (it) =>
      it.kind === 'new' ? { ...it, args: it.args.toSpliced(place, 1, ...parts.map(partOf)) } : it,
    );
  }
  for (const use of reads) edits.expression(use.node, (it) => asOwn(it, use.holder));
  const kept = parts.map(({ name, type }) => ({
    name,
    type: spelledType(system, client.home, system.symbols.attribute(supplier.path, name)?.member.type ?? type),
  }));
  edits.statement(setter, () => kept.map((it) => keep(it.name)));
  edits.classifier(client, (it) => {
    const copies = kept.map((each) => ({ ...each, private: true, origin: held.origin }));
    const parameters = creation.parameters.toSpliced(place, 1, ...kept);
    const body = it.creation?.body ?? [];
    const isIdle = parameters.length + body.length + creation.superArgs.length === 0;
    return [
      {
        ...it,
        attributes: it.attributes.flatMap((each) => (each.name === held.name ? copies : [each])),
        creation: isIdle ? undefined : { ...creation, parameters, body },
      },
    ];
  });
  return withoutIdleImports(system, edits.result());
}

/** Sees to it that the parts have their values when the client is created. False if it cannot. */
function arrangeFor(
  system: System,
  edits: Edits,
  site: Creation,
  supplier: OwnClassifier,
  parts: readonly Attribute[],
): boolean {
  const { body } = constructorOf(supplier);
  const last = body.findLastIndex((it) => parts.some((part) => setterOf(system, supplier, part.name) === it));
  const first = body.findIndex((it) => nodesIn(it).includes(site.node));
  const isHarmless = (it: Statement): boolean => !exposesSelf(system, it) || onlyCreates(system, it);
  if (!body.slice(0, last + 1).every(isHarmless)) return false;
  if (first < 0 || first > last) return true;

  // The creation waits for the parts, and so does each creation that needs it.
  const waiting: Statement[] = [];
  const waitsFor = (it: Statement): boolean =>
    waiting.some((each) => mentions(system, it, attributeSetBy(system, each) ?? ''));
  for (const it of body.slice(first, last + 1)) if (waiting.length === 0 || waitsFor(it)) waiting.push(it);
  const isNeeded = (it: Statement): boolean => parts.some((part) => part.name === attributeSetBy(system, it));
  const passed = body.slice(first, last + 1).filter((it) => !waiting.includes(it));
  const isOvertaken = passed.some(
    (it) =>
      it.kind !== 'assign' ||
      !isFixed(system, supplier, attributeSetBy(system, it) ?? '') ||
      waiting.some(
        (each) => mentions(system, each, attributeSetBy(system, it) ?? '') && body.indexOf(each) < body.indexOf(it),
      ),
  );
  if (isOvertaken || waiting.some((it) => isNeeded(it) || !onlyCreates(system, it))) return false;
  const order = [...body.slice(0, first), ...passed, ...waiting, ...body.slice(last + 1)].map((it) => body.indexOf(it));
  edits.body(body, (edited): Body => order.flatMap((index) => edited[index] ?? []));
  return true;
}

/** It sets an attribute to a new object, whose constructor does no more than keep what it is given. */
function onlyCreates(system: System, statement: Statement): boolean {
  const isInert = (value: Expression): boolean => {
    if (value.kind !== 'new') return isPlainValue(value);
    const type = system.readingOf(value)?.type;
    const made = classAt(system, type?.kind === 'named' ? type.name : undefined);
    if (!made || inheritedCodeRuns(system, made)) return false;
    const keeps = (it: Statement): boolean =>
      onlyStores(system, it) && it.kind === 'assign' && it.value.kind !== 'member';
    return value.args.every(isInert) && constructorOf(made).body.every(keeps);
  };
  return (
    statement.kind === 'assign' &&
    attributeSetBy(system, statement) !== undefined &&
    statement.value.kind === 'new' &&
    isInert(statement.value)
  );
}
