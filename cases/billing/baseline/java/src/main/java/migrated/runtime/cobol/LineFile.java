package migrated.runtime.cobol;

import migrated.runtime.core.Storage;

/** One record a line, without its trailing spaces. What does not fit in the area is dropped when a line is read. */
public final class LineFile extends SequentialFile {
    public LineFile(RunUnit runUnit, String assignedName, int size) {
        super(runUnit, assignedName, size);
    }

    @Override
    public String readRecord(BufferedFile file) {
        int length = file.readLine(area);
        if (length < 0) {
            return FileStatus.END_OF_FILE;
        }
        area.writeText(length, area.size - length, "");
        recordSize = length;
        return FileStatus.SUCCESS;
    }

    @Override
    public void writeRecord(BufferedFile file, Storage data) {
        int length = data.size;
        while (length > 0 && (data.bytes[data.offset + length - 1] & 0xFF) == ' ') {
            length--;
        }
        file.write(data.window(0, length));
    }

    @Override
    public String terminator() {
        return "\n";
    }
}
