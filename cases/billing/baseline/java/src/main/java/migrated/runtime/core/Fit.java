package migrated.runtime.core;

import static java.math.BigDecimal.ONE;
import static java.math.RoundingMode.DOWN;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Cuts values to the size of a variable. Numbers keep their sign here; an unsigned variable takes the absolute value. */
public final class Fit {
    public static final int DIGITS_IN_INT = 9;
    public static final int DIGITS_IN_LONG = 18;
    /** Ten to the power of digitsInInt. Longs are taken apart with it, as they are slow in some targets. */
    public static final int BILLION = 1_000_000_000;
    private static final List<Long> POWERS_OF_TEN = new ArrayList<>(List.of(1L, 10L, 100L, 1000L, 10_000L, 100_000L,
            1_000_000L, 10_000_000L, 100_000_000L, 1_000_000_000L, 10_000_000_000L, 100_000_000_000L,
            1_000_000_000_000L, 10_000_000_000_000L, 100_000_000_000_000L, 1_000_000_000_000_000L,
            10_000_000_000_000_000L, 100_000_000_000_000_000L, 1_000_000_000_000_000_000L));

    private Fit() {
    }

    public static String text(String value, int length) {
        if (value.length() == length) {
            return value;
        }
        return value.length() > length ? value.substring(0, length) : value + " ".repeat(length - value.length());
    }

    public static long toLong(long value, int digits) {
        return value % POWERS_OF_TEN.get(digits);
    }

    public static BigDecimal decimal(BigDecimal value, int digits, int scale) {
        BigDecimal cut = value.setScale(scale, DOWN);
        return cut.precision() <= digits ? cut : lowDigits(cut, digits, scale);
    }

    /** Whether the value, which has been cut to its scale, has no more than so many digits, and they fit in an int. */
    public static boolean isShort(BigDecimal cut, int digits) {
        return cut.precision() <= Math.min(digits, DIGITS_IN_INT);
    }

    /** The digits of a short value, without the sign and the point. */
    public static int intDigitsOf(BigDecimal cut) {
        return Math.abs(cut.movePointRight(cut.scale()).intValue());
    }

    /** The digits that fit, without the sign and the point. At most digitsInLong are asked for. */
    public static long longDigitsOf(BigDecimal value, int digits, int scale) {
        return Math.abs(decimal(value, digits, scale).movePointRight(scale).longValue());
    }

    /** Exactly that many digits of the value, without its sign and point. */
    public static String digitsOf(BigDecimal value, int digits, int scale) {
        String all = digits <= DIGITS_IN_LONG
                ? Long.toString(longDigitsOf(value, digits, scale))
                : value.setScale(scale, DOWN).unscaledValue().abs().toString();
        if (all.length() >= digits) {
            return all.substring(all.length() - digits, all.length());
        }
        return "0".repeat(digits - all.length()) + all;
    }

    private static BigDecimal lowDigits(BigDecimal value, int digits, int scale) {
        BigDecimal limit = ONE.movePointRight(digits - scale);
        return value.subtract(value.divide(limit, 0, DOWN).multiply(limit)).setScale(scale, DOWN);
    }
}
