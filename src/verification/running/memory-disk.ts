import { readFileSync, statSync } from 'node:fs';
import { isAbsolute, posix, resolve } from 'node:path';
import { utf8Bytes } from '../../sources/encodings.js';
import { OutOfSteps } from '../../testing/instrumenting/recorder.js';
import { isFolder } from '../../workspace/files.js';
import type { Files, Test } from '../test.js';
import { isRelocated, originalPath } from './relocation.js';
import { DEPTH } from './scratch.js';

export const LARGEST_OUTPUT = 2 ** 28;
const DEVICE = /^\/dev\/(null|std(in|out|err)|tty)$/;

export type Access = 'read' | 'update' | 'replace' | 'append' | 'create';

interface Bytes {
  readonly buffer: Buffer;
}

/** Stands in for `core::RawFile`. */
class MemoryFile {
  private length: number;
  private isOwn = false;

  constructor(private bytes: Buffer = Buffer.alloc(0)) {
    this.length = bytes.length;
  }

  get content(): Buffer {
    return this.bytes.subarray(0, this.length);
  }

  read(position: bigint, { buffer }: Bytes, offset: number, length: number): number {
    const start = Math.min(Number(position), this.length);
    return this.bytes.copy(buffer, offset, start, Math.min(start + length, this.length));
  }

  write(position: bigint, { buffer }: Bytes, offset: number, length: number): boolean {
    const end = Number(position) + length;
    if (end > Math.max(LARGEST_OUTPUT, this.bytes.length)) throw new OutOfSteps('a file grows without end');
    if (!this.isOwn || end > this.bytes.length)
      this.bytes = Buffer.concat([this.content], Math.max(end * 2, this.length));
    [this.isOwn, this.length] = [true, Math.max(this.length, end)];
    buffer.copy(this.bytes, Number(position), offset, offset + length);
    return true;
  }

  size(): bigint {
    return BigInt(this.length);
  }

  truncate(size: bigint): boolean {
    [this.isOwn, this.length] = [false, Math.min(this.length, Number(size))];
    return true;
  }

  sync(): boolean {
    return true;
  }

  close(): void {}
}

/** The files of a run in memory. It never writes to the real disk, and notes what the run wants beyond its test. */
export class MemoryDisk {
  /** What the run would change although it lies outside the scratch folder. */
  readonly escapes = new Set<string>();
  /** What it has tried to read before writing it, whether that was there or not. */
  readonly asked = new Set<string>();
  /** Copies of the real files that it reaches by `..` or by a relocated path. */
  readonly borrowed = new Map<string, Buffer>();
  readonly folders: Set<string>;
  private readonly present = new Map<string, MemoryFile | undefined>();
  private readonly read = new Set<string>();
  private readonly written = new Set<string>();

  /** Files are borrowed only with a `home`, the real folder that the folder of the run stands for. */
  constructor(
    { files, folders }: Test,
    private readonly home?: string,
  ) {
    files.forEach((content, path) => this.present.set(path, new MemoryFile(content)));
    this.folders = new Set(folders);
  }

  get files(): Files {
    return new Map(
      [...this.present].flatMap(([path, file]) => (file && !isBeyond(path) ? [[path, file.content]] : [])),
    );
  }

  fileExists(given: string): boolean {
    const path = pathOf(given);
    if (DEVICE.test(path) || this.isFolder(given)) return true;
    if (!this.written.has(path)) this.asked.add(path);
    return this.find(path) !== undefined;
  }

  isFolder(given: string): boolean {
    const path = pathOf(given);
    if (isBeyond(path)) return isFolder(path);
    const isInside = (other: string): boolean => `${other}/`.startsWith(`${path}/`);
    const isAbove = (other: string): boolean => other !== path && isInside(other);
    return (
      /^(\.|\.\.(\/\.\.)*)$/.test(path) || [...this.folders].some(isInside) || [...this.present.keys()].some(isAbove)
    );
  }

  openFile(given: string, access: Access): MemoryFile | null {
    const path = pathOf(given);
    if (DEVICE.test(path)) return new MemoryFile();
    const found = this.find(path);
    if (!this.written.has(path) && access !== 'replace') this.asked.add(path);
    if (access === 'replace' && !this.read.has(path)) this.asked.delete(path);
    if (access !== 'replace') this.read.add(path);
    if (access === 'read') return found ?? null;
    if (!found && access === 'update') return null;
    if (!this.mayChange(path) || this.isFolder(given)) return null;
    const file = found ?? new MemoryFile();
    if (access === 'replace') file.truncate(0n);
    this.present.set(path, file);
    return file;
  }

  createTemporaryFile(): MemoryFile {
    return new MemoryFile();
  }

  deleteFile(given: string): boolean {
    const path = pathOf(given);
    if (!this.find(path) || !this.mayChange(path)) return false;
    this.present.set(path, undefined);
    return true;
  }

  renameFile(given: string, givenNew: string): boolean {
    const [file, path] = [this.find(pathOf(given)), pathOf(givenNew)];
    if (!file || !this.mayChange(path) || !this.deleteFile(given)) return false;
    if (!this.read.has(path)) this.asked.delete(path);
    this.present.set(path, file);
    return true;
  }

  private mayChange(path: string): boolean {
    if (isBeyond(path)) this.escapes.add(path);
    this.written.add(path);
    return isBeyond(path) || this.isFolder(utf8Bytes(posix.dirname(path)));
  }

  private find(path: string): MemoryFile | undefined {
    const isOutside = isRelocated(path) || path.startsWith('../');
    if (isOutside && !isBeyond(path)) this.folders.add(posix.dirname(path));
    if (this.present.has(path)) return this.present.get(path);
    const real = isAbsolute(path)
      ? path
      : isOutside && this.home !== undefined && resolve(this.home, originalPath(path));
    const content = real ? readIfFile(real) : undefined;
    if (content && !isBeyond(path)) this.borrowed.set(path, content);
    if (content) this.present.set(path, new MemoryFile(content));
    return this.present.get(path);
  }
}

/** A path crosses as UTF-8, one character a byte. */
function pathOf(given: string): string {
  return posix.normalize(Buffer.from(given, 'latin1').toString()).replace(/(?<=.)\/$/, '');
}

/** Whether it leads out of the scratch folder. */
export function isBeyond(path: string): boolean {
  return isAbsolute(path) || path.startsWith('../'.repeat(DEPTH + 1));
}

function readIfFile(path: string): Buffer | undefined {
  try {
    return statSync(path).isFile() ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}
