import { Binary } from '../runtime/core/Binary.js';
import { ByteOrder } from '../runtime/core/ByteOrder.js';
import { Decimal } from '../runtime/core/Decimal.js';
import { Packed } from '../runtime/core/Packed.js';
import { Sign } from '../runtime/core/Sign.js';
import { Storage } from '../runtime/core/Storage.js';
import { Zoned } from '../runtime/core/Zoned.js';

/**
 * One account of the customer master, which is kept in order of
 * district and account number.
 *
 * Migrated from copy/CUSTOMER.cpy.
 */
export class Customer extends Storage {
    private constructor(storage: Storage) {
        super(storage.bytes, storage.offset, 44);
    }

    static create(): Customer {
        const created = new Customer(Storage.blank(44));
        created.setInitialValues();
        return created;
    }

    get customerKey(): string {
        return this.readText(0, 9);
    }

    set customerKey(value: string) {
        this.writeText(0, 9, value);
    }

    get district(): string {
        return this.readText(0, 2);
    }

    set district(value: string) {
        this.writeText(0, 2, value);
    }

    get accountNumber(): number {
        return Zoned.readInt(this, 2, 7, Sign.None);
    }

    set accountNumber(value: number) {
        Zoned.writeLong(this, 2, 7, Sign.None, BigInt(value));
    }

    accountNumberBytes(): Storage {
        return this.window(2, 7);
    }

    get customerName(): string {
        return this.readText(9, 22);
    }

    set customerName(value: string) {
        this.writeText(9, 22, value);
    }

    get tariffCode(): string {
        return this.readText(31, 2);
    }

    set tariffCode(value: string) {
        this.writeText(31, 2, value);
    }

    get accountStatus(): string {
        return this.readText(33, 1);
    }

    set accountStatus(value: string) {
        this.writeText(33, 1, value);
    }

    get lastReading(): number {
        return Packed.readInt(this, 34, 6);
    }

    set lastReading(value: number) {
        Packed.writeLong(this, 34, 6, false, BigInt(value));
    }

    get balance(): Decimal {
        return Packed.readDecimal(this, 38, 9, 2);
    }

    set balance(value: Decimal) {
        Packed.writeDecimal(this, 38, 9, 2, true, value);
    }

    balanceBytes(): Storage {
        return this.window(38, 5);
    }

    get monthsOverdue(): number {
        return Binary.readInt(this, 43, 1, false, ByteOrder.BigEndian);
    }

    set monthsOverdue(value: number) {
        Binary.writeLong(this, 43, 1, ByteOrder.BigEndian, BigInt(Math.abs(value % 100)));
    }

    isAccountActive(): boolean {
        return this.accountStatus === 'A';
    }

    isAccountClosed(): boolean {
        return this.accountStatus === 'C';
    }

    isOnLowIncomePlan(): boolean {
        return this.accountStatus === 'L';
    }

    setInitialValues(): void {
        this.accountNumber = 0;
        this.lastReading = 0;
        this.balance = Decimal.ZERO;
        this.monthsOverdue = 0;
    }
}
