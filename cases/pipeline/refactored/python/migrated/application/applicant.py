from __future__ import annotations

from typing import Final

from migrated.runtime.py import floats, ints
from migrated.runtime.py.percent_format import PercentFormat


class Applicant:
    """Migrated from src/prepare.py."""

    DEBT_UNIT: Final = 1000
    PERCENT: Final = 100
    HIGHEST_SCORE: Final = 3.0
    LOW_DEBT_RATIO: Final = 35
    HIGH_DEBT_RATIO: Final = 60
    SETTLED_AGE: Final = 25
    SETTLED_YEARS: Final = 3

    def __init__(self, income: int, debt: int, age: int, years: int) -> None:
        self.income = income
        self.debt = debt
        self.age = age
        self.years = years

    def format_row(self, ident: str, region: str, mean: float, spread: float, band: str) -> str:
        score = floats.divide(ints.to_real(self.income) - mean, spread)
        if score > Applicant.HIGHEST_SCORE:
            score = Applicant.HIGHEST_SCORE
        person = ident + ";" + region + ";" + str(self.age) + ";" + str(self.years)
        return (
            person
            + ";"
            + PercentFormat.apply("%.3f", score, True)
            + ";"
            + str(ints.floor_divide(self.debt, Applicant.DEBT_UNIT))
            + ";"
            + band
        )

    def risk_band(self, owns_home: bool) -> str:
        if self.income <= 0:
            return "E"
        ratio = ints.floor_divide(self.debt * Applicant.PERCENT, self.income)
        if ratio < Applicant.LOW_DEBT_RATIO:
            if self.years < Applicant.SETTLED_YEARS:
                return "C"
            band = ""
            if owns_home:
                band = "A"
                return band
            else:
                band = "B"
                return band
        if ratio < Applicant.HIGH_DEBT_RATIO:
            if self.age >= Applicant.SETTLED_AGE:
                return "C"
            else:
                return "D"
        else:
            return "E"
