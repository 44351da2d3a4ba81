// Which descriptions the rules leave to the records.
import { groupedBy } from '../../model/collections.js';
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

/** Once all records are read. A rule with a slip in it would leave its records to `--otherwise` in silence. */
export function idleRules({ parts }: RecordLayout): Diagnostic[] {
  const tests = partsIn(parts).flatMap((it) =>
    it.kind === 'choice' && it.rules.some(({ test }) => !test) ? it.rules.flatMap(({ test }) => test ?? []) : [],
  );
  return [...groupedBy(tests, (it) => it.text)]
    .filter(([, all]) => !all.some((it) => it.hasHeld))
    .map(([text]) => warningOf(`--when ${text} held for no record`));
}
