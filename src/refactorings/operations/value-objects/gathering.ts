import { callGraphOf, type CallSite } from '../../../analysis/call-graph.js';
import { partsOfCode, partsOfOperation } from '../../../analysis/code.js';
import type { OwnOperation, System } from '../../../analysis/system.js';
import { member, name } from '../../../model/build.js';
import { append, remembered } from '../../../model/collections.js';
import { qualified, type Package } from '../../../model/declarations.js';
import type { Expression } from '../../../model/expressions.js';
import { wordsOf, type NamePool } from '../../../model/names.js';
import type { Statement } from '../../../model/statements.js';
import { named } from '../../../model/types.js';
import type { Edits } from '../../editing.js';
import { camelCase, namesTakenIn } from '../../naming.js';
import { textOfExpression } from '../../quoting.js';
import { refuse } from '../../refactoring.js';
import { assignedIn } from '../../shared/operations.js';
import { spelled } from '../../shared/spelling.js';
import { requireOrder } from './arguments.js';
import { sharedCreation } from './creations.js';
import { checkedParametersOf, type Group } from './groups.js';

export interface ValueClass extends Group {
  readonly name: string;
}

interface Gathered {
  readonly valueClass: ValueClass;
  readonly variable: string;
  /** The places of the parameters, in the order of the constructor's. */
  readonly places: readonly number[];
}

interface Packing extends CallSite {
  readonly callee: Gathered;
  readonly creation: Expression & { kind: 'new' };
}

/** Puts one object in the place of a group of parameters, in the operations and in their calls. */
export class Gathering {
  private readonly gathered = new Map<OwnOperation, Gathered>();
  private readonly pools = new Map<OwnOperation, NamePool>();

  /** A subclass comes after its superclass, and takes over those operations that it has too. */
  constructor(
    private readonly system: System,
    private readonly edits: Edits,
    private readonly home: Package,
    classes: readonly ValueClass[],
  ) {
    for (const valueClass of classes.toReversed()) {
      for (const within of valueClass.operations.filter((it) => !this.gathered.has(it))) {
        const all = within.operation.parameters.map((it) => it.name);
        const places = valueClass.parameters.map((it) => all.indexOf(it.name));
        this.gathered.set(within, { valueClass, places, variable: this.claimVariable(within, valueClass) });
      }
    }
  }

  run(): void {
    const alike = new Map<string, Packing[]>();
    for (const [within, callee] of this.gathered) {
      this.changeOperation(within, callee);
      for (const site of this.system.derive(callGraphOf).callSitesOf(within.path)) {
        const type = named(spelled(this.system, site.owner.home, qualified(this.home.name, callee.valueClass.name)));
        const creation = { kind: 'new', type, args: picked(site.call.args, callee.places) } as const;
        append(alike, `${site.operation?.path} ${textOfExpression(creation)}`, { ...site, callee, creation });
      }
    }
    for (const packings of alike.values()) this.changeCalls(packings as [Packing, ...Packing[]]);
  }

  /** The parameter that has taken the place of the group. */
  variableIn(within: OwnOperation): string {
    return this.gathered.get(within)?.variable ?? refuse(`${within.operation.name} does not have all the parameters`);
  }

  private claimVariable(within: OwnOperation, valueClass: ValueClass): string {
    const pool = remembered(this.pools, within, () => namesTakenIn(this.system, within));
    const words = wordsOf(valueClass.name);
    const called = partsOfOperation(within.operation).expressions.flatMap((it) => (it.kind === 'call' ? it.name : []));
    const wishes = [camelCase(words), camelCase(['given', ...words])].filter((it) => !called.includes(it));
    return pool.claim(...(wishes as [string]));
  }

  private changeOperation(within: OwnOperation, { valueClass, variable, places }: Gathered): void {
    const { operation } = within;
    const members = picked(operation.parameters, places);
    const assigned = assignedIn(this.system, within);
    const inActivity = new Set(partsOfCode(operation.body ?? []).expressions);
    for (const it of partsOfOperation(operation).expressions) {
      if (it.kind !== 'name' || !members.some((each) => each.name === it.name)) continue;
      if (!assigned.has(it.name) || !inActivity.has(it))
        this.edits.expression(it, () => member(name(variable), it.name));
    }
    // The object can be the caller's too, so it never changes.
    const copies = members
      .filter((it) => assigned.has(it.name))
      .map((it): Statement => ({
        kind: 'variable',
        ...it,
        value: member(name(variable), it.name),
        origin: operation.origin,
      }));
    this.edits.operation(operation, (it) => [
      {
        ...it,
        parameters: packed(it.parameters, places, [{ name: variable, type: named(valueClass.name) }]),
        body: it.body && [...copies, ...it.body],
      },
    ]);
  }

  private changeCalls(packings: readonly [Packing, ...Packing[]]): void {
    const [{ operation: within, callee: first, creation }, ...others] = packings;
    const { valueClass } = first;
    const all = [creation, ...others.map((it) => it.creation)] as const;
    const attributes = checkedParametersOf(this.system, valueClass);
    const existing =
      within &&
      (this.passedOn(within, valueClass, creation.args) ??
        sharedCreation(this.system, this.edits, { within, all, attributes }, () =>
          this.claimVariable(within, valueClass),
        ));
    for (const { call, callee } of packings) {
      const { places } = callee;
      if (!existing) requireOrder(this.system, call, packed([...call.args.keys()], places, places));
      this.edits.expression(call, (edited) => {
        const { args } = edited as typeof call;
        return {
          ...call,
          ...edited,
          args: packed(args, places, [existing ?? { ...creation, args: picked(args, places) }]),
        };
      });
    }
  }

  private passedOn(caller: OwnOperation, wanted: ValueClass, args: readonly Expression[]): Expression | undefined {
    const own = this.gathered.get(caller);
    const assigned = assignedIn(this.system, caller);
    const isOwn = wanted.parameters.every(
      (it, at) =>
        textOfExpression(args[at] as Expression) === textOfExpression(name(it.name)) &&
        !assigned.has(it.name) &&
        own?.valueClass.parameters.some((each) => each.name === it.name),
    );
    return own && isOwn ? name(own.variable) : undefined;
  }
}

function picked<T>(items: readonly T[], places: readonly number[]): T[] {
  return places.map((it) => items[it] as T);
}

/** With the others where the first of the places was. */
function packed<T>(items: readonly T[], places: readonly number[], others: readonly T[]): T[] {
  return items.flatMap((it, at) => (at === Math.min(...places) ? others : places.includes(at) ? [] : [it]));
}
