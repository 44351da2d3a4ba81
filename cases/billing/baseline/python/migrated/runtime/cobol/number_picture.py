from __future__ import annotations

from decimal import Decimal

from migrated.runtime.cobol import texts
from migrated.runtime.cobol.leading_symbol import LeadingSymbol
from migrated.runtime.core import fit
from migrated.runtime.core.buffers import get_text, set_byte
from migrated.runtime.core.decimals import precision_of, sign_of
from migrated.runtime.core.integers import trunc_div, trunc_mod


class NumberPicture:
    """Lays numbers out for print by a picture such as $$,$$9.99CR, which has its repetitions written out."""

    def __init__(self, picture: str) -> None:
        self._is_blank_when_zero = False
        self._is_standard = False
        self._currency = "$"
        self._point = "."
        self._takes_digit: list[bool] = []
        self._digits = 0
        self._scale = 0
        self._leading_symbols: list[LeadingSymbol] = []
        # From this place on even a zero is shown.
        self._first_shown = 0
        self._has_nine = False
        self._has_trailing_sign = False
        # Of each digit, its place in the picture and its offset in the text.
        self._digit_places: list[int] = []
        self._digit_offsets: list[int] = []
        # Editing starts from these texts, in which all digits are zeros.
        self._positive_zeros = ""
        self._negative_zeros = ""
        # For each place, how many characters of the text come before it.
        self._offsets: list[int] = []
        # Of the characters that give way to the padding before the first digit, the offsets in the text.
        self._suppressible: list[int] = []
        has_credit_sign = "CR" in picture or "DB" in picture
        length = len(picture) - 2 if has_credit_sign else len(picture)
        self._symbols = picture[:length]
        # CR, DB or nothing.
        self._credit_sign = picture[length:]
        self._padding = "*" if "*" in self._symbols else " "
        self._count_digits()
        self._find_landmarks()
        self._lay_out_zeros()

    def blank_when_zero(self) -> NumberPicture:
        self._is_blank_when_zero = True
        return self

    def edit(self, given: Decimal) -> str:
        value = (
            fit.decimal(given, self._digits - len(self._leading_symbols), self._scale) if self._is_standard else given
        )
        cut = fit.decimal(value, self._digits, self._scale)
        # In GnuCOBOL a trailing sign also sees the first digit that is cut off.
        is_zero = (
            sign_of(cut) == 0
            and (
                self._is_standard or not self._has_trailing_sign or sign_of(fit.decimal(value, 1, self._scale + 1)) == 0
            )
        )
        if is_zero and (self._is_blank_when_zero or not self._has_nine):
            return self._suppressed(" " if self._is_blank_when_zero else self._padding)
        is_negative = sign_of(value) < 0 and not is_zero
        text = bytearray(self._negative_zeros if is_negative else self._positive_zeros, "latin-1", "replace")
        count = self._put_digits(text, cut)
        start = self._first_shown if count == 0 else min(self._first_shown, self._digit_places[self._digits - count])
        self._suppress_before(text, start)
        for leading in self._leading_symbols:
            self._put_leading_symbol(text, leading, start, is_negative)
        return get_text(text, 0, len(text))

    def _count_digits(self) -> None:
        is_after_point = False
        has_fixed_digit = False
        for place in range(1, len(self._symbols) + 1):
            symbol = self._symbols[place - 1]
            has_fixed_digit = has_fixed_digit or symbol in "9Z*"
            is_floating = symbol in "+-$" and not has_fixed_digit and not self._is_trailing_sign(place)
            self._takes_digit.append(symbol in "9Z*" or is_floating)
            is_after_point = is_after_point or symbol == "." or symbol == "V" or (symbol == "P" and self._digits == 0)
            if self._takes_digit[place - 1]:
                self._digits += 1
            if is_after_point and (self._takes_digit[place - 1] or symbol == "P"):
                self._scale += 1
            elif symbol == "P":
                self._scale -= 1

    def _find_landmarks(self) -> None:
        self._first_shown = len(self._symbols) + 1
        self._has_nine = "9" in self._symbols
        self._has_trailing_sign = self._is_trailing_sign(len(self._symbols))
        offset = 0
        for place in range(1, len(self._symbols) + 1):
            symbol = self._symbols[place - 1]
            self._offsets.append(offset)
            if self._takes_digit[place - 1]:
                self._digit_places.append(place)
                self._digit_offsets.append(offset)
            if self._takes_digit[place - 1] or symbol == "," or symbol == "B":
                self._suppressible.append(offset)
            if self._takes_digit[place - 1] and symbol in "+-$" and self._symbols.find(symbol) + 1 == place:
                self._leading_symbols.append(LeadingSymbol(self._symbols, place))
            elif symbol in "9.V":
                self._first_shown = min(self._first_shown, place)
            offset = offset if symbol == "V" or symbol == "P" else offset + 1
        self._offsets.append(offset)

    def _lay_out_zeros(self) -> None:
        self._positive_zeros = self._zeros(False) + " " * len(self._credit_sign)
        self._negative_zeros = self._zeros(True) + self._credit_sign

    def _zeros(self, is_negative: bool) -> str:
        text = ""
        for place in range(1, len(self._symbols) + 1):
            symbol = self._symbols[place - 1]
            if symbol != "V" and symbol != "P":
                text += "0" if self._takes_digit[place - 1] else self._shown(symbol, is_negative)
        return text

    def _is_trailing_sign(self, place: int) -> bool:
        return (
            place > 1
            and place == len(self._symbols)
            and self._symbols[place - 1] in "+-$"
            and self._symbols.find(self._symbols[place - 1]) + 1 == place
        )

    def _put_digits(self, text: bytearray, cut: Decimal) -> int:
        """Gives how many digits the value has without leading zeros."""
        if sign_of(cut) == 0:
            return 0
        elif not fit.is_short(cut, self._digits):
            figures = fit.digits_of(cut, self._digits, self._scale)
            for taken in range(1, self._digits + 1):
                set_byte(text, self._digit_offsets[taken - 1], ord(figures[taken - 1]))
            return precision_of(cut)
        rest = fit.int_digits_of(cut)
        count = 0
        while rest > 0:
            set_byte(text, self._digit_offsets[self._digits - count - 1], ord("0") + trunc_mod(rest, 10))
            rest = trunc_div(rest, 10)
            count += 1
        return count

    def _suppress_before(self, text: bytearray, start: int) -> None:
        limit = self._offsets[start - 1]
        next_ = 1
        while next_ <= len(self._suppressible) and self._suppressible[next_ - 1] < limit:
            set_byte(text, self._suppressible[next_ - 1], ord(self._padding))
            next_ += 1

    def _put_leading_symbol(self, text: bytearray, leading: LeadingSymbol, start: int, is_negative: bool) -> None:
        place = leading.place
        if place > 1 and place >= start:
            return
        spot = max(place, start - 1) if leading.floats else place
        while self._symbols[spot - 1] == "0" or self._symbols[spot - 1] == "/":
            spot -= 1
        # GnuCOBOL prints a sign before the currency as it stands in the picture.
        is_as_written = leading.precedes_currency and place + 1 < start and not self._is_standard
        set_byte(
            text,
            spot - 1,
            ord(self._symbols[place - 1] if is_as_written else self._shown(self._symbols[place - 1], is_negative)),
        )

    def _shown(self, symbol: str, is_negative: bool) -> str:
        match symbol:
            case "+":
                return "-" if is_negative else "+"
            case "-":
                return "-" if is_negative else " "
            case "$":
                return self._currency
            case "B":
                return " "
            case ".":
                return self._point
            case ",":
                return "," if self._point == "." else "."
            case _:
                return symbol

    def _suppressed(self, blank: str) -> str:
        """A zero without any digit."""
        text = ""
        for place in range(1, len(self._symbols) + 1):
            symbol = self._symbols[place - 1]
            if symbol != "V" and symbol != "P":
                text += self._point if symbol == "." and blank == "*" else blank
        return text + texts.filled(blank, len(self._credit_sign))
