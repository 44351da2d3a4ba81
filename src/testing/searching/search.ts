import { sumOf } from '../../model/collections.js';
import { FAILURE } from '../../model/declarations.js';
import type { Bench, Refusal, Run } from '../running/bench.js';
import { noiseOf } from '../running/observations.js';
import type { Script } from '../scenarios/script.js';
import type { Stage } from '../scenarios/stage.js';
import type { Random } from '../values/random.js';
import type { ValueSets } from '../values/value-sets.js';
import { kills, type Candidate, type Goals } from './goals.js';
import { Varier } from './varying.js';

const FIRST_LIMIT = 4000;
/** A test of more steps would take Python too long. */
const LAST_LIMIT = 4_096_000;
const LIMIT_FACTOR = 4;
/** How many scripts in a row may bring nothing, at an effort of 1. */
const PATIENCE = { exploring: 80, hunting: 400 };
/** So many scripts in a row that were tried before mean that there are no others. */
const MOST_REPEATS = 40;
/** So many runs that are cut short, while a probe is not reached, raise the limit. */
const MOST_TOO_LONG = 8;
const FREE_ESCAPES = 3;
const RUNTIME_ERRORS = ['vb::VbError', 'py::PyError'];

/**
 * Finds the candidates of one operation. It first explores: it keeps the shortest run that reaches each probe, which
 * costs one run a script. Then it hunts: it varies those, and tries on each the mutants that still live.
 */
export class Search {
  /** Each has killed or reached something that none before it had. */
  readonly pool: Candidate[] = [];
  /** The different scenarios that would have made a test. */
  readonly candidates = new Set<string>();
  lastRefusal?: Refusal;
  private readonly varier: Varier;
  private readonly tried = new Set<string>();
  /** For each probe, and under -1 of all runs. */
  private readonly shortest = new Map<number, Run>();
  private readonly openProbes: Set<number>;
  private readonly living: Set<number>;
  private readonly ownProbes: readonly number[];
  private limit = FIRST_LIMIT;
  private tooLongCount = 0;
  private repeats = 0;
  private hasOddRuns = false;
  /** How often each mutant has lived through a long run. */
  private readonly escapes = new Map<number, number>();
  private latest?: Run;

  constructor(
    private readonly bench: Bench,
    private readonly stage: Stage,
    private readonly goals: Goals,
    values: ValueSets,
    private readonly random: Random,
  ) {
    this.varier = new Varier(stage, values, random);
    const { probes, mutants } = goals.openFor(stage.unit, true);
    [this.openProbes, this.living] = [new Set(probes), new Set(mutants)];
    this.ownProbes = bench.probes.flatMap((it, index) => (it.within === stage.unit.path ? [index] : []));
  }

  /** `budget` is in steps. */
  find(budget: number, effort: number): void {
    const start = this.bench.spent;
    this.explore(start + budget / 3, effort);
    const end = Math.max(start + budget, this.bench.spent + budget / 2);
    this.hunt(end, budget, PATIENCE.hunting * effort, (it) => !isOdd(it));
    // Odd runs make poor examples, so they get only what the others have left.
    if (this.hasOddRuns) this.hunt(this.bench.spent + budget / 8, budget / 2, PATIENCE.exploring * effort, isOdd);
  }

  /** The shortest runs are tried first, and may take `overdraft` more steps. */
  private hunt(end: number, overdraft: number, patience: number, isWanted: (run: Run) => boolean): void {
    const known = [...new Set(this.shortest.values())].filter(isWanted);
    for (const run of known.sort((left, right) => left.steps - right.steps)) this.consider(run, end + overdraft);
    this.tried.clear();
    this.repeats = 0;
    for (let idle = 0; idle < patience && this.bench.spent < end && !this.isDone(); idle++) {
      const run = this.attempt(this.next());
      if (run && isWanted(run) && this.consider(run, end)) idle = 0;
    }
  }

  private isDone(): boolean {
    return this.repeats > MOST_REPEATS || this.living.size + this.openProbes.size === 0;
  }

  private explore(end: number, effort: number): void {
    const { bench, shortest } = this;
    // The first run is worth more than the budget, as there is no test without it.
    const hasSteps = (): boolean => bench.spent < end || (shortest.size === 0 && this.limit < LAST_LIMIT);
    const isComplete = (): boolean => shortest.size > 0 && this.ownProbes.every((it) => shortest.has(it));
    this.attempt(this.varier.plain());
    for (let idle = 0; hasSteps(); idle++) {
      const isStuck =
        idle >= (isComplete() ? 1 : 3) * PATIENCE.exploring * effort ||
        this.repeats > MOST_REPEATS ||
        bench.spent >= end;
      const needsLonger = this.tooLongCount > (isStuck ? 0 : MOST_TOO_LONG) && this.limit < LAST_LIMIT && !isComplete();
      if (isStuck && !needsLonger) break;
      if (needsLonger) [this.limit, this.tooLongCount, this.repeats, idle] = [this.limit * LIMIT_FACTOR, 0, 0, 0];
      const before = this.cost();
      this.attempt(needsLonger ? this.varier.plain() : this.next());
      if (this.cost() < before) idle = 0;
    }
    this.limit = Math.max(FIRST_LIMIT, ...[...shortest.values()].map((it) => 2 * it.steps));
  }

  /** Falls when a probe is first reached, or by a run that is much shorter. */
  private cost(): number {
    return sumOf(this.shortest.values(), ({ steps }) => Math.floor(Math.log2(steps + 100)) - 100);
  }

  private next(): Script {
    const { random, varier, latest } = this;
    const parents = [...new Set([...this.shortest.values(), ...this.pool.map((it) => it.run)])];
    if (parents.length === 0 || random.chance(0.2)) return varier.fresh();
    if (latest && !isOdd(latest) && random.chance(0.25)) return varier.varied(latest);
    const wanted = this.living.size > 0 ? random.pick([...this.living]) : -1;
    const near = parents.filter((it) => it.passed[wanted]);
    const [first, second] = [near, near].map((it) => random.pick(it.length > 0 ? it : parents)) as [Run, Run];
    return varier.varied(isBetter(second, first) && first.steps > FIRST_LIMIT ? second : first);
  }

  private attempt(script: Script): Run | undefined {
    const key = JSON.stringify([...script.scenario].filter(([, value]) => value));
    const attempts = [key, `${this.limit} ${key}`];
    this.repeats = attempts.some((it) => this.tried.has(it)) ? this.repeats + 1 : 0;
    if (this.repeats > 0) return undefined;
    const run = this.bench.run(this.stage, script, this.limit);
    this.tried.add(run === 'too long' ? `${this.limit} ${key}` : key);
    if (typeof run === 'string') {
      this.lastRefusal = run;
      if (run === 'too long') this.tooLongCount++;
      return undefined;
    }
    this.candidates.add(key);
    this.hasOddRuns ||= isOdd(run);
    for (const probe of [-1, ...this.ownProbes, ...this.openProbes]) {
      const known = this.shortest.get(probe);
      if ((probe < 0 || run.reached[probe]) && (!known || isBetter(run, known))) this.shortest.set(probe, run);
    }
    return (this.latest = run);
  }

  /** Whether it joins the pool. */
  private consider(run: Run, end: number): boolean {
    const { bench, goals } = this;
    const probes = [...this.openProbes].filter((it) => run.reached[it]);
    const mutants = [...this.living].filter((it) => {
      if (!run.passed[it]) return false;
      goals.isPassed[it] = 1;
      if (bench.spent > end) return false;
      const escapes = this.escapes.get(it) ?? 0;
      // One that has often escaped is likely to be equivalent, and would take all the steps.
      if (run.steps > FIRST_LIMIT && probes.length === 0 && !this.random.chance(FREE_ESCAPES / (escapes + 1)))
        return false;
      this.escapes.set(it, escapes + Number(run.steps > FIRST_LIMIT));
      goals.isTried[it] = 1;
      return kills(bench, run, it);
    });
    probes.forEach((it) => this.openProbes.delete(it));
    mutants.forEach((it) => this.living.delete(it));
    return probes.length + mutants.length > 0 && this.pool.push({ run, probes, mutants }) > 0;
  }
}

/** It ends in an error of the runtime, or shows bytes that nothing has set. */
function isOdd({ stage, thrown = '', observations }: Run): boolean {
  return (
    thrown === FAILURE || RUNTIME_ERRORS.some((it) => stage.unit.terms.isA(thrown, it)) || noiseOf(observations) > 0
  );
}

function isBetter(run: Run, other: Run): boolean {
  return isOdd(run) === isOdd(other) ? run.steps < other.steps * 0.8 : isOdd(other);
}
