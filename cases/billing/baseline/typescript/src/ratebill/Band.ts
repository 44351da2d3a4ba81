import { Decimal } from '../runtime/core/Decimal.js';
import { Sign } from '../runtime/core/Sign.js';
import { Storage } from '../runtime/core/Storage.js';
import { Zoned } from '../runtime/core/Zoned.js';

/**
 * Each band prices the energy up to its limit.
 *
 * Migrated from src/RATEBILL.cbl.
 */
export class Band extends Storage {
    private constructor(storage: Storage) {
        super(storage.bytes, storage.offset, 11);
    }

    /** Shares the given bytes: a change through either shows in both. */
    static over(storage: Storage): Band {
        return new Band(storage);
    }

    get bandLimit(): number {
        return Zoned.readInt(this, 0, 6, Sign.None);
    }

    set bandLimit(value: number) {
        Zoned.writeLong(this, 0, 6, Sign.None, BigInt(value));
    }

    get unitPrice(): Decimal {
        return Zoned.readDecimal(this, 6, 5, 5, Sign.None);
    }

    set unitPrice(value: Decimal) {
        Zoned.writeDecimal(this, 6, 5, 5, Sign.None, value);
    }

    setInitialValues(): void {
        this.bandLimit = 0;
        this.unitPrice = Decimal.ZERO;
    }
}
