import { scaleOf } from '../../model/numerals.js';
import { OutOfSteps, Recorder } from '../../testing/instrumenting/recorder.js';

const STEPS_BETWEEN_CLOCKS = 4096;
const RELATIONS = ['below', 'just below', 'equal', 'just above', 'above'] as const;

type Relation = (typeof RELATIONS)[number];

/** What a comparison has compared, as numbers or as texts. */
export interface Compared {
  readonly site: number;
  readonly left: string;
  readonly right: string;
  readonly isNumeric: boolean;
  readonly relation: Relation;
}

/** Also counts the visits of each probe, notes what is compared, and ends a run that takes too long. */
export class Tracer extends Recorder {
  readonly visits: Uint32Array;
  /** The last comparison of each site and relation. */
  readonly comparisons = new Map<number, Compared>();
  lastProbe = -1;
  deadline = Infinity;

  constructor(probeCount: number) {
    super(probeCount);
    this.visits = new Uint32Array(probeCount);
  }

  override step(): void {
    super.step();
    if (this.steps % STEPS_BETWEEN_CLOCKS === 0 && performance.now() > this.deadline)
      throw new OutOfSteps('out of time');
  }

  override hit(probe: number): void {
    this.visits[probe] = (this.visits[probe] ?? 0) + 1;
    this.lastProbe = probe;
  }

  override decide(probe: number, outcome: boolean): boolean {
    this.hit(outcome ? probe : probe + 1);
    return outcome;
  }

  note(site: number, first: unknown, second: unknown): boolean {
    const [left, right, isNumeric] = [String(first), String(second), typeof first !== 'string'];
    const relation = isNumeric ? relationOfNumbers(left, right) : relationOfTexts(left.trimEnd(), right.trimEnd());
    this.comparisons.set(site * RELATIONS.length + RELATIONS.indexOf(relation), {
      site,
      left,
      right,
      isNumeric,
      relation,
    });
    return true;
  }
}

/** A number is just beside another when they differ by one in the last place. */
function relationOfNumbers(left: string, right: string): Relation {
  const distance = Number(left) - Number(right);
  if (distance === 0) return 'equal';
  const isBeside = Math.abs(distance) <= 1 && Math.abs(distance) * 10 ** Math.max(scaleOf(left), scaleOf(right)) < 1.5;
  if (distance < 0) return isBeside ? 'just below' : 'below';
  return isBeside ? 'just above' : 'above';
}

function relationOfTexts(left: string, right: string): Relation {
  return left === right ? 'equal' : left < right ? 'below' : 'above';
}
