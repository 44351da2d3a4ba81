import type { Job } from '../../sources/jcl/jobs.js';
import { changesData, type Access } from '../inventory/accesses.js';
import { dataSetsOf, ddNameOf, type Inventory } from '../inventory/inventory.js';
import type { Program } from '../inventory/program.js';
import type { Output } from '../rules/formula.js';
import type { Rulebook } from '../rules/rule.js';
import { neighbourhoodOf, type Graph, type GraphEdge, type GraphNode, type Message, type Sequence } from './graph.js';

const MOST_MESSAGES = 24;
const MOST_DATA_SETS = 14;
const VERBS: Partial<Record<Output['kind'], string>> = {
  write: 'write',
  update: 'update',
  delete: 'delete',
  lookup: 'look up',
  screen: 'show',
  request: 'call',
  cell: 'fill in',
};

function programNode(name: string, isFocus = false): GraphNode {
  return { id: `program ${name}`, label: [name], shape: 'program', isFocus };
}

function dataNode(name: string): GraphNode {
  return { id: `data ${name}`, label: [name], shape: 'data' };
}

/** Of one program with its callers and its data, or else of all. */
export function callGraphOf(inventory: Inventory, focus?: Program): Graph {
  const calls = focus
    ? inventory.callsAround(focus)
    : inventory.programs.flatMap((caller) =>
        caller.calls.filter((it) => inventory.program(it.name)).map((call) => ({ caller, call })),
      );
  const uses = focus?.uses ?? [];
  const edges = [
    ...calls.map(({ caller, call }): GraphEdge => ({
      from: `program ${caller.name}`,
      to: `program ${call.name}`,
      style: call.isTransfer ? 'dashed' : undefined,
    })),
    ...uses.flatMap(({ name, accesses }) => dataEdges(`program ${focus?.name}`, name, accesses)),
  ];
  const nodes = [
    ...(focus ? [programNode(focus.name, true)] : []),
    ...calls.flatMap(({ caller, call }) => [programNode(caller.name), programNode(call.name)]),
    ...uses.map((it) => dataNode(it.name)),
  ];
  return neighbourhoodOf({ direction: 'LR', nodes, edges });
}

function dataEdges(user: string, name: string, accesses: readonly Access[]): GraphEdge[] {
  return [
    ...(accesses.includes('R') ? [{ from: `data ${name}`, to: user }] : []),
    ...(changesData(accesses) ? [{ from: user, to: `data ${name}` }] : []),
  ];
}

/** What a program does with a data set is taken from its code, and from the DD statement for a utility. */
export function jobFlowOf(inventory: Inventory, { steps }: Job): Graph {
  const nodes = steps.map(({ name, program }, index): GraphNode => ({
    id: `step ${index}`,
    label: [`${name}: ${program}`],
    shape: 'program',
    isFocus: true,
  }));
  const order = steps.slice(1).map(({ condition }, index): GraphEdge => ({
    from: `step ${index}`,
    to: `step ${index + 1}`,
    style: 'dashed',
    label: condition ?? 'then',
  }));
  const flows = steps.flatMap((step, index) => {
    const uses = [...inventory.reachedFrom([inventory.program(step.program) ?? []].flat())].flatMap((it) => it.uses);
    return dataSetsOf(step).flatMap(({ name, dataSet, isNew }) => {
      const accesses = uses.find((it) => ddNameOf(it.name) === name)?.accesses ?? [
        isNew || /OUT|UT2/.test(name) ? 'C' : 'R',
      ];
      return dataEdges(`step ${index}`, dataSet, accesses);
    });
  });
  const data = steps.flatMap(dataSetsOf).map((it) => dataNode(it.dataSet));
  return neighbourhoodOf(
    { direction: steps.length > 1 ? 'TB' : 'LR', nodes: [...nodes, ...data], edges: [...order, ...flows] },
    nodes.length + MOST_DATA_SETS,
  );
}

export function sequenceOf({ name, calls, position }: Program, { outputs }: Rulebook): Sequence {
  const steps = outputs
    .toSorted((left, right) => left.order - right.order)
    .flatMap(({ kind, target, repetitions }): Message[] => {
      const reads = repetitions.flatMap(({ source }) =>
        source ? [{ to: source, label: 'read', isRepeated: true }] : [],
      );
      const label = kind === 'transfer' ? 'hand over' : VERBS[kind];
      return [
        ...reads,
        ...(label && target && !/^[a-z]\w*$/.test(target)
          ? [{ to: target, label, isRepeated: repetitions.length > 0 }]
          : []),
      ];
    });
  const others = calls.filter((it) => !steps.some(({ to }) => to === it.name) && it.position?.file === position?.file);
  const all = [
    ...steps,
    ...others.map((it) => ({ to: it.name, label: it.isTransfer ? 'hand over' : 'call', isRepeated: false })),
  ];
  return {
    sender: name,
    messages: [...new Map(all.map((it) => [`${it.label} ${it.to}`, it])).values()].slice(0, MOST_MESSAGES),
  };
}
