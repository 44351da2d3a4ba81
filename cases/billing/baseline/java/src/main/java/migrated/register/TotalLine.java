package migrated.register;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import migrated.runtime.cobol.NumberPicture;
import migrated.runtime.core.Storage;

/** Migrated from src/REGISTER.cbl. */
public final class TotalLine extends Storage {
    private static final NumberPicture TOTAL_BILLS_PICTURE = new NumberPicture("ZZ9");
    private static final NumberPicture TOTAL_MEAN_PICTURE = new NumberPicture("ZZZZ9.9");
    private static final NumberPicture TOTAL_ENERGY_PICTURE = new NumberPicture("ZZZZ,ZZ9");
    private static final NumberPicture TOTAL_DUE_PICTURE = new NumberPicture("$**,***,**9.99CR");

    private TotalLine(Storage storage) {
        super(storage.bytes, storage.offset, 94);
    }

    public static TotalLine create() {
        TotalLine created = new TotalLine(Storage.blank(94));
        created.setInitialValues();
        return created;
    }

    public String getTotalLabel() {
        return readText(0, 14);
    }

    public void setTotalLabel(String value) {
        writeText(0, 14, value);
    }

    public String getTotalBills() {
        return readText(14, 3);
    }

    public void setTotalBills(String value) {
        writeText(14, 3, value);
    }

    public String getTotalMean() {
        return readText(32, 7);
    }

    public void setTotalMean(String value) {
        writeText(32, 7, value);
    }

    public String getTotalEnergy() {
        return readText(39, 8);
    }

    public void setTotalEnergy(String value) {
        writeText(39, 8, value);
    }

    public String getTotalDue() {
        return readText(78, 16);
    }

    public void setTotalDue(String value) {
        writeText(78, 16, value);
    }

    public void editTotalBills(BigDecimal value) {
        setTotalBills(TOTAL_BILLS_PICTURE.edit(value));
    }

    public void editTotalMean(BigDecimal value) {
        setTotalMean(TOTAL_MEAN_PICTURE.edit(value));
    }

    public void editTotalEnergy(BigDecimal value) {
        setTotalEnergy(TOTAL_ENERGY_PICTURE.edit(value));
    }

    public void editTotalDue(BigDecimal value) {
        setTotalDue(TOTAL_DUE_PICTURE.edit(value));
    }

    public void setInitialValues() {
        setTotalBills(TOTAL_BILLS_PICTURE.edit(ZERO));
        writeText(17, 15, " BILLS, MEAN");
        setTotalMean(TOTAL_MEAN_PICTURE.edit(ZERO));
        setTotalEnergy(TOTAL_ENERGY_PICTURE.edit(ZERO));
        setTotalDue(TOTAL_DUE_PICTURE.edit(ZERO));
    }
}
