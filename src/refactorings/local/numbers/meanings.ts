import { parentsOf, partsOfOperation } from '../../../analysis/code.js';
import { plainNumber, significantDigitsOf, type MagicNumber, type NumberUse } from '../../../analysis/magic-numbers.js';
import { statementsWithin } from '../../../analysis/own-code.js';
import type { OwnClassifier, System } from '../../../analysis/system.js';
import { append, groupedBy, remembered } from '../../../model/collections.js';
import type { Expression } from '../../../model/expressions.js';
import { NamePool } from '../../../model/names.js';
import type { Statement } from '../../../model/statements.js';
import { ownExpressions, partsOfExpression } from '../../../model/traversal.js';
import { variableNamesOf, dataNamesOf } from '../../naming.js';
import { partsBeside, textOfExpression, textOfStatement } from '../../quoting.js';
import { parameterFor } from '../context.js';
import { namesByUse } from './names.js';

/** The uses of a number that can have one name. */
interface Meaning {
  readonly name: string;
  readonly isNamedByUse: boolean;
  /** None where they are all its occurrences in the classifier. */
  readonly quotes: readonly string[];
}

/** Each literal of a classifier, with the name that its use gives it. */
type Naming = ReadonlyMap<Expression, NamedUse>;

interface NamedUse {
  readonly use: NumberUse;
  readonly name?: string;
}

/** A number with this many significant digits does not occur twice by chance. */
const DISTINCTIVE_DIGITS = 5;

const namings = new WeakMap<OwnClassifier, Naming>();
const usesByValue = new WeakMap<Naming, ReadonlyMap<string, readonly NamedUse[]>>();

export function meaningsOf(system: System, { owner, value, uses }: MagicNumber): Meaning[] {
  const naming = remembered(namings, owner, () => namingOf(system, owner));
  const byValue = remembered(usesByValue, naming, () =>
    groupedBy(naming.values(), (it) => plainNumber(it.use.literal.value)),
  );
  const alike = byValue.get(value) ?? [];
  const named = alike.filter((it) => it.name !== undefined);
  const common = significantDigitsOf(value) >= DISTINCTIVE_DIGITS ? onlyNameOf(named) : undefined;
  const groups = new Map<string | undefined, NumberUse[]>();

  for (const use of uses) {
    const twins = named.filter((it) => standsForParameter(system, use, it.use));
    append(groups, onlyNameOf(twins) ?? naming.get(use.literal)?.name ?? common, use);
  }
  // One that is no flaw where it stands still gets the name, so that the constant is the only place to change.
  for (const { use, name } of named)
    if (groups.has(name) && !uses.some((it) => it.literal === use.literal)) append(groups, name, use);
  const quoted = [...groups.values()].flatMap((group) => [...new Set(group.map((it) => quoteOf(system, it)))]);
  const canTellApart = new Set(quoted).size === quoted.length;
  const pool = new NamePool(dataNamesOf(system, owner));
  return [...groups].map(([name, group]) => ({
    name: name ?? pool.claim('unnamedNumber'),
    isNamedByUse: name !== undefined && canTellApart,
    quotes: group.length === alike.length ? [] : [...new Set(group.map((it) => quoteOf(system, it)))],
  }));
}

/** A name that two values could have tells neither from the other, so neither gets it. */
function namingOf(system: System, owner: OwnClassifier): Naming {
  const wishes = literalsIn(system, owner).map((use) => ({ use, names: namesByUse(system, use) }));
  const values = new Map<string, Set<string>>();
  for (const { use, names } of wishes)
    for (const name of names) values.set(name, (values.get(name) ?? new Set()).add(plainNumber(use.literal.value)));
  const { operations, attributes } = owner.classifier;
  const locals = operations.flatMap(variableNamesOf);
  const pool = new NamePool([...dataNamesOf(system, owner), ...operations.map((it) => it.name), ...locals]);
  const fits = (name: string, value: string): boolean => {
    const known = attributes.find((it) => it.static && it.name === name)?.initial;
    const isFree = known?.kind === 'number' ? plainNumber(known.value) === plainNumber(value) : pool.isFree(name);
    return isFree && values.get(name)?.size === 1;
  };
  return new Map(
    wishes.map(({ use, names }) => [use.literal, { use, name: names.find((it) => fits(it, use.literal.value)) }]),
  );
}

function literalsIn(system: System, owner: OwnClassifier): NumberUse[] {
  return system.operations
    .filter((it) => it.owner === owner)
    .flatMap((operation) => {
      const { body = [], pre, post } = operation.operation;
      const among = (parts: readonly Expression[], statement?: Statement): NumberUse[] =>
        parts.filter((it) => it.kind === 'number').map((literal) => ({ literal, statement, operation }));
      const contract = [pre, post].flatMap((it) => (it ? partsOfExpression(it) : []));
      return [...among(contract), ...statementsWithin(body).flatMap((it) => among(partsBeside(it), it))];
    });
}

function onlyNameOf(named: readonly { readonly name?: string }[]): string | undefined {
  const [name, other] = new Set(named.map((it) => it.name));
  return other ? undefined : name;
}

/** Whether the named one is given to a parameter, and this one stands where that parameter does in a like calculation. */
function standsForParameter(system: System, use: NumberUse, named: NumberUse): boolean {
  const [parameter, outer] = [parameterFor(system, named.literal), system.derive(parentsOf).get(use.literal)];
  if (parameter === undefined || outer?.kind !== 'binary') return false;
  const side = outer.left === use.literal ? 'left' : 'right';
  const twin = textOfExpression({ ...outer, [side]: { kind: 'name', name: parameter } });
  return use.operation.owner.classifier.operations.some((it) =>
    partsOfOperation(it).expressions.some((part) => part.kind === 'binary' && textOfExpression(part) === twin),
  );
}

function quoteOf(system: System, { literal, statement }: NumberUse): string {
  if (statement && ownExpressions(statement).includes(literal))
    return textOfStatement(statement).replace(/( do .*|;)$/, '');
  // Here it is no statement that holds the literal.
  return textOfExpression((system.derive(parentsOf).get(literal) as Expression | undefined) ?? literal);
}
