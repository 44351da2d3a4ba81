import { codeOf, surroundingsOf } from '../../../analysis/code.js';
import { plainNumber } from '../../../analysis/magic-numbers.js';
import type { OwnClassifier, System } from '../../../analysis/system.js';
import { builtin, member, name as nameOf } from '../../../model/build.js';
import { checkedOperandsOf } from '../../../model/checked-traversal.js';
import type { Checked } from '../../../model/checked.js';
import { numberLiteral, widens } from '../../../model/checker/conversions.js';
import type { Attribute } from '../../../model/declarations.js';
import type { Expression } from '../../../model/expressions.js';
import type { NamePool } from '../../../model/names.js';
import type { Statement } from '../../../model/statements.js';
import { spellType } from '../../../model/syntax/spelling.js';
import { operandsOf, ownExpressions } from '../../../model/traversal.js';
import { MOST_DIGITS, numberSize, REAL, type Type } from '../../../model/types.js';
import type { Edits } from '../../editing.js';
import { variableNamesOf, claimExactly } from '../../naming.js';
import { partsBeside } from '../../quoting.js';
import { refuse } from '../../refactoring.js';

export type Literal = Expression & { readonly kind: 'number' };

interface Wish {
  readonly owner: OwnClassifier;
  readonly name: string;
  readonly pool: NamePool;
}

/** Puts a constant in the place of literals of one value, so that each place keeps its type. */
export function constantFor(
  system: System,
  edits: Edits,
  { owner, name, pool }: Wish,
  given: readonly Literal[],
): void {
  // A case of a switch has to be a literal.
  const literals = given.filter((it) => !isCase(statementOf(system, it), it));
  const [first = refuse('a case of a switch has to be a literal')] = literals;
  const exact = literals.find((it) => !isTakenAsReal(system, it));
  const known = owner.classifier.attributes.find((it) => it.name === name && it.static);
  const isSame = known?.initial?.kind === 'number' && plainNumber(known.initial.value) === plainNumber(first.value);
  const constant =
    known && isSame ? known : declared(system, claimExactly(pool, name), exact ?? first, literals, exact === undefined);
  for (const literal of literals) {
    const reference = isHiddenAt(system, literal, name) ? member(nameOf(owner.classifier.name), name) : nameOf(name);
    const value = standingFor(system, literal, constant, reference);
    edits.expression(literal, () => value);
  }
  if (constant === known) return;
  edits.classifier(owner, (it) => {
    const place = it.attributes.findIndex((each) => !each.static);
    return [{ ...it, attributes: it.attributes.toSpliced(place < 0 ? it.attributes.length : place, 0, constant) }];
  });
}

function declared(
  system: System,
  name: string,
  model: Literal,
  literals: readonly Literal[],
  isReal: boolean,
): Attribute {
  const own = numberLiteral(model.value).type;
  const type = isReal ? REAL : literals.some((it) => goesIntoSized(system, it)) ? sized(own, model.value) : own;
  const code = system.derive(surroundingsOf).get(model);
  const origin = statementOf(system, model)?.origin ?? code?.operation?.operation.origin;
  return { name, type, private: true, static: true, initial: { kind: 'number', value: model.value }, origin };
}

function standingFor(
  system: System,
  literal: Literal,
  { name, type, initial }: Attribute,
  reference: Expression,
): Expression {
  const own = numberLiteral(literal.value).type;
  const scaleOf = (it: Expression | undefined): number =>
    it?.kind === 'number' ? (it.value.split('.')[1]?.length ?? 0) : 0;
  if (isTakenAsReal(system, literal)) {
    const widensAlike = own.kind === type.kind && widens(type, REAL);
    return type.kind === 'real' || widensAlike ? reference : builtin(reference, 'toReal');
  }
  const isAlike = own.kind === type.kind && scaleOf(initial) === scaleOf(literal);
  return isAlike ? reference : refuse(`${name} is ${spellType(type)}, which cannot stand for ${literal.value} exactly`);
}

/** Whether the literal is a Real, or its place makes it one. */
function isTakenAsReal(system: System, literal: Literal): boolean {
  if (literal.value.includes('e')) return true;
  const { expressions = [] } = system.derive(surroundingsOf).get(literal) ?? {};
  const outer = expressions.find((it) => operandsOf(it).includes(literal));
  const statement = statementOf(system, literal);
  const checked = outer ? undefined : statement && system.checkedStatement(statement);
  const parts: Checked[] = checked ? ownExpressions(checked) : [];
  const reading = outer && system.readingOf(outer);
  if (reading) parts.push(...checkedOperandsOf(reading));
  const alike = parts.filter((it) => it.kind === 'number' && plainNumber(it.value) === plainNumber(literal.value));
  return alike.length > 0 && alike.every((it) => it.type.kind === 'real');
}

/** A size tells the checker what the literal has told it, so that no assignment starts to cut. */
function sized(type: Type, literal: string): Type {
  const [whole = '', fraction = ''] = literal.replace(/^-?0*/, '').split('.');
  const size = { digits: whole.length + fraction.length, scale: fraction.length, unsigned: !literal.startsWith('-') };
  const fits = type.kind === 'decimal' || size.digits <= (type.kind === 'int' ? MOST_DIGITS.int : MOST_DIGITS.long);
  return (type.kind === 'int' || type.kind === 'long' || type.kind === 'decimal') && fits && size.digits > 0
    ? { kind: type.kind, size }
    : type;
}

function goesIntoSized(system: System, literal: Literal): boolean {
  const it = statementOf(system, literal);
  const type =
    it?.kind === 'assign' ? system.readingOf(it.target)?.type : it?.kind === 'variable' ? it.type : undefined;
  return type !== undefined && numberSize(type) !== undefined;
}

function statementOf(system: System, literal: Literal): Statement | undefined {
  return system.derive(statementsByNumber).get(literal);
}

function statementsByNumber(system: System): Map<Expression, Statement> {
  const statements = system.derive(codeOf).flatMap((it) => it.statements);
  return new Map(
    statements.flatMap((statement) =>
      partsBeside(statement)
        .filter((it) => it.kind === 'number')
        .map((it) => [it, statement]),
    ),
  );
}

function isCase(statement: Statement | undefined, literal: Literal): boolean {
  return statement?.kind === 'switch' && statement.cases.some((it) => it.values.includes(literal));
}

function isHiddenAt(system: System, literal: Literal, name: string): boolean {
  const code = system.derive(surroundingsOf).get(literal);
  return variableNamesOf(code?.operation?.operation ?? code?.owner.classifier.creation).includes(name);
}
