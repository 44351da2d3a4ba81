from __future__ import annotations

from typing import TYPE_CHECKING, Final, cast

from migrated.application.applicant import Applicant
from migrated.application.cleaning_module import CleaningModule
from migrated.application.string_list import StringList
from migrated.application.tuple_list import TupleList
from migrated.runtime.core.ref import Ref
from migrated.runtime.py import (
    aggregates, builtins, comparisons, exceptions, floats, input_output, ints, items, math_module, print_statement,
    python2_builtins, python2_dict_methods, text_methods,
)
from migrated.runtime.py.py_dict import PyDict
from migrated.runtime.py.py_error import PyError
from migrated.runtime.py.py_tuple import PyTuple

if TYPE_CHECKING:
    from migrated.application.program import Program
    from migrated.runtime.py.py_runtime import PyRuntime


class PrepareModule:
    """Prepares loan applications for the scoring model.

    Migrated from src/prepare.py.
    """

    _YOUNGEST_AGE: Final = 18
    _OLDEST_AGE: Final = 99
    _FIELD_COUNT: Final = 7

    def __init__(self, program: Program, runtime: PyRuntime) -> None:
        self.is_main = False
        self.rejected = 0
        self._program = program
        self._runtime = runtime

    def run(self) -> None:
        """The statements of the module."""
        self._program.cleaning.run()
        self.rejected = 0
        if self.is_main:
            self.main()

    def reject(self, number: int, reason: str) -> None:
        self.rejected += 1
        print_statement.line(self._runtime.output, "line " + str(number) + ": " + reason)

    def main(self) -> None:
        rows = TupleList([])
        total = self._read_applications(rows)
        if not rows.is_true():
            print_statement.line(self._runtime.output, "nothing to prepare")
            input_output.exit(2)
        # Scale the incomes.
        mean = floats.divide(ints.to_real(total), float(rows.size()))
        spread = PrepareModule._spread_of(rows, mean)
        counts = self._write_features(rows, mean, spread)
        self._print_bands(rows, counts)
        print_statement.line(self._runtime.output, "mean income " + python2_builtins.str_(mean))
        print_statement.line(self._runtime.output, str(rows.size()) + " kept, " + str(self.rejected) + " rejected")

    def _read_applications(self, rows: TupleList) -> int:
        seen = PyDict.of([])
        number = 0
        total = Ref(0)
        source = python2_builtins.open_(self._runtime, "applications.csv", None, None)
        source.read_line()
        iterator = items.iterator(source)
        while iterator.advance():
            line = cast(str, iterator.current)
            number += 1
            fields = PrepareModule._fields_of(line)
            if fields.size() != PrepareModule._FIELD_COUNT:
                self.reject(number, "has " + str(fields.size()) + " fields")
                continue
            if python2_dict_methods.has_key(seen, fields.at(0)):
                self._reject_repeat(seen, number, fields)
                continue
            try:
                PrepareModule._accept(rows, seen, number, total, fields)
            except PyError as raised:
                if raised.is_a("ValueError"):
                    error = exceptions.value_of(raised)
                    self.reject(number, python2_builtins.str_(error))
                else:
                    raise raised
        source.close()
        return total.value

    @staticmethod
    def _fields_of(line: str) -> StringList:
        return StringList(items.of_texts(text_methods.split(text_methods.r_strip(line, None), ",", None)))

    def _reject_repeat(self, seen: PyDict, number: int, fields: StringList) -> None:
        self.reject(number, "repeats line " + str(cast(int, seen.item(fields.at(0)))))

    @staticmethod
    def _accept(rows: TupleList, seen: PyDict, number: int, total: Ref[int], fields: StringList) -> None:
        age: object = fields.at(2)
        applicant_age: object = builtins.int_(age, None)
        years = ints.parse(fields.at(3), 10)
        income = CleaningModule.parse_amount(fields.at(4))
        debt = CleaningModule.parse_amount(fields.at(5))
        if (
            comparisons.holds(applicant_age, "<", PrepareModule._YOUNGEST_AGE)
            or comparisons.holds(applicant_age, ">", PrepareModule._OLDEST_AGE)
        ):
            raise PyError("ValueError", "age out of range")
        seen.set_item(fields.at(0), number)
        application = PyTuple(
            [
                fields.at(0),
                CleaningModule.clean_region(fields.at(1)),
                builtins.int_(applicant_age, None),
                years,
                income,
                debt,
                fields.at(6) == "Y",
            ]
        )
        rows.append(application)
        total.value += income

    @staticmethod
    def _spread_of(rows: TupleList, mean: float) -> float:
        squares = 0.0
        index = 0
        index = 0
        while index < rows.size():
            row = rows.at(index)
            deviation = ints.to_real(cast(int, row.element(4))) - mean
            squares += deviation * deviation
            index += 1
        value = math_module.sqrt(floats.divide(squares, float(rows.size())))
        return value if value != 0.0 else 1.0

    def _write_features(self, rows: TupleList, mean: float, spread: float) -> PyDict:
        """Write the features."""
        counts = PyDict.of([])
        target = python2_builtins.open_(self._runtime, "features.txt", "w", None)
        index2 = 0
        index2 = 0
        while index2 < rows.size():
            parts = rows.at(index2)
            ident = cast(str, parts.element(0))
            region = cast(str, parts.element(1))
            applicant = PrepareModule._applicant_in(parts)
            owns = cast(bool, parts.element(6))
            band = applicant.risk_band(owns)
            counts.set_item(band, cast(int, counts.get(band, 0)) + 1)
            print_statement.line(target, applicant.format_row(ident, region, mean, spread, band))
            index2 += 1
        target.close()
        return counts

    @staticmethod
    def _applicant_in(parts: PyTuple) -> Applicant:
        age_now = cast(int, parts.element(2))
        years_there = cast(int, parts.element(3))
        earned = cast(int, parts.element(4))
        owed = cast(int, parts.element(5))
        return Applicant(earned, owed, age_now, years_there)

    def _print_bands(self, rows: TupleList, counts: PyDict) -> None:
        # Sum up.
        elements = StringList(aggregates.sorted_(StringList(python2_dict_methods.keys(counts)), None, None, None))
        index3 = 0
        index3 = 0
        while index3 < elements.size():
            key = elements.at(index3)
            print_statement.item(self._runtime.output, key)
            print_statement.item(self._runtime.output, str(cast(int, counts.item(key))))
            print_statement.line(
                self._runtime.output,
                str(ints.floor_divide(cast(int, counts.item(key)) * Applicant.PERCENT, rows.size())) + "%",
            )
            index3 += 1
