import { complexityOf, craIndexOf, sizeOfOperation, statementCountOf } from '../analysis/metrics.js';
import { teamCodeOf } from '../analysis/own-code.js';
import type { System } from '../analysis/system.js';
import { sumOf } from '../model/collections.js';

/** Of the team's code, but for the CRA index, which takes in all classes outside the libraries. */
export interface Metrics {
  readonly classes: number;
  readonly operations: number;
  readonly statements: number;
  readonly largestOperation: number;
  readonly highestComplexity: number;
  readonly craIndex: number;
  /** Flaws per 100 statements. */
  readonly flawDensity: number;
}

export function metricsOf(system: System, flawCount: number): Metrics {
  const team = system.derive(teamCodeOf);
  const operations = team.operations.map((it) => it.operation);
  // An operation that is defined by its postcondition stands for one `return`.
  const statements = sumOf(operations, ({ body, post }) =>
    body ? statementCountOf(body) : Number(post !== undefined),
  );
  return {
    classes: team.classifiers.length,
    operations: operations.length,
    statements,
    largestOperation: Math.max(0, ...operations.map(sizeOfOperation)),
    highestComplexity: Math.max(0, ...operations.map(complexityOf)),
    craIndex: craIndexOf(system),
    flawDensity: (100 * flawCount) / Math.max(1, statements),
  };
}
