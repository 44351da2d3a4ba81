import type { Dialect } from '../sources/cobol/dialect.js';

export const FORMS = {
  mainframe: 'EBCDIC records of one length (RECFM F or FB)',
  'mainframe-rdw': 'EBCDIC records, each after its record descriptor (V or VB)',
  'mainframe-bdw': 'the same, in blocks that have descriptors too',
  sequential: "a generated program's sequential file, with records of one length",
  varying: 'the same, with records of varying length',
  lines: "a generated program's line sequential file",
  indexed: "a generated program's indexed file",
  relative: "a generated program's relative file",
  jsonl: 'JSON Lines: one object a line',
  csv: 'a header, and one row a record',
} as const;

export type Form = keyof typeof FORMS;

export interface DataOptions {
  readonly copybook: string;
  readonly from?: Form;
  readonly to?: Form;
  readonly record?: string;
  readonly when?: readonly string[];
  readonly otherwise?: readonly string[];
  readonly codePage?: string;
  readonly encoding?: string;
  readonly textEncoding?: string;
  readonly dialect?: Dialect;
  readonly key?: string;
  readonly alternateKey?: readonly string[];
  readonly duplicateKey?: readonly string[];
  readonly blockSize?: number;
  readonly decimalMark?: 'point' | 'comma';
  readonly copyPath?: readonly string[];
  readonly keepInvalid?: boolean;
  readonly force?: boolean;
}
