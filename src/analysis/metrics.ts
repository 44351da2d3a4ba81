import { sumOf } from '../model/collections.js';
import type { Classifier, Operation } from '../model/declarations.js';
import { isLoop, type Body, type Statement } from '../model/statements.js';
import { callGraphOf } from './call-graph.js';
import { partsOfCode, partsOfOperation } from './code.js';
import type { System } from './system.js';

/** At any depth, in lambdas too. A `skip` does nothing and does not count. */
export function statementCountOf(body: Body): number {
  return partsOfCode(body).statements.filter((it) => it.kind !== 'skip').length;
}

/** Its statements and the nodes of its expressions. */
export function sizeOfOperation(operation: Operation): number {
  const { statements, expressions } = partsOfOperation(operation);
  return statements.filter((it) => it.kind !== 'skip').length + expressions.length;
}

export function sizeOfClassifier({ operations }: Classifier): number {
  return sumOf(operations, sizeOfOperation);
}

/** McCabe's: one more than the decisions, among which are `and`, `or` and conditional expressions. */
export function complexityOf(operation: Operation): number {
  const { statements, expressions } = partsOfOperation({
    ...operation,
    pre: undefined,
    ...(operation.body && { post: undefined }),
  });
  const choices = expressions.filter(
    (it) => it.kind === 'conditional' || (it.kind === 'binary' && (it.operator === 'and' || it.operator === 'or')),
  );
  return 1 + sumOf(statements, decisionsIn) + choices.length;
}

function decisionsIn(it: Statement): number {
  if (it.kind === 'switch') return it.cases.length;
  if (it.kind === 'try') return it.catches.length;
  return Number(it.kind === 'if' || isLoop(it));
}

/** The cohesion of the classes less the coupling between them, by the direct calls between their operations. */
export function craIndexOf(system: System): number {
  const graph = system.derive(callGraphOf);
  const homes = new Map(system.operations.map((it) => [it.path, it.owner.classifier.operations]));
  const weights = [...homes].flatMap(([caller, from]) =>
    graph.directCalleesOf(caller).map((callee) => {
      const to = homes.get(callee) ?? [];
      return callee === caller ? 0 : craWeight(from.length, to.length, to === from);
    }),
  );
  return sumOf(weights, Number);
}

/**
 * What one dependency of a component of Ni operations on one of Nj adds to the CRA index (Lano et al. 2024, section 4.3):
 * 1 / (Ni * (Nj - 1)) within a component, and as much less between two. It is undefined, and left out, where Nj = 1.
 */
export function craWeight(fromSize: number, toSize: number, isWithin: boolean): number {
  return toSize < 2 ? 0 : (isWithin ? 1 : -1) / (fromSize * (toSize - 1));
}
