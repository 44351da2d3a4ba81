import { partsOfCode } from '../../../analysis/code.js';
import type { System } from '../../../analysis/system.js';
import { variablesOf } from '../../../analysis/variables.js';
import { namesInExpression } from '../../../flow/mentions.js';
import type { Expression } from '../../../model/expressions.js';
import type { Statement, StatementOf } from '../../../model/statements.js';
import { numberSize } from '../../../model/types.js';
import type { Edits } from '../../editing.js';
import { textOfExpression } from '../../quoting.js';
import { partsIn } from '../../shared/scopes.js';
import type { Occurrence } from './occurrence.js';
import type { NamedSlot } from './parameter-names.js';

/**
 * A variable that the new operation takes over may turn out to be only the counter of `from` loops. These then become
 * `for` loops, which declare it. Tells whether they did.
 */
export function makeCounter(system: System, edits: Edits, occurrence: Occurrence, slot: NamedSlot): boolean {
  if (slot.isResult || slot.type.kind !== 'int' || numberSize(slot.type)) return false;
  const loops = partsOfCode(occurrence.statements).statements.filter((it) => counts(system, occurrence, it, slot.name));
  const inLoops = partsIn(loops);
  if (!slot.nodes.every((it) => inLoops.includes(it))) return false;
  for (const loop of loops) {
    edits.statement(loop, (it) => {
      const { start, condition, body, label, origin, comments } = it as StatementOf<'for'>;
      const { right: last } = condition as Expression & { kind: 'binary' };
      return [{ kind: 'count', name: slot.name, first: start.value, last, body, label, origin, comments }];
    });
  }
  return true;
}

function counts(system: System, occurrence: Occurrence, loop: Statement, counter: string): boolean {
  if (loop.kind !== 'for' || loop.condition.kind !== 'binary' || loop.condition.operator !== '<=') return false;
  const { start, condition, step, body } = loop;
  return (
    [start.target, condition.left, step.target].every((it) => it.kind === 'name' && it.name === counter) &&
    textOfExpression(step.value) === `${counter} + 1` &&
    [start.value, condition.right].every((it) => system.readingOf(it)?.type.kind === 'int') &&
    !namesInExpression(start.value).includes(counter) &&
    occurrence.isSteady(condition.right) &&
    !system.derive(variablesOf).of(body).assigned.has(counter)
  );
}
