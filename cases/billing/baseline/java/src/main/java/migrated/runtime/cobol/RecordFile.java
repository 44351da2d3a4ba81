package migrated.runtime.cobol;

import migrated.runtime.core.Binary;
import migrated.runtime.core.ByteOrder;
import migrated.runtime.core.Storage;

/** Records without separators. Where their size varies, four bytes go before each, of which the first two give it. */
public final class RecordFile extends SequentialFile {
    private static final int HEADER_SIZE = 4;

    private final Storage header = new Storage(new byte[HEADER_SIZE], 0, HEADER_SIZE);
    private long recordStart = 0;

    public RecordFile(RunUnit runUnit, String assignedName, int size) {
        super(runUnit, assignedName, size);
    }

    /** Where all records have one size, one that was cut short ends in what the area held before. */
    @Override
    public Storage lastRecord() {
        return leastSize == null ? area : area.window(0, recordSize);
    }

    @Override
    public String readRecord(BufferedFile file) {
        int expected = area.size;
        if (leastSize != null) {
            int headerBytes = file.read(header);
            if (headerBytes < HEADER_SIZE) {
                return headerBytes == 0 ? FileStatus.END_OF_FILE : FileStatus.PERMANENT_ERROR;
            }
            expected = Binary.readInt(header, 0, 2, false, ByteOrder.BIG_ENDIAN);
        }
        if (mode == OpenMode.UPDATE) {
            recordStart = file.position();
        }
        recordSize = file.read(expected < area.size ? area.window(0, expected) : area);
        for (int surplus = area.size + 1; surplus <= expected; surplus++) {
            file.readByte();
        }
        if (recordSize == 0 && expected > 0) {
            return FileStatus.END_OF_FILE;
        }
        return recordSize == expected ? FileStatus.SUCCESS : FileStatus.WRONG_LENGTH;
    }

    @Override
    public void writeRecord(BufferedFile file, Storage data) {
        if (leastSize != null) {
            Binary.writeLong(header, 0, 2, ByteOrder.BIG_ENDIAN, data.size);
            file.write(header);
        }
        file.write(data);
    }

    @Override
    public String terminator() {
        return "";
    }
}
