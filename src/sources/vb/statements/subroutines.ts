import { declareLocals, type Local } from '../../../flow/declarations.js';
import { jumpTo, replaceJumps, type FlowNode } from '../../../flow/graph.js';
import { structureBody } from '../../../flow/labelled-bodies.js';
import { settleLocalNames } from '../../../flow/local-names.js';
import { returning } from '../../../flow/results.js';
import { assign, call, evaluate, name, NULL, string } from '../../../model/build.js';
import { remembered, sumOf } from '../../../model/collections.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body, Statement } from '../../../model/statements.js';
import { allStatements, rewriteStatements } from '../../../model/traversal.js';
import { optional, STRING, VOID, type Type } from '../../../model/types.js';
import { mentions } from '../naming.js';
import { harmless } from '../values/effects.js';

/** The labels of jumps whose meaning depends on whether a subroutine runs them. */
export const LEAVE = '#leave';
export const WAY_OUT = { next: '#next', retry: '#retry', at: '#at ', back: '#return' };
const CALL = '#call';

/** A GoSub; or, with the label of the statement that failed, the call of a handler that resumes. */
export function subroutineCall(label: string, retry?: string): Statement {
  // Its statements have had their own chance to handle an error, so the call gets no try.
  return evaluate(harmless(call(undefined, CALL, string(label), ...(retry === undefined ? [] : [string(retry)]))));
}

function calledBy(it: Statement): { label: string; retry?: string } | undefined {
  if (it.kind !== 'evaluate' || it.value.kind !== 'call' || it.value.name !== CALL) return undefined;
  const [label = '', retry] = it.value.args.map((part) => (part.kind === 'string' ? part.value : ''));
  return { label, retry };
}

interface Subroutine {
  readonly label: string;
  readonly name: string;
  readonly isHandler: boolean;
  /** The ways out that it takes, besides going back to its caller. */
  readonly outcomes: Set<string>;
  body: Body;
}

/** Structures an activity. The code that GoSub or a resuming handler reaches becomes a closure, which tells its caller how it ended. */
export class Courses {
  readonly closures: Local[] = [];
  readonly tangles: (readonly FlowNode[])[] = [];
  private readonly subroutines = new Map<string, Subroutine>();

  constructor(
    private readonly activity: Body,
    private readonly freshName: (wish: string) => string,
    private readonly isTaken: (name: string) => boolean,
  ) {}

  structured(): Body {
    const outcome = this.freshName('outcome');
    const size = (): number => sumOf(this.subroutines.values(), (it) => 1 + it.outcomes.size);
    let [main, known]: [Body, number] = [[], -1];
    while (known < size()) {
      known = size();
      main = this.course(this.activity, undefined, outcome);
      for (const it of this.subroutines.values())
        it.body = this.course([jumpTo(it.label), ...this.activity], it, outcome);
    }
    const used = new Set([...this.subroutines.values()].filter((it) => mentions(main, it.name)));
    for (const caller of used)
      for (const it of this.subroutines.values()) if (mentions(caller.body, it.name)) used.add(it);
    return [...[...used].reverse().map((it) => this.definition(it, outcome)), ...main];
  }

  private course(body: Body, own: Subroutine | undefined, outcome: string): Body {
    const called = rewriteStatements(body, (it) => this.expanded(it) ?? [it]);
    const ending = (label: string): Body | undefined => {
      if (!label.startsWith('#')) return undefined;
      if (label.startsWith(WAY_OUT.at) && !own?.isHandler) return [jumpTo(label.slice(WAY_OUT.at.length))];
      if (own) return [assign(name(outcome), string(label.slice(1))), { kind: 'return' }];
      return [{ kind: 'return' }];
    };
    const { body: structured, tangles } = structureBody(replaceJumps(called, ending));
    this.tangles.push(...tangles);
    for (const it of allStatements(structured))
      if (
        it.kind === 'assign' &&
        isOutcome(it.target, outcome) &&
        it.value.kind === 'string' &&
        `#${it.value.value}` !== (own?.isHandler ? WAY_OUT.next : WAY_OUT.back)
      )
        own?.outcomes.add(it.value.value);
    return settleLocalNames(structured, this.isTaken);
  }

  private expanded(it: Statement): Body | undefined {
    const { label, retry } = calledBy(it) ?? {};
    if (label === undefined) return undefined;
    const key = `${label} ${retry === undefined}`;
    const subroutine = remembered(this.subroutines, key, (): Subroutine => ({
      label,
      name: this.freshName(label),
      isHandler: retry !== undefined,
      outcomes: new Set(),
      body: [],
    }));
    const subject = call(undefined, subroutine.name);
    const cases = [...subroutine.outcomes].map((way) => ({
      values: [string(way)],
      body: [jumpTo(`#${way}` === WAY_OUT.retry ? (retry ?? WAY_OUT.retry) : `#${way}`)],
    }));
    const { origin, comments } = it;
    const [only] = cases;
    if (!only) return [{ ...evaluate(subject), origin, comments }];
    if (cases.length > 1) return [{ kind: 'switch', subject, cases, otherwise: [], origin, comments }];
    return [
      {
        kind: 'if',
        condition: { kind: 'binary', operator: '=', left: subject, right: only.values[0] ?? subject },
        then: only.body,
        otherwise: [],
        origin,
        comments,
      },
    ];
  }

  private definition({ name: closure, outcomes, body }: Subroutine, outcome: string): Statement {
    const result: Type = outcomes.size > 0 ? STRING : VOID;
    const told = returning(body, outcome);
    const activity =
      outcomes.size === 0
        ? withoutLastReturn(
            rewriteStatements(body, (it) => (it.kind === 'assign' && isOutcome(it.target, outcome) ? [] : [it])),
          )
        : mentions(told, outcome)
          ? declareLocals(told, [{ name: outcome, type: STRING, initial: string('') }])
          : told;
    const type: Type = { kind: 'function', parameters: [], result };
    this.closures.push({ name: closure, type: optional(type), initial: NULL, assignedType: type });
    return assign(name(closure), { kind: 'lambda', parameters: [], result, body: activity });
  }
}

function isOutcome(it: Expression, outcome: string): boolean {
  return it.kind === 'name' && it.name === outcome;
}

export function withoutLastReturn(body: Body): Body {
  const last = body.at(-1);
  return last?.kind === 'return' && !last.value && !last.comments ? body.slice(0, -1) : body;
}
