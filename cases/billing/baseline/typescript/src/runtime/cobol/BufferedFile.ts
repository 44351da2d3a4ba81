import { Bytes } from '../core/Bytes.js';
import type { RawFile } from '../core/RawFile.js';
import { Storage } from '../core/Storage.js';

/** Reads or writes an open file from front to back, a block at a time. */
export class BufferedFile {
    private static readonly BLOCK_SIZE: number = 65_536;

    hasFailed = false;
    private readonly file: RawFile;
    private readonly buffer: Bytes = Bytes.ofSize(BufferedFile.BLOCK_SIZE);
    /** Where the buffer lies in the file. */
    private start: bigint;
    private used = 0;
    private loaded = 0;
    private isWriting = false;

    constructor(file: RawFile, start: bigint) {
        this.file = file;
        this.start = start;
    }

    position(): bigint {
        return this.start + BigInt(this.used);
    }

    /** Negative at the end of the file. */
    readByte(): number {
        if (!this.hasInput()) {
            return -1;
        }
        this.used++;
        return this.buffer.get(this.used - 1);
    }

    /** Gives how many bytes it read: fewer than the storage holds only at the end of the file. */
    read(storage: Storage): number {
        let done = 0;
        while (done < storage.size && this.hasInput()) {
            const count = Math.min(storage.size - done, this.loaded - this.used);
            this.buffer.copyTo(this.used, count, storage.bytes, storage.offset + done);
            this.used += count;
            done += count;
        }
        return done;
    }

    write(storage: Storage): void {
        this.isWriting = true;
        let done = 0;
        while (done < storage.size) {
            const count = Math.min(storage.size - done, BufferedFile.BLOCK_SIZE - this.used);
            storage.bytes.copyTo(storage.offset + done, count, this.buffer, this.used);
            this.used += count;
            done += count;
            if (this.used === BufferedFile.BLOCK_SIZE) {
                this.flush();
            }
        }
    }

    writeText(text: string): void {
        if (text !== '') {
            this.write(Storage.holding(text));
        }
    }

    /** Replaces bytes that have been read. */
    writeAt(place: bigint, storage: Storage): void {
        this.hasFailed = !this.file.write(place, storage.bytes, storage.offset, storage.size) || this.hasFailed;
    }

    close(): void {
        if (this.isWriting) {
            this.flush();
        }
        this.file.close();
    }

    private flush(): void {
        this.writeAt(this.start, new Storage(this.buffer, 0, this.used));
        this.start += BigInt(this.used);
        this.used = 0;
    }

    private hasInput(): boolean {
        if (this.used === this.loaded) {
            this.start += BigInt(this.loaded);
            this.used = 0;
            this.loaded = this.file.read(this.start, this.buffer, 0, BufferedFile.BLOCK_SIZE);
        }
        return this.used < this.loaded;
    }
}
