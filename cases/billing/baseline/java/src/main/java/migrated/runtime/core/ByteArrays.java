package migrated.runtime.core;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

public final class ByteArrays {
    private ByteArrays() {
    }

    /** The first characters of the text, one byte each. */
    public static void putText(byte[] bytes, int offset, int length, String text) {
        System.arraycopy(text.getBytes(StandardCharsets.ISO_8859_1), 0, bytes, offset, length);
    }

    public static void fill(byte[] bytes, int offset, int length, int value) {
        Arrays.fill(bytes, offset, offset + length, (byte) value);
    }
}
