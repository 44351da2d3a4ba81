import type { Package } from '../model/declarations.js';
import type { Diagnostic } from '../model/diagnostic.js';

/** What a front end makes of the sources in its language. */
export interface Abstraction {
  /** Without the libraries, and without the programs that have errors. */
  readonly packages: readonly Package[];
  readonly diagnostics: readonly Diagnostic[];
  readonly programCount: number;
  /** For when the checker rejects the packages: the same, less each program that it rejects on its own. */
  withoutRejected(check: (packages: readonly Package[]) => readonly Diagnostic[]): Abstraction;
}
