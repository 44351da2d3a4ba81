import { Binary } from '../core/Binary.js';
import { ByteOrder } from '../core/ByteOrder.js';
import { Bytes } from '../core/Bytes.js';
import { Storage } from '../core/Storage.js';
import type { BufferedFile } from './BufferedFile.js';
import { FileStatus } from './FileStatus.js';
import { OpenMode } from './OpenMode.js';
import type { RunUnit } from './RunUnit.js';
import { SequentialFile } from './SequentialFile.js';

/** Records without separators. Where their size varies, four bytes go before each, of which the first two give it. */
export class RecordFile extends SequentialFile {
    private static readonly HEADER_SIZE: number = 4;

    private readonly header = new Storage(Bytes.ofSize(RecordFile.HEADER_SIZE), 0, RecordFile.HEADER_SIZE);
    private recordStart = 0n;

    constructor(runUnit: RunUnit, assignedName: string, size: number) {
        super(runUnit, assignedName, size);
    }

    /** Where all records have one size, one that was cut short ends in what the area held before. */
    override lastRecord(): Storage {
        return this.leastSize === null ? this.area : this.area.window(0, this.recordSize);
    }

    override readRecord(file: BufferedFile): string {
        let expected = this.area.size;
        if (this.leastSize !== null) {
            const headerBytes = file.read(this.header);
            if (headerBytes < RecordFile.HEADER_SIZE) {
                return headerBytes === 0 ? FileStatus.END_OF_FILE : FileStatus.PERMANENT_ERROR;
            }
            expected = Binary.readInt(this.header, 0, 2, false, ByteOrder.BigEndian);
        }
        if (this.mode === OpenMode.Update) {
            this.recordStart = file.position();
        }
        this.recordSize = file.read(expected < this.area.size ? this.area.window(0, expected) : this.area);
        for (let surplus = this.area.size + 1; surplus <= expected; surplus++) {
            file.readByte();
        }
        if (this.recordSize === 0 && expected > 0) {
            return FileStatus.END_OF_FILE;
        }
        return this.recordSize === expected ? FileStatus.SUCCESS : FileStatus.WRONG_LENGTH;
    }

    override writeRecord(file: BufferedFile, data: Storage): void {
        if (this.leastSize !== null) {
            Binary.writeLong(this.header, 0, 2, ByteOrder.BigEndian, BigInt(data.size));
            file.write(this.header);
        }
        file.write(data);
    }

    override terminator(): string {
        return '';
    }
}
