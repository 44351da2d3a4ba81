import type { Encoding } from '../model/declarations.js';
import type { Position } from '../model/diagnostic.js';

export interface Digits {
  readonly digits: number;
  readonly scale: number;
  readonly isSigned: boolean;
}

/** An elementary part of a record, with the name that the source gives it. */
export interface Field {
  /** With its subscripts, in a table. */
  readonly name: string;
  /** Its own plain name, and those of the groups around it. */
  readonly names: readonly string[];
  /** In a delimited record, the index of its column. */
  readonly offset: number;
  readonly size: number;
  /** Missing for a text. */
  readonly number?: Digits & { readonly encoding: Encoding };
  /** Of a text that spells a number. */
  readonly numeral?: Digits;
  readonly isEdited?: boolean;
  /** Those that the source has names for. */
  readonly values: readonly string[];
  /** What it holds in every record. */
  readonly constant?: string;
}

/** One way to read a record. Its fields do not overlap. */
export interface Layout {
  readonly name: string;
  readonly fields: readonly Field[];
  readonly delimiter?: string;
}

interface FileKey {
  readonly parts: readonly { readonly offset: number; readonly size: number }[];
  readonly allowsDuplicates: boolean;
}

/** A file as one program declares it. */
export interface DataFile {
  readonly program: string;
  /** Each name by which the program may open it. */
  readonly paths: readonly string[];
  readonly organization: 'lines' | 'sequential' | 'indexed' | 'relative';
  readonly leastSize: number;
  readonly mostSize: number;
  readonly keys: readonly FileKey[];
  readonly layouts: readonly Layout[];
}

/** A statement that reads a line of standard input. */
interface Prompt {
  readonly position: Position;
  readonly layouts: readonly Layout[];
}

/** The data that crosses the border of a legacy system. */
export interface Borders {
  readonly files: DataFile[];
  readonly prompts: Prompt[];
  /** The literals that start as an absolute path does. */
  readonly paths: { readonly text: string; readonly position: Position }[];
}
