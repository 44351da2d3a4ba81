from __future__ import annotations

from typing import TYPE_CHECKING, cast

from migrated.application.cleaning_module import CleaningModule
from migrated.application.string_list import StringList
from migrated.application.tuple_list import TupleList
from migrated.runtime.py import (
    aggregates, builtins, comparisons, exceptions, floats, input_output, ints, items, math_module, print_statement,
    python2_builtins, python2_dict_methods, text_methods, values,
)
from migrated.runtime.py.percent_format import PercentFormat
from migrated.runtime.py.py_dict import PyDict
from migrated.runtime.py.py_error import PyError
from migrated.runtime.py.py_tuple import PyTuple

if TYPE_CHECKING:
    from migrated.application.program import Program
    from migrated.runtime.py.py_runtime import PyRuntime


class PrepareModule:
    """Prepares loan applications for the scoring model.

    Migrated from prepare.py.
    """

    def __init__(self, program: Program, runtime: PyRuntime) -> None:
        self.is_main = False
        self.rejected = 0
        self._program = program
        self._runtime = runtime

    def run(self) -> None:
        """The statements of the module."""
        self._program.cleaning.run()
        self.rejected = 0
        debug_level = 0
        if self.is_main:
            self.main()

    @staticmethod
    def risk_band(income: int, debt: int, age: int, years: int, owns_home: bool) -> str:
        # TODO: ask the credit desk whether these limits still hold
        if income > 0:
            ratio = ints.floor_divide(debt * 100, income)
            if ratio < 35:
                if years >= 3:
                    if owns_home:
                        band = "A"
                        return band
                    else:
                        band = "B"
                        return band
                else:
                    return "C"
            elif ratio < 60:
                if age >= 25:
                    return "C"
                else:
                    return "D"
            else:
                return "E"
        else:
            return "E"

    @staticmethod
    def format_row(
        ident: str, region: str, age: int, years: int, income: int, debt: int, mean: float, spread: float, band: str
    ) -> str:
        score = floats.divide(ints.to_real(income) - mean, spread)
        if score > 3.0:
            score = 3.0
        # score = round(score, 1)
        return (
            ident
            + ";"
            + region
            + ";"
            + str(age)
            + ";"
            + str(years)
            + ";"
            + PercentFormat.apply("%.3f", score, True)
            + ";"
            + str(ints.floor_divide(debt, 1000))
            + ";"
            + band
        )

    def reject(self, number: int, reason: str) -> None:
        self.rejected += 1
        print_statement.line(self._runtime.output, "line " + str(number) + ": " + reason)

    @staticmethod
    def old_band(income: object) -> object:
        value = comparisons.holds(income, ">", 50_000)
        value2: object = values.of("A") if value else value
        return value2 if values.is_true(value2) else "B"

    def main(self) -> None:
        rows = TupleList([])
        seen = PyDict.of([])
        number = 0
        total = 0
        source = python2_builtins.open_(self._runtime, "applications.csv", None, None)
        source.read_line()
        iterator = items.iterator(source)
        while iterator.advance():
            line = cast(str, iterator.current)
            number += 1
            fields = StringList(items.of_texts(text_methods.split(text_methods.r_strip(line, None), ",", None)))
            if fields.size() == 7:
                if not python2_dict_methods.has_key(seen, fields.at(0)):
                    try:
                        age: object = fields.at(2)
                        age = builtins.int_(age, None)
                        years = ints.parse(fields.at(3), 10)
                        income = CleaningModule.parse_amount(fields.at(4))
                        debt = CleaningModule.parse_amount(fields.at(5))
                        if comparisons.holds(age, "<", 18) or comparisons.holds(age, ">", 99):
                            raise PyError("ValueError", "age out of range")
                        seen.set_item(fields.at(0), number)
                        rows.append(
                            PyTuple(
                                [
                                    fields.at(0),
                                    CleaningModule.clean_region(fields.at(1)),
                                    builtins.int_(age, None),
                                    years,
                                    income,
                                    debt,
                                    fields.at(6) == "Y",
                                ]
                            )
                        )
                        total += income
                    except PyError as raised:
                        if raised.is_a("ValueError"):
                            error = exceptions.value_of(raised)
                            self.reject(number, python2_builtins.str_(error))
                        else:
                            raise raised
                else:
                    self.reject(number, "repeats line " + str(cast(int, seen.item(fields.at(0)))))
            else:
                self.reject(number, "has " + str(fields.size()) + " fields")
        source.close()
        if not rows.is_true():
            print_statement.line(self._runtime.output, "nothing to prepare")
            input_output.exit(2)
        # Scale the incomes.
        mean = floats.divide(ints.to_real(total), float(rows.size()))
        squares = 0.0
        index = 0
        index = 0
        while index < rows.size():
            row = rows.at(index)
            squares += (
                (ints.to_real(cast(int, row.element(4))) - mean) * (ints.to_real(cast(int, row.element(4))) - mean)
            )
            index += 1
        value = math_module.sqrt(floats.divide(squares, float(rows.size())))
        spread = value if value != 0.0 else 1.0
        # Write the features.
        counts = PyDict.of([])
        target = python2_builtins.open_(self._runtime, "features.txt", "w", None)
        index2 = 0
        index2 = 0
        while index2 < rows.size():
            parts = rows.at(index2)
            ident = cast(str, parts.element(0))
            region = cast(str, parts.element(1))
            age_now = cast(int, parts.element(2))
            years_there = cast(int, parts.element(3))
            earned = cast(int, parts.element(4))
            owed = cast(int, parts.element(5))
            owns = cast(bool, parts.element(6))
            band = PrepareModule.risk_band(earned, owed, age_now, years_there, owns)
            counts.set_item(band, cast(int, counts.get(band, 0)) + 1)
            print_statement.line(
                target, PrepareModule.format_row(ident, region, age_now, years_there, earned, owed, mean, spread, band)
            )
            index2 += 1
        target.close()
        # Sum up.
        elements = StringList(aggregates.sorted_(StringList(python2_dict_methods.keys(counts)), None, None, None))
        index3 = 0
        index3 = 0
        while index3 < elements.size():
            key = elements.at(index3)
            print_statement.item(self._runtime.output, key)
            print_statement.item(self._runtime.output, str(cast(int, counts.item(key))))
            print_statement.line(
                self._runtime.output, str(ints.floor_divide(cast(int, counts.item(key)) * 100, rows.size())) + "%"
            )
            index3 += 1
        print_statement.line(self._runtime.output, "mean income " + python2_builtins.str_(mean))
        print_statement.line(self._runtime.output, str(rows.size()) + " kept, " + str(self.rejected) + " rejected")
