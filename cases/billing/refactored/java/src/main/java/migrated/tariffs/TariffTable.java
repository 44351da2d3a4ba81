package migrated.tariffs;

import migrated.runtime.core.Storage;

/** Migrated from src/RATEBILL.cbl. */
public final class TariffTable extends Storage {
    private TariffTable(Storage storage) {
        super(storage.bytes, storage.offset, 880);
    }

    public static TariffTable create() {
        TariffTable created = new TariffTable(Storage.blank(880));
        created.setInitialValues();
        return created;
    }

    public Tariff getTariff(int index) {
        return Tariff.over(window((index - 1) * 44, 44));
    }

    public void setInitialValues() {
        for (int index = 1; index <= 20; index++) {
            getTariff(index).setInitialValues();
        }
    }

    /** Negative, zero or positive, as the tariffId at the index comes before, with or after the text. */
    public int compareTariffId(int index, String text) {
        return compareText((index - 1) * 44, 2, text);
    }
}
