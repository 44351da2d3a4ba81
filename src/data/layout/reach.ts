// Which descriptions the rules leave to the records, before any is read.
import type { Diagnostic } from '../../model/diagnostic.js';
import { warningOf } from '../findings.js';
import { partsIn, type Alternative, type Choice, type Field, type RecordLayout } from './parts.js';

/** Those that some record can have. */
export function reachable({ rules, alternatives }: Choice): Alternative[] {
  return alternatives.filter((it, index) =>
    rules.length > 0 ? rules.some(({ chosen }) => chosen === it) : index === 0,
  );
}

/** Text and plain digits convert alike under every description. Other numbers do not. */
export function unruledChoices({ parts }: RecordLayout): Diagnostic[] {
  const isPlain = ({ number }: Field): boolean => !number || (number.encoding.kind === 'zoned' && !number.isSigned);
  const open = partsIn(parts, reachable).flatMap((it) =>
    it.kind === 'choice' && it.rules.length === 0 && !it.alternatives.every(({ fields }) => fields.every(isPlain))
      ? [it]
      : [],
  );
  return [...new Map(open.map((it) => [it.origin, it])).values()].map(({ origin, alternatives: [first, ...others] }) =>
    warningOf(
      `every record is read as ${first.name}, and none as ${others.map((it) => it.name).join(', ')}: ` +
        `choose with --when FIELD=VALUE:ITEM, or confirm with --otherwise ${first.name}`,
      origin,
    ),
  );
}
