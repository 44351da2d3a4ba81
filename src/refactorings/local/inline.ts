import { callGraphOf } from '../../analysis/call-graph.js';
import { whySignatureIsFixed } from '../../analysis/overriding.js';
import type { OwnOperation, System } from '../../analysis/system.js';
import { remembered } from '../../model/collections.js';
import { withoutUnreachable } from '../../model/completion.js';
import type { Package } from '../../model/declarations.js';
import { partsOfExpression } from '../../model/traversal.js';
import { Edits } from '../editing.js';
import { findOperation } from '../finding.js';
import { refuse, type Refactoring } from '../refactoring.js';
import { requireOneDefinition } from '../shared/operations.js';
import { Expansion } from './expansion.js';

export const inline: Refactoring = {
  name: 'inline',
  usage: 'OPERATION [CALLER]',
  summary: 'Replaces the calls of an operation, or those in one caller, by its definition.',
  mends: ['ENO'],
  needsPerson: true,

  apply(system, [path = '', caller]) {
    return inlining(system, findOperation(system, path), caller && findOperation(system, caller).path);
  },

  propose({ element }, system) {
    const graph = system.derive(callGraphOf);
    return system.operations
      .filter(({ owner, operation }) => owner.path === element && operation.private && operation.body?.length === 1)
      .filter(({ path }) => graph.callSitesOf(path).length === 1)
      .map(({ path }) => ({ step: { name: this.name, args: [path] }, isAutomatic: false }));
  },
};

/** The operation goes when its last call does, unless others can call it. */
function inlining(system: System, callee: OwnOperation, callerPath?: string): readonly Package[] {
  const { name } = callee.operation;
  requireOneDefinition(system, callee);
  const all = system.derive(callGraphOf).callSitesOf(callee.path);
  const sites = all.filter((it) => callerPath === undefined || it.operation?.path === callerPath);
  if (sites.length === 0) refuse(`${callerPath ?? 'nothing'} ${callerPath ? 'does not call' : 'calls'} ${name}`);
  if (all.some((it) => it.operation === callee)) refuse(`${name} calls itself`);
  const nesting = sites.find(({ call }) =>
    sites.some((it) => it.call !== call && partsOfExpression(call).includes(it.call)),
  );
  if (nesting) refuse(`a call of ${name} holds another: extract the inner one into a local first`);
  const edits = new Edits(system);
  const isLast = sites.length === all.length && !whySignatureIsFixed(system, callee);
  const expansions = new Map<OwnOperation, Expansion>();
  for (const { call, operation: caller = refuse(`${name} is called outside an operation`) } of sites) {
    const expansion = remembered(expansions, caller, () => new Expansion(system, edits, callee, caller));
    expansion.replace(call, isLast && sites.length === 1 ? callee.operation.comments : undefined);
  }
  for (const { operation } of expansions.keys()) edits.body(operation.body ?? [], withoutUnreachable);
  return (isLast ? edits.operation(callee.operation, () => []) : edits).result();
}
