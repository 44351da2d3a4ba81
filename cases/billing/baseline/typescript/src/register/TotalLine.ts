import { NumberPicture } from '../runtime/cobol/NumberPicture.js';
import { Decimal } from '../runtime/core/Decimal.js';
import { Storage } from '../runtime/core/Storage.js';

/** Migrated from src/REGISTER.cbl. */
export class TotalLine extends Storage {
    private static readonly TOTAL_BILLS_PICTURE = new NumberPicture('ZZ9');
    private static readonly TOTAL_MEAN_PICTURE = new NumberPicture('ZZZZ9.9');
    private static readonly TOTAL_ENERGY_PICTURE = new NumberPicture('ZZZZ,ZZ9');
    private static readonly TOTAL_DUE_PICTURE = new NumberPicture('$**,***,**9.99CR');

    private constructor(storage: Storage) {
        super(storage.bytes, storage.offset, 94);
    }

    static create(): TotalLine {
        const created = new TotalLine(Storage.blank(94));
        created.setInitialValues();
        return created;
    }

    get totalLabel(): string {
        return this.readText(0, 14);
    }

    set totalLabel(value: string) {
        this.writeText(0, 14, value);
    }

    get totalBills(): string {
        return this.readText(14, 3);
    }

    set totalBills(value: string) {
        this.writeText(14, 3, value);
    }

    get totalMean(): string {
        return this.readText(32, 7);
    }

    set totalMean(value: string) {
        this.writeText(32, 7, value);
    }

    get totalEnergy(): string {
        return this.readText(39, 8);
    }

    set totalEnergy(value: string) {
        this.writeText(39, 8, value);
    }

    get totalDue(): string {
        return this.readText(78, 16);
    }

    set totalDue(value: string) {
        this.writeText(78, 16, value);
    }

    editTotalBills(value: Decimal): void {
        this.totalBills = TotalLine.TOTAL_BILLS_PICTURE.edit(value);
    }

    editTotalMean(value: Decimal): void {
        this.totalMean = TotalLine.TOTAL_MEAN_PICTURE.edit(value);
    }

    editTotalEnergy(value: Decimal): void {
        this.totalEnergy = TotalLine.TOTAL_ENERGY_PICTURE.edit(value);
    }

    editTotalDue(value: Decimal): void {
        this.totalDue = TotalLine.TOTAL_DUE_PICTURE.edit(value);
    }

    setInitialValues(): void {
        this.totalBills = TotalLine.TOTAL_BILLS_PICTURE.edit(Decimal.ZERO);
        this.writeText(17, 15, ' BILLS, MEAN');
        this.totalMean = TotalLine.TOTAL_MEAN_PICTURE.edit(Decimal.ZERO);
        this.totalEnergy = TotalLine.TOTAL_ENERGY_PICTURE.edit(Decimal.ZERO);
        this.totalDue = TotalLine.TOTAL_DUE_PICTURE.edit(Decimal.ZERO);
    }
}
