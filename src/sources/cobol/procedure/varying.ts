import { AstUtils, type AstNode } from 'langium';
import { ifThen, not, TRUE } from '../../../model/build.js';
import type { Expression } from '../../../model/expressions.js';
import type { Body, Statement } from '../../../model/statements.js';
import type { Context } from '../context.js';
import { variablePartOf, type Item } from '../data/item.js';
import { kindOf } from '../records/item-types.js';
import * as ast from '../syntax/generated/ast.js';
import { compute } from './computations.js';
import { conditionOf } from './conditions.js';
import { inBlock } from './jumps.js';
import { move } from './moves.js';
import { combine, isWider, literalNumeric, numericOf, requireNumeric } from './numbers.js';
import { operandOf } from './operands.js';
import { mayOverlap } from './overlap.js';
import { receiverOf } from './places.js';

interface Counter {
  readonly node: ast.Varying;
  readonly item: Item;
  /** Missing when the loop around has started it. */
  readonly start?: Statement;
  readonly step: Body;
  readonly until: Expression;
}

/** PERFORM VARYING. A `break` with the label leaves all of its loops. */
export function varyingLoops(loop: ast.LoopPhrase, body: Body, label: string, context: Context): Body {
  const counters = loop.counters.map((it) => counterOf(it, context));
  if (loop.testsAfter) return testingAfter(counters, body, label, context);
  const [only, other] = counters;
  if (only && !other) return counting(only, not(only.until), body, label);
  return inBlock(label, testingBefore(counters, body, context));
}

function counterOf(node: ast.Varying, context: Context): Counter {
  const place = receiverOf(node.counter, context);
  const { shape, item } = place;
  const next = combine(
    requireNumeric(place, context.at(node)),
    '+',
    node.step ? numericOf(node.step, context) : literalNumeric('1'),
  );
  if (context.declarations.dialect === 'gnucobol') context.usage.countWith(item);
  const stepsFreely =
    shape.kind === 'number' && context.usage.isLooseCounter(item) && !isWider(next.kind, kindOf(shape));
  return {
    node,
    item,
    start: move(operandOf(node.start, context), place, context.at(node), context),
    step: stepsFreely
      ? [place.write(next.value)]
      : compute([{ result: next, receivers: [{ place, isRounded: false }] }], undefined, context),
    until: conditionOf(node.until, context),
  };
}

/** No `continue` may mean this loop, as it would skip the step of the `while` form. */
function counting({ start, step: steps }: Counter, condition: Expression, body: Body, label?: string): Body {
  const [step, further] = steps;
  return start?.kind === 'assign' && step?.kind === 'assign' && !further
    ? [{ kind: 'for', label, start, condition, step, body }]
    : [...(start ? [start] : []), { kind: 'while', label, condition, body: [...body, ...steps] }];
}

/** Before each test of a counter, the next one inside it starts again. That can wait, unless the test reads it. */
function testingBefore([outer, inner, ...deeper]: readonly Counter[], body: Body, context: Context): Body {
  if (!outer) return body;
  if (!inner?.start) return counting(outer, not(outer.until), body);
  if (!mayRead(outer.node.until, inner.item, context)) {
    const loop = counting(outer, not(outer.until), testingBefore([inner, ...deeper], body, context));
    return [...loop, { ...inner.start, comments: ['The inner counter ends at its start.'] }];
  }
  const label = context.local('loop');
  const turn = testingBefore([{ ...inner, start: undefined }, ...deeper], body, context);
  return counting(outer, TRUE, [inner.start, ifThen(outer.until, [{ kind: 'break', label }]), ...turn], label);
}

function mayRead(reader: AstNode, counter: Item, context: Context): boolean {
  return AstUtils.streamAst(reader).some((it) => {
    const found = ast.isIdentifier(it) ? context.declarations.names.find(it, context.at(it)) : undefined;
    const item = found?.kind === 'condition' ? found.parent : found;
    return ast.isFunctionCall(it) || (item?.kind === 'item' && (mayOverlap(item, counter) || !!variablePartOf(item)));
  });
}

function testingAfter(counters: readonly Counter[], body: Body, outermost: string, context: Context): Body {
  return counters.reduceRight<Body>((turn, counter, depth) => {
    const label = depth === 0 ? outermost : context.local('loop');
    return counting(counter, TRUE, [...turn, ifThen(counter.until, [{ kind: 'break', label }])], label);
  }, body);
}
