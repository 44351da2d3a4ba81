import { expressionsIn, localNames, partsOf, placesWrittenIn } from '../../model/checked-traversal.js';
import type { Checked, CheckedOf } from '../../model/checked.js';
import type { Classifier } from '../../model/declarations.js';
import type { Parameter } from '../../model/expressions.js';
import type { Body, Catch, Statement } from '../../model/statements.js';
import { allStatements } from '../../model/traversal.js';

export interface Activity {
  readonly parameters: readonly Parameter[];
  readonly body?: Body<Checked>;
}

/** Changes the constructor and each operation, where their parameters matter too. */
export function mapWithParameters(
  it: Classifier<Checked>,
  change: <A extends Activity>(activity: A) => A,
): Classifier<Checked> {
  return { ...it, creation: it.creation && change(it.creation), operations: it.operations.map((each) => change(each)) };
}

/** Every statement at any depth. `expressions` are those of the body, for a caller that has them already. */
export function statementsWithLambdas(body: Body<Checked>, expressions = expressionsIn(body)): Statement<Checked>[] {
  return allStatements([...body, ...expressions.flatMap((it) => (it.kind === 'lambda' ? it.body : []))]);
}

export function handlersIn(statements: readonly Statement<Checked>[]): Catch<Checked>[] {
  return statements.flatMap((it) => (it.kind === 'try' ? it.catches : []));
}

/** The variables that these statements themselves declare, and not those inside them. */
export function declaredBy(statements: readonly Statement<Checked>[]): string[] {
  return statements.flatMap((it) =>
    it.kind === 'try' ? it.catches.map(({ name }) => name) : 'name' in it ? [it.name] : [],
  );
}

/** The variables that the body mentions and that are declared outside it, each once. */
export function freeVariablesOf(body: Body<Checked>): CheckedOf<'local'>[] {
  return freeAmong(expressionsIn(body), body);
}

/** The variables from outside that a lambda mentions, each once. */
export function capturedBy(lambda: CheckedOf<'lambda'>): CheckedOf<'local'>[] {
  return freeAmong(partsOf(lambda), []);
}

/** Tells the variables that a call can change: by-reference parameters, and what a closure shares and someone assigns. */
export function sharedIn({ parameters, body = [] }: Activity): (variable: string) => boolean {
  const find = (): Set<string> => {
    const assigned = localNames(placesWrittenIn(body));
    const captured = expressionsIn(body).flatMap((it) => (it.kind === 'lambda' ? capturedBy(it) : []));
    const shared = [...parameters.filter((it) => it.byReference), ...captured.filter((it) => assigned.has(it.name))];
    return new Set(shared.map((it) => it.name));
  };
  let found: ReadonlySet<string> | undefined;
  return (variable) => (found ??= find()).has(variable);
}

function freeAmong(expressions: Checked[], body: Body<Checked>): CheckedOf<'local'>[] {
  const parameters = expressions.flatMap((it) => (it.kind === 'lambda' ? it.parameters : []));
  const declared = new Set([
    ...parameters.map((it) => it.name),
    ...declaredBy(statementsWithLambdas(body, expressions)),
  ]);
  const free = expressions.filter((it) => it.kind === 'local').filter((it) => !declared.has(it.name));
  return [...new Map(free.map((it) => [it.name, it])).values()];
}
