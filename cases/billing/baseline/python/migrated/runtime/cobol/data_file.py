from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import TYPE_CHECKING

from migrated.runtime.cobol import file_names, file_status, texts
from migrated.runtime.cobol.open_mode import OpenMode
from migrated.runtime.core.failure import Failure
from migrated.runtime.core.storage import Storage

if TYPE_CHECKING:
    from migrated.runtime.cobol.run_unit import RunUnit


class DataFile(ABC):
    """What files of every organisation share. Each operation ends in a status; a bad one that nobody hears of is a
    failure.
    """

    def __init__(self, run_unit: RunUnit, assigned_name: str, size: int) -> None:
        self.mode = OpenMode.CLOSED
        self.is_optional = False
        # While a sort or a report works on the file, the program hears of no status and no fault.
        self.is_quiet = False
        self._status = file_status.SUCCESS
        self._is_locked = False
        self._requested_mode = OpenMode.CLOSED
        self._status_listener: Callable[[str], None] | None = None
        self._error_handlers: dict[OpenMode, Callable[[], None]] = {}
        self._error_handler: Callable[[], None] | None = None
        self.host = run_unit.host
        self._name: Callable[[], str] = lambda: assigned_name
        # Holds the record that was read last, or is about to be written.
        self.area = Storage(bytearray(size), 0, size)

        def close() -> None:
            self._release()

        run_unit.at_end(close)

    def on_status(self, listener: Callable[[str], None]) -> None:
        self._status_listener = listener

    def succeeded(self) -> bool:
        return file_status.is_good(self._status)

    def open_input(self) -> None:
        self._open(OpenMode.INPUT)

    def open_output(self) -> None:
        self._open(OpenMode.OUTPUT)

    def close(self) -> None:
        self.finish(file_status.NOT_OPEN if self.mode is OpenMode.CLOSED else self._release())

    @abstractmethod
    def read(self) -> bool:
        """Reads the next record into the area. False only at the end of the file."""

    @abstractmethod
    def last_record(self) -> Storage:
        ...

    @abstractmethod
    def write(self, data: Storage) -> None:
        """The data lies at the start of the area."""

    @abstractmethod
    def detach(self) -> str:
        """Gives a status."""

    def connect(self, path: str, wanted: OpenMode, is_missing: bool) -> str:
        """Reaches what lies at the path, sets the mode and gives a status. Not every file can be opened."""
        return file_status.DENIED

    def exists(self, path: str) -> bool:
        return self.host.file_exists(path)

    def folder_status(self) -> str:
        """Of opening a folder."""
        return file_status.DENIED

    def finish(self, result: str) -> None:
        self.report(result)
        if self.succeeded() or self.is_quiet:
            return
        if self._error_handler is not None:
            self._error_handler()
        elif self._requested_mode in self._error_handlers:
            handler = self._error_handlers[self._requested_mode]
            handler()
        elif self._status_listener is None:
            raise Failure("file status " + result + " on " + texts.trim_end(self._name()))

    def report(self, result: str) -> None:
        """For a status that the caller deals with."""
        self._status = result
        if self._status_listener is not None and not self.is_quiet:
            self._status_listener(result)

    def _open(self, wanted: OpenMode) -> None:
        if self.mode is not OpenMode.CLOSED:
            self.finish(file_status.ALREADY_OPEN)
            return
        self._requested_mode = wanted
        if self._is_locked or self._given_name() == "":
            self.finish(file_status.LOCKED if self._is_locked else file_status.BAD_NAME)
        else:
            self.finish(self.open_path(file_names.path_of(self._given_name(), self.host), wanted))

    def open_path(self, path: str, wanted: OpenMode) -> str:
        is_missing = wanted is not OpenMode.OUTPUT and not self.exists(path)
        if self.host.is_folder(path):
            return self.folder_status()
        elif is_missing and not self.is_optional:
            return file_status.MISSING
        result = self.connect(path, wanted, is_missing)
        return file_status.OPTIONAL_FILE_MISSING if is_missing and result == file_status.SUCCESS else result

    def _given_name(self) -> str:
        return texts.before(texts.trim_end(self._name()), "\0")

    def _release(self) -> str:
        result = file_status.SUCCESS if self.mode is OpenMode.CLOSED else self.detach()
        self.mode = OpenMode.CLOSED
        return result
