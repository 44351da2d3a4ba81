export class FileStatus {
    static readonly SUCCESS: string = '00';
    static readonly WRONG_LENGTH: string = '04';
    static readonly OPTIONAL_FILE_MISSING: string = '05';
    static readonly END_OF_FILE: string = '10';
    static readonly PERMANENT_ERROR: string = '30';
    static readonly BAD_NAME: string = '31';
    static readonly MISSING: string = '35';
    static readonly DENIED: string = '37';
    static readonly LOCKED: string = '38';
    static readonly ALREADY_OPEN: string = '41';
    static readonly NOT_OPEN: string = '42';
    static readonly BAD_RECORD_SIZE: string = '44';
    static readonly READ_AFTER_END: string = '46';
    static readonly NOT_OPEN_FOR_READING: string = '47';
    static readonly NOT_OPEN_FOR_WRITING: string = '48';

    static isGood(status: string): boolean {
        return status.charAt(0) === '0';
    }
}
