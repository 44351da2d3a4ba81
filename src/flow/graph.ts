import { append } from '../model/collections.js';
import type { Element } from '../model/element.js';
import type { Body, Statement } from '../model/statements.js';
import { allStatements, rewriteStatements } from '../model/traversal.js';

/** The label that stands for the end of the graph: a jump to it is a return. */
export const EXIT = '#exit';

/** Follows a call that never returns, to tell the stages that control stops there. It is dropped at the end. */
export const HALT: Statement = { kind: 'throw', value: { kind: 'null' } };

export interface FlowNode extends Element {
  readonly label: string;
  /** Never runs to its end: it leaves by a jump, a return or a throw. */
  readonly body: Body;
  /** Its place in the source, which breaks ties. */
  readonly rank: number;
  /** The name as the source spells it, while the body is still that of the paragraph. */
  readonly title?: string;
  readonly isDispatch?: boolean;
  /** The labels of the paragraphs that it stands for, when they are more than its own. */
  readonly covers?: readonly string[];
}

export function paragraphsOf(node: FlowNode): readonly string[] {
  return node.covers ?? [node.label];
}

export function isHalt(it: Statement): boolean {
  return it.kind === 'throw' && it.value.kind === 'null';
}

/** The name of the operation, if the statement is a call. */
export function calledKey(it: Statement | undefined): string | undefined {
  return it?.kind === 'evaluate' && it.value.kind === 'call' ? it.value.name : undefined;
}

export function jumpTo(label: string): Statement {
  return { kind: 'jump', label };
}

/** A label for each jump, so one label can come several times. */
export function jumpsIn(body: Body): string[] {
  return allStatements(body).flatMap((it) => (it.kind === 'jump' ? [it.label] : []));
}

/** The comments of a replaced jump stay. */
export function replaceJumps(body: Body, replacement: (label: string) => Body | undefined): Body {
  return rewriteStatements(body, (it) => {
    const replaced = it.kind === 'jump' ? replacement(it.label) : undefined;
    if (!replaced) return [it];
    return it.comments ? [{ kind: 'skip', comments: it.comments }, ...replaced] : replaced;
  });
}

/** All that the given items lead to, themselves included. */
export function reachedFrom<T>(items: Iterable<T>, next: (item: T) => readonly T[]): Set<T> {
  const found = new Set(items);
  for (const item of found) for (const other of next(item)) found.add(other);
  return found;
}

/** The numbers of the nodes that a node dominates, when the dominator tree is numbered depth first. */
interface Span {
  start: number;
  size: number;
}

/** The nodes that can be reached from an entry, with their order and dominators. */
export class Graph {
  /** In reverse postorder: each comes before those that it leads to, loops aside. */
  readonly nodes: readonly FlowNode[];
  private readonly places = new Map<string, number>();
  private readonly targets = new Map<string, readonly string[]>();
  private readonly sources = new Map<string, string[]>();
  private dominators: number[] | undefined;
  private spans: Span[] | undefined;

  constructor(
    readonly entry: string,
    private readonly nodeOf: (label: string) => FlowNode,
  ) {
    this.nodes = this.postorder().reverse();
    this.nodes.forEach(({ label }, place) => {
      this.places.set(label, place);
      for (const target of this.successors(label)) append(this.sources, target, label);
    });
  }

  static of(entry: string, nodes: readonly FlowNode[]): Graph {
    const byLabel = new Map(nodes.map((it) => [it.label, it]));
    return new Graph(entry, (label) => byLabel.get(label) ?? missing(label));
  }

  node(label: string): FlowNode {
    return this.nodes[this.place(label)] ?? missing(label);
  }

  place(label: string): number {
    return this.places.get(label) ?? Infinity;
  }

  /** Can include `EXIT`. */
  successors(label: string): readonly string[] {
    return this.targets.get(label) ?? [];
  }

  predecessors(label: string): readonly string[] {
    return this.sources.get(label) ?? [];
  }

  immediateDominator(label: string): string {
    return this.nodes[this.dominatorOf(this.place(label))]?.label ?? this.entry;
  }

  dominates(upper: string, lower: string): boolean {
    const [outer, inner] = [this.spanOf(upper), this.spanOf(lower)];
    return (
      outer !== undefined && inner !== undefined && outer.start <= inner.start && inner.start < outer.start + outer.size
    );
  }

  /** How many nodes it dominates, itself included. */
  weight(label: string): number {
    return this.spanOf(label)?.size ?? 0;
  }

  /** The nodes of the loop that the header starts, itself included. Empty when it starts none. */
  loopOf(header: string): Set<string> {
    const latches = this.predecessors(header).filter(
      (it) => this.place(it) >= this.place(header) && this.dominates(header, it),
    );
    return reachedFrom(latches, (it) => (it === header ? [] : this.predecessors(it)));
  }

  private postorder(): FlowNode[] {
    const finished: FlowNode[] = [];
    const path: { node: FlowNode; waiting: FlowNode[] }[] = [];
    const enter = (node: FlowNode): void => {
      const targets = [...new Set(jumpsIn(node.body))];
      this.targets.set(node.label, targets);
      const waiting = targets.filter((it) => it !== EXIT).map(this.nodeOf);
      path.push({ node, waiting: waiting.sort((left, right) => left.rank - right.rank) });
    };
    enter(this.nodeOf(this.entry));
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const next = top.waiting.pop();
      if (next && !this.targets.has(next.label)) enter(next);
      if (next) continue;
      finished.push(top.node);
      path.pop();
    }
    return finished;
  }

  private dominatorOf(place: number): number {
    return (this.dominators ??= this.findDominators())[place] ?? 0;
  }

  private spanOf(label: string): Span | undefined {
    return (this.spans ??= this.findSpans())[this.place(label)];
  }

  private findSpans(): Span[] {
    const spans = this.nodes.map(() => ({ start: 0, size: 1, used: 1 }));
    const pairs = spans.slice(1).map((span, index) => [span, spans[this.dominatorOf(index + 1)] ?? span] as const);
    for (const [span, parent] of pairs.toReversed()) parent.size += span.size;
    for (const [span, parent] of pairs) {
      span.start = parent.start + parent.used;
      parent.used += span.size;
    }
    return spans;
  }

  /** The iterative method of Cooper, Harvey and Kennedy, on places. */
  private findDominators(): number[] {
    const dominators = [0];
    const meet = (left: number, right: number): number => {
      let [a, b] = [left, right];
      while (a !== b) [a, b] = a > b ? [dominators[a] ?? 0, b] : [a, dominators[b] ?? 0];
      return a;
    };
    for (let hasChanged = true; hasChanged;) {
      hasChanged = false;
      for (const [place, { label }] of this.nodes.entries()) {
        if (place === 0) continue;
        const known = this.predecessors(label).map((it) => this.place(it));
        const dominator = known.filter((it) => dominators[it] !== undefined).reduce(meet);
        hasChanged ||= dominators[place] !== dominator;
        dominators[place] = dominator;
      }
    }
    return dominators;
  }
}

function missing(label: string): never {
  throw new Error(`there is no label ${label} to jump to`);
}
