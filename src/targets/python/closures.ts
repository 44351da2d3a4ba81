import { localNames, mapParts, partsOf } from '../../model/checked-traversal.js';
import type { Checked, CheckedOf } from '../../model/checked.js';
import { isLoop, type Body, type Statement } from '../../model/statements.js';
import { allStatements, mapOwnExpressions } from '../../model/traversal.js';
import { run } from '../lowering/nodes.js';
import { capturedBy, declaredBy, handlersIn } from '../lowering/scopes.js';

export type Lambda = CheckedOf<'lambda'>;

/** The parts of the expressions of a body that its own function computes: the lambdas, but nothing inside them. */
function partsOutsideLambdas(body: Body<Checked>): Checked[] {
  const found: Checked[] = [];
  const visit = (it: Checked): Checked => {
    found.push(it);
    return it.kind === 'lambda' ? it : mapParts(it, visit);
  };
  for (const statement of allStatements(body)) mapOwnExpressions(statement, visit);
  return found;
}

/**
 * The variables of a function that come to life more than once in a call of it, or die before its end. Python has only
 * one variable for all the turns of a loop, and deletes that of an `except`.
 */
export function shortLivedAmong(statements: readonly Statement<Checked>[]): Set<string> {
  const caught = handlersIn(statements).map((it) => it.name);
  return new Set([...caught, ...declaredBy(allStatements(statements.filter(isLoop)))]);
}

/** The variables from outside that the lambda's own statements assign. */
export function assignedBy(lambda: Lambda): string[] {
  const assigned = localNames(allStatements(lambda.body).flatMap((it) => (it.kind === 'assign' ? [it.target] : [])));
  return capturedBy(lambda).flatMap(({ name }) => (assigned.has(name) ? [name] : []));
}

/** Whether the body has decimal arithmetic outside its lambdas, which Python would round to its context's precision. */
export function computesDecimals(body: Body<Checked>): boolean {
  return partsOutsideLambdas(body).some(
    (it) => (it.kind === 'binary' || it.kind === 'unary') && it.type.kind === 'decimal',
  );
}

/** Whether the value can be computed only inside a `def`. */
export function needsFunction(value: Checked): boolean {
  return partsOf(value).some((it) => it.kind === 'lambda') || computesDecimals([run(value)]);
}

/** The expression that is all of a lambda, if Python's `lambda` can hold it. */
export function onlyExpressionOf({ body, result }: Lambda): Checked | undefined {
  const [only] = body.length === 1 && !body[0]?.comments && !computesDecimals(body) ? body : [];
  const value = only?.kind === 'return' || only?.kind === 'evaluate' ? only.value : undefined;
  if (result.kind === 'void' && value?.type.kind !== 'void') return undefined;
  return value && partsOf(value).every((it) => it.kind !== 'lambda' || onlyExpressionOf(it)) ? value : undefined;
}
