from __future__ import annotations

from typing import TYPE_CHECKING

from migrated.runtime.cobol import file_status
from migrated.runtime.cobol.sequential_file import SequentialFile
from migrated.runtime.core.buffers import get_byte

if TYPE_CHECKING:
    from migrated.runtime.cobol.buffered_file import BufferedFile
    from migrated.runtime.cobol.run_unit import RunUnit
    from migrated.runtime.core.storage import Storage


class LineFile(SequentialFile):
    """One record a line, without its trailing spaces. What does not fit in the area is dropped when a line is read."""

    def __init__(self, run_unit: RunUnit, assigned_name: str, size: int) -> None:
        super().__init__(run_unit, assigned_name, size)

    def read_record(self, file: BufferedFile) -> str:
        length = file.read_line(self.area)
        if length < 0:
            return file_status.END_OF_FILE
        self.area.write_text(length, self.area.size - length, "")
        self.record_size = length
        return file_status.SUCCESS

    def write_record(self, file: BufferedFile, data: Storage) -> None:
        length = data.size
        while length > 0 and get_byte(data.bytes, data.offset + length - 1) == ord(" "):
            length -= 1
        file.write(data.window(0, length))

    def terminator(self) -> str:
        return "\n"
