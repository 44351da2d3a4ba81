import { Storage } from '../runtime/core/Storage.js';

/** Migrated from src/REGISTER.cbl. */
export class CaptionLine extends Storage {
    private constructor(storage: Storage) {
        super(storage.bytes, storage.offset, 94);
    }

    static create(): CaptionLine {
        const created = new CaptionLine(Storage.blank(94));
        created.setInitialValues();
        return created;
    }

    setInitialValues(): void {
        this.writeText(0, 47, 'ACCOUNT    NAME                   TARIFF    KWH');
        this.writeText(47, 47, '      CHARGES      TAX LATE FEE    AMOUNT DUE');
    }
}
