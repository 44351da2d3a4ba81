import type { System } from '../../analysis/system.js';
import { DiagnosticError, errorAt } from '../../model/diagnostic.js';
import { counted } from '../../model/plain-text.js';
import type { Step } from '../../refactorings/refactoring.js';
import { StepCheck, type Objection } from '../../verification/step-check.js';
import type { TrialOptions } from '../../verification/trials.js';
import { spellStepBriefly } from '../../workspace/plan/plan-file.js';
import type { Sprint } from '../../workspace/plan/sprint.js';
import { say } from '../reporting.js';
import { describeCoverage, describeDifferences, describeReferences, indented } from './text.js';

/** What `refactor --verify` adds to each way of taking steps. */
export class StepGuard {
  private constructor(private readonly check: StepCheck) {}

  static with<T>(
    workspace: string,
    sprint: Sprint,
    options: TrialOptions,
    work: (guard: StepGuard) => Promise<T>,
  ): Promise<T> {
    return StepCheck.with(workspace, sprint.system, options, (check) => {
      const { trials, references, coverage, leftOut } = check;
      say(`Verifying with ${counted(trials.length, 'test')} against ${describeReferences(references)}.`);
      describeCoverage(coverage).forEach(say);
      if (leftOut > 0)
        say(`Left out ${counted(leftOut, 'test')} that the model does not pass as it stands: see amdre verify.`);
      return work(new StepGuard(check));
    });
  }

  /** Why the step that has this result must not be taken, if it must not. */
  async refusalOf(result: System): Promise<string | undefined> {
    const objection = await this.check.objectionTo(result);
    return objection && describeObjection(objection);
  }

  async demand(step: Step, result: System): Promise<void> {
    const refusal = await this.refusalOf(result);
    if (refusal) throw new DiagnosticError(errorAt(undefined, `${step.name} is refused: ${refusal}`));
  }

  /** Gives the steps that it has taken. */
  async improveAutomatically(sprint: Sprint): Promise<readonly Step[]> {
    const found = sprint.findImprovement();
    const { system, steps, refused } = await this.check.sift(sprint.system, found.steps, found.system);
    for (const { step, objection } of refused)
      say(`Left out ${spellStepBriefly(step)}: ${describeObjection(objection)}`);
    return sprint.improveAutomatically({ ...found, system, steps });
  }
}

function describeObjection({ test, differences }: Objection): string {
  return [
    `it changes what ${test.programs.join(', ')} does in the test "${test.name}"`,
    ...indented(describeDifferences(differences)),
  ].join('\n');
}
