import type { System } from '../analysis/system.js';
import { sumOf } from '../model/collections.js';
import type { Probe } from './instrumenting/probes.js';
import type { Mutant } from './mutating/mutants.js';
import { Bench, type Refusal } from './running/bench.js';
import { supportOf, type Support } from './scenarios/doubles.js';
import { Unmakeable } from './scenarios/script.js';
import { Terms } from './scenarios/terms.js';
import { unitsOf, type Unit } from './scenarios/unit.js';
import { withAssertions, type TestCase } from './searching/assertions.js';
import { Goals } from './searching/goals.js';
import { prune } from './searching/pruning.js';
import { Search } from './searching/search.js';
import { shrink } from './searching/shrinking.js';
import { Random } from './values/random.js';
import { ValueSets } from './values/value-sets.js';
import type { ValueSettings } from './values/value-settings.js';

export interface SuiteOptions {
  readonly seed: number;
  /** Multiplies the number of steps that the search may take. */
  readonly effort: number;
  readonly values?: ValueSettings;
  /** Hears of each operation as its turn comes. */
  readonly onProgress?: (path: string, done: number, total: number) => void;
}

export interface UnitTests {
  readonly unit: Unit;
  /** The one that kills most comes first. */
  readonly tests: readonly TestCase[];
  /** Why no test of it could be made. */
  readonly obstacle?: string;
}

export interface Survivor extends Mutant {
  readonly status: 'survived' | 'not reached' | 'not tried';
}

/** The tests of a system, in no target yet, and how good they are. */
export interface Suite {
  readonly support: Support;
  /** In the order of the declarations. */
  readonly units: readonly UnitTests[];
  readonly candidateCount: number;
  readonly probes: readonly Probe[];
  readonly missed: readonly Probe[];
  readonly mutantCount: number;
  readonly survivors: readonly Survivor[];
}

/** In steps, at an effort of 1: for one operation, for each of its mutants, and at least for shrinking one test. */
const BUDGET = { base: 1_500_000, mutant: 200_000, shrinking: 3_000_000 };

const OBSTACLES: Readonly<Record<Refusal, string>> = {
  'too long': 'no run of it ends within the step budget',
  'not allowed': 'no input was found that meets its precondition and the invariants',
  undefined: 'each run of it does something undefined, or reaches outside the doubles',
  'no effect': 'it changes nothing that a test can see',
};

export async function deriveSuite(system: System, options: SuiteOptions): Promise<Suite> {
  const support = supportOf(system);
  const bench = await Bench.build(system, support);
  const units = unitsOf(system, new Terms(support.model), support);
  const [goals, values] = [new Goals(bench), new ValueSets(system, options.values)];
  const found = new Map<Unit, UnitTests & { candidateCount: number }>();
  // An operation comes after those that it calls, so its tests need only do what theirs could not.
  for (const unit of units.toSorted((left, right) => left.footprint.runs.size - right.footprint.runs.size)) {
    options.onProgress?.(unit.path, found.size, units.length);
    found.set(unit, testsOf(unit, bench, goals, values, options));
  }
  const all = units.flatMap((it) => found.get(it) ?? []);
  const tests = all.flatMap((it) => it.tests);
  const statusOf = (index: number): Survivor['status'] =>
    goals.isTried[index] ? 'survived' : goals.isPassed[index] ? 'not tried' : 'not reached';
  return {
    support,
    units: all,
    candidateCount: sumOf(all, (it) => it.candidateCount),
    probes: bench.probes,
    missed: bench.probes.filter((_, index) => !tests.some((it) => it.run.reached[index])),
    mutantCount: bench.mutants.length,
    survivors: bench.mutants.flatMap((it, index) =>
      goals.isKilled[index] ? [] : [{ ...it, status: statusOf(index) }],
    ),
  };
}

function testsOf(
  unit: Unit,
  bench: Bench,
  goals: Goals,
  values: ValueSets,
  { seed, effort }: SuiteOptions,
): UnitTests & { candidateCount: number } {
  try {
    const budget = effort * (BUDGET.base + BUDGET.mutant * goals.openFor(unit, false).mutants.length);
    const search = new Search(bench, bench.stage(unit), goals, values, new Random(seed, unit.path));
    search.find(budget, effort);
    const kept = prune(bench, search.pool, bench.spent + budget / 2);
    const allowance = Math.max(budget / 2 / kept.length, BUDGET.shrinking * effort);
    const shrunk = kept.map((it) => shrink(bench, it, bench.spent + allowance));
    // Two tests can shrink to the same.
    const tests = prune(bench, shrunk, bench.spent + budget / 4).map((it) => withAssertions(bench, it));
    tests.forEach((it) => goals.meet(it));
    const [candidateCount, { lastRefusal }] = [search.candidates.size, search];
    return {
      unit,
      tests,
      candidateCount,
      obstacle: candidateCount === 0 ? OBSTACLES[lastRefusal ?? 'undefined'] : undefined,
    };
  } catch (thrown) {
    if (!(thrown instanceof Unmakeable)) throw thrown;
    return { unit, tests: [], candidateCount: 0, obstacle: thrown.message };
  }
}
