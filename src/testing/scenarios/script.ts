import type { Checked } from '../../model/checked.js';
import type { Statement } from '../../model/statements.js';
import type { Type } from '../../model/types.js';
import type { Random } from '../values/random.js';
import type { Value } from '../values/value.js';
import type { Part } from './parts.js';

/** The variables that hold the outcome of the act. */
export const [RESULT, THROWN] = ['result', 'thrown'];

/** One number, text or choice that a test can vary. A list is its count and the inputs of each item. */
export interface Input extends Pick<Part, 'key' | 'label' | 'path'> {
  readonly type: Type;
  /** How likely a new scenario is to give it a value, where that is not as for any other. */
  readonly odds?: number;
  /** In place of the values of its type. */
  readonly draw?: (random: Random, current: Value | undefined) => Value | undefined;
}

/** The values of the inputs, by their keys. An input without one is left as it is, or gets a plain value. */
export type Scenario = ReadonlyMap<string, Value | undefined>;

export type Choose = (input: Input) => Value | undefined;

/** What a test does before it looks at the outcome. */
export interface Script {
  readonly setup: readonly Statement<Checked>[];
  readonly act: Checked & { readonly kind: 'call' };
  /** The arguments that the act can change, and the object that it is done to. */
  readonly roots: readonly Part[];
  readonly scenario: Scenario;
  /** Those that its scenario can have a value for. */
  readonly inputs: readonly Input[];
  /** It puts something into the subject, as no caller could. */
  readonly setsState: boolean;
}

/** No test can make a value of some type. */
export class Unmakeable extends Error {}
