import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { writeIfChanged } from '../atomic-writes.js';

export const RECORD_FILE = '.amdre-model.json';
export const RECORD_FORMAT = 1;
const TEXTS = z.record(z.string(), z.string());
const RECORD = z.object({
  format: z.literal(RECORD_FORMAT),
  /** The files of the model before the plan, from which a shorter plan can replay without the sources. */
  abstracted: TEXTS,
  /** The files that amdre wrote last, against which hand edits show. Missing when they are the same. */
  written: TEXTS.optional(),
  /** The plan at that time. */
  steps: z.array(z.string()),
  /** `abstracted` is merely what a workspace without a record held, which may include hand edits. */
  isFound: z.boolean().optional(),
});

export type ModelRecord = z.infer<typeof RECORD>;
/** What the plan starts from. */
export type Start = Pick<ModelRecord, 'abstracted' | 'isFound'>;

/** A damaged record is as good as none. */
export function readRecord(workspace: string): ModelRecord | undefined {
  const file = join(workspace, RECORD_FILE);
  try {
    return existsSync(file) ? RECORD.safeParse(JSON.parse(readFileSync(file, 'utf8'))).data : undefined;
  } catch (thrown) {
    if (thrown instanceof SyntaxError) return undefined;
    throw thrown;
  }
}

export function writeRecord(workspace: string, record: ModelRecord): void {
  const file = join(workspace, RECORD_FILE);
  writeIfChanged(file, `${JSON.stringify(record, undefined, 2)}\n`);
}
