import { Decimal } from '../runtime/core/Decimal.js';
import { Packed } from '../runtime/core/Packed.js';
import { Sign } from '../runtime/core/Sign.js';
import { Storage } from '../runtime/core/Storage.js';
import { Zoned } from '../runtime/core/Zoned.js';

/**
 * One month's bill for one account.
 *
 * Migrated from copy/BILL.cpy.
 */
export class Bill extends Storage {
    private constructor(storage: Storage) {
        super(storage.bytes, storage.offset, 64);
    }

    static create(): Bill {
        const created = new Bill(Storage.blank(64));
        created.setInitialValues();
        return created;
    }

    /** Shares the given bytes: a change through either shows in both. */
    static over(storage: Storage): Bill {
        return new Bill(storage);
    }

    get billDistrict(): string {
        return this.readText(0, 2);
    }

    set billDistrict(value: string) {
        this.writeText(0, 2, value);
    }

    get billAccount(): number {
        return Zoned.readInt(this, 2, 7, Sign.None);
    }

    set billAccount(value: number) {
        Zoned.writeLong(this, 2, 7, Sign.None, BigInt(value));
    }

    billAccountBytes(): Storage {
        return this.window(2, 7);
    }

    get billName(): string {
        return this.readText(9, 22);
    }

    set billName(value: string) {
        this.writeText(9, 22, value);
    }

    get billTariff(): string {
        return this.readText(31, 2);
    }

    set billTariff(value: string) {
        this.writeText(31, 2, value);
    }

    get billBasis(): string {
        return this.readText(33, 1);
    }

    set billBasis(value: string) {
        this.writeText(33, 1, value);
    }

    get kilowattHours(): number {
        return Packed.readInt(this, 34, 6);
    }

    set kilowattHours(value: number) {
        Packed.writeLong(this, 34, 6, false, BigInt(value));
    }

    get charges(): string {
        return this.readText(38, 20);
    }

    set charges(value: string) {
        this.writeText(38, 20, value);
    }

    get standingCharge(): Decimal {
        return Packed.readDecimal(this, 38, 7, 2);
    }

    set standingCharge(value: Decimal) {
        Packed.writeDecimal(this, 38, 7, 2, true, value);
    }

    get energyCharge(): Decimal {
        return Packed.readDecimal(this, 42, 7, 2);
    }

    set energyCharge(value: Decimal) {
        Packed.writeDecimal(this, 42, 7, 2, true, value);
    }

    get rebate(): Decimal {
        return Packed.readDecimal(this, 46, 7, 2);
    }

    set rebate(value: Decimal) {
        Packed.writeDecimal(this, 46, 7, 2, true, value);
    }

    get lateFee(): Decimal {
        return Packed.readDecimal(this, 50, 7, 2);
    }

    set lateFee(value: Decimal) {
        Packed.writeDecimal(this, 50, 7, 2, true, value);
    }

    get tax(): Decimal {
        return Packed.readDecimal(this, 54, 7, 2);
    }

    set tax(value: Decimal) {
        Packed.writeDecimal(this, 54, 7, 2, true, value);
    }

    get amountDue(): Decimal {
        return Packed.readDecimal(this, 58, 9, 2);
    }

    set amountDue(value: Decimal) {
        Packed.writeDecimal(this, 58, 9, 2, true, value);
    }

    amountDueBytes(): Storage {
        return this.window(58, 5);
    }

    get ratingResult(): string {
        return this.readText(63, 1);
    }

    set ratingResult(value: string) {
        this.writeText(63, 1, value);
    }

    isBillEstimated(): boolean {
        return this.billBasis === 'E';
    }

    isRated(): boolean {
        return this.ratingResult === 'R';
    }

    isUnknownTariff(): boolean {
        return this.ratingResult === 'T';
    }

    isChargeTooLarge(): boolean {
        return this.ratingResult === 'S';
    }

    clear(): void {
        this.billDistrict = '';
        this.billAccount = 0;
        this.billName = '';
        this.billTariff = '';
        this.billBasis = '';
        this.kilowattHours = 0;
        this.standingCharge = Decimal.ZERO;
        this.energyCharge = Decimal.ZERO;
        this.rebate = Decimal.ZERO;
        this.lateFee = Decimal.ZERO;
        this.tax = Decimal.ZERO;
        this.amountDue = Decimal.ZERO;
        this.ratingResult = '';
    }

    markUnknownTariff(): void {
        this.ratingResult = 'T';
    }

    markRated(): void {
        this.ratingResult = 'R';
    }

    markChargeTooLarge(): void {
        this.ratingResult = 'S';
    }

    setInitialValues(): void {
        this.billAccount = 0;
        this.kilowattHours = 0;
        this.standingCharge = Decimal.ZERO;
        this.energyCharge = Decimal.ZERO;
        this.rebate = Decimal.ZERO;
        this.lateFee = Decimal.ZERO;
        this.tax = Decimal.ZERO;
        this.amountDue = Decimal.ZERO;
    }
}
