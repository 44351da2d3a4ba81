import { NumberPicture } from '../runtime/cobol/NumberPicture.js';
import { Decimal } from '../runtime/core/Decimal.js';
import { Storage } from '../runtime/core/Storage.js';

/** Migrated from src/REGISTER.cbl. */
export class TitleLine extends Storage {
    private static readonly TITLE_DATE_PICTURE = new NumberPicture('9999/99/99');
    private static readonly TITLE_PAGE_PICTURE = new NumberPicture('ZZ9');

    private constructor(storage: Storage) {
        super(storage.bytes, storage.offset, 94);
    }

    static create(): TitleLine {
        const created = new TitleLine(Storage.blank(94));
        created.setInitialValues();
        return created;
    }

    get titleDate(): string {
        return this.readText(40, 10);
    }

    set titleDate(value: string) {
        this.writeText(40, 10, value);
    }

    get titlePage(): string {
        return this.readText(91, 3);
    }

    set titlePage(value: string) {
        this.writeText(91, 3, value);
    }

    editTitleDate(value: Decimal): void {
        this.titleDate = TitleLine.TITLE_DATE_PICTURE.edit(value);
    }

    editTitlePage(value: Decimal): void {
        this.titlePage = TitleLine.TITLE_PAGE_PICTURE.edit(value);
    }

    setInitialValues(): void {
        this.writeText(0, 40, 'RIVERSIDE POWER - BILLING REGISTER');
        this.titleDate = TitleLine.TITLE_DATE_PICTURE.edit(Decimal.ZERO);
        this.writeText(86, 5, 'PAGE');
        this.titlePage = TitleLine.TITLE_PAGE_PICTURE.edit(Decimal.ZERO);
    }
}
