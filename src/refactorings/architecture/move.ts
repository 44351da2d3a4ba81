import { memberPath, type OwnClassifier, type System } from '../../analysis/system.js';
import { name, SELF } from '../../model/build.js';
import type { Operation } from '../../model/declarations.js';
import { Edits } from '../editing.js';
import { findByPath, findClassifier } from '../finding.js';
import { claimExactly } from '../naming.js';
import { refuse, type Refactoring } from '../refactoring.js';
import { findMember, isOperation, membersOf, opened, requireClass, type Member } from '../shared/classes.js';
import { memberNamesOf } from '../shared/new-names.js';
import { isKind, isNamedType, nodesIn, targetOf } from '../shared/nodes.js';
import { asOwn, withTarget } from '../shared/references.js';
import { rename, resolved, spelled, withoutIdleImports } from '../shared/spelling.js';
import { usesOf } from '../shared/uses.js';
import { findLink, handOver, neededBy, requireSteady } from './reaching.js';
import { arrivals, isLinkPublic, redirectUses, remainder, requireMovable, type Relocation } from './relocation.js';

export const move: Refactoring = {
  name: 'move',
  usage: 'CLASS MEMBER...',
  summary: 'Moves attributes or operations of one class to the class or record that is named first.',
  mends: ['ENO', 'ENA', 'ECS'],
  apply(system, [given = '', ...paths]) {
    const target = findClassifier(system, given);
    const all = system.classifiers.flatMap((owner) =>
      membersOf(owner).map((member) => ({ path: memberPath(owner.path, member.name), owner, member })),
    );
    const found = paths.map((it) => findByPath(all, it, 'attribute or operation'));
    const source = found[0]?.owner ?? target;
    if (found.some(({ owner }) => owner !== source)) refuse('the members must be of one class');
    if (source === target) refuse(`that is in ${target.classifier.name} already`);
    const members = new Set(found.map(({ member }) => member));
    requireClass(source);
    requireRoom(system, target, members);
    requireMovable(system, source, members);
    const link = [...members].some((it) => !it.static) ? findLink(system, source, target, members).name : '';
    const relocation: Relocation = { source, members, destination: target.path, link };
    const needed = neededBy(system, relocation);
    if (link) requireSteady(system, relocation, needed);

    const edits = new Edits(system);
    const parametersOf = handOver(system, edits, relocation, needed, target);
    const asMoved = <T extends Member>(it: T): T =>
      isOperation(it) ? { ...it, parameters: [...it.parameters, ...parametersOf(it.name)] } : it;
    respell(system, edits, relocation, target);
    const reached = new Set(
      [...members].flatMap((it) => reachFrom(system, edits, relocation, target, it, asMoved(it))),
    );
    if (isLinkPublic(system, relocation)) reached.add(link);
    redirectUses(system, edits, relocation);
    const { attributes, operations, invariants } = arrivals(system, edits, relocation);
    edits.classifier(source, (it) => [remainder(system, relocation, opened(it, reached))]);
    edits.classifier(target, (it) => [
      {
        ...it,
        attributes: [...it.attributes, ...attributes],
        operations: [...it.operations, ...operations.map(asMoved<Operation>)],
        invariants: [...it.invariants, ...invariants],
      },
    ]);
    return withoutIdleImports(system, edits.result());
  },
};

function requireRoom(system: System, target: OwnClassifier, members: ReadonlySet<Member>): void {
  const state = [...members].find((it) => !isOperation(it) && !it.static);
  if (target.classifier.kind !== 'record') requireClass(target);
  else if (state) refuse(`${state.name} would change the layout of the record ${target.classifier.name}`);
  const pool = memberNamesOf(system, target);
  for (const it of members) claimExactly(pool, it.name);
}

/** The names of classifiers in the moving code, as the target's file writes them. */
function respell(system: System, edits: Edits, { source, members }: Relocation, target: OwnClassifier): void {
  const uses = system.derive(usesOf);
  const nodes = nodesIn([...members]);
  const tables = new Set(nodes.flatMap((it) => (isKind(it, 'index') ? [it.target] : [])));
  for (const node of nodes) {
    const isClassifier = isKind(node, 'name') && !system.readingOf(node) && !uses.at(node) && !tables.has(node);
    const path = (isNamedType(node) || isClassifier) && resolved(system, source.home, node.name);
    if (path) rename(edits, node, spelled(system, target.home, path));
  }
}

/** Makes a moving member reach, from the target, the members that do not move. Gives those that must become public. */
function reachFrom(
  system: System,
  edits: Edits,
  { source, members, link }: Relocation,
  target: OwnClassifier,
  member: Member,
  moved: Member,
): string[] {
  const uses = system.derive(usesOf).in(member);
  const links = uses.filter((it) => it.owner === source.path && it.name === link && !it.receiver).map((it) => it.node);
  for (const it of links) edits.expression(it, () => SELF);
  for (const it of nodesIn(member))
    if ((isKind(it, 'member') || isKind(it, 'call')) && links.some((each) => each === targetOf(it)))
      edits.expression(it, (edited) => asOwn(edited, moved));
  for (const { node } of uses.filter((it) => it.isStatic && it.owner === target.path))
    edits.expression(node, (it) => asOwn(it, moved));

  const staying = uses.filter((it) => it.owner === source.path && !members.has(findMember(source, it.name)));
  if (staying[0] && !isOperation(member))
    refuse(`the initial value of ${member.name} uses ${staying[0].name}, which stays`);
  for (const { node } of staying.filter((it) => it.isStatic))
    edits.expression(node, (it) => withTarget(it, name(spelled(system, target.home, source.path))));
  return staying.filter((it) => it.isStatic || it.receiver).map((it) => it.name);
}
