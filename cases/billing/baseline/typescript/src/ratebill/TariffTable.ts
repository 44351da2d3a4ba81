import { Storage } from '../runtime/core/Storage.js';
import { Tariff } from './Tariff.js';

/** Migrated from src/RATEBILL.cbl. */
export class TariffTable extends Storage {
    private constructor(storage: Storage) {
        super(storage.bytes, storage.offset, 880);
    }

    static create(): TariffTable {
        const created = new TariffTable(Storage.blank(880));
        created.setInitialValues();
        return created;
    }

    getTariff(index: number): Tariff {
        return Tariff.over(this.window((index - 1) * 44, 44));
    }

    setInitialValues(): void {
        for (let index = 1; index <= 20; index++) {
            this.getTariff(index).setInitialValues();
        }
    }

    /** Negative, zero or positive, as the tariffId at the index comes before, with or after the text. */
    compareTariffId(index: number, text: string): number {
        return this.compareText((index - 1) * 44, 2, text);
    }
}
