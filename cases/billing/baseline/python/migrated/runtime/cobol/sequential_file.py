from __future__ import annotations

from abc import abstractmethod
from typing import TYPE_CHECKING

from migrated.runtime.cobol import file_names, file_status
from migrated.runtime.cobol.buffered_file import BufferedFile
from migrated.runtime.cobol.open_mode import OpenMode
from migrated.runtime.cobol.permanent_file import PermanentFile
from migrated.runtime.core.file_access import FileAccess
from migrated.runtime.core.objects import not_none

if TYPE_CHECKING:
    from migrated.runtime.cobol.run_unit import RunUnit
    from migrated.runtime.core.raw_file import RawFile
    from migrated.runtime.core.storage import Storage


class SequentialFile(PermanentFile):
    """Records that are read and written in order."""

    def __init__(self, run_unit: RunUnit, assigned_name: str, size: int) -> None:
        super().__init__(run_unit, assigned_name, size)
        self._stream: BufferedFile | None = None
        self.is_at_end = False
        self._is_line_open = False

    def write(self, data: Storage) -> None:
        self._emit("", data, self.terminator())

    def write_after(self, lines: int, data: Storage) -> None:
        self._emit(SequentialFile._advance(lines), data, "")

    def write_on_new_page(self, data: Storage) -> None:
        self._emit("\f", data, "")

    @abstractmethod
    def read_record(self, file: BufferedFile) -> str:
        """Fills the area, sets the record size, and gives a status."""

    @abstractmethod
    def write_record(self, file: BufferedFile, data: Storage) -> None:
        ...

    @abstractmethod
    def terminator(self) -> str:
        """What follows a record that is written without advancing."""

    def connect(self, path: str, wanted: OpenMode, is_missing: bool) -> str:
        file: RawFile | None = None
        if not is_missing or wanted is not OpenMode.INPUT:
            file = self.host.open_file(path, SequentialFile._access_for(wanted, is_missing))
            if file is None:
                return file_names.refusal_of(path, self.host)
        self.mode = wanted
        self._stream = None
        if file is not None:
            self._stream = BufferedFile(file, file.size() if wanted is OpenMode.EXTEND else 0)
        self.is_at_end = False
        self._is_line_open = False
        self.has_current_record = False
        return file_status.SUCCESS

    def detach(self) -> str:
        if self._stream is None:
            return file_status.SUCCESS
        if self._is_line_open:
            self._stream.write_text("\n")
        self._stream.close()
        return self.writing_status()

    def open_stream(self) -> BufferedFile:
        return not_none(self._stream)

    def writing_status(self) -> str:
        return file_status.PERMANENT_ERROR if self.open_stream().has_failed else file_status.SUCCESS

    def fetch_next(self) -> str:
        if self.is_at_end:
            return file_status.READ_AFTER_END
        result = file_status.END_OF_FILE if self._stream is None else self.read_record(self._stream)
        self.is_at_end = result == file_status.END_OF_FILE
        return result

    def put(self, before: str, data: Storage, after: str) -> str:
        """Gives a status."""
        file = self.open_stream()
        file.write_text(before)
        self.write_record(file, data)
        file.write_text(after)
        self._is_line_open = before != "" or (self._is_line_open and after == "")
        return self.writing_status()

    def _emit(self, before: str, data: Storage, after: str) -> None:
        content = self._content_of(data)
        if content is not None:
            self.finish(self.put(before, content, after))

    def _content_of(self, data: Storage) -> Storage | None:
        """Null when the record must not be written, which ends the statement."""
        self.has_current_record = False
        size = min(self.wanted_size(data), data.size)
        if self.mode is not OpenMode.OUTPUT and self.mode is not OpenMode.EXTEND:
            self.finish(file_status.NOT_OPEN_FOR_WRITING)
        elif self.is_too_short(size):
            self.finish(file_status.BAD_RECORD_SIZE)
        else:
            return self.area if size == self.area.size else self.area.window(0, size)
        return None

    @staticmethod
    def _access_for(wanted: OpenMode, is_missing: bool) -> FileAccess:
        if wanted is OpenMode.OUTPUT or is_missing:
            return FileAccess.REPLACE
        elif wanted is OpenMode.INPUT:
            return FileAccess.READ
        return FileAccess.APPEND if wanted is OpenMode.EXTEND else FileAccess.UPDATE

    @staticmethod
    def _advance(lines: int) -> str:
        return "\r" if lines == 0 else "\n" * max(lines, 0)
