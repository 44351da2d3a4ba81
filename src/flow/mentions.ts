import { remembered } from '../model/collections.js';
import type { Expression } from '../model/expressions.js';
import type { Body, Statement, StatementOf } from '../model/statements.js';
import { allStatements, bodiesOf, ownExpressions, partsOfExpression } from '../model/traversal.js';

/** A call without a target counts, as it can be that of a closure in a variable. */
export function namesInExpression(expression: Expression): string[] {
  return partsOfExpression(expression).flatMap((it) =>
    it.kind === 'name' || (it.kind === 'call' && !it.target) ? [it.name] : [],
  );
}

/** Without those of the statements inside it. */
export function ownNames(it: Statement): string[] {
  return ownExpressions(it).flatMap(namesInExpression);
}

/** Gives a function for the names in a statement at any depth, which looks at each statement only once. */
export function nameFinder(): (it: Statement) => ReadonlySet<string> {
  const known = new WeakMap<Statement, ReadonlySet<string>>();
  const namesIn = (it: Statement): ReadonlySet<string> =>
    remembered(known, it, () => {
      const inner = bodiesOf(it).flat();
      return new Set([...ownNames(it), ...inner.flatMap((each) => [...namesIn(each)])]);
    });
  return namesIn;
}

export function assigns(it: Statement | undefined, variable: string): it is StatementOf<'assign'> {
  return it?.kind === 'assign' && it.target.kind === 'name' && it.target.name === variable;
}

/** Whether the statement gives the variable a value that does not depend on the one before. */
export function setsAnew(it: Statement, variable: string): it is StatementOf<'assign'> {
  return assigns(it, variable) && !namesInExpression(it.value).includes(variable);
}

/** The variables that a body reads, other than for their own next value. */
export function namesReadIn(body: Body): Set<string> {
  const read = (it: Statement): string[] => {
    const own = it.kind === 'assign' && it.target.kind === 'name' ? it.target.name : undefined;
    return ownNames(it).filter((each) => each !== own);
  };
  return new Set(allStatements(body).flatMap(read));
}
