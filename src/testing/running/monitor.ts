import { classifier, operation } from '../../model/build.js';
import type { Checked } from '../../model/checked.js';
import { qualified, type Package } from '../../model/declarations.js';
import { INT_LIMIT, LONG_LIMIT } from '../../model/range.js';
import type { Type } from '../../model/types.js';
import { OutOfSteps, Recorder } from '../instrumenting/recorder.js';

/** The model leaves this undefined, so the targets need not agree on it. No `Failure`, so the model cannot catch it. */
export class Undefined extends Error {}

const PACKAGE = 'amdreMonitor';
const HOOKS = [
  'isOn',
  'compared',
  'step',
  'spend',
  'grown',
  'enter',
  'leave',
  'int',
  'long',
  'place',
  'subscript',
  'inexact',
  'cast',
] as const;

/** The class that mutants and guards call. A `Monitor` stands in for it. */
export const MONITOR = qualified(PACKAGE, 'Monitor');

/** It declares only names, as the calls are put into a model that is checked already. */
export const MONITOR_PACKAGE: Package = {
  name: PACKAGE,
  library: true,
  imports: [],
  classifiers: [
    classifier('class', 'Monitor', { operations: HOOKS.map((it) => operation(it, { static: true, body: [] })) }),
  ],
};

export function monitored(hook: (typeof HOOKS)[number], type: Type, ...args: Checked[]): Checked {
  return { kind: 'call', owner: MONITOR, name: hook, args, type };
}

export const NO_MUTANT = -1;
/** Well within the stack of every test runner. */
const DEEPEST_CALL = 1500;
const DEEPEST_CALL_OF_MUTANT = 4000;
const MOST_COMPARED = 48;
const UNITS_A_STEP = 64;
const HUGE = 10n ** 3000n;
const LARGEST_INT = Number(INT_LIMIT);

/** Switches a mutant on, and watches a run for what no test may rest on. */
export class Monitor extends Recorder {
  mutant = NO_MUTANT;
  /** 1 for each mutant that the run came by. */
  passed: Uint8Array;
  /** The first values that the run compared. */
  readonly operands = new Set<unknown>();
  /** Moves what can differ from one target or machine to the next. */
  isShaken = false;
  usedInexact = false;
  /** A subscript lay outside its table. */
  hasStrayed = false;
  private depth = 0;

  constructor(probeCount: number, mutantCount: number) {
    super(probeCount);
    this.passed = new Uint8Array(mutantCount);
  }

  override start(budget: number): void {
    super.start(budget);
    this.passed.fill(0);
    this.operands.clear();
    this.usedInexact = this.hasStrayed = false;
    this.depth = 0;
  }

  /** From now on. */
  allow(steps: number): void {
    this.budget = this.steps + steps;
  }

  get isSpent(): boolean {
    return this.steps > this.budget;
  }

  /** A statement costs a step too, so that steps are a fair measure of time. */
  override hit(probe: number): void {
    this.steps++;
    super.hit(probe);
  }

  isOn(mutant: number): boolean {
    this.passed[mutant] = 1;
    return mutant === this.mutant;
  }

  compared<T>(operand: T): T {
    if (this.mutant === NO_MUTANT && this.operands.size < MOST_COMPARED) this.operands.add(operand);
    return operand;
  }

  /** For a size that a single operation takes time or room for. */
  spend(size: number): number {
    this.steps += Math.floor(Math.abs(size) / UNITS_A_STEP) || 0;
    this.step();
    return size;
  }

  /** For a value that can double in a step. */
  grown<T extends string | bigint | { unscaled: bigint; scale: number }>(value: T): T {
    if (typeof value === 'string') {
      if (value.length > UNITS_A_STEP) this.spend(value.length / 4);
      return value;
    }
    const [digits, scale] = typeof value === 'bigint' ? [value, 0] : [value.unscaled, value.scale];
    if (digits > HUGE || digits < -HUGE || scale > 3000) throw new OutOfSteps('a number grew without end');
    return value;
  }

  enter(): void {
    if (++this.depth > (this.mutant === NO_MUTANT ? DEEPEST_CALL : DEEPEST_CALL_OF_MUTANT))
      throw new OutOfSteps('the calls nest too deeply');
  }

  leave(): void {
    this.depth--;
  }

  int(value: number): number {
    if (!(value <= LARGEST_INT && value >= -LARGEST_INT - 1) && this.mutant === NO_MUTANT) throw new Undefined();
    return value;
  }

  long(value: bigint): bigint {
    if (value > LONG_LIMIT || value < -LONG_LIMIT - 1n) throw new Undefined();
    return value;
  }

  place(index: number, size: number): number {
    if (!(index >= 1 && index <= size)) throw new Undefined();
    return index;
  }

  subscript(index: number, size: number): number {
    if (index < 1 || index > size) this.hasStrayed = true;
    return index;
  }

  /** `kind` is what `typeof` must say. */
  cast<T>(value: T, kind: string): T {
    if (typeof value !== kind) throw new Undefined();
    return value;
  }

  inexact(value: number): number {
    if (Number.isInteger(value)) return value;
    this.usedInexact = true;
    return this.isShaken ? value * (1 + (this.steps % 3 === 0 ? -2 : 2) * Number.EPSILON) : value;
  }

  /** It stands in for `core::LocalZone` too. */
  offsetMinutes(): number {
    this.usedInexact = true;
    return this.isShaken ? 60 : 0;
  }
}
