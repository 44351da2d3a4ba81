package migrated.runtime.cobol;

import migrated.runtime.core.FileAccess;
import migrated.runtime.core.RawFile;
import migrated.runtime.core.Storage;

/** Records that are read and written in order. */
public abstract class SequentialFile extends PermanentFile {
    private BufferedFile stream = null;
    public boolean isAtEnd = false;
    private boolean isLineOpen = false;

    public SequentialFile(RunUnit runUnit, String assignedName, int size) {
        super(runUnit, assignedName, size);
    }

    @Override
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
    public String connect(String path, OpenMode wanted, boolean isMissing) {
        RawFile file = null;
        if (!isMissing || wanted != OpenMode.INPUT) {
            file = host.openFile(path, accessFor(wanted, isMissing));
            if (file == null) {
                return FileNames.refusalOf(path, host);
            }
        }
        mode = wanted;
        stream = null;
        if (file != null) {
            stream = new BufferedFile(file, wanted == OpenMode.EXTEND ? file.size() : 0L);
        }
        isAtEnd = false;
        isLineOpen = false;
        hasCurrentRecord = false;
        return FileStatus.SUCCESS;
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

    @Override
    public String fetchNext() {
        if (isAtEnd) {
            return FileStatus.READ_AFTER_END;
        }
        String result = stream == null ? FileStatus.END_OF_FILE : readRecord(stream);
        isAtEnd = result.equals(FileStatus.END_OF_FILE);
        return result;
    }

    /** Gives a status. */
    public String put(String before, Storage data, String after) {
        BufferedFile file = openStream();
        file.writeText(before);
        writeRecord(file, data);
        file.writeText(after);
        isLineOpen = !before.equals("") || (isLineOpen && after.equals(""));
        return writingStatus();
    }

    private void emit(String before, Storage data, String after) {
        Storage content = contentOf(data);
        if (content != null) {
            finish(put(before, content, after));
        }
    }

    /** Null when the record must not be written, which ends the statement. */
    private Storage contentOf(Storage data) {
        hasCurrentRecord = false;
        int size = Math.min(wantedSize(data), data.size);
        if (mode != OpenMode.OUTPUT && mode != OpenMode.EXTEND) {
            finish(FileStatus.NOT_OPEN_FOR_WRITING);
        } else if (isTooShort(size)) {
            finish(FileStatus.BAD_RECORD_SIZE);
        } else {
            return size == area.size ? area : area.window(0, size);
        }
        return null;
    }

    private static FileAccess accessFor(OpenMode wanted, boolean isMissing) {
        if (wanted == OpenMode.OUTPUT || isMissing) {
            return FileAccess.REPLACE;
        } else if (wanted == OpenMode.INPUT) {
            return FileAccess.READ;
        }
        return wanted == OpenMode.EXTEND ? FileAccess.APPEND : FileAccess.UPDATE;
    }

    private static String advance(int lines) {
        return lines == 0 ? "\r" : "\n".repeat(Math.max(lines, 0));
    }
}
