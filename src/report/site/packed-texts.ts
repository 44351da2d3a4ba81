import { deflateRawSync, inflateRawSync } from 'node:zlib';

/** Texts by their paths, compressed, as the site of a large system would fill the memory. */
export class PackedTexts {
  private readonly packed = new Map<string, Buffer>();

  set(path: string, text: string): this {
    // The copy lets go of zlib's large buffer.
    this.packed.set(path, Buffer.from(deflateRawSync(text, { level: 1 })));
    return this;
  }

  get(path: string): string | undefined {
    const bytes = this.packed.get(path);
    return bytes && inflateRawSync(bytes).toString();
  }

  keys(): Iterable<string> {
    return this.packed.keys();
  }
}
