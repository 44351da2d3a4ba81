import { callStatic } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body } from '../../../model/statements.js';
import { allStatements, ownExpressions, partsOfExpression } from '../../../model/traversal.js';

const harmlessCalls = new WeakSet<Expression>();
const effectfulCalls = new WeakSet<Expression>();

/** Marks a call that cannot raise an error, and changes nothing. */
export function harmless(call: Expression): Expression {
  harmlessCalls.add(call);
  return call;
}

export function totalCall(holder: string, operation: string, ...args: Expression[]): Expression {
  return harmless(callStatic(holder, operation, ...args));
}

export function effectful(call: Expression): Expression {
  effectfulCalls.add(call);
  return call;
}

export function canFail(code: Expression): boolean {
  return partsOfExpression(code).some((it) => (it.kind === 'call' || it.kind === 'new') && !harmlessCalls.has(it));
}

export function hasEffects(code: Expression): boolean {
  return partsOfExpression(code).some((it) => effectfulCalls.has(it));
}

export function bodyCanFail(body: Body): boolean {
  return allStatements(body).some((it) => it.kind === 'throw' || ownExpressions<Expression>(it).some(canFail));
}
