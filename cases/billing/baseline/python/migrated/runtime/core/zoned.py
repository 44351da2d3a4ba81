"""Numbers stored as one digit a byte. A minus that is not separate turns the digit 0..9 into p..y.
As in GnuCOBOL, reading a number replaces a byte that is no proper sign: 12A becomes 120.
An overpunched sign is a mainframe's, and is never replaced: 12A is 121, and 12J is -121.
"""

from __future__ import annotations

from decimal import Decimal
from typing import TYPE_CHECKING, Final

from migrated.runtime.core import fit
from migrated.runtime.core.buffers import get_byte, set_byte
from migrated.runtime.core.decimals import exact_decimals, shift_point, sign_of, truncate_to
from migrated.runtime.core.integers import trunc_div, trunc_mod
from migrated.runtime.core.sign import Sign

if TYPE_CHECKING:
    from migrated.runtime.core.storage import Storage

_MINUS_ZONE: Final = 64
_PUNCHED_DIGITS: Final = "{ABCDEFGHI}JKLMNOPQR"
_LOW_VALUE: Final = 0
_HIGH_VALUE: Final = 255


def read_int(storage: Storage, at: int, digits: int, sign: Sign) -> int:
    # The usual case, in Python's own terms for speed.
    start = storage.offset + at
    figures = storage.bytes[start : start + digits]
    if start >= 0 and len(figures) == digits and figures.isdigit() and (sign is Sign.NONE or sign is Sign.TRAILING):
        return int(figures)

    negative = _read_sign(storage, at, digits, sign)
    value = _value_of_digits(storage, first_digit(at, sign), digits, sign)
    return -value if negative else value


def read_long(storage: Storage, at: int, digits: int, sign: Sign) -> int:
    """In two halves, as a long is slow in some targets."""
    # The usual case, in Python's own terms for speed.
    start = storage.offset + at
    figures = storage.bytes[start : start + digits]
    if start >= 0 and len(figures) == digits and figures.isdigit() and (sign is Sign.NONE or sign is Sign.TRAILING):
        return int(figures)

    if digits <= fit.DIGITS_IN_INT:
        return read_int(storage, at, digits, sign)
    negative = _read_sign(storage, at, digits, sign)
    low_start = first_digit(at, sign) + digits - fit.DIGITS_IN_INT
    high = _value_of_digits(storage, first_digit(at, sign), digits - fit.DIGITS_IN_INT, sign)
    value = high * fit.BILLION + _value_of_digits(storage, low_start, fit.DIGITS_IN_INT, sign)
    return -value if negative else value


def read_decimal(storage: Storage, at: int, digits: int, scale: int, sign: Sign) -> Decimal:
    if digits <= fit.DIGITS_IN_INT:
        return shift_point(Decimal(read_int(storage, at, digits, sign)), -scale)
    elif digits > fit.DIGITS_IN_LONG:
        return shift_point(_read_huge(storage, at, digits, sign), -scale)
    return shift_point(Decimal(read_long(storage, at, digits, sign)), -scale)


@exact_decimals
def _read_huge(storage: Storage, at: int, digits: int, sign: Sign) -> Decimal:
    negative = _read_sign(storage, at, digits, sign)
    first = first_digit(at, sign)
    value = Decimal(0)
    for index in range(first, first + digits):
        value = value * 10 + _value_of_digits(storage, index, 1, sign)
    return -value if negative else value


def write_long(storage: Storage, at: int, digits: int, sign: Sign, value: int) -> None:
    # The usual case, in Python's own terms for speed.
    start = storage.offset + at
    if (
        0 <= start < start + digits <= len(storage.bytes)
        and (sign is Sign.NONE or (sign is Sign.TRAILING and value >= 0))
    ):
        storage.bytes[start : start + digits] = (b"%0*d" % (digits, abs(value)))[-digits:]
        return

    _put_long(storage, first_digit(at, sign), digits, abs(value))
    write_sign(storage, at, digits, sign, value < 0)


def write_decimal(storage: Storage, at: int, digits: int, scale: int, sign: Sign, value: Decimal) -> None:
    """A negative value keeps its sign even when all the digits that fit are zero."""
    # The usual case, in Python's own terms for speed.
    if sign is Sign.NONE or sign is Sign.TRAILING:
        storage.write_text(at, digits, fit.digits_of(value, digits, scale))
        write_sign(storage, at, digits, sign, value < 0)
        return

    first = first_digit(at, sign)
    cut = truncate_to(value, scale)
    if fit.is_short(cut, digits):
        _put_int(storage.bytes, storage.offset + first, digits, fit.int_digits_of(cut))
    elif digits <= fit.DIGITS_IN_LONG:
        _put_long(storage, first, digits, fit.long_digits_of(value, digits, scale))
    else:
        storage.write_text(first, digits, fit.digits_of(value, digits, scale))
    write_sign(storage, at, digits, sign, sign_of(value) < 0)


def write_sign(storage: Storage, at: int, digits: int, sign: Sign, negative: bool) -> None:
    place = _sign_place(at, digits, sign)
    if is_separate(sign):
        storage.put_byte(place, ord("-") if negative else ord("+"))
    elif _is_overpunch(sign):
        digit = storage.byte_at(place) - ord("0")
        if 0 <= digit <= 9:
            storage.put_byte(place, ord(_PUNCHED_DIGITS[digit + (11 if negative else 1) - 1]))
    elif negative and sign is not Sign.NONE:
        storage.put_byte(place, storage.byte_at(place) + _MINUS_ZONE)


def is_separate(sign: Sign) -> bool:
    return sign is Sign.TRAILING_SEPARATE or sign is Sign.LEADING_SEPARATE


def first_digit(at: int, sign: Sign) -> int:
    return at + 1 if sign is Sign.LEADING_SEPARATE else at


def _read_sign(storage: Storage, at: int, digits: int, sign: Sign) -> bool:
    """Whether the number is negative. One that starts with a low or high value is left as it is."""
    if sign is Sign.NONE:
        return False
    place = _sign_place(at, digits, sign)
    code = storage.byte_at(place)
    if _is_plus(code, sign):
        return False
    elif _is_minus(code, sign):
        return True
    first = storage.byte_at(first_digit(at, sign))
    if first != _LOW_VALUE and first != _HIGH_VALUE:
        _mend_sign(storage, place, sign)
    return False


def _mend_sign(storage: Storage, place: int, sign: Sign) -> None:
    code = storage.byte_at(place)
    is_in_record = storage.offset + place >= 0 and storage.offset + place < len(storage.bytes)
    if _is_plus(code, sign) or _is_minus(code, sign) or _is_overpunch(sign) or not is_in_record:
        return
    elif is_separate(sign):
        storage.put_byte(place, ord("+"))
    elif code != ord(" "):
        storage.put_byte(place, ord("0"))


def _is_plus(code: int, sign: Sign) -> bool:
    return code == ord("+") if is_separate(sign) else code >= ord("0") and code <= ord("9")


def _is_minus(code: int, sign: Sign) -> bool:
    if _is_overpunch(sign):
        return code == ord("}") or (code >= ord("J") and code <= ord("R"))
    return code == ord("-") if is_separate(sign) else code >= ord("p") and code <= ord("y")


def _is_overpunch(sign: Sign) -> bool:
    return sign is Sign.TRAILING_OVERPUNCH or sign is Sign.LEADING_OVERPUNCH


def _unpunched(code: int) -> int:
    place = _PUNCHED_DIGITS.find(chr(code)) + 1
    return code if place == 0 else ord("0") + trunc_mod(place - 1, 10)


def _value_of_digits(storage: Storage, first: int, count: int, sign: Sign) -> int:
    if not storage.is_inside(first, count):
        return _value_of_digits(storage.copy_of_part(first, count), 0, count, sign)
    bytes_ = storage.bytes
    start = storage.offset + first
    value = 0
    for offset in range(start, start + count):
        code = get_byte(bytes_, offset)
        value = value * 10 + ((_unpunched(code) if code > ord("9") and _is_overpunch(sign) else code) & 15)
    return value


def _put_int(bytes_: bytearray, start: int, count: int, magnitude: int) -> None:
    rest = magnitude
    for done in range(1, count + 1):
        set_byte(bytes_, start + count - done, ord("0") + trunc_mod(rest, 10))
        rest = trunc_div(rest, 10)


def _put_long(storage: Storage, first: int, count: int, magnitude: int) -> None:
    high_count = max(count - fit.DIGITS_IN_INT, 0)
    _put_int(storage.bytes, storage.offset + first + high_count, count - high_count, trunc_mod(magnitude, fit.BILLION))
    if high_count > 0:
        _put_long(storage, first, high_count, trunc_div(magnitude, fit.BILLION))


def _sign_place(at: int, digits: int, sign: Sign) -> int:
    if sign is Sign.LEADING or sign is Sign.LEADING_OVERPUNCH or sign is Sign.LEADING_SEPARATE:
        return at
    return at + digits if sign is Sign.TRAILING_SEPARATE else at + digits - 1
