import { call, evaluate, not, number, TRUE } from '../../../model/build.js';
import type { Body, Statement } from '../../../model/statements.js';
import type { Context } from '../context.js';
import { invalid } from '../../faults.js';
import * as ast from '../syntax/generated/ast.js';
import { conditionOf } from './conditions.js';
import { inBlock, partNamed } from './jumps.js';
import { intOf } from './numbers.js';
import { translateAll } from './statements.js';
import { varyingLoops } from './varying.js';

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
  return varyingLoops(loop, body, label, context);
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
  const first = context.findPart({ name, section }, written);
  return evaluate(call(undefined, outline.routine(first, through && partNamed(through, context))));
}
