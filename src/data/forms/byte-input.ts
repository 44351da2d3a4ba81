import { closeSync, openSync, readSync } from 'node:fs';

const CHUNK_SIZE = 2 ** 16;
const LINE_FEED = 0x0a;

/** Reads a file from start to end, and holds little more than what is asked for. */
export class ByteInput {
  private readonly descriptor: number;
  private held: Buffer = Buffer.alloc(0);

  constructor(path: string) {
    this.descriptor = openSync(path, 'r');
  }

  /** Gives fewer only at the end of the file. */
  peek(count: number): Buffer {
    while (this.held.length < count) {
      const chunk = Buffer.allocUnsafe(CHUNK_SIZE);
      const read = readSync(this.descriptor, chunk);
      if (read === 0) break;
      this.held = Buffer.concat([this.held, chunk.subarray(0, read)]);
    }
    return this.held.subarray(0, count);
  }

  take(count: number): Buffer {
    const bytes = this.peek(count);
    this.held = this.held.subarray(bytes.length);
    return bytes;
  }

  /** With its line feed, unless the file or the limit comes first. */
  takeLine(limit: number): Buffer {
    return this.take(this.peek(limit).indexOf(LINE_FEED) + 1 || limit);
  }

  *chunks(): Generator<Buffer> {
    while (!this.isAtEnd()) yield this.take(CHUNK_SIZE);
  }

  isAtEnd(): boolean {
    return this.peek(1).length === 0;
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
