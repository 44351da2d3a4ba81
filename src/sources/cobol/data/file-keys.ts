import { sumOf } from '../../../model/collections.js';
import { invalid, unsupported } from '../../faults.js';
import type { Reporter } from '../reporter.js';
import * as ast from '../syntax/generated/ast.js';
import type { DataNames } from './data-names.js';
import type { Item } from './item.js';

/** What the embedded store can hold. */
const [MOST_KEYS, LONGEST_KEY] = [255, 1024];

/** A RECORD KEY or ALTERNATE RECORD KEY. */
export interface KeyDefinition {
  /** Of a split key, which is not an item. */
  readonly splitName?: string;
  readonly parts: readonly Item[];
  readonly allowsDuplicates: boolean;
  readonly suppressed?: ast.Literal;
}

export function keysOf(
  select: ast.Select,
  records: readonly Item[],
  names: DataNames,
  reporter: Reporter,
): KeyDefinition[] {
  const clauses = select.clauses.filter(ast.isRecordKey);
  const primary =
    clauses.find((it) => !it.isAlternate) ?? invalid(reporter.at(select), `${select.name} needs a RECORD KEY`);
  if (primary.allowsDuplicates) unsupported(reporter.at(primary), 'a RECORD KEY with DUPLICATES');
  if (clauses.length > MOST_KEYS) unsupported(reporter.at(select), `more than ${MOST_KEYS} keys`);
  const itemOf = (reference: ast.Identifier): Item => {
    const position = reporter.at(reference);
    const found = records.map((it) => names.find(reference, position, it)).find((it) => it?.kind === 'item');
    return found ?? unsupported(position, `the key ${names.item(reference, position).name} outside the file's records`);
  };
  return [primary, ...clauses.filter((it) => it.isAlternate)].map((clause) => {
    const { key, allowsDuplicates, suppressed } = clause;
    const isSplit = clause.parts.length > 0;
    const parts = (isSplit ? clause.parts : [key]).map(itemOf);
    if (sumOf(parts, (it) => it.size) > LONGEST_KEY)
      unsupported(reporter.at(clause), `a key of more than ${LONGEST_KEY} bytes`);
    return { splitName: isSplit ? key.name.toUpperCase() : undefined, parts, allowsDuplicates, suppressed };
  });
}
