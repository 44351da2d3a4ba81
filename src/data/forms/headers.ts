/** Before a record of varying size, or a block. The first two hold a size, and the others are zero. */
export const HEADER_BYTES = 4;

export function headerOf(size: number): Buffer {
  return Buffer.of(size >> 8, size & 0xff, 0, 0);
}
