package migrated.ratebill;

import static java.math.BigDecimal.ZERO;
import static java.math.RoundingMode.DOWN;
import static java.math.RoundingMode.HALF_UP;

import java.math.BigDecimal;
import migrated.copybooks.Bill;
import migrated.copybooks.Customer;
import migrated.runtime.cobol.LineFile;
import migrated.runtime.cobol.RunUnit;
import migrated.runtime.core.Fit;
import migrated.runtime.core.Storage;

/**
 * Prices a month's energy by the customer's tariff.
 *
 * Invariant: tariffCount >= 0 and tariffCount <= 20
 * Migrated from src/RATEBILL.cbl.
 */
public final class RatebillProgram {
    private final LineFile tariffFile;
    private final Storage tariffLine;
    private int tariffCount = 0;
    private final TariffTable tariffTable = TariffTable.create();
    private final BigDecimal rebateShare = new BigDecimal("0.25");
    private final BigDecimal greatestRebate = BigDecimal.valueOf(40);
    private int pricedEnergy = 0;
    private int bandEnd = 0;
    private BigDecimal exactCharge = ZERO;
    private Customer customer = Customer.create();
    private Bill bill = Bill.create();
    private int tariffIndex = 1;
    private int bandIndex = 1;

    public RatebillProgram(RunUnit runUnit) {
        tariffFile = new LineFile(runUnit, "tariffs.txt", 44);
        tariffLine = tariffFile.area;
    }

    /** Runs the program, and gives its return code. */
    public int run(Customer customer, Bill bill) {
        this.customer = customer;
        this.bill = bill;
        rateBill();
        return 0;
    }

    private void rateBill() {
        if (tariffCount == 0) {
            loadTariffs();
        }
        tariffIndex = 1;
        while (tariffIndex <= tariffCount && tariffTable.compareTariffId(tariffIndex, customer.getTariffCode()) != 0) {
            tariffIndex++;
        }
        if (tariffIndex > tariffCount) {
            bill.markUnknownTariff();
        } else {
            applyTariff();
        }
    }

    private void loadTariffs() {
        tariffFile.openInput();
        readTariffs();
        closeTariffs();
    }

    private void readTariffs() {
        while (tariffFile.read()) {
            tariffCount = (tariffCount + 1) % 100;
            tariffTable.getTariff(tariffCount).copyFrom(tariffLine);
            if (tariffCount >= 20) {
                break;
            }
        }
    }

    private void closeTariffs() {
        tariffFile.close();
    }

    private void applyTariff() {
        bill.markRated();
        bill.setStandingCharge(tariffTable.getTariff(tariffIndex).getMonthlyCharge());
        pricedEnergy = 0;
        exactCharge = ZERO;
        for (bandIndex = 1; bandIndex <= 3 && pricedEnergy != bill.getKilowattHours(); bandIndex++) {
            priceBand();
        }
        BigDecimal result = exactCharge.setScale(2, HALF_UP);
        if (result.compareTo(BigDecimal.valueOf(100_000)) < 0) {
            bill.setEnergyCharge(result);
        } else {
            bill.markChargeTooLarge();
        }
        if (customer.isOnLowIncomePlan()) {
            grantRebate();
        }
        bill.setTax(tariffTable.getTariff(tariffIndex).getTaxRate()
                .multiply(bill.getStandingCharge().add(bill.getEnergyCharge()).subtract(bill.getRebate()))
                .setScale(2, HALF_UP));
    }

    private void priceBand() {
        bandEnd = tariffTable.getTariff(tariffIndex).getBand(bandIndex).getBandLimit();
        if (bandEnd > bill.getKilowattHours()) {
            bandEnd = bill.getKilowattHours();
        }
        exactCharge = Fit.decimal(
                exactCharge.add(tariffTable.getTariff(tariffIndex).getBand(bandIndex).getUnitPrice()
                    .multiply(BigDecimal.valueOf(bandEnd - pricedEnergy))), 12, 5).abs();
        pricedEnergy = bandEnd;
    }

    private void grantRebate() {
        // Fractions of a cent stay with the supplier.
        bill.setRebate(bill.getEnergyCharge().multiply(rebateShare).setScale(2, DOWN));
        if (bill.getRebate().compareTo(greatestRebate) > 0) {
            bill.setRebate(greatestRebate);
        }
    }
}
