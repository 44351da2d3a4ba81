import { splitQualified } from '../model/declarations.js';
import type { Statement } from '../model/statements.js';
import { ActivityPrinter } from '../model/syntax/print-activities.js';

const LONGEST_LIST = 4;
const LONGEST_QUOTE = 70;

export function listed(names: readonly string[]): string {
  const shown =
    names.length > LONGEST_LIST
      ? [...names.slice(0, LONGEST_LIST - 1), `${names.length - LONGEST_LIST + 1} others`]
      : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join();
}

export function quoted(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  return `\`${line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}...` : line}\``;
}

/** A path without its package. */
export function nameOf(path: string): string {
  return splitQualified(path).simpleName;
}

/** The first line of a statement as the model prints it, without its origin. */
export function headOf(statement: Statement): string {
  const [line = ''] = new ActivityPrinter().body([{ ...statement, comments: undefined, origin: undefined }]);
  return line.trim();
}
