import { remembered } from '../model/collections.js';
import type { Operation } from '../model/declarations.js';
import type { Expression } from '../model/expressions.js';
import type { Body, Statement } from '../model/statements.js';
import { ActivityPrinter } from '../model/syntax/print-activities.js';
import { bodiesOf, ownExpressions, partsOfExpression } from '../model/traversal.js';
import { refuse } from './refactoring.js';

/** Where a statement stands. */
export interface Place {
  readonly statement: Statement;
  readonly body: Body;
  readonly index: number;
  /** The statement that holds the body, or the lambda with that body. */
  readonly outer?: Place;
  readonly isLambdaBody: boolean;
}

/** Statements that follow each other in one body. */
export interface Run {
  readonly start: Place;
  readonly statements: Body;
}

/** A quote that is longer than this is cut, where its start tells it from the others. */
const HANDY_LENGTH = 60;

/** Prints neither comments nor origins, so a quote lasts when lines move. */
class BarePrinter extends ActivityPrinter {
  override inside(): ActivityPrinter {
    return this;
  }

  override head(_element: unknown, line: string): string[] {
    return [line];
  }
}

const printer = new BarePrinter();
const texts = new WeakMap<Expression | Statement, string>();

function onOneLine(node: Expression | Statement, print: () => string): string {
  return remembered(texts, node, () => print().replace(/\n\s*/g, ' ').trim());
}

export function textOfExpression(expression: Expression): string {
  return onOneLine(expression, () => printer.expression(expression));
}

export function textOfStatement(statement: Statement): string {
  return onOneLine(statement, () => printer.body([statement]).join('\n'));
}

/** Every statement, those of lambdas too, in the order of the text. */
export function placesIn(body: Body, outer?: Place, isLambdaBody = false): Place[] {
  return body.flatMap((statement, index) => {
    const place: Place = { statement, body, index, outer, isLambdaBody };
    return [
      place,
      ...partsBeside(statement).flatMap((it) => (it.kind === 'lambda' ? placesIn(it.body, place, true) : [])),
      ...bodiesOf(statement).flatMap((inner) => placesIn(inner, place)),
    ];
  });
}

/** The statement's own expressions and their parts, outer ones first. A lambda is among them, but not what it holds. */
export function partsBeside(statement: Statement): Expression[] {
  const parts = ownExpressions(statement).flatMap((it) => partsOfExpression(it));
  const inLambdas = new Set(parts.flatMap((it) => (it.kind === 'lambda' ? partsOfExpression(it).slice(1) : [])));
  return inLambdas.size === 0 ? parts : parts.filter((it) => !inLambdas.has(it));
}

/** All expressions of an operation and their parts, in the order of the text. */
export function expressionsOf({ pre, post, body }: Operation): Expression[] {
  const contract = [pre, post].flatMap((it) => (it ? partsOfExpression(it) : []));
  return [...contract, ...placesIn(body ?? []).flatMap((it) => partsBeside(it.statement))];
}

/**
 * Each occurrence of the quoted expression. A quote that is no whole expression is the start of one, and means the
 * shortest that starts so. With `#2` at its end it means the second occurrence alone.
 */
export function findExpressions(operation: Operation, quote: string): [Expression, ...Expression[]] {
  const { start, ordinal } = parsed(quote);
  const starting = expressionsOf(operation).filter((it) => squeezed(textOfExpression(it)).startsWith(start));
  const [shortest, ...longer] = [...new Set(starting.map(textOfExpression))].sort((a, b) => a.length - b.length);
  if (shortest === undefined) refuse(`${operation.name} has no expression ${quote}`);
  const rival = squeezed(shortest) === start ? undefined : longer.find((it) => !it.startsWith(shortest));
  if (rival) refuse(`${quote} could be ${shortest} or ${rival}`);
  const all = starting.filter((it) => textOfExpression(it) === shortest);
  const [first, ...others] = ordinal ? all.slice(ordinal - 1, ordinal) : all;
  return first ? [first, ...others] : refuse(`${operation.name} has ${shortest} only ${all.length} times`);
}

/** The statements that start with the quote; with `#2` at its end, only the second. */
export function findStatements(operation: Operation, quote: string): Place[] {
  const { start, ordinal } = parsed(quote);
  const fitting = placesIn(operation.body ?? []).filter((it) => startsWith(it.statement, start));
  return ordinal ? fitting.slice(ordinal - 1, ordinal) : fitting;
}

export function findStatement(operation: Operation, quote: string): Place {
  const [found = refuse(`${operation.name} has no statement ${quote}`), ...others] = findStatements(operation, quote);
  if (others.length > 0)
    refuse(`${others.length + 1} statements of ${operation.name} start with ${quote}: quote more, or add #1, #2, ...`);
  return found;
}

/** From the statement `first` to the next one in its body that starts with `last`; `#2` counts from `first` there. */
export function findRun(operation: Operation, first: string, last?: string): Run {
  const start = findStatement(operation, first);
  if (last === undefined) return { start, statements: [start.statement] };
  const rest = start.body.slice(start.index);
  const quoted = parsed(last);
  const end = rest.filter((it) => startsWith(it, quoted.start))[(quoted.ordinal ?? 1) - 1];
  if (!end) refuse(`no statement ${last} follows ${first} at the same depth`);
  return { start, statements: rest.slice(0, rest.indexOf(end) + 1) };
}

/** What `findExpressions` takes to give each occurrence of this expression. */
export function quoteExpression(operation: Operation, expression: Expression): string {
  const text = textOfExpression(expression);
  const others = expressionsOf(operation).map(textOfExpression);
  const tells = (start: string): boolean =>
    others.every((it) => it.startsWith(text) || !squeezed(it).startsWith(squeezed(start)));
  return startsOf(text).find(tells) ?? text;
}

/** What `findStatement` takes to give this statement. */
export function quoteStatement(operation: Operation, statement: Statement): string {
  return quoteAmong(
    placesIn(operation.body ?? []).map((it) => it.statement),
    statement,
  );
}

/** What `findRun` takes to give these statements. */
export function quoteRun(operation: Operation, statements: Body): [first: string, last: string] {
  const [first = refuse('there are no statements'), last = first] = [statements[0], statements.at(-1)];
  return [quoteStatement(operation, first), quoteAmong(statements, last)];
}

function quoteAmong(statements: Body, statement: Statement): string {
  const text = textOfStatement(statement);
  const rivals = (start: string): Body => statements.filter((it) => startsWith(it, squeezed(start)));
  const starts = [...startsOf(text).slice(0, HANDY_LENGTH / 4), ...(text.length <= 2 * HANDY_LENGTH ? [text] : [])];
  const [handy = text] = starts;
  return starts.find((it) => rivals(it).length === 1) ?? `${handy} #${rivals(handy).indexOf(statement) + 1}`;
}

/** The starts that end with a word, from a handy length on. */
function startsOf(text: string): string[] {
  const ends = [...text.matchAll(/'(?:\\.|[^'\\])*'|(?<=\S)( )/g)].flatMap((it) => (it[1] ? [it.index] : []));
  return ends.filter((end) => end >= HANDY_LENGTH).map((end) => text.slice(0, end));
}

function startsWith(statement: Statement, start: string): boolean {
  return squeezed(textOfStatement(statement)).startsWith(start);
}

function parsed(quote: string): { start: string; ordinal?: number } {
  const [, text = quote, ordinal] = /^(.*?)\s*#([1-9]\d*)$/s.exec(quote) ?? [];
  const start = squeezed(text);
  return start ? { start, ordinal: ordinal ? Number(ordinal) : undefined } : refuse('a quote cannot be empty');
}

/** Layout does not count, except inside a literal text. */
function squeezed(text: string): string {
  return text.replace(/('(?:\\.|[^'\\])*'?)|\s+/g, '$1');
}
