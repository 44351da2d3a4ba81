import type { Storage } from '../core/Storage.js';
import type { BufferedFile } from './BufferedFile.js';
import { FileStatus } from './FileStatus.js';
import type { RunUnit } from './RunUnit.js';
import { SequentialFile } from './SequentialFile.js';

/** One record a line, without its trailing spaces. What does not fit in the area is dropped when a line is read. */
export class LineFile extends SequentialFile {
    constructor(runUnit: RunUnit, assignedName: string, size: number) {
        super(runUnit, assignedName, size);
    }

    override readRecord(file: BufferedFile): string {
        const length = file.readLine(this.area);
        if (length < 0) {
            return FileStatus.END_OF_FILE;
        }
        this.area.writeText(length, this.area.size - length, '');
        this.recordSize = length;
        return FileStatus.SUCCESS;
    }

    override writeRecord(file: BufferedFile, data: Storage): void {
        let length = data.size;
        while (length > 0 && data.bytes.get(data.offset + length - 1) === ' '.charCodeAt(0)) {
            length--;
        }
        file.write(data.window(0, length));
    }

    override terminator(): string {
        return '\n';
    }
}
