import type { System } from '../../analysis/system.js';
import type { Flaw } from '../../flaws/flaw.js';
import { needsSearch, proposalsFor } from '../../refactorings/advice.js';
import { attempted, describeFailure, type Failure } from '../../refactorings/attempt.js';
import type { Step } from '../../refactorings/refactoring.js';
import { REFACTORINGS } from '../../refactorings/refactorings.js';
import { forShell } from '../shell-words.js';

export interface Mend {
  /** The names of all that mend flaws of this code. */
  readonly refactorings: readonly string[];
  /** For a POSIX shell. Missing when none of them has a step to propose. */
  readonly command?: string;
}

/**
 * How many expressions the trials of proposals may go through in all, and the searches for them too. Later proposals are
 * given untried, and later flaws that need a search get none.
 */
const WORK_LIMIT = 1_000_000;
/** A handful of steps would be of no use in a system with thousands of flaws. */
const FEWEST_PASSES = 10;

/** Finds for each flaw the best step that its refactoring does not refuse. */
export class MendFinder {
  /** Of the refactorings that have crashed. */
  readonly warnings = new Set<string>();
  private readonly verdicts = new Map<string, boolean>();
  private searches = 0;

  constructor(
    private readonly system: System,
    private readonly workspace: string,
  ) {}

  mendOf(flaw: Flaw): Mend {
    const refactorings = REFACTORINGS.filter((it) => it.mends.includes(flaw.code)).map((it) => it.name);
    if (needsSearch(flaw) && !this.affords(++this.searches)) return { refactorings };
    for (const { step } of proposalsFor(flaw, this.system, REFACTORINGS, (name, failure) => this.warn(name, failure)))
      if (this.applies(step)) return { refactorings, command: this.commandFor(step) };
    return { refactorings };
  }

  private affords(passes: number): boolean {
    return Math.max(passes, FEWEST_PASSES) * this.system.expressionCount <= WORK_LIMIT;
  }

  private applies(step: Step): boolean {
    const key = JSON.stringify(step);
    if (!this.verdicts.has(key) && this.affords(this.verdicts.size + 1)) {
      const { failure } = attempted(() =>
        REFACTORINGS.find((it) => it.name === step.name)?.apply(this.system, step.args),
      );
      if (failure?.isCrash) this.warn(step.name, failure);
      this.verdicts.set(key, !failure);
    }
    return this.verdicts.get(key) ?? true;
  }

  private warn(name: string, failure: Failure): void {
    this.warnings.add(`${name} proposes nothing: ${describeFailure(failure)}`);
  }

  private commandFor({ name, args }: Step): string {
    const endOfOptions = args.some((it) => it.startsWith('-')) ? ['--'] : [];
    return ['amdre', 'refactor', this.workspace, name, ...endOfOptions, ...args].map(forShell).join(' ');
  }
}
