import type { Checked } from '../../model/checked.js';
import { sumOf } from '../../model/collections.js';
import type { Statement } from '../../model/statements.js';

/** Something that a test can look at after the act, and what the model left there. */
export interface Observation {
  readonly term: Checked;
  /** No two observations of a run have the same. */
  readonly key: string;
  readonly label: string;
  readonly source: 'result' | 'state' | 'console' | 'file';
  /** As the generated TypeScript has it. A list holds texts. */
  readonly value: unknown;
  /** What must be done before it can be looked at. Observations share these statements, and each is done once. */
  readonly needs: readonly Statement<Checked>[];
}

const SIGNIFICANT_DIGITS = 9;
/** A large whole number must not be off by one. */
const WHOLE_EXPONENT = -2;
/** Below this, what is left of a subtraction is mostly noise. */
const SMALLEST_SCALE = 1e-3;

/** A test allows a Real to be off by ten to this power, as the targets differ in the last digits of some functions. */
export function toleranceExponent(expected: number): number {
  const exponent = Math.floor(Math.log10(Math.max(Math.abs(expected), SMALLEST_SCALE))) + 1 - SIGNIFICANT_DIGITS;
  return Number.isSafeInteger(expected) ? Math.min(exponent, WHOLE_EXPONENT) : exponent;
}

/** `margin` is the share of its tolerance by which a Real may be off. */
export function agrees({ term, value }: Observation, actual: unknown, margin: number): boolean {
  if (value === actual) return true;
  if (Array.isArray(value))
    return Array.isArray(actual) && actual.length === value.length && value.every((it, index) => it === actual[index]);
  if (term.type.kind === 'real')
    return (
      typeof actual === 'number' && Math.abs(actual - Number(value)) <= margin * 10 ** toleranceExponent(Number(value))
    );
  return term.type.kind === 'decimal' && plainDecimal(actual) === plainDecimal(value);
}

function plainDecimal(value: unknown): string {
  return String(value)
    .replace(/(\.\d*?)0+$/, '$1')
    .replace(/\.$/, '');
}

/** How much of the value a reader could not read. */
export function noiseIn({ value }: Observation): number {
  const texts = (Array.isArray(value) ? value : [value]).filter((it) => typeof it === 'string');
  return texts.join('').replace(/[ -~\f]/g, '').length;
}

/** A variable that is all LOW-VALUES or HIGH-VALUES does not count, nor does a record that has no layout. */
export function noiseOf(observations: readonly Observation[]): number {
  const isPlain = ({ source, value }: Observation): boolean =>
    typeof value === 'string' && (source === 'file' || /^(.)\1*$/s.test(value));
  return sumOf(observations, (it) => (isPlain(it) ? 0 : noiseIn(it)));
}

/** Blank, zero or empty. */
export function isDull({ value }: Observation): boolean {
  return /^[ 0.]*$/.test(String(value));
}
