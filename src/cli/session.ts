import { ReadStream, WriteStream } from 'node:tty';
import { intro, isCancel, log, outro, selectKey, text } from '@clack/prompts';
import chalk from 'chalk';
import type { System } from '../analysis/system.js';
import type { Flaw, FlawCode } from '../flaws/flaw.js';
import { nameOf } from '../flaws/wording.js';
import { counted } from '../model/plain-text.js';
import { proposalsFor, rankedByBenefit } from '../refactorings/advice.js';
import { attemptStep, describeFailure, type Failure, type Outcome } from '../refactorings/attempt.js';
import type { Proposal, Step } from '../refactorings/refactoring.js';
import { REFACTORINGS } from '../refactorings/refactorings.js';
import { spellStep, spellStepBriefly } from '../workspace/plan/plan-file.js';
import type { Sprint } from '../workspace/plan/sprint.js';
import { describeDiff, describeMetrics } from './changes.js';
import type { StepGuard } from './verify/steps.js';

const FLAWS_SHOWN = 3;
/** What the flaws, the step, the metrics and the choices take of the screen. */
const ROWS_BESIDE_DIFF = 24;
const FEWEST_DIFF_LINES = 12;
const LONGEST_ARGUMENT = 50;
/** What a proposal calls an element for which it has found no name. */
const STAND_IN_NAME = /^unnamed/i;
const CTRL_D = '\x04';
const KEYS = { accept: 'a', name: 'n', skip: 's', skipKind: 'k', diff: 'd', undo: 'u', quit: 'q' };
type Choice = keyof typeof KEYS;

interface Terminal {
  readonly input: ReadStream;
  readonly output: WriteStream;
  /** Cancels the prompts once the input has ended. */
  readonly signal: AbortSignal;
}

/** A proposal that applies, with what it makes of the system. */
interface Offer extends Proposal {
  readonly flaw: Flaw;
  readonly result: System;
}

/** Tells whether it has changed the workspace. Each decision is saved at once. */
export async function runSession(sprint: Sprint, guard?: StepGuard): Promise<boolean> {
  const ending = new AbortController();
  // Commands run in a worker, whose own standard streams are not terminals.
  const terminal = { input: new ReadStream(0), output: new WriteStream(1), signal: ending.signal };
  // After Ctrl-D a prompt would wait for ever.
  terminal.input.on('keypress', (typed) => typed === CTRL_D && ending.abort()).on('end', () => ending.abort());
  try {
    return await new Session(sprint, terminal, guard).run();
  } finally {
    terminal.input.destroy();
  }
}

class Session {
  private readonly skipped = new Set<string>();
  private readonly skippedKinds = new Set<FlawCode>();
  /** A step that is refused can apply after the next change. */
  private readonly refused = new Set<string>();
  private hasChanged = false;

  constructor(
    private readonly sprint: Sprint,
    private readonly terminal: Terminal,
    private readonly guard?: StepGuard,
  ) {}

  async run(): Promise<boolean> {
    const start = this.sprint.system;
    intro('amdre refactor', this.terminal);
    for (let choice: Choice | undefined; choice !== 'quit';) {
      const ranked = rankedByBenefit(this.sprint.flawsOf(this.sprint.system));
      const offer = this.nextOffer(ranked);
      if (offer) choice = await this.decide(offer, ranked);
      else {
        this.showFlaws(ranked);
        log.info('No more steps to propose.', this.terminal);
        choice = await this.choose({ quit: 'Quit' });
      }
      if (choice === 'undo') this.save((await this.sprint.undo()).map((it) => `Undone: ${shortly(it)}`).join('\n'));
    }
    outro(
      ['In this session:', ...describeMetrics(this.sprint, start, this.sprint.system)].join('\n   '),
      this.terminal,
    );
    return this.hasChanged;
  }

  private nextOffer(ranked: readonly Flaw[]): Offer | undefined {
    const { system } = this.sprint;
    const warn = (name: string, failure: Failure): void =>
      log.warn(`${name}: ${describeFailure(failure)}`, this.terminal);
    for (const flaw of ranked.filter((it) => !this.skippedKinds.has(it.code))) {
      for (const proposal of proposalsFor(flaw, system, REFACTORINGS, warn)) {
        const key = spellStep(proposal.step);
        if (this.skipped.has(key) || this.refused.has(key)) continue;
        const { result, failure } = attemptStep(system, proposal.step);
        if (result) return { ...proposal, flaw, result };
        if (failure.isCrash) warn(proposal.step.name, failure);
        (failure.isCrash ? this.skipped : this.refused).add(key);
      }
    }
    return undefined;
  }

  private async decide(proposed: Offer, ranked: readonly Flaw[]): Promise<Choice> {
    const { code } = proposed.flaw;
    let offer = proposed;
    let limit = Math.max(FEWEST_DIFF_LINES, this.terminal.output.rows - ROWS_BESIDE_DIFF);
    for (;;) {
      const isCut = this.showOffer(offer, ranked, limit);
      const name = offer.nameAt === undefined ? undefined : (offer.step.args[offer.nameAt] ?? '');
      const choice = await this.choose({
        accept: STAND_IN_NAME.test(name ?? '') ? undefined : 'Accept',
        name: name === undefined ? undefined : 'Name the new element',
        skip: 'Skip',
        skipKind: `Skip all ${code}`,
        diff: isCut ? 'Show the whole diff' : undefined,
      });
      if (choice === 'name') offer = await this.renamed(offer);
      else if (choice === 'diff') limit = Infinity;
      else {
        const outcome = choice === 'accept' && (await this.isRefused(offer)) ? 'skip' : choice;
        if (outcome === 'skip') this.skipped.add(spellStep(proposed.step));
        if (outcome === 'skipKind') this.skippedKinds.add(code);
        if (outcome === 'accept') this.accept(offer);
        return outcome;
      }
    }
  }

  private async isRefused({ result }: Offer): Promise<boolean> {
    const refusal = await this.guard?.refusalOf(result);
    if (refusal) log.error(`Refused: ${refusal}`, this.terminal);
    return refusal !== undefined;
  }

  /** The diff comes first, so that a long one pushes nothing else off the screen. Tells whether it has cut the diff. */
  private showOffer({ step, result, flaw, note }: Offer, ranked: readonly Flaw[], limit: number): boolean {
    const diff = describeDiff(this.sprint.system, result);
    const rest = diff.length > limit ? [chalk.dim(`... and ${counted(diff.length - limit, 'more line')}`)] : [];
    log.message([...diff.slice(0, limit), ...rest], this.terminal);
    this.showFlaws(ranked, flaw);
    const metrics = describeMetrics(this.sprint, this.sprint.system, result);
    log.info([`Proposed: ${chalk.bold(shortly(step))}`, ...(note ? [note] : []), ...metrics].join('\n'), this.terminal);
    return rest.length > 0;
  }

  /** From the one at hand onwards, as those before it have been skipped or have no step. */
  private showFlaws(ranked: readonly Flaw[], atHand?: Flaw): void {
    const first = atHand ? ranked.indexOf(atHand) : 0;
    const lines = ranked.slice(first, first + FLAWS_SHOWN).map((flaw, index) => {
      const { code, element, message, position } = flaw;
      const place = position ? chalk.dim(` (${position.file}:${position.line})`) : '';
      const line = `${first + index + 1}. ${code} ${nameOf(element)} ${message}`;
      return (flaw === atHand ? chalk.bold(`> ${line}`) : `  ${line}`) + place;
    });
    log.step([`${counted(ranked.length, 'flaw')}, by the benefit of mending them`, ...lines].join('\n'), this.terminal);
  }

  /** One key answers. Enter gives the first choice. */
  private async choose(labels: Partial<Record<Choice, string>>): Promise<Choice> {
    const last = this.sprint.stepToUndo;
    const all = { ...labels, undo: last && `Undo ${shortly({ ...last, args: last.args.slice(0, 2) })}`, quit: 'Quit' };
    const choices = (Object.keys(all) as Choice[]).filter((it) => all[it] !== undefined);
    const options = choices.map((it) => ({ value: KEYS[it], label: all[it] }));
    const key = await selectKey({ message: 'What now?', options, ...this.terminal });
    return isCancel(key) ? 'quit' : (choices.find((it) => KEYS[it] === key) ?? choices[0] ?? 'quit');
  }

  /** A name that is refused is asked for again. */
  private async renamed(offer: Offer): Promise<Offer> {
    const { step, nameAt = 0 } = offer;
    let named = offer;
    const attempt = (name: string): Outcome<System> => {
      const tried = { ...step, args: step.args.toSpliced(nameAt, 1, name) };
      const outcome = attemptStep(this.sprint.system, tried);
      if (outcome.result) named = { ...offer, step: tried, result: outcome.result };
      return outcome;
    };
    await text({
      message: 'Its name',
      placeholder: step.args[nameAt],
      validate: (name = '') => {
        const { failure } = name.trim() === '' ? {} : attempt(name.trim());
        return failure && `Refused: ${describeFailure(failure)}`;
      },
      ...this.terminal,
    });
    return named;
  }

  private accept({ step, result }: Offer): void {
    this.sprint.accept(step, result);
    this.save(`Accepted: ${shortly(step)}`);
  }

  private save(message: string): void {
    this.sprint.save();
    this.hasChanged = true;
    this.refused.clear();
    log.success(message, this.terminal);
    for (const { message: warning, position } of this.sprint.takeWarnings())
      log.warn(position ? `${position.file}:${position.line}: ${warning}` : warning, this.terminal);
  }
}

/** The diff shows the code that a step quotes. */
function shortly({ name, args }: Step): string {
  const cut = (it: string): string =>
    it.length > LONGEST_ARGUMENT && /\s/.test(it) ? `${it.slice(0, LONGEST_ARGUMENT)}...` : it;
  return spellStepBriefly({ name, args: args.map(cut) });
}
