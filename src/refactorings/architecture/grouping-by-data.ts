import { countsBy } from '../../model/collections.js';
import { Component, Grouping } from './grouping.js';
import type { Structure } from './structure.js';

/** A routine serves everything when it has this many callers, and these are this share of the operations. */
const MANY_CALLERS = { count: 3, share: 0.25 };
/** The least share of their attributes that two groups must have in common to become one. */
const LIKENESS = 0.25;

interface Group {
  readonly members: string[];
  readonly data: Set<string>;
  /** The group that is most like it, if any is enough so. */
  closest?: { readonly group: Group; readonly likeness: number };
}

/**
 * Sets aside the controller and the routines that everything calls, which would tie all groups together. Then joins the
 * two groups whose data is most alike, again and again.
 */
export function groupByData(structure: Structure): Grouping {
  const { operations, pinned } = structure;
  const least = Math.max(MANY_CALLERS.count, MANY_CALLERS.share * operations.length);
  const common = new Set(operations.filter((it) => !pinned.has(it) && structure.callersOf(it).length >= least));
  for (const it of common) structure.calleesOf(it).forEach((each) => common.add(each));
  const isController = (it: string): boolean =>
    pinned.has(it) ||
    (structure.dataOf(it).length === 0 &&
      structure.callersOf(it).some((each) => pinned.has(each)) &&
      structure.calleesOf(it).length > 1);
  const rest = operations.filter((it) => !common.has(it) && !isController(it));
  const used = rest.flatMap((it) => structure.dataOf(it));
  const userCounts = countsBy(used, (it) => it);
  const isTelling = (attribute: string): boolean => (userCounts.get(attribute) ?? 0) <= Math.max(2, rest.length / 2);
  const groups = new Set<Group>(
    rest.map((it) => ({ members: [it], data: new Set(structure.dataOf(it).filter(isTelling)) })),
  );
  joinAlike(groups);

  const grouping = new Grouping(structure);
  for (const members of [[...common], ...[...groups].map((it) => it.members)])
    grouping.move({ operations: members, to: new Component() });
  return grouping.settle();
}

function joinAlike(groups: Set<Group>): void {
  const findClosest = (one: Group): void => {
    one.closest = undefined;
    for (const other of groups) if (other !== one) compare(one, other);
  };
  const likenessOf = (it: Group): number => it.closest?.likeness ?? 0;
  groups.forEach(findClosest);
  while (groups.size > 1) {
    const kept = [...groups].reduce((best, it) => (likenessOf(it) > likenessOf(best) ? it : best));
    const joining = kept.closest?.group;
    if (!joining) return;
    kept.members.push(...joining.members);
    joining.data.forEach((it) => kept.data.add(it));
    groups.delete(joining);
    for (const it of groups) {
      if (it === kept) findClosest(it);
      else if (it.closest?.group !== kept && it.closest?.group !== joining) compare(it, kept);
      else if (likenessBetween(it, kept) < likenessOf(it)) findClosest(it);
      else it.closest = { group: kept, likeness: likenessBetween(it, kept) };
    }
  }
}

function compare(one: Group, other: Group): void {
  const likeness = likenessBetween(one, other);
  if (likeness >= LIKENESS && likeness > (one.closest?.likeness ?? 0)) one.closest = { group: other, likeness };
}

function likenessBetween(one: Group, other: Group): number {
  let shared = 0;
  for (const it of one.data) shared += Number(other.data.has(it));
  return shared === 0 ? 0 : shared / (one.data.size + other.data.size - shared);
}
