import type { Body } from '../model/statements.js';
import { EXIT, Graph, HALT, jumpsIn, jumpTo, paragraphsOf, replaceJumps, type FlowNode } from './graph.js';

/** Nodes that are entered only at their head, and left for at most one place. */
interface Region {
  readonly members: ReadonlySet<string>;
  readonly exit: string | undefined;
}

/** Makes an operation of a graph, and gives the statements that call it. */
type Outliner = (region: Graph) => Body;

/**
 * Replaces each smallest region by a call, so that a paragraph stays an operation of its own wherever the jumps allow.
 * With `keepsEntry` the entry stays in place, as the graph is already the operation that bears its name.
 */
export function outlineRegions(graph: Graph, keepsEntry: boolean, outline: Outliner): Graph {
  const absorbed = new Set<string>();
  const nodes = graph.nodes.flatMap((head): FlowNode[] => {
    if (absorbed.has(head.label)) return [];
    const canBeHead = head.title !== undefined && doesWork(head) && !(keepsEntry && head.label === graph.entry);
    const region = canBeHead ? smallestRegion(graph, head.label) : undefined;
    if (!region || isRestOfGraph(graph, head.label, region)) return [head];
    const { members, exit } = region;
    members.forEach((label) => absorbed.add(label));
    const leaving = (node: FlowNode): FlowNode => ({
      ...node,
      body: replaceJumps(node.body, (label) => (label === exit ? [jumpTo(EXIT)] : undefined)),
    });
    const call = outline(
      Graph.of(
        head.label,
        [...members].map((label) => leaving(graph.node(label))),
      ),
    );
    const { label, rank, origin } = head;
    return [{ label, rank, origin, covers: [...members], body: [...call, exit === undefined ? HALT : jumpTo(exit)] }];
  });
  return joinStraightLines(
    Graph.of(
      graph.entry,
      nodes.map((it) => (keepsEntry && it.label === graph.entry ? it : withHeading(it))),
    ),
  );
}

export function doesWork({ body }: FlowNode): boolean {
  return body.some((it) => it.kind !== 'jump' && it.kind !== 'skip');
}

/** A paragraph that stays inline keeps its name as a comment. */
function withHeading(node: FlowNode): FlowNode {
  const comments = [...(node.title !== undefined && doesWork(node) ? [node.title] : []), ...(node.comments ?? [])];
  return comments.length === 0 ? node : { ...node, body: [{ kind: 'skip', comments }, ...node.body] };
}

/** Outlining these would only make a chain of operations that each end by calling the next. */
function isRestOfGraph(graph: Graph, head: string, { members, exit }: Region): boolean {
  return members.size > 1 && (exit === EXIT || exit === undefined) && graph.loopOf(head).size === 0;
}

function smallestRegion(graph: Graph, head: string): Region | undefined {
  const members = new Set<string>();
  const exits = new Set<string>();
  const add = (label: string): void => {
    members.add(label);
    exits.delete(label);
    for (const next of graph.successors(label)) if (!members.has(next)) exits.add(next);
  };
  const hasOneEntry = (): boolean =>
    [...members].every((label) => label === head || graph.predecessors(label).every((it) => members.has(it)));
  add(head);
  if (exits.size > 1) graph.loopOf(head).forEach(add);
  while (exits.size > 1 || !hasOneEntry()) {
    const candidates = [...exits].filter((label) => graph.dominates(head, label));
    if (exits.size - candidates.length > 1) return undefined;
    const deadEnd = candidates.find((label) => graph.successors(label).length === 0);
    const next = deadEnd ?? candidates.sort((left, right) => graph.place(left) - graph.place(right))[0];
    if (next === undefined) return undefined;
    add(next);
  }
  return { members, exit: [...exits][0] };
}

/** Keeps the later stages from recursing once for each paragraph of a long program. */
function joinStraightLines(graph: Graph): Graph {
  const joined = new Set<string>();
  const onlyJumpOf = ({ body }: FlowNode): string | undefined => {
    const last = body.at(-1);
    return last?.kind === 'jump' && jumpsIn(body).length === 1 ? last.label : undefined;
  };
  const nodes = graph.nodes.flatMap((first): FlowNode[] => {
    if (joined.has(first.label)) return [];
    const bodies: Body[] = [];
    const covers = [...paragraphsOf(first)];
    let node = first;
    for (let next = onlyJumpOf(node); next !== undefined; next = onlyJumpOf(node)) {
      if (next === EXIT || next === graph.entry || graph.predecessors(next).length > 1) break;
      bodies.push(replaceJumps(node.body, () => []));
      joined.add(next);
      node = graph.node(next);
      covers.push(...paragraphsOf(node));
    }
    return [{ ...first, covers, body: [...bodies.flat(), ...node.body] }];
  });
  return Graph.of(graph.entry, nodes);
}
