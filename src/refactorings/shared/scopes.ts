import { partsOfCode } from '../../analysis/code.js';
import { namesInExpression } from '../../flow/mentions.js';
import type { Expression } from '../../model/expressions.js';
import type { Body } from '../../model/statements.js';
import { namesDeclaredIn } from '../naming.js';
import { nodesIn, type ExpressionOf } from './nodes.js';

/** Whether a variable of its name would capture it. */
export function isBare(it: Expression): it is ExpressionOf<'name' | 'call'> {
  return it.kind === 'name' || (it.kind === 'call' && !it.target);
}

/** The name that an expression looks up among the variables first. */
export function variableNameOf(it: Expression): string | undefined {
  return isBare(it) ? it.name : undefined;
}

export function partsIn(body: Body): readonly Expression[] {
  return partsOfCode(body).expressions;
}

/** The names that stand alone, of variables, members and classifiers: those that a new variable would hide. */
export function bareNamesIn(body: Body): Set<string> {
  return new Set(partsIn(body).flatMap((it) => variableNameOf(it) ?? []));
}

export function declaredNamesIn(part: unknown): string[] {
  const declarations = nodesIn(part).filter(
    (it) => !('kind' in it) || ['variable', 'count', 'each'].includes(it.kind as string),
  );
  return declarations.flatMap((it) => ('name' in it && typeof it.name === 'string' ? [it.name] : []));
}

/** Those that it mentions or declares. */
function allNamesIn(body: Body): Set<string> {
  return new Set([...bareNamesIn(body), ...namesDeclaredIn(body)]);
}

/** Whether its parts are evaluated later, with the variables around it. */
export function isClosure(it: Expression): boolean {
  return it.kind === 'lambda' || (it.kind === 'builtin' && it.name === 'asVariable' && it.args.length > 0);
}

/** Whether the variables of a body can stay in scope for the statements after it. */
export function canSpillInto(body: Body, following: Body): boolean {
  const declared = body.flatMap((it) => (it.kind === 'variable' ? [it.name] : []));
  const later = declared.length > 0 ? allNamesIn(following) : undefined;
  return !declared.some((it) => later?.has(it));
}

/** The names that lambdas share with the code around them, among others. */
export function namesInLambdas(body: Body): Set<string> {
  return new Set(partsIn(body).flatMap((it) => (isClosure(it) ? namesInExpression(it) : [])));
}
