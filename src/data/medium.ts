import type { RecordLayout } from './layout/parts.js';
import type { Charset } from './values/charsets.js';

/** How the records of one file lie in bytes. */
export interface Medium {
  readonly layout: RecordLayout;
  readonly charset: Charset;
  /** Whether each record is padded to the size of the longest. */
  readonly isFixed: boolean;
}

/** The bytes of a record, and how it lay in its file. */
export interface Framed {
  readonly bytes: Buffer;
  readonly frame?: string;
  readonly number?: number;
}
