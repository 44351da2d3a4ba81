from __future__ import annotations

from typing import TYPE_CHECKING, cast

from migrated.runtime.py.py_list import PyList

if TYPE_CHECKING:
    from migrated.runtime.py.py_tuple import PyTuple


class TupleList(PyList):
    def __init__(self, items: list[object]) -> None:
        super().__init__(items)

    def at(self, index: int) -> PyTuple:
        return cast("PyTuple", self.element(index))

    def put(self, index: int, value: PyTuple) -> None:
        self.set_element(index, value)
