package migrated.runtime.core;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;

/** Numbers stored as one digit a byte. A minus that is not separate turns the digit 0..9 into p..y. */
public final class Zoned {
    private static final int MINUS_ZONE = 64;
    private static final int DIGITS_IN_INT = 9;
    private static final int DIGITS_IN_LONG = 18;

    private Zoned() {
    }

    public static int readInt(Storage storage, int at, int digits, Sign sign) {
        int value = valueOfDigits(storage, firstDigit(at, sign), digits);
        return isNegative(storage, at, digits, sign) ? -value : value;
    }

    /** In two halves, as a long is slow in some targets. */
    public static long readLong(Storage storage, int at, int digits, Sign sign) {
        if (digits <= DIGITS_IN_INT) {
            return readInt(storage, at, digits, sign);
        }
        int lowStart = firstDigit(at, sign) + digits - DIGITS_IN_INT;
        int high = valueOfDigits(storage, firstDigit(at, sign), digits - DIGITS_IN_INT);
        long value = (long) high * 1_000_000_000 + valueOfDigits(storage, lowStart, DIGITS_IN_INT);
        return isNegative(storage, at, digits, sign) ? -value : value;
    }

    public static BigDecimal readDecimal(Storage storage, int at, int digits, int scale, Sign sign) {
        if (digits <= DIGITS_IN_LONG) {
            return BigDecimal.valueOf(readLong(storage, at, digits, sign)).movePointRight(-scale);
        }
        int first = firstDigit(at, sign);
        BigDecimal value = ZERO;
        for (int index = first; index < first + digits; index++) {
            value = value.multiply(BigDecimal.valueOf(10)).add(BigDecimal.valueOf(storage.byteAt(index) % 16));
        }
        return (isNegative(storage, at, digits, sign) ? value.negate() : value).movePointRight(-scale);
    }

    public static void writeLong(Storage storage, int at, int digits, Sign sign, long value) {
        long rest = Math.abs(value);
        int last = firstDigit(at, sign) + digits - 1;
        for (int done = 0; done < digits; done++) {
            storage.putByte(last - done, '0' + (int) (rest % 10));
            rest = rest / 10;
        }
        writeSign(storage, at, digits, sign, value < 0);
    }

    /** A negative value keeps its sign even when all the digits that fit are zero. */
    public static void writeDecimal(Storage storage, int at, int digits, int scale, Sign sign, BigDecimal value) {
        storage.writeText(firstDigit(at, sign), digits, Fit.digitsOf(value, digits, scale));
        writeSign(storage, at, digits, sign, value.signum() < 0);
    }

    public static boolean isNegative(Storage storage, int at, int digits, Sign sign) {
        int code = storage.byteAt(signPlace(at, digits, sign));
        if (isSeparate(sign)) {
            return code == '-';
        }
        return sign != Sign.NONE && code >= 'p' && code <= 'y';
    }

    public static void writeSign(Storage storage, int at, int digits, Sign sign, boolean negative) {
        int place = signPlace(at, digits, sign);
        if (isSeparate(sign)) {
            storage.putByte(place, negative ? (int) '-' : (int) '+');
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

    private static int valueOfDigits(Storage storage, int first, int count) {
        int value = 0;
        for (int index = first; index < first + count; index++) {
            value = value * 10 + storage.byteAt(index) % 16;
        }
        return value;
    }

    private static int signPlace(int at, int digits, Sign sign) {
        if (sign == Sign.LEADING || sign == Sign.LEADING_SEPARATE) {
            return at;
        }
        return sign == Sign.TRAILING_SEPARATE ? at + digits : at + digits - 1;
    }
}
