import { diffArrays } from 'diff';
import type { Field, Layout } from '../../sources/layouts.js';
import { likeliestLayouts, numberOf, restOf, textOf, UNKNOWN_LAYOUT, type Row } from '../records/fields.js';
import type { NumberedRecords } from '../records/keyed-files.js';
import { spellBytes, spellField, spellRow, spellText } from '../records/spelling.js';
import { MOST_EDITS } from './byte-differences.js';
import type { Detail } from './difference.js';
import type { Leniency } from './leniency.js';

/** A record of the original and its counterpart. Its number is the original's, where that has it. */
interface Pair {
  readonly record: number;
  readonly expected?: string;
  readonly actual?: string;
}

export function pairedByNumber(expected: NumberedRecords, actual: NumberedRecords): Pair[] {
  return [...new Set([...expected.keys(), ...actual.keys()])]
    .sort((left, right) => left - right)
    .map((record) => ({ record, expected: expected.get(record), actual: actual.get(record) }));
}

/** A record that one side lacks does not make all that follow it differ. */
export function pairedInOrder(expected: readonly string[], actual: readonly string[]): Pair[] {
  const pairs: Pair[] = [];
  let [left, right] = [0, 0];
  const pairUpTo = (leftEnd: number, rightEnd: number): void => {
    while (left < leftEnd || right < rightEnd) {
      pairs.push({
        record: (left < leftEnd ? left : right) + 1,
        expected: left < leftEnd ? expected[left++] : undefined,
        actual: right < rightEnd ? actual[right++] : undefined,
      });
    }
  };
  const changes =
    expected.length === actual.length ? [] : diffArrays([...expected], [...actual], { maxEditLength: MOST_EDITS });
  let [removed, added] = [0, 0];
  for (const change of changes ?? []) {
    if (change.removed) removed += change.count;
    else if (change.added) added += change.count;
    else {
      pairUpTo(left + removed, right + added);
      pairUpTo(left + change.count, right + change.count);
      [removed, added] = [0, 0];
    }
  }
  pairUpTo(expected.length, actual.length);
  return pairs;
}

export function detailsOf(
  { record, expected, actual }: Pair,
  layouts: readonly Layout[],
  leniency: Leniency,
): Detail[] {
  if (expected === actual) return [];
  const [layout = UNKNOWN_LAYOUT] = likeliestLayouts(expected ?? actual ?? '', layouts);
  if (expected === undefined || actual === undefined) {
    const spelt = (text: string | undefined): string | undefined =>
      text === undefined ? text : spellRow({ text, layout });
    return [{ record, expected: spelt(expected), actual: spelt(actual) }];
  }
  const [left, right] = [
    { layout, text: leniency.blanked(expected) },
    { layout, text: leniency.blanked(actual) },
  ];
  if (left.text === right.text) return [];
  const differing = layout.fields.filter((it) => textOf(left, it) !== textOf(right, it));
  const details: Detail[] = differing
    .filter((it) => !isAllowed(left, right, it, leniency))
    .map((field) => {
      const [first, second] = [spellField(left, field), spellField(right, field)];
      const spelt = (row: Row, value: string): string =>
        first === second ? `${value} as ${spellBytes(textOf(row, field))}` : value;
      return {
        record,
        layout: layout.name,
        field: field.name,
        expected: spelt(left, first),
        actual: spelt(right, second),
      };
    });
  if (!leniency.allowsTexts(restOf(left), restOf(right)) && restOf(left).trimEnd() !== restOf(right).trimEnd())
    details.push({ record, field: 'the rest', expected: spellText(restOf(left)), actual: spellText(restOf(right)) });
  else if (differing.length === 0 && left.text.trimEnd() === right.text.trimEnd())
    details.push({ record, field: 'its size', expected: String(expected.length), actual: String(actual.length) });
  else if (differing.length === 0 && restOf(left) === restOf(right))
    details.push({ record, expected: spellText(expected), actual: spellText(actual) });
  return details;
}

function isAllowed(left: Row, right: Row, field: Field, leniency: Leniency): boolean {
  if (leniency.masksField(field)) return true;
  const [expected, actual] = [numberOf(left, field), numberOf(right, field)];
  if (expected !== undefined && actual !== undefined) return leniency.allowsNumbers(expected, actual);
  return !field.number && leniency.allowsTexts(textOf(left, field), textOf(right, field));
}
