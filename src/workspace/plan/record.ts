import { existsSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod';
import { writeAtomically } from '../atomic-writes.js';

export const RECORD_FILE = '.amdre-model.json';
const FILES = { current: RECORD_FILE, next: '.amdre-model.next.json' };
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
export function readRecord(workspace: string, which: keyof typeof FILES = 'current'): ModelRecord | undefined {
  const file = join(workspace, FILES[which]);
  try {
    return existsSync(file) ? RECORD.safeParse(JSON.parse(readFileSync(file, 'utf8'))).data : undefined;
  } catch (thrown) {
    if (thrown instanceof SyntaxError) return undefined;
    throw thrown;
  }
}

/** One that was merely found may have no file. */
export function isStoredAs(record: ModelRecord, stored: ModelRecord): boolean {
  const contentOf = ({ abstracted, written, steps }: ModelRecord): unknown => [abstracted, written, steps];
  return !record.isFound && !stored.isFound && isDeepStrictEqual(contentOf(record), contentOf(stored));
}

/** It counts only when it is adopted. */
export function writeNextRecord(workspace: string, record: ModelRecord): void {
  writeAtomically(join(workspace, FILES.next), `${JSON.stringify(record, undefined, 2)}\n`);
}

export function adoptNextRecord(workspace: string): void {
  renameSync(join(workspace, FILES.next), join(workspace, FILES.current));
}
