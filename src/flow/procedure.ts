import type { Element } from '../model/element.js';
import type { Body } from '../model/statements.js';

/** The label of a jump that ends the whole procedure. */
export const END = '#end';

/** Statements under a label. Running off their end leads to the next paragraph. */
export interface Paragraph extends Element {
  /** Also the name that its operation should have. */
  readonly label: string;
  /** The name as the source spells it. Without one, the paragraph never becomes an operation. */
  readonly title?: string;
  /** Every `break` and `continue` has a label, and labels and variables have a `uniqueName`. */
  readonly body: Body;
}

/** Paragraphs that are run as a subroutine, which returns when control runs off the end of the last. */
export interface Routine {
  /** The name by which the paragraphs call it, until it gets its real one. No operation has this name. */
  readonly key: string;
  readonly first: string;
  readonly last: string;
}

/** Code with jumps, as a front end hands it over. */
export interface Procedure {
  readonly paragraphs: readonly Paragraph[];
  readonly start: string;
  readonly routines: readonly Routine[];
}
