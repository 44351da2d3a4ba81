import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { DiagnosticError, errorAt, type Diagnostic } from '../../model/diagnostic.js';
import { writeAtomically } from '../atomic-writes.js';
import { digestOfText } from '../digest.js';
import { takeOver, writeGeneratedFolder } from '../generated-folder.js';
import { differingFiles, MODEL_FOLDER, readModelTexts, withoutOrigins, type ModelTexts } from '../model-files.js';
import { PLAN_FILE, planTextOf, spellStep, type Plan } from './plan-file.js';
import { adoptNextRecord, isStoredAs, readRecord, RECORD_FORMAT, writeNextRecord, type Start } from './record.js';
import type { Standing } from './standing.js';

const SAVED_FOLDER = 'saved';
/** While it is there, the next record says what the workspace is to hold. */
const JOURNAL_FILE = '.amdre-unfinished.json';
const JOURNAL = z.object({
  /** Missing when it stays as it is. */
  plan: z.string().optional(),
  /** The digests of the files that are about to change, by their paths in the workspace. */
  before: z.record(z.string(), z.string()),
});

/** Writes the plan and the model that it has made of the start. Warns of each file that it first had to save. */
export function store(standing: Standing, start: Start, plan: Plan, written: ModelTexts): Diagnostic[] {
  const { workspace, found, foundPlan } = standing;
  requireUntouched(standing);
  const warnings = saveCopies(workspace, new Map([...standing.endangered, ...unexplained(standing, start, written)]));
  const isNeeded = foundPlan === undefined ? plan.steps.length > 0 : foundPlan !== plan.text;
  const changing = filesToChange(found, written);
  const before = [...changing, [PLAN_FILE, foundPlan]];
  const journal = {
    plan: isNeeded ? plan.text : undefined,
    before: Object.fromEntries(before.map(([path = '', text = '']) => [path, digestOfText(text)])),
  };
  if (Object.keys(found).length > 0) takeOver(join(workspace, MODEL_FOLDER), Object.keys(found));
  const record = {
    format: RECORD_FORMAT,
    ...start,
    written: differingFiles(start.abstracted, written).length > 0 ? written : undefined,
    steps: plan.steps.map(spellStep),
  } as const;
  if (!isNeeded && changing.length === 0 && standing.record && isStoredAs(record, standing.record)) return warnings;
  writeNextRecord(workspace, record);
  writeAtomically(join(workspace, JOURNAL_FILE), JSON.stringify(journal));
  carryOut(workspace, journal.plan, written);
  return warnings;
}

/** Otherwise a model that was half written would pass for one that someone has edited. */
export function finishInterruptedStore(workspace: string): Diagnostic[] {
  const file = join(workspace, JOURNAL_FILE);
  if (!existsSync(file)) return [];
  const [{ plan, before }, record] = [
    JOURNAL.parse(JSON.parse(readFileSync(file, 'utf8'))),
    readRecord(workspace, 'next'),
  ];
  if (!record) return (rmSync(file), []);
  const written = record.written ?? record.abstracted;
  const found = readModelTexts(workspace, Object.keys(written));
  const differing = filesToChange(found, written);
  const foundPlan = planTextOf(workspace);
  const edited = [...differing, ...(plan === undefined || plan === foundPlan ? [] : [[PLAN_FILE, foundPlan]])].filter(
    ([path = '', text]) => text !== undefined && digestOfText(text) !== before[path],
  );
  const warnings = saveCopies(
    workspace,
    new Map(edited.map(([path = '']) => [path, 'was edited after a command had been cut short'])),
  );
  carryOut(workspace, plan, written);
  return warnings;
}

/** Their paths in the workspace, each with its text so far. */
function filesToChange(found: ModelTexts, written: ModelTexts): [string, string | undefined][] {
  return differingFiles(found, written).map((it) => [`${MODEL_FOLDER}/${it}`, found[it]]);
}

function carryOut(workspace: string, plan: string | undefined, written: ModelTexts): void {
  const journal = join(workspace, JOURNAL_FILE);
  try {
    // The plan has the edits by now.
    writeGeneratedFolder(join(workspace, MODEL_FOLDER), { files: new Map(Object.entries(written)) }, { force: true });
  } catch (thrown) {
    // A refusal comes before anything is written.
    if (thrown instanceof DiagnosticError) rmSync(journal);
    throw thrown;
  }
  if (plan !== undefined) writeAtomically(join(workspace, PLAN_FILE), plan);
  adoptNextRecord(workspace);
  rmSync(journal);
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
