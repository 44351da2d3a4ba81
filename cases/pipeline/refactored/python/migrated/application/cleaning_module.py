from __future__ import annotations

from typing import TYPE_CHECKING, Final

from migrated.runtime.py import ints, items, letter_methods, text_methods, texts
from migrated.runtime.py.py_tuple import PyTuple

if TYPE_CHECKING:
    from migrated.application.program import Program
    from migrated.runtime.py.py_runtime import PyRuntime


class CleaningModule:
    """Repairs what the branches type.

    Migrated from src/cleaning.py.
    """

    _THOUSAND: Final = 1000

    def __init__(self, program: Program, runtime: PyRuntime) -> None:
        self.is_main = False
        self._is_loaded = False
        self._program = program
        self._runtime = runtime

    def run(self) -> None:
        """The statements of the module."""
        if self._is_loaded:
            return
        self._is_loaded = True

    @staticmethod
    def parse_amount(text: str) -> int:
        text = letter_methods.upper(text_methods.strip(text, None))
        if text == "":
            return 0
        if text_methods.ends_with(text, "K", None, None):
            return ints.parse(texts.slice_(text, None, -1), 10) * CleaningModule._THOUSAND
        return ints.parse(text, 10)

    @staticmethod
    def clean_region(text: str) -> str:
        text = letter_methods.upper(text_methods.strip(text, None))
        name = ""
        if items.is_in(text, PyTuple(["N", "NORTH"])):
            name = "north"
            return name
        elif items.is_in(text, PyTuple(["S", "SOUTH"])):
            name = "south"
            return name
        return "other"
