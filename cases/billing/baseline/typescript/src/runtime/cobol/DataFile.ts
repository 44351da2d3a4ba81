import { Bytes } from '../core/Bytes.js';
import { Failure } from '../core/Failure.js';
import type { Host } from '../core/Host.js';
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
    /** While a sort or a report works on the file, the program hears of no status and no fault. */
    readonly isQuiet: boolean = false;
    readonly host: Host;
    private readonly name: () => string;
    private status = FileStatus.SUCCESS;
    private readonly isLocked: boolean = false;
    private requestedMode: OpenMode = OpenMode.Closed;
    private statusListener: ((arg1: string) => void) | null = null;
    private readonly errorHandlers: Map<OpenMode, () => void> = new Map<OpenMode, () => void>();
    private readonly errorHandler: (() => void) | null = null;

    constructor(runUnit: RunUnit, assignedName: string, size: number) {
        this.host = runUnit.host;
        this.name = () => assignedName;
        this.area = new Storage(Bytes.ofSize(size), 0, size);
        runUnit.atEnd(() => this.release());
    }

    onStatus(listener: (arg1: string) => void): void {
        this.statusListener = listener;
    }

    succeeded(): boolean {
        return FileStatus.isGood(this.status);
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

    /** Reads the next record into the area. False only at the end of the file. */
    abstract read(): boolean;

    abstract lastRecord(): Storage;

    /** The data lies at the start of the area. */
    abstract write(data: Storage): void;

    /** Gives a status. */
    abstract detach(): string;

    /** Reaches what lies at the path, sets the mode and gives a status. Not every file can be opened. */
    connect(path: string, wanted: OpenMode, isMissing: boolean): string {
        return FileStatus.DENIED;
    }

    exists(path: string): boolean {
        return this.host.fileExists(path);
    }

    /** Of opening a folder. */
    folderStatus(): string {
        return FileStatus.DENIED;
    }

    finish(result: string): void {
        this.report(result);
        if (this.succeeded() || this.isQuiet) {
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
        if (this.statusListener !== null && !this.isQuiet) {
            this.statusListener!(result);
        }
    }

    private open(wanted: OpenMode): void {
        if (this.mode !== OpenMode.Closed) {
            this.finish(FileStatus.ALREADY_OPEN);
            return;
        }
        this.requestedMode = wanted;
        if (this.isLocked || this.givenName() === '') {
            this.finish(this.isLocked ? FileStatus.LOCKED : FileStatus.BAD_NAME);
        } else {
            this.finish(this.openPath(FileNames.pathOf(this.givenName(), this.host), wanted));
        }
    }

    openPath(path: string, wanted: OpenMode): string {
        const isMissing = wanted !== OpenMode.Output && !this.exists(path);
        if (this.host.isFolder(path)) {
            return this.folderStatus();
        } else if (isMissing && !this.isOptional) {
            return FileStatus.MISSING;
        }
        const result = this.connect(path, wanted, isMissing);
        return isMissing && result === FileStatus.SUCCESS ? FileStatus.OPTIONAL_FILE_MISSING : result;
    }

    private givenName(): string {
        return Texts.before(Texts.trimEnd(this.name()), '\0');
    }

    private release(): string {
        const result: string = this.mode === OpenMode.Closed ? FileStatus.SUCCESS : this.detach();
        this.mode = OpenMode.Closed;
        return result;
    }
}
