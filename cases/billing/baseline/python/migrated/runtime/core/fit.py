"""Cuts values to the size of a variable. Numbers keep their sign here; an unsigned variable takes the absolute value.
"""

from __future__ import annotations

from decimal import Decimal
from typing import Final

from migrated.runtime.core.decimals import (
    divide_truncated, exact_decimals, precision_of, scale_of, shift_point, truncate_to, unscaled_of
)
from migrated.runtime.core.integers import trunc_mod

DIGITS_IN_INT: Final = 9
DIGITS_IN_LONG: Final = 18
# Ten to the power of digitsInInt. Longs are taken apart with it, as they are slow in some targets.
BILLION: Final = 1_000_000_000
_POWERS_OF_TEN: Final = [
    1,
    10,
    100,
    1000,
    10_000,
    100_000,
    1_000_000,
    10_000_000,
    100_000_000,
    1_000_000_000,
    10_000_000_000,
    100_000_000_000,
    1_000_000_000_000,
    10_000_000_000_000,
    100_000_000_000_000,
    1_000_000_000_000_000,
    10_000_000_000_000_000,
    100_000_000_000_000_000,
    1_000_000_000_000_000_000,
]


def text(value: str, length: int) -> str:
    if len(value) == length:
        return value
    return value[:length] if len(value) > length else value + " " * (length - len(value))


def to_long(value: int, digits: int) -> int:
    return trunc_mod(value, _POWERS_OF_TEN[digits])


def decimal(value: Decimal, digits: int, scale: int) -> Decimal:
    # The usual case, in Python's own terms for speed.
    if value.adjusted() < digits - scale:
        return truncate_to(value, scale)

    cut = truncate_to(value, scale)
    return cut if precision_of(cut) <= digits else _low_digits(cut, digits, scale)


def is_short(cut: Decimal, digits: int) -> bool:
    """Whether the value, which has been cut to its scale, has no more than so many digits, and they fit in an int."""
    return precision_of(cut) <= min(digits, DIGITS_IN_INT)


def int_digits_of(cut: Decimal) -> int:
    """The digits of a short value, without the sign and the point."""
    return abs(int(shift_point(cut, scale_of(cut))))


def long_digits_of(value: Decimal, digits: int, scale: int) -> int:
    """The digits that fit, without the sign and the point. At most digitsInLong are asked for."""
    return abs(int(shift_point(decimal(value, digits, scale), scale)))


def digits_of(value: Decimal, digits: int, scale: int) -> str:
    """Exactly that many digits of the value, without its sign and point."""
    # The usual case, in Python's own terms for speed.
    if digits > 0 and scale >= 0:
        return f"{truncate_to(value, scale):f}".lstrip("-").replace(".", "").zfill(digits)[-digits:]

    all_ = (
        str(long_digits_of(value, digits, scale))
        if digits <= DIGITS_IN_LONG
        else str(abs(unscaled_of(truncate_to(value, scale))))
    )
    if len(all_) >= digits:
        return all_[len(all_) - digits :]
    return "0" * (digits - len(all_)) + all_


@exact_decimals
def _low_digits(value: Decimal, digits: int, scale: int) -> Decimal:
    limit = shift_point(Decimal(1), digits - scale)
    return truncate_to(value - divide_truncated(value, limit, 0) * limit, scale)
