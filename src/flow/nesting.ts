import { TRUE } from '../model/build.js';
import { append, countsBy } from '../model/collections.js';
import { capitalised } from '../model/names.js';
import { isLoop, type Body } from '../model/statements.js';
import { allStatements } from '../model/traversal.js';
import { EXIT, jumpsIn, replaceJumps, type Graph } from './graph.js';
import { uniqueName } from './local-names.js';

/**
 * Turns a reducible graph into nested loops and blocks, by the method of Ramsey's "Beyond Relooper": a jump back
 * continues a loop, a jump to a join breaks out of a block that ends there, and any other jump becomes its target.
 * The code of the labels that stand `apart` never takes the place of a jump.
 */
export function nest(graph: Graph, apart: ReadonlySet<string> = new Set()): Body {
  return new Nesting(graph, apart).codeOf(graph.entry);
}

class Nesting {
  private readonly loops = new Map<string, Set<string>>();
  private readonly forwardJumps: ReadonlyMap<string, number>;
  /** The nodes that follow a block inside, and around, the code of each node. */
  private readonly inside = new Map<string, string[]>();
  private readonly around = new Map<string, string[]>();
  private readonly placed = new Set<string>();

  constructor(
    private readonly graph: Graph,
    private readonly apart: ReadonlySet<string>,
  ) {
    for (const { label } of graph.nodes) {
      const loop = graph.loopOf(label);
      if (loop.size > 0) this.loops.set(label, loop);
    }
    const targets = graph.nodes.flatMap(({ body }, place) => jumpsIn(body).filter((it) => graph.place(it) > place));
    this.forwardJumps = countsBy(targets, (it) => it);
    this.placeNodes();
  }

  codeOf(label: string): Body {
    const { body, origin, isDispatch } = this.graph.node(label);
    const own = replaceJumps(body, (target) => this.branch(label, target));
    const turn = this.followedBy(own, this.inside.get(label));
    if (!this.loops.has(label)) return turn;
    const dispatch = isDispatch ? { dispatch: true } : {};
    return this.followedBy(
      [{ kind: 'while', condition: TRUE, label: loopLabel(label), body: turn, origin, ...dispatch }],
      this.around.get(label),
    );
  }

  private isJoin(label: string): boolean {
    return (this.forwardJumps.get(label) ?? 0) > 1 || this.apart.has(label);
  }

  private placeNodes(): void {
    const place = (homes: Map<string, string[]>, home: string, label: string): void => {
      append(homes, home, label);
      this.placed.add(label);
    };
    const exits = new Map<string, string[]>();
    for (const { label } of this.graph.nodes.slice(1)) {
      const dominator = this.graph.immediateDominator(label);
      const [left] = [...this.loops].find(([, members]) => members.has(dominator) && !members.has(label)) ?? [];
      if (left !== undefined) append(exits, left, label);
      else if (this.isJoin(label) || this.isLongWayOutOfLoop(dominator, label)) place(this.inside, dominator, label);
    }
    for (const [header, labels] of exits) {
      const main = this.mainExit(header, labels);
      for (const label of labels) if (label === main || this.isJoin(label)) place(this.around, header, label);
    }
  }

  /** What comes after the loop. The other ways out of it read best where they are taken. */
  private mainExit(header: string, exits: readonly string[]): string | undefined {
    const merit = (label: string): number =>
      4 * this.graph.weight(label) +
      2 * Number(this.isJoin(label)) +
      Number(this.graph.successors(header).includes(label));
    const isJoinedLater = (label: string): boolean =>
      this.graph.successors(label).some((it) => exits.includes(it) && it !== label);
    return exits.filter((it) => !isJoinedLater(it)).sort((left, right) => merit(right) - merit(left))[0];
  }

  private isLongWayOutOfLoop(from: string, label: string): boolean {
    const loops = allStatements(this.graph.node(from).body).filter(isLoop);
    return this.graph.weight(label) > 1 && loops.some((loop) => jumpsIn(loop.body).includes(label));
  }

  private followedBy(code: Body, labels: readonly string[] = []): Body {
    return labels.reduce<Body>(
      (body, label) => [{ kind: 'block', label: blockLabel(label), body }, ...this.codeOf(label)],
      code,
    );
  }

  private branch(from: string, target: string): Body {
    if (target === EXIT) return [{ kind: 'return' }];
    if (this.graph.place(target) <= this.graph.place(from)) return [{ kind: 'continue', label: loopLabel(target) }];
    return this.placed.has(target) ? [{ kind: 'break', label: blockLabel(target) }] : this.codeOf(target);
  }
}

function loopLabel(label: string): string {
  return uniqueName(label, 'loop');
}

function blockLabel(label: string): string {
  return uniqueName(`before${capitalised(label)}`, 'block');
}
