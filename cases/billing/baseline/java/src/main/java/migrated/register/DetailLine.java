package migrated.register;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import migrated.runtime.cobol.NumberPicture;
import migrated.runtime.core.Storage;

/** Migrated from src/REGISTER.cbl. */
public final class DetailLine extends Storage {
    private static final NumberPicture DETAIL_ACCOUNT_PICTURE = new NumberPicture("9999999B");
    private static final NumberPicture DETAIL_ENERGY_PICTURE = new NumberPicture("ZZZ,ZZ9");
    private static final NumberPicture DETAIL_CHARGES_PICTURE = new NumberPicture("ZZZ,ZZ9.99");
    private static final NumberPicture DETAIL_TAX_PICTURE = new NumberPicture("ZZ,ZZ9.99");
    private static final NumberPicture DETAIL_LATE_FEE_PICTURE = new NumberPicture("ZZ,ZZ9.99").blankWhenZero();
    private static final NumberPicture DETAIL_DUE_PICTURE = new NumberPicture("$$$,$$$,$$9.99CR");

    private DetailLine(Storage storage) {
        super(storage.bytes, storage.offset, 94);
    }

    public static DetailLine create() {
        DetailLine created = new DetailLine(Storage.blank(94));
        created.setInitialValues();
        return created;
    }

    public String getDetailDistrict() {
        return readText(0, 2);
    }

    public void setDetailDistrict(String value) {
        writeText(0, 2, value);
    }

    public String getDetailAccount() {
        return readText(3, 8);
    }

    public void setDetailAccount(String value) {
        writeText(3, 8, value);
    }

    public String getDetailName() {
        return readText(11, 23);
    }

    public void setDetailName(String value) {
        writeText(11, 23, value);
    }

    public String getDetailTariff() {
        return readText(34, 6);
    }

    public void setDetailTariff(String value) {
        writeText(34, 6, value);
    }

    public String getDetailEnergy() {
        return readText(40, 7);
    }

    public void setDetailEnergy(String value) {
        writeText(40, 7, value);
    }

    public String getDetailEstimated() {
        return readText(47, 3);
    }

    public void setDetailEstimated(String value) {
        writeText(47, 3, value);
    }

    public String getDetailCharges() {
        return readText(50, 10);
    }

    public void setDetailCharges(String value) {
        writeText(50, 10, value);
    }

    public String getDetailTax() {
        return readText(60, 9);
    }

    public void setDetailTax(String value) {
        writeText(60, 9, value);
    }

    public String getDetailLateFee() {
        return readText(69, 9);
    }

    public void setDetailLateFee(String value) {
        writeText(69, 9, value);
    }

    public String getDetailDue() {
        return readText(78, 16);
    }

    public void setDetailDue(String value) {
        writeText(78, 16, value);
    }

    public void editDetailAccount(BigDecimal value) {
        setDetailAccount(DETAIL_ACCOUNT_PICTURE.edit(value));
    }

    public void editDetailEnergy(BigDecimal value) {
        setDetailEnergy(DETAIL_ENERGY_PICTURE.edit(value));
    }

    public void editDetailCharges(BigDecimal value) {
        setDetailCharges(DETAIL_CHARGES_PICTURE.edit(value));
    }

    public void editDetailTax(BigDecimal value) {
        setDetailTax(DETAIL_TAX_PICTURE.edit(value));
    }

    public void editDetailLateFee(BigDecimal value) {
        setDetailLateFee(DETAIL_LATE_FEE_PICTURE.edit(value));
    }

    public void editDetailDue(BigDecimal value) {
        setDetailDue(DETAIL_DUE_PICTURE.edit(value));
    }

    public void setInitialValues() {
        writeText(2, 1, "-");
        setDetailAccount(DETAIL_ACCOUNT_PICTURE.edit(ZERO));
        setDetailEnergy(DETAIL_ENERGY_PICTURE.edit(ZERO));
        setDetailCharges(DETAIL_CHARGES_PICTURE.edit(ZERO));
        setDetailTax(DETAIL_TAX_PICTURE.edit(ZERO));
        setDetailLateFee(DETAIL_LATE_FEE_PICTURE.edit(ZERO));
        setDetailDue(DETAIL_DUE_PICTURE.edit(ZERO));
    }
}
