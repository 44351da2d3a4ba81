import type { OwnClassifier, System } from '../../analysis/system.js';
import { classifier } from '../../model/build.js';
import { qualified, type Attribute, type Package } from '../../model/declarations.js';
import { named } from '../../model/types.js';
import { Edits } from '../editing.js';
import { findClassifier } from '../finding.js';
import { refuse, type Refactoring } from '../refactoring.js';
import { findMember, isOperation, requireClass, type Member } from '../shared/classes.js';
import { claimClassifierName, claimLinkName } from '../shared/new-names.js';
import { usesOf, type Use } from '../shared/uses.js';
import { isFixed, setterOf } from './construction.js';
import { planCreation } from './part-creation.js';
import { arrivals, isLinkPublic, redirectUses, remainder, requireMovable, type Relocation } from './relocation.js';

export const splitClass: Refactoring = {
  name: 'split-class',
  usage: 'CLASS NAME MEMBER...',
  summary: 'Moves attributes and operations to a new class, of which the old one owns one object.',
  mends: ['ENO', 'ENA', 'ECS', 'CBR1'],
  apply(system, [given = '', partName = '', ...names]) {
    const source = findClassifier(system, given);
    const members = names.map((it) => findMember(source, it));
    return splitOff(system, source, partName, members);
  },
};

export function splitOff(
  system: System,
  source: OwnClassifier,
  partName: string,
  chosen: readonly Member[],
): readonly Package[] {
  requireClass(source);
  claimClassifierName(system, source.home, partName);
  const { members, shared } = withNeeds(system, source, chosen);
  requireMovable(system, source, members);
  if (members.size === source.classifier.attributes.length + source.classifier.operations.length)
    refuse(`nothing would be left of ${source.classifier.name}`);
  const destination = qualified(source.home.name, partName);
  const move: Relocation = { source, members, destination, link: claimLinkName(system, source, partName) };
  const edits = new Edits(system);
  const { creation, earlyUses, own } = planCreation(system, edits, move, shared);
  const isEarly = (use: Use): boolean => earlyUses.has(use);
  redirectUses(system, edits, move, isEarly);

  const { attributes, operations, invariants } = arrivals(system, edits, move, isEarly);
  const origin = chosen[0]?.origin ?? source.classifier.origin;
  const copies = shared.map((it) => ({ name: it.name, type: it.type, private: true, origin: it.origin }));
  const part = classifier('class', partName, {
    origin,
    attributes: [...copies, ...attributes],
    creation,
    operations,
    invariants,
  });
  const link = { name: move.link, type: named(partName), private: !isLinkPublic(system, move) || undefined, origin };
  const needsObject = [...members].some((it) => !it.static);
  edits.classifier(source, (it) => [remainder(system, move, it)]);
  return edits.classifier(source, (it) => [needsObject ? own(it, link) : it, part]).result();
}

/**
 * What the chosen members need of their class goes along, if nothing else uses it or it is a constant. An attribute
 * that never changes is shared. Anything else would make the two classes depend on each other.
 */
function withNeeds(
  system: System,
  source: OwnClassifier,
  chosen: readonly Member[],
): { members: Set<Member>; shared: Attribute[] } {
  const uses = system.derive(usesOf);
  const members = new Set(chosen);
  const needs = (): Member[] => {
    const own = [...members].flatMap((it) => uses.in(it)).filter((it) => it.owner === source.path);
    return [...new Set(own.map((it) => it.name))].map((it) => findMember(source, it)).filter((it) => !members.has(it));
  };
  const goesAlong = (it: Member): boolean => {
    if (it.static && !isOperation(it)) return true;
    const setting = new Set(
      uses.within(
        [it, ...('initial' in it && it.initial ? [] : members)].map((each) => setterOf(system, source, each.name)),
      ),
    );
    const others = uses.of(source.path, it.name).filter((use) => !setting.has(use) && use.holder !== it);
    return others.every((use) => members.has(use.holder as Member) || 'condition' in use.holder);
  };
  for (let more = needs().filter(goesAlong); more.length > 0; more = needs().filter(goesAlong))
    more.forEach((it) => members.add(it));
  const left = needs();
  const tying = left.filter((it) => isOperation(it) || !isFixed(system, source, it.name)).map((it) => it.name);
  if (tying.length > 0)
    refuse(`both classes would use ${tying.join(', ')}: move that too, or split it off first into a class of its own`);
  return { members, shared: source.classifier.attributes.filter((it) => left.includes(it)) };
}
