package migrated.register;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import migrated.runtime.cobol.NumberPicture;
import migrated.runtime.core.Storage;

/** Migrated from src/REGISTER.cbl. */
public final class TitleLine extends Storage {
    private static final NumberPicture TITLE_DATE_PICTURE = new NumberPicture("9999/99/99");
    private static final NumberPicture TITLE_PAGE_PICTURE = new NumberPicture("ZZ9");

    private TitleLine(Storage storage) {
        super(storage.bytes, storage.offset, 94);
    }

    public static TitleLine create() {
        TitleLine created = new TitleLine(Storage.blank(94));
        created.setInitialValues();
        return created;
    }

    public String getTitleDate() {
        return readText(40, 10);
    }

    public void setTitleDate(String value) {
        writeText(40, 10, value);
    }

    public String getTitlePage() {
        return readText(91, 3);
    }

    public void setTitlePage(String value) {
        writeText(91, 3, value);
    }

    public void editTitleDate(BigDecimal value) {
        setTitleDate(TITLE_DATE_PICTURE.edit(value));
    }

    public void editTitlePage(BigDecimal value) {
        setTitlePage(TITLE_PAGE_PICTURE.edit(value));
    }

    public void setInitialValues() {
        writeText(0, 40, "RIVERSIDE POWER - BILLING REGISTER");
        setTitleDate(TITLE_DATE_PICTURE.edit(ZERO));
        writeText(86, 5, "PAGE");
        setTitlePage(TITLE_PAGE_PICTURE.edit(ZERO));
    }
}
