import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { filesBelow, isFolder } from '../workspace/files.js';
import type { Settings } from '../workspace/settings.js';
import { UsageError } from '../workspace/usage-error.js';
import { notEnding, type Harness, type Rehearsal } from './harness.js';
import { searchInputs } from './inputs/search.js';
import type { Original } from './references/original.js';
import { readRecordedRuns } from './references/recorded-runs.js';
import { localMoment } from './running/memory-host.js';
import { readFiles } from './running/scratch.js';
import type { Behaviour, Test } from './test.js';

/** Made inputs are small, so a run that takes longer than this will not end. */
export const SECONDS_FOR_SMALL_INPUTS = 30;

/** Where the tests come from. Paths are from the current folder. */
export interface TrialOptions {
  /** Without it, and without any other source of tests, the inputs are the files of the current folder. */
  readonly input?: string;
  readonly stdin?: string;
  readonly recorded?: readonly string[];
  /** How many tests to make for each program. */
  readonly generate?: number;
  readonly seed: number;
  /** In seconds. */
  readonly timeout: number;
  readonly tolerance?: number;
}

export interface Reference {
  readonly kind: 'original' | 'recorded';
  readonly name: string;
}

/** A test, and what the reference does in it. */
export interface Trial {
  readonly test: Test;
  readonly origin: 'given' | 'recorded' | 'generated';
  readonly reference: Reference;
  /** Missing for a recorded run. */
  readonly original?: Original;
  /** Missing where there is an obstacle. */
  readonly expected?: Behaviour;
  readonly obstacle?: string;
  /** The probes of the legacy model that it reaches. */
  readonly reached: readonly number[];
  /** How many that model takes. */
  readonly steps: number;
}

/** The settings name the tests only where no option does. */
export function withSettings<T extends TrialOptions>(workspace: string, settings: Settings, options: T): [Settings, T] {
  const { verify = {} } = settings;
  const found = (path: string | undefined): string | undefined => path && resolve(workspace, path);
  const namesTests = (options.input ?? options.stdin ?? options.recorded) !== undefined;
  const kept = {
    input: found(verify.input),
    stdin: found(verify.stdin),
    recorded: verify.recorded?.map((it) => resolve(workspace, it)),
    generate: options.generate ?? verify.generate,
  };
  return [
    { ...settings, verify: { ...verify, tolerance: options.tolerance ?? verify.tolerance } },
    namesTests ? options : { ...options, ...kept },
  ];
}

export function trialsFor(
  harness: Harness,
  named: readonly string[],
  options: TrialOptions,
  settings: Settings,
): Trial[] {
  const { legacy } = harness;
  const { recorded = [], generate = 0, input, stdin } = options;
  const unknown = settings.verify?.masks?.find(({ field }) => field !== undefined && !legacy.catalogue.hasField(field));
  if (unknown) throw new UsageError(`a mask names the field ${unknown.field}, which no file has`);
  const programs = named.map((it) => legacy.programNamed(it));
  const empty: Test = {
    name: '',
    programs: programs.length > 0 ? programs : legacy.programs.slice(0, 1),
    args: [],
    environment: {
      COB_CURRENT_DATE: process.env.COB_CURRENT_DATE ?? presentMoment(),
      ...legacy.relocation.inEnvironment(process.env),
    },
    stdin: Buffer.alloc(0),
    files: new Map(),
    folders: [],
    resources: new Map(),
    seconds: options.timeout,
  };
  const trials = recorded.flatMap((folder) =>
    readRecordedRuns(folder, empty, legacy).map(({ test, expected }): Trial => {
      const rehearsal = harness.rehearse(test);
      const reference = { kind: 'recorded', name: folder } as const;
      return {
        ...partsOf(rehearsal),
        origin: 'recorded',
        reference,
        expected: rehearsal.obstacle ? undefined : expected,
      };
    }),
  );
  const isGiven = (input ?? stdin) !== undefined || (recorded.length === 0 && generate === 0);
  if (!isGiven && generate === 0) return trials;

  const original = harness.original();
  const jobs = programs.length > 0 ? [programs] : (original?.mainPrograms.map((it) => [it]) ?? []);
  if (jobs.length === 0 && legacy.diagnostics.length > 0) return trials;
  if (!original || jobs.length === 0 || !programs.every((it) => original.programs.includes(it))) {
    throw new UsageError(
      recorded.length > 0
        ? 'only the recorded inputs have a reference, as the original cannot run here: leave out --input, --stdin and --generate'
        : 'there is no reference to compare with, as no original program can run here: give recorded runs with --recorded FOLDER',
    );
  }
  const given = isGiven ? { ...empty, ...inputsOf(options) } : undefined;
  for (const job of jobs) {
    if (given)
      trials.push(trialOn(original, harness.rehearse({ ...given, programs: job }, { home: input ?? '.' }), 'given'));
    if (generate === 0) continue;
    const seeds = trials.map((it) => it.test).filter((it) => String(it.programs) === String(job));
    const made = searchInputs([{ ...empty, programs: job }, ...seeds], harness, {
      ...options,
      count: generate,
      values: settings.values,
    });
    const seconds = Math.min(options.timeout, SECONDS_FOR_SMALL_INPUTS);
    const tests = made.length > 0 ? made : [{ ...empty, programs: job }];
    for (const [index, test] of tests.entries())
      trials.push(
        trialOn(original, harness.rehearse({ ...test, name: `generated ${index + 1}`, seconds }), 'generated'),
      );
  }
  return trials;
}

export function referencesOf(trials: readonly Trial[]): Reference[] {
  return [...new Map(trials.map(({ reference }) => [reference.name, reference])).values()];
}

function trialOn(original: Original, rehearsal: Rehearsal, origin: Trial['origin']): Trial {
  const trial = {
    ...partsOf(rehearsal),
    origin,
    original,
    reference: { kind: 'original', name: original.name } as const,
  };
  const expected = rehearsal.obstacle ? undefined : original.run(rehearsal.test);
  return expected?.isCutShort
    ? { ...trial, obstacle: notEnding('the original', trial.test.seconds), reached: [] }
    : { ...trial, expected };
}

function partsOf({ test, obstacle, simulation }: Rehearsal): Pick<Trial, 'test' | 'obstacle' | 'reached' | 'steps'> {
  const { visits, steps } = simulation.tracer;
  return { test, obstacle, steps, reached: obstacle ? [] : [...visits.keys()].filter((it) => visits[it] !== 0) };
}

function inputsOf({ input, stdin }: TrialOptions): Partial<Test> {
  if (input !== undefined && !isFolder(input)) throw new UsageError(`there is no folder ${input}`);
  if (stdin !== undefined && (!existsSync(stdin) || isFolder(stdin))) throw new UsageError(`there is no file ${stdin}`);
  const home = input ?? '.';
  const names = input === undefined ? [] : readdirSync(input, { recursive: true, encoding: 'utf8' });
  const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() === true;
  return {
    name: 'given',
    files: readFiles(
      input === undefined ? filesBelow(home, () => false) : names.map((it) => join(home, it)).filter(isFile),
      home,
    ),
    folders: names.filter((it) => isFolder(join(home, it))).map((it) => it.replaceAll(sep, '/')),
    stdin: stdin === undefined ? Buffer.alloc(0) : readFileSync(stdin),
  };
}

/** Every run sees the same moment. */
function presentMoment(): string {
  return localMoment().slice(0, -1).replaceAll('-', '/').replace('T', ' ');
}
