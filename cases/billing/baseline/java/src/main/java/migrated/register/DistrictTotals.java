package migrated.register;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import migrated.runtime.core.Fit;

/** Migrated from copy/TOTALS.cpy. */
public final class DistrictTotals {
    private int districtBills = 0;
    private int districtEnergy = 0;
    private BigDecimal districtDue = ZERO;

    public int getDistrictBills() {
        return districtBills;
    }

    public void setDistrictBills(int value) {
        districtBills = Math.abs(value % 100_000);
    }

    public int getDistrictEnergy() {
        return districtEnergy;
    }

    public void setDistrictEnergy(int value) {
        districtEnergy = Math.abs(value % 100_000_000);
    }

    public BigDecimal getDistrictDue() {
        return districtDue;
    }

    public void setDistrictDue(BigDecimal value) {
        districtDue = Fit.decimal(value, 11, 2);
    }
}
