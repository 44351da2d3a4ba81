package migrated.runtime.cobol;

import java.util.ArrayList;
import java.util.List;
import migrated.runtime.core.ByteArrays;
import migrated.runtime.core.Storage;

/** Counts and replaces in a text. What one step has matched, no later step matches again. */
public final class Inspection {
    private final String original;
    private final Storage changed;
    private final byte[] matched;
    private int first = 1;
    private int last;

    public Inspection(String text) {
        original = text;
        changed = Storage.holding(text);
        matched = new byte[text.length()];
        last = text.length();
    }

    public String text() {
        return changed.text();
    }

    public Inspection replaceLeading(String pattern, String replacement) {
        return put(takeRun(pattern, first, pattern.length()), replacement);
    }

    /** Turns each of the characters into the replacement at the same place. */
    public Inspection convert(String characters, String replacements) {
        for (int place : takeCharacters()) {
            int known = characters.indexOf(String.valueOf(original.charAt(place - 1))) + 1;
            if (known > 0) {
                changed.putByte(place - 1, replacements.charAt(known - 1));
            }
        }
        return this;
    }

    private List<Integer> takeCharacters() {
        List<Integer> places = new ArrayList<>();
        int last = this.last;
        for (int place = first; place <= last; place++) {
            if (take(String.valueOf(original.charAt(place - 1)), place)) {
                places.add(place);
            }
        }
        return endStep(places);
    }

    private List<Integer> takeRun(String pattern, int start, int stride) {
        List<Integer> places = new ArrayList<>();
        int place = start;
        while (take(pattern, place)) {
            places.add(place);
            place += stride;
        }
        return endStep(places);
    }

    private boolean take(String pattern, int place) {
        if (place < first || place + pattern.length() - 1 > last || !original.startsWith(pattern, place - 1)) {
            return false;
        }
        for (int offset = place - 1; offset <= place + pattern.length() - 2; offset++) {
            if ((matched[offset] & 0xFF) != 0) {
                return false;
            }
        }
        ByteArrays.fill(matched, place - 1, pattern.length(), 1);
        return true;
    }

    private List<Integer> endStep(List<Integer> places) {
        first = 1;
        last = original.length();
        return places;
    }

    private Inspection put(List<Integer> places, String replacement) {
        for (int place : places) {
            changed.writeText(place - 1, replacement.length(), replacement);
        }
        return this;
    }
}
