import { changesInputOf, effectsOf } from '../../analysis/effects.js';
import type { System } from '../../analysis/system.js';
import { binary, name as nameOf, not } from '../../model/build.js';
import type { Operation } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Body, Statement, StatementOf } from '../../model/statements.js';
import { printExpression } from '../../model/syntax/printer.js';
import { allStatements, ownExpressions, partsOfExpression } from '../../model/traversal.js';
import { overlap } from '../inventory/layouts.js';

/** What each variable holds, in terms of the values at the start, by the text that names it. */
type Values = Map<string, Expression>;

const RESULT = 'result';
const LONGEST = 900;

/**
 * An OCL postcondition for an operation of a plain form: assignments and choices, a sum over a range or a collection, or
 * a search. Nothing for any other, nor where two of its variables can share bytes.
 */
export function postconditionOf(system: System, operation: Operation): string | undefined {
  const { body, post } = operation;
  if (!body) return post && printExpression(post);
  const statements = allStatements(body);
  const places = statements.flatMap((it) => (it.kind === 'assign' ? [it.target] : []));
  if (statements.some((it) => it.kind === 'evaluate') || !canBeFollowed(system, statements, places)) return undefined;
  const texts = new Set(places.map(printExpression));
  const locals = new Set([
    ...statements.flatMap((it) => ('name' in it ? it.name : [])),
    ...operation.parameters.filter((it) => !it.byReference).map((it) => it.name),
  ]);
  const changed = [...texts].filter((it) => !locals.has(it));
  const values = run(body, new Map(changed.map((it) => [it, verbatim(`${it}@pre`)])));
  const clauses = [...changed.map((it) => [it, it] as const), [RESULT, `(${RESULT})`] as const].flatMap(
    ([subject, key]) => {
      const value = values?.get(key);
      return value ? [spelt(binary(verbatim(subject), '=', value))] : [];
    },
  );
  const text = clauses.join(' and\n');
  return text !== '' && text.length <= LONGEST ? text : undefined;
}

/** Whether a value changes only where the code assigns it by the very same name. */
function canBeFollowed(system: System, statements: readonly Statement[], places: readonly Expression[]): boolean {
  const effects = system.derive(effectsOf);
  const texts = new Set(places.map(printExpression));
  const parts = statements.flatMap(ownExpressions).flatMap((it) => partsOfExpression(it));
  const hasPlace = (it: Expression): boolean => partsOfExpression(it).some((part) => texts.has(printExpression(part)));
  const reads = parts.filter((it) => ['call', 'member', 'index'].includes(it.kind) && !hasPlace(it));
  const changes = (place: Expression, other: Expression): boolean =>
    printExpression(place) !== printExpression(other) &&
    !liesApart(system, place, other) &&
    changesInputOf(effects.ofAssigning(place), effects.of(other));
  return (
    !places.some((it) => partsOfExpression(it).some((part) => part.kind === 'index')) &&
    !parts.some((it) => it.kind === 'call' && effects.of(it).writes.length > 0) &&
    !places.some((place) => [...places, ...reads].some((other) => changes(place, other)))
  );
}

/** Two fields of one record, without a byte in common. */
function liesApart(system: System, ...both: readonly [Expression, Expression]): boolean {
  const [one, other] = both.map((it) => {
    const reading = system.readingOf(it);
    const placed =
      reading?.kind === 'field' &&
      system.symbols.layout(reading.owner).fields.find(({ field }) => field.name === reading.name);
    return placed && it.kind === 'member' ? { ...placed, holder: printExpression(it.target) } : undefined;
  });
  return one !== undefined && one.holder === other?.holder && !overlap(one, other);
}

/** OCL that the model's notation lacks goes in as a name. */
function verbatim(text: string): Expression {
  return nameOf(`\u0001${Buffer.from(text).toString('hex')}\u0001`);
}

function spelt(it: Expression): string {
  return printExpression(it).replace(/`?\p{Cc}([\da-f]*)\p{Cc}`?/gu, (_, hex: string) =>
    Buffer.from(hex, 'hex').toString(),
  );
}

function substituted(it: Expression, values: Values): Expression {
  const replace = (_: string, part: unknown): unknown => {
    const { kind } = (part ?? {}) as { kind?: string };
    return ((kind === 'name' || kind === 'member') && values.get(printExpression(part as Expression))) || part;
  };
  return JSON.parse(JSON.stringify(it), replace) as Expression;
}

function run([first, ...rest]: Body, given: Values): Values | undefined {
  const values = new Map(given);
  if (!first) return values;
  if ([...values.values()].some((it) => partsOfExpression(it).length > LONGEST)) return undefined;
  switch (first.kind) {
    case 'skip':
      return run(rest, values);
    case 'variable':
    case 'assign':
      return run(
        rest,
        values.set(
          first.kind === 'assign' ? printExpression(first.target) : first.name,
          substituted(first.value, values),
        ),
      );
    case 'return':
      return first.value ? values.set(`(${RESULT})`, substituted(first.value, values)) : values;
    case 'if': {
      const leaves = allStatements([first]).some((it) => it.kind === 'return');
      const [then, otherwise] = [first.then, first.otherwise].map((side) =>
        run(leaves ? [...side, ...rest] : side, values),
      );
      const merged = then && otherwise && chosen(substituted(first.condition, values), then, otherwise);
      return merged && (leaves ? merged : run(rest, merged));
    }
    case 'count':
    case 'each':
      return summed(first, values, rest) ?? searched(first, values, rest);
    default:
      return undefined;
  }
}

function chosen(condition: Expression, then: Values, otherwise: Values): Values {
  const keys = [...then.keys()].filter((it) => otherwise.has(it));
  return new Map(
    keys.map((key) => {
      const [one, other] = [then.get(key), otherwise.get(key)] as [Expression, Expression];
      return [key, one === other ? one : { kind: 'conditional', condition, then: one, otherwise: other }];
    }),
  );
}

type Repetition = StatementOf<'count'> | StatementOf<'each'>;

function rangeOf(it: Repetition, values: Values): string {
  return it.kind === 'each'
    ? spelt(substituted(it.collection, values))
    : `Sequence{${spelt(substituted(it.first, values))}..${spelt(substituted(it.last, values))}}`;
}

/** Each variable that the loop changes must grow by something that depends on none of them. */
function summed(loop: Repetition, values: Values, rest: Body): Values | undefined {
  const inner = allStatements(loop.body);
  const totals = [...new Set(inner.flatMap((it) => (it.kind === 'assign' ? printExpression(it.target) : [])))].filter(
    (it) => values.has(it),
  );
  const marks = new Map(totals.map((it) => [it, verbatim(`#${it}#`)]));
  const turn = inner.some((it) => it.kind === 'return') ? undefined : run(loop.body, new Map([...values, ...marks]));
  const result = new Map(values);
  for (const [total, mark] of marks) {
    const amount = turn && growthOf(turn.get(total), mark);
    const start = values.get(total);
    if (!amount || !start || /#\S+#/.test(spelt(amount))) return undefined;
    const sum = verbatim(`${rangeOf(loop, values)}->collect(${loop.name} | ${spelt(amount)})->sum()`);
    result.set(total, start.kind === 'number' && Number(start.value) === 0 ? sum : binary(start, '+', sum));
  }
  return marks.size > 0 ? run(rest, result) : undefined;
}

function growthOf(it: Expression | undefined, mark: Expression): Expression | undefined {
  if (!it) return undefined;
  if (printExpression(it) === printExpression(mark)) return { kind: 'number', value: '0' };
  if (it.kind === 'binary' && it.operator === '+' && printExpression(it.left) === printExpression(mark))
    return it.right;
  const [then, otherwise] = it.kind === 'conditional' ? [growthOf(it.then, mark), growthOf(it.otherwise, mark)] : [];
  return it.kind === 'conditional' && then && otherwise ? { ...it, then, otherwise } : undefined;
}

/** The loop ends at the first element that passes a test, by a `return` or a `break`. */
function searched(loop: Repetition, values: Values, rest: Body): Values | undefined {
  const [test, other] = loop.body;
  const last: Statement | undefined =
    test?.kind === 'if' && !other && test.otherwise.length === 0 ? test.then.at(-1) : undefined;
  if (test?.kind !== 'if' || (last?.kind !== 'return' && last?.kind !== 'break')) return undefined;
  const matches = `${rangeOf(loop, values)}->select(${loop.name} | ${spelt(substituted(test.condition, values))})`;
  const found = run(
    last.kind === 'break' ? [...test.then.slice(0, -1), ...rest] : test.then,
    new Map([...values, [loop.name, verbatim(`${matches}->first()`)]]),
  );
  const missed = run(rest, values);
  return found && missed && chosen(not(verbatim(`${matches}->isEmpty()`)), found, missed);
}
