import { Bytes } from '../core/Bytes.js';
import { Failure } from '../core/Failure.js';
import { FileAccess } from '../core/FileAccess.js';
import type { Host } from '../core/Host.js';
import type { RawFile } from '../core/RawFile.js';
import { Storage } from '../core/Storage.js';
import { FileNames } from './FileNames.js';
import { FileStatus } from './FileStatus.js';
import { OpenMode } from './OpenMode.js';
import type { RunUnit } from './RunUnit.js';
import { Texts } from './Texts.js';

/** What files of every organisation share. Each operation ends in a status; a bad one that nobody hears of is a failure. */
export abstract class DataFile {
    /** Holds the record that was read last, or is about to be written. */
    readonly area: Storage;
    mode: OpenMode = OpenMode.Closed;
    readonly isOptional: boolean = false;
    private readonly host: Host;
    private readonly name: () => string;
    private status = FileStatus.SUCCESS;
    private readonly isLocked: boolean = false;
    private requestedMode: OpenMode = OpenMode.Closed;
    private statusListener: ((arg1: string) => void) | null = null;
    private readonly errorHandlers: Map<OpenMode, () => void> = new Map<OpenMode, () => void>();
    private readonly errorHandler: (() => void) | null = null;

    constructor(runUnit: RunUnit, assignedName: string, recordSize: number) {
        this.host = runUnit.host;
        this.name = () => assignedName;
        this.area = new Storage(Bytes.ofSize(recordSize), 0, recordSize);
        runUnit.atEnd(() => this.release());
    }

    onStatus(listener: (arg1: string) => void): void {
        this.statusListener = listener;
    }

    succeeded(): boolean {
        return this.status.startsWith('0');
    }

    openInput(): void {
        this.open(OpenMode.Input);
    }

    openOutput(): void {
        this.open(OpenMode.Output);
    }

    close(): void {
        this.finish(this.mode === OpenMode.Closed ? FileStatus.NOT_OPEN : this.release());
    }

    /** The file is null when it is optional and missing. */
    abstract attach(file: RawFile | null): void;

    /** Gives a status. */
    abstract detach(): string;

    finish(result: string): void {
        this.report(result);
        if (this.succeeded()) {
            return;
        }
        if (this.errorHandler !== null) {
            this.errorHandler!();
        } else if (this.errorHandlers.has(this.requestedMode)) {
            const handler = this.errorHandlers.get(this.requestedMode)!;
            handler();
        } else if (this.statusListener === null) {
            throw new Failure('file status ' + result + ' on ' + Texts.trimEnd(this.name()));
        }
    }

    /** For a status that the caller deals with. */
    report(result: string): void {
        this.status = result;
        if (this.statusListener !== null) {
            this.statusListener!(result);
        }
    }

    private open(wanted: OpenMode): void {
        if (this.mode !== OpenMode.Closed) {
            this.finish(FileStatus.ALREADY_OPEN);
            return;
        }
        this.requestedMode = wanted;
        const given = Texts.before(Texts.trimEnd(this.name()), '\u0000');
        if (this.isLocked || given === '') {
            this.finish(this.isLocked ? FileStatus.LOCKED : FileStatus.BAD_NAME);
            return;
        }
        this.finish(this.openPath(FileNames.pathOf(given, this.host), wanted));
    }

    private openPath(path: string, wanted: OpenMode): string {
        const isMissing = wanted !== OpenMode.Output && !this.host.fileExists(path);
        if (this.host.isFolder(path)) {
            return FileStatus.DENIED;
        } else if (isMissing && !this.isOptional) {
            return FileStatus.MISSING;
        }
        let file: RawFile | null = null;
        if (!isMissing || wanted !== OpenMode.Input) {
            file = this.host.openFile(path, DataFile.accessFor(wanted, isMissing));
            if (file === null) {
                return this.hasFolder(path) ? FileStatus.DENIED : FileStatus.PERMANENT_ERROR;
            }
        }
        this.mode = wanted;
        this.attach(file);
        return isMissing ? FileStatus.OPTIONAL_FILE_MISSING : FileStatus.SUCCESS;
    }

    private hasFolder(path: string): boolean {
        let length = path.length;
        while (length > 0 && path.charAt(length - 1) !== '/') {
            length--;
        }
        return length === 0 || this.host.isFolder(path.substring(0, length));
    }

    private static accessFor(wanted: OpenMode, isMissing: boolean): FileAccess {
        if (wanted === OpenMode.Output || isMissing) {
            return FileAccess.Replace;
        } else if (wanted === OpenMode.Input) {
            return FileAccess.Read;
        }
        return wanted === OpenMode.Extend ? FileAccess.Append : FileAccess.Update;
    }

    private release(): string {
        const result: string = this.mode === OpenMode.Closed ? FileStatus.SUCCESS : this.detach();
        this.mode = OpenMode.Closed;
        return result;
    }
}
