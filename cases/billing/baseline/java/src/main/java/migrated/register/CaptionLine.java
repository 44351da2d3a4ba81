package migrated.register;

import migrated.runtime.core.Storage;

/** Migrated from src/REGISTER.cbl. */
public final class CaptionLine extends Storage {
    private CaptionLine(Storage storage) {
        super(storage.bytes, storage.offset, 94);
    }

    public static CaptionLine create() {
        CaptionLine created = new CaptionLine(Storage.blank(94));
        created.setInitialValues();
        return created;
    }

    public void setInitialValues() {
        writeText(0, 47, "ACCOUNT    NAME                   TARIFF    KWH");
        writeText(47, 47, "      CHARGES      TAX LATE FEE    AMOUNT DUE");
    }
}
