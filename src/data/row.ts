import type { Findings } from './findings.js';

const LARGEST_SLOT = 2 ** 31 - 1;

/** A record as values, which is what passes from any form to any other. */
export interface Row {
  /** By the path of each field. Null stands for no value. */
  readonly cells: Map<string, string | null>;
  /** What the same bytes need besides the values: by a field's path, or by one of the names below. */
  readonly kept: Map<string, string>;
  /** Its slot in a relative file. */
  number?: number;
}

/** The names of `kept` and `number` in JSON and CSV. No COBOL name starts so. */
export const [KEPT_NAME, NUMBER_NAME] = ['_kept', '_number'] as const;
/** How much longer than its fields the record is, the bytes that follow them, and how it lay in its file. */
export const [SURPLUS, REST, FRAME] = ['surplus', 'rest', 'frame'];

export function emptyRow(): Row {
  return { cells: new Map(), kept: new Map() };
}

export function slotOf(text: string, findings: Findings): number | undefined {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= LARGEST_SLOT) return Number(text);
  if (text !== '') findings.error(`${NUMBER_NAME} is ${text}, and must be from 1 to ${LARGEST_SLOT}`);
  return undefined;
}

export interface Sink<T> {
  write(item: T): void;
  /** Writes what is still held back. */
  close(): void;
}
