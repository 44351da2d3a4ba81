import type { Findings } from './findings.js';
import { ByteOutput } from './forms/byte-output.js';
import { csvSink } from './forms/csv.js';
import { DESCRIPTOR, SIZE_HEADER } from './forms/headers.js';
import { jsonSink } from './forms/json-lines.js';
import { keyedSink } from './forms/keyed.js';
import { lineSink } from './forms/lines.js';
import { blockedSink, fixedSink, headedSink } from './forms/sequential.js';
import { isShown, partsIn } from './layout/parts.js';
import { reachable } from './layout/reach.js';
import type { Framed } from './medium.js';
import type { Form } from './options.js';
import { Packer } from './packing.js';
import { isText, type Plan } from './plan.js';
import type { Row, Sink } from './row.js';

export async function sinkOf(path: string, plan: Plan, findings: Findings): Promise<Sink<Row>> {
  const { source, target } = plan;
  if (isText(target.form) && !isText(source.form)) return textSink(path, plan, findings);
  const packer = new Packer(target, findings);
  const sink = isText(target.form)
    ? tidying(textSink(path, plan, findings), packer)
    : await recordSink(path, target.form, plan, findings);
  const keepsSlots = target.form === 'relative' || isText(target.form);
  let count = 0;
  return {
    write(row) {
      const errorsBefore = findings.errorCount;
      const record = packer.pack(row);
      count++;
      if (!keepsSlots && (row.number ?? count) !== count)
        findings.warn('slot', `it lies in slot ${row.number}, and the output keeps no empty slots`);
      if (findings.errorCount === errorsBefore) sink.write(record);
    },
    close: () => sink.close(),
  };
}

/** Rows from one text form to the other are packed too, which holds their values to the copybook. */
function tidying(sink: Sink<Row>, packer: Packer): Sink<Framed> {
  return { write: () => sink.write(packer.tidiedRow()), close: () => sink.close() };
}

function textSink(path: string, { source, target: { form, layout }, options }: Plan, findings: Findings): Sink<Row> {
  const output = new ByteOutput(path);
  if (form === 'jsonl') return jsonSink(output, layout);
  // A row that comes from text can have any description.
  const fields = partsIn(layout.parts, isText(source.form) ? undefined : reachable).filter(isShown);
  return csvSink(output, fields, options.decimalMark === 'comma', findings);
}

async function recordSink(
  path: string,
  form: Exclude<Form, 'jsonl' | 'csv'>,
  { target, options }: Plan,
  findings: Findings,
): Promise<Sink<Framed>> {
  switch (form) {
    case 'mainframe':
    case 'sequential':
      return fixedSink(new ByteOutput(path));
    case 'mainframe-rdw':
    case 'varying':
      return headedSink(new ByteOutput(path), form === 'varying' ? SIZE_HEADER : DESCRIPTOR, findings);
    case 'mainframe-bdw':
      return blockedSink(new ByteOutput(path), options.blockSize, findings);
    case 'lines':
      return lineSink(new ByteOutput(path), findings);
    case 'indexed':
    case 'relative':
      return keyedSink(path, target.layout, options, findings);
  }
}
