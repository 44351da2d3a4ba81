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

    /**
     * Reads up to a line feed, and gives how many bytes it kept, or -1 at the end of the file. It drops carriage returns,
     * and what does not fit.
     */
    readLine(storage: Storage): number {
        let length = 0;
        while (this.hasInput()) {
            const stop = this.nextBreak();
            const count = Math.min(stop - this.used, storage.size - length);
            this.buffer.copyTo(this.used, count, storage.bytes, storage.offset + length);
            length += count;
            this.used = Math.min(this.loaded, stop + 1);
            if (stop < this.loaded && this.buffer.get(stop) === '\n'.charCodeAt(0)) {
                return length;
            }
        }
        return length === 0 ? -1 : length;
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
        if (text.length === 0) {
            return;
        } else if (this.used + text.length >= BufferedFile.BLOCK_SIZE) {
            this.write(Storage.holding(text));
        } else {
            this.isWriting = true;
            this.buffer.putText(this.used, text.length, text);
            this.used += text.length;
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

    flush(): void {
        this.writeAt(this.start, new Storage(this.buffer, 0, this.used));
        this.start += BigInt(this.used);
        this.used = 0;
    }

    /** Of the next line feed or carriage return in the buffer, or else its end. */
    private nextBreak(): number {
        const last = this.loaded - 1;
        for (let offset = this.used; offset <= last; offset++) {
            const code = this.buffer.get(offset);
            if (code <= '\r'.charCodeAt(0) && (code === '\n'.charCodeAt(0) || code === '\r'.charCodeAt(0))) {
                return offset;
            }
        }
        return this.loaded;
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
