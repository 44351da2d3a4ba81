package migrated.runtime.core;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;

/** Numbers stored as two digits a byte, with the sign in the last half byte. */
public final class Packed {
    private static final int PLUS = 12;
    private static final int MINUS = 13;
    private static final int NO_SIGN = 15;
    private static final int DIGITS_IN_INT = 9;
    private static final int DIGITS_IN_LONG = 18;

    private Packed() {
    }

    public static int readInt(Storage storage, int at, int digits) {
        int value = valueOfNibbles(storage, at, signNibble(digits) - digits, digits);
        return isNegative(storage, at, digits) ? -value : value;
    }

    /** In two halves, as a long is slow in some targets. */
    public static long readLong(Storage storage, int at, int digits) {
        if (digits <= DIGITS_IN_INT) {
            return readInt(storage, at, digits);
        }
        int high = valueOfNibbles(storage, at, signNibble(digits) - digits, digits - DIGITS_IN_INT);
        long value = (long) high * 1_000_000_000
                + valueOfNibbles(storage, at, signNibble(digits) - DIGITS_IN_INT, DIGITS_IN_INT);
        return isNegative(storage, at, digits) ? -value : value;
    }

    public static BigDecimal readDecimal(Storage storage, int at, int digits, int scale) {
        if (digits <= DIGITS_IN_LONG) {
            return BigDecimal.valueOf(readLong(storage, at, digits)).movePointRight(-scale);
        }
        int signIndex = signNibble(digits);
        BigDecimal value = ZERO;
        for (int index = signIndex - digits; index < signIndex; index++) {
            value = value.multiply(BigDecimal.valueOf(10)).add(BigDecimal.valueOf(nibble(storage, at, index)));
        }
        return (isNegative(storage, at, digits) ? value.negate() : value).movePointRight(-scale);
    }

    public static void writeLong(Storage storage, int at, int digits, boolean signed, long value) {
        long rest = Math.abs(Fit.toLong(value, digits));
        int last = at + digits / 2;
        storage.putByte(last, (int) (rest % 10) * 16 + signCode(signed, value < 0));
        rest = rest / 10;
        for (int done = 1; done <= digits / 2; done++) {
            int pair = (int) (rest % 100);
            storage.putByte(last - done, pair / 10 * 16 + pair % 10);
            rest = rest / 100;
        }
    }

    /** A negative value keeps its sign even when all the digits that fit are zero. */
    public static void writeDecimal(Storage storage, int at, int digits, int scale, boolean signed, BigDecimal value) {
        String text = "0".repeat(signNibble(digits) - digits) + Fit.digitsOf(value, digits, scale);
        int pairs = digits / 2;
        for (int index = 0; index < pairs; index++) {
            storage.putByte(at + index, digitAt(text, 2 * index + 1) * 16 + digitAt(text, 2 * index + 2));
        }
        storage.putByte(at + pairs, digitAt(text, text.length()) * 16 + signCode(signed, value.signum() < 0));
    }

    public static boolean isNegative(Storage storage, int at, int digits) {
        return nibble(storage, at, signNibble(digits)) == MINUS;
    }

    private static int signCode(boolean signed, boolean negative) {
        if (!signed) {
            return NO_SIGN;
        }
        return negative ? MINUS : PLUS;
    }

    private static int signNibble(int digits) {
        return digits / 2 * 2 + 1;
    }

    private static int valueOfNibbles(Storage storage, int at, int first, int count) {
        int value = 0;
        for (int index = first; index < first + count; index++) {
            value = value * 10 + nibble(storage, at, index);
        }
        return value;
    }

    private static int nibble(Storage storage, int at, int index) {
        int pair = storage.byteAt(at + index / 2);
        return index % 2 == 0 ? pair / 16 : pair % 16;
    }

    private static int digitAt(String text, int place) {
        return text.charAt(place - 1) - '0';
    }
}
