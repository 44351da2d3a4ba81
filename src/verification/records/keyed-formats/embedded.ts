// The embedded store of generated code, as docs/files.md describes it.
// The library's own reader is not used, as it is part of the code that is being verified.

const SIGNATURE = Buffer.from('AMDREKEY\0\x01', 'latin1');
const PAGE_SIZE = 4096;
const HEADER = { generation: 10, root: 14 };
const PAGE = { link: 12, kind: 16, count: 17, body: 19 };
const [DEFINITION_PREFIX, PRIMARY_PREFIX] = [0, 255];

type EmbeddedContent =
  | { readonly kind: 'indexed'; readonly records: readonly Buffer[] }
  | { readonly kind: 'relative'; readonly records: ReadonlyMap<number, Buffer>; readonly slotCount: number };

interface Entry {
  readonly key: Buffer;
  readonly value: Buffer;
}

export function isEmbeddedStore(file: Buffer): boolean {
  return file.subarray(0, SIGNATURE.length).equals(SIGNATURE);
}

export function embeddedContent(file: Buffer): EmbeddedContent {
  const entries = treeOf(file);
  const keyCount = entries.filter((it) => it.key[0] === DEFINITION_PREFIX).length;
  const primaries = entries.filter((it) => it.key[0] === PRIMARY_PREFIX);
  if (keyCount > 0) return { kind: 'indexed', records: primaries.map((it) => withoutKeys(it.value, keyCount - 1)) };
  const records = new Map<number, Buffer>();
  let slotCount = 0;
  for (const { key, value } of primaries) {
    const [number, size] = [key.readUInt32BE(1), value.readUInt32BE(0)];
    if (number > 0) records.set(number, value.subarray(4, 4 + size));
    // In place of a size, record 0 has the highest number that was deleted.
    slotCount = Math.max(slotCount, number > 0 ? number : size);
  }
  return { kind: 'relative', records, slotCount };
}

function withoutKeys(value: Buffer, count: number): Buffer {
  return count === 0 ? value : withoutKeys(value.subarray(2 + value.readUInt16BE(0)), count - 1);
}

function treeOf(file: Buffer): Entry[] {
  const pageAt = (number: number): Buffer => file.subarray(number * PAGE_SIZE, (number + 1) * PAGE_SIZE);
  const chainFrom = (number: number): Buffer[] =>
    number === 0
      ? []
      : [...entriesOf(pageAt(number)).map((it) => it.value), ...chainFrom(pageAt(number).readUInt32BE(PAGE.link))];
  const unpacked = (held: Buffer): Buffer =>
    letterAt(held, 0) === 'I' ? held.subarray(1) : Buffer.concat(chainFrom(held.readUInt32BE(1)));
  const entriesBelow = (page: Buffer): Entry[] =>
    entriesOf(page).flatMap(({ key, value }) =>
      letterAt(page, PAGE.kind) === 'L'
        ? [{ key, value: unpacked(value) }]
        : entriesBelow(pageAt(value.readUInt32BE(0))),
    );
  const generationOf = (copy: number): number => pageAt(copy).readUInt32BE(HEADER.generation);
  const root = pageAt(generationOf(1) > generationOf(0) ? 1 : 0).readUInt32BE(HEADER.root);
  return root === 0 ? [] : entriesBelow(pageAt(root));
}

function entriesOf(page: Buffer): Entry[] {
  let offset = PAGE.body;
  return Array.from({ length: page.readUInt16BE(PAGE.count) }, () => {
    const keyStart = offset + 4;
    const valueStart = keyStart + page.readUInt16BE(offset);
    offset = valueStart + page.readUInt16BE(offset + 2);
    return { key: page.subarray(keyStart, valueStart), value: page.subarray(valueStart, offset) };
  });
}

function letterAt(bytes: Buffer, offset: number): string {
  return bytes.toString('latin1', offset, offset + 1);
}
