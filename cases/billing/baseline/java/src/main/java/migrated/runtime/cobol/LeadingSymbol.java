package migrated.runtime.cobol;

/** The first of a run of signs or currency symbols before the digits. It has no room for a digit. */
public final class LeadingSymbol {
    public final int place;
    public final boolean floats;
    public final boolean precedesCurrency;

    public LeadingSymbol(String symbols, int place) {
        this.place = place;
        floats = symbols.substring(place, symbols.length()).indexOf(symbols.charAt(place - 1)) >= 0;
        precedesCurrency = symbols.charAt(place - 1) != '$' && symbols.startsWith("$", place);
    }
}
