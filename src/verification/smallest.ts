import { join } from 'node:path';
import type { Difference } from './comparing/difference.js';
import type { Harness } from './harness.js';
import { shrink } from './inputs/shrinking.js';
import { tablesOf } from './inputs/tables.js';
import { spellRow } from './records/spelling.js';
import type { Original } from './references/original.js';
import { writeRecordedRun } from './references/recorded-runs.js';
import { originalPath } from './running/relocation.js';
import { digestOf, type Runner, type Test } from './test.js';
import { SECONDS_FOR_SMALL_INPUTS } from './trials.js';

const DIFFERENCES_FOLDER = 'differences';
const MOST_RECORDS_SHOWN = 8;

/** A small input on which the same output still differs. */
export interface Smallest {
  /** It is kept there as a recorded run. */
  readonly folder: string;
  readonly inputs: readonly { readonly name: string; readonly count: number; readonly records: readonly string[] }[];
  readonly differences: readonly Difference[];
}

interface Disagreement {
  readonly test: Test;
  readonly original: Original;
  readonly runner: Runner;
  readonly subject: string;
  /** Whether the original does something undefined in it already. */
  readonly isUndefined: boolean;
}

/** Nothing if the run reads no input whose layout is known, or the difference does not repeat itself. */
export function smallestOf(found: Disagreement, harness: Harness, workspace: string): Smallest | undefined {
  const { original, runner, subject } = found;
  const { simulation } = harness.rehearse(found.test);
  const given = tablesOf(found.test, simulation, harness.legacy.catalogue).filter((it) => it.rows);
  if (given.every((it) => it.rows?.length === 0)) return undefined;
  // Fewer records may leave a program waiting for ever, but cannot give it much more to do.
  const steps = simulation.tracer.steps * 4 + 10_000;
  const seconds = Math.min(found.test.seconds, SECONDS_FOR_SMALL_INPUTS);
  const differs = (smaller: Test): boolean => {
    const { test, obstacle } = harness.rehearse({ ...smaller, seconds }, { steps });
    const expected = obstacle ? undefined : original.run(test);
    if (!expected || expected.isCutShort) return false;
    const { differences } = harness.compare(test, expected, runner);
    return differences.some((it) => it.subject === subject) && (found.isUndefined || !original.undefinedIn(test));
  };
  const files = new Map([...found.test.files].filter(([path]) => simulation.disk.asked.has(path)));
  const { test, tables } = shrink({ ...found.test, files }, given, differs);
  const expected = original.run(test);
  const { differences } = harness.compare(test, expected, runner);
  if (!differences.some((it) => it.subject === subject)) return undefined;
  const name = `${test.programs.join('-').replace(/[^\w-]/g, '_')}-${digestOf(test).slice(0, 6)}`;
  const folder = join(workspace, DIFFERENCES_FOLDER, name);
  writeRecordedRun(folder, { test, expected });
  const inputs = tables.map(({ path, rows = [] }) => ({
    name: path === undefined ? 'stdin' : originalPath(path),
    count: rows.length,
    records: rows.slice(0, MOST_RECORDS_SHOWN).map(spellRow),
  }));
  return { folder, inputs, differences };
}
