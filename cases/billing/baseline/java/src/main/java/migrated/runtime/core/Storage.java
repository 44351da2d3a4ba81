package migrated.runtime.core;

import java.nio.charset.StandardCharsets;

/** A window on bytes that other windows may share. Every stored record is one. */
public class Storage {
    public final byte[] bytes;
    public final int offset;
    public final int size;

    public Storage(byte[] bytes, int offset, int size) {
        this.bytes = bytes;
        this.offset = offset;
        this.size = size;
    }

    /** Bytes of their own that hold the text. */
    public static Storage holding(String text) {
        return new Storage(text.getBytes(StandardCharsets.ISO_8859_1), 0, text.length());
    }

    public static Storage blank(int size) {
        return holding(" ".repeat(size));
    }

    public String text() {
        return readText(0, size);
    }

    /** Cuts the text on the right, or pads it with spaces. */
    public void assign(String text) {
        writeText(0, size, text);
    }

    /** Cuts the other bytes on the right, or pads them with spaces. */
    public void copyFrom(Storage other) {
        int shared = Math.min(size, other.size);
        System.arraycopy(other.bytes, other.offset, bytes, offset, shared);
        if (shared < size) {
            ByteArrays.fill(bytes, offset + shared, size - shared, (int) ' ');
        }
    }

    /** Repeats the pattern to the end. */
    public void fill(String pattern) {
        if (pattern.length() == 1 && size > 0) {
            ByteArrays.fill(bytes, offset, size, (int) pattern.charAt(0));
            return;
        }
        for (int index = 0; index < size; index++) {
            bytes[offset + index] = (byte) pattern.charAt(index % pattern.length());
        }
    }

    /** The bytes from a place on; the first place is 1. */
    public Storage slice(int start, int length) {
        return window(start - 1, length);
    }

    /** The operations below serve the accessors of records, so they take offsets, which count from 0. */
    public Storage window(int at, int length) {
        return new Storage(bytes, offset + at, length);
    }

    public int byteAt(int at) {
        return isInside(at, 1) ? bytes[offset + at] & 0xFF : byteOutside(offset + at);
    }

    public void putByte(int at, int value) {
        bytes[offset + at] = (byte) value;
    }

    public String readText(int at, int length) {
        return isInside(at, length)
                ? new String(bytes, offset + at, length, StandardCharsets.ISO_8859_1) : textOutside(at, length);
    }

    public void writeText(int at, int length, String text) {
        int kept = Math.min(length, text.length());
        ByteArrays.putText(bytes, offset + at, kept, text);
        if (kept < length) {
            ByteArrays.fill(bytes, offset + at + kept, length - kept, (int) ' ');
        }
    }

    /** Negative, zero or positive, as these bytes come before, with or after the text. */
    public int compareText(int at, int length, String text) {
        if (!isInside(at, length)) {
            return copyOfPart(at, length).compareText(0, length, text);
        }
        int start = offset + at;
        int shared = Math.min(length, text.length());
        int index = 0;
        while (index < shared && (bytes[start + index] & 0xFF) == text.charAt(index)) {
            index++;
        }
        return index == shared ? length - text.length() : (bytes[start + index] & 0xFF) - text.charAt(index);
    }

    /** Lets code that reads the bytes directly also read what lies outside. */
    public Storage copyOfPart(int at, int length) {
        return holding(textOutside(at, length));
    }

    public boolean isInside(int at, int length) {
        return offset + at >= 0 && offset + at + length <= bytes.length && length >= 0;
    }

    private String textOutside(int at, int length) {
        String text = "";
        for (int index = at; index < at + length; index++) {
            text += String.valueOf((char) byteAt(index));
        }
        return text;
    }

    /** Loops often look one element too far before they test their bound, so what lies just outside reads as zeros. */
    private int byteOutside(int place) {
        if (place < -bytes.length || place >= 2 * bytes.length) {
            throw new Failure("a subscript or a part of an item lies far outside its record");
        }
        return 0;
    }
}
