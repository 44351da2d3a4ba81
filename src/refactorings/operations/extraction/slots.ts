import { partsOfCode } from '../../../analysis/code.js';
import type { System } from '../../../analysis/system.js';
import { name } from '../../../model/build.js';
import type { Checked } from '../../../model/checked.js';
import { sameType } from '../../../model/checker/conversions.js';
import type { Expression } from '../../../model/expressions.js';
import { partsOfExpression } from '../../../model/traversal.js';
import { unsized, type Type } from '../../../model/types.js';
import { textOfExpression } from '../../quoting.js';
import { refuse } from '../../refactoring.js';
import { blankOf, isVariable } from '../../shared/values.js';
import { align } from './alignment.js';
import type { Occurrence } from './occurrence.js';

/** A variable or operand that the new operation has in common with its callers, or takes over from them. */
export interface Slot {
  /** Where the first occurrence mentions it. */
  readonly nodes: readonly Expression[];
  /** What it is in each occurrence. */
  readonly values: readonly Expression[];
  readonly type: Type;
  /** An `own` one is a local of the new operation. */
  readonly passing: 'value' | 'reference' | 'own';
  readonly isResult: boolean;
  /** The place of its declaration among the statements, if it is one that they declare for the code after them. */
  readonly declaredAt?: number;
}

type Mentions = Pick<Slot, 'nodes' | 'values'>;

export function slotsOf(system: System, occurrences: readonly [Occurrence, ...Occurrence[]]): Slot[] {
  const mentions = mentionsOf(system, occurrences);
  const slots = [...declarationsOf(occurrences), ...mentions.map((it) => slotOf(system, occurrences, it, mentions))];
  // One value can come back as the result. The others go by reference.
  const result = occurrences.every((it) => it.canGiveResult) ? slots.find((it) => it.isResult) : undefined;
  const settled = slots.map((it): Slot => (it.isResult && it !== result ? byReference(it) : it));
  return [
    ...settled.filter((it) => it.declaredAt === undefined),
    ...settled.filter((it) => it.declaredAt !== undefined),
  ];
}

function byReference(slot: Omit<Slot, 'passing' | 'isResult'>): Slot {
  return { ...slot, passing: 'reference', isResult: false };
}

/** The variables from outside and the operands that differ. Those that are alike in each occurrence go together. */
function mentionsOf(system: System, [first, ...copies]: readonly [Occurrence, ...Occurrence[]]): Mentions[] {
  const alignments = copies.map(
    ({ fragment }) =>
      align(system, first.fragment, fragment) ?? refuse(`the code in ${fragment.within.operation.name} is no copy`),
  );
  const differences = new Set(alignments.flatMap((it) => it.differences));
  // Each caller makes its own jump.
  const covered = new Set(first.exits.kind === 'signalled' ? partsOfCode(first.exits.jumps).expressions : []);
  const found = new Map<string, Mentions>();
  for (const node of partsOfCode(first.statements).expressions) {
    const variable = first.variableAt(node);
    if (covered.has(node) || (variable === undefined && !differences.has(node))) continue;
    if (variable !== undefined && node.kind === 'call') refuse(`the code calls the variable ${variable}`);
    for (const part of partsOfExpression(node)) covered.add(part);
    const values = [node, ...alignments.map((it) => it.counterparts.get(node) as Expression)];
    const key = JSON.stringify(values.map(textOfExpression));
    found.set(key, { values, nodes: [...(found.get(key)?.nodes ?? []), node] });
  }
  return [...found.values()];
}

function slotOf(system: System, occurrences: readonly Occurrence[], it: Mentions, all: readonly Mentions[]): Slot {
  const uses = occurrences.map((occurrence, index) => {
    const value = it.values[index] as Expression;
    const reading = system.readingOf(value) as Checked;
    const traffic = value.kind === 'name' && reading.kind === 'local' ? occurrence.trafficOf(value) : undefined;
    const isRepeated = all.some((other) => other !== it && isSame(other.values[index], value));
    if (traffic?.isAssigned && isRepeated) refuse(`${textOfExpression(value)} has no one counterpart in the copies`);
    const isSteady = traffic ? !traffic.isAssigned && !traffic.needsReference : occurrence.isSteady(value);
    return { value, reading, traffic, isSteady };
  });
  const [{ type }] = uses.map(({ reading }) => reading) as [Checked];
  const isOneType = uses.every(({ reading }) => sameType(reading.type, type));
  const areVariables = uses.every(({ traffic }) => traffic);
  const areValues = areVariables || it.nodes.every((node) => occurrences[0]?.isValue(node));
  if (areValues && uses.every(({ isSteady }) => isSteady))
    return { ...it, type: isOneType && areVariables ? type : unsized(type), passing: 'value', isResult: false };

  const listed = [...new Set(it.values.map(textOfExpression))].join(' and ');
  if (!uses.every(({ reading }) => isVariable(reading))) refuse(`${listed} cannot be evaluated before the code runs`);
  if (!isOneType) refuse(`${listed} can change, and differ in type`);
  if (uses.some(({ traffic }) => !traffic || traffic.needsReference)) return byReference({ ...it, type });
  const isInput = uses.some(({ traffic }) => traffic?.isInput) || !blankOf(type);
  return { ...it, type, passing: isInput ? 'value' : 'own', isResult: uses.some(({ traffic }) => traffic?.isOutput) };
}

function isSame(left: Expression | undefined, right: Expression): boolean {
  return left !== undefined && textOfExpression(left) === textOfExpression(right);
}

function declarationsOf(occurrences: readonly [Occurrence, ...Occurrence[]]): Slot[] {
  return occurrences[0].checked.flatMap((declaration, declaredAt): Slot[] => {
    if (declaration.kind !== 'variable') return [];
    const names = occurrences.map((it) => (it.statements[declaredAt] as { name: string }).name);
    const holds = (test: (it: Occurrence, name: string) => boolean): boolean =>
      occurrences.some((it, index) => test(it, names[index] as string));
    if (!holds((it, each) => it.isMentionedAfter(each))) return [];
    const slot = { nodes: [], values: names.map(name), type: declaration.type as Type, declaredAt };
    const isShared = holds((it, each) => it.isSharedWithLambda(each));
    const isResult = !blankOf(slot.type) || holds((it, each) => it.isReadAfter(each));
    return [isShared ? byReference(slot) : { ...slot, passing: 'own', isResult }];
  });
}
