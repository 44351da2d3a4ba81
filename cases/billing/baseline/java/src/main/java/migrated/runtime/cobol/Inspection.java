package migrated.runtime.cobol;

import java.nio.charset.StandardCharsets;

/** Counts and replaces in a text. What one step has matched, no later step matches again. */
public final class Inspection {
    private final String original;
    /** Null until something is replaced. */
    private byte[] changed = null;
    private final byte[] matched;
    private int first = 1;
    private int last;

    public Inspection(String text) {
        original = text;
        matched = new byte[text.length()];
        last = text.length();
    }

    public String text() {
        return changed == null ? original : new String(changed, 0, original.length(), StandardCharsets.ISO_8859_1);
    }

    public Inspection replaceLeading(String pattern, String replacement) {
        takeRun(pattern, first, pattern.length(), replacement);
        return this;
    }

    /** Turns each of the characters into the replacement at the same place. */
    public Inspection convert(String characters, String replacements) {
        byte[] codes = changeable();
        int last = this.last;
        for (int place = first; place <= last; place++) {
            int known = (matched[place - 1] & 0xFF) == 0 ? characters.indexOf(original.charAt(place - 1)) + 1 : 0;
            if (known > 0) {
                codes[place - 1] = (byte) replacements.charAt(known - 1);
            }
            matched[place - 1] = (byte) 1;
        }
        endStep();
        return this;
    }

    private int takeRun(String pattern, int start, int stride, String replacement) {
        int count = 0;
        int place = start;
        while (standsAt(pattern, place) && take(place, pattern.length(), replacement)) {
            count++;
            place += stride;
        }
        endStep();
        return count;
    }

    private boolean standsAt(String pattern, int place) {
        if (place < first || place + pattern.length() - 1 > last) {
            return false;
        }
        return pattern.length() == 1
                ? original.charAt(place - 1) == pattern.charAt(0) : original.startsWith(pattern, place - 1);
    }

    /** False where an earlier match is in the way. */
    private boolean take(int place, int length, String replacement) {
        for (int offset = place - 1; offset <= place + length - 2; offset++) {
            if ((matched[offset] & 0xFF) != 0) {
                return false;
            }
        }
        for (int offset = place - 1; offset <= place + length - 2; offset++) {
            matched[offset] = (byte) 1;
        }
        for (int index = 1; index <= replacement.length(); index++) {
            byte[] codes = changeable();
            codes[place + index - 2] = (byte) replacement.charAt(index - 1);
        }
        return true;
    }

    private byte[] changeable() {
        if (changed == null) {
            changed = original.getBytes(StandardCharsets.ISO_8859_1);
        }
        return changed;
    }

    private void endStep() {
        first = 1;
        last = original.length();
    }
}
