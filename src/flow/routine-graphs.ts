import { create } from '../model/build.js';
import { remembered } from '../model/collections.js';
import { canComplete, withoutUnreachable } from '../model/completion.js';
import type { Body } from '../model/statements.js';
import { allStatements } from '../model/traversal.js';
import { calledKey, EXIT, Graph, jumpTo, reachedFrom, replaceJumps, type FlowNode } from './graph.js';
import { END, type Procedure, type Routine } from './procedure.js';

/** An ending of at most so many paragraphs is called when several places jump to it. */
const SHORT_ENDING = 3;

/** One way of running the paragraphs: the main flow, a routine, or an ending that never returns. */
export interface Course {
  readonly first: string;
  readonly last?: string;
  readonly isMain?: boolean;
}

/** Gives what stands for a jump to a label from which there is no way back. */
type Departure = (label: string, comesRoundAgain: boolean) => Body;

/** The flow graph of each course. A paragraph can lead to other places in each, as only one routine's end counts. */
export class RoutineGraphs {
  private readonly ranks: ReadonlyMap<string, number>;
  private readonly routines: ReadonlyMap<string, Routine>;
  private readonly wholeGraphs = new Map<string, Graph>();
  private readonly calls = new Map<Graph, readonly Routine[]>();

  constructor(private readonly procedure: Procedure) {
    this.ranks = new Map(procedure.paragraphs.map((it, rank) => [it.label, rank]));
    this.routines = new Map(procedure.routines.map((it) => [it.key, it]));
  }

  /** The graph without the endings that are better called than copied into it. */
  of(course: Course, depart: Departure): Graph {
    const whole = this.whole(course);
    const returning = reachedFrom([EXIT], (it) => whole.predecessors(it));
    const isOutside = (label: string): boolean =>
      course.last !== undefined &&
      (this.rank(label) < this.rank(course.first) || this.rank(label) > this.rank(course.last));
    const departure = (from: string, label: string): Body | undefined => {
      if (returning.has(label)) return undefined;
      if (isOutside(label)) return depart(label, this.leadsToCallOf(label, course));
      return this.isSharedEnding(whole, from, label) ? depart(label, false) : undefined;
    };
    return graphFrom(course.first, (label) => {
      const node = whole.node(label);
      return { ...node, body: replaceJumps(node.body, (target) => departure(label, target)) };
    });
  }

  canReturn(course: Course): boolean {
    return this.whole(course).predecessors(EXIT).length > 0;
  }

  /** Whether a routine that the body calls can lead to the paragraph. */
  canCallInto(body: Body, label: string): boolean {
    return this.calledFrom(this.callsIn(body)).some((it) => this.whole(it).place(label) < Infinity);
  }

  private rank(label: string): number {
    return this.ranks.get(label) ?? 0;
  }

  private whole(course: Course): Graph {
    const key = [course.first, course.last, course.isMain].join(' ');
    return remembered(this.wholeGraphs, key, () => graphFrom(course.first, (label) => this.node(label, course)));
  }

  private node(label: string, { last, isMain }: Course): FlowNode {
    const rank = this.rank(label);
    const [paragraph, following] = this.procedure.paragraphs.slice(rank, rank + 2);
    if (paragraph?.label !== label) throw new Error(`there is no paragraph ${label}`);
    const own = withoutUnreachable(paragraph.body);
    const body = canComplete(own) ? [...own, jumpTo(label === last ? EXIT : (following?.label ?? END))] : own;
    const ending: Body = [isMain ? jumpTo(EXIT) : { kind: 'throw', value: create('Leave') }];
    return { ...paragraph, rank, body: replaceJumps(body, (target) => (target === END ? ending : undefined)) };
  }

  private isSharedEnding(graph: Graph, from: string, label: string): boolean {
    if (graph.predecessors(label).length < 2) return false;
    const reached = new Set([label]);
    for (const it of reached)
      if (reached.size <= SHORT_ENDING) graph.successors(it).forEach((next) => reached.add(next));
    const isLoop = graph.predecessors(label).some((it) => reached.has(it));
    return reached.size <= SHORT_ENDING && !reached.has(from) && !isLoop;
  }

  /** Calling such an ending would deepen the stack on every round. */
  private leadsToCallOf(label: string, { first, last }: Course): boolean {
    return this.calledFrom(this.callsOf({ first: label })).some((it) => it.first === first && it.last === last);
  }

  /** The routines, and all that they call in turn. */
  private calledFrom(routines: readonly Routine[]): Routine[] {
    return [...reachedFrom(routines, (it) => this.callsOf(it))];
  }

  private callsOf(course: Course): readonly Routine[] {
    const graph = this.whole(course);
    return remembered(this.calls, graph, () => this.callsIn(graph.nodes.flatMap((it) => it.body)));
  }

  private callsIn(body: Body): Routine[] {
    return allStatements(body).flatMap((it) => this.routines.get(calledKey(it) ?? '') ?? []);
  }
}

/** Makes each node once, and only those that the entry leads to. */
function graphFrom(entry: string, makeNode: (label: string) => FlowNode): Graph {
  const nodes = new Map<string, FlowNode>();
  return new Graph(entry, (label) => remembered(nodes, label, () => makeNode(label)));
}
