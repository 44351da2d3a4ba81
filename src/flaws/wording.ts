import { splitQualified } from '../model/declarations.js';
import { listed, shortList } from '../model/plain-text.js';
import type { Statement } from '../model/statements.js';
import { ActivityPrinter } from '../model/syntax/print-activities.js';

const LONGEST_LIST = 4;
const LONGEST_QUOTE = 70;

export function briefly(names: readonly string[]): string {
  return listed(shortList(names, LONGEST_LIST, 'others'));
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
