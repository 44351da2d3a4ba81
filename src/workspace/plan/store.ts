import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { DiagnosticError, errorAt, type Diagnostic } from '../../model/diagnostic.js';
import { takeOver, writeGeneratedFolder } from '../generated-folder.js';
import { differingFiles, MODEL_FOLDER, readModelTexts, withoutOrigins, type ModelTexts } from '../model-files.js';
import { writeAtomically } from '../atomic-writes.js';
import { PLAN_FILE, planTextOf, spellStep, type Plan } from './plan-file.js';
import { RECORD_FORMAT, writeRecord, type Start } from './record.js';
import type { Standing } from './standing.js';

const SAVED_FOLDER = 'saved';

/** Writes the plan and the model that it has made of the start. Warns of each file that it first had to save. */
export function store(standing: Standing, start: Start, plan: Plan, written: ModelTexts): Diagnostic[] {
  const { workspace, found, foundPlan } = standing;
  requireUntouched(standing);
  const warnings = saveCopies(workspace, new Map([...standing.endangered, ...unexplained(standing, start, written)]));
  // The plan goes first, so that a run that is cut short loses no hand edit.
  const isNeeded = foundPlan === undefined ? plan.steps.length > 0 : foundPlan !== plan.text;
  if (isNeeded) writeAtomically(join(workspace, PLAN_FILE), plan.text);
  const folder = join(workspace, MODEL_FOLDER);
  if (Object.keys(found).length > 0) takeOver(folder, Object.keys(found));
  // The plan has the edits by now.
  writeGeneratedFolder(folder, { files: new Map(Object.entries(written)) }, { force: true });
  writeRecord(workspace, {
    format: RECORD_FORMAT,
    ...start,
    written: differingFiles(start.abstracted, written).length > 0 ? written : undefined,
    steps: plan.steps.map(spellStep),
  });
  return warnings;
}

/** A session lasts long enough for someone to edit a file meanwhile. */
function requireUntouched({ workspace, found, foundPlan }: Standing): void {
  const now = Object.keys(found).length > 0 ? readModelTexts(workspace, Object.keys(found)) : {};
  const [name] = differingFiles(found, now).map((it) => join(MODEL_FOLDER, it));
  if (name === undefined && planTextOf(workspace) === foundPlan) return;
  const file = join(workspace, name ?? PLAN_FILE);
  throw new DiagnosticError(errorAt(undefined, `${file} has changed while amdre was running: run the command again`));
}

/** Without a record, a hand edit cannot be told from a change of the sources. */
function unexplained({ record, found }: Standing, start: Start, written: ModelTexts): [string, string][] {
  if (!record?.isFound || start.isFound) return [];
  return differingFiles(found, written, withoutOrigins)
    .filter((name) => name in found)
    .map((name) => [join(MODEL_FOLDER, name), 'may have hand edits from a time when amdre kept no record of it']);
}

function saveCopies(workspace: string, reasons: ReadonlyMap<string, string>): Diagnostic[] {
  let number = 1;
  while (existsSync(join(workspace, SAVED_FOLDER, String(number)))) number++;
  return [...reasons].map(([name, reason]) => {
    const copy = join(workspace, SAVED_FOLDER, String(number), name);
    cpSync(join(workspace, name), copy, { dereference: true });
    return {
      severity: 'warning',
      code: 'ignored',
      message: `${join(workspace, name)} ${reason}: it is saved as ${copy}, from which you can copy back what you need`,
    };
  });
}
