import { remembered } from '../../model/collections.js';
import { NodeTable } from './node-table.js';

/** A Boolean function of numbered atoms, as a node of a binary decision diagram. Equal functions are equal numbers. */
export type Condition = number;
export const NEVER: Condition = 0;
export const ALWAYS: Condition = 1;

interface Literal {
  readonly atom: number;
  readonly holds: boolean;
}

/** A conjunction, with its oldest atom first. */
export type Cube = readonly Literal[];

/** The work on one program has passed its limit. */
export class TooIntricate extends Error {}

const MOST_RESULTS = 3_000_000;

/** The newest atom is tested first, so that a path which grows by one condition shares all the rest. */
export class Logic {
  /** For each node: the atom that it tests, and what is left where that fails and where it holds. */
  private readonly atoms = [-1, -1];
  private readonly lows = [NEVER, ALWAYS];
  private readonly highs = [NEVER, ALWAYS];
  private readonly nodes = new NodeTable();
  private readonly choices = new NodeTable();
  private readonly restrictions = new NodeTable();
  private readonly sizes = new Map<Condition, number>();

  literal(atom: number): Condition {
    return this.node(atom, NEVER, ALWAYS);
  }

  not(it: Condition): Condition {
    return this.choose(it, NEVER, ALWAYS);
  }

  and(...all: readonly Condition[]): Condition {
    let result = ALWAYS;
    for (const it of all) result = this.choose(result, it, NEVER);
    return result;
  }

  or(...all: readonly Condition[]): Condition {
    let result = NEVER;
    for (const it of all) result = this.choose(result, ALWAYS, it);
    return result;
  }

  implies(premise: Condition, conclusion: Condition): boolean {
    return this.choose(premise, conclusion, ALWAYS) === ALWAYS;
  }

  choose(test: Condition, then: Condition, otherwise: Condition): Condition {
    if (test === ALWAYS || then === otherwise) return then;
    if (test === NEVER) return otherwise;
    if (then === ALWAYS && otherwise === NEVER) return test;
    const known = this.choices.get(test, then, otherwise);
    if (known !== undefined) return known;
    if (this.choices.count > MOST_RESULTS) throw new TooIntricate();
    const atom = Math.max(this.top(test), this.top(then), this.top(otherwise));
    const low = this.choose(
      this.given(test, atom, false),
      this.given(then, atom, false),
      this.given(otherwise, atom, false),
    );
    const high = this.choose(
      this.given(test, atom, true),
      this.given(then, atom, true),
      this.given(otherwise, atom, true),
    );
    return this.choices.set(test, then, otherwise, this.node(atom, low, high));
  }

  /** A simpler condition that agrees with this one wherever `care` holds (Coudert and Madre's restriction). */
  within(it: Condition, care: Condition): Condition {
    if (care <= ALWAYS || it <= ALWAYS) return it;
    return this.restrictions.get(it, care, 0) ?? this.restrictions.set(it, care, 0, this.restricted(it, care));
  }

  replaced(it: Condition, change: (atom: number) => Condition, done: Map<Condition, Condition>): Condition {
    if (it <= ALWAYS) return it;
    const atom = this.top(it);
    const side = (holds: boolean): Condition => this.replaced(this.given(it, atom, holds), change, done);
    return remembered(done, it, () => this.choose(change(atom), side(true), side(false)));
  }

  atomsOf(it: Condition): number[] {
    return [...new Set([...this.nodesOf(it)].map((node) => this.top(node)))].sort((left, right) => left - right);
  }

  sizeOf(it: Condition): number {
    return remembered(this.sizes, it, () => this.nodesOf(it).size);
  }

  asLiteral(it: Condition): Literal | undefined {
    const [atom, low, high] = [this.top(it), this.lows[it] as Condition, this.highs[it] as Condition];
    return atom >= 0 && low + high === 1 ? { atom, holds: high === ALWAYS } : undefined;
  }

  /** Alternatives without a needless part that agree with it wherever `care` holds, by Minato's method. Nothing if there are more than `most`. */
  cubesOf(it: Condition, care: Condition, most: number): Cube[] | undefined {
    const done = new Map<string, readonly [Cube[], Condition] | undefined>();
    const cover = (lower: Condition, upper: Condition): readonly [Cube[], Condition] | undefined => {
      if (lower === NEVER) return [[], NEVER];
      if (upper === ALWAYS) return [[[]], ALWAYS];
      return remembered(done, `${lower} ${upper}`, () => split(lower, upper));
    };
    const split = (lower: Condition, upper: Condition): readonly [Cube[], Condition] | undefined => {
      const atom = Math.max(this.top(lower), this.top(upper));
      const [lowerOff, lowerOn] = [this.given(lower, atom, false), this.given(lower, atom, true)];
      const [upperOff, upperOn] = [this.given(upper, atom, false), this.given(upper, atom, true)];
      const on = cover(this.and(lowerOn, this.not(upperOff)), upperOn);
      const off = on && cover(this.and(lowerOff, this.not(upperOn)), upperOff);
      if (!on || !off) return undefined;
      const left = this.or(this.and(lowerOff, this.not(off[1])), this.and(lowerOn, this.not(on[1])));
      const both = cover(left, this.and(upperOff, upperOn));
      if (!both || on[0].length + off[0].length + both[0].length > most) return undefined;
      const extended = (cubes: Cube[], holds: boolean): Cube[] => cubes.map((cube) => [...cube, { atom, holds }]);
      return [
        [...both[0], ...extended(on[0], true), ...extended(off[0], false)],
        this.or(both[1], this.choose(this.literal(atom), on[1], off[1])),
      ];
    };
    return cover(this.and(it, care), this.or(it, this.not(care)))?.[0];
  }

  private restricted(it: Condition, care: Condition): Condition {
    const atom = Math.max(this.top(it), this.top(care));
    const [low, high] = [this.given(care, atom, false), this.given(care, atom, true)];
    if (this.top(it) < atom) return this.within(it, this.choose(low, ALWAYS, high));
    const side = (holds: boolean): Condition => this.within(this.given(it, atom, holds), holds ? high : low);
    return low === NEVER || high === NEVER ? side(low === NEVER) : this.node(atom, side(false), side(true));
  }

  private nodesOf(it: Condition): Set<Condition> {
    const found = new Set([NEVER, ALWAYS, it]);
    for (const node of found) found.add(this.lows[node] as Condition).add(this.highs[node] as Condition);
    found.delete(NEVER);
    found.delete(ALWAYS);
    return found;
  }

  private top(it: Condition): number {
    return this.atoms[it] as number;
  }

  private given(it: Condition, atom: number, holds: boolean): Condition {
    return this.atoms[it] === atom ? ((holds ? this.highs : this.lows)[it] as Condition) : it;
  }

  private node(atom: number, low: Condition, high: Condition): Condition {
    if (low === high) return low;
    const known = this.nodes.get(atom, low, high);
    if (known !== undefined) return known;
    this.lows.push(low);
    this.highs.push(high);
    return this.nodes.set(atom, low, high, this.atoms.push(atom) - 1);
  }
}
