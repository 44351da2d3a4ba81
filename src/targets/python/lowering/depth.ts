import { mapParts } from '../../../model/checked-traversal.js';
import type { Checked } from '../../../model/checked.js';
import type { Classifier, Constructor, Operation } from '../../../model/declarations.js';
import { isLoop, type Body, type Statement } from '../../../model/statements.js';
import { allStatements, mapBodies, mapOwnExpressions, rewriteStatements } from '../../../model/traversal.js';
import { ANY, NULL, unsized } from '../../../model/types.js';
import { closure, local } from '../../lowering/nodes.js';
import { canBeOutlined, originOf, outline, type Origin } from '../../lowering/outlining.js';
import { inRole } from '../../lowering/roles.js';

/**
 * CPython compiles at most 20 nested loops and `try`s, 100 levels of indentation and 200 of brackets, and recurses for
 * each `elif` and each operator. These limits leave room for what later steps add.
 */
const MOST_BLOCKS = 17;
const MOST_INDENTS = 60;
const MOST_BRACKETS = 60;
/** What one more `elif`, or one more operator of a chain, counts as. */
const LINK = 0.1;

interface Depth {
  readonly blocks: number;
  readonly indents: number;
}

const TOP: Depth = { blocks: 0, indents: 0 };

/** Moves the statements that lie too deep into operations of their own, and such expressions into closures. */
export function withinNestingLimits(it: Classifier<Checked>, owner: string): Classifier<Checked> {
  const parts: Operation<Checked>[] = [];
  const limited = (activity: Constructor<Checked> | Operation<Checked>, body: Body<Checked>): Body<Checked> =>
    new Flattener(originOf(activity, owner), parts).body(body, TOP);
  const creation = it.creation && { ...it.creation, body: limited(it.creation, it.creation.body) };
  const operations = it.operations.map((each) => (each.body ? { ...each, body: limited(each, each.body) } : each));
  return { ...it, creation, operations: [...operations, ...parts] };
}

class Flattener {
  private made = 0;

  constructor(
    private readonly origin: Origin,
    private readonly parts: Operation<Checked>[],
  ) {}

  body(body: Body<Checked>, depth: Depth): Body<Checked> {
    return body.flatMap((it) => {
      const inner = inside(it, depth);
      if (inner.blocks > MOST_BLOCKS || inner.indents > MOST_INDENTS) return this.moveOut(it);
      const own = mapOwnExpressions(it, (value) => this.expression(value, depth, 0));
      const isElseIf = (each: Body<Checked>): boolean =>
        it.kind === 'if' && each === it.otherwise && each.length === 1 && each[0]?.kind === 'if';
      return [
        mapBodies(own, (each) => this.body(each, isElseIf(each) ? { ...depth, indents: depth.indents + LINK } : inner)),
      ];
    });
  }

  private expression(it: Checked, depth: Depth, brackets: number): Checked {
    if (it.kind === 'lambda') return { ...it, body: this.body(it.body, { blocks: 0, indents: depth.indents + 1 }) };
    if (brackets <= MOST_BRACKETS || !['call', 'binary', 'conditional'].includes(it.kind))
      return mapParts(it, (part) => this.expression(part, depth, brackets + (isChained(it, part) ? LINK : 1)));
    const result = unsized(it.type);
    const comments = ['Part of an expression that is nested too deeply for Python.'];
    const part = closure([], result, { kind: 'return', value: it, comments });
    return { kind: 'apply', target: this.expression(part, depth, 0), args: [], type: result };
  }

  private moveOut(written: Statement<Checked>): Body<Checked> {
    const number = ++this.made;
    const body = canBeOutlined(written) ? [written] : withResultInVariable(written, inRole('own', `${number}:result`));
    const { operation, call } = outline(body.slice(-1), this.origin, number);
    this.parts.push({ ...operation, body: this.body(operation.body ?? [], TOP) });
    return [...body.slice(0, -1), ...call];
  }
}

function isChained(whole: Checked, part: Checked): boolean {
  return (
    whole.kind === 'binary' &&
    part === whole.left &&
    part.kind === 'binary' &&
    part.operator === whole.operator &&
    ['+', 'and', 'or'].includes(part.operator)
  );
}

/** A `from` or `repeat` loop can become two, and a `try` takes up to three blocks. */
function inside(it: Statement<Checked>, { blocks, indents }: Depth): Depth {
  if (it.kind === 'try') return { blocks: blocks + 3, indents: indents + 1 };
  if (isLoop(it) || it.kind === 'block') {
    const count =
      (it.kind === 'for' || it.kind === 'repeat') && allStatements(it.body).some((each) => each.kind === 'try') ? 2 : 1;
    return { blocks: blocks + count, indents: indents + count };
  }
  return it.kind === 'if' || it.kind === 'switch' ? { blocks, indents: indents + (it.kind === 'if' ? 1 : 2) } : TOP;
}

/** The caller of a part does its `return`s, so their values must lie in a variable of the caller. */
function withResultInVariable(statement: Statement<Checked>, name: string): Body<Checked> {
  const rewritten = rewriteStatements([statement], (it): Body<Checked> => {
    if (it.kind !== 'return' || !it.value) return [it];
    const value: Checked = { kind: 'asType', target: local(name, ANY), type: unsized(it.value.type) };
    return [
      { kind: 'assign', target: local(name, ANY), value: it.value, comments: it.comments },
      { kind: 'return', value },
    ];
  });
  return [{ kind: 'variable', name, type: ANY, value: { kind: 'null', type: NULL } }, ...rewritten];
}
