/** The first of a run of signs or currency symbols before the digits. It has no room for a digit. */
export class LeadingSymbol {
    readonly place: number;
    readonly floats: boolean;
    readonly precedesCurrency: boolean;

    constructor(symbols: string, place: number) {
        this.place = place;
        this.floats = symbols.substring(place, symbols.length).includes(symbols.charAt(place - 1));
        this.precedesCurrency = symbols.charAt(place - 1) !== '$' && symbols.startsWith('$', place);
    }
}
