import { structuredPatch } from 'diff';
import { escaped } from '../records/spelling.js';

const MOST_LINES = 60;
export const MOST_EDITS = 2000;
const LONGEST_LINE = 400;
const BYTES_A_ROW = 64;

/** A unified diff of two outputs. Bytes that cannot be seen are escaped, and data without lines is shown in rows. */
export function describeDifference(original: Buffer, generated: Buffer, generatedName: string): string {
  const offset = firstDifference(original, generated);
  const texts = [original, generated].map((bytes) => bytes.toString('latin1'));
  const hasLines = texts.every((text) => text.split('\n').every((line) => line.length <= LONGEST_LINE));
  const [before = '', after = ''] = texts.map((text) => escaped(hasLines ? text : inRows(text)));
  const patch = structuredPatch('', '', before, after, '', '', { context: 2, maxEditLength: MOST_EDITS });
  const lines =
    patch?.hunks.flatMap((it) => [
      `@@ -${it.oldStart},${it.oldLines} +${it.newStart},${it.newLines} @@`,
      ...it.lines,
    ]) ??
    [original, generated].map(
      (bytes, side) =>
        '-+'.charAt(side) + escaped(inRows(bytes.toString('latin1', offset, offset + BYTES_A_ROW))).trimEnd(),
    );
  return [
    `--- original (${original.length} bytes)`,
    `+++ ${generatedName} (${generated.length} bytes, first difference at byte ${offset + 1})`,
    ...lines.slice(0, MOST_LINES),
    ...(lines.length > MOST_LINES ? [`... and ${lines.length - MOST_LINES} more lines`] : []),
  ].join('\n');
}

function firstDifference(left: Buffer, right: Buffer): number {
  let offset = 0;
  while (offset < left.length && left[offset] === right[offset]) offset++;
  return offset;
}

function inRows(text: string): string {
  return text.replace(new RegExp(`.{1,${BYTES_A_ROW}}`, 'gs'), (row) => `${row.replaceAll('\n', '\\x0a')}\n`);
}
