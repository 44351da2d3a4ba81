import type { Storage } from '../core/Storage.js';
import type { BufferedFile } from './BufferedFile.js';
import { FileStatus } from './FileStatus.js';
import type { RunUnit } from './RunUnit.js';
import { SequentialFile } from './SequentialFile.js';
import { Texts } from './Texts.js';

/** One record a line, without its trailing spaces. What does not fit in the area is dropped when a line is read. */
export class LineFile extends SequentialFile {
    constructor(runUnit: RunUnit, assignedName: string, size: number) {
        super(runUnit, assignedName, size);
    }

    override readRecord(file: BufferedFile): string {
        let length = 0;
        let code = file.readByte();
        while (code >= 0 && code !== '\n'.charCodeAt(0)) {
            if (code !== '\r'.charCodeAt(0) && length < this.area.size) {
                this.area.putByte(length, code);
                length++;
            }
            code = file.readByte();
        }
        if (code < 0 && length === 0) {
            return FileStatus.END_OF_FILE;
        }
        this.area.writeText(length, this.area.size - length, '');
        this.recordSize = length;
        return FileStatus.SUCCESS;
    }

    override writeRecord(file: BufferedFile, data: Storage): void {
        file.writeText(Texts.trimEnd(data.text()));
    }

    override terminator(): string {
        return '\n';
    }
}
