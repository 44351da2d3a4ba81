import { Activities, type Activity } from '../model/activities.js';
import type { Checked } from '../model/checked.js';
import type { Classifier, Operation } from '../model/declarations.js';
import type { Expression } from '../model/expressions.js';
import { allFields } from '../model/layout.js';
import type { Body, Statement } from '../model/statements.js';
import { allStatements, operandsOf, ownExpressions, partsOfExpression } from '../model/traversal.js';
import { memberPath, type OwnClassifier, type OwnOperation, type System } from './system.js';

/** The written code of one operation, or all the other code of a classifier: constructor, initial values and invariants. */
export interface Code {
  readonly owner: OwnClassifier;
  readonly operation?: OwnOperation;
  /** At any depth, in lambdas and contracts too. */
  readonly expressions: readonly Expression[];
  readonly statements: readonly Statement[];
}

export function activitiesOf(system: System): Activities {
  return new Activities(system.checked);
}

export function codeOf(system: System): readonly Code[] {
  return [
    ...system.classifiers.map((owner) => ({ owner, ...partsOutsideOperations(owner.classifier) })),
    ...system.operations.map((operation) => ({
      owner: operation.owner,
      operation,
      ...partsOfOperation(operation.operation),
    })),
  ];
}

/** The code that each written expression and statement stands in. */
export function surroundingsOf(system: System): ReadonlyMap<Expression | Statement, Code> {
  const found = new Map<Expression | Statement, Code>();
  for (const code of system.derive(codeOf))
    for (const node of [...code.expressions, ...code.statements]) found.set(node, code);
  return found;
}

/** The expression or statement that an expression stands in directly. Initial values and contracts have none. */
export function parentsOf(system: System): ReadonlyMap<Expression, Expression | Statement> {
  const found = new Map<Expression, Expression | Statement>();
  for (const { statements, expressions } of system.derive(codeOf)) {
    for (const parent of statements) for (const it of ownExpressions(parent)) found.set(it, parent);
    for (const parent of expressions) for (const it of operandsOf(parent)) found.set(it, parent);
  }
  return found;
}

/**
 * What the name in an expression stands for: a local, attribute, field, literal or operation. Unlike `readingOf` it
 * knows what stands before an index, and the function that is called. Missing for the name of a classifier.
 */
export function referentOf(system: System, it: Expression): Checked | undefined {
  if (it.kind !== 'name' && it.kind !== 'member' && it.kind !== 'call') return undefined;
  const parent = system.readingOf(it) ? undefined : system.derive(parentsOf).get(it);
  const reading = system.readingOf(parent?.kind === 'index' ? parent : it);
  if (reading?.kind !== 'index' && reading?.kind !== 'apply') return reading;
  return reading.target.kind === 'convert' ? reading.target.value : reading.target;
}

type Parts = Pick<Code, 'expressions' | 'statements'>;

export function partsOfOperation({ body, pre, post }: Operation): Parts {
  return partsOfCode(body ?? [], [pre, post]);
}

function partsOutsideOperations({ creation, attributes, fields, invariants }: Classifier): Parts {
  return partsOfCode(creation?.body ?? [], [
    ...(creation?.superArgs ?? []),
    ...[...attributes, ...allFields(fields)].map((it) => it.initial),
    ...invariants.map((it) => it.condition),
  ]);
}

export function partsOfCode(body: Body, others: readonly (Expression | undefined)[] = []): Parts {
  const statements = allStatements(body);
  const expressions: Expression[] = [];
  for (const it of [...statements.flatMap(ownExpressions), ...others]) if (it) partsOfExpression(it, expressions);
  for (const it of expressions) if (it.kind === 'lambda') allStatements(it.body, statements);
  return { expressions, statements };
}

export function pathOfCode({ owner, operation }: Code): string {
  return operation?.path ?? memberPath(owner.path, 'constructor');
}

export function checkedOperationOf(system: System, { owner, operation }: OwnOperation): Operation<Checked> | undefined {
  return system.symbols.operation(owner.path, operation.name)?.member;
}

/** That of a classifier's other code makes its objects. An operation that has only a contract has none. */
export function activityAround(system: System, { owner, operation }: Code): Activity | undefined {
  const declaration = (operation && checkedOperationOf(system, operation)) ?? system.symbols.classifier(owner.path);
  return system.derive(activitiesOf).of(declaration);
}
