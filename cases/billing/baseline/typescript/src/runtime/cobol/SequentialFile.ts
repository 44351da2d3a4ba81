import { FileAccess } from '../core/FileAccess.js';
import type { RawFile } from '../core/RawFile.js';
import type { Storage } from '../core/Storage.js';
import { BufferedFile } from './BufferedFile.js';
import { FileNames } from './FileNames.js';
import { FileStatus } from './FileStatus.js';
import { OpenMode } from './OpenMode.js';
import { PermanentFile } from './PermanentFile.js';
import type { RunUnit } from './RunUnit.js';

/** Records that are read and written in order. */
export abstract class SequentialFile extends PermanentFile {
    private stream: BufferedFile | null = null;
    isAtEnd = false;
    private isLineOpen = false;

    constructor(runUnit: RunUnit, assignedName: string, size: number) {
        super(runUnit, assignedName, size);
    }

    override write(data: Storage): void {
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

    override connect(path: string, wanted: OpenMode, isMissing: boolean): string {
        let file: RawFile | null = null;
        if (!isMissing || wanted !== OpenMode.Input) {
            file = this.host.openFile(path, SequentialFile.accessFor(wanted, isMissing));
            if (file === null) {
                return FileNames.refusalOf(path, this.host);
            }
        }
        this.mode = wanted;
        this.stream = null;
        if (file !== null) {
            this.stream = new BufferedFile(file!, wanted === OpenMode.Extend ? file!.size() : 0n);
        }
        this.isAtEnd = false;
        this.isLineOpen = false;
        this.hasCurrentRecord = false;
        return FileStatus.SUCCESS;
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

    override fetchNext(): string {
        if (this.isAtEnd) {
            return FileStatus.READ_AFTER_END;
        }
        const result: string = this.stream === null ? FileStatus.END_OF_FILE : this.readRecord(this.stream!);
        this.isAtEnd = result === FileStatus.END_OF_FILE;
        return result;
    }

    /** Gives a status. */
    put(before: string, data: Storage, after: string): string {
        const file = this.openStream();
        file.writeText(before);
        this.writeRecord(file, data);
        file.writeText(after);
        this.isLineOpen = before !== '' || (this.isLineOpen && after === '');
        return this.writingStatus();
    }

    private emit(before: string, data: Storage, after: string): void {
        const content: Storage | null = this.contentOf(data);
        if (content !== null) {
            this.finish(this.put(before, content!, after));
        }
    }

    /** Null when the record must not be written, which ends the statement. */
    private contentOf(data: Storage): Storage | null {
        this.hasCurrentRecord = false;
        const size = Math.min(this.wantedSize(data), data.size);
        if (this.mode !== OpenMode.Output && this.mode !== OpenMode.Extend) {
            this.finish(FileStatus.NOT_OPEN_FOR_WRITING);
        } else if (this.isTooShort(size)) {
            this.finish(FileStatus.BAD_RECORD_SIZE);
        } else {
            return size === this.area.size ? this.area : this.area.window(0, size);
        }
        return null;
    }

    private static accessFor(wanted: OpenMode, isMissing: boolean): FileAccess {
        if (wanted === OpenMode.Output || isMissing) {
            return FileAccess.Replace;
        } else if (wanted === OpenMode.Input) {
            return FileAccess.Read;
        }
        return wanted === OpenMode.Extend ? FileAccess.Append : FileAccess.Update;
    }

    private static advance(lines: number): string {
        return lines === 0 ? '\r' : '\n'.repeat(Math.max(lines, 0));
    }
}
