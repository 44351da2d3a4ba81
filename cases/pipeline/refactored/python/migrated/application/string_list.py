from __future__ import annotations

from typing import cast

from migrated.runtime.py.py_list import PyList


class StringList(PyList):
    def __init__(self, items: list[object]) -> None:
        super().__init__(items)

    def at(self, index: int) -> str:
        return cast(str, self.element(index))

    def put(self, index: int, value: str) -> None:
        self.set_element(index, value)
