export type Shape = 'program' | 'data' | 'action' | 'decision' | 'end' | 'record';

export interface GraphNode {
  readonly id: string;
  /** Its lines. The first of a record is its name. */
  readonly label: readonly string[];
  readonly shape: Shape;
  /** It is what the diagram is about. */
  readonly isFocus?: boolean;
}

export interface GraphEdge {
  readonly from: string;
  readonly to: string;
  readonly label?: string;
  readonly style?: 'dashed' | 'inheritance';
}

export interface Graph {
  readonly direction: 'TB' | 'LR';
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
}

export interface Message {
  readonly to: string;
  readonly label: string;
  readonly isRepeated: boolean;
}

/** What one program asks of others, in order. */
export interface Sequence {
  readonly sender: string;
  readonly messages: readonly Message[];
}

const MOST_NODES = 18;
const MERITS = { focus: 1e6, edgeOfFocus: 1000, edge: 1 };
const LONGEST_LINE = 56;

export function shortened(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return line.length > LONGEST_LINE ? `${[...line].slice(0, LONGEST_LINE - 1).join('')}…` : line;
}

export function abridged(lines: readonly string[], most: number): readonly string[] {
  return lines.length > most ? [...lines.slice(0, most - 1), `and ${lines.length - most + 1} more`] : lines;
}

/** The sender comes first, and a second time if it sends to itself. */
export function partiesOf({ sender, messages }: Sequence): string[] {
  return [sender, ...new Set(messages.map((it) => it.to))];
}

/** Keeps the focus and its nearest neighbours, or else the nodes with the most edges, and says how many it leaves out. */
export function neighbourhoodOf(graph: Graph, most = MOST_NODES): Graph {
  const nodes = [...new Map(graph.nodes.toReversed().map((it) => [it.id, it])).values()].reverse();
  const edges = [...new Map(graph.edges.map((it) => [JSON.stringify(it), it])).values()];
  const focus = new Set(nodes.filter((it) => it.isFocus).map((it) => it.id));
  const merits = new Map([...focus].map((id) => [id, MERITS.focus]));
  for (const { from, to } of edges) {
    const merit = MERITS.edge + (focus.has(from) || focus.has(to) ? MERITS.edgeOfFocus : 0);
    for (const id of new Set([from, to])) merits.set(id, (merits.get(id) ?? 0) + merit);
  }
  const kept = new Set(
    nodes
      .map((it) => it.id)
      .sort((left, right) => (merits.get(right) ?? 0) - (merits.get(left) ?? 0))
      .slice(0, most),
  );
  const rest: GraphNode[] =
    nodes.length > kept.size ? [{ id: '…', label: [`and ${nodes.length - kept.size} more`], shape: 'end' }] : [];
  return {
    ...graph,
    nodes: [...nodes.filter((it) => kept.has(it.id)), ...rest],
    edges: edges.filter((it) => kept.has(it.from) && kept.has(it.to)),
  };
}
