import { ifThen, not, TRUE } from '../model/build.js';
import { canComplete, withoutUnreachable } from '../model/completion.js';
import { isLoop, type Body, type Statement } from '../model/statements.js';
import { allStatements, mapBodies, rewriteStatements } from '../model/traversal.js';
import { makeReducible } from './dispatch.js';
import { Graph, jumpsIn, jumpTo, replaceJumps, type FlowNode } from './graph.js';
import { uniqueName } from './local-names.js';
import { nest } from './nesting.js';
import { simplify } from './simplification.js';

const MARK = '@';

interface StructuredBody {
  readonly body: Body;
  /** For each dispatch loop, the labels at which it can be entered. */
  readonly tangles: readonly (readonly FlowNode[])[];
}

/** Marks the place that a jump to the label leads to. It can stand at any depth, but in a try, count or each only for jumps inside. */
export function labelAt(label: string, parts: Pick<Statement, 'origin'> = {}): Statement {
  return { kind: 'block', label: `${MARK}${label}`, body: [], ...parts };
}

/**
 * Turns the jumps of one activity into loops and branches, and keeps those that it has. Every `break` and `continue` has a
 * label, and no `return` has a value.
 */
export function structureBody(activity: Body): StructuredBody {
  if (jumpsIn(activity).length === 0)
    return { body: withoutUnreachable(withoutLabels(activity, new Set())), tangles: [] };
  const structuring = new BodyStructuring();
  const body = structuring.structured(withoutLabels(activity, new Set(jumpsIn(activity))));
  return { body: simplify(withoutUnreachable(body)), tangles: structuring.tangles };
}

function labelOf(it: Statement): string | undefined {
  return it.kind === 'block' && it.label.startsWith(MARK) ? it.label.slice(MARK.length) : undefined;
}

function withoutLabels(body: Body, needed: ReadonlySet<string>): Body {
  return rewriteStatements(body, (it) => {
    const label = labelOf(it);
    return label === undefined || needed.has(label) ? [it] : [];
  });
}

class BodyStructuring {
  readonly tangles: (readonly FlowNode[])[] = [];
  private made = 0;

  /** Jumps to labels outside the body stay. */
  structured(given: Body): Body {
    const body = this.opened(given).map((it) => mapBodies(it, (inner) => this.structured(inner)));
    const own = new Set(body.flatMap((it) => labelOf(it) ?? []));
    if (own.size === 0) return body;
    const [start, end] = [this.newLabel('start'), this.newLabel('rest')];
    const hidden = replaceJumps(body, (label) =>
      own.has(label) ? undefined : [{ kind: 'break', label: MARK + label }],
    );
    const { graph, prologue, tangles } = makeReducible(Graph.of(start, nodesOf(hidden, start, end)));
    this.tangles.push(...tangles);
    const nested = rewriteStatements(nest(graph, leftScopes(hidden)), (it) =>
      it.kind === 'break' && it.label?.startsWith(MARK) ? [jumpTo(it.label.slice(MARK.length))] : [it],
    );
    return [...prologue, { kind: 'block', label: end, body: nested }];
  }

  private newLabel(wish: string): string {
    return uniqueName(wish, `label${++this.made}`);
  }

  /** Takes apart each statement that is entered from outside, until all such labels stand in the body itself. */
  private opened(body: Body): Body {
    const jumps = jumpsIn(body);
    const isEntered = (it: Statement): boolean => {
      const inner = jumpsIn([it]);
      const count = (labels: readonly string[], label: string): number =>
        labels.filter((each) => each === label).length;
      const labels = allStatements([it])
        .slice(1)
        .flatMap((each) => labelOf(each) ?? []);
      return labels.some((label) => count(jumps, label) > count(inner, label));
    };
    const entered = body.find(isEntered);
    return entered ? this.opened(body.flatMap((it) => (it === entered ? this.takenApart(it) : [it]))) : body;
  }

  private takenApart(it: Statement): Body {
    const [top, next, after] = [this.newLabel('again'), this.newLabel('next'), this.newLabel('after')];
    const notes: Statement = { kind: 'skip', comments: it.comments };
    if (it.kind === 'if' || it.kind === 'switch') {
      const branches: Statement[] = [];
      const choice = mapBodies(it, (inner) => {
        const label = this.newLabel('branch');
        branches.push(labelAt(label), ...inner, jumpTo(after));
        return [jumpTo(label)];
      });
      return [choice, ...branches, labelAt(after)];
    }
    if (it.kind !== 'while' && it.kind !== 'for' && it.kind !== 'repeat')
      throw new Error(`a jump leads into a ${it.kind}`);
    const turn = rewriteStatements(it.body, (inner) =>
      (inner.kind === 'break' || inner.kind === 'continue') && inner.label === it.label
        ? [jumpTo(inner.kind === 'break' ? after : next)]
        : [inner],
    );
    const test = it.kind === 'repeat' ? TRUE : it.condition;
    return [
      notes,
      ...(it.kind === 'for' ? [it.start] : []),
      labelAt(top, { origin: it.origin }),
      ...(test === TRUE ? [] : [ifThen(not(test), [jumpTo(after)])]),
      ...turn,
      labelAt(next),
      ...(it.kind === 'for' ? [it.step] : it.kind === 'repeat' ? [ifThen(it.until, [jumpTo(after)])] : []),
      jumpTo(top),
      labelAt(after),
    ];
  }
}

function nodesOf(body: Body, start: string, end: string): FlowNode[] {
  const nodes: FlowNode[] = [];
  let [head, statements]: [Pick<FlowNode, 'label' | 'origin'>, Statement[]] = [{ label: start }, []];
  const close = (leaving: Statement): void => {
    const reached = withoutUnreachable(statements);
    nodes.push({ ...head, rank: nodes.length, body: canComplete(reached) ? [...reached, leaving] : reached });
  };
  for (const it of body) {
    const label = labelOf(it);
    if (label === undefined) statements.push(it);
    else {
      close(jumpTo(label));
      [head, statements] = [{ label, origin: it.origin }, []];
    }
  }
  close({ kind: 'break', label: end });
  return nodes;
}

/** The targets of jumps out of a try, or out of a loop with a variable of its own, whose code must not move in there. */
function leftScopes(body: Body): Set<string> {
  const isScope = (it: Statement): it is Statement & { body: Body } =>
    it.kind === 'try' || (isLoop(it) && 'name' in it);
  return new Set(allStatements(body).flatMap((it) => (isScope(it) ? jumpsIn(it.body) : [])));
}
