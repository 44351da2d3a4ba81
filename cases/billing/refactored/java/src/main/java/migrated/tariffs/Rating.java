package migrated.tariffs;

import static java.math.BigDecimal.ZERO;
import static java.math.RoundingMode.DOWN;
import static java.math.RoundingMode.HALF_UP;

import java.math.BigDecimal;
import migrated.accounts.Bill;
import migrated.accounts.Customer;
import migrated.runtime.core.Fit;
import migrated.runtime.core.Storage;

/**
 * Prices a month's energy by the customer's tariff.
 *
 * Invariant: tariffCount >= 0 and tariffCount <= 20
 * Migrated from src/RATEBILL.cbl.
 */
public final class Rating {
    private static final int MAX_TARIFFS = 20;
    private static final int BANDS_PER_TARIFF = 3;

    private final TariffSource tariffSource;
    private final Storage tariffLine;
    private int tariffCount = 0;
    private final TariffTable tariffTable = TariffTable.create();
    private final BigDecimal rebateShare = new BigDecimal("0.25");
    private final BigDecimal greatestRebate = BigDecimal.valueOf(40);
    private int pricedEnergy = 0;
    private BigDecimal exactCharge = ZERO;
    private Customer customer = Customer.create();
    private Bill bill = Bill.create();
    private int tariffIndex = 1;

    public Rating(TariffSource tariffSource) {
        this.tariffSource = tariffSource;
        tariffLine = tariffSource.area();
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
        tariffSource.open();
        readTariffs();
        tariffSource.close();
    }

    private void readTariffs() {
        while (tariffSource.read()) {
            tariffCount = (tariffCount + 1) % 100;
            tariffTable.getTariff(tariffCount).copyFrom(tariffLine);
            if (tariffCount >= MAX_TARIFFS) {
                break;
            }
        }
    }

    private void applyTariff() {
        bill.markRated();
        bill.setStandingCharge(tariffTable.getTariff(tariffIndex).getMonthlyCharge());
        pricedEnergy = 0;
        exactCharge = ZERO;
        for (int bandIndex = 1; bandIndex <= BANDS_PER_TARIFF && pricedEnergy != bill.getKilowattHours(); bandIndex++) {
            priceBand(bandIndex);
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

    private void priceBand(int bandIndex) {
        Band band = tariffTable.getTariff(tariffIndex).getBand(bandIndex);
        int bandEnd = band.getBandLimit();
        if (bandEnd > bill.getKilowattHours()) {
            bandEnd = bill.getKilowattHours();
        }
        exactCharge = Fit.decimal(
                exactCharge.add(band.getUnitPrice().multiply(BigDecimal.valueOf(bandEnd - pricedEnergy))), 12, 5).abs();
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
