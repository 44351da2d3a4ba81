package migrated.runtime.cobol;

import migrated.runtime.core.ByteArrays;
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

    /**
     * Reads up to a line feed, and gives how many bytes it kept, or -1 at the end of the file. It drops carriage returns,
     * and what does not fit.
     */
    public int readLine(Storage storage) {
        int length = 0;
        while (hasInput()) {
            int stop = nextBreak();
            int count = Math.min(stop - used, storage.size - length);
            System.arraycopy(buffer, used, storage.bytes, storage.offset + length, count);
            length += count;
            used = Math.min(loaded, stop + 1);
            if (stop < loaded && (buffer[stop] & 0xFF) == '\n') {
                return length;
            }
        }
        return length == 0 ? -1 : length;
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
        if (text.length() == 0) {
            return;
        } else if (used + text.length() >= BLOCK_SIZE) {
            write(Storage.holding(text));
        } else {
            isWriting = true;
            ByteArrays.putText(buffer, used, text.length(), text);
            used += text.length();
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

    public void flush() {
        writeAt(start, new Storage(buffer, 0, used));
        start += used;
        used = 0;
    }

    /** Of the next line feed or carriage return in the buffer, or else its end. */
    private int nextBreak() {
        int last = loaded - 1;
        for (int offset = used; offset <= last; offset++) {
            int code = buffer[offset] & 0xFF;
            if (code <= '\r' && (code == '\n' || code == '\r')) {
                return offset;
            }
        }
        return loaded;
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
