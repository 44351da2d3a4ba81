package migrated.runtime.cobol;

import java.util.function.Consumer;
import java.util.function.Supplier;
import migrated.runtime.core.Storage;

/** A file that a program opens, reads and writes itself, unlike the work file of a sort. */
public abstract class PermanentFile extends DataFile {
    /** With it, records differ in size: from this to that of the area. */
    public final Integer leastSize = null;
    /** Of the record that was read last. */
    public int recordSize = 0;
    /** The last operation read a record. */
    public boolean hasCurrentRecord = false;
    private final Supplier<Integer> sizeSupplier = null;
    private final Consumer<Integer> sizeListener = null;

    public PermanentFile(RunUnit runUnit, String assignedName, int size) {
        super(runUnit, assignedName, size);
    }

    @Override
    public boolean read() {
        return finishUnless('1', fetch());
    }

    public boolean readInto(Storage target) {
        boolean isBeforeEnd = read();
        if (succeeded()) {
            target.copyFrom(lastRecord());
        }
        return isBeforeEnd;
    }

    @Override
    public Storage lastRecord() {
        return area.window(0, recordSize);
    }

    /** Fills the area, sets the record size, and gives a status. */
    public abstract String fetchNext();

    public boolean isReadable() {
        return mode == OpenMode.INPUT || mode == OpenMode.UPDATE;
    }

    public int wantedSize(Storage data) {
        return sizeSupplier == null ? data.size : sizeSupplier.get();
    }

    public boolean isTooShort(int size) {
        return leastSize != null && size < leastSize;
    }

    private String fetch() {
        return noteRead(isReadable() ? fetchNext() : FileStatus.NOT_OPEN_FOR_READING);
    }

    private String noteRead(String result) {
        hasCurrentRecord = FileStatus.isGood(result);
        if (hasCurrentRecord && sizeListener != null) {
            sizeListener.accept(recordSize);
        }
        return result;
    }

    /** False for a status that starts with the digit, which the caller deals with. */
    public boolean finishUnless(char digit, String result) {
        if (result.charAt(0) == digit) {
            report(result);
            return false;
        }
        finish(result);
        return true;
    }
}
