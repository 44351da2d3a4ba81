package migrated.runtime.core;

import static java.math.BigDecimal.ONE;
import static java.math.RoundingMode.DOWN;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Cuts values to the size of a variable. Numbers keep their sign here; an unsigned variable takes the absolute value. */
public final class Fit {
    private static final List<Long> POWERS_OF_TEN = new ArrayList<>(List.of(1L, 10L, 100L, 1000L, 10_000L, 100_000L,
            1_000_000L, 10_000_000L, 100_000_000L, 1_000_000_000L, 10_000_000_000L, 100_000_000_000L,
            1_000_000_000_000L, 10_000_000_000_000L, 100_000_000_000_000L, 1_000_000_000_000_000L,
            10_000_000_000_000_000L, 100_000_000_000_000_000L, 1_000_000_000_000_000_000L));

    private Fit() {
    }

    public static String text(String value, int length) {
        return value.length() >= length ? value.substring(0, length) : value + " ".repeat(length - value.length());
    }

    public static long toLong(long value, int digits) {
        return value % POWERS_OF_TEN.get(digits);
    }

    public static BigDecimal decimal(BigDecimal value, int digits, int scale) {
        BigDecimal cut = value.setScale(scale, DOWN);
        BigDecimal limit = ONE.movePointRight(digits - scale);
        if (cut.abs().compareTo(limit) < 0) {
            return cut;
        }
        return cut.subtract(cut.divide(limit, 0, DOWN).multiply(limit)).setScale(scale, DOWN);
    }

    /** Exactly that many digits of the value, without its sign and point. */
    public static String digitsOf(BigDecimal value, int digits, int scale) {
        String all = value.setScale(scale, DOWN).unscaledValue().abs().toString();
        if (all.length() >= digits) {
            return all.substring(all.length() - digits, all.length());
        }
        return "0".repeat(digits - all.length()) + all;
    }
}
