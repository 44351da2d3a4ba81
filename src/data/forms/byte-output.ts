import { closeSync, fdatasyncSync, openSync, writeFileSync } from 'node:fs';
import type { Sink } from '../row.js';

const CHUNK_SIZE = 2 ** 16;

export class ByteOutput implements Sink<Buffer | string> {
  private readonly descriptor: number;
  private held: Buffer[] = [];
  private heldSize = 0;

  constructor(path: string) {
    this.descriptor = openSync(path, 'wx');
  }

  /** A text is written in UTF-8. */
  write(content: Buffer | string): void {
    this.held.push(typeof content === 'string' ? Buffer.from(content) : content);
    this.heldSize += content.length;
    if (this.heldSize >= CHUNK_SIZE) this.flush();
  }

  close(): void {
    try {
      this.flush();
      fdatasyncSync(this.descriptor);
    } finally {
      closeSync(this.descriptor);
    }
  }

  private flush(): void {
    writeFileSync(this.descriptor, Buffer.concat(this.held));
    [this.held, this.heldSize] = [[], 0];
  }
}
