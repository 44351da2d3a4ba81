import type { Checked } from '../../../model/checked.js';
import { canComplete, isLiteralBoolean } from '../../../model/completion.js';
import { isLoop, type Body, type Statement } from '../../../model/statements.js';
import { allStatements, bodiesOf, mapBodies } from '../../../model/traversal.js';
import { BOOLEAN } from '../../../model/types.js';
import { capitalised } from '../../../model/names.js';
import { local, truth, when } from '../../lowering/nodes.js';
import { inRole, roleOf } from '../../lowering/roles.js';

type Kind = 'break' | 'continue';
type Loop = Exclude<Extract<Statement<Checked>, { body: unknown }>, { kind: 'try' }>;

/** A loop or block, each of which becomes one loop of Python. */
interface Frame {
  readonly label?: string;
  readonly isLoop: boolean;
  /** What ends each turn, and so must come before a `continue` too. */
  readonly epilogue: Body<Checked>;
  /** The jumps that leave it for a frame further out, by the name of their flag. */
  readonly escapes: Map<string, { readonly kind: Kind; readonly target: Frame }>;
  /** Where nothing follows it in the frame around it. */
  readonly endsOuter: boolean;
}

const BREAK: Statement<Checked> = { kind: 'break' };

/**
 * Python has no labels, and its loops test only at the top. A block becomes a loop that runs once, and a jump out of
 * more than one loop raises a flag that each of them tests.
 */
export function withoutLabels(body: Body<Checked>): Body<Checked> {
  return new Jumps().body(body, false);
}

class Jumps {
  private readonly frames: Frame[] = [];
  private turns = 0;

  body(body: Body<Checked>, endsFrame: boolean): Body<Checked> {
    return body.flatMap((it, index) => {
      const [first, ...rest] = this.statement(it, endsFrame && index === body.length - 1);
      return first ? [{ ...first, comments: it.comments ?? first.comments }, ...rest] : [];
    });
  }

  private statement(it: Statement<Checked>, endsFrame: boolean): Body<Checked> {
    if (it.kind === 'break' || it.kind === 'continue') {
      const target = this.frames.findLast((frame) =>
        it.label === undefined ? frame.isLoop : frame.label === it.label,
      );
      if (!target) throw new Error(`a ${it.kind} has nothing to leave`);
      return this.jump(it.kind, target);
    }
    if (
      it.kind === 'block' &&
      !allStatements(it.body).some((inner) => inner.kind === 'break' && inner.label === it.label)
    )
      return this.body(it.body, endsFrame);
    if (isLoop(it) || it.kind === 'block') return this.loop(it, endsFrame);
    return [mapBodies<Checked>(it, (inner) => this.body(inner, endsFrame))];
  }

  private jump(kind: Kind, target: Frame): Body<Checked> {
    const innermost = this.frames.at(-1);
    if (target === innermost) return kind === 'break' ? [BREAK] : [...target.epilogue, { kind }];
    const goesToEnd = kind === 'continue' || !target.isLoop;
    if (goesToEnd && innermost?.endsOuter && this.frames.at(-2) === target) return [BREAK];
    const subject = capitalised(roleOf(target.label ?? 'loop').subject);
    const flag = inRole('own', `${this.frames.indexOf(target)}:${kind === 'break' ? 'leave' : 'next'}${subject}`);
    innermost?.escapes.set(flag, { kind, target });
    return [{ kind: 'assign', target: local(flag, BOOLEAN), value: truth(true) }, BREAK];
  }

  private loop(written: Loop, endsOuter: boolean): Body<Checked> {
    const epilogue = epilogueOf(written);
    const it = epilogue.length > 0 && continuesInTry(written) ? this.withTurnAsBlock(written) : written;
    const frame: Frame = { label: it.label, isLoop: it.kind !== 'block', epilogue, escapes: new Map(), endsOuter };
    this.frames.push(frame);
    const turn = this.body(it.body, true);
    this.frames.pop();
    const body = canComplete(turn) ? [...turn, ...epilogue] : turn;
    const outer = this.frames.at(-1);
    const flags: Statement<Checked>[] = [];
    const tests = [...frame.escapes].map(([name, { kind, target }]) => {
      if (target === outer) flags.push({ kind: 'variable', name, type: BOOLEAN, value: truth(false) });
      else outer?.escapes.set(name, { kind, target });
      return when(local(name, BOOLEAN), target === outer ? this.jump(kind, target) : [BREAK]);
    });
    const loop: Statement<Checked> =
      it.kind === 'count' || it.kind === 'each'
        ? { ...it, label: undefined, comments: undefined, body }
        : { kind: 'while', condition: 'condition' in it ? it.condition : truth(true), body };
    return [...flags, ...(it.kind === 'for' ? [it.start] : []), loop, ...tests];
  }

  /** The end of a turn must not run inside the `try` that a `continue` leaves. */
  private withTurnAsBlock(loop: Loop): Loop {
    const label = inRole('own', `${++this.turns}:turn`);
    const redirected = (body: Body<Checked>, isInnermost: boolean): Body<Checked> =>
      body.map((it) =>
        continues(it, loop, isInnermost)
          ? { kind: 'break', label, comments: it.comments }
          : mapBodies(it, (inner) => redirected(inner, isInnermost && !isLoop(it))),
      );
    return { ...loop, body: [{ kind: 'block', label, body: redirected(loop.body, true) }] };
  }
}

function epilogueOf(it: Loop): Body<Checked> {
  if (it.kind === 'for') return [it.step];
  if (it.kind === 'repeat') return isLiteralBoolean(it.until, false) ? [] : [when(it.until, [BREAK])];
  return it.kind === 'block' ? [BREAK] : [];
}

function continues(it: Statement<Checked>, loop: Loop, isInnermost: boolean): boolean {
  return it.kind === 'continue' && (it.label === undefined ? isInnermost : it.label === loop.label);
}

function continuesInTry(loop: Loop): boolean {
  const search = (body: Body<Checked>, isInnermost: boolean, inTry: boolean): boolean =>
    body.some(
      (it) =>
        (inTry && continues(it, loop, isInnermost)) ||
        bodiesOf(it).some((inner) => search(inner, isInnermost && !isLoop(it), inTry || it.kind === 'try')),
    );
  return loop.kind !== 'block' && search(loop.body, true, false);
}
