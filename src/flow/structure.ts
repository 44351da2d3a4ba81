import { assign, create, member, name, string, TRUE, variable } from '../model/build.js';
import { countsBy } from '../model/collections.js';
import { withoutUnreachable } from '../model/completion.js';
import type { Operation } from '../model/declarations.js';
import type { Diagnostic } from '../model/diagnostic.js';
import { capitalised, type NamePool } from '../model/names.js';
import type { Body, Statement } from '../model/statements.js';
import { allStatements } from '../model/traversal.js';
import { named } from '../model/types.js';
import { withDeadEndsMarked } from './dead-ends.js';
import { makeReducible } from './dispatch.js';
import { HALT, paragraphsOf, replaceJumps, type FlowNode, type Graph } from './graph.js';
import { uniqueName } from './local-names.js';
import { nest } from './nesting.js';
import { OperationDrafts } from './operation-drafts.js';
import type { Procedure } from './procedure.js';
import { doesWork, outlineRegions } from './regions.js';
import { RoutineGraphs, type Course } from './routine-graphs.js';
import { simplify } from './simplification.js';
import { withUnreachableNoted } from './unreachable.js';

interface Structured {
  /** The activity that runs the procedure from its start. It leaves only by its end or by a plain `return`. */
  readonly main: Body;
  readonly operations: readonly Operation[];
  /** One warning for each dispatch loop. */
  readonly diagnostics: readonly Diagnostic[];
  /** Of the paragraphs that have a title. Those are structured that no dispatch loop runs, other than by a routine's call. */
  readonly paragraphs: { readonly total: number; readonly structured: number };
  /** Puts the real names into code outside the paragraphs that calls routines. */
  finish(body: Body): Body;
}

/** Turns paragraphs and jumps into operations, loops and branches. Their names come from the pool. */
export function structure(procedure: Procedure, names: NamePool): Structured {
  const paragraphs = procedure.paragraphs.map((it) => ({ ...it, body: withUnreachableNoted(it.body) }));
  return new Structuring(withDeadEndsMarked({ ...procedure, paragraphs }), names).run();
}

class Structuring {
  private readonly drafts: OperationDrafts;
  private readonly graphs: RoutineGraphs;
  /** Each course with its key. Making a graph can add endings. */
  private readonly courses = new Map<string, Course>();
  private readonly restarts = new Set<string>();
  /** The labels of the paragraphs inside dispatch loops. */
  private readonly dispatched = new Set<string>();
  private readonly warnings = new Map<string, Diagnostic>();

  constructor(
    private readonly procedure: Procedure,
    names: NamePool,
  ) {
    this.drafts = new OperationDrafts(names);
    this.graphs = new RoutineGraphs(procedure);
    for (const routine of procedure.routines) this.courses.set(routine.key, routine);
  }

  run(): Structured {
    const mainGraph = this.graphOf({ first: this.procedure.start, isMain: true });
    const graphs = new Map<string, Graph>();
    for (const [key, course] of this.courses) graphs.set(key, this.graphOf(course));
    const nodes = [mainGraph, ...graphs.values()].flatMap((it) => it.nodes);
    const uses = countsBy(nodes, (it) => it.label);

    for (const [key, graph] of graphs) this.draftRoutine(key, graph, uses.get(graph.entry) === 1);
    const main = this.withRestarts(this.bodyOf(mainGraph, false));
    this.procedure.paragraphs.forEach((it, rank) => uses.has(it.label) || this.draftUnreached({ ...it, rank }));
    this.nameRoutines();
    if (this.restarts.size > 0) {
      const restarted = [...graphs].filter(([key, graph]) => this.isRestarted(key, graph)).map(([, graph]) => graph);
      for (const { label } of [mainGraph, ...restarted].flatMap((it) => it.nodes)) this.dispatched.add(label);
    }
    const titled = this.procedure.paragraphs.filter((it) => it.title !== undefined);

    const operations = this.drafts.operations();
    const finish = (body: Body): Body => this.drafts.finish(body);
    const leaves = operations.some((it) => allStatements(it.body ?? []).some((inner) => throws(inner, 'Leave')));
    return {
      main: finish(leaves ? [catching(main, 'Leave', 'left', [])] : main),
      operations,
      diagnostics: [...this.warnings.values()],
      paragraphs: { total: titled.length, structured: titled.filter((it) => !this.dispatched.has(it.label)).length },
      finish,
    };
  }

  /** Whether the loop around the main flow runs the course, or takes over from it. */
  private isRestarted(key: string, graph: Graph): boolean {
    const isEnding = this.courses.get(key)?.last === undefined;
    return isEnding || allStatements(graph.nodes.flatMap((it) => it.body)).some((it) => throws(it, 'Restart'));
  }

  private graphOf(course: Course): Graph {
    return this.graphs.of(course, (label, comesRoundAgain): Body => {
      const call = this.callOfEnding(label);
      if (!comesRoundAgain) return [call, HALT];
      this.restarts.add(label);
      return [{ kind: 'throw', value: create('Restart', string(label)) }];
    });
  }

  private callOfEnding(label: string): Statement {
    const key = `#from ${label}`;
    if (!this.courses.has(key)) this.courses.set(key, { first: label });
    return this.drafts.callOf(key, this.headOf(label));
  }

  private headOf(label: string): FlowNode {
    return { label, body: [], rank: 0, ...this.procedure.paragraphs.find((it) => it.label === label) };
  }

  private bodyOf(graph: Graph, keepsEntry: boolean): Body {
    const outlined = outlineRegions(graph, keepsEntry, (region) => {
      const head = region.node(region.entry);
      return [this.drafts.callOf(this.drafts.add(head, this.bodyOf(region, true), head.comments), head)];
    });
    const { graph: reducible, prologue, tangles } = makeReducible(outlined);
    for (const entries of tangles)
      this.warn(
        entries.map((it) => it.label),
        'this loop can be entered at',
      );
    for (const { label } of reducible.nodes.filter((it) => it.isDispatch))
      for (const member of reducible.loopOf(label))
        paragraphsOf(reducible.node(member)).forEach((it) => this.dispatched.add(it));
    return simplify([...prologue, ...nest(reducible)]);
  }

  /** A first paragraph that other courses run too becomes an operation of its own, so that it is written once. */
  private draftRoutine(key: string, graph: Graph, ownsEntry: boolean): void {
    const head = graph.node(graph.entry);
    const body = this.bodyOf(graph, ownsEntry);
    const callee = ownsEntry ? undefined : this.drafts.onlyCallee(body);
    this.drafts.alias(key, callee ?? this.drafts.add(head, body, ownsEntry ? head.comments : undefined));
  }

  private draftUnreached(head: FlowNode): void {
    if (!doesWork(head)) return;
    const body = simplify(replaceJumps(withoutUnreachable(head.body), () => [{ kind: 'return' }]));
    this.drafts.add(head, body, [...(head.comments ?? []), 'Nothing leads here.']);
  }

  private nameRoutines(): void {
    const isSingle = ([, { first, last }]: [string, Course]): number => Number(first === last);
    for (const [key, { first, last }] of [...this.courses].sort((left, right) => isSingle(right) - isSingle(left))) {
      this.drafts.name(
        key,
        last === undefined ? `from${capitalised(first)}` : first === last ? first : `${first}Thru${capitalised(last)}`,
      );
    }
  }

  private withRestarts(main: Body): Body {
    if (this.restarts.size === 0) return main;
    this.warn([...this.restarts], 'routines are left, without returning, for');
    const [next, restart] = [uniqueName('next', 'restart'), 'restart'];
    const cases = [...this.restarts].map((label) => ({ values: [string(label)], body: [this.callOfEnding(label)] }));
    const turn: Body = [{ kind: 'switch', subject: name(next), cases, otherwise: main }, { kind: 'return' }];
    const body = [catching(turn, 'Restart', restart, [assign(name(next), member(name(restart), 'label'))])];
    return [variable(next, string('')), { kind: 'while', dispatch: true, condition: TRUE, body }];
  }

  private warn(labels: readonly string[], reason: string): void {
    const heads = labels.map((label) => this.headOf(label));
    const message = `${reason} ${heads.map((it) => it.title ?? it.label).join(' and ')}, so the flow stays a dispatch loop`;
    this.warnings.set(message, { severity: 'warning', code: 'dispatch-loop', message, position: heads[0]?.origin });
  }
}

function throws(it: Statement, exception: string): boolean {
  return (
    it.kind === 'throw' && it.value.kind === 'new' && it.value.type.kind === 'named' && it.value.type.name === exception
  );
}

function catching(body: Body, exception: string, variableName: string, handler: Body): Statement {
  const ending: Body = [{ kind: 'skip', comments: ['A routine has ended the procedure.'] }];
  return {
    kind: 'try',
    body,
    catches: [{ name: variableName, type: named(exception), body: handler.length > 0 ? handler : ending }],
    cleanup: [],
  };
}
