import type { AstNode } from 'langium';
import { jumpTo } from '../../../flow/graph.js';
import { labelAt } from '../../../flow/labelled-bodies.js';
import {
  anyOf,
  assign,
  binary,
  call,
  evaluate,
  FALSE,
  ifThen,
  member,
  name,
  string,
  TRUE,
} from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body, Statement } from '../../../model/statements.js';
import { named } from '../../../model/types.js';
import { raised } from '../access/late-binding.js';
import type * as ast from '../syntax/generated/ast.js';
import { blankOf, modelType, type VbType } from '../types/vb-types.js';
import { bodyCanFail, canFail, harmless } from '../values/effects.js';
import type { Activity } from './activity.js';
import { isCatching, merged, modeOf, RESUME_NEXT, UNREACHED, withModes, type FlowState } from './flow-state.js';
import { LEAVE, subroutineCall, WAY_OUT } from './subroutines.js';

/** Stands for the error in a catch, until the catches get their names. */
export const CAUGHT = '?error';
const RESUME_WITHOUT_ERROR = 20;

/** Whether the handler at the label goes back to where the error was. */
function resumes(label: string, activity: Activity): boolean {
  return label === RESUME_NEXT || activity.flag(label, 'resumes').value;
}

/** Whether one try can stand around several statements, as nothing comes back into it after an error. */
export function sharesTry(activity: Activity): boolean {
  const [mode, ...others] = activity.scope.state.modes;
  return (
    !activity.isInsideTry &&
    mode !== undefined &&
    others.length === 0 &&
    isCatching(mode) &&
    !resumes(mode.handler, activity)
  );
}

/** Puts a try around code that started in the given state, if an error in it would be handled. */
export function guarded(body: Body, before: FlowState, activity: Activity): Body {
  const { scope } = activity;
  const modes = [...before.modes];
  const handlers = [...new Set(modes.filter(isCatching).map((it) => it.handler))];
  if (handlers.length === 0 || activity.isInsideTry || !bodyCanFail(body)) return body;
  const retry = activity.newLabel('retry');
  const uncaught = [
    ...(modes.some((it) => it.running !== '') ? [activity.variable('isHandling')] : []),
    ...(modes.some((it) => it.running === '' && it.handler === '')
      ? [binary(activity.variable('errorHandler'), '=', string(''))]
      : []),
  ];
  const reaction = handlers
    .map((handler) => ({ handler, body: reactionOf(handler, retry, before, activity) }))
    .reduceRight<Body | undefined>(
      (rest, it) =>
        rest ? [ifThen(binary(activity.variable('errorHandler'), '=', string(it.handler)), it.body, rest)] : it.body,
      undefined,
    );
  const handling: Body = [
    ...(uncaught.length > 0 ? [ifThen(anyOf(uncaught), [{ kind: 'throw', value: name(CAUGHT) }])] : []),
    ...onErr('record', activity, name(CAUGHT)),
    ...(scope.project.readsErl.value
      ? [assign(member(scope.service('err'), 'line'), activity.variable('lineNumber'))]
      : []),
    ...(reaction ?? []),
  ];
  const noted: Body =
    handling.length > 0 ? handling : [{ kind: 'skip', comments: ['The original goes on after an error here.'] }];
  const catches = [{ name: CAUGHT, type: named('VbError'), body: noted }];
  return [labelAt(retry), { kind: 'try', body, catches, cleanup: [], origin: body[0]?.origin }];
}

function reactionOf(handler: string, retry: string, before: FlowState, activity: Activity): Body {
  const { scope } = activity;
  if (handler === RESUME_NEXT) {
    scope.state = merged(scope.state, before);
    return [];
  }
  activity.arrivals(handler).add({ unset: before.unset, modes: new Set([modeOf(handler, handler)]) });
  const entering = assign(activity.variable('isHandling'), TRUE);
  if (!resumes(handler, activity)) return [entering, jumpTo(handler)];
  scope.state = merged(scope.state, { unset: before.unset, modes: activity.arrivals(`after ${handler}`).value.modes });
  return [entering, subroutineCall(handler, retry)];
}

/** An expression in the head of a compound statement. After an error in it, Resume Next goes on as if it gave `fallback`. */
export function header(
  node: AstNode,
  type: VbType,
  fallback: Expression,
  compute: () => Expression,
  activity: Activity,
): { before: Body; code: Expression } {
  const { scope } = activity;
  const start = scope.state;
  const failed = (failing: Expression): Expression => (
    failing.kind === 'call' && scope.prelude.push(evaluate(failing)),
    fallback
  );
  const code = activity.attempt(node, compute, failed);
  const prelude = scope.prelude.splice(0);
  if (!activity.needsOwnTry || !canFail(code)) return { before: guarded(prelude, start, activity), code };
  const temporary = scope.temporary(type.kind === 'boolean' ? 'isMet' : 'value', modelType(type), blankOf(type));
  return {
    before: [assign(temporary, fallback), ...guarded([...prelude, assign(temporary, code)], start, activity)],
    code: temporary,
  };
}

/** Err is kept up only in a project that reads it. */
function onErr(operation: 'record' | 'clear', { scope }: Activity, ...args: Expression[]): Body {
  return scope.project.readsErr.value ? [evaluate(harmless(call(scope.service('err'), operation, ...args)))] : [];
}

export function onError({ label }: ast.OnError, activity: Activity): Body {
  const { scope } = activity;
  if (label === '-1') {
    scope.state = withModes(scope.state, (it) => [modeOf(it.handler, '')]);
    return [...onErr('clear', activity), assign(activity.variable('isHandling'), FALSE)];
  }
  const handler = label === undefined ? RESUME_NEXT : label === '0' ? '' : activity.label(label).name;
  scope.state = withModes(scope.state, (it) => [modeOf(handler, it.running)]);
  return [...onErr('clear', activity), assign(activity.variable('errorHandler'), string(handler))];
}

export function resume({ isNext, label }: ast.Resume, activity: Activity): Body {
  const { scope } = activity;
  const target = label === undefined || label === '0' ? undefined : activity.label(label).name;
  const running = withModes(scope.state, (it) => (it.running === '' ? [] : [it]));
  const idle = withModes(scope.state, (it) => (it.running === '' ? [it] : []));
  if (target !== undefined && running.modes.size > 0)
    activity.arrivals(target).add(withModes(running, (it) => [modeOf(it.handler, '')]));
  for (const { handler, running: own } of target === undefined ? running.modes : []) {
    activity.flag(own, 'resumes').raise();
    activity.arrivals(`after ${own}`).add({ ...UNREACHED, modes: new Set([modeOf(handler, '')]) });
  }
  const leap = jumpTo(target === undefined ? (isNext ? WAY_OUT.next : WAY_OUT.retry) : `${WAY_OUT.at}${target}`);
  const steps: Body = [...onErr('clear', activity), assign(activity.variable('isHandling'), FALSE), leap];
  scope.state = UNREACHED;
  if (idle.modes.size === 0) return steps;
  const fault = guarded([raised(RESUME_WITHOUT_ERROR)], idle, activity);
  return running.modes.size === 0 ? fault : [ifThen(activity.variable('isHandling'), steps), ...fault];
}

/** Leaving a running handler clears Err. */
export function exit(activity: Activity): Body {
  const { scope } = activity;
  activity.noteExit();
  const modes = [...scope.state.modes];
  const clearing = modes.some((it) => it.running !== '') ? onErr('clear', activity) : [];
  const isCertain = clearing.length === 0 || modes.every((it) => it.running !== '');
  const leave: Statement = jumpTo(LEAVE);
  scope.state = UNREACHED;
  return [...(isCertain ? clearing : [ifThen(activity.variable('isHandling'), clearing)]), leave];
}
