package migrated.runtime.core;

import static java.math.BigDecimal.ZERO;
import static java.math.RoundingMode.DOWN;

import java.math.BigDecimal;

/** Numbers stored as two digits a byte, with the sign in the last half byte. */
public final class Packed {
    private static final int PLUS = 12;
    private static final int MINUS = 13;
    private static final int NO_SIGN = 15;

    private Packed() {
    }

    public static int readInt(Storage storage, int at, int digits) {
        if (!storage.isInside(at, digits / 2 + 1)) {
            return readInt(storage.copyOfPart(at, digits / 2 + 1), 0, digits);
        }
        byte[] bytes = storage.bytes;
        int start = storage.offset + at;
        int last = bytes[start + digits / 2] & 0xFF;
        int value = valueOfPairs(bytes, start, digits / 2, digits % 2 == 0) * 10 + last / 16;
        return (last & 15) == MINUS ? -value : value;
    }

    public static long readLong(Storage storage, int at, int digits) {
        if (digits <= Fit.DIGITS_IN_INT) {
            return readInt(storage, at, digits);
        }
        long high = (long) highPart(storage, at, digits) * Fit.BILLION;
        return isNegative(storage, at, digits)
                ? lowPart(storage, at, digits) - high : lowPart(storage, at, digits) + high;
    }

    public static BigDecimal readDecimal(Storage storage, int at, int digits, int scale) {
        if (digits <= Fit.DIGITS_IN_INT) {
            return BigDecimal.valueOf(readInt(storage, at, digits)).movePointRight(-scale);
        } else if (digits > Fit.DIGITS_IN_LONG) {
            return readHuge(storage, at, digits).movePointRight(-scale);
        } else if (highPart(storage, at, digits) == 0) {
            return BigDecimal.valueOf(lowPart(storage, at, digits)).movePointRight(-scale);
        }
        return BigDecimal.valueOf(readLong(storage, at, digits)).movePointRight(-scale);
    }

    /** The digits before the last nine, without the sign. */
    private static int highPart(Storage storage, int at, int digits) {
        int pairs = highPairsOf(digits);
        if (!storage.isInside(at, pairs)) {
            return highPart(storage.copyOfPart(at, pairs), 0, digits);
        }
        return valueOfPairs(storage.bytes, storage.offset + at, pairs, digits % 2 == 0);
    }

    /** The last nine digits, with the sign. */
    private static int lowPart(Storage storage, int at, int digits) {
        return readInt(storage, at + highPairsOf(digits), Fit.DIGITS_IN_INT);
    }

    private static int highPairsOf(int digits) {
        return Math.max(digits / 2 - Fit.DIGITS_IN_INT / 2, 0);
    }

    private static BigDecimal readHuge(Storage storage, int at, int digits) {
        int signIndex = signNibble(digits);
        BigDecimal value = ZERO;
        for (int index = signIndex - digits; index < signIndex; index++) {
            value = value.multiply(BigDecimal.valueOf(10)).add(BigDecimal.valueOf(nibble(storage, at, index)));
        }
        return isNegative(storage, at, digits) ? value.negate() : value;
    }

    public static void writeLong(Storage storage, int at, int digits, boolean signed, long value) {
        putLong(storage, at, digits, Math.abs(Fit.toLong(value, digits)), signCode(signed, value < 0));
    }

    /** A negative value keeps its sign even when all the digits that fit are zero. */
    public static void writeDecimal(Storage storage, int at, int digits, int scale, boolean signed, BigDecimal value) {
        int sign = signCode(signed, value.signum() < 0);
        BigDecimal cut = value.setScale(scale, DOWN);
        if (Fit.isShort(cut, digits)) {
            putInt(storage.bytes, storage.offset + at, digits, Fit.intDigitsOf(cut), sign);
        } else if (digits <= Fit.DIGITS_IN_LONG) {
            putLong(storage, at, digits, Fit.longDigitsOf(value, digits, scale), sign);
        } else {
            putFigures(storage, at, Fit.digitsOf(value, digits, scale), sign);
        }
    }

    public static boolean isNegative(Storage storage, int at, int digits) {
        return (storage.byteAt(at + digits / 2) & 15) == MINUS;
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

    /** An even number of digits leaves the first half byte unused. */
    private static int valueOfPairs(byte[] bytes, int start, int count, boolean isPadded) {
        int value = 0;
        int mask = isPadded ? 15 : 255;
        for (int offset = start; offset < start + count; offset++) {
            int pair = (bytes[offset] & 0xFF) & mask;
            value = value * 100 + pair / 16 * 10 + (pair & 15);
            mask = 255;
        }
        return value;
    }

    private static void putInt(byte[] bytes, int start, int digits, int magnitude, int sign) {
        bytes[start + digits / 2] = (byte) (magnitude % 10 * 16 + sign);
        putPairs(bytes, start, digits / 2, magnitude / 10);
    }

    private static void putLong(Storage storage, int at, int digits, long magnitude, int sign) {
        int start = storage.offset + at;
        int pairs = highPairsOf(digits);
        putInt(storage.bytes, start + pairs, Math.min(digits, Fit.DIGITS_IN_INT), (int) (magnitude % Fit.BILLION),
                sign);
        putPairs(storage.bytes, start, pairs, (int) (magnitude / Fit.BILLION));
    }

    private static void putPairs(byte[] bytes, int start, int count, int magnitude) {
        int rest = magnitude;
        for (int done = 1; done <= count; done++) {
            int pair = rest % 100;
            bytes[start + count - done] = (byte) (pair / 10 * 16 + pair % 10);
            rest = rest / 100;
        }
    }

    private static void putFigures(Storage storage, int at, String figures, int sign) {
        String text = figures.length() % 2 == 0 ? "0" + figures : figures;
        int pairs = text.length() / 2;
        for (int index = 0; index < pairs; index++) {
            storage.putByte(at + index, digitAt(text, 2 * index + 1) * 16 + digitAt(text, 2 * index + 2));
        }
        storage.putByte(at + pairs, digitAt(text, text.length()) * 16 + sign);
    }

    private static int nibble(Storage storage, int at, int index) {
        int pair = storage.byteAt(at + index / 2);
        return index % 2 == 0 ? pair / 16 : pair % 16;
    }

    private static int digitAt(String text, int place) {
        return text.charAt(place - 1) - '0';
    }
}
