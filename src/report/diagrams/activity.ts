import type { Operation } from '../../model/declarations.js';
import { isLoop, type Body, type Loop, type Statement } from '../../model/statements.js';
import { printExpression } from '../../model/syntax/printer.js';
import { allStatements, bodiesOf } from '../../model/traversal.js';
import { abridged, type Graph, type GraphEdge, type GraphNode, type Shape } from './graph.js';

/** An edge that still lacks its end. */
type Loose = Pick<GraphEdge, 'from' | 'label'>;

const MOST_NODES = 36;
const MOST_LINES = 5;
const MOST_LEVELS = 12;

/** Shows as many levels of nesting as stay readable, and folds the deeper ones. */
export function activityOf({ body = [] }: Operation): Graph {
  const depthOf = (inner: Body): number => Math.max(0, ...inner.flatMap(bodiesOf).map((it) => 1 + depthOf(it)));
  for (let depth = Math.min(depthOf(body), MOST_LEVELS); ; depth--) {
    const graph = new Activity(depth).graphOf(body);
    if (graph.nodes.length <= MOST_NODES || depth === 0) return graph;
  }
}

class Activity {
  private readonly nodes: GraphNode[] = [];
  private readonly edges: GraphEdge[] = [];
  private readonly endings: Loose[] = [];
  /** The loops and blocks around the statement at hand. */
  private readonly around: { label?: string; head?: string; exits: Loose[] }[] = [];

  constructor(private readonly deepest: number) {}

  graphOf(body: Body): Graph {
    const last = this.follow(body, [{ from: this.add('end', ['start'], []) }], 0);
    this.add('end', ['end'], [...last, ...this.endings]);
    return { direction: 'TB', nodes: this.nodes, edges: this.edges };
  }

  private add(shape: Shape, label: readonly string[], incoming: readonly Loose[]): string {
    const id = String(this.nodes.length);
    this.nodes.push({ id, label, shape });
    this.connect(incoming, id);
    return id;
  }

  private connect(loose: readonly Loose[], to: string): void {
    this.edges.push(...loose.map((it) => ({ ...it, to })));
  }

  private follow(body: Body, incoming: readonly Loose[], depth: number): readonly Loose[] {
    let [loose, lines] = [incoming, [] as string[]];
    const flush = (): void => {
      if (lines.length > 0) loose = [{ from: this.add('action', abridged(lines, MOST_LINES), loose) }];
      lines = [];
    };
    for (const it of body) {
      const isFolded = bodiesOf(it).length > 0 && depth >= this.deepest;
      lines.push(...(isFolded ? [foldedLineOf(it)] : lineOf(it)));
      if (isFolded || ['assign', 'variable', 'evaluate', 'skip'].includes(it.kind)) continue;
      flush();
      loose = this.steer(it, loose, depth + 1);
    }
    flush();
    return loose;
  }

  private steer(it: Statement, incoming: readonly Loose[], depth: number): readonly Loose[] {
    const choose = (question: string, branches: readonly (readonly [string, Body])[]): Loose[] => {
      const from = this.add('decision', [question], incoming);
      return branches.flatMap(([label, body]) => this.follow(body, [{ from, label }], depth));
    };
    if (it.kind === 'if')
      return choose(printExpression(it.condition), [
        ['yes', it.then],
        ['no', it.otherwise],
      ]);
    if (it.kind === 'switch')
      return choose(printExpression(it.subject), [
        ...it.cases.map(({ values, body }) => [values.map(printExpression).join(', '), body] as const),
        ['otherwise', it.otherwise],
      ]);
    if (it.kind === 'try')
      return this.follow(
        it.cleanup,
        choose('try', [['', it.body], ...it.catches.map(({ body }) => ['on an error', body] as const)]),
        depth,
      );
    if (isLoop(it) || it.kind === 'block') {
      const head = it.kind === 'block' ? undefined : this.add('decision', [headOf(it)], incoming);
      const frame = { label: it.label, head, exits: [] };
      this.around.push(frame);
      const last = this.follow(it.body, head ? [{ from: head, label: 'each turn' }] : incoming, depth);
      this.around.pop();
      if (head) this.connect(last, head);
      return [...(head ? [{ from: head, label: 'done' }] : last), ...frame.exits];
    }
    const target =
      it.kind === 'break' || it.kind === 'continue'
        ? this.around.findLast(({ label, head }) => (it.label ? label === it.label : head))
        : undefined;
    if (target?.head && it.kind === 'continue') this.connect(incoming, target.head);
    else (target?.exits ?? this.endings).push(...incoming);
    return [];
  }
}

function lineOf(it: Statement): string[] {
  if (it.kind === 'assign') return [`${printExpression(it.target)} := ${printExpression(it.value)}`];
  if (it.kind === 'variable') return [`${it.name} := ${printExpression(it.value)}`];
  if (it.kind === 'evaluate') return [printExpression(it.value)];
  return (it.kind === 'return' || it.kind === 'throw') && it.value ? [`${it.kind} ${printExpression(it.value)}`] : [];
}

function foldedLineOf(it: Statement): string {
  const head = it.kind === 'if' ? `if ${printExpression(it.condition)}` : isLoop(it) ? headOf(it) : it.kind;
  return `${head} … (${allStatements([it]).length - 1})`;
}

function headOf(it: Loop): string {
  if (it.kind === 'repeat') return `repeat until ${printExpression(it.until)}`;
  if (it.kind === 'count') return `for ${it.name} in ${printExpression(it.first)}..${printExpression(it.last)}`;
  return it.kind === 'each'
    ? `for ${it.name} in ${printExpression(it.collection)}`
    : `while ${printExpression(it.condition)}`;
}
