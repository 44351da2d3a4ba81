import type { Position } from '../../model/diagnostic.js';
import type { EventKind } from '../tracing/events.js';
import type { Constant, Reading, Site, Variable } from '../tracing/term.js';

export interface Input {
  readonly kind: 'input';
  readonly name: string;
  readonly owner?: string;
  readonly from: Reading['kind'];
  readonly source: string;
  readonly indices: readonly Formula[];
  /** Set where the rule also speaks of the same field of a later record. */
  isEarlier?: boolean;
}

/** What a rule shows. Work variables are gone from it, and a `value` stands for a definition. */
export type Formula =
  | Constant
  | Input
  /** `isLast` means as it is when its loop ends. */
  | { readonly kind: 'value'; readonly definition: number; readonly isLast?: boolean }
  | {
      readonly kind: 'operation';
      readonly name: string;
      readonly operands: readonly Formula[];
      readonly isTurned?: boolean;
    }
  | { readonly kind: 'condition'; readonly when: Alternatives };

export interface Test {
  readonly test: Formula;
  readonly holds: boolean;
}

/** It holds if all the tests of one of its lists do. */
export type Alternatives = readonly (readonly Test[])[];

export interface Case {
  readonly when: Alternatives;
  readonly value: Formula;
  readonly site: Site;
  /** Of all the statements that have gone into it. */
  readonly sources: readonly Position[];
}

/** How something is repeated: for the records of a file, for the elements of something, or while a condition holds. */
export interface Repetition {
  readonly id: number;
  readonly source?: string;
  readonly isOfCalls?: boolean;
  collection?: Formula;
  condition?: Alternatives;
  /** That a turn is followed by another. */
  again?: Alternatives;
}

/** One value, case by case. The cases exclude each other. */
export interface Definition {
  readonly id: number;
  /** A `field` leaves the program, a `step` leads to one, and a `running` value goes from turn to turn of a loop. */
  readonly role: 'field' | 'step' | 'running';
  readonly variable: Variable;
  cases: readonly Case[];
  /** It gives the reasons for something, and each of its conditions is complete by itself. */
  isCheck: boolean;
  address?: readonly Formula[];
  /** Of a running value. Its cases give its next value, and where none holds it stays. */
  start?: Formula;
  repetition?: Repetition;
}

export interface Output {
  /** Its place among the events of a run. */
  readonly order: number;
  readonly kind: EventKind;
  readonly target: string;
  readonly site: Site;
  readonly repetitions: readonly Repetition[];
  /** Missing where the cases of its one field say it. */
  readonly when?: Alternatives;
  readonly keeps?: string;
  /** Its fields, and then what they need that no earlier output has defined. */
  readonly definitions: readonly Definition[];
}

/** The operations that make a calculation of a rule. */
export const COMPUTING = /^([-+*/]|div|mod|min|max|call|round|truncate|pow|negate)/;

export function isUnconditional(when: Alternatives | undefined): boolean {
  return !when || when.some((it) => it.length === 0);
}

/** Each once, as the rules of a program share most of their tests. */
export function partsOfFormulas(formulas: readonly Formula[]): Formula[] {
  const found = new Set(formulas);
  for (const it of found) {
    const inner =
      it.kind === 'operation'
        ? it.operands
        : it.kind === 'input'
          ? it.indices
          : it.kind === 'condition'
            ? testsIn(it.when)
            : [];
    for (const part of inner) found.add(part);
  }
  return [...found];
}

export function partsOfFormula(it: Formula): Formula[] {
  return partsOfFormulas([it]);
}

export function testsIn(when: Alternatives): Formula[] {
  return when.flat().map((it) => it.test);
}

export function formulasIn({ when, value }: Case): Formula[] {
  return [...testsIn(when), value];
}

export function partsOfCase(it: Case): Formula[] {
  return partsOfFormulas(formulasIn(it));
}

export function isCalculation(it: Formula): boolean {
  return it.kind === 'operation' && COMPUTING.test(it.name);
}

/** Whether an output gives a variable the value that it came in with. A key that a lookup takes over is still news. */
export function isPassedOn(it: Formula, { name }: Variable, kind: EventKind): boolean {
  return it.kind === 'input' && it.name === name && it.indices.length === 0 && kind !== 'lookup';
}

export function isValueOf(it: Formula | undefined, { id }: Definition): boolean {
  return it?.kind === 'value' && it.definition === id;
}

/** Whether it stands for this or another value of the same variable. */
export function isVersionOf(it: Formula | undefined, { variable }: Definition, all: readonly Definition[]): boolean {
  return it?.kind === 'value' && all[it.definition]?.variable.name === variable.name;
}
