// What the two ways of migrating take, give and share.
import { DiagnosticError, type Diagnostic } from '../../model/diagnostic.js';
import type { Figures } from '../../sources/abstraction.js';
import type { SourceFiles } from '../../sources/source-file.js';
import type { StoredSystem } from '../large/abstracting.js';
import type { Standing } from '../plan/standing.js';
import type { Settings } from '../settings.js';
import type { MigrationOptions } from './options.js';

export interface Run {
  readonly settings: Settings;
  readonly found: SourceFiles;
  readonly standing: Standing;
  readonly options: MigrationOptions;
  readonly stored?: StoredSystem;
}

export interface Outcome {
  /** Whether there was a model to store. */
  readonly isWritten: boolean;
  /** What has kept its code from being written. */
  readonly failure?: Diagnostic;
  readonly diagnostics: readonly Diagnostic[];
  readonly programCount: number;
  /** Missing when no legacy source was read. */
  readonly figures?: Figures;
  /** Missing when there was no step to take. */
  readonly planFigures?: PlanFigures;
}

export interface PlanFigures {
  /** The hand edits that have just become steps. */
  readonly editCount: number;
  readonly steps: number;
  readonly skipped: number;
  readonly automatic?: { readonly steps: number; readonly flawsBefore: number; readonly flawsAfter: number };
}

export function heldTo({ strict }: MigrationOptions, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.map((it) => (strict && it.code === 'unsupported' ? { ...it, severity: 'error' } : it));
}

export function isRefused({ strict }: MigrationOptions, diagnostics: readonly Diagnostic[]): boolean {
  return strict === true && diagnostics.some((it) => it.code === 'unsupported');
}

/** The diagnostics of the sources are still of use when the code cannot be written. */
export function failureOf(write: () => void): Diagnostic | undefined {
  try {
    return void write();
  } catch (thrown) {
    if (thrown instanceof DiagnosticError) return thrown.diagnostic;
    throw thrown;
  }
}
