import type { Classifier, Operation } from './declarations.js';
import { OPPOSITES, type BinaryOperator, type Expression, type Parameter } from './expressions.js';
import type { Assignment, Body, Statement } from './statements.js';
import { named, VOID, type Type } from './types.js';

export const TRUE: Expression = { kind: 'boolean', value: true };
export const FALSE: Expression = { kind: 'boolean', value: false };
export const NULL: Expression = { kind: 'null' };
export const SELF: Expression = { kind: 'self' };

export function number(value: number | bigint | string): Expression {
  return { kind: 'number', value: String(value) };
}

export function string(value: string): Expression {
  return { kind: 'string', value };
}

export function name(identifier: string): Expression {
  return { kind: 'name', name: identifier };
}

/** Without a target, a member of the enclosing classifier. */
export function member(target: Expression | undefined, identifier: string): Expression {
  return target ? { kind: 'member', target, name: identifier } : name(identifier);
}

export function call(target: Expression | undefined, operationName: string, ...args: Expression[]): Expression {
  return { kind: 'call', target, name: operationName, args };
}

export function callStatic(classifierName: string, operationName: string, ...args: Expression[]): Expression {
  return call(name(classifierName), operationName, ...args);
}

export function builtin(target: Expression, builtinName: string, ...args: Expression[]): Expression {
  return { kind: 'builtin', target, name: builtinName, args };
}

export function create(classifierName: string, ...args: Expression[]): Expression {
  return { kind: 'new', type: named(classifierName), args };
}

export function binary(left: Expression, operator: BinaryOperator, right: Expression): Expression {
  return { kind: 'binary', operator, left, right };
}

export function allOf(conditions: readonly Expression[]): Expression {
  return conditions.length === 0 ? TRUE : conditions.reduce((left, right) => binary(left, 'and', right));
}

export function anyOf(conditions: readonly Expression[]): Expression {
  return conditions.length === 0 ? FALSE : conditions.reduce((left, right) => binary(left, 'or', right));
}

/** The opposite condition, as a person would write it. Turning `<` into `>=` assumes that no operand is a NaN. */
export function not(condition: Expression): Expression {
  if (condition.kind === 'boolean') return condition.value ? FALSE : TRUE;
  if (condition.kind === 'unary' && condition.operator === 'not') return condition.operand;
  if (condition.kind === 'binary') {
    const { left, operator, right } = condition;
    const opposite = OPPOSITES[operator];
    if (opposite) return binary(left, opposite, right);
    if (operator === 'and' || operator === 'or')
      return binary(not(left), operator === 'and' ? 'or' : 'and', not(right));
  }
  return { kind: 'unary', operator: 'not', operand: condition };
}

export function assign(target: Expression, value: Expression): Assignment {
  return { kind: 'assign', target, value };
}

export function evaluate(value: Expression): Statement {
  return { kind: 'evaluate', value };
}

export function variable(identifier: string, value: Expression): Statement {
  return { kind: 'variable', name: identifier, value };
}

export function ifThen(condition: Expression, then: Body, otherwise: Body = []): Statement {
  if (then.length === 0 && otherwise.length > 0) return ifThen(not(condition), otherwise);
  return { kind: 'if', condition, then, otherwise };
}

export function operation(operationName: string, parts: Partial<Operation>): Operation {
  return { name: operationName, parameters: [], result: VOID, ...parts };
}

export function classifier(kind: Classifier['kind'], classifierName: string, parts: Partial<Classifier>): Classifier {
  const empty = { implements: [], literals: [], fields: [], attributes: [], invariants: [], operations: [] };
  return { kind, name: classifierName, ...empty, ...parts };
}

export function closure(body: Body, parameters: readonly Parameter[] = []): Expression {
  return { kind: 'lambda', parameters, result: VOID, body };
}

export function supplier(value: Expression, result: Type, parameters: readonly Parameter[] = []): Expression {
  return { kind: 'lambda', parameters, result, body: [{ kind: 'return', value }] };
}
