import { call, evaluate, ifThen, not, number, TRUE } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body, Statement } from '../../../model/statements.js';
import type { Context } from '../context.js';
import { invalid } from '../faults.js';
import { kindOf } from '../records/item-types.js';
import * as ast from '../syntax/generated/ast.js';
import { compute } from './computations.js';
import { conditionOf } from './conditions.js';
import { inBlock, partNamed } from './jumps.js';
import { move } from './moves.js';
import { combine, intOf, isWider, literalNumeric, numericOf, requireNumeric } from './numbers.js';
import { operandOf } from './operands.js';
import { receiverOf } from './places.js';
import { translateAll } from './statements.js';

interface Counter {
  readonly start: Statement;
  readonly step: Body;
  readonly until: Expression;
}

export function translatePerform(node: ast.Perform, context: Context): Body {
  const [label, turnBlock] = [context.local('loop'), context.local('turn')];
  const body = node.isInline
    ? inBlock(turnBlock, translateAll(node.statements, context.within({ loop: label, turnBlock })))
    : [callOf(node, context)];
  const times = node.isCounted ? node.first : node.times;
  if (times)
    return [{ kind: 'count', label, name: context.local('turn'), first: number(1), last: intOf(times, context), body }];
  const { loop } = node;
  if (!loop) return inBlock(label, body);
  if (loop.isForever) return [{ kind: 'while', label, condition: TRUE, body }];
  if (loop.until) {
    const until = conditionOf(loop.until, context);
    return [
      loop.testsAfter ? { kind: 'repeat', label, body, until } : { kind: 'while', label, condition: not(until), body },
    ];
  }
  const counters = loop.counters.map((it) => counterOf(it, context));
  return loop.testsAfter ? testingAfter(counters, body, label, context) : testingBefore(counters, body, label);
}

function callOf(node: ast.Perform, context: Context): Statement {
  const { first: written, through } = node;
  const { outline } = context.translation;
  const name =
    ast.isIdentifier(written) && written.brackets.length === 0
      ? written.name
      : ast.isNumberLiteral(written)
        ? written.value
        : undefined;
  if (!written || name === undefined) invalid(context.at(node), 'PERFORM needs the name of a paragraph or section');
  const section = ast.isIdentifier(written) ? written.qualifiers[0] : undefined;
  const first = outline.find({ name, section }, context.surroundings.section, context.at(written));
  return evaluate(call(undefined, outline.routine(first, through && partNamed(through, context))));
}

function counterOf(node: ast.Varying, context: Context): Counter {
  const place = receiverOf(node.counter, context);
  const { shape, item } = place;
  const next = combine(
    requireNumeric(place, context.at(node)),
    '+',
    node.step ? numericOf(node.step, context) : literalNumeric('1'),
  );
  context.usage.countWith(item);
  const stepsFreely =
    shape.kind === 'number' && context.usage.isLooseCounter(item) && !isWider(next.kind, kindOf(shape));
  return {
    start: move(operandOf(node.start, context), place, context.at(node), context),
    step: stepsFreely
      ? [place.write(next.value)]
      : compute([{ result: next, receivers: [{ place, isRounded: false }] }], undefined, context),
    until: conditionOf(node.until, context),
  };
}

/** When a counter steps, those inside it start again, before its own condition is tested. */
function testingBefore(counters: readonly Counter[], body: Body, label: string): Body {
  const [outermost, ...inner] = counters;
  const [step] = outermost?.step ?? [];
  if (outermost?.start.kind === 'assign' && step?.kind === 'assign' && inner.length === 0) {
    return [{ kind: 'for', label, start: outermost.start, condition: not(outermost.until), step, body }];
  }
  const loops = counters.reduceRight<Body>((turn, counter, depth) => {
    const restarts = counters.slice(depth + 1).map((it) => it.start);
    return [
      {
        kind: 'while',
        label: depth === 0 ? label : undefined,
        condition: not(counter.until),
        body: [...turn, ...counter.step, ...restarts],
      },
    ];
  }, body);
  return [...counters.map((it) => it.start), ...loops];
}

function testingAfter(counters: readonly Counter[], body: Body, outermost: string, context: Context): Body {
  return counters.reduceRight<Body>((turn, { start, step, until }, depth) => {
    const label = depth === 0 ? outermost : context.local('loop');
    return [
      start,
      { kind: 'while', label, condition: TRUE, body: [...turn, ifThen(until, [{ kind: 'break', label }]), ...step] },
    ];
  }, body);
}
