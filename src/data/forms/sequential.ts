// Records that follow each other: bare, after a header each, or in blocks.
import type { Findings } from '../findings.js';
import type { Framed } from '../medium.js';
import type { Sink } from '../row.js';
import { hexOf } from '../values/kept-bytes.js';
import type { ByteInput } from './byte-input.js';
import type { ByteOutput } from './byte-output.js';
import { DESCRIPTOR, HEADER_BYTES, headerOf, LARGEST_BLOCK, sizeAfter, type HeaderKind } from './headers.js';

/** Half a track of a 3390 disk, which is what z/OS picks. */
const USUAL_BLOCK = 27998;
/** With its first bit set, a block descriptor has 31 bits for the size. */
const EXTENDED = 2 ** 31;

export function* fixedRecords(input: ByteInput, size: number, findings: Findings): Generator<Framed> {
  while (!input.isAtEnd()) yield { bytes: whole(input, size, findings) };
}

export function* headedRecords(input: ByteInput, kind: HeaderKind, findings: Findings): Generator<Framed> {
  while (!input.isAtEnd()) yield { bytes: headedRecord(input, kind, findings) };
}

/** The first record of each block notes the block's size, so that the same blocks can be made again. */
export function* blockedRecords(input: ByteInput, findings: Findings): Generator<Framed> {
  while (!input.isAtEnd()) {
    const header = whole(input, HEADER_BYTES, findings);
    const isExtended = header.readUInt32BE() >= EXTENDED;
    const size = isExtended ? header.readUInt32BE() - EXTENDED : header.readUInt16BE();
    if (size < 2 * HEADER_BYTES || (!isExtended && header.readUInt16BE(2) !== 0))
      findings.stop(`X'${hexOf(header)}' is no block descriptor: is --from right?`);
    for (let used = HEADER_BYTES; used < size;) {
      const bytes = headedRecord(input, DESCRIPTOR, findings);
      const frame = used === HEADER_BYTES ? `block-${size}` : undefined;
      used += HEADER_BYTES + bytes.length;
      if (used > size) findings.stop(`it runs over the end of its block of ${size} bytes`);
      yield { bytes, frame };
    }
  }
}

export function fixedSink(output: ByteOutput): Sink<Framed> {
  return { write: ({ bytes }) => output.write(bytes), close: () => output.close() };
}

export function headedSink(output: ByteOutput, kind: HeaderKind, findings: Findings): Sink<Framed> {
  return { write: ({ bytes }) => output.write(headed(bytes, kind, findings)), close: () => output.close() };
}

/** Without a `blockSize`, the blocks that the records came in are made again. */
export function blockedSink(output: ByteOutput, blockSize: number | undefined, findings: Findings): Sink<Framed> {
  let [records, used, room] = [[] as Buffer[], HEADER_BYTES, 0];
  const endBlock = (): void => {
    const header = headerOf(used);
    if (used > LARGEST_BLOCK) header.writeUInt32BE(EXTENDED + used);
    if (records.length > 0) output.write(Buffer.concat([header, ...records]));
    [records, used] = [[], HEADER_BYTES];
  };
  return {
    write({ bytes, frame = '' }) {
      const record = headed(bytes, DESCRIPTOR, findings);
      const former = blockSize === undefined ? /^block-(\d{1,9})$/.exec(frame)?.[1] : undefined;
      if (blockSize !== undefined && HEADER_BYTES + record.length > blockSize)
        findings.error(`its ${bytes.length} bytes do not fit in a block of ${blockSize}`);
      if (former !== undefined || used + record.length > room) {
        endBlock();
        room = Number(former ?? blockSize ?? USUAL_BLOCK);
      }
      records.push(record);
      used += record.length;
    },
    close() {
      endBlock();
      output.close();
    },
  };
}

function headedRecord(input: ByteInput, kind: HeaderKind, findings: Findings): Buffer {
  const header = whole(input, HEADER_BYTES, findings);
  const [size, flags] = [sizeAfter(header, 0, kind), header.readUInt16BE(2)];
  if (kind === DESCRIPTOR && [0x100, 0x200, 0x300].includes(flags))
    findings.stop('it is spanned (RECFM VBS): copy the data set to RECFM VB first');
  if (size < 0 || flags !== 0) findings.stop(`X'${hexOf(header)}' does not give a record's length: is --from right?`);
  return whole(input, size, findings);
}

function headed(bytes: Buffer, { ownBytes, largest }: HeaderKind, findings: Findings): Buffer {
  if (bytes.length + ownBytes > largest)
    findings.error(`it has ${bytes.length} bytes, and this form holds at most ${largest - ownBytes}`);
  return Buffer.concat([headerOf(bytes.length + ownBytes), bytes]);
}

function whole(input: ByteInput, size: number, findings: Findings): Buffer {
  const bytes = input.take(size);
  if (bytes.length < size)
    findings.stop(`the file ends after ${bytes.length} of ${size} bytes: are the copybook and --from right?`);
  return bytes;
}
