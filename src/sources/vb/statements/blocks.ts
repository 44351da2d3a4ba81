import { AstUtils, type AstNode } from 'langium';
import { labelAt } from '../../../flow/labelled-bodies.js';
import { assign, evaluate, number } from '../../../model/build.js';
import { UNREACHABLE_NOTE } from '../../../model/completion.js';
import type { Body, Statement } from '../../../model/statements.js';
import { keyOf } from '../naming.js';
import * as ast from '../syntax/generated/ast.js';
import { bodyCanFail } from '../values/effects.js';
import type { Activity } from './activity.js';
import { ifStatement, selectCase } from './choices.js';
import { guarded, resume, sharesTry } from './error-handling.js';
import { merged } from './flow-state.js';
import { forEach } from './for-each.js';
import { forLoop } from './for-loops.js';
import { computedJump, returnFromGoSub } from './jumps.js';
import { doLoop } from './loops.js';
import { simpleStatement } from './simple.js';
import { withBlock } from './with-blocks.js';

/** The body of a procedure or of a compound statement. */
export function bodyOf<N extends AstNode>(node: N, part: keyof N & ('body' | 'otherwise'), activity: Activity): Body {
  const { scope } = activity;
  const statements = node[part] as readonly ast.Statement[];
  const body: Statement[] = [];
  for (let next = 0; next < statements.length;) {
    const rest = statements.slice(next, sharesTry(activity) ? undefined : next);
    const end = rest.findIndex((it) => !leavesHandlingAlone(it, activity));
    const group = rest.slice(0, end < 0 ? undefined : end);
    body.push(
      ...(group.length > 0
        ? underOneTry(group, activity)
        : statements.slice(next, next + 1).flatMap((it) => statementOf(it, activity))),
    );
    next += Math.max(group.length, 1);
  }
  const comments = scope.module.source.closingComments(node, part);
  return comments.length > 0 ? [...body, { kind: 'skip', comments }] : body;
}

function leavesHandlingAlone(statement: ast.Statement, activity: Activity): boolean {
  if (ast.isLabel(statement)) return activity.label(statement.name).users.length === 0;
  const changesHandling = (it: AstNode): boolean => ast.isOnError(it) || ast.isResume(it) || isReturn(it);
  return activity.isClosed(statement) && !AstUtils.streamAst(statement).some(changesHandling);
}

function isReturn(node: AstNode): boolean {
  return ast.isWordStatement(node) && node.word === 'return';
}

function underOneTry(group: readonly ast.Statement[], activity: Activity): Body {
  const before = activity.scope.state;
  activity.isInsideTry = true;
  const body = group.flatMap((it) => statementOf(it, activity));
  activity.isInsideTry = false;
  const end = body.findLastIndex((it) => bodyCanFail([it])) + 1;
  return [...guarded(body.slice(0, end), before, activity), ...body.slice(end)];
}

function statementOf(node: ast.Statement, activity: Activity): Body {
  const { scope } = activity;
  const { origin, comments } = scope.module.source.element(node);
  scope.position = origin ?? scope.position;
  // The comments of a declaration go with what it declares.
  if (ast.isVariables(node) || ast.isConstants(node) || ast.isAttributeLine(node)) return [];
  const isReached = scope.state.modes.size > 0 || ast.isLabel(node) || !activity.isClosed(node);
  const body = (isReached ? translated(node, activity) : []).map((it) => ({ ...it, origin: it.origin ?? origin }));
  if (isReached && cutsOffWork(node, activity)) body.unshift({ kind: 'skip', comments: [UNREACHABLE_NOTE], origin });
  return comments && isReached ? [{ kind: 'skip', comments }, ...body] : body;
}

/** Whether the statement, which has just been translated, leaves no way to a next one that does something. */
function cutsOffWork(node: ast.Statement, activity: Activity): boolean {
  if (activity.scope.state.modes.size > 0 || ast.isLabel(node) || !node.$container) return false;
  const next = AstUtils.streamContents(node.$container).find(
    (it) =>
      it.$containerProperty === node.$containerProperty &&
      (it.$containerIndex ?? 0) > (node.$containerIndex ?? 0) &&
      !(ast.isVariables(it) || ast.isConstants(it) || ast.isExit(it) || ast.isJump(it)),
  );
  return ast.isStatement(next) && !ast.isLabel(next) && activity.isClosed(next);
}

function translated(node: ast.Statement, activity: Activity): Body {
  switch (node.$type) {
    case 'Label':
      return label(node, activity);
    case 'If':
      return ifStatement(node, activity);
    case 'Select':
      return selectCase(node, activity);
    case 'With':
      return withBlock(node, activity);
    case 'For':
      return forLoop(node, activity);
    case 'ForEach':
      return forEach(node, activity);
    case 'DoLoop':
      return doLoop(node, activity);
    case 'ComputedJump':
      return activity.attempt(
        node,
        () => computedJump(node, activity),
        () => [],
      );
    case 'Resume':
      return activity.attempt(
        node,
        () => resume(node, activity),
        () => [],
      );
    default:
      return isReturn(node) ? returnFromGoSub(activity) : single(node, () => simpleStatement(node, activity), activity);
  }
}

/** One statement with what must come before it, under its own try if it needs one. */
export function single(node: AstNode, translate: () => Body, activity: Activity): Body {
  const { scope } = activity;
  const before = scope.state;
  const body = activity.attempt(node, translate, (failing) => (failing.kind === 'call' ? [evaluate(failing)] : []));
  return guarded([...scope.prelude.splice(0), ...body], before, activity);
}

function label(node: ast.Label, activity: Activity): Body {
  const { scope } = activity;
  const { name, node: last } = activity.label(node.name);
  if (last !== node)
    activity.attempt(
      last,
      () => scope.invalid(`the label ${node.name} stands twice`),
      () => [],
    );
  scope.state = merged(scope.state, activity.arrivals(name).value);
  const isCounted = /^\d{1,9}$/.test(keyOf(node.name)) && scope.project.readsErl.value;
  return [labelAt(name), ...(isCounted ? [assign(activity.variable('lineNumber'), number(node.name))] : [])];
}
