package migrated.runtime.core;

import static java.math.BigDecimal.ZERO;
import static java.math.RoundingMode.DOWN;

import java.math.BigDecimal;

/**
 * Numbers stored as one digit a byte. A minus that is not separate turns the digit 0..9 into p..y.
 * As in GnuCOBOL, reading a number replaces a byte that is no proper sign: 12A becomes 120.
 * An overpunched sign is a mainframe's, and is never replaced: 12A is 121, and 12J is -121.
 */
public final class Zoned {
    private static final int MINUS_ZONE = 64;
    private static final String PUNCHED_DIGITS = "{ABCDEFGHI}JKLMNOPQR";
    private static final int LOW_VALUE = 0;
    private static final int HIGH_VALUE = 255;

    private Zoned() {
    }

    public static int readInt(Storage storage, int at, int digits, Sign sign) {
        boolean negative = readSign(storage, at, digits, sign);
        int value = valueOfDigits(storage, firstDigit(at, sign), digits, sign);
        return negative ? -value : value;
    }

    /** In two halves, as a long is slow in some targets. */
    public static long readLong(Storage storage, int at, int digits, Sign sign) {
        if (digits <= Fit.DIGITS_IN_INT) {
            return readInt(storage, at, digits, sign);
        }
        boolean negative = readSign(storage, at, digits, sign);
        int lowStart = firstDigit(at, sign) + digits - Fit.DIGITS_IN_INT;
        int high = valueOfDigits(storage, firstDigit(at, sign), digits - Fit.DIGITS_IN_INT, sign);
        long value = (long) high * Fit.BILLION + valueOfDigits(storage, lowStart, Fit.DIGITS_IN_INT, sign);
        return negative ? -value : value;
    }

    public static BigDecimal readDecimal(Storage storage, int at, int digits, int scale, Sign sign) {
        if (digits <= Fit.DIGITS_IN_INT) {
            return BigDecimal.valueOf(readInt(storage, at, digits, sign)).movePointRight(-scale);
        } else if (digits > Fit.DIGITS_IN_LONG) {
            return readHuge(storage, at, digits, sign).movePointRight(-scale);
        }
        return BigDecimal.valueOf(readLong(storage, at, digits, sign)).movePointRight(-scale);
    }

    private static BigDecimal readHuge(Storage storage, int at, int digits, Sign sign) {
        boolean negative = readSign(storage, at, digits, sign);
        int first = firstDigit(at, sign);
        BigDecimal value = ZERO;
        for (int index = first; index < first + digits; index++) {
            value = value.multiply(BigDecimal.valueOf(10))
                    .add(BigDecimal.valueOf(valueOfDigits(storage, index, 1, sign)));
        }
        return negative ? value.negate() : value;
    }

    public static void writeLong(Storage storage, int at, int digits, Sign sign, long value) {
        putLong(storage, firstDigit(at, sign), digits, Math.abs(value));
        writeSign(storage, at, digits, sign, value < 0);
    }

    /** A negative value keeps its sign even when all the digits that fit are zero. */
    public static void writeDecimal(Storage storage, int at, int digits, int scale, Sign sign, BigDecimal value) {
        int first = firstDigit(at, sign);
        BigDecimal cut = value.setScale(scale, DOWN);
        if (Fit.isShort(cut, digits)) {
            putInt(storage.bytes, storage.offset + first, digits, Fit.intDigitsOf(cut));
        } else if (digits <= Fit.DIGITS_IN_LONG) {
            putLong(storage, first, digits, Fit.longDigitsOf(value, digits, scale));
        } else {
            storage.writeText(first, digits, Fit.digitsOf(value, digits, scale));
        }
        writeSign(storage, at, digits, sign, value.signum() < 0);
    }

    public static void writeSign(Storage storage, int at, int digits, Sign sign, boolean negative) {
        int place = signPlace(at, digits, sign);
        if (isSeparate(sign)) {
            storage.putByte(place, negative ? (int) '-' : (int) '+');
        } else if (isOverpunch(sign)) {
            int digit = storage.byteAt(place) - '0';
            if (digit >= 0 && digit <= 9) {
                storage.putByte(place, PUNCHED_DIGITS.charAt(digit + (negative ? 11 : 1) - 1));
            }
        } else if (negative && sign != Sign.NONE) {
            storage.putByte(place, storage.byteAt(place) + MINUS_ZONE);
        }
    }

    public static boolean isSeparate(Sign sign) {
        return sign == Sign.TRAILING_SEPARATE || sign == Sign.LEADING_SEPARATE;
    }

    public static int firstDigit(int at, Sign sign) {
        return sign == Sign.LEADING_SEPARATE ? at + 1 : at;
    }

    /** Whether the number is negative. One that starts with a low or high value is left as it is. */
    private static boolean readSign(Storage storage, int at, int digits, Sign sign) {
        if (sign == Sign.NONE) {
            return false;
        }
        int place = signPlace(at, digits, sign);
        int code = storage.byteAt(place);
        if (isPlus(code, sign)) {
            return false;
        } else if (isMinus(code, sign)) {
            return true;
        }
        int first = storage.byteAt(firstDigit(at, sign));
        if (first != LOW_VALUE && first != HIGH_VALUE) {
            mendSign(storage, place, sign);
        }
        return false;
    }

    private static void mendSign(Storage storage, int place, Sign sign) {
        int code = storage.byteAt(place);
        boolean isInRecord = storage.offset + place >= 0 && storage.offset + place < storage.bytes.length;
        if (isPlus(code, sign) || isMinus(code, sign) || isOverpunch(sign) || !isInRecord) {
            return;
        } else if (isSeparate(sign)) {
            storage.putByte(place, '+');
        } else if (code != ' ') {
            storage.putByte(place, '0');
        }
    }

    private static boolean isPlus(int code, Sign sign) {
        return isSeparate(sign) ? code == '+' : code >= '0' && code <= '9';
    }

    private static boolean isMinus(int code, Sign sign) {
        if (isOverpunch(sign)) {
            return code == '}' || (code >= 'J' && code <= 'R');
        }
        return isSeparate(sign) ? code == '-' : code >= 'p' && code <= 'y';
    }

    private static boolean isOverpunch(Sign sign) {
        return sign == Sign.TRAILING_OVERPUNCH || sign == Sign.LEADING_OVERPUNCH;
    }

    private static int unpunched(int code) {
        int place = PUNCHED_DIGITS.indexOf((char) code) + 1;
        return place == 0 ? code : '0' + (place - 1) % 10;
    }

    private static int valueOfDigits(Storage storage, int first, int count, Sign sign) {
        if (!storage.isInside(first, count)) {
            return valueOfDigits(storage.copyOfPart(first, count), 0, count, sign);
        }
        byte[] bytes = storage.bytes;
        int start = storage.offset + first;
        int value = 0;
        for (int offset = start; offset < start + count; offset++) {
            int code = bytes[offset] & 0xFF;
            value = value * 10 + ((code > '9' && isOverpunch(sign) ? unpunched(code) : code) & 15);
        }
        return value;
    }

    private static void putInt(byte[] bytes, int start, int count, int magnitude) {
        int rest = magnitude;
        for (int done = 1; done <= count; done++) {
            bytes[start + count - done] = (byte) ('0' + rest % 10);
            rest = rest / 10;
        }
    }

    private static void putLong(Storage storage, int first, int count, long magnitude) {
        int highCount = Math.max(count - Fit.DIGITS_IN_INT, 0);
        putInt(storage.bytes, storage.offset + first + highCount, count - highCount, (int) (magnitude % Fit.BILLION));
        if (highCount > 0) {
            putLong(storage, first, highCount, magnitude / Fit.BILLION);
        }
    }

    private static int signPlace(int at, int digits, Sign sign) {
        if (sign == Sign.LEADING || sign == Sign.LEADING_OVERPUNCH || sign == Sign.LEADING_SEPARATE) {
            return at;
        }
        return sign == Sign.TRAILING_SEPARATE ? at + digits : at + digits - 1;
    }
}
