import { callGraphOf } from '../../../analysis/call-graph.js';
import { checkedOperationOf, partsOfCode } from '../../../analysis/code.js';
import { teamCodeOf } from '../../../analysis/own-code.js';
import type { OwnOperation, System } from '../../../analysis/system.js';
import { sameType } from '../../../model/checker/conversions.js';
import { groupedBy } from '../../../model/collections.js';
import type { Operation, Package } from '../../../model/declarations.js';
import { Edits } from '../../editing.js';
import { claimExactly } from '../../naming.js';
import { placesIn } from '../../quoting.js';
import { commentsIn } from '../../shared/comments.js';
import { memberNamesOf } from '../../shared/new-names.js';
import { whyBound } from '../../shared/operations.js';
import { receiverFor } from '../../shared/references.js';
import { withoutIdleImports } from '../../shared/spelling.js';
import { align, standsFor } from './alignment.js';
import type { Fragment } from './fragment.js';

export function wholeOf(within: OwnOperation): Fragment | undefined {
  const { body = [], post } = within.operation;
  const [start] = placesIn(body);
  if (start) return { within, run: { start, statements: body } };
  return !within.operation.body && post?.kind === 'binary' ? { within, expression: post.right } : undefined;
}

/** The operations whose calls can go to this one instead. */
export function twinsOf(system: System, original: OwnOperation): OwnOperation[] {
  if (whyBound(system, original)) return [];
  const alike = system.derive(operationsByOutline).get(outlineOf(original.operation)) ?? [];
  return alike.filter((it) => it !== original && isTwin(system, original, it) && !whyBound(system, it));
}

function operationsByOutline(system: System): Map<string, OwnOperation[]> {
  return groupedBy(system.derive(teamCodeOf).operations, (it) => outlineOf(it.operation));
}

/** The same for twins, and for few others: aligning every pair of operations would be slow. */
function outlineOf({ parameters, body = [] }: Operation): string {
  const { statements, expressions } = partsOfCode(body);
  const literals = expressions.flatMap((it) => (it.kind === 'string' ? it.value : []));
  return JSON.stringify([parameters.length, statements.map((it) => it.kind), literals]);
}

function isTwin(system: System, original: OwnOperation, copy: OwnOperation): boolean {
  const [a, b] = [original, copy].map((it) => checkedOperationOf(system, it));
  const [whole, other] = [wholeOf(original), wholeOf(copy)];
  if (!a || !b || !whole || !other || a.pre || b.pre || a.post || b.post || !sameType(a.result, b.result)) return false;
  if (a.static ? !b.static : b.static || !system.symbols.isSubtype(copy.owner.path, original.owner.path)) return false;
  const takesSame = a.parameters.every(({ type, byReference }, at) => {
    const given = b.parameters[at];
    if (!given || !given.byReference !== !byReference) return false;
    return sameType(type, given.type) || (!byReference && type.kind === 'named' && standsFor(system, type, given.type));
  });
  const alignment = takesSame ? align(system, whole, other) : undefined;
  if (!alignment || alignment.differences.length > 0) return false;
  return [...alignment.counterparts].every(([left, right]) => {
    if (left.kind === 'super') return original.owner === copy.owner;
    if (!('name' in left) || !('name' in right) || left.kind === 'member' || ('target' in left && left.target))
      return true;
    return (
      a.parameters.findIndex((it) => it.name === left.name) === b.parameters.findIndex((it) => it.name === right.name)
    );
  });
}

/** Removes the twins, and gives all their calls to the original under its new name. */
export function mergeTwins(
  system: System,
  original: OwnOperation,
  twins: readonly OwnOperation[],
  newName: string,
): Package[] {
  const { owner } = original;
  const all = [original, ...twins];
  claimExactly(memberNamesOf(system, owner, all), newName);
  const edits = new Edits(system);
  for (const callee of all) {
    for (const site of system.derive(callGraphOf).callSitesOf(callee.path)) {
      const { static: isStatic } = original.operation;
      const receiver = receiverFor(system, site, owner, { name: newName, static: isStatic });
      edits.expression(site.call, (edited) => {
        const it = edited as typeof site.call;
        return { ...it, name: newName, target: isStatic ? receiver : (it.target ?? receiver) };
      });
    }
  }
  const commentsOf = ({ operation }: OwnOperation): string[] => [
    ...(operation.comments ?? []),
    ...commentsIn(operation.body ?? []),
  ];
  const [lost, known] = [twins.flatMap(commentsOf), commentsOf(original)];
  const comments = [...(original.operation.comments ?? []), ...new Set(lost.filter((it) => !known.includes(it)))];
  const isPrivate = all.every((it) => it.operation.private && it.owner === owner);
  edits.operation(original.operation, (it) => [{ ...it, name: newName, comments, private: isPrivate || undefined }]);
  for (const { operation } of twins) edits.operation(operation, () => []);
  return withoutIdleImports(system, edits.result());
}
