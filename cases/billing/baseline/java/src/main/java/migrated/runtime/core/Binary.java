package migrated.runtime.core;

/** Numbers stored in two's complement. Writing wraps at the capacity of the bytes, so cut a value to its digits first. */
public final class Binary {
    private Binary() {
    }

    public static int readInt(Storage storage, int at, int size, boolean signed, ByteOrder order) {
        return (int) readLong(storage, at, size, signed, order);
    }

    public static long readLong(Storage storage, int at, int size, boolean signed, ByteOrder order) {
        long value = 0;
        for (int rank = 1; rank <= size; rank++) {
            value = (value << 8) | ((long) storage.byteAt(place(at, size, order, size - rank)));
        }
        int unusedBits = 64 - 8 * size;
        return signed ? (value << unusedBits) >> unusedBits : value;
    }

    public static void writeLong(Storage storage, int at, int size, ByteOrder order, long value) {
        for (int weight = 0; weight < size; weight++) {
            storage.putByte(place(at, size, order, weight), (int) ((value >> (8 * weight)) & 255L));
        }
    }

    /** Where the byte lies that counts 256 to the power of the weight. */
    private static int place(int at, int size, ByteOrder order, int weight) {
        return order == ByteOrder.LITTLE_ENDIAN ? at + weight : at + size - 1 - weight;
    }
}
