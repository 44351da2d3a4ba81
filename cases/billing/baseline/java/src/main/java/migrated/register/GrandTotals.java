package migrated.register;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import migrated.runtime.core.Fit;

/** Migrated from copy/TOTALS.cpy. */
public final class GrandTotals {
    private int grandBills = 0;
    private int grandEnergy = 0;
    private BigDecimal grandDue = ZERO;

    public int getGrandBills() {
        return grandBills;
    }

    public void setGrandBills(int value) {
        grandBills = Math.abs(value % 100_000);
    }

    public int getGrandEnergy() {
        return grandEnergy;
    }

    public void setGrandEnergy(int value) {
        grandEnergy = Math.abs(value % 100_000_000);
    }

    public BigDecimal getGrandDue() {
        return grandDue;
    }

    public void setGrandDue(BigDecimal value) {
        grandDue = Fit.decimal(value, 11, 2);
    }
}
