import { allOf, anyOf, binary, FALSE, not, TRUE } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body, Statement, StatementOf } from '../../../model/statements.js';
import type { Context } from '../context.js';
import { invalid } from '../faults.js';
import { kindOf } from '../records/item-types.js';
import * as ast from '../syntax/generated/ast.js';
import { compare } from './comparisons.js';
import { conditionOf, isCondition, sideOf } from './conditions.js';
import { standInCondition } from './stand-ins.js';
import { translateAll } from './statements.js';

const FEWEST_SWITCH_CASES = 3;

interface Branch {
  readonly condition: Expression;
  readonly body: Body;
  readonly when: ast.When;
}

export function translateEvaluate(node: ast.Evaluate, context: Context): Body {
  const branches: Branch[] = [];
  let waiting: Expression[] = [];
  for (const when of node.branches) {
    if (when.objects.length !== node.subjects.length)
      invalid(context.at(when), `this WHEN needs ${node.subjects.length} object(s)`);
    const matches = node.subjects.flatMap((subject, index) =>
      when.objects.slice(index, index + 1).map((it) => ({ subject, object: it })),
    );
    const tests = matches
      .filter((it) => it.object.word !== 'ANY')
      .map((it) => context.reporter.attempt(() => match(it.subject, it.object, context), standInCondition));
    waiting.push(allOf(tests));
    if (when.statements.length === 0) continue;
    branches.push({ condition: anyOf(waiting), body: translateAll(when.statements, context), when });
    waiting = [];
  }
  const otherwise = translateAll(node.otherwise, context);
  const chain = (rest: Body, { condition, body, when }: Branch): Body => [
    { kind: 'if', condition, then: body, otherwise: rest, origin: context.at(when) },
  ];
  const choice = isSwitchable(node, context) ? asSwitch(branches, otherwise) : undefined;
  return choice ? [choice] : branches.reduceRight(chain, otherwise);
}

function match(subject: ast.Selector, object: ast.Selector, context: Context): Expression {
  if (!subject.value || isCondition(subject.value, context)) {
    const [left, right] = [truthOf(subject, context), truthOf(object, context)];
    const [fixed, other] = left.kind === 'boolean' ? [left, right] : [right, left];
    if (fixed.kind !== 'boolean') return binary(left, '=', right);
    return fixed.value ? other : not(other);
  }
  const side = sideOf(subject.value, context);
  const value = object.value ?? invalid(context.at(object), 'a value cannot be compared with TRUE or FALSE');
  if (!object.last) return conditionOf(value, context, side);
  const bound = (operator: '>=' | '<=', limit: ast.Expression): Expression =>
    compare(side, operator, sideOf(limit, context), context.at(limit), context);
  const isWithin = allOf([bound('>=', ast.isNot(value) ? value.operand : value), bound('<=', object.last)]);
  return ast.isNot(value) ? not(isWithin) : isWithin;
}

function truthOf({ value, word }: ast.Selector, context: Context): Expression {
  if (value) return conditionOf(value, context);
  return word === 'TRUE' ? TRUE : FALSE;
}

function isSwitchable({ subjects: [subject, other] }: ast.Evaluate, context: Context): boolean {
  const found =
    ast.isIdentifier(subject?.value) && !other
      ? context.declarations.names.find(subject.value, context.at(subject))
      : undefined;
  return (
    found?.kind === 'item' &&
    (found.shape.kind === 'number' ? kindOf(found.shape) === 'int' : found.shape.kind !== 'float')
  );
}

/** Possible when each branch compares one and the same value with literals that all differ. */
function asSwitch(branches: readonly Branch[], otherwise: Body): Statement | undefined {
  const alternatives = (it: Expression): Expression[] =>
    it.kind === 'binary' && it.operator === 'or' ? [it.left, it.right].flatMap(alternatives) : [it];
  const [subjects, literals] = [new Map<string, Expression>(), new Set<string>()];
  const cases: StatementOf<'switch'>['cases'][number][] = [];
  for (const { condition, body } of branches) {
    const values: Expression[] = [];
    for (const it of alternatives(condition)) {
      if (it.kind !== 'binary' || it.operator !== '=' || (it.right.kind !== 'string' && it.right.kind !== 'number'))
        return undefined;
      if (literals.has(it.right.value) || (it.right.kind === 'number' && !/^-?\d{1,9}$/.test(it.right.value)))
        return undefined;
      subjects.set(JSON.stringify(it.left), it.left);
      literals.add(it.right.value);
      values.push(it.right);
    }
    cases.push({ values, body });
  }
  const [subject, other] = subjects.values();
  return subject && !other && cases.length + Math.min(otherwise.length, 1) >= FEWEST_SWITCH_CASES
    ? { kind: 'switch', subject, cases, otherwise }
    : undefined;
}
