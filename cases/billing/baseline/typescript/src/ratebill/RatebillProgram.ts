import { Bill } from '../copybooks/Bill.js';
import { Customer } from '../copybooks/Customer.js';
import { LineFile } from '../runtime/cobol/LineFile.js';
import type { RunUnit } from '../runtime/cobol/RunUnit.js';
import { Decimal } from '../runtime/core/Decimal.js';
import { Fit } from '../runtime/core/Fit.js';
import type { Storage } from '../runtime/core/Storage.js';
import { TariffTable } from './TariffTable.js';

/**
 * Prices a month's energy by the customer's tariff.
 *
 * Invariant: tariffCount >= 0 and tariffCount <= 20
 * Migrated from src/RATEBILL.cbl.
 */
export class RatebillProgram {
    private readonly tariffFile: LineFile;
    private readonly tariffLine: Storage;
    private tariffCount = 0;
    private readonly tariffTable = TariffTable.create();
    private readonly rebateShare: Decimal = Decimal.parse('0.25');
    private readonly greatestRebate: Decimal = Decimal.of(40);
    private pricedEnergy = 0;
    private bandEnd = 0;
    private exactCharge = Decimal.ZERO;
    private customer = Customer.create();
    private bill = Bill.create();
    private tariffIndex = 1;
    private bandIndex = 1;

    constructor(runUnit: RunUnit) {
        this.tariffFile = new LineFile(runUnit, 'tariffs.txt', 44);
        this.tariffLine = this.tariffFile.area;
    }

    /** Runs the program, and gives its return code. */
    run(customer: Customer, bill: Bill): number {
        this.customer = customer;
        this.bill = bill;
        this.rateBill();
        return 0;
    }

    private rateBill(): void {
        if (this.tariffCount === 0) {
            this.loadTariffs();
        }
        this.tariffIndex = 1;
        while (this.tariffIndex <= this.tariffCount
            && this.tariffTable.compareTariffId(this.tariffIndex, this.customer.tariffCode) !== 0) {
            this.tariffIndex++;
        }
        if (this.tariffIndex > this.tariffCount) {
            this.bill.markUnknownTariff();
        } else {
            this.applyTariff();
        }
    }

    private loadTariffs(): void {
        this.tariffFile.openInput();
        this.readTariffs();
        this.closeTariffs();
    }

    private readTariffs(): void {
        while (this.tariffFile.read()) {
            this.tariffCount = (this.tariffCount + 1) % 100;
            this.tariffTable.getTariff(this.tariffCount).copyFrom(this.tariffLine);
            if (this.tariffCount >= 20) {
                break;
            }
        }
    }

    private closeTariffs(): void {
        this.tariffFile.close();
    }

    private applyTariff(): void {
        this.bill.markRated();
        this.bill.standingCharge = this.tariffTable.getTariff(this.tariffIndex).monthlyCharge;
        this.pricedEnergy = 0;
        this.exactCharge = Decimal.ZERO;
        for (this.bandIndex = 1; this.bandIndex <= 3 && this.pricedEnergy !== this.bill.kilowattHours;
            this.bandIndex++) {
            this.priceBand();
        }
        const result = this.exactCharge.roundTo(2);
        if (result.compareTo(Decimal.of(100_000)) < 0) {
            this.bill.energyCharge = result;
        } else {
            this.bill.markChargeTooLarge();
        }
        if (this.customer.isOnLowIncomePlan()) {
            this.grantRebate();
        }
        this.bill.tax = this.tariffTable.getTariff(this.tariffIndex).taxRate.times(
            this.bill.standingCharge.plus(this.bill.energyCharge).minus(this.bill.rebate)).roundTo(2);
    }

    private priceBand(): void {
        this.bandEnd = this.tariffTable.getTariff(this.tariffIndex).getBand(this.bandIndex).bandLimit;
        if (this.bandEnd > this.bill.kilowattHours) {
            this.bandEnd = this.bill.kilowattHours;
        }
        this.exactCharge = Fit.decimal(
            this.exactCharge.plus(
                this.tariffTable.getTariff(this.tariffIndex).getBand(this.bandIndex).unitPrice.times(
                    Decimal.of(this.bandEnd - this.pricedEnergy))), 12, 5).abs();
        this.pricedEnergy = this.bandEnd;
    }

    private grantRebate(): void {
        // Fractions of a cent stay with the supplier.
        this.bill.rebate = this.bill.energyCharge.times(this.rebateShare).truncateTo(2);
        if (this.bill.rebate.compareTo(this.greatestRebate) > 0) {
            this.bill.rebate = this.greatestRebate;
        }
    }
}
