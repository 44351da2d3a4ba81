import { Decimal } from '../runtime/core/Decimal.js';
import { Sign } from '../runtime/core/Sign.js';
import { Storage } from '../runtime/core/Storage.js';
import { Zoned } from '../runtime/core/Zoned.js';
import { Band } from './Band.js';

/** Migrated from src/RATEBILL.cbl. */
export class Tariff extends Storage {
    private constructor(storage: Storage) {
        super(storage.bytes, storage.offset, 44);
    }

    /** Shares the given bytes: a change through either shows in both. */
    static over(storage: Storage): Tariff {
        return new Tariff(storage);
    }

    get tariffId(): string {
        return this.readText(0, 2);
    }

    set tariffId(value: string) {
        this.writeText(0, 2, value);
    }

    get monthlyCharge(): Decimal {
        return Zoned.readDecimal(this, 2, 5, 2, Sign.None);
    }

    set monthlyCharge(value: Decimal) {
        Zoned.writeDecimal(this, 2, 5, 2, Sign.None, value);
    }

    get taxRate(): Decimal {
        return Zoned.readDecimal(this, 7, 4, 4, Sign.None);
    }

    set taxRate(value: Decimal) {
        Zoned.writeDecimal(this, 7, 4, 4, Sign.None, value);
    }

    getBand(index: number): Band {
        return Band.over(this.window(11 + (index - 1) * 11, 11));
    }

    setInitialValues(): void {
        this.monthlyCharge = Decimal.ZERO;
        this.taxRate = Decimal.ZERO;
        for (let index = 1; index <= 3; index++) {
            this.getBand(index).setInitialValues();
        }
    }
}
