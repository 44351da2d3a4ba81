"""Numbers stored as two digits a byte, with the sign in the last half byte."""

from __future__ import annotations

from decimal import Decimal
from typing import TYPE_CHECKING, Final

from migrated.runtime.core import fit
from migrated.runtime.core.buffers import get_byte, set_byte
from migrated.runtime.core.decimals import exact_decimals, shift_point, sign_of, truncate_to
from migrated.runtime.core.integers import trunc_div, trunc_mod

if TYPE_CHECKING:
    from migrated.runtime.core.storage import Storage

_PLUS: Final = 12
_MINUS: Final = 13
_NO_SIGN: Final = 15


def read_int(storage: Storage, at: int, digits: int) -> int:
    # The usual case, in Python's own terms for speed.
    start = storage.offset + at
    end = start + digits // 2 + 1
    nibbles = storage.bytes[start:end].hex()
    figures = nibbles[-1 - digits : -1]
    if start >= 0 and end <= len(storage.bytes) and figures.isdigit():
        return -int(figures) if int(nibbles[-1], 16) == _MINUS else int(figures)

    if not storage.is_inside(at, trunc_div(digits, 2) + 1):
        return read_int(storage.copy_of_part(at, trunc_div(digits, 2) + 1), 0, digits)
    bytes_ = storage.bytes
    start = storage.offset + at
    last = get_byte(bytes_, start + trunc_div(digits, 2))
    value = _value_of_pairs(bytes_, start, trunc_div(digits, 2), digits % 2 == 0) * 10 + last // 16
    return -value if (last & 15) == _MINUS else value


def read_long(storage: Storage, at: int, digits: int) -> int:
    # The usual case, in Python's own terms for speed.
    start = storage.offset + at
    end = start + digits // 2 + 1
    nibbles = storage.bytes[start:end].hex()
    figures = nibbles[-1 - digits : -1]
    if start >= 0 and end <= len(storage.bytes) and figures.isdigit():
        return -int(figures) if int(nibbles[-1], 16) == _MINUS else int(figures)

    if digits <= fit.DIGITS_IN_INT:
        return read_int(storage, at, digits)
    high = _high_part(storage, at, digits) * fit.BILLION
    return (
        _low_part(storage, at, digits) - high
        if is_negative(storage, at, digits)
        else _low_part(storage, at, digits) + high
    )


def read_decimal(storage: Storage, at: int, digits: int, scale: int) -> Decimal:
    # The usual case, in Python's own terms for speed.
    if digits <= fit.DIGITS_IN_LONG:
        return shift_point(Decimal(read_long(storage, at, digits)), -scale)

    if digits <= fit.DIGITS_IN_INT:
        return shift_point(Decimal(read_int(storage, at, digits)), -scale)
    elif digits > fit.DIGITS_IN_LONG:
        return shift_point(_read_huge(storage, at, digits), -scale)
    elif _high_part(storage, at, digits) == 0:
        return shift_point(Decimal(_low_part(storage, at, digits)), -scale)
    return shift_point(Decimal(read_long(storage, at, digits)), -scale)


def _high_part(storage: Storage, at: int, digits: int) -> int:
    """The digits before the last nine, without the sign."""
    pairs = _high_pairs_of(digits)
    if not storage.is_inside(at, pairs):
        return _high_part(storage.copy_of_part(at, pairs), 0, digits)
    return _value_of_pairs(storage.bytes, storage.offset + at, pairs, digits % 2 == 0)


def _low_part(storage: Storage, at: int, digits: int) -> int:
    """The last nine digits, with the sign."""
    return read_int(storage, at + _high_pairs_of(digits), fit.DIGITS_IN_INT)


def _high_pairs_of(digits: int) -> int:
    return max(trunc_div(digits, 2) - trunc_div(fit.DIGITS_IN_INT, 2), 0)


@exact_decimals
def _read_huge(storage: Storage, at: int, digits: int) -> Decimal:
    sign_index = _sign_nibble(digits)
    value = Decimal(0)
    for index in range(sign_index - digits, sign_index):
        value = value * 10 + _nibble(storage, at, index)
    return -value if is_negative(storage, at, digits) else value


def write_long(storage: Storage, at: int, digits: int, signed: bool, value: int) -> None:
    # The usual case, in Python's own terms for speed.
    start = storage.offset + at
    size = digits // 2 + 1
    if 0 <= start <= len(storage.bytes) - size:
        nibbles = f"{abs(value) % 10**digits}{_sign_code(signed, value < 0):x}"
        storage.bytes[start : start + size] = bytes.fromhex(nibbles.zfill(2 * size))
        return

    _put_long(storage, at, digits, abs(fit.to_long(value, digits)), _sign_code(signed, value < 0))


def write_decimal(storage: Storage, at: int, digits: int, scale: int, signed: bool, value: Decimal) -> None:
    """A negative value keeps its sign even when all the digits that fit are zero."""
    # The usual case, in Python's own terms for speed.
    start = storage.offset + at
    size = digits // 2 + 1
    if 0 <= start <= len(storage.bytes) - size:
        nibbles = f"{fit.digits_of(value, digits, scale)}{_sign_code(signed, value < 0):x}"
        storage.bytes[start : start + size] = bytes.fromhex(nibbles.zfill(2 * size))
        return

    sign = _sign_code(signed, sign_of(value) < 0)
    cut = truncate_to(value, scale)
    if fit.is_short(cut, digits):
        _put_int(storage.bytes, storage.offset + at, digits, fit.int_digits_of(cut), sign)
    elif digits <= fit.DIGITS_IN_LONG:
        _put_long(storage, at, digits, fit.long_digits_of(value, digits, scale), sign)
    else:
        _put_figures(storage, at, fit.digits_of(value, digits, scale), sign)


def is_negative(storage: Storage, at: int, digits: int) -> bool:
    return (storage.byte_at(at + trunc_div(digits, 2)) & 15) == _MINUS


def _sign_code(signed: bool, negative: bool) -> int:
    if not signed:
        return _NO_SIGN
    return _MINUS if negative else _PLUS


def _sign_nibble(digits: int) -> int:
    return trunc_div(digits, 2) * 2 + 1


def _value_of_pairs(bytes_: bytearray, start: int, count: int, is_padded: bool) -> int:
    """An even number of digits leaves the first half byte unused."""
    value = 0
    mask = 15 if is_padded else 255
    for offset in range(start, start + count):
        pair = get_byte(bytes_, offset) & mask
        value = value * 100 + trunc_div(pair, 16) * 10 + (pair & 15)
        mask = 255
    return value


def _put_int(bytes_: bytearray, start: int, digits: int, magnitude: int, sign: int) -> None:
    set_byte(bytes_, start + trunc_div(digits, 2), trunc_mod(magnitude, 10) * 16 + sign)
    _put_pairs(bytes_, start, trunc_div(digits, 2), trunc_div(magnitude, 10))


def _put_long(storage: Storage, at: int, digits: int, magnitude: int, sign: int) -> None:
    start = storage.offset + at
    pairs = _high_pairs_of(digits)
    _put_int(storage.bytes, start + pairs, min(digits, fit.DIGITS_IN_INT), trunc_mod(magnitude, fit.BILLION), sign)
    _put_pairs(storage.bytes, start, pairs, trunc_div(magnitude, fit.BILLION))


def _put_pairs(bytes_: bytearray, start: int, count: int, magnitude: int) -> None:
    rest = magnitude
    for done in range(1, count + 1):
        pair = trunc_mod(rest, 100)
        set_byte(bytes_, start + count - done, trunc_div(pair, 10) * 16 + trunc_mod(pair, 10))
        rest = trunc_div(rest, 100)


def _put_figures(storage: Storage, at: int, figures: str, sign: int) -> None:
    text = "0" + figures if len(figures) % 2 == 0 else figures
    pairs = len(text) // 2
    for index in range(pairs):
        storage.put_byte(at + index, _digit_at(text, 2 * index + 1) * 16 + _digit_at(text, 2 * index + 2))
    storage.put_byte(at + pairs, _digit_at(text, len(text)) * 16 + sign)


def _nibble(storage: Storage, at: int, index: int) -> int:
    pair = storage.byte_at(at + trunc_div(index, 2))
    return trunc_div(pair, 16) if index % 2 == 0 else trunc_mod(pair, 16)


def _digit_at(text: str, place: int) -> int:
    return ord(text[place - 1]) - ord("0")
