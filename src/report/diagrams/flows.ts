import type { Job } from '../../sources/jcl/jobs.js';
import { changesData, type Access } from '../inventory/accesses.js';
import { dataSetsOf, ddNameOf, type Inventory, type Store } from '../inventory/inventory.js';
import type { Program } from '../inventory/program.js';
import type { Knowledge } from '../knowledge.js';
import { partsOfFormula, type Output } from '../rules/formula.js';
import type { Rulebook } from '../rules/rule.js';
import {
  abridged,
  neighbourhoodOf,
  type Graph,
  type GraphEdge,
  type GraphNode,
  type Message,
  type Sequence,
} from './graph.js';

const MOST_MESSAGES = 24;
const MOST_DATA_SETS = 14;
const MOST_ENTITIES = 10;
const MOST_ENTITY_FIELDS = 7;
const KEY = /(Id|Key|Num|Number|Nbr|No|Code|Cd|Account)$/;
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

/** One store refers to another where its field is the key of a search there, or where it gets a key from there. */
export function relationshipsOf({ inventory, rulebooks, glossary }: Knowledge): GraphEdge[] {
  const found = new Map<string, GraphEdge>();
  for (const [program, { outputs }] of rulebooks) {
    for (const { kind, target, definitions } of outputs.filter((it) => it.kind === 'lookup' || it.kind === 'write')) {
      for (const { variable, cases } of definitions.filter((it) => it.role === 'field')) {
        const inputs = cases
          .flatMap(({ value }) => (kind === 'lookup' ? partsOfFormula(value) : [value]))
          .flatMap((it) => (it.kind === 'input' && it.from === 'record' ? [it] : []));
        for (const input of inputs.filter((it) => kind === 'lookup' || KEY.test(it.name))) {
          const [[own], [other]] = [inventory.storesOf(program, target), inventory.storesOf(program, input.source)];
          const [from, to] = kind === 'lookup' ? [other, own] : [own, other];
          const label = glossary.term(kind === 'lookup' ? input.name : variable.name);
          if (from && to && from !== to && !found.has(`${from.name} ${to.name}`))
            found.set(`${from.name} ${to.name}`, { from: from.name, to: to.name, label });
        }
      }
    }
  }
  return [...found.values()];
}

/** Of the stores that are related to one, or else of all. */
export function entitiesOf(
  { inventory, material, glossary }: Knowledge,
  relationships: readonly GraphEdge[],
  focus?: Store,
): Graph {
  const edges = relationships.filter(({ from, to }) => !focus || from === focus.name || to === focus.name);
  const related = new Set(edges.flatMap(({ from, to }) => [from, to]));
  const nodes = inventory.stores
    .filter((it) => it === focus || related.has(it.name))
    .map((store): GraphNode => {
      const layouts = store.uses.map(({ use }) =>
        use.layout ? material.legacy.symbols.layout(use.layout).fields : [],
      );
      const [fields = []] = layouts.sort((left, right) => right.length - left.length);
      const names = fields.flatMap(({ field }) => (field.name && !field.fields ? glossary.term(field.name) : []));
      return {
        id: store.name,
        label: [store.name, ...abridged(names, MOST_ENTITY_FIELDS)],
        shape: 'record',
        isFocus: store === focus,
      };
    });
  return neighbourhoodOf({ direction: 'TB', nodes, edges }, MOST_ENTITIES);
}
