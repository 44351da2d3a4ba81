package migrated.makebill;

import static java.math.RoundingMode.HALF_UP;

import java.math.BigDecimal;
import migrated.application.Programs;
import migrated.copybooks.Bill;
import migrated.copybooks.Customer;
import migrated.copybooks.Reading;
import migrated.runtime.cobol.Console;
import migrated.runtime.cobol.Digits;
import migrated.runtime.cobol.RecordFile;
import migrated.runtime.cobol.RunUnit;
import migrated.runtime.cobol.StopRun;
import migrated.runtime.cobol.Texts;
import migrated.runtime.core.Fit;
import migrated.runtime.core.Storage;

/**
 * Matches the readings with the customer master, and writes the
 * bills and next month's master.
 *
 * Migrated from src/MAKEBILL.cbl.
 */
public final class MakebillProgram {
    private final Console console;
    private final Programs programs;
    private final RecordFile oldMaster;
    private final RecordFile newMaster;
    private final RecordFile readingFile;
    private final RecordFile billFile;
    private int returnCode = 0;
    private final Storage oldMasterRecord;
    private final Storage newMasterRecord;
    private final Reading reading;
    private final Bill bill;
    private final Customer customer = Customer.create();
    private String masterStatus = "  ";
    private String nextReadingKey = " ".repeat(9);
    private final int meterCapacity = 1_000_000;
    private final BigDecimal lateFeeRate = new BigDecimal("0.015");
    private int billCount = 0;
    private int queryCount = 0;

    public MakebillProgram(RunUnit runUnit, Programs programs) {
        console = runUnit.console;
        this.programs = programs;
        oldMaster = new RecordFile(runUnit, "customers.dat", 44);
        newMaster = new RecordFile(runUnit, "customers-next.dat", 44);
        readingFile = new RecordFile(runUnit, "readings.dat", 23);
        billFile = new RecordFile(runUnit, "bills.dat", 64);
        oldMasterRecord = oldMaster.area;
        newMasterRecord = newMaster.area;
        reading = Reading.over(readingFile.area);
        bill = Bill.over(billFile.area);
        oldMaster.onStatus(status -> masterStatus = Fit.text(status, 2));
    }

    /** Runs the program, and gives its return code. */
    public int run() {
        openFiles();
        billCustomers();
        finish();
        return returnCode;
    }

    private void openFiles() {
        oldMaster.openInput();
        if (!masterStatus.equals("00")) {
            masterFault();
        }
        readingFile.openInput();
        newMaster.openOutput();
        billFile.openOutput();
        nextReading();
    }

    private void billCustomers() {
        while (oldMaster.readInto(customer)) {
            if (!masterStatus.equals("00")) {
                masterFault();
            }
            while (nextReadingKey.compareTo(customer.getCustomerKey()) < 0) {
                skipStrayReading();
            }
            if (nextReadingKey.equals(customer.getCustomerKey())) {
                billCustomer();
                nextReading();
            }
            // A closed account leaves the master once it is settled.
            if (customer.isAccountClosed() && customer.getBalance().signum() == 0) {
                continue;
            }
            newMasterRecord.copyFrom(customer);
            newMaster.write(newMasterRecord);
        }
    }

    private void billCustomer() {
        customer.setBalance(customer.getBalance().subtract(reading.getPayment()));
        if (customer.isAccountClosed()) {
            return;
        }
        startBill();
        returnCode = programs.ratebill().run(customer, bill);
        if (!bill.isRated()) {
            queryAccount();
            return;
        }
        addLateFee();
        customer.setBalance(customer.getBalance().add(bill.getStandingCharge()).add(bill.getEnergyCharge())
                .subtract(bill.getRebate()).add(bill.getLateFee()).add(bill.getTax()));
        bill.amountDueBytes().copyFrom(customer.balanceBytes());
        customer.setLastReading(reading.getMeterValue());
        billFile.write(bill);
        billCount = (billCount + 1) % 100_000;
    }

    private void startBill() {
        bill.clear();
        bill.setBillDistrict(customer.getDistrict());
        bill.billAccountBytes().copyFrom(customer.accountNumberBytes());
        bill.setBillName(customer.getCustomerName());
        bill.setBillTariff(customer.getTariffCode());
        bill.setBillBasis(reading.getReadingKind());
        // A meter that reads lower than last time has rolled over.
        if (reading.getMeterValue() < customer.getLastReading()) {
            bill.setKilowattHours(meterCapacity - customer.getLastReading() + reading.getMeterValue());
        } else {
            bill.setKilowattHours(reading.getMeterValue() - customer.getLastReading());
        }
    }

    private void addLateFee() {
        if (customer.getBalance().signum() > 0) {
            customer.setMonthsOverdue(customer.getMonthsOverdue() + 1);
        } else {
            customer.setMonthsOverdue(0);
        }
        // The first month is free of charge.
        if (customer.getMonthsOverdue() > 1 && !customer.isOnLowIncomePlan()) {
            bill.setLateFee(customer.getBalance().multiply(lateFeeRate).setScale(2, HALF_UP));
        }
    }

    private void queryAccount() {
        if (bill.isUnknownTariff()) {
            console.printLine(customer.getCustomerKey() + " HAS NO TARIFF " + customer.getTariffCode());
        } else if (bill.isChargeTooLarge()) {
            console.printLine(customer.getCustomerKey() + " CANNOT HAVE USED " + Digits.of(bill.getKilowattHours(), 6)
                    + " KWH");
        }
        queryCount = (queryCount + 1) % 100_000;
    }

    private void skipStrayReading() {
        console.printLine(reading.getReadingKey() + " IS NOT A CUSTOMER");
        queryCount = (queryCount + 1) % 100_000;
        nextReading();
    }

    private void nextReading() {
        if (readingFile.read()) {
            nextReadingKey = reading.getReadingKey();
        } else {
            markReadingsExhausted();
        }
    }

    private void finish() {
        while (!isReadingsExhausted()) {
            skipStrayReading();
        }
        oldMaster.close();
        newMaster.close();
        readingFile.close();
        billFile.close();
        console.printLine("BILLS WRITTEN " + Digits.of(billCount, 5) + ", QUERIES " + Digits.of(queryCount, 5));
        if (queryCount > 0) {
            returnCode = 4;
        }
    }

    private void masterFault() {
        console.printLine("CUSTOMER MASTER UNUSABLE, STATUS " + masterStatus);
        returnCode = 16;
        throw new StopRun(returnCode);
    }

    private boolean isReadingsExhausted() {
        return Texts.isHighValues(nextReadingKey);
    }

    private void markReadingsExhausted() {
        nextReadingKey = "\u00ff".repeat(9);
    }
}
