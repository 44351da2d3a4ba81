import { Decimal } from '../runtime/core/Decimal.js';
import { Sign } from '../runtime/core/Sign.js';
import { Storage } from '../runtime/core/Storage.js';
import { Zoned } from '../runtime/core/Zoned.js';

/**
 * A meter reading with the payments since the last bill.
 *
 * Migrated from copy/READING.cpy.
 */
export class Reading extends Storage {
    private constructor(storage: Storage) {
        super(storage.bytes, storage.offset, 23);
    }

    /** Shares the given bytes: a change through either shows in both. */
    static over(storage: Storage): Reading {
        return new Reading(storage);
    }

    get readingKey(): string {
        return this.readText(0, 9);
    }

    set readingKey(value: string) {
        this.writeText(0, 9, value);
    }

    get readingDistrict(): string {
        return this.readText(0, 2);
    }

    set readingDistrict(value: string) {
        this.writeText(0, 2, value);
    }

    get readingAccount(): number {
        return Zoned.readInt(this, 2, 7, Sign.None);
    }

    set readingAccount(value: number) {
        Zoned.writeLong(this, 2, 7, Sign.None, BigInt(value));
    }

    get meterValue(): number {
        return Zoned.readInt(this, 9, 6, Sign.None);
    }

    set meterValue(value: number) {
        Zoned.writeLong(this, 9, 6, Sign.None, BigInt(value));
    }

    get readingKind(): string {
        return this.readText(15, 1);
    }

    set readingKind(value: string) {
        this.writeText(15, 1, value);
    }

    get payment(): Decimal {
        return Zoned.readDecimal(this, 16, 7, 2, Sign.None);
    }

    set payment(value: Decimal) {
        Zoned.writeDecimal(this, 16, 7, 2, Sign.None, value);
    }

    isActualReading(): boolean {
        return this.readingKind === 'A';
    }

    isEstimatedReading(): boolean {
        return this.readingKind === 'E';
    }

    setInitialValues(): void {
        this.readingAccount = 0;
        this.meterValue = 0;
        this.payment = Decimal.ZERO;
    }
}
