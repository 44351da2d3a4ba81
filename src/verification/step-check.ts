import type { System } from '../analysis/system.js';
import { DiagnosticError, errorAt } from '../model/diagnostic.js';
import { attemptStep } from '../refactorings/attempt.js';
import type { Step } from '../refactorings/refactoring.js';
import { readSettings } from '../workspace/settings.js';
import type { Difference } from './comparing/difference.js';
import type { Coverage } from './coverage.js';
import { Harness } from './harness.js';
import { relocated } from './legacy.js';
import { Simulator } from './running/simulator.js';
import type { Runner, Test } from './test.js';
import { referencesOf, trialsFor, withSettings, type Reference, type Trial, type TrialOptions } from './trials.js';
import { USUAL_COUNT } from './verify-settings.js';

/** No step makes a program do this many times the work. */
const MOST_SLOWDOWN = 100;

/** The first test that a model no longer passes. */
export interface Objection {
  readonly test: Test;
  readonly differences: readonly Difference[];
}

interface Sifted {
  readonly system: System;
  readonly steps: readonly Step[];
  readonly refused: readonly { readonly step: Step; readonly objection: Objection }[];
}

/** Holds a model to the reference, on the tests that it passed before any step. The model runs in this process. */
export class StepCheck {
  readonly references: readonly Reference[];
  readonly coverage: Coverage;

  private constructor(
    private readonly harness: Harness,
    readonly trials: readonly Trial[],
    /** How many more tests there are, which can tell nothing of a step. */
    readonly leftOut: number,
  ) {
    this.references = referencesOf(trials);
    this.coverage = harness.coverageOf(trials);
  }

  /** Makes tests of its own unless it is given recorded runs, or told how many. */
  static async with<T>(
    workspace: string,
    start: System,
    given: TrialOptions,
    work: (check: StepCheck) => Promise<T>,
  ): Promise<T> {
    const [settings, options] = withSettings(workspace, readSettings(workspace), given);
    const generate = options.generate ?? (options.recorded ? 0 : USUAL_COUNT);
    return Harness.with(workspace, settings, async (harness) => {
      const all = trialsFor(harness, [], { ...options, generate }, settings);
      const runnerFor = await runnersOf(start, harness);
      const objections = all.map(
        (it) => it.obstacle ?? objectionTo(runnerFor(it), it, harness)?.differences[0]?.subject.concat(' differs'),
      );
      const passed = all.filter((_, index) => objections[index] === undefined);
      if (passed.length === 0) {
        const reason = objections[0] ?? harness.legacy.diagnostics[0]?.message;
        throw new DiagnosticError(
          errorAt(
            undefined,
            `no step can be verified, as the model passes no test as it stands (${reason}): see amdre verify`,
          ),
        );
      }
      return work(new StepCheck(harness, passed, all.length - passed.length));
    });
  }

  async objectionTo(system: System): Promise<Objection | undefined> {
    const runnerFor = await runnersOf(system, this.harness);
    for (const trial of this.trials) {
      const objection = objectionTo(runnerFor(trial), trial, this.harness);
      if (objection) return objection;
    }
    return undefined;
  }

  /** Takes all the steps if their result passes. Otherwise checks each, and leaves out those that fail or need one that did. */
  async sift(start: System, steps: readonly Step[], result: System): Promise<Sifted> {
    if (steps.length === 0 || !(await this.objectionTo(result))) return { system: result, steps, refused: [] };
    const [taken, refused] = [[] as Step[], [] as Sifted['refused'][number][]];
    let system = start;
    for (const step of steps) {
      const next = attemptStep(system, step).result;
      const objection = next && (await this.objectionTo(next));
      if (objection) refused.push({ step, objection });
      if (objection || !next) continue;
      system = next;
      taken.push(step);
    }
    return { system, steps: taken, refused };
  }
}

async function runnersOf(system: System, { legacy }: Harness): Promise<(trial: Trial) => Runner> {
  const simulator = await Simulator.of(relocated(system, legacy.relocation));
  return ({ steps }) => ({
    name: simulator.name,
    run: (test) => simulator.simulate(test, { steps: (steps + 1000) * MOST_SLOWDOWN }).behaviour,
  });
}

function objectionTo(runner: Runner, { test, expected }: Trial, harness: Harness): Objection | undefined {
  const differences = expected ? harness.compare(test, expected, runner).differences : [];
  return differences.length > 0 ? { test, differences } : undefined;
}
