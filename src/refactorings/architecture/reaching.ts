import { changesInputOf, combined, effectsOf } from '../../analysis/effects.js';
import type { OwnClassifier, System } from '../../analysis/system.js';
import { name } from '../../model/build.js';
import type { Attribute } from '../../model/declarations.js';
import type { Parameter } from '../../model/expressions.js';
import type { Edits } from '../editing.js';
import { refuse } from '../refactoring.js';
import { classAt, classOfAttribute, findMember, isOperation, type Member } from '../shared/classes.js';
import { isKind, nodesIn } from '../shared/nodes.js';
import { ownAttribute, withTarget } from '../shared/references.js';
import { declaredNamesIn } from '../shared/scopes.js';
import { spelledType } from '../shared/spelling.js';
import { usesOf, type Use } from '../shared/uses.js';
import { canBeUsedBefore, isFixed, mentions, setterOf, statementsUpTo } from './construction.js';
import { requireOrderFree, type Relocation } from './relocation.js';

/** By the name of a moving operation, the attributes that stay behind and that it has to be given. */
type Needs = ReadonlyMap<string, readonly Attribute[]>;

/** The attribute through which the source reaches the target: of several, the one that the members use. */
export function findLink(
  system: System,
  source: OwnClassifier,
  target: OwnClassifier,
  members: ReadonlySet<Member>,
): Attribute {
  const [from, to] = [source.classifier.name, target.classifier.name];
  const all = source.classifier.attributes.filter(
    (it) => !members.has(it) && classOfAttribute(system, source, it) === target.path,
  );
  const [link, other] = all.length > 1 ? all.filter((it) => mentions(system, [...members], it.name)) : all;
  if (!link || other) refuse(`${from} needs exactly one attribute of class ${to} through which to reach what moves`);
  const first = setterOf(system, source, link.name)?.value ?? link.initial;
  if (!first) refuse(`${link.name} is not set when a ${from} is made`);

  const state = [...members].filter((it): it is Attribute => !isOperation(it) && !it.static);
  if (state.length > 0 && (first.kind !== 'new' || !isFixed(system, source, link.name)))
    refuse(`a ${from} does not make and keep a ${to} of its own, so several could share what moves`);
  requireOrderFree(system, state);
  const endless = state.find((it) => canMake(system, it, target));
  if (endless) refuse(`the initial value of ${endless.name} can make a ${to}, which would need another without end`);
  return link;
}

function canMake(system: System, attribute: Attribute, target: OwnClassifier): boolean {
  const parts = new Set<unknown>([attribute]);
  for (const part of parts) {
    const types = nodesIn(part).map((it) => (isKind(it, 'new') ? system.readingOf(it)?.type : undefined));
    const made = types.flatMap((it) => (it?.kind === 'named' ? [it.name] : []));
    if (made.some((it) => system.symbols.isSubtype(it, target.path))) return true;
    const reached = [
      ...made,
      ...system
        .derive(usesOf)
        .within(part)
        .map((it) => it.owner),
    ];
    for (const path of reached.flatMap((it) => system.symbols.lineage(it)))
      parts.add(classAt(system, path)?.classifier);
  }
  return false;
}

/** An operation needs what it reads, and what the moving operations that it calls need. */
export function neededBy(system: System, { source, members, link }: Relocation): Needs {
  const uses = system.derive(usesOf);
  const ownUses = (it: Member): Use[] =>
    uses.in(it).filter((use) => use.owner === source.path && !use.receiver && !use.isStatic);
  const needsOf = (start: Member): Attribute[] => {
    const reached = new Set([start]);
    for (const it of reached) {
      for (const use of members.has(it) ? ownUses(it) : []) {
        const used = findMember(source, use.name);
        if (!members.has(used) && (isOperation(used) || use.isWrite))
          refuse(`${it.name} ${use.isWrite ? 'sets' : 'calls'} ${used.name}, which stays in ${source.classifier.name}`);
        reached.add(used);
      }
    }
    return source.classifier.attributes.filter((it) => reached.has(it) && !members.has(it) && it.name !== link);
  };
  return new Map([...members].filter(isOperation).map((it) => [it.name, needsOf(it)]));
}

/** The link and the attributes that are handed over are read once, at the call. They must hold while it runs. */
export function requireSteady(system: System, { source, members, link }: Relocation, needs: Needs): void {
  const [uses, effects] = [system.derive(usesOf), system.derive(effectsOf)];
  const handed = [...new Set([...needs.values()].flat())].map((it) => it.name);
  const before = statementsUpTo(system, source, [link, ...handed]);
  if (canBeUsedBefore(system, source, before) || [...members].some((it) => mentions(system, before, it.name)))
    refuse(`the constructor of ${source.classifier.name} can use what would move before ${link} is set`);

  const calls = [...needs.keys()].flatMap((it) => uses.of(source.path, it));
  const work = combined(calls.map((it) => effects.of(it.node)));
  const hasLambda = nodesIn([...members]).some((it) => isKind(it, 'lambda'));
  for (const attribute of [link, ...handed].filter((it) => !isFixed(system, source, it))) {
    const reads = uses.of(source.path, attribute).filter((it) => members.has(it.holder as Member));
    if (reads.length > 0 && (hasLambda || reads.some((it) => changesInputOf(work, effects.of(it.node)))))
      refuse(`${attribute} can change while what would move still needs it`);
  }
}

/** Gives each call the attributes that its operation needs. The result tells the parameters that take them. */
export function handOver(
  system: System,
  edits: Edits,
  { source, members }: Relocation,
  needs: Needs,
  target: OwnClassifier,
): (operation: string) => Parameter[] {
  const uses = system.derive(usesOf);
  for (const [operation, attributes] of needs) {
    const member = findMember(source, operation);
    for (const { name: attribute } of attributes) {
      if (declaredNamesIn(member).includes(attribute)) refuse(`${operation} has a variable ${attribute} of its own`);
      for (const { node, holder, receiver, user } of uses.of(source.path, operation)) {
        if (receiver || user !== source) refuse(`${user.classifier.name} could not give ${attribute} to ${operation}`);
        const value = members.has(holder as Member) ? name(attribute) : ownAttribute(holder, attribute);
        edits.expression(node, (it) => (it.kind === 'call' ? { ...it, args: [...it.args, value] } : it));
      }
      for (const use of uses.of(source.path, attribute))
        if (use.holder === member && !use.receiver) edits.expression(use.node, (it) => withTarget(it, undefined));
    }
  }
  return (operation) =>
    (needs.get(operation) ?? []).map((it) => ({
      name: it.name,
      type: spelledType(system, target.home, system.symbols.attribute(source.path, it.name)?.member.type ?? it.type),
    }));
}
