from __future__ import annotations

from typing import TYPE_CHECKING, Final

from migrated.runtime.cobol import file_status
from migrated.runtime.cobol.open_mode import OpenMode
from migrated.runtime.cobol.sequential_file import SequentialFile
from migrated.runtime.core import binary
from migrated.runtime.core.byte_order import ByteOrder
from migrated.runtime.core.storage import Storage

if TYPE_CHECKING:
    from migrated.runtime.cobol.buffered_file import BufferedFile
    from migrated.runtime.cobol.run_unit import RunUnit


class RecordFile(SequentialFile):
    """Records without separators. Where their size varies, four bytes go before each, of which the first two give it.
    """

    _HEADER_SIZE: Final = 4

    def __init__(self, run_unit: RunUnit, assigned_name: str, size: int) -> None:
        super().__init__(run_unit, assigned_name, size)
        self._header = Storage(bytearray(RecordFile._HEADER_SIZE), 0, RecordFile._HEADER_SIZE)
        self._record_start = 0

    def last_record(self) -> Storage:
        """Where all records have one size, one that was cut short ends in what the area held before."""
        return self.area if self.least_size is None else self.area.window(0, self.record_size)

    def read_record(self, file: BufferedFile) -> str:
        expected = self.area.size
        if self.least_size is not None:
            header_bytes = file.read(self._header)
            if header_bytes < RecordFile._HEADER_SIZE:
                return file_status.END_OF_FILE if header_bytes == 0 else file_status.PERMANENT_ERROR
            expected = binary.read_int(self._header, 0, 2, False, ByteOrder.BIG_ENDIAN)
        if self.mode is OpenMode.UPDATE:
            self._record_start = file.position()
        self.record_size = file.read(self.area.window(0, expected) if expected < self.area.size else self.area)
        for _ in range(self.area.size + 1, expected + 1):
            file.read_byte()
        if self.record_size == 0 and expected > 0:
            return file_status.END_OF_FILE
        return file_status.SUCCESS if self.record_size == expected else file_status.WRONG_LENGTH

    def write_record(self, file: BufferedFile, data: Storage) -> None:
        if self.least_size is not None:
            binary.write_long(self._header, 0, 2, ByteOrder.BIG_ENDIAN, data.size)
            file.write(self._header)
        file.write(data)

    def terminator(self) -> str:
        return ""
