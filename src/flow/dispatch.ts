import { assign, name, string, variable } from '../model/build.js';
import type { Body, Statement } from '../model/statements.js';
import { Graph, jumpTo, reachedFrom, replaceJumps, type FlowNode } from './graph.js';
import { uniqueName } from './local-names.js';

interface Reducible {
  readonly graph: Graph;
  /** Declares the variables that the dispatch nodes test. */
  readonly prologue: Body;
  /** For each dispatch node, the nodes at which its loop could be entered. */
  readonly tangles: readonly (readonly FlowNode[])[];
}

/** Gives each loop that has several entries a single one, which picks among them. Only that loop is touched. */
export function makeReducible(original: Graph): Reducible {
  const prologue: Statement[] = [];
  const tangles: FlowNode[][] = [];
  let graph = original;
  for (let entries = findTangle(graph); entries; entries = findTangle(graph)) {
    const selector = uniqueName('next', `${original.entry}${tangles.length}`);
    tangles.push(entries);
    prologue.push(variable(selector, string('')));
    graph = withDispatch(graph, entries, selector, uniqueName('dispatch', `${original.entry}${tangles.length}`));
  }
  return { graph, prologue, tangles };
}

/** The entries of an outermost loop that has more than one. */
function findTangle(graph: Graph): FlowNode[] | undefined {
  const isJumpBack = (from: string, to: string): boolean => graph.place(from) >= graph.place(to);
  for (const { label } of graph.nodes) {
    if (!graph.predecessors(label).some((it) => isJumpBack(it, label) && !graph.dominates(label, it))) continue;
    const later = (labels: readonly string[]): string[] => labels.filter((it) => isJumpBack(it, label));
    const reached = reachedFrom([label], (it) => later(graph.successors(it)));
    const loop = reachedFrom([label], (it) => graph.predecessors(it).filter((other) => reached.has(other)));
    const entries = graph.nodes.filter(
      (it) => loop.has(it.label) && graph.predecessors(it.label).some((other) => !loop.has(other)),
    );
    return entries.sort((left, right) => left.rank - right.rank);
  }
  return undefined;
}

function withDispatch(graph: Graph, entries: readonly FlowNode[], selector: string, label: string): Graph {
  const labels = entries.map((it) => it.label);
  const cases = labels.map((target) => ({ values: [string(target)], body: [jumpTo(target)] }));
  const dispatcher: FlowNode = {
    label,
    rank: entries[0]?.rank ?? 0,
    origin: entries[0]?.origin,
    isDispatch: true,
    body: [{ kind: 'switch', subject: name(selector), cases: cases.slice(0, -1), otherwise: cases.at(-1)?.body ?? [] }],
  };
  const redirect = (target: string): Body | undefined =>
    labels.includes(target) ? [assign(name(selector), string(target)), jumpTo(label)] : undefined;
  return Graph.of(graph.entry, [
    dispatcher,
    ...graph.nodes.map((it) => ({ ...it, body: replaceJumps(it.body, redirect) })),
  ]);
}
