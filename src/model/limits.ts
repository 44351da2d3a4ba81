// What amdre refuses to read, as docs/limits.md states it. Each limit lies far above what real systems need.

const MEBIBYTE = 2 ** 20;

/** In bytes. */
export const LARGEST = {
  source: 32 * MEBIBYTE,
  /** A model is longer than its source. This also holds for resources, the plan and recorded runs. */
  text: 400 * MEBIBYTE,
  workbook: 400 * MEBIBYTE,
  /** Also a table, and one item. */
  record: 256 * MEBIBYTE,
};
export const RECORD_TOO_LARGE = `a record can have at most ${LARGEST.record} bytes`;

export const DEEPEST = {
  /** Brackets, and operators before an operand. */
  expression: 200,
  block: 1000,
  /** Everything counts, also each link in a chain of operators or of ELSE IFs. */
  source: 10_000,
  /** Translation adds levels, and whatever amdre prints it has to read again. */
  model: 50_000,
  copybook: 100,
  xml: 100,
  /** JCL allows no more, so a procedure that calls itself stops there. */
  procedure: 15,
};

/** For one COBOL file. */
export const EXPANSION = { copies: 20_000, characters: 32_000_000 };

export const CONSTANT = { digits: 1000, characters: 1_000_000 };
export const TEXT_TOO_LONG = `this constant has more than ${spellCount(CONSTANT.characters)} characters`;

/** As VB has it. */
export const LONGEST_FIXED_STRING = 65_535;

export const WORKBOOK = {
  unpackedBytes: 400_000_000,
  macroBytes: 64_000_000,
  cells: 2_000_000,
  characters: 200_000_000,
};

/** In characters: one statement, and one job with its procedures, members and symbols. */
export const JCL = { statement: 32_000, job: 8_000_000 };

/** `toLocaleString` would slow down each start. */
export function spellCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function spellSize(bytes: number): string {
  return `${bytes / MEBIBYTE} MiB`;
}
