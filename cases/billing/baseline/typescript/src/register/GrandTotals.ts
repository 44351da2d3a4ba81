import { Decimal } from '../runtime/core/Decimal.js';
import { Fit } from '../runtime/core/Fit.js';

/** Migrated from copy/TOTALS.cpy. */
export class GrandTotals {
    #grandBills = 0;
    #grandEnergy = 0;
    #grandDue = Decimal.ZERO;

    get grandBills(): number {
        return this.#grandBills;
    }

    set grandBills(value: number) {
        this.#grandBills = Math.abs(value % 100_000);
    }

    get grandEnergy(): number {
        return this.#grandEnergy;
    }

    set grandEnergy(value: number) {
        this.#grandEnergy = Math.abs(value % 100_000_000);
    }

    get grandDue(): Decimal {
        return this.#grandDue;
    }

    set grandDue(value: Decimal) {
        this.#grandDue = Fit.decimal(value, 11, 2);
    }
}
