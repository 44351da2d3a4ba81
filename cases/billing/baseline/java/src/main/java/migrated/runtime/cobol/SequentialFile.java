package migrated.runtime.cobol;

import java.util.function.Consumer;
import java.util.function.Supplier;
import migrated.runtime.core.RawFile;
import migrated.runtime.core.Storage;

/** Records that are read and written in order. */
public abstract class SequentialFile extends DataFile {
    /** With it, records differ in size: from this to that of the area. */
    public final Integer leastSize = null;
    /** Of the record that was read last. */
    public int recordSize = 0;
    public boolean hasCurrentRecord = false;
    private BufferedFile stream = null;
    private boolean isAtEnd = false;
    private boolean isLineOpen = false;
    private final Supplier<Integer> sizeSupplier = null;
    private final Consumer<Integer> sizeListener = null;

    public SequentialFile(RunUnit runUnit, String assignedName, int size) {
        super(runUnit, assignedName, size);
    }

    /** False only at the end of the file. */
    public boolean read() {
        String result = fetch();
        if (result.equals(FileStatus.END_OF_FILE)) {
            report(result);
            return false;
        }
        finish(result);
        return true;
    }

    public boolean readInto(Storage target) {
        boolean isBeforeEnd = read();
        if (succeeded()) {
            target.copyFrom(lastRecord());
        }
        return isBeforeEnd;
    }

    public Storage lastRecord() {
        return area.window(0, recordSize);
    }

    public void write(Storage data) {
        emit("", data, terminator());
    }

    public void writeAfter(int lines, Storage data) {
        emit(advance(lines), data, "");
    }

    public void writeOnNewPage(Storage data) {
        emit("\f", data, "");
    }

    /** Fills the area, sets the record size, and gives a status. */
    public abstract String readRecord(BufferedFile file);

    public abstract void writeRecord(BufferedFile file, Storage data);

    /** What follows a record that is written without advancing. */
    public abstract String terminator();

    @Override
    public void attach(RawFile file) {
        stream = null;
        if (file != null) {
            stream = new BufferedFile(file, mode == OpenMode.EXTEND ? file.size() : 0L);
        }
        isAtEnd = false;
        isLineOpen = false;
        hasCurrentRecord = false;
    }

    @Override
    public String detach() {
        if (stream == null) {
            return FileStatus.SUCCESS;
        }
        if (isLineOpen) {
            stream.writeText("\n");
        }
        stream.close();
        return writingStatus();
    }

    public BufferedFile openStream() {
        return stream;
    }

    public String writingStatus() {
        return openStream().hasFailed ? FileStatus.PERMANENT_ERROR : FileStatus.SUCCESS;
    }

    public int wantedSize(Storage data) {
        return sizeSupplier == null ? data.size : sizeSupplier.get();
    }

    private String fetch() {
        hasCurrentRecord = false;
        if (mode != OpenMode.INPUT && mode != OpenMode.UPDATE) {
            return FileStatus.NOT_OPEN_FOR_READING;
        } else if (isAtEnd) {
            return FileStatus.READ_AFTER_END;
        }
        String result = stream == null ? FileStatus.END_OF_FILE : readRecord(stream);
        isAtEnd = result.equals(FileStatus.END_OF_FILE);
        hasCurrentRecord = result.startsWith("0");
        if (hasCurrentRecord && sizeListener != null) {
            sizeListener.accept(recordSize);
        }
        return result;
    }

    private void emit(String before, Storage data, String after) {
        hasCurrentRecord = false;
        int size = Math.min(wantedSize(data), data.size);
        if (mode != OpenMode.OUTPUT && mode != OpenMode.EXTEND) {
            finish(FileStatus.NOT_OPEN_FOR_WRITING);
        } else if (leastSize != null && size < leastSize) {
            finish(FileStatus.BAD_RECORD_SIZE);
        } else {
            BufferedFile file = openStream();
            file.writeText(before);
            writeRecord(file, area.window(0, size));
            file.writeText(after);
            isLineOpen = !before.equals("") || (isLineOpen && after.equals(""));
            finish(writingStatus());
        }
    }

    private static String advance(int lines) {
        return lines == 0 ? "\r" : "\n".repeat(Math.max(lines, 0));
    }
}
