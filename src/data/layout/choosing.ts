// What the bytes of a record say about its shape.
import type { Findings } from '../findings.js';
import type { Charset } from '../values/charsets.js';
import { isSameValue, valueOf } from '../values/field-values.js';
import type { Alternative, Choice, Field, Table } from './parts.js';

export function chosenBy(record: Buffer, { rules, alternatives }: Choice, charset: Charset): Alternative | undefined {
  if (rules.length === 0) return alternatives[0];
  return rules.find(({ test }) => {
    if (!test) return true;
    const value = valueIn(record, test.field, charset);
    const holds = test.values.some((it) => isSameValue(it, value, test.field));
    test.hasHeld ||= holds;
    return holds;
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

function valueIn(record: Buffer, field: Field, charset: Charset): string | null {
  const bytes = record.subarray(field.offset, field.offset + field.size);
  return field.number && bytes.length < field.size ? null : valueOf(bytes, field, charset);
}
