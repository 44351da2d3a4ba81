import { FALSE, ifThen, not, TRUE } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Interval } from '../../../model/inference/intervals.js';
import type { Body, Statement } from '../../../model/statements.js';
import type { Variable } from '../symbols/symbols.js';
import type * as ast from '../syntax/generated/ast.js';
import { BOOLEAN } from '../types/vb-types.js';
import type { Activity, OpenLoop } from './activity.js';
import { bodyOf } from './blocks.js';
import { conditionOf } from './choices.js';
import { header } from './error-handling.js';
import { merged, UNREACHED, withValues, type FlowState } from './flow-state.js';

type LoopNode = ast.DoLoop | ast.For | ast.ForEach;

interface Turn {
  readonly label: string;
  readonly body: Body;
  /** At the Exit statements. */
  readonly exits: FlowState;
}

/** Control comes to the top of a loop from before it, and from its end. */
function enterLoop(node: LoopNode, activity: Activity): FlowState {
  const { scope } = activity;
  return (scope.state = merged(scope.state, activity.arrivals(node).value));
}

function turnOf(node: LoopNode, activity: Activity): Turn {
  const loop: OpenLoop = {
    kind: node.$type === 'DoLoop' ? 'do' : 'for',
    label: activity.newLabel('loop'),
    exits: UNREACHED,
  };
  // Exit Do does not see a While.
  const isLeavable = node.$type !== 'DoLoop' || !node.isWend;
  if (isLeavable) activity.loops.push(loop);
  const body = bodyOf(node, 'body', activity);
  if (isLeavable) activity.loops.pop();
  // A variable can only lose its value where a jump leads into the loop.
  const { unset, modes } = activity.scope.state;
  activity.arrivals(node).add({ unset: activity.isClosed(node) ? UNREACHED.unset : unset, modes });
  return { label: loop.label, body, exits: loop.exits };
}

export function doLoop(node: ast.DoLoop, activity: Activity): Body {
  const { scope } = activity;
  const goesOn = ({ isUntil, condition }: ast.LoopTest, fallback: Expression): { before: Body; code: Expression } =>
    header(
      condition,
      BOOLEAN,
      fallback,
      () => (isUntil ? not(conditionOf(condition, scope)) : conditionOf(condition, scope)),
      activity,
    );
  enterLoop(node, activity);
  const opening = node.before ? goesOn(node.before, TRUE) : { before: [], code: TRUE };
  const skipped = node.before && !isAlways(node.before) ? scope.state : UNREACHED;
  const { label, body, exits } = turnOf(node, activity);
  const closing = node.after && goesOn(node.after, FALSE);
  scope.state = merged(merged(skipped, exits), closing ? scope.state : UNREACHED);
  const leaveUnless = (code: Expression): Statement => ifThen(not(code), [{ kind: 'break', label }]);
  if (closing?.before.length === 0) return [{ kind: 'repeat', label, body, until: not(closing.code) }];
  if (closing)
    return [{ kind: 'while', label, condition: TRUE, body: [...body, ...closing.before, leaveUnless(closing.code)] }];
  if (opening.before.length === 0) return [{ kind: 'while', label, condition: opening.code, body }];
  return [{ kind: 'while', label, condition: TRUE, body: [...opening.before, leaveUnless(opening.code), ...body] }];
}

function isAlways({ isUntil, condition }: ast.LoopTest): boolean {
  return condition.$type === 'WordLiteral' && condition.word === (isUntil ? 'false' : 'true');
}

/** Runs the body with the variable as the loop's own, if it can be. */
export function turnWith(
  node: ast.For | ast.ForEach,
  variable: Variable | undefined,
  range: Interval | undefined,
  activity: Activity,
): Turn {
  const { scope } = activity;
  const isOwn = variable !== undefined && !scope.counters.has(variable);
  const top = enterLoop(node, activity);
  if (variable) scope.state = withValues(scope.state, variable.key);
  if (isOwn) scope.counters.set(variable, range);
  const turn = activity.watching(node, variable, () => turnOf(node, activity));
  if (isOwn) scope.counters.delete(variable);
  scope.state = merged(top, turn.exits);
  return turn;
}
