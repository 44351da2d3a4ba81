import type { Activity } from '../model/activities.js';
import { append, remembered } from '../model/collections.js';
import type { Expression } from '../model/expressions.js';
import type { Body, Statement } from '../model/statements.js';
import { spellType } from '../model/syntax/spelling.js';
import { activitiesOf, activityAround, referentOf, surroundingsOf, type Code } from './code.js';
import { assignmentsOf } from './effects/assignments.js';
import { DirectEffects, type Knowledge } from './effects/direct-effects.js';
import { holdersIn } from './effects/holders.js';
import { overlap, type Place } from './effects/places.js';
import { Summaries } from './effects/summaries.js';
import { memberPath, type System } from './system.js';

export type { Place };

/** All that running some code can do, through its calls too. Only effects from one operation can be compared. */
export interface Effects {
  readonly reads: readonly Place[];
  /** A declaration writes its variable. The outside, and all that it is given to read or change, are among these alone. */
  readonly writes: readonly Place[];
  /**
   * Also when it can end the program or be undefined, as by a null, an index or a division, and when a call may never
   * end: it must stay behind its guard.
   */
  readonly mayThrow: boolean;
  /** The console, files, the clock, or an interface that a team implements. */
  readonly touchesOutside: boolean;
}

export const NO_EFFECTS: Effects = { reads: [], writes: [], mayThrow: false, touchesOutside: false };

export function combined(all: readonly Effects[]): Effects {
  const joined = (part: 'reads' | 'writes'): readonly Place[] => {
    const lists = all.map((it) => it[part]).filter((it) => it.length > 0);
    if (lists.length <= 1) return lists[0] ?? [];
    const places = new Set<Place>();
    for (const list of lists) for (const it of list) places.add(it);
    return [...places];
  };
  return {
    reads: joined('reads'),
    writes: joined('writes'),
    mayThrow: all.some((it) => it.mayThrow),
    touchesOutside: all.some((it) => it.touchesOutside),
  };
}

/** Whether one can write what the other reads or writes. It does not look at exceptions; `canSwap` does. */
export function interferes(first: Effects, second: Effects): boolean {
  return changesInputOf(first, second) || changesInputOf(second, first) || meet(first.writes, second.writes);
}

export function changesInputOf(writer: Effects, reader: Effects): boolean {
  return meet(writer.writes, reader.reads);
}

/** Whether both orders give the same, also the same exception in the same state. `return` and `break` are not looked at. */
export function canSwap(first: Effects, second: Effects): boolean {
  const cutsShort = (one: Effects, other: Effects): boolean =>
    one.mayThrow && (other.mayThrow || other.writes.length > 0);
  return !interferes(first, second) && !cutsShort(first, second) && !cutsShort(second, first);
}

function meet(some: readonly Place[], others: readonly Place[]): boolean {
  return some.some((one) => others.some((other) => overlap(one, other)));
}

export class EffectAnalysis {
  private readonly known: Knowledge;
  private readonly summaries: Summaries;
  private readonly found = new WeakMap<Expression | Statement | Body, Effects>();

  constructor(private readonly system: System) {
    const [activities, assignments] = [system.derive(activitiesOf), system.derive(assignmentsOf)];
    const holders = holdersIn(activities, assignments);
    this.known = { activities, assignments, holders, ownAttributes: ownAttributesByType(system) };
    this.summaries = new Summaries(this.known);
  }

  /** Of written nodes of this system. Making a lambda does nothing; calling it does. */
  of(code: Expression | Statement | Body): Effects {
    return remembered(this.found, code, () =>
      'kind' in code ? this.ofNode(code) : combined(code.map((it) => this.of(it))),
    );
  }

  /** Of putting a value into a variable, attribute, field or element. */
  ofAssigning(target: Expression): Effects {
    const reading = this.system.readingOf(target);
    return reading ? this.completed(this.collectorAt(target).add(reading, 'writes')) : NO_EFFECTS;
  }

  private ofNode(node: Expression | Statement): Effects {
    const statement = this.system.checkedStatement(node as Statement);
    if (statement) return this.completed(this.collectorAt(node).addBody([statement]));
    // The start and the step of a loop have no reading.
    if (node.kind === 'assign') return combined([this.of(node.value), this.ofAssigning(node.target)]);
    const collector = this.collectorAt(node);
    const reading = this.system.readingOf(node as Expression) ?? referentOf(this.system, node as Expression);
    if (reading) return this.completed(collector.add(reading, 'reads'));
    return NO_EFFECTS;
  }

  private completed(direct: DirectEffects): Effects {
    const { places, mayThrow } = this.summaries.completed(direct);
    const writes = places.writes.list;
    return { reads: places.reads.list, writes, mayThrow, touchesOutside: writes.some((it) => it.kind === 'outside') };
  }

  private codeAround(node: Expression | Statement): Code {
    const code = this.system.derive(surroundingsOf).get(node);
    if (!code) throw new Error(`this ${node.kind} is no part of the system`);
    return code;
  }

  private collectorAt(node: Expression | Statement): DirectEffects {
    const code = this.codeAround(node);
    const contractOnly: Activity = { owner: code.owner.path, isLibrary: false, parameters: [], body: [] };
    const within = activityAround(this.system, code) ?? contractOnly;
    return new DirectEffects(this.known, within, false);
  }
}

function ownAttributesByType(system: System): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const { path } of system.classifiers) {
    for (const { name, type } of system.symbols.classifier(path).attributes)
      append(found, spellType(type), memberPath(path, name));
  }
  return found;
}

export function effectsOf(system: System): EffectAnalysis {
  return new EffectAnalysis(system);
}
