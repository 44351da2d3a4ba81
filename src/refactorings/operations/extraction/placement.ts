import { callGraphOf } from '../../../analysis/call-graph.js';
import { partsOfOperation } from '../../../analysis/code.js';
import { memberPath, type System } from '../../../analysis/system.js';
import type { Classifier, Operation } from '../../../model/declarations.js';
import type { Statement } from '../../../model/statements.js';
import { partsBeside } from '../../quoting.js';
import type { Fragment } from './fragment.js';

/** The operation before which the fragment's goes: it follows its caller, and the private ones that this calls earlier. */
export function successorOf(system: System, fragment: Fragment): Operation | undefined {
  const { owner, operation } = fragment.within;
  const { statements } = partsOfOperation(operation);
  const isStart = (it: Statement): boolean =>
    fragment.run ? it === fragment.run.start.statement : partsBeside(it).includes(fragment.expression);
  const before = statements.slice(0, Math.max(0, statements.findIndex(isStart))).flatMap(partsBeside);
  const reached = new Set(before.flatMap((it) => (it.kind === 'call' ? memberPath(owner.path, it.name) : [])));
  for (const path of reached) for (const callee of system.derive(callGraphOf).calleesOf(path)) reached.add(callee);
  const { operations } = owner.classifier;
  return operations
    .slice(operations.indexOf(operation) + 1)
    .find((it) => !it.private || !reached.has(memberPath(owner.path, it.name)));
}

export function insertBefore(edited: Classifier, next: Operation | undefined, added: Operation): Classifier {
  const at = edited.operations.findIndex((it) => it.name === next?.name);
  return { ...edited, operations: edited.operations.toSpliced(at < 0 ? edited.operations.length : at, 0, added) };
}
