import type { Bench, Run } from '../running/bench.js';
import type { Unit } from '../scenarios/unit.js';

/** What a test is kept for: the probes that it reaches and the mutants that it kills. */
interface Duties {
  readonly probes: readonly number[];
  readonly mutants: readonly number[];
}

export interface Candidate extends Duties {
  readonly run: Run;
}

/** Which probes and mutants the tests so far have dealt with. */
export class Goals {
  readonly isCovered: Uint8Array;
  readonly isKilled: Uint8Array;
  /** Some run came by the mutant, and some run had it switched on. */
  readonly isPassed: Uint8Array;
  readonly isTried: Uint8Array;

  constructor(private readonly bench: Bench) {
    this.isCovered = new Uint8Array(bench.probes.length);
    const flags = (): Uint8Array => new Uint8Array(bench.mutants.length);
    [this.isKilled, this.isPassed, this.isTried] = [flags(), flags(), flags()];
  }

  /** Those of the operation's own code that are open, or with `all`, those of what it calls and reads too. */
  openFor({ path, owner, operation, footprint }: Unit, all: boolean): Duties {
    const belongs = ({ within }: { within: string }): boolean =>
      within === path || (all && (within === owner || footprint.runs.has(within) || footprint.has(within, 'read')));
    return {
      probes: [
        ...this.bench.probes.flatMap((it, index) => (!this.isCovered[index] && belongs(it) ? [index] : [])),
        ...(operation.result.kind === 'boolean' ? this.bench.answerProbes : []),
      ],
      mutants: this.bench.mutants.flatMap((it, index) => (!this.isKilled[index] && belongs(it) ? [index] : [])),
    };
  }

  meet({ probes, mutants }: Duties): void {
    for (const it of probes) this.isCovered[it] = 1;
    for (const it of mutants) this.isKilled[it] = 1;
  }
}

export function kills(bench: Bench, run: Run, mutant: number): boolean {
  return run.passed[mutant] === 1 && bench.judge(run, mutant).length > 0;
}
