import type { Programs } from '../application/Programs.js';
import { Bill } from '../copybooks/Bill.js';
import { Customer } from '../copybooks/Customer.js';
import { Reading } from '../copybooks/Reading.js';
import type { Console } from '../runtime/cobol/Console.js';
import { Digits } from '../runtime/cobol/Digits.js';
import { RecordFile } from '../runtime/cobol/RecordFile.js';
import type { RunUnit } from '../runtime/cobol/RunUnit.js';
import { StopRun } from '../runtime/cobol/StopRun.js';
import { Texts } from '../runtime/cobol/Texts.js';
import { Decimal } from '../runtime/core/Decimal.js';
import { Fit } from '../runtime/core/Fit.js';
import type { Storage } from '../runtime/core/Storage.js';

/**
 * Matches the readings with the customer master, and writes the
 * bills and next month's master.
 *
 * Migrated from src/MAKEBILL.cbl.
 */
export class MakebillProgram {
    private readonly console: Console;
    private readonly programs: Programs;
    private readonly oldMaster: RecordFile;
    private readonly newMaster: RecordFile;
    private readonly readingFile: RecordFile;
    private readonly billFile: RecordFile;
    private returnCode = 0;
    private readonly oldMasterRecord: Storage;
    private readonly newMasterRecord: Storage;
    private readonly reading: Reading;
    private readonly bill: Bill;
    private readonly customer = Customer.create();
    private masterStatus = '  ';
    private nextReadingKey = ' '.repeat(9);
    private readonly meterCapacity: number = 1_000_000;
    private readonly lateFeeRate: Decimal = Decimal.parse('0.015');
    private billCount = 0;
    private queryCount = 0;

    constructor(runUnit: RunUnit, programs: Programs) {
        this.console = runUnit.console;
        this.programs = programs;
        this.oldMaster = new RecordFile(runUnit, 'customers.dat', 44);
        this.newMaster = new RecordFile(runUnit, 'customers-next.dat', 44);
        this.readingFile = new RecordFile(runUnit, 'readings.dat', 23);
        this.billFile = new RecordFile(runUnit, 'bills.dat', 64);
        this.oldMasterRecord = this.oldMaster.area;
        this.newMasterRecord = this.newMaster.area;
        this.reading = Reading.over(this.readingFile.area);
        this.bill = Bill.over(this.billFile.area);
        this.oldMaster.onStatus((status: string) => this.masterStatus = Fit.text(status, 2));
    }

    /** Runs the program, and gives its return code. */
    run(): number {
        this.openFiles();
        this.billCustomers();
        this.finish();
        return this.returnCode;
    }

    private openFiles(): void {
        this.oldMaster.openInput();
        if (this.masterStatus !== '00') {
            this.masterFault();
        }
        this.readingFile.openInput();
        this.newMaster.openOutput();
        this.billFile.openOutput();
        this.nextReading();
    }

    private billCustomers(): void {
        while (this.oldMaster.readInto(this.customer)) {
            if (this.masterStatus !== '00') {
                this.masterFault();
            }
            while (this.nextReadingKey < this.customer.customerKey) {
                this.skipStrayReading();
            }
            if (this.nextReadingKey === this.customer.customerKey) {
                this.billCustomer();
                this.nextReading();
            }
            // A closed account leaves the master once it is settled.
            if (this.customer.isAccountClosed() && this.customer.balance.sign() === 0) {
                continue;
            }
            this.newMasterRecord.copyFrom(this.customer);
            this.newMaster.write(this.newMasterRecord);
        }
    }

    private billCustomer(): void {
        this.customer.balance = this.customer.balance.minus(this.reading.payment);
        if (this.customer.isAccountClosed()) {
            return;
        }
        this.startBill();
        this.returnCode = this.programs.ratebill().run(this.customer, this.bill);
        if (!this.bill.isRated()) {
            this.queryAccount();
            return;
        }
        this.addLateFee();
        this.customer.balance = this.customer.balance.plus(this.bill.standingCharge).plus(this.bill.energyCharge)
            .minus(this.bill.rebate).plus(this.bill.lateFee).plus(this.bill.tax);
        this.bill.amountDueBytes().copyFrom(this.customer.balanceBytes());
        this.customer.lastReading = this.reading.meterValue;
        this.billFile.write(this.bill);
        this.billCount = (this.billCount + 1) % 100_000;
    }

    private startBill(): void {
        this.bill.clear();
        this.bill.billDistrict = this.customer.district;
        this.bill.billAccountBytes().copyFrom(this.customer.accountNumberBytes());
        this.bill.billName = this.customer.customerName;
        this.bill.billTariff = this.customer.tariffCode;
        this.bill.billBasis = this.reading.readingKind;
        // A meter that reads lower than last time has rolled over.
        if (this.reading.meterValue < this.customer.lastReading) {
            this.bill.kilowattHours = this.meterCapacity - this.customer.lastReading + this.reading.meterValue;
        } else {
            this.bill.kilowattHours = this.reading.meterValue - this.customer.lastReading;
        }
    }

    private addLateFee(): void {
        if (this.customer.balance.sign() > 0) {
            this.customer.monthsOverdue++;
        } else {
            this.customer.monthsOverdue = 0;
        }
        // The first month is free of charge.
        if (this.customer.monthsOverdue > 1 && !this.customer.isOnLowIncomePlan()) {
            this.bill.lateFee = this.customer.balance.times(this.lateFeeRate).roundTo(2);
        }
    }

    private queryAccount(): void {
        if (this.bill.isUnknownTariff()) {
            this.console.printLine(this.customer.customerKey + ' HAS NO TARIFF ' + this.customer.tariffCode);
        } else if (this.bill.isChargeTooLarge()) {
            this.console.printLine(this.customer.customerKey + ' CANNOT HAVE USED '
                + Digits.of(BigInt(this.bill.kilowattHours), 6) + ' KWH');
        }
        this.queryCount = (this.queryCount + 1) % 100_000;
    }

    private skipStrayReading(): void {
        this.console.printLine(this.reading.readingKey + ' IS NOT A CUSTOMER');
        this.queryCount = (this.queryCount + 1) % 100_000;
        this.nextReading();
    }

    private nextReading(): void {
        if (this.readingFile.read()) {
            this.nextReadingKey = this.reading.readingKey;
        } else {
            this.markReadingsExhausted();
        }
    }

    private finish(): void {
        while (!this.isReadingsExhausted()) {
            this.skipStrayReading();
        }
        this.oldMaster.close();
        this.newMaster.close();
        this.readingFile.close();
        this.billFile.close();
        this.console.printLine('BILLS WRITTEN ' + Digits.of(BigInt(this.billCount), 5) + ', QUERIES '
            + Digits.of(BigInt(this.queryCount), 5));
        if (this.queryCount > 0) {
            this.returnCode = 4;
        }
    }

    private masterFault(): void {
        this.console.printLine('CUSTOMER MASTER UNUSABLE, STATUS ' + this.masterStatus);
        this.returnCode = 16;
        throw new StopRun(this.returnCode);
    }

    private isReadingsExhausted(): boolean {
        return Texts.isHighValues(this.nextReadingKey);
    }

    private markReadingsExhausted(): void {
        this.nextReadingKey = '\u00ff'.repeat(9);
    }
}
