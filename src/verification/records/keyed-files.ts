import { contentOf, type Framing } from './framing.js';
import { berkeleyRecords, isBerkeleyFile } from './keyed-formats/berkeley.js';
import { embeddedContent, isEmbeddedStore } from './keyed-formats/embedded.js';
import { relativeRecords, SIZE_BYTES } from './keyed-formats/relative.js';

/** Each record, one character a byte, by its number. In an indexed file that is its place in the order of the keys. */
export type NumberedRecords = ReadonlyMap<number, string>;

export function numbered(records: readonly (Buffer | string)[]): NumberedRecords {
  return new Map(records.map((it, index) => [index + 1, it.toString('latin1')]));
}

/** Nothing if it is no store of generated code, or a damaged one. */
export function generatedRecords(content: Buffer): NumberedRecords | undefined {
  if (!isEmbeddedStore(content)) return undefined;
  return unlessDamaged(() => {
    const stored = embeddedContent(content);
    return stored.kind === 'indexed' ? numbered(stored.records) : asTexts(stored.records);
  });
}

/** Of GnuCOBOL's file. A relative one does not tell its shape, which is taken from the generated code's twin. */
export function originalRecords(content: Buffer, twin: Buffer): NumberedRecords | undefined {
  return recordsOfGnuCobol(content, () => {
    const stored = isEmbeddedStore(twin) ? embeddedContent(twin) : undefined;
    return stored?.kind === 'relative' ? stored.slotCount : undefined;
  });
}

/** GnuCOBOL keeps each alternate key in a file of its own. Gives the path of the file that it belongs to. */
export function ownerOfIndex(path: string, content: Buffer | undefined): string | undefined {
  return content && isBerkeleyFile(content) ? /^(.+)\.\d+$/.exec(path)?.[1] : undefined;
}

/** The records as a sequential file would hold them, whichever side has stored them. An empty slot is all zeros. */
export function unloaded(content: Buffer, file: Framing): Buffer {
  const records = generatedRecords(content) ?? recordsOfGnuCobol(content, () => slotCountOf(content, file));
  if (!records) return content;
  const length = [...records.keys()].reduce((last, it) => Math.max(last, it), 0);
  const slots = Array.from({ length }, (_, index) => records.get(index + 1) ?? '\0'.repeat(file.mostSize));
  return contentOf(slots, file);
}

function slotCountOf({ length }: Buffer, { organization, mostSize }: Framing): number | undefined {
  const count = length / (SIZE_BYTES + mostSize);
  return organization === 'relative' && Number.isInteger(count) ? count : undefined;
}

/** `countSlots` gives nothing for a file that is not relative. */
function recordsOfGnuCobol(content: Buffer, countSlots: () => number | undefined): NumberedRecords | undefined {
  return unlessDamaged(() => {
    if (isBerkeleyFile(content)) return numbered(berkeleyRecords(content));
    const slotCount = countSlots();
    const records = slotCount === undefined ? undefined : relativeRecords(content, slotCount);
    return records && asTexts(records);
  });
}

function asTexts(records: ReadonlyMap<number, Buffer>): NumberedRecords {
  return new Map([...records].map(([number, it]) => [number, it.toString('latin1')]));
}

/** Following a damaged file leads outside its bytes, or round in a circle until the stack is full. */
function unlessDamaged<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (thrown) {
    if (thrown instanceof RangeError) return undefined;
    throw thrown;
  }
}
