import { looksLikeEbcdic } from '../sources/ebcdic.js';
import type { Findings } from './findings.js';
import { ByteInput } from './forms/byte-input.js';
import { csvRows } from './forms/csv.js';
import { DESCRIPTOR, SIZE_HEADER } from './forms/headers.js';
import { jsonRows } from './forms/json-lines.js';
import { keyedRecords } from './forms/keyed.js';
import { lineRecords } from './forms/lines.js';
import { blockedRecords, fixedRecords, headedRecords } from './forms/sequential.js';
import { textOf } from './forms/text-input.js';
import type { Framed } from './medium.js';
import type { Form } from './options.js';
import { isText, type Plan, type Side } from './plan.js';
import type { Row } from './row.js';
import { Unpacker } from './unpacking.js';

const SAMPLE_SIZE = 4096;

/** While a row is at hand, `findings.place` says where it stands. */
export async function* rowsOf({ source, options }: Plan, findings: Findings): AsyncGenerator<Row> {
  const { form, layout } = source;
  const input = new ByteInput(source.path);
  try {
    if (isText(form)) {
      const text = textOf(input, options.textEncoding, findings);
      yield* form === 'csv' ? csvRows(text, layout, options.decimalMark, findings) : jsonRows(text, layout, findings);
      return;
    }
    checkAlphabet(input.peek(SAMPLE_SIZE), source, findings);
    const unpacker = new Unpacker(source, options.keepInvalid === true, findings);
    let count = 0;
    findings.place = 'record 1';
    for await (const record of recordsOf(input, form, source, findings)) {
      yield unpacker.unpack(record);
      findings.place = `record ${++count + 1}`;
    }
  } finally {
    input.close();
  }
}

function recordsOf(
  input: ByteInput,
  form: Exclude<Form, 'jsonl' | 'csv'>,
  { path, layout: { size } }: Side,
  findings: Findings,
): Iterable<Framed> | AsyncIterable<Framed> {
  switch (form) {
    case 'mainframe':
    case 'sequential':
      return fixedRecords(input, size, findings);
    case 'mainframe-rdw':
    case 'varying':
      return headedRecords(input, form === 'varying' ? SIZE_HEADER : DESCRIPTOR, findings);
    case 'mainframe-bdw':
      return blockedRecords(input, findings);
    case 'lines':
      return lineRecords(input, size, findings);
    case 'indexed':
    case 'relative':
      return keyedRecords(path, form, size, findings);
  }
}

/** Any bytes pass for text, so a record without numbers would not show a wrong --from. */
function checkAlphabet(sample: Buffer, { charset }: Side, findings: Findings): void {
  const isAsciiText = sample.includes(' ') && !/[^\t\n\r -~]/.test(sample.toString('latin1'));
  if (charset.isEbcdic && isAsciiText && !looksLikeEbcdic(sample))
    findings.warn('alphabet', 'this looks like ASCII, not EBCDIC: is --from right?');
  if (!charset.isEbcdic && !sample.includes(' ') && sample.includes('@@@@'))
    findings.warn('alphabet', 'this looks like EBCDIC: is --from right?');
}
