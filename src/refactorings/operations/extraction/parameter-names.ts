import { partsOfCode } from '../../../analysis/code.js';
import type { System } from '../../../analysis/system.js';
import type { Expression } from '../../../model/expressions.js';
import { NamePool } from '../../../model/names.js';
import { counted } from '../../../model/plain-text.js';
import { partsOfExpression } from '../../../model/traversal.js';
import { camelCase, claimExactly, commonWords, nameOfValue, namesDeclaredIn, parameterNameOf } from '../../naming.js';
import { refuse } from '../../refactoring.js';
import { variableNameOf } from '../../shared/scopes.js';
import type { Occurrence } from './occurrence.js';
import type { Slot } from './slots.js';

export interface NamedSlot extends Slot {
  readonly name: string;
  /** Whether no word of the code tells what it is. */
  readonly isNameless: boolean;
}

/** A variable keeps its name. `given` are the names for the other operands, in their order. */
export function namedSlots(
  system: System,
  first: Occurrence,
  slots: readonly Slot[],
  given: readonly string[],
): NamedSlot[] {
  const replaced = new Set(slots.flatMap((it) => it.nodes.flatMap((node) => partsOfExpression(node))));
  const staying = partsOfCode(first.statements).expressions.filter((it) => !replaced.has(it));
  const pool = new NamePool([
    ...namesDeclaredIn(first.statements),
    ...staying.flatMap((it) => variableNameOf(it) ?? []),
  ]);
  const kept = new Map<Slot, string>();
  for (const slot of slots) {
    const [value] = slot.values;
    if (value?.kind !== 'name' || (slot.declaredAt === undefined && !first.variableAt(value))) continue;
    if ([...kept.values()].includes(value.name)) continue;
    kept.set(slot, value.name);
    pool.claim(value.name);
  }
  const others = slots.filter((it) => !kept.has(it));
  if (given.length > others.length)
    refuse(`the copies differ in ${counted(others.length, 'operand')}, not in ${given.length}`);
  return slots.map((slot) => {
    const chosen = given[others.indexOf(slot)];
    const name = kept.get(slot) ?? (chosen === undefined ? undefined : claimExactly(pool, chosen));
    const wish = name ?? wishesFor(system, first, slot).find((it) => pool.isFree(it));
    return { ...slot, name: name ?? pool.claim(wish ?? 'value'), isNameless: wish === undefined };
  });
}

function wishesFor(system: System, first: Occurrence, { nodes, values }: Slot): string[] {
  const names = values.flatMap((it) => nameOfValue(it) ?? []);
  const { expressions, statements } = partsOfCode(first.statements);
  const byUse = (node: Expression): (string | undefined)[] => [
    ...expressions.map((it) => parameterNameOf(system, it, node)),
    ...statements.map((it) => (it.kind === 'assign' && it.value === node ? newValueName(it.target) : undefined)),
  ];
  const wishes = [
    camelCase(commonWords(names)),
    ...(names.length < values.length ? names : []),
    ...nodes.flatMap(byUse),
  ];
  return wishes.flatMap((it) => it || []);
}

function newValueName(target: Expression): string | undefined {
  const name = nameOfValue(target);
  return name && camelCase(['new', name]);
}
