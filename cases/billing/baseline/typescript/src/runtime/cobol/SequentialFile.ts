import type { RawFile } from '../core/RawFile.js';
import type { Storage } from '../core/Storage.js';
import { BufferedFile } from './BufferedFile.js';
import { DataFile } from './DataFile.js';
import { FileStatus } from './FileStatus.js';
import { OpenMode } from './OpenMode.js';
import type { RunUnit } from './RunUnit.js';

/** Records that are read and written in order. */
export abstract class SequentialFile extends DataFile {
    /** With it, records differ in size: from this to that of the area. */
    readonly leastSize: number | null = null;
    /** Of the record that was read last. */
    recordSize = 0;
    hasCurrentRecord = false;
    private stream: BufferedFile | null = null;
    private isAtEnd = false;
    private isLineOpen = false;
    private readonly sizeSupplier: (() => number) | null = null;
    private readonly sizeListener: ((arg1: number) => void) | null = null;

    constructor(runUnit: RunUnit, assignedName: string, size: number) {
        super(runUnit, assignedName, size);
    }

    /** False only at the end of the file. */
    read(): boolean {
        const result = this.fetch();
        if (result === FileStatus.END_OF_FILE) {
            this.report(result);
            return false;
        }
        this.finish(result);
        return true;
    }

    readInto(target: Storage): boolean {
        const isBeforeEnd = this.read();
        if (this.succeeded()) {
            target.copyFrom(this.lastRecord());
        }
        return isBeforeEnd;
    }

    lastRecord(): Storage {
        return this.area.window(0, this.recordSize);
    }

    write(data: Storage): void {
        this.emit('', data, this.terminator());
    }

    writeAfter(lines: number, data: Storage): void {
        this.emit(SequentialFile.advance(lines), data, '');
    }

    writeOnNewPage(data: Storage): void {
        this.emit('\f', data, '');
    }

    /** Fills the area, sets the record size, and gives a status. */
    abstract readRecord(file: BufferedFile): string;

    abstract writeRecord(file: BufferedFile, data: Storage): void;

    /** What follows a record that is written without advancing. */
    abstract terminator(): string;

    override attach(file: RawFile | null): void {
        this.stream = null;
        if (file !== null) {
            this.stream = new BufferedFile(file!, this.mode === OpenMode.Extend ? file!.size() : 0n);
        }
        this.isAtEnd = false;
        this.isLineOpen = false;
        this.hasCurrentRecord = false;
    }

    override detach(): string {
        if (this.stream === null) {
            return FileStatus.SUCCESS;
        }
        if (this.isLineOpen) {
            this.stream!.writeText('\n');
        }
        this.stream!.close();
        return this.writingStatus();
    }

    openStream(): BufferedFile {
        return this.stream!;
    }

    writingStatus(): string {
        return this.openStream().hasFailed ? FileStatus.PERMANENT_ERROR : FileStatus.SUCCESS;
    }

    wantedSize(data: Storage): number {
        return this.sizeSupplier === null ? data.size : this.sizeSupplier!();
    }

    private fetch(): string {
        this.hasCurrentRecord = false;
        if (this.mode !== OpenMode.Input && this.mode !== OpenMode.Update) {
            return FileStatus.NOT_OPEN_FOR_READING;
        } else if (this.isAtEnd) {
            return FileStatus.READ_AFTER_END;
        }
        const result: string = this.stream === null ? FileStatus.END_OF_FILE : this.readRecord(this.stream!);
        this.isAtEnd = result === FileStatus.END_OF_FILE;
        this.hasCurrentRecord = result.startsWith('0');
        if (this.hasCurrentRecord && this.sizeListener !== null) {
            this.sizeListener!(this.recordSize);
        }
        return result;
    }

    private emit(before: string, data: Storage, after: string): void {
        this.hasCurrentRecord = false;
        const size = Math.min(this.wantedSize(data), data.size);
        if (this.mode !== OpenMode.Output && this.mode !== OpenMode.Extend) {
            this.finish(FileStatus.NOT_OPEN_FOR_WRITING);
        } else if (this.leastSize !== null && size < this.leastSize!) {
            this.finish(FileStatus.BAD_RECORD_SIZE);
        } else {
            const file = this.openStream();
            file.writeText(before);
            this.writeRecord(file, this.area.window(0, size));
            file.writeText(after);
            this.isLineOpen = before !== '' || (this.isLineOpen && after === '');
            this.finish(this.writingStatus());
        }
    }

    private static advance(lines: number): string {
        return lines === 0 ? '\r' : '\n'.repeat(Math.max(lines, 0));
    }
}
