import { jumpTo } from '../../../flow/graph.js';
import { assign, binary, callStatic, ifThen, number } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import { longOf } from '../access/expressions.js';
import { raised } from '../access/late-binding.js';
import type { Scope } from '../scope.js';
import type * as ast from '../syntax/generated/ast.js';
import { LONG } from '../types/vb-types.js';
import type { Activity } from './activity.js';
import { guarded, header } from './error-handling.js';
import { GO_SUB, merged, UNREACHED, withValues } from './flow-state.js';
import { subroutineCall, WAY_OUT } from './subroutines.js';

const RETURN_WITHOUT_GO_SUB = 3;

export function ending(body: Body, scope: Scope): Body {
  scope.state = UNREACHED;
  return body;
}

export function jump(title: string, isGoSub: boolean, activity: Activity): Body {
  const { scope } = activity;
  const { name } = activity.label(title);
  activity.arrivals(name).add(isGoSub ? withValues(scope.state, GO_SUB) : scope.state);
  if (!isGoSub) return ending([jumpTo(name)], scope);
  scope.state = merged(scope.state, activity.arrivals(WAY_OUT.back).value);
  const open = activity.variable('openGoSubs');
  return [assign(open, binary(open, '+', number(1))), subroutineCall(name)];
}

/** Without a GoSub under way, Return is an error. They are counted only where that can happen. */
export function returnFromGoSub(activity: Activity): Body {
  const { scope } = activity;
  const [start, open] = [scope.state, activity.variable('openGoSubs')];
  activity.arrivals(WAY_OUT.back).add({ ...UNREACHED, modes: start.modes });
  scope.state = UNREACHED;
  const steps: Body = [assign(open, binary(open, '-', number(1))), jumpTo(WAY_OUT.back)];
  if (!start.unset.has(GO_SUB)) return steps;
  return [ifThen(binary(open, '>', number(0)), steps), ...guarded([raised(RETURN_WITHOUT_GO_SUB)], start, activity)];
}

export function computedJump({ selector, isGoSub, labels }: ast.ComputedJump, activity: Activity): Body {
  const { scope } = activity;
  const choice = (): Expression => callStatic('Evaluation', 'choice', longOf(selector, scope));
  const { before, code: subject } = header(selector, LONG, number(0), choice, activity);
  const start = scope.state;
  let end = start;
  const cases = labels.map((title, index) => {
    scope.state = start;
    const body = jump(title, isGoSub, activity);
    end = merged(end, scope.state);
    return { values: [number(index + 1)], body };
  });
  scope.state = end;
  return [...before, { kind: 'switch', subject, cases, otherwise: [] }];
}

export function exitLoop(kind: 'for' | 'do', { loops, scope }: Activity): Body {
  const loop =
    loops.findLast((it) => it.kind === kind) ??
    scope.invalid(`Exit stands outside a ${kind === 'for' ? 'For' : 'Do'} loop`);
  loop.exits = merged(loop.exits, scope.state);
  return ending([{ kind: 'break', label: loop.label }], scope);
}
