package migrated.runtime.cobol;

import migrated.runtime.core.RawFile;
import migrated.runtime.core.Storage;

/** Reads or writes an open file from front to back, a block at a time. */
public final class BufferedFile {
    private static final int BLOCK_SIZE = 65_536;

    public boolean hasFailed = false;
    private final RawFile file;
    private final byte[] buffer = new byte[BLOCK_SIZE];
    /** Where the buffer lies in the file. */
    private long start;
    private int used = 0;
    private int loaded = 0;
    private boolean isWriting = false;

    public BufferedFile(RawFile file, long start) {
        this.file = file;
        this.start = start;
    }

    public long position() {
        return start + used;
    }

    /** Negative at the end of the file. */
    public int readByte() {
        if (!hasInput()) {
            return -1;
        }
        used++;
        return buffer[used - 1] & 0xFF;
    }

    /** Gives how many bytes it read: fewer than the storage holds only at the end of the file. */
    public int read(Storage storage) {
        int done = 0;
        while (done < storage.size && hasInput()) {
            int count = Math.min(storage.size - done, loaded - used);
            System.arraycopy(buffer, used, storage.bytes, storage.offset + done, count);
            used += count;
            done += count;
        }
        return done;
    }

    public void write(Storage storage) {
        isWriting = true;
        int done = 0;
        while (done < storage.size) {
            int count = Math.min(storage.size - done, BLOCK_SIZE - used);
            System.arraycopy(storage.bytes, storage.offset + done, buffer, used, count);
            used += count;
            done += count;
            if (used == BLOCK_SIZE) {
                flush();
            }
        }
    }

    public void writeText(String text) {
        if (!text.equals("")) {
            write(Storage.holding(text));
        }
    }

    /** Replaces bytes that have been read. */
    public void writeAt(long place, Storage storage) {
        hasFailed = !file.write(place, storage.bytes, storage.offset, storage.size) || hasFailed;
    }

    public void close() {
        if (isWriting) {
            flush();
        }
        file.close();
    }

    private void flush() {
        writeAt(start, new Storage(buffer, 0, used));
        start += used;
        used = 0;
    }

    private boolean hasInput() {
        if (used == loaded) {
            start += loaded;
            used = 0;
            loaded = file.read(start, buffer, 0, BLOCK_SIZE);
        }
        return used < loaded;
    }
}
