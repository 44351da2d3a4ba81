import { remembered } from '../model/collections.js';
import type { Expression } from '../model/expressions.js';
import type { Body, Statement, StatementOf } from '../model/statements.js';
import { ownExpressions } from '../model/traversal.js';
import { numberSize } from '../model/types.js';
import { classifiersNamedBy } from './components.js';
import {
  innerBodiesOf,
  isTemporary,
  partsOutsideLambdas,
  statementsWithin,
  teamBodyOf,
  teamCodeOf,
} from './own-code.js';
import type { OwnClassifier, OwnOperation, System } from './system.js';

export interface NumberUse {
  readonly literal: Expression & { readonly kind: 'number' };
  /** The innermost one. Missing in an operation that is defined by its postcondition. */
  readonly statement?: Statement;
  readonly operation: OwnOperation;
}

/** One value without a name, with all its uses in one classifier. */
export interface MagicNumber {
  readonly owner: OwnClassifier;
  /** As `plainNumber` spells it, so `4`, `4.0` and `4e0` are one. */
  readonly value: string;
  readonly uses: readonly NumberUse[];
}

const SELF_EVIDENT = new Set(['-1', '0', '1', '2']);
const POWER_OF_TEN = /^-?(10+|0\.0*1)$/;
const DIGITS_OF_A_DOUBLE = 15;

export function significantDigitsOf(literal: string): number {
  return literal.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '').length;
}

export function plainNumber(literal: string): string {
  return significantDigitsOf(literal) <= DIGITS_OF_A_DOUBLE ? String(Number(literal)) : literal.replace(/e0$/, '');
}

export function magicNumbersOf(system: System): MagicNumber[] {
  const found = new Map<string, MagicNumber & { uses: NumberUse[] }>();
  for (const operation of system.derive(teamCodeOf).operations) {
    for (const use of usesIn(system, operation)) {
      const value = plainNumber(use.literal.value);
      if (SELF_EVIDENT.has(value)) continue;
      const key = `${operation.owner.path} ${value}`;
      remembered(found, key, () => ({ owner: operation.owner, value, uses: [] })).uses.push(use);
    }
  }
  return [...found.values()];
}

function usesIn(system: System, operation: OwnOperation): NumberUse[] {
  const { body, post, parameters, result } = operation.operation;
  if (!body) {
    // A named condition, or a query that only gives the number, is the name that the number needs.
    const namesIt =
      parameters.length === 0 &&
      (result.kind === 'boolean' || (post?.kind === 'binary' && post.right.kind === 'number'));
    return post && !namesIt ? unexplainedIn(system, [post]).map((literal) => ({ literal, operation })) : [];
  }
  const statements = statementsWithin(teamBodyOf(system, operation.operation));
  const sizeTests = new Set(sizeTestsIn(system, body));
  const states = new Set(statements.flatMap(dispatchStateOf));
  return statements.flatMap((statement) => {
    if (statement.kind === 'variable' && statement.value.kind === 'number') return [];
    if (statement.kind === 'assign' && statement.target.kind === 'name' && states.has(statement.target.name)) return [];
    const expressions = statement.kind === 'switch' ? [statement.subject] : ownExpressions<Expression>(statement);
    return unexplainedIn(system, expressions)
      .filter((literal) => !(sizeTests.has(statement) && POWER_OF_TEN.test(literal.value)))
      .map((literal) => ({ literal, statement, operation }));
  });
}

function dispatchStateOf(loop: Statement): string[] {
  if (loop.kind !== 'while' || !loop.dispatch) return [];
  return statementsWithin(loop.body).flatMap((it) =>
    it.kind === 'switch' && it.subject.kind === 'name' ? [it.subject.name] : [],
  );
}

function unexplainedIn(system: System, expressions: readonly Expression[]): NumberUse['literal'][] {
  const parts = expressions.flatMap(partsOutsideLambdas);
  const explained = new Set(parts.flatMap((it) => sizesAndPlacesOf(system, it)));
  return parts.filter((it) => it.kind === 'number').filter((it) => !explained.has(it));
}

/** An index, or an `int` that goes straight to code which is not the team's: a length, offset, scale or column. */
function sizesAndPlacesOf(system: System, it: Expression): readonly Expression[] {
  if (it.kind === 'index') return [it.index];
  const reading = system.readingOf(it);
  if (!('args' in it) || !reading || !('args' in reading)) return [];
  const owner =
    reading.kind === 'call' ? reading.owner : reading.kind === 'new' ? classifiersNamedBy(reading.type)[0] : '';
  // Checked arithmetic is a call too, but its operands are the source's own numbers.
  const isArithmetic = reading.args.length === 2 && [reading, ...reading.args].every(({ type }) => type.kind === 'int');
  if (isArithmetic || system.derive(teamCodeOf).paths.has(owner ?? '')) return [];
  // The reading of a built-in has the receiver as its first argument.
  const given = reading.args.slice(reading.args.length - it.args.length);
  return it.args.filter((_, place) => given[place]?.type.kind === 'int');
}

/** The tests whether a value fits a sized variable: they follow a front end's variable, or guard the assignment. */
function sizeTestsIn(system: System, body: Body): Statement[] {
  return body.flatMap((statement, index) => {
    const inner = innerBodiesOf(statement).flatMap((it) => sizeTestsIn(system, it));
    if (statement.kind !== 'if') return inner;
    const before = body[index - 1];
    const followsTemporary = before?.kind === 'variable' && isTemporary(system, before, statement);
    return followsTemporary || guardsAssignment(system, statement) ? [statement, ...inner] : inner;
  });
}

function guardsAssignment(system: System, { condition, then: [first] }: StatementOf<'if'>): boolean {
  const type = first?.kind === 'assign' ? system.readingOf(first.target)?.type : undefined;
  const size = type && numberSize(type);
  const isCapacity = (it: Expression): boolean =>
    it.kind === 'number' && size !== undefined && Number(it.value) === 10 ** (size.digits - size.scale);
  return partsOutsideLambdas(condition).some(isCapacity);
}
