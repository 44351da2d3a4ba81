package migrated.runtime.cobol;

import migrated.runtime.core.Storage;

/** One record a line, without its trailing spaces. What does not fit in the area is dropped when a line is read. */
public final class LineFile extends SequentialFile {
    public LineFile(RunUnit runUnit, String assignedName, int size) {
        super(runUnit, assignedName, size);
    }

    @Override
    public String readRecord(BufferedFile file) {
        int length = 0;
        int code = file.readByte();
        while (code >= 0 && code != '\n') {
            if (code != '\r' && length < area.size) {
                area.putByte(length, code);
                length++;
            }
            code = file.readByte();
        }
        if (code < 0 && length == 0) {
            return FileStatus.END_OF_FILE;
        }
        area.writeText(length, area.size - length, "");
        recordSize = length;
        return FileStatus.SUCCESS;
    }

    @Override
    public void writeRecord(BufferedFile file, Storage data) {
        file.writeText(Texts.trimEnd(data.text()));
    }

    @Override
    public String terminator() {
        return "\n";
    }
}
