import type { Expression } from './expressions.js';
import type { Assignment, Body, Statement } from './statements.js';

/** The same list if no item changes, so that a rewrite shares all that it leaves alone. */
export function mapSharing<T>(items: readonly T[], change: (item: T) => T): readonly T[] {
  let copy: T[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as T;
    const changed = change(item);
    if (changed !== item) (copy ??= [...items])[index] = changed;
  }
  return copy ?? items;
}

/** The same node if it has this part already. */
export function withPart<T extends object, K extends keyof T>(node: T, key: K, part: T[K]): T {
  return node[key] === part ? node : { ...node, [key]: part };
}

/** Changes each body directly inside a statement. */
export function mapBodies<E>(statement: Statement<E>, change: (body: Body<E>) => Body<E>): Statement<E> {
  const inBody = <T extends { readonly body: Body<E> }>(it: T): T => withPart(it, 'body', change(it.body));
  switch (statement.kind) {
    case 'if':
      return withPart(withPart(statement, 'then', change(statement.then)), 'otherwise', change(statement.otherwise));
    case 'switch':
      return withPart(
        withPart(statement, 'cases', mapSharing(statement.cases, inBody)),
        'otherwise',
        change(statement.otherwise),
      );
    case 'try':
      return withPart(
        withPart(inBody(statement), 'catches', mapSharing(statement.catches, inBody)),
        'cleanup',
        change(statement.cleanup),
      );
    default:
      return 'body' in statement ? inBody(statement) : statement;
  }
}

export function bodiesOf<E>(statement: Statement<E>): Body<E>[] {
  switch (statement.kind) {
    case 'if':
      return [statement.then, statement.otherwise];
    case 'switch':
      return [...statement.cases.map((branch) => branch.body), statement.otherwise];
    case 'try':
      return [statement.body, ...statement.catches.map((handler) => handler.body), statement.cleanup];
    default:
      return 'body' in statement ? [statement.body] : [];
  }
}

/** Every statement of a body at any depth, outer ones first. Lambdas are not entered. */
export function allStatements<E>(body: Body<E>, found: Statement<E>[] = []): Statement<E>[] {
  for (const statement of body) {
    found.push(statement);
    for (const inner of bodiesOf(statement)) allStatements(inner, found);
  }
  return found;
}

/** Replaces every statement at any depth, inner ones first. */
export function rewriteStatements<E>(body: Body<E>, change: (statement: Statement<E>) => Body<E>): Body<E> {
  const inBody = (inner: Body<E>): Body<E> => {
    const rewritten: Statement<E>[] = [];
    for (const statement of inner) for (const it of change(mapBodies(statement, inBody))) rewritten.push(it);
    return rewritten.length === inner.length && rewritten.every((it, index) => it === inner[index]) ? inner : rewritten;
  };
  return inBody(body);
}

/** Changes a statement's own expressions; those of the statements inside it stay. */
export function mapOwnExpressions<E>(statement: Statement<E>, change: (expression: E) => E): Statement<E> {
  switch (statement.kind) {
    case 'variable':
    case 'evaluate':
    case 'throw':
    case 'return':
      return statement.value === undefined ? statement : withPart(statement, 'value', change(statement.value));
    case 'assign':
      return mapAssignment(statement, change);
    case 'if':
    case 'while':
      return withPart(statement, 'condition', change(statement.condition));
    case 'repeat':
      return withPart(statement, 'until', change(statement.until));
    case 'for': {
      const started = withPart(statement, 'start', mapAssignment(statement.start, change));
      return withPart(
        withPart(started, 'condition', change(statement.condition)),
        'step',
        mapAssignment(statement.step, change),
      );
    }
    case 'count':
      return withPart(withPart(statement, 'first', change(statement.first)), 'last', change(statement.last));
    case 'each':
      return withPart(statement, 'collection', change(statement.collection));
    case 'switch': {
      const cases = mapSharing(statement.cases, (branch) =>
        withPart(branch, 'values', mapSharing(branch.values, change)),
      );
      return withPart(withPart(statement, 'subject', change(statement.subject)), 'cases', cases);
    }
    default:
      return statement;
  }
}

function mapAssignment<E, A extends Assignment<E>>(it: A, change: (expression: E) => E): A {
  return withPart(withPart(it, 'target', change(it.target)), 'value', change(it.value));
}

/** Replaces every part of an expression, inner ones first. */
function rewriteExpression(expression: Expression, change: (part: Expression) => Expression): Expression {
  const inner = (part: Expression): Expression => rewriteExpression(part, change);
  const it = expression;
  switch (it.kind) {
    case 'member':
    case 'isKindOf':
    case 'asType':
      return change({ ...it, target: inner(it.target) });
    case 'index':
      return change({ ...it, target: inner(it.target), index: inner(it.index) });
    case 'call':
      return change({ ...it, target: it.target && inner(it.target), args: it.args.map(inner) });
    case 'builtin':
      return change({ ...it, target: inner(it.target), args: it.args.map(inner) });
    case 'new':
      return change({ ...it, args: it.args.map(inner) });
    case 'unary':
      return change({ ...it, operand: inner(it.operand) });
    case 'binary':
      return change({ ...it, left: inner(it.left), right: inner(it.right) });
    case 'conditional':
      return change({ ...it, condition: inner(it.condition), then: inner(it.then), otherwise: inner(it.otherwise) });
    case 'collection':
      return change({ ...it, items: it.items.map(inner) });
    case 'lambda':
      return change({ ...it, body: rewriteExpressionsIn(it.body, change) });
    default:
      return change(it);
  }
}

export function rewriteExpressionsIn(body: Body, change: (part: Expression) => Expression): Body {
  return rewriteStatements(body, (statement) => [mapOwnExpressions(statement, (it) => rewriteExpression(it, change))]);
}

/** The expression and all inside it, the statements of lambdas too. */
export function partsOfExpression(it: Expression, found: Expression[] = []): Expression[] {
  found.push(it);
  for (const inner of it.kind === 'lambda' ? allStatements(it.body).flatMap(ownExpressions) : operandsOf(it))
    partsOfExpression(inner, found);
  return found;
}

export function ownExpressions<E>(statement: Statement<E>): E[] {
  switch (statement.kind) {
    case 'variable':
    case 'evaluate':
    case 'throw':
    case 'return':
      return statement.value === undefined ? [] : [statement.value];
    case 'assign':
      return [statement.target, statement.value];
    case 'if':
    case 'while':
      return [statement.condition];
    case 'repeat':
      return [statement.until];
    case 'for': {
      const { start, condition, step } = statement;
      return [start.target, start.value, condition, step.target, step.value];
    }
    case 'count':
      return [statement.first, statement.last];
    case 'each':
      return [statement.collection];
    case 'switch':
      return [...statement.cases.flatMap((branch) => branch.values), statement.subject];
    default:
      return [];
  }
}

export function operandsOf(it: Expression): readonly Expression[] {
  switch (it.kind) {
    case 'unary':
      return [it.operand];
    case 'binary':
      return [it.left, it.right];
    case 'conditional':
      return [it.condition, it.then, it.otherwise];
    case 'collection':
      return it.items;
    case 'index':
      return [it.target, it.index];
    case 'member':
    case 'isKindOf':
    case 'asType':
      return [it.target];
    case 'call':
    case 'builtin':
      return it.target ? [it.target, ...it.args] : it.args;
    case 'new':
      return it.args;
    default:
      return [];
  }
}
