from __future__ import annotations


class LeadingSymbol:
    """The first of a run of signs or currency symbols before the digits. It has no room for a digit."""

    def __init__(self, symbols: str, place: int) -> None:
        self.place = place
        self.floats = symbols[place - 1] in symbols[place:]
        self.precedes_currency = symbols[place - 1] != "$" and symbols.startswith("$", place)
