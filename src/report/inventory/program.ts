import type { OwnClassifier, OwnOperation } from '../../analysis/system.js';
import type { Position } from '../../model/diagnostic.js';
import type { Access } from './accesses.js';

/** What a program does with a file or a table. */
export interface Use {
  readonly kind: 'file' | 'CICS file' | 'table' | 'sheet';
  /** As the program calls it. */
  readonly name: string;
  /** None for a file that it declares and never uses. */
  readonly accesses: readonly Access[];
  readonly position?: Position;
  readonly recordSize?: number;
  /** The path of the stored record that tells its fields best. */
  readonly layout?: string;
}

export interface Call {
  readonly name: string;
  /** After a transfer the caller has ended. */
  readonly isTransfer: boolean;
  readonly position?: Position;
}

/** A COBOL program, a VB module, or a class that is written by hand. */
export interface Program {
  readonly name: string;
  readonly owner: OwnClassifier;
  readonly position?: Position;
  readonly isCobol: boolean;
  /** Whether it can be started by itself. */
  readonly isEntry: boolean;
  readonly operations: readonly OwnOperation[];
  readonly statements: number;
  readonly complexity: number;
  readonly unsupported: number;
  readonly calls: readonly Call[];
  /** The file of each, by the name that the program gives it. */
  readonly copybooks: ReadonlyMap<string, string>;
  readonly uses: readonly Use[];
}
