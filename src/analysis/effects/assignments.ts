import type { Activities, Activity } from '../../model/activities.js';
import { localNames, partsOf } from '../../model/checked-traversal.js';
import type { Checked } from '../../model/checked.js';
import { append, remembered } from '../../model/collections.js';
import type { Assignment, Statement } from '../../model/statements.js';
import { spellType } from '../../model/syntax/spelling.js';
import { allStatements } from '../../model/traversal.js';
import { activitiesOf } from '../code.js';
import { memberPath, type System } from '../system.js';

/** A missing value is one that the code does not show, such as what a callee puts into a by-reference argument. */
type Values = (Checked | undefined)[];

interface Handed {
  readonly place: Checked;
  readonly within: Activity;
}

export function assignmentsIn<E>(it: Statement<E>): readonly Assignment<E>[] {
  return it.kind === 'assign' ? [it] : it.kind === 'for' ? [it.start, it.step] : [];
}

/** Everything that gives a variable or an attribute a value, in the whole model. */
export class Assignments {
  /** By type: the places that by-reference parameters get, and the variables that have a setter. */
  private readonly handed = new Map<string, Handed[]>();
  private readonly members = new Map<string, Values>();
  private readonly changing = new Set<string>();
  private readonly overlaid = new Set<string>();
  private readonly variables = new Map<Activity, ReadonlyMap<string, Values>>();
  private readonly shared = new Map<Activity, ReadonlySet<string>>();

  constructor(private readonly activities: Activities) {
    for (const activity of activities.all) {
      for (const { target, value } of this.statementsOf(activity).flatMap(assignmentsIn))
        this.noteMember(target, value, activity);
      for (const it of activities.expressionsOf(activity)) {
        if (it.kind === 'over') this.overlaid.add(spellType(it.type));
        if (it.kind === 'new' && it.type.kind === 'cell')
          append(this.handed, spellType(it.type.value), { place: it, within: activity });
        if (it.kind !== 'reference') continue;
        append(this.handed, spellType(it.type), { place: it.place, within: activity });
        this.noteMember(it.place, undefined, activity);
      }
    }
  }

  valuesOfMember(path: string): Readonly<Values> {
    return this.members.get(path) ?? [];
  }

  changesAfterConstruction(path: string): boolean {
    return this.changing.has(path);
  }

  /** Whether such a record can lie over too few bytes. */
  isOverlaid(record: string): boolean {
    return this.overlaid.has(record);
  }

  handedByReference(type: string): readonly Handed[] {
    return this.handed.get(type) ?? [];
  }

  valuesOfVariable(name: string, within: Activity): Readonly<Values> {
    return remembered(this.variables, within, () => this.variablesOf(within)).get(name) ?? [];
  }

  isShared(name: string, within: Activity): boolean {
    return remembered(this.shared, within, () => localNames(this.lambdasOf(within).flatMap((it) => partsOf(it)))).has(
      name,
    );
  }

  /** Whether a call can assign the variable that it gets as the argument at this place. */
  assignsArgument(call: Checked, at: number, seen = new Set<string>()): boolean {
    if (call.kind !== 'call') return true;
    const key = `${memberPath(call.owner, call.name)} ${call.target ? spellType(call.target.type) : ''} ${at}`;
    if (seen.has(key)) return false;
    seen.add(key);
    const { kind, external } = this.activities.symbols.classifier(call.owner);
    const callees = this.activities.runBy(call);
    if (kind === 'interface' || external || callees.length === 0) return true;
    return callees.some((callee) => {
      const isIt = (it: Checked): boolean => it.kind === 'local' && it.name === callee.parameters[at]?.name;
      const handsOn = (it: Checked): boolean =>
        'args' in it &&
        it.args.some(
          (arg, index) => arg.kind === 'reference' && isIt(arg.place) && this.assignsArgument(it, index, seen),
        );
      const assigned = this.statementsOf(callee).flatMap(assignmentsIn);
      return assigned.some((it) => isIt(it.target)) || this.activities.expressionsOf(callee).some(handsOn);
    });
  }

  private noteMember(target: Checked, value: Checked | undefined, within: Activity): void {
    if (target.kind !== 'attribute' && target.kind !== 'field') return;
    const path = memberPath(target.owner, target.name);
    append(this.members, path, value);
    if (within.operation || target.target?.kind !== 'self' || this.lambdasOf(within).length > 0)
      this.changing.add(path);
  }

  private variablesOf(activity: Activity): Map<string, Values> {
    const found = new Map<string, Values>();
    for (const it of this.statementsOf(activity)) {
      if (it.kind === 'variable') append(found, it.name, it.value);
      if (it.kind === 'count' || it.kind === 'each') append(found, it.name, undefined);
      if (it.kind === 'try') for (const { name } of it.catches) append(found, name, undefined);
      for (const { target, value } of assignmentsIn(it)) if (target.kind === 'local') append(found, target.name, value);
    }
    for (const it of this.activities.expressionsOf(activity)) {
      if (it.kind === 'lambda') for (const { name } of it.parameters) append(found, name, undefined);
      if (it.kind === 'reference' && it.place.kind === 'local') append(found, it.place.name, undefined);
    }
    return found;
  }

  private lambdasOf(activity: Activity): (Checked & { kind: 'lambda' })[] {
    return this.activities.expressionsOf(activity).filter((it) => it.kind === 'lambda');
  }

  private statementsOf(activity: Activity): Statement<Checked>[] {
    return allStatements([...activity.body, ...this.lambdasOf(activity).flatMap((it) => it.body)]);
  }
}

export function assignmentsOf(system: System): Assignments {
  return new Assignments(system.derive(activitiesOf));
}
