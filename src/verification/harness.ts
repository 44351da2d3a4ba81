import type { Settings } from '../workspace/settings.js';
import { Comparer, type Outcome } from './comparing/comparer.js';
import { coverageOf, type Coverage } from './coverage.js';
import { Legacy } from './legacy.js';
import { isKeyed } from './records/framing.js';
import { ownerOfIndex, unloaded } from './records/keyed-files.js';
import type { Original } from './references/original.js';
import { keyLoaders, type Loaders } from './running/key-loader.js';
import { originalPath } from './running/relocation.js';
import { Scratch } from './running/scratch.js';
import { Simulator, type Limits, type Simulation } from './running/simulator.js';
import type { Behaviour, Files, Runner, Test } from './test.js';
import type { VerifySettings } from './verify-settings.js';

const SHELL_COMMAND = /(\S+:\d+): the vendor routine (C\$)?SYSTEM is not supported/;

/** A test with all that it needs from outside its folder, and what the legacy model does in it. */
export interface Rehearsal {
  readonly test: Test;
  readonly simulation: Simulation;
  /** Why no real program may be started on it. */
  readonly obstacle?: string;
}

/** Runs tests on the original and on generated code without harm to the machine, and compares the runs. */
export class Harness {
  private constructor(
    readonly legacy: Legacy,
    readonly scratch: Scratch,
    private readonly simulator: Simulator,
    private readonly loaders: Loaders,
    private readonly leniency: VerifySettings,
  ) {}

  /** Nothing of it outlasts the work. */
  static async with<T>(workspace: string, settings: Settings, work: (harness: Harness) => Promise<T>): Promise<T> {
    const legacy = await Legacy.read(workspace, settings);
    const scratch = new Scratch();
    try {
      const [simulator, loaders] = [
        await Simulator.of(legacy.system, true),
        await keyLoaders(legacy.catalogue, scratch),
      ];
      return await work(new Harness(legacy, scratch, simulator, loaders, settings.verify ?? {}));
    } finally {
      scratch.remove();
    }
  }

  original(): Original | undefined {
    const original = this.legacy.original(this.scratch);
    return (
      original && {
        ...original,
        run: (test) => this.restored(original.run(this.loaders.original(test))),
        undefinedIn: (test) => original.undefinedIn(this.loaders.original(test)),
      }
    );
  }

  /** The model runs first, in memory, to show which files a real run will reach. */
  rehearse(given: Test, limits: Limits = {}): Rehearsal {
    const test = { ...given, files: this.withKeyedFilesUnloaded(given) };
    const simulation = this.simulator.simulate(this.loaders.generated(test), limits);
    const { borrowed, folders } = simulation.disk;
    const completed = { ...test, files: new Map([...test.files, ...borrowed]), folders: [...folders] };
    if (borrowed.size > 0) return this.rehearse(completed, limits);
    return { test: completed, simulation, obstacle: obstacleIn(simulation, test) };
  }

  compare(test: Test, expected: Behaviour, runner: Runner): Outcome {
    const actual = this.restored(runner.run(this.loaders.generated(test)));
    return new Comparer(test, expected, actual, runner.name, this.legacy.catalogue, this.leniency).outcome();
  }

  coverageOf(runs: readonly { readonly reached: readonly number[] }[]): Coverage {
    const reached = new Set(runs.flatMap((it) => it.reached));
    return coverageOf(this.simulator.probes, reached, this.legacy.straightStatements);
  }

  private restored(behaviour: Behaviour): Behaviour {
    return { ...behaviour, stdout: behaviour.stdout && this.legacy.relocation.outOfOutput(behaviour.stdout) };
  }

  private withKeyedFilesUnloaded(test: Test): Files {
    const kept = [...test.files].filter(([path, content]) => !test.files.has(ownerOfIndex(path, content) ?? ''));
    return new Map(
      kept.map(([path, content]) => {
        const file = this.legacy.catalogue.fileAt(path, test);
        return [path, file && isKeyed(file) ? unloaded(content, file) : content];
      }),
    );
  }
}

function obstacleIn({ disk, behaviour }: Simulation, { seconds }: Test): string | undefined {
  const [escape] = disk.escapes;
  if (escape !== undefined)
    return `it would change ${originalPath(escape)}, which cannot be moved into the scratch folder: give it a relative path`;
  const [, place] = SHELL_COMMAND.exec(behaviour.stderr ?? '') ?? [];
  if (place !== undefined) return `${place} starts a shell command, which cannot be kept in the scratch folder`;
  return behaviour.isCutShort ? notEnding('it', seconds) : undefined;
}

export function notEnding(subject: string, seconds: number): string {
  return `${subject} did not end within ${seconds} s: raise --timeout, or give the input that it waits for`;
}
