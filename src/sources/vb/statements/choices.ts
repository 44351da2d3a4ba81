import type { AstNode } from 'langium';
import { allOf, anyOf, TRUE } from '../../../model/build.js';
import type { ComparisonOperator, Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import type { Access } from '../access/access.js';
import { accessOf, alike, valueOf } from '../access/expressions.js';
import type { Scope } from '../scope.js';
import type * as ast from '../syntax/generated/ast.js';
import { BOOLEAN, isInt } from '../types/vb-types.js';
import { comparison } from '../values/comparison.js';
import { plain, truthOf } from '../values/conversions.js';
import { canFail } from '../values/effects.js';
import { AS_IT_IS, CONDITION, type Value } from '../values/value.js';
import type { Activity } from './activity.js';
import { bodyOf } from './blocks.js';
import { header } from './error-handling.js';
import { merged } from './flow-state.js';
import { held } from './held-values.js';

interface Alternative {
  readonly node: ast.Branch | ast.CaseClause;
  condition(): Expression;
}

export function conditionOf(node: ast.Expression, scope: Scope): Expression {
  return truthOf(valueOf(node, CONDITION, scope), scope);
}

export function ifStatement(node: ast.If, activity: Activity): Body {
  return chain(
    node.branches.map((it) => ({ node: it, condition: () => conditionOf(it.condition, activity.scope) })),
    node,
    activity,
  );
}

function chain([first, ...others]: readonly Alternative[], owner: ast.If | ast.Select, activity: Activity): Body {
  if (!first) return bodyOf(owner, 'otherwise', activity);
  const { scope } = activity;
  const head: AstNode = first.node.$type === 'Branch' ? first.node.condition : (first.node.tests[0] ?? first.node);
  const { before, code } = header(head, BOOLEAN, TRUE, () => first.condition(), activity);
  const start = scope.state;
  const then = bodyOf(first.node, 'body', activity);
  const end = scope.state;
  scope.state = start;
  const otherwise = chain(others, owner, activity);
  scope.state = merged(scope.state, end);
  return [
    ...before,
    { kind: 'if', condition: code, then, otherwise, origin: scope.module.source.position(first.node) },
  ];
}

export function selectCase(node: ast.Select, activity: Activity): Body {
  const { scope } = activity;
  const isSteady = (_: Access, { code }: Value): boolean =>
    ['name', 'boolean', 'number'].includes(code.kind) || (code.kind === 'member' && !canFail(code));
  const [before, subject] = held(node.subject, 'selected', (it) => plain(it.read(AS_IT_IS), scope), isSteady, activity);
  const compared = (operator: ComparisonOperator, other: ast.Expression): Expression => {
    const [left, right] = alike({ read: (use) => plain(subject.read(use), scope) }, accessOf(other, scope));
    // Select Case True lists conditions.
    const isList = left.code.kind === 'boolean' && operator === '=' && right.type === BOOLEAN;
    return truthOf(isList ? comparison(right, operator, left, scope) : comparison(left, operator, right, scope), scope);
  };
  const test = ({ operator = '=', value, last }: ast.CaseTest): Expression =>
    last ? allOf([compared('>=', value), compared('<=', last)]) : compared(operator as ComparisonOperator, value);
  const tests = chain(
    node.cases.map((it) => ({ node: it, condition: () => anyOf(it.tests.map(test)) })),
    node,
    activity,
  );
  const type = activity.attempt(
    node.subject,
    () => plain(subject.read(AS_IT_IS), scope).type,
    () => undefined,
  );
  return [
    ...before,
    ...((type && (isInt(type) || type.kind === 'string') && asSwitch(tests, node.cases.length)) || tests),
  ];
}

/** The chain as a switch, if each test compares the same subject with a literal of its own. */
function asSwitch(tests: Body, count: number): Body | undefined {
  const [subjects, seen] = [new Set<string>(), new Set<string>()];
  const cases: { values: Expression[]; body: Body }[] = [];
  let [rest, subject]: [Body, Expression | undefined] = [tests, undefined];
  const literalsOf = (it: Expression): Expression[] | undefined => {
    if (it.kind !== 'binary') return undefined;
    const [left, right] = it.operator === 'or' ? [literalsOf(it.left), literalsOf(it.right)] : [];
    if (left && right) return [...left, ...right];
    const isLiteral = it.right.kind === 'string' || (it.right.kind === 'number' && /^-?\d+$/.test(it.right.value));
    if (it.operator !== '=' || !isLiteral || canFail(it.left) || seen.has(JSON.stringify(it.right))) return undefined;
    seen.add(JSON.stringify(it.right));
    subjects.add(JSON.stringify((subject = it.left)));
    return [it.right];
  };
  while (cases.length < count) {
    const [test, ...others] = rest;
    const values = test?.kind === 'if' && others.length === 0 ? literalsOf(test.condition) : undefined;
    if (test?.kind !== 'if' || !values) return undefined;
    cases.push({ values, body: test.then });
    rest = test.otherwise;
  }
  return subject && subjects.size === 1 && seen.size > 1
    ? [{ kind: 'switch', subject, cases, otherwise: rest }]
    : undefined;
}
