import { NumberPicture } from '../runtime/cobol/NumberPicture.js';
import { Decimal } from '../runtime/core/Decimal.js';
import { Storage } from '../runtime/core/Storage.js';

/** Migrated from src/REGISTER.cbl. */
export class DetailLine extends Storage {
    private static readonly DETAIL_ACCOUNT_PICTURE = new NumberPicture('9999999B');
    private static readonly DETAIL_ENERGY_PICTURE = new NumberPicture('ZZZ,ZZ9');
    private static readonly DETAIL_CHARGES_PICTURE = new NumberPicture('ZZZ,ZZ9.99');
    private static readonly DETAIL_TAX_PICTURE = new NumberPicture('ZZ,ZZ9.99');
    private static readonly DETAIL_LATE_FEE_PICTURE = new NumberPicture('ZZ,ZZ9.99').blankWhenZero();
    private static readonly DETAIL_DUE_PICTURE = new NumberPicture('$$$,$$$,$$9.99CR');

    private constructor(storage: Storage) {
        super(storage.bytes, storage.offset, 94);
    }

    static create(): DetailLine {
        const created = new DetailLine(Storage.blank(94));
        created.setInitialValues();
        return created;
    }

    get detailDistrict(): string {
        return this.readText(0, 2);
    }

    set detailDistrict(value: string) {
        this.writeText(0, 2, value);
    }

    get detailAccount(): string {
        return this.readText(3, 8);
    }

    set detailAccount(value: string) {
        this.writeText(3, 8, value);
    }

    get detailName(): string {
        return this.readText(11, 23);
    }

    set detailName(value: string) {
        this.writeText(11, 23, value);
    }

    get detailTariff(): string {
        return this.readText(34, 6);
    }

    set detailTariff(value: string) {
        this.writeText(34, 6, value);
    }

    get detailEnergy(): string {
        return this.readText(40, 7);
    }

    set detailEnergy(value: string) {
        this.writeText(40, 7, value);
    }

    get detailEstimated(): string {
        return this.readText(47, 3);
    }

    set detailEstimated(value: string) {
        this.writeText(47, 3, value);
    }

    get detailCharges(): string {
        return this.readText(50, 10);
    }

    set detailCharges(value: string) {
        this.writeText(50, 10, value);
    }

    get detailTax(): string {
        return this.readText(60, 9);
    }

    set detailTax(value: string) {
        this.writeText(60, 9, value);
    }

    get detailLateFee(): string {
        return this.readText(69, 9);
    }

    set detailLateFee(value: string) {
        this.writeText(69, 9, value);
    }

    get detailDue(): string {
        return this.readText(78, 16);
    }

    set detailDue(value: string) {
        this.writeText(78, 16, value);
    }

    editDetailAccount(value: Decimal): void {
        this.detailAccount = DetailLine.DETAIL_ACCOUNT_PICTURE.edit(value);
    }

    editDetailEnergy(value: Decimal): void {
        this.detailEnergy = DetailLine.DETAIL_ENERGY_PICTURE.edit(value);
    }

    editDetailCharges(value: Decimal): void {
        this.detailCharges = DetailLine.DETAIL_CHARGES_PICTURE.edit(value);
    }

    editDetailTax(value: Decimal): void {
        this.detailTax = DetailLine.DETAIL_TAX_PICTURE.edit(value);
    }

    editDetailLateFee(value: Decimal): void {
        this.detailLateFee = DetailLine.DETAIL_LATE_FEE_PICTURE.edit(value);
    }

    editDetailDue(value: Decimal): void {
        this.detailDue = DetailLine.DETAIL_DUE_PICTURE.edit(value);
    }

    setInitialValues(): void {
        this.writeText(2, 1, '-');
        this.detailAccount = DetailLine.DETAIL_ACCOUNT_PICTURE.edit(Decimal.ZERO);
        this.detailEnergy = DetailLine.DETAIL_ENERGY_PICTURE.edit(Decimal.ZERO);
        this.detailCharges = DetailLine.DETAIL_CHARGES_PICTURE.edit(Decimal.ZERO);
        this.detailTax = DetailLine.DETAIL_TAX_PICTURE.edit(Decimal.ZERO);
        this.detailLateFee = DetailLine.DETAIL_LATE_FEE_PICTURE.edit(Decimal.ZERO);
        this.detailDue = DetailLine.DETAIL_DUE_PICTURE.edit(Decimal.ZERO);
    }
}
