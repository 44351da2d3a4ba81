package migrated.runtime.cobol;

/** Text of a fixed length, in which trailing spaces mean nothing. */
public final class Texts {
    private Texts() {
    }

    public static boolean isBlank(String text) {
        return consistsOf(text, " ");
    }

    public static boolean isHighValues(String text) {
        return consistsOf(text, "\u00ff");
    }

    public static boolean isDigits(String text) {
        return consistsOf(text, "0123456789");
    }

    public static boolean consistsOf(String text, String characters) {
        for (int place = 1; place <= text.length(); place++) {
            if (!(characters.indexOf(text.charAt(place - 1)) >= 0)) {
                return false;
            }
        }
        return true;
    }

    public static String keepOnly(String text, String characters) {
        String kept = "";
        for (int place = 1; place <= text.length(); place++) {
            if (characters.indexOf(text.charAt(place - 1)) >= 0) {
                kept += String.valueOf(text.charAt(place - 1));
            }
        }
        return kept;
    }

    /** The pattern, repeated and cut to the length. */
    public static String filled(String pattern, int length) {
        return pattern.repeat(length / pattern.length() + 1).substring(0, length);
    }

    /** Cuts the text on the left, or pads it there with spaces. */
    public static String alignRight(String text, int length) {
        return text.length() >= length
                ? text.substring(text.length() - length, text.length()) : " ".repeat(length - text.length()) + text;
    }

    public static String trimEnd(String text) {
        int length = text.length();
        while (length > 0 && text.charAt(length - 1) == ' ') {
            length--;
        }
        return text.substring(0, length);
    }

    /** All of the text when the delimiter is not in it. */
    public static String before(String text, String delimiter) {
        int place = text.indexOf(delimiter) + 1;
        return place == 0 ? text : text.substring(0, place - 1);
    }

    /** The text with its start replaced. Its length stays. */
    public static String overwrite(String text, String start) {
        return start.length() >= text.length()
                ? start.substring(0, text.length()) : start + text.substring(start.length(), text.length());
    }
}
