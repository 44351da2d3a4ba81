import type { System } from '../analysis/system.js';
import type { Flaw } from '../flaws/flaw.js';
import { countsBy } from '../model/collections.js';
import { identityOf, needsSearch, proposalsFor, rankedByBenefit } from './advice.js';
import { attemptStep, type Failure } from './attempt.js';
import type { Refactoring, Step } from './refactoring.js';

/**
 * How many expressions one run may check and analyse, over all its attempts. It counts work and not time, so that
 * every machine takes the same steps.
 */
const WORK_LIMIT = 500_000;
/** Most refusals come before the result is checked, so they cost this share of an attempt. */
const REFUSAL_SHARE = 0.1;
/** The searches for proposals have a limit of their own, so that they cannot keep the plain steps from being tried. */
const SEARCH_SHARE = 0.1;

export interface Improvement {
  readonly system: System;
  readonly steps: readonly Step[];
  /** The first of each refactoring that has crashed, by its name. */
  readonly crashes: ReadonlyMap<string, Failure>;
  /** Whether the limit on work left proposals untried. */
  readonly isCutShort: boolean;
  /** Whether it left flaws without a search for proposals. */
  readonly hasSkippedSearches: boolean;
}

/** Applies automatic proposals for as long as one lowers the number of flaws, and raises that of no kind. */
export function improved(
  start: System,
  refactorings: readonly Refactoring[],
  flawsOf: (system: System) => readonly Flaw[],
  workLimit = WORK_LIMIT,
): Improvement {
  const search = new Search(start, refactorings, flawsOf, workLimit);
  // A step that failed can succeed after others, so the rounds go on until one achieves nothing.
  for (let stepsBefore = -1; stepsBefore < search.steps.length && !search.isCutShort;) {
    stepsBefore = search.steps.length;
    search.takeRound();
  }
  return search;
}

class Search implements Improvement {
  readonly steps: Step[] = [];
  readonly crashes = new Map<string, Failure>();
  isCutShort = false;
  hasSkippedSearches = false;
  private flaws: readonly Flaw[];
  private work = 0;
  private searchWork = 0;
  private round = 0;
  /** For each step that was of no use, the round and the number of steps when it was last tried. */
  private readonly failed = new Map<string, { round: number; stepCount: number }>();

  constructor(
    public system: System,
    private readonly refactorings: readonly Refactoring[],
    private readonly flawsOf: (system: System) => readonly Flaw[],
    private readonly workLimit: number,
  ) {
    this.flaws = flawsOf(system);
  }

  takeRound(): void {
    this.round++;
    let remaining = byIdentity(this.flaws);
    for (const identity of rankedByBenefit(this.flaws).map(identityOf)) {
      const flaw = remaining.get(identity);
      if (flaw && this.mend(flaw)) remaining = byIdentity(this.flaws);
      if (this.isCutShort) return;
    }
  }

  private affordsSearch(): boolean {
    this.hasSkippedSearches = this.searchWork > this.workLimit;
    this.searchWork += this.system.expressionCount * SEARCH_SHARE;
    return !this.hasSkippedSearches;
  }

  private mend(flaw: Flaw): boolean {
    if (needsSearch(flaw) && !this.affordsSearch()) return false;
    const onCrash = (name: string, failure: Failure): void => this.noteCrash(name, failure);
    for (const { step, isAutomatic } of proposalsFor(flaw, this.system, this.refactorings, onCrash, true)) {
      const key = JSON.stringify(step);
      const last = this.failed.get(key);
      if (!isAutomatic || last?.round === this.round || last?.stepCount === this.steps.length) continue;
      this.isCutShort = this.work > this.workLimit;
      if (this.isCutShort) return false;
      if (this.take(step)) return true;
      this.failed.set(key, { round: this.round, stepCount: this.steps.length });
    }
    return false;
  }

  private take(step: Step): boolean {
    const { result, failure } = attemptStep(this.system, step, this.refactorings);
    if (failure?.isCrash) this.noteCrash(step.name, failure);
    this.work += this.system.expressionCount * (result ? 1 : REFUSAL_SHARE);
    if (!result) return false;
    const left = this.flawsOf(result);
    if (!isBetter(left, this.flaws)) return false;
    [this.system, this.flaws] = [result, left];
    this.steps.push(step);
    return true;
  }

  private noteCrash(name: string, failure: Failure): void {
    if (!this.crashes.has(name)) this.crashes.set(name, failure);
  }
}

function byIdentity(flaws: readonly Flaw[]): Map<string, Flaw> {
  return new Map(flaws.map((it) => [identityOf(it), it]));
}

/** Kinds are compared, and not single flaws, as a flaw that moves with its code is no new one. */
function isBetter(after: readonly Flaw[], before: readonly Flaw[]): boolean {
  const earlier = countsBy(before, (it) => it.code);
  const later = countsBy(after, (it) => it.code);
  return after.length < before.length && [...later].every(([code, count]) => count <= (earlier.get(code) ?? 0));
}
