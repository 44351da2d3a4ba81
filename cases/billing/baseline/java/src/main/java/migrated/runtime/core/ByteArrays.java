package migrated.runtime.core;

import java.util.Arrays;

public final class ByteArrays {
    private ByteArrays() {
    }

    public static void fill(byte[] bytes, int offset, int length, int value) {
        Arrays.fill(bytes, offset, offset + length, (byte) value);
    }
}
