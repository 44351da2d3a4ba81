/** Before a record of varying size, or a block. The first two hold a size, and the others are zero. */
export const HEADER_BYTES = 4;

/** A mainframe's descriptor counts its own bytes too, and GnuCOBOL's header does not. */
export interface HeaderKind {
  readonly ownBytes: number;
  readonly largest: number;
}

export const LARGEST_BLOCK = 32760;
export const DESCRIPTOR: HeaderKind = { ownBytes: HEADER_BYTES, largest: LARGEST_BLOCK };
export const SIZE_HEADER: HeaderKind = { ownBytes: 0, largest: 0xffff };

export function headerOf(size: number): Buffer {
  return Buffer.of(size >> 8, size & 0xff, 0, 0);
}

/** Of the record that follows the header at `start`. */
export function sizeAfter(bytes: Buffer, start: number, { ownBytes }: HeaderKind): number {
  return bytes.readUInt16BE(start) - ownBytes;
}
