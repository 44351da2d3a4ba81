import { checkedOperationOf } from '../../analysis/code.js';
import { overriderOf, whySignatureIsFixed } from '../../analysis/overriding.js';
import { teamCodeOf } from '../../analysis/own-code.js';
import type { OwnOperation, System } from '../../analysis/system.js';
import { localNames, placesWrittenIn } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import type { Operation, Package } from '../../model/declarations.js';
import type { Body } from '../../model/statements.js';
import { Edits } from '../editing.js';
import { refuse } from '../refactoring.js';

/** The activity, or else the `return` that a defining postcondition stands for. */
export function activityOf({ body, post, origin, name }: Operation): Body {
  if (body) return body;
  return post?.kind === 'binary' ? [{ kind: 'return', value: post.right, origin }] : refuse(`${name} has no activity`);
}

function withActivity(operation: Operation, body: Body): Operation {
  return { ...operation, body, post: operation.body && operation.post };
}

export function replacingActivity(system: System, { operation }: OwnOperation, body: Body): readonly Package[] {
  return new Edits(system).operation(operation, (it) => [withActivity(it, body)]).result();
}

export function requireOneDefinition(system: System, own: OwnOperation): void {
  const other = overriderOf(system, own);
  if (other) refuse(`${other.path} overrides ${own.operation.name}`);
}

export function checkedActivityOf(system: System, own: OwnOperation): Body<Checked> {
  return checkedOperationOf(system, own)?.body ?? [];
}

export function assignedIn(system: System, within: OwnOperation): Set<string> {
  return localNames(placesWrittenIn(checkedActivityOf(system, within)));
}

/** Why its signature is not its own to change, if so. */
export function whyBound(system: System, it: OwnOperation): string | undefined {
  const isTeams = system.derive(teamCodeOf).paths.has(it.path);
  return whySignatureIsFixed(system, it) ?? (isTeams ? undefined : `${it.operation.name} is not the team's code`);
}
