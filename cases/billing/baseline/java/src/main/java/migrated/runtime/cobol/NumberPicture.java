package migrated.runtime.cobol;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import migrated.runtime.core.BooleanList;
import migrated.runtime.core.Fit;
import migrated.runtime.core.IntList;

/** Lays numbers out for print by a picture such as $$,$$9.99CR, which has its repetitions written out. */
public final class NumberPicture {
    private final String symbols;
    /** CR, DB or nothing. */
    private final String creditSign;
    private boolean isBlankWhenZero = false;
    private final boolean isStandard = false;
    private final char currency = '$';
    private final char point = '.';
    private final List<Boolean> takesDigit = new BooleanList();
    private int digits = 0;
    private int scale = 0;
    private final List<LeadingSymbol> leadingSymbols = new ArrayList<>();
    /** From this place on even a zero is shown. */
    private int firstShown = 0;
    private boolean hasNine = false;
    private boolean hasTrailingSign = false;
    private final char padding;
    /** Of each digit, its place in the picture and its offset in the text. */
    private final List<Integer> digitPlaces = new IntList();
    private final List<Integer> digitOffsets = new IntList();
    /** Editing starts from these texts, in which all digits are zeros. */
    private String positiveZeros = "";
    private String negativeZeros = "";
    /** For each place, how many characters of the text come before it. */
    private final List<Integer> offsets = new IntList();
    /** Of the characters that give way to the padding before the first digit, the offsets in the text. */
    private final List<Integer> suppressible = new IntList();

    public NumberPicture(String picture) {
        boolean hasCreditSign = picture.contains("CR") || picture.contains("DB");
        int length = hasCreditSign ? picture.length() - 2 : picture.length();
        symbols = picture.substring(0, length);
        creditSign = picture.substring(length, picture.length());
        padding = symbols.contains("*") ? '*' : ' ';
        countDigits();
        findLandmarks();
        layOutZeros();
    }

    public NumberPicture blankWhenZero() {
        isBlankWhenZero = true;
        return this;
    }

    public String edit(BigDecimal given) {
        BigDecimal value = isStandard ? Fit.decimal(given, digits - leadingSymbols.size(), scale) : given;
        BigDecimal cut = Fit.decimal(value, digits, scale);
        // In GnuCOBOL a trailing sign also sees the first digit that is cut off.
        boolean isZero = cut.signum() == 0
                && (isStandard || !hasTrailingSign || Fit.decimal(value, 1, scale + 1).signum() == 0);
        if (isZero && (isBlankWhenZero || !hasNine)) {
            return suppressed(isBlankWhenZero ? ' ' : padding);
        }
        boolean isNegative = value.signum() < 0 && !isZero;
        byte[] text = (isNegative ? negativeZeros : positiveZeros).getBytes(StandardCharsets.ISO_8859_1);
        int count = putDigits(text, cut);
        int start = count == 0 ? firstShown : Math.min(firstShown, digitPlaces.get(digits - count));
        suppressBefore(text, start);
        for (LeadingSymbol leading : leadingSymbols) {
            putLeadingSymbol(text, leading, start, isNegative);
        }
        return new String(text, 0, text.length, StandardCharsets.ISO_8859_1);
    }

    private void countDigits() {
        boolean isAfterPoint = false;
        boolean hasFixedDigit = false;
        for (int place = 1; place <= symbols.length(); place++) {
            char symbol = symbols.charAt(place - 1);
            hasFixedDigit = hasFixedDigit || "9Z*".indexOf(symbol) >= 0;
            boolean isFloating = "+-$".indexOf(symbol) >= 0 && !hasFixedDigit && !isTrailingSign(place);
            takesDigit.add("9Z*".indexOf(symbol) >= 0 || isFloating);
            isAfterPoint = isAfterPoint || symbol == '.' || symbol == 'V' || (symbol == 'P' && digits == 0);
            if (takesDigit.get(place - 1)) {
                digits++;
            }
            if (isAfterPoint && (takesDigit.get(place - 1) || symbol == 'P')) {
                scale++;
            } else if (symbol == 'P') {
                scale--;
            }
        }
    }

    private void findLandmarks() {
        firstShown = symbols.length() + 1;
        hasNine = symbols.contains("9");
        hasTrailingSign = isTrailingSign(symbols.length());
        int offset = 0;
        for (int place = 1; place <= symbols.length(); place++) {
            char symbol = symbols.charAt(place - 1);
            offsets.add(offset);
            if (takesDigit.get(place - 1)) {
                digitPlaces.add(place);
                digitOffsets.add(offset);
            }
            if (takesDigit.get(place - 1) || symbol == ',' || symbol == 'B') {
                suppressible.add(offset);
            }
            if (takesDigit.get(place - 1) && "+-$".indexOf(symbol) >= 0 && symbols.indexOf(symbol) + 1 == place) {
                leadingSymbols.add(new LeadingSymbol(symbols, place));
            } else if ("9.V".indexOf(symbol) >= 0) {
                firstShown = Math.min(firstShown, place);
            }
            offset = symbol == 'V' || symbol == 'P' ? offset : offset + 1;
        }
        offsets.add(offset);
    }

    private void layOutZeros() {
        positiveZeros = zeros(false) + " ".repeat(creditSign.length());
        negativeZeros = zeros(true) + creditSign;
    }

    private String zeros(boolean isNegative) {
        String text = "";
        for (int place = 1; place <= symbols.length(); place++) {
            char symbol = symbols.charAt(place - 1);
            if (symbol != 'V' && symbol != 'P') {
                text += String.valueOf(takesDigit.get(place - 1) ? '0' : shown(symbol, isNegative));
            }
        }
        return text;
    }

    private boolean isTrailingSign(int place) {
        return place > 1 && place == symbols.length() && "+-$".indexOf(symbols.charAt(place - 1)) >= 0
                && symbols.indexOf(symbols.charAt(place - 1)) + 1 == place;
    }

    /** Gives how many digits the value has without leading zeros. */
    private int putDigits(byte[] text, BigDecimal cut) {
        if (cut.signum() == 0) {
            return 0;
        } else if (!Fit.isShort(cut, digits)) {
            String figures = Fit.digitsOf(cut, digits, scale);
            int last = digits;
            for (int taken = 1; taken <= last; taken++) {
                text[digitOffsets.get(taken - 1)] = (byte) figures.charAt(taken - 1);
            }
            return cut.precision();
        }
        int rest = Fit.intDigitsOf(cut);
        int count = 0;
        while (rest > 0) {
            text[digitOffsets.get(digits - count - 1)] = (byte) ('0' + rest % 10);
            rest = rest / 10;
            count++;
        }
        return count;
    }

    private void suppressBefore(byte[] text, int start) {
        int limit = offsets.get(start - 1);
        int next = 1;
        while (next <= suppressible.size() && suppressible.get(next - 1) < limit) {
            text[suppressible.get(next - 1)] = (byte) padding;
            next++;
        }
    }

    private void putLeadingSymbol(byte[] text, LeadingSymbol leading, int start, boolean isNegative) {
        int place = leading.place;
        if (place > 1 && place >= start) {
            return;
        }
        int spot = leading.floats ? Math.max(place, start - 1) : place;
        while (symbols.charAt(spot - 1) == '0' || symbols.charAt(spot - 1) == '/') {
            spot--;
        }
        // GnuCOBOL prints a sign before the currency as it stands in the picture.
        boolean isAsWritten = leading.precedesCurrency && place + 1 < start && !isStandard;
        text[spot - 1] = (byte) (isAsWritten
                ? symbols.charAt(place - 1) : shown(symbols.charAt(place - 1), isNegative));
    }

    private char shown(char symbol, boolean isNegative) {
        switch (symbol) {
            case '+' -> {
                return isNegative ? '-' : '+';
            }
            case '-' -> {
                return isNegative ? '-' : ' ';
            }
            case '$' -> {
                return currency;
            }
            case 'B' -> {
                return ' ';
            }
            case '.' -> {
                return point;
            }
            case ',' -> {
                return point == '.' ? ',' : '.';
            }
            default -> {
                return symbol;
            }
        }
    }

    /** A zero without any digit. */
    private String suppressed(char blank) {
        String text = "";
        for (int place = 1; place <= symbols.length(); place++) {
            char symbol = symbols.charAt(place - 1);
            if (symbol != 'V' && symbol != 'P') {
                text += String.valueOf(symbol == '.' && blank == '*' ? point : blank);
            }
        }
        return text + Texts.filled(String.valueOf(blank), creditSign.length());
    }
}
