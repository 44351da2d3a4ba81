"""Exact decimal arithmetic. Nothing here depends on the caller's decimal context, or leaves it changed."""

from collections.abc import Callable
from decimal import MAX_EMAX, MAX_PREC, MIN_EMIN, ROUND_DOWN, ROUND_HALF_UP, Context, Decimal, getcontext, setcontext
from functools import cache, wraps
from typing import ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")

_EXACT = Context(prec=MAX_PREC, rounding=ROUND_HALF_UP, Emin=MIN_EMIN, Emax=MAX_EMAX, clamp=0)
_ZERO = Decimal(0)


def exact_decimals(function: Callable[P, T]) -> Callable[P, T]:
    """Inside the function, `+`, `-` and `*` keep every digit, where Python's default is to round to 28."""

    @wraps(function)
    def exactly(*args: P.args, **kwargs: P.kwargs) -> T:
        outer = getcontext()
        if outer is _EXACT:
            return function(*args, **kwargs)
        setcontext(_EXACT)
        try:
            return function(*args, **kwargs)
        finally:
            setcontext(outer)

    return exactly


def truncate_to(value: Decimal, scale: int) -> Decimal:
    return value.quantize(_unit(scale), ROUND_DOWN, _EXACT)


def round_to(value: Decimal, scale: int) -> Decimal:
    """A half goes away from zero."""
    return value.quantize(_unit(scale), ROUND_HALF_UP, _EXACT)


def divide_truncated(dividend: Decimal, divisor: Decimal, scale: int) -> Decimal:
    return _EXACT.divide_int(dividend.scaleb(scale, _EXACT), divisor).scaleb(-scale, _EXACT)


def divide_rounded(dividend: Decimal, divisor: Decimal, scale: int) -> Decimal:
    return round_to(divide_truncated(dividend, divisor, scale + 1), scale)


def shift_point(value: Decimal, places: int) -> Decimal:
    """Multiplies by ten to the given power. Adding zero keeps the scale from becoming negative."""
    return _EXACT.add(value.scaleb(places, _EXACT), _ZERO)


def decimal_power(base: Decimal, exponent: int) -> Decimal:
    return Decimal(unscaled_of(base) ** exponent).scaleb(-scale_of(base) * exponent, _EXACT)


def sign_of(value: Decimal) -> int:
    return (value > 0) - (value < 0)


def scale_of(value: Decimal) -> int:
    """The number of digits after the point."""
    return -_EXACT.multiply(value, _ZERO).adjusted()


def precision_of(value: Decimal) -> int:
    """The number of digits, without leading zeros: one for zero."""
    return value.adjusted() + scale_of(value) + 1


def unscaled_of(value: Decimal) -> int:
    """The digits without the point."""
    return int(value.scaleb(scale_of(value), _EXACT))


def decimal_text(value: Decimal) -> str:
    """Never with an exponent, nor with a minus before zero."""
    return f"{_EXACT.add(value, _ZERO):f}"


def decimal_to_float(value: Decimal) -> float:
    """A decimal zero has no sign."""
    return float(value) if value else 0.0


@cache
def _unit(scale: int) -> Decimal:
    return Decimal((0, (1,), -scale))
