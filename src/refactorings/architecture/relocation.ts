import { effectsOf } from '../../analysis/effects.js';
import { overriderOf, whySignatureIsFixed } from '../../analysis/overriding.js';
import { memberPath, type OwnClassifier, type System } from '../../analysis/system.js';
import { member, name } from '../../model/build.js';
import type { Attribute, Classifier } from '../../model/declarations.js';
import type { Edits } from '../editing.js';
import { refuse } from '../refactoring.js';
import { findMember, isOperation, type Holder, type Member } from '../shared/classes.js';
import { targetOf } from '../shared/nodes.js';
import { asOwn, ownAttribute, withTarget } from '../shared/references.js';
import { spelled } from '../shared/spelling.js';
import { usesOf, type Use } from '../shared/uses.js';

/** Members on their way from one class to another. */
export interface Relocation {
  readonly source: OwnClassifier;
  readonly members: ReadonlySet<Member>;
  /** The path of the class that they go to. */
  readonly destination: string;
  /** The attribute of the source that holds the object that they go to. */
  readonly link: string;
}

/** What ties a member to its class, wherever its callees are. */
export function anchorOf(system: System, source: OwnClassifier, it: Member): string | undefined {
  if (!isOperation(it)) return undefined;
  const uses = system.derive(usesOf);
  const inherited = uses.in(it).find((use) => use.owner !== source.path && !use.receiver && !use.isStatic);
  const own = { path: memberPath(source.path, it.name), owner: source, operation: it };
  const fixed = overriderOf(system, own) ? `${it.name} is overridden` : whySignatureIsFixed(system, own);
  if (fixed) return fixed;
  if (uses.selvesIn(it).length > 0) return `${it.name} uses its object as a whole`;
  return inherited && `${it.name} uses the inherited ${inherited.name}`;
}

export function requireMovable(system: System, source: OwnClassifier, members: Iterable<Member>): void {
  for (const it of members) {
    const anchor = anchorOf(system, source, it);
    if (anchor) refuse(anchor);
  }
}

/** Initial values see no object, so only the world outside can tell in which order they are computed. */
export function requireOrderFree(system: System, attributes: readonly Attribute[]): void {
  const found = attributes.find((it) => it.initial && system.derive(effectsOf).of(it.initial).touchesOutside);
  if (found) refuse(`the initial value of ${found.name} has effects, and would be computed at another time`);
}

/** An invariant goes with the members if it speaks of nothing else. */
function goesWith(system: System, { source, members }: Pick<Relocation, 'source' | 'members'>, it: Holder): boolean {
  if (!('condition' in it) || !source.classifier.invariants.includes(it)) return members.has(it as Member);
  const uses = system.derive(usesOf);
  const own = uses.in(it).filter((use) => use.owner === source.path);
  return (
    own.length > 0 && uses.selvesIn(it).length === 0 && own.every((use) => members.has(findMember(source, use.name)))
  );
}

/** Makes every use of the members reach them in their new place, but for those that `isExempt`. */
export function redirectUses(system: System, edits: Edits, move: Relocation, isExempt?: (use: Use) => boolean): void {
  const { source, members, destination, link } = move;
  for (const use of [...members].flatMap((it) => system.derive(usesOf).of(source.path, it.name))) {
    const travels = goesWith(system, move, use.holder);
    if (isExempt?.(use) || (travels && !use.receiver && !use.isStatic)) continue;
    edits.expression(use.node, (it) => {
      if (!use.isStatic)
        return withTarget(it, use.receiver ? member(targetOf(it), link) : ownAttribute(use.holder, link));
      if (travels || use.user.path === destination) return asOwn(it, use.holder);
      return withTarget(it, name(spelled(system, use.user.home, destination)));
    });
  }
}

/** The members as they stand in their new class: public where code outside it uses them. */
export function arrivals(
  system: System,
  edits: Edits,
  move: Relocation,
  isExempt?: (use: Use) => boolean,
): Pick<Classifier, 'attributes' | 'operations' | 'invariants'> {
  const { source, members, destination } = move;
  const isInside = (use: Use): boolean =>
    goesWith(system, move, use.holder) || use.user.path === destination || isExempt?.(use) === true;
  const moved = <T extends Member>(all: readonly T[]): T[] =>
    all
      .filter((it) => members.has(it))
      .map((it) => {
        const staysPrivate = it.private && system.derive(usesOf).of(source.path, it.name).every(isInside);
        return { ...edits.edited(it), private: staysPrivate || undefined };
      });
  const { attributes, operations, invariants } = source.classifier;
  const going = invariants.filter((it) => goesWith(system, move, it));
  return { attributes: moved(attributes), operations: moved(operations), invariants: edits.edited(going) };
}

/** What is left of the source, which is given with its edits. */
export function remainder(system: System, move: Relocation, edited: Classifier): Classifier {
  const staying = <T extends Holder>(now: readonly T[], before: readonly T[]): T[] =>
    now.filter((it, index) => !goesWith(system, move, before[index] ?? it));
  const { attributes, operations, invariants } = move.source.classifier;
  return {
    ...edited,
    attributes: staying(edited.attributes, attributes),
    operations: staying(edited.operations, operations),
    invariants: staying(edited.invariants, invariants),
  };
}

/** Whether other classes will go through the link. */
export function isLinkPublic(system: System, { source, members }: Relocation): boolean {
  const uses = [...members].flatMap((it) => (it.static ? [] : system.derive(usesOf).of(source.path, it.name)));
  return uses.some((it) => it.user !== source || (it.receiver && members.has(it.holder as Member)));
}
