import type { System } from '../../analysis/system.js';
import { qualified } from '../../model/declarations.js';
import type { Position } from '../../model/diagnostic.js';
import {
  buildExecutable,
  HOST,
  RESOURCE_FILES,
  resourceIn,
  type Classes,
  type Executable,
} from '../../testing/instrumenting/executable.js';
import { instrument, PROBES, type Probe } from '../../testing/instrumenting/probes.js';
import { OutOfSteps } from '../../testing/instrumenting/recorder.js';
import { LINES, recordsIn } from '../records/framing.js';
import { changesBetween, type Behaviour, type Runner, type Test } from '../test.js';
import { COMPARISONS, COMPARISONS_PACKAGE, notingComparisons } from './comparison-probes.js';
import { MemoryDisk } from './memory-disk.js';
import { FILE_ACCESS, hostIn, type Surroundings } from './memory-host.js';
import { Tracer } from './tracer.js';

const ACCESS = 'core::FileAccess';
const MOST_PROMPTS = 1_000_000;
/** A search takes a program that asks so often beyond the end of its input to be waiting for ever. */
const MOST_UNANSWERED = 30;

export interface Simulation {
  readonly behaviour: Behaviour;
  readonly disk: MemoryDisk;
  readonly tracer: Tracer;
  /** For each line of standard input, the statement that has asked for it, also beyond the last. */
  readonly prompts: readonly (Position | undefined)[];
}

export interface Limits {
  readonly steps?: number;
  /** The real folder from which files outside the test may be borrowed. */
  readonly home?: string;
  /** Whether it is one of many runs of a search, which needs to know what is compared. */
  readonly isSearching?: boolean;
}

interface Run extends Surroundings {
  readonly tracer: Tracer;
  readonly isSearching: boolean;
}

interface Entry {
  readonly program: string;
  readonly owner: string;
  readonly operation: string;
}

/** The first is the one that `run` starts by default. */
export function entriesOf({ checked }: System): Entry[] {
  return checked.packages.flatMap((home) =>
    home.classifiers.flatMap(({ name, operations }) =>
      operations.flatMap((it) =>
        it.entry === undefined ? [] : [{ program: it.entry, owner: qualified(home.name, name), operation: it.name }],
      ),
    ),
  );
}

/** Runs a model in this process, on files in memory, and tells what each run has reached. */
export class Simulator implements Runner {
  readonly name = 'the model';
  private current?: Run;
  private kept?: Classes;

  private constructor(
    readonly probes: readonly Probe[],
    private readonly executable: Executable,
    private readonly entries: readonly Entry[],
  ) {}

  static async of(given: System, notesComparisons = false): Promise<Simulator> {
    const { system, probes } = notesComparisons
      ? instrument(given, notingComparisons(given), [COMPARISONS_PACKAGE])
      : instrument(given);
    const executable = await buildExecutable(system.checked, [PROBES, COMPARISONS, HOST, ACCESS]);
    return new Simulator(probes, executable, entriesOf(given));
  }

  run(test: Test): Behaviour {
    return this.simulate(test).behaviour;
  }

  simulate(test: Test, { steps = Infinity, home, isSearching = false }: Limits = {}): Simulation {
    const [disk, tracer] = [new MemoryDisk(test, home), new Tracer(this.probes.length)];
    const [prompts, statuses] = [[] as (Position | undefined)[], [] as number[]];
    const lastPrompt = isSearching ? recordsIn(test.stdin, LINES).length + MOST_UNANSWERED : Infinity;
    const onReadLine = (index: number): void => {
      if (index > lastPrompt) throw new OutOfSteps('it waits for input');
      if (index < MOST_PROMPTS) prompts[index] ??= this.probes[tracer.lastProbe]?.position;
    };
    const run = (this.current = { test, disk, tracer, isSearching, stdout: '', stderr: '', onReadLine });
    tracer.start(steps);
    for (const program of test.programs) {
      tracer.deadline = performance.now() + test.seconds * 1000;
      // Code that stays loaded is many times faster, but keeps its static attributes.
      const classes = isSearching ? (this.kept ??= this.load()) : this.load();
      try {
        statuses.push(this.start(classes, program, test.args));
      } catch (thrown) {
        if (thrown instanceof OutOfSteps) break;
        run.stderr += `${String(thrown)}\n`;
        statuses.push(1);
      }
    }
    const { files } = disk;
    const behaviour = {
      stdout: Buffer.from(run.stdout, 'latin1'),
      stderr: Buffer.from(run.stderr, 'latin1').toString(),
      statuses,
      files,
      changed: changesBetween(test.files, files),
      isCutShort: statuses.length < test.programs.length,
    };
    return { behaviour, disk, tracer, prompts };
  }

  private load(): Classes {
    const run = (): Run => this.current as Run;
    const { project } = this.executable;
    return this.executable.load({
      [HOST]: hostIn(run),
      [ACCESS]: FILE_ACCESS,
      [RESOURCE_FILES]: {
        read: (name: string) => run().test.resources.get(name) ?? resourceIn(project, name),
      },
      [PROBES]: {
        step: () => run().tracer.step(),
        hit: (probe: number) => run().tracer.hit(probe),
        decide: (probe: number, outcome: boolean) => run().tracer.decide(probe, outcome),
      },
      [COMPARISONS]: {
        note: (site: number, left: unknown, right: unknown) =>
          !run().isSearching || run().tracer.note(site, left, right),
      },
    });
  }

  private start(classes: Classes, program: string, args: readonly string[]): number {
    const entry = this.entries.find((it) => it.program === program);
    if (!entry) throw new Error(`the model cannot start ${program}`);
    const { owner, operation } = entry;
    const start = classes[owner]?.[this.executable.project.renamer.member(owner, operation)] as (
      args: string[],
    ) => number;
    return start.call(classes[owner], [...args]) & 0xff;
  }
}
