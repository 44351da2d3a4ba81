import { join } from 'node:path';
import type { Diagnostic } from '../model/diagnostic.js';
import { TARGET_NAMES, type TargetName } from '../targets/target.js';
import type { SourceHome } from '../workspace/discovery.js';
import { isFolder } from '../workspace/files.js';
import { readSettings } from '../workspace/settings.js';
import { UsageError } from '../workspace/usage-error.js';
import { writeVerifiedShare } from '../workspace/verified-share.js';
import { TIME_LIMIT, type Outcome } from './comparing/comparer.js';
import type { Coverage } from './coverage.js';
import { Harness } from './harness.js';
import { measuresOf, type Measures } from './measures.js';
import { TargetRunner } from './running/target-runner.js';
import { smallestOf, type Smallest } from './smallest.js';
import type { Runner } from './test.js';
import { referencesOf, trialsFor, withSettings, type Reference, type Trial, type TrialOptions } from './trials.js';

const MOST_SHRUNK = 3;

export interface VerifyOptions extends TrialOptions {
  readonly target?: readonly TargetName[];
  readonly shrink: boolean;
}

/** One test in one target. */
export interface Comparison extends Outcome {
  readonly programs: readonly string[];
  readonly test: string;
  readonly origin: Trial['origin'];
  readonly reference: string;
  readonly target: string;
  readonly same: boolean;
  /** One for each program. Two runs that fail alike are the same too, and this shows it. */
  readonly originalStatuses: readonly number[];
  /** Why there is no verdict. */
  readonly notRun?: string;
  /** What the original does in a test that differs, for which its language defines no result. */
  readonly undefinedBehaviour?: string;
  readonly smallest?: Smallest;
}

export interface Report {
  readonly same: boolean;
  readonly references: readonly Reference[];
  readonly measures: Measures & { readonly targets: Readonly<Record<string, Measures>> };
  readonly coverage: Coverage;
  readonly comparisons: readonly Comparison[];
  /** The made tests that differ, but do not count, as the original has no defined result in them. */
  readonly setAside: readonly {
    readonly programs: readonly string[];
    readonly test: string;
    readonly reason: string;
  }[];
}

export interface Verification {
  readonly report: Report;
  /** Of the sources that could not be read, and so were not compared. */
  readonly diagnostics: readonly Diagnostic[];
  readonly home: SourceHome;
}

export async function verifyWorkspace(
  workspace: string,
  programs: readonly string[],
  given: VerifyOptions,
): Promise<Verification> {
  const [settings, options] = withSettings(workspace, readSettings(workspace), given);
  const targets = options.target ?? TARGET_NAMES.filter((name) => isFolder(join(workspace, name)));
  if (targets.length === 0) throw new UsageError(`${workspace} holds no generated code: run generate first`);
  return Harness.with(workspace, settings, async (harness) => {
    const { diagnostics, home, relocation } = harness.legacy;
    const runners = targets.map((it) => new TargetRunner(join(workspace, it), harness.scratch, relocation));
    const judge = new Judge(harness, runners, options.shrink ? workspace : undefined);
    const trials = trialsFor(harness, programs, options, settings);
    const counted = trials.filter((it) => judge.judge(it));
    const { comparisons, setAside } = judge;
    const report = {
      same: comparisons.length > 0 && comparisons.every((it) => it.same) && diagnostics.length === 0,
      references: referencesOf(trials),
      measures: {
        ...measuresOf(comparisons),
        targets: Object.fromEntries(
          targets.map((name) => [name, measuresOf(comparisons.filter((it) => it.target === name))]),
        ),
      },
      coverage: harness.coverageOf(counted),
      comparisons,
      setAside,
    };
    const agreeing = counted.filter(({ test, reference }) =>
      comparisons.every(
        (it) => it.same || it.programs !== test.programs || it.test !== test.name || it.reference !== reference.name,
      ),
    );
    const { covered, total } = harness.coverageOf(agreeing).statements;
    if (total > 0) writeVerifiedShare(workspace, covered / total);
    return { report, diagnostics, home };
  });
}

class Judge {
  readonly comparisons: Comparison[] = [];
  readonly setAside: Report['setAside'][number][] = [];
  /** The programs and outputs whose difference has been shrunk. */
  private readonly shrunk = new Set<string>();

  /** Differences are shrunk only with a workspace to keep them in. */
  constructor(
    private readonly harness: Harness,
    private readonly runners: readonly Runner[],
    private readonly workspace: string | undefined,
  ) {}

  /** Tells whether the trial counts. */
  judge(trial: Trial): boolean {
    const { test, origin, expected, original, obstacle } = trial;
    const outcomes = this.runners.map((runner) => ({
      runner,
      outcome: expected
        ? this.harness.compare(test, expected, runner)
        : { compared: [], notCompared: [], differences: [] },
    }));
    const differs = outcomes.some((it) => it.outcome.differences.length > 0);
    const undefinedBehaviour = differs ? original?.undefinedIn(test) : undefined;
    if (undefinedBehaviour !== undefined && origin === 'generated') {
      this.setAside.push({ programs: test.programs, test: test.name, reason: undefinedBehaviour });
      return false;
    }
    for (const { runner, outcome } of outcomes) {
      const subject = outcome.differences[0]?.subject;
      this.comparisons.push({
        programs: test.programs,
        test: test.name,
        origin,
        reference: trial.reference.name,
        target: runner.name,
        same: obstacle === undefined && subject === undefined,
        originalStatuses: expected?.statuses ?? [],
        ...outcome,
        notRun: obstacle,
        undefinedBehaviour: subject && undefinedBehaviour,
        smallest:
          subject === undefined ? undefined : this.smallest(trial, runner, subject, undefinedBehaviour !== undefined),
      });
    }
    return true;
  }

  private smallest(
    { test, original }: Trial,
    runner: Runner,
    subject: string,
    isUndefined: boolean,
  ): Smallest | undefined {
    const key = `${test.programs.join(' ')} ${subject}`;
    if (
      !original ||
      !this.workspace ||
      subject === TIME_LIMIT ||
      this.shrunk.has(key) ||
      this.shrunk.size >= MOST_SHRUNK
    )
      return undefined;
    this.shrunk.add(key);
    return smallestOf({ test, original, runner, subject, isUndefined }, this.harness, this.workspace);
  }
}
