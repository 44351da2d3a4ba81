import { sumOf } from '../../model/collections.js';
import { Random } from '../../testing/values/random.js';
import type { ValueSettings } from '../../testing/values/value-settings.js';
import type { Harness } from '../harness.js';
import { contentOf, LINES, recordsIn } from '../records/framing.js';
import type { Simulation } from '../running/simulator.js';
import type { Compared } from '../running/tracer.js';
import { digestOf, type Test } from '../test.js';
import { FieldValues } from './field-values.js';
import { tablesOf, withTables } from './tables.js';
import { Variation } from './variation.js';

/** The limits count work and not time, so that a seed gives the same tests on every machine. */
const RUNS_A_TEST = 150;
const STEPS_A_TEST = 400_000;
const STEPS_A_RUN = 200_000;
const MOST_DOUBLINGS = 4;
const MOST_FAREWELLS = 4;

interface SearchOptions {
  readonly count: number;
  readonly seed: number;
  readonly values?: ValueSettings;
}

interface Find {
  readonly test: Test;
  readonly simulation: Simulation;
  /** Each statement and branch, how often it was reached, and each relation in which a comparison's sides have stood. */
  readonly features: readonly string[];
  /** Whether real programs may be started on it. */
  readonly isSound: boolean;
}

/** Makes up to `count` tests that differ from the `starts`, which all run the same programs. */
export function searchInputs(starts: readonly Test[], harness: Harness, options: SearchOptions): Test[] {
  return new Search(harness, options, starts[0]?.programs.join(' ')).from(starts);
}

/** Varies the inputs that it has, runs the model on them, and keeps those that do something new. */
class Search {
  private readonly random: Random;
  private readonly values: FieldValues;
  private readonly finds: Find[] = [];
  private readonly holders = new Map<string, Find>();
  private readonly tried = new Set<string>();
  private steps = 0;
  /** The last line of standard input in a run that came to its end. */
  private farewell?: string;

  constructor(
    private readonly harness: Harness,
    private readonly options: SearchOptions,
    subject: string | undefined,
  ) {
    this.random = new Random(options.seed, subject);
    this.values = new FieldValues(this.random, options.values);
  }

  from(starts: readonly Test[]): Test[] {
    const { count } = this.options;
    for (const it of starts) this.attempt(it, true);
    for (let run = 0; run < count * RUNS_A_TEST && this.steps < count * STEPS_A_TEST; run++) {
      const varied = this.varied();
      if (varied) this.attempt(varied, run % RUNS_A_TEST === 0);
    }
    const isOwn = ({ test }: Find): boolean =>
      !starts.includes(test) || (test.files.size === 0 && test.stdin.length === 0);
    return fewest(
      this.finds.filter((it) => it.isSound && isOwn(it)),
      count,
    ).map((it) => it.test);
  }

  private varied(): Test | undefined {
    const { random } = this;
    const { test, simulation } = random.pick(random.chance(0.6) ? this.finds.slice(-8) : this.finds);
    const tables = tablesOf(test, simulation, this.harness.legacy.catalogue, (it) =>
      it.length > 0 ? random.pick(it) : undefined,
    );
    if (tables.length === 0) return undefined;
    const variation = new Variation(tables, random, this.values);
    const compared = [...simulation.tracer.comparisons.values()];
    if (random.chance(0.7)) variation.supply(simulation.prompts.length);
    const isAimed = compared.length > 0 && random.chance(0.5);
    const unmet = compared.filter((it) => this.lacksBoundary(it));
    if (isAimed) variation.aimAt(random.pick(unmet.length > 0 && random.chance(0.6) ? unmet : compared));
    for (let changes = isAimed ? Number(random.chance(0.2)) : 1 + random.below(3); changes > 0; changes--)
      variation.changeAnyhow();
    return withTables(test, variation.tables);
  }

  private lacksBoundary({ site, isNumeric }: Compared): boolean {
    return (isNumeric ? ['just below', 'equal', 'just above'] : ['equal']).some(
      (it) => !this.holders.has(`${site} ${it}`),
    );
  }

  /** Some are kept although they do nothing new, as other values alone can show a fault in arithmetic. */
  private attempt(test: Test, isKeptAnyway: boolean): void {
    const key = digestOf(test);
    if (this.tried.has(key)) return;
    this.tried.add(key);
    const { simulation, obstacle } = this.harness.rehearse(test, { steps: STEPS_A_RUN, isSearching: true });
    this.steps += simulation.tracer.steps;
    const isSound = obstacle === undefined;
    const find = { test, simulation, isSound, features: featuresOf(simulation) };
    const fresh = find.features.filter((it) => !this.holders.has(it) || (isSound && !this.holders.get(it)?.isSound));
    if (fresh.length > 0 || isKeptAnyway) this.finds.push(find);
    for (const it of fresh) this.holders.set(it, find);
    const lines = recordsIn(test.stdin, LINES);
    if (isSound) this.farewell = lines[simulation.prompts.length - 1] ?? this.farewell;
    const isUnproven = find.features.some((it) => !this.holders.get(it)?.isSound);
    // A dialogue goes on until it is told to end, and may first want some more answers.
    if (
      !isSound &&
      isUnproven &&
      this.farewell !== undefined &&
      lines.slice(-MOST_FAREWELLS).some((it) => it !== this.farewell)
    )
      this.attempt({ ...test, stdin: contentOf([...lines, this.farewell], LINES) }, false);
  }
}

function featuresOf({ tracer }: Simulation): string[] {
  const features = [...tracer.comparisons.values()].map(({ site, relation }) => `${site} ${relation}`);
  tracer.visits.forEach((visits, probe) => {
    for (let doublings = 0; doublings <= MOST_DOUBLINGS && visits >= 2 ** doublings; doublings++)
      features.push(doublings === 0 ? `${probe}` : `${probe}*${doublings}`);
  });
  return features;
}

/** Those that add the most come first. Once all is covered, the others cover it again. */
function fewest(finds: readonly Find[], count: number): Find[] {
  const [chosen, left, covered] = [[] as Find[], new Set(finds), new Set<string>()];
  const gainOf = ({ features }: Find): number =>
    sumOf(features, (it) => (covered.has(it) ? 0 : it.includes('*') ? 1 : 100));
  while (chosen.length < count && left.size > 0) {
    const best = [...left]
      .map((find) => ({ find, gain: gainOf(find) }))
      .reduce((most, it) => (it.gain > most.gain ? it : most));
    if (best.gain === 0 && covered.size > 0) covered.clear();
    else {
      chosen.push(best.find);
      left.delete(best.find);
      best.find.features.forEach((it) => covered.add(it));
    }
  }
  return chosen;
}
