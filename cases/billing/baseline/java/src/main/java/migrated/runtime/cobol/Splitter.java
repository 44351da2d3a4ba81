package migrated.runtime.cobol;

import java.util.ArrayList;
import java.util.List;
import migrated.runtime.core.BooleanList;

/** Takes a text apart into fields, one at a time. */
public final class Splitter {
    public String field = "";
    /** What ended the field: nothing at the end of the text. */
    public String delimiter = "";
    public int fieldCount = 0;
    /** Where the next field starts; the first place is 1. */
    public int position = 1;
    private final String text;
    private final boolean startsOutside = false;
    private final List<String> delimiters = new ArrayList<>();
    private final List<Boolean> takesRuns = new BooleanList();

    public Splitter(String text) {
        this.text = text;
    }

    public Splitter delimitedBy(String candidate) {
        delimiters.add(candidate);
        takesRuns.add(false);
        return this;
    }

    /** False when the text is used up. */
    public boolean next() {
        if (!hasMore()) {
            return false;
        }
        for (int place = position; place <= text.length(); place++) {
            int last = delimiters.size();
            for (int choice = 1; choice <= last; choice++) {
                if (text.startsWith(delimiters.get(choice - 1), place - 1)) {
                    endField(place, delimiters.get(choice - 1), takesRuns.get(choice - 1));
                    return true;
                }
            }
        }
        endField(text.length() + 1, "", false);
        return true;
    }

    private boolean hasMore() {
        return !startsOutside && position <= text.length();
    }

    private void endField(int place, String found, boolean takesRun) {
        field = text.substring(position - 1, place - 1);
        delimiter = found;
        fieldCount++;
        position = place + found.length();
        while (takesRun && text.startsWith(found, position - 1)) {
            position += found.length();
        }
    }
}
