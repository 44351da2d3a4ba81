import { callGraphOf } from '../../analysis/call-graph.js';
import type { OwnOperation, System } from '../../analysis/system.js';
import { findOperation } from '../finding.js';
import { refactored, refuse, type Refactoring } from '../refactoring.js';
import { replacingActivity } from '../shared/operations.js';
import { inline } from './inline.js';
import { TailCalls } from './tail-calls.js';

export const recursionToIteration: Refactoring = {
  name: 'recursion-to-iteration',
  usage: 'OPERATION',
  summary: 'Turns the calls by which an operation comes back to itself into a loop.',
  mends: ['CBR2'],

  apply(given, [path = '']) {
    const own = findOperation(given, path);
    if (!cycleOf(given, own.path)) refuse(`${own.operation.name} does not call itself`);
    const system = withOthersInlined(given, own);
    const flat = findOperation(system, own.path);
    return replacingActivity(system, flat, new TailCalls(system, flat).asLoop());
  },

  propose({ element }, system) {
    const graph = system.derive(callGraphOf);
    const cycle = cycleOf(system, element) ?? [];
    const isEntered = (path: string): number => Number(graph.callersOf(path).some((it) => !cycle.includes(it)));
    const heads = cycle.toSorted((a, b) => isEntered(b) - isEntered(a)).slice(0, 2);
    return heads.map((path) => ({ step: { name: this.name, args: [path] }, isAutomatic: cycle.length <= 2 }));
  },
};

function cycleOf(system: System, path: string): readonly string[] | undefined {
  const cycles = system.derive(callGraphOf).cycles();
  return cycles.find((it) => it.includes(path));
}

/** Mutual recursion becomes a call of itself. */
function withOthersInlined(given: System, { path, operation }: OwnOperation): System {
  let system = given;
  for (let rounds = (cycleOf(given, path)?.length ?? 0) ** 2; ; rounds--) {
    const cycle = cycleOf(system, path) ?? [];
    const callees = system.derive(callGraphOf).calleesOf(path);
    const other = callees.find((it) => it !== path && cycle.includes(it));
    if (other === undefined) return system;
    if (rounds === 0) refuse(`${other} lies on a cycle without ${operation.name}: turn that into a loop first`);
    system = refactored(system, inline, [other, path]);
  }
}
