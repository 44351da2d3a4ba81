// What the bytes of a record say about its shape.
import type { Diagnostic } from '../../model/diagnostic.js';
import { warningOf, type Findings } from '../findings.js';
import type { Charset } from '../values/charsets.js';
import { isSameValue, valueOf } from '../values/field-values.js';
import { partsIn, type Alternative, type Choice, type Field, type RecordLayout, type Table } from './parts.js';

export function chosenBy(record: Buffer, { rules, alternatives }: Choice, charset: Charset): Alternative | undefined {
  if (rules.length === 0) return alternatives[0];
  return rules.find(({ test }) => {
    if (!test) return true;
    const value = valueIn(record, test.field, charset);
    return test.values.some((it) => isSameValue(it, value, test.field));
  })?.chosen;
}

/** The values that the rules look at, for a message. */
export function testedValues(record: Buffer, { rules }: Choice, charset: Charset): string {
  const fields = rules.flatMap((it) => it.test?.field ?? []);
  return [...new Set(fields.map((it) => `${it.name} is ${JSON.stringify(valueIn(record, it, charset))}`))].join(', ');
}

/** The number of elements that the record has. Nothing if its counter is wrong. */
export function countIn(record: Buffer, table: Table, charset: Charset, findings: Findings): number | undefined {
  const { counter, elements, name } = table;
  if (!counter) return elements.length;
  const value = valueIn(record, counter, charset);
  if (value !== null && /^\d+$/.test(value) && Number(value) <= elements.length) return Number(value);
  findings.error(`it holds ${value ?? 'no number'}, and ${name} has at most ${elements.length} elements`, counter.path);
  return undefined;
}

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

function valueIn(record: Buffer, field: Field, charset: Charset): string | null {
  const bytes = record.subarray(field.offset, field.offset + field.size);
  return field.number && bytes.length < field.size ? null : valueOf(bytes, field, charset);
}
