import { Decimal } from '../runtime/core/Decimal.js';
import { Fit } from '../runtime/core/Fit.js';

/** Migrated from copy/TOTALS.cpy. */
export class DistrictTotals {
    #districtBills = 0;
    #districtEnergy = 0;
    #districtDue = Decimal.ZERO;

    get districtBills(): number {
        return this.#districtBills;
    }

    set districtBills(value: number) {
        this.#districtBills = Math.abs(value % 100_000);
    }

    get districtEnergy(): number {
        return this.#districtEnergy;
    }

    set districtEnergy(value: number) {
        this.#districtEnergy = Math.abs(value % 100_000_000);
    }

    get districtDue(): Decimal {
        return this.#districtDue;
    }

    set districtDue(value: Decimal) {
        this.#districtDue = Fit.decimal(value, 11, 2);
    }
}
