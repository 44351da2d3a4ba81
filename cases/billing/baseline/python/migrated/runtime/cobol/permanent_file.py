from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable
from typing import TYPE_CHECKING

from migrated.runtime.cobol import file_status
from migrated.runtime.cobol.data_file import DataFile
from migrated.runtime.cobol.open_mode import OpenMode

if TYPE_CHECKING:
    from migrated.runtime.cobol.run_unit import RunUnit
    from migrated.runtime.core.storage import Storage


class PermanentFile(DataFile):
    """A file that a program opens, reads and writes itself, unlike the work file of a sort."""

    def __init__(self, run_unit: RunUnit, assigned_name: str, size: int) -> None:
        super().__init__(run_unit, assigned_name, size)
        # With it, records differ in size: from this to that of the area.
        self.least_size: int | None = None
        # Of the record that was read last.
        self.record_size = 0
        # The last operation read a record.
        self.has_current_record = False
        self._size_supplier: Callable[[], int] | None = None
        self._size_listener: Callable[[int], None] | None = None

    def read(self) -> bool:
        return self.finish_unless("1", self._fetch())

    def read_into(self, target: Storage) -> bool:
        is_before_end = self.read()
        if self.succeeded():
            target.copy_from(self.last_record())
        return is_before_end

    def last_record(self) -> Storage:
        return self.area.window(0, self.record_size)

    @abstractmethod
    def fetch_next(self) -> str:
        """Fills the area, sets the record size, and gives a status."""

    def is_readable(self) -> bool:
        return self.mode is OpenMode.INPUT or self.mode is OpenMode.UPDATE

    def wanted_size(self, data: Storage) -> int:
        return data.size if self._size_supplier is None else self._size_supplier()

    def is_too_short(self, size: int) -> bool:
        return self.least_size is not None and size < self.least_size

    def _fetch(self) -> str:
        return self._note_read(self.fetch_next() if self.is_readable() else file_status.NOT_OPEN_FOR_READING)

    def _note_read(self, result: str) -> str:
        self.has_current_record = file_status.is_good(result)
        if self.has_current_record and self._size_listener is not None:
            self._size_listener(self.record_size)
        return result

    def finish_unless(self, digit: str, result: str) -> bool:
        """False for a status that starts with the digit, which the caller deals with."""
        if result[0] == digit:
            self.report(result)
            return False
        self.finish(result)
        return True
