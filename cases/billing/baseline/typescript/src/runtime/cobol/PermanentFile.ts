import type { Storage } from '../core/Storage.js';
import { DataFile } from './DataFile.js';
import { FileStatus } from './FileStatus.js';
import { OpenMode } from './OpenMode.js';
import type { RunUnit } from './RunUnit.js';

/** A file that a program opens, reads and writes itself, unlike the work file of a sort. */
export abstract class PermanentFile extends DataFile {
    /** With it, records differ in size: from this to that of the area. */
    readonly leastSize: number | null = null;
    /** Of the record that was read last. */
    recordSize = 0;
    /** The last operation read a record. */
    hasCurrentRecord = false;
    private readonly sizeSupplier: (() => number) | null = null;
    private readonly sizeListener: ((arg1: number) => void) | null = null;

    constructor(runUnit: RunUnit, assignedName: string, size: number) {
        super(runUnit, assignedName, size);
    }

    override read(): boolean {
        return this.finishUnless('1', this.fetch());
    }

    readInto(target: Storage): boolean {
        const isBeforeEnd = this.read();
        if (this.succeeded()) {
            target.copyFrom(this.lastRecord());
        }
        return isBeforeEnd;
    }

    override lastRecord(): Storage {
        return this.area.window(0, this.recordSize);
    }

    /** Fills the area, sets the record size, and gives a status. */
    abstract fetchNext(): string;

    isReadable(): boolean {
        return this.mode === OpenMode.Input || this.mode === OpenMode.Update;
    }

    wantedSize(data: Storage): number {
        return this.sizeSupplier === null ? data.size : this.sizeSupplier!();
    }

    isTooShort(size: number): boolean {
        return this.leastSize !== null && size < this.leastSize!;
    }

    private fetch(): string {
        return this.noteRead(this.isReadable() ? this.fetchNext() : FileStatus.NOT_OPEN_FOR_READING);
    }

    private noteRead(result: string): string {
        this.hasCurrentRecord = FileStatus.isGood(result);
        if (this.hasCurrentRecord && this.sizeListener !== null) {
            this.sizeListener!(this.recordSize);
        }
        return result;
    }

    /** False for a status that starts with the digit, which the caller deals with. */
    finishUnless(digit: string, result: string): boolean {
        if (result.charAt(0) === digit) {
            this.report(result);
            return false;
        }
        this.finish(result);
        return true;
    }
}
