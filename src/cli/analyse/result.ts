import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Flaw } from '../../flaws/flaw.js';
import type { Metrics } from '../../flaws/summary.js';
import { sourceRootOf } from '../../workspace/discovery.js';
import { relativeWithSlashes } from '../../workspace/files.js';
import type { Settings } from '../../workspace/settings.js';
import type { Mend } from './mends.js';

export interface ReportedFlaw extends Flaw {
  readonly mend?: Mend;
  /** Why it is accepted. */
  readonly reason?: string;
}

export interface Analysis {
  readonly flaws: readonly ReportedFlaw[];
  readonly accepted: readonly ReportedFlaw[];
  readonly metrics: Metrics;
  /** The file of a position, as seen from the current folder. */
  readonly pathOf: (file: string) => string;
}

/** A workspace can be analysed without its sources. Their files then keep the names that the model has. */
export function pathFinder(workspace: string, settings: Settings): Analysis['pathOf'] {
  const root = sourceRootOf(workspace, settings) ?? '.';
  return (file) => {
    const isOfWorkspace = file.endsWith('.model') && existsSync(resolve(workspace, file));
    return relativeWithSlashes(process.cwd(), resolve(isOfWorkspace ? workspace : root, file));
  };
}
