// A line sequential file. A line that is not as a program would write it notes its length and its end.
import { longerThan, type Findings } from '../findings.js';
import type { Framed } from '../medium.js';
import type { Sink } from '../row.js';
import type { ByteInput } from './byte-input.js';
import type { ByteOutput } from './byte-output.js';

const ENDS: Readonly<Record<string, string>> = { crlf: '\r\n', lf: '\n', unended: '' };
const [SPACE, LINE_FEED, RETURN] = [0x20, 0x0a, 0x0d];

export function* lineRecords(input: ByteInput, size: number, findings: Findings): Generator<Framed> {
  while (!input.isAtEnd()) {
    const line = input.takeLine(size + 2);
    const end = line.at(-1) !== LINE_FEED ? 'unended' : line.at(-2) === RETURN ? 'crlf' : 'lf';
    const length = line.length - (ENDS[end] ?? '').length;
    if (length > size) findings.stop(longerThan(size));
    const bytes = Buffer.alloc(size, SPACE);
    line.copy(bytes, 0, 0, length);
    const padding = line[length - 1] === SPACE ? `-${length}` : '';
    yield { bytes, frame: end === 'lf' && !padding ? undefined : end + padding };
  }
}

export function lineSink(output: ByteOutput, findings: Findings): Sink<Framed> {
  let isUnended = false;
  return {
    write({ bytes, frame = '' }) {
      const stray = bytes.findIndex((it) => it === LINE_FEED || it === RETURN);
      if (stray >= 0) findings.error(`byte ${stray + 1} would end the line: write a sequential file instead`);
      const [, end = 'lf', padded = 0] = /^(crlf|lf|unended)(?:-(\d+))?$/.exec(frame) ?? [];
      if (isUnended) output.write('\n');
      output.write(bytes.subarray(0, Math.max(bytes.findLastIndex((it) => it !== SPACE) + 1, Number(padded))));
      output.write(ENDS[end] ?? '');
      isUnended = end === 'unended';
    },
    close: () => output.close(),
  };
}
