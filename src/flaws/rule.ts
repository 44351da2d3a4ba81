import type { System } from '../analysis/system.js';
import type { Flaw, FlawCode } from './flaw.js';

/** How to find one kind of flaw, and why it matters. */
export interface Rule {
  readonly code: FlawCode;
  readonly title: string;
  readonly reason: string;
  /** The default, for a flaw that has a threshold. */
  readonly threshold?: number;
  /** The classifiers of a package that has the flaw, and of one that has not, at this threshold. */
  readonly examples?: { readonly flawed: string; readonly sound: string; readonly threshold?: number };
  find(system: System, threshold: number): readonly Finding[];
}

export type Finding = Omit<Flaw, 'code'>;
