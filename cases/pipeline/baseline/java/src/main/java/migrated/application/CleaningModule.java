package migrated.application;

import java.math.BigInteger;
import migrated.runtime.core.Lists;
import migrated.runtime.py.Ints;
import migrated.runtime.py.Items;
import migrated.runtime.py.LetterMethods;
import migrated.runtime.py.PyRuntime;
import migrated.runtime.py.PyTuple;
import migrated.runtime.py.TextMethods;
import migrated.runtime.py.Texts;

/**
 * Repairs what the branches type.
 *
 * Migrated from cleaning.py.
 */
public final class CleaningModule {
    private final Program program;
    private final PyRuntime runtime;
    public boolean isMain = false;
    private boolean isLoaded = false;

    public CleaningModule(Program program, PyRuntime runtime) {
        this.program = program;
        this.runtime = runtime;
    }

    /** The statements of the module. */
    public void run() {
        if (isLoaded) {
            return;
        }
        isLoaded = true;
    }

    public static BigInteger parseAmount(String text) {
        text = LetterMethods.upper(TextMethods.strip(text, null));
        if (text.equals("")) {
            return BigInteger.ZERO;
        }
        if (TextMethods.endsWith(text, "K", null, null)) {
            return Ints.parse(Texts.slice(text, null, -1), 10).multiply(BigInteger.valueOf(1000));
        }
        return Ints.parse(text, 10);
    }

    public static String cleanRegion(String text) {
        text = LetterMethods.upper(TextMethods.strip(text, null));
        if (Items.isIn(text, new PyTuple(Lists.of("N", "NORTH")))) {
            String name = "north";
            return name;
        } else if (Items.isIn(text, new PyTuple(Lists.of("S", "SOUTH")))) {
            String name = "south";
            return name;
        }
        return "other";
    }
}
