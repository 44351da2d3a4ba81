from __future__ import annotations

from typing import TYPE_CHECKING, Final

from migrated.runtime.core.buffers import copy_bytes, get_byte, put_text
from migrated.runtime.core.storage import Storage

if TYPE_CHECKING:
    from migrated.runtime.core.raw_file import RawFile


class BufferedFile:
    """Reads or writes an open file from front to back, a block at a time."""

    _BLOCK_SIZE: Final = 65_536

    def __init__(self, file: RawFile, start: int) -> None:
        self.has_failed = False
        self._buffer = bytearray(BufferedFile._BLOCK_SIZE)
        self._used = 0
        self._loaded = 0
        self._is_writing = False
        self._file = file
        # Where the buffer lies in the file.
        self._start = start

    def position(self) -> int:
        return self._start + self._used

    def read_byte(self) -> int:
        """Negative at the end of the file."""
        if not self._has_input():
            return -1
        self._used += 1
        return get_byte(self._buffer, self._used - 1)

    def read(self, storage: Storage) -> int:
        """Gives how many bytes it read: fewer than the storage holds only at the end of the file."""
        done = 0
        while done < storage.size and self._has_input():
            count = min(storage.size - done, self._loaded - self._used)
            copy_bytes(self._buffer, self._used, count, storage.bytes, storage.offset + done)
            self._used += count
            done += count
        return done

    def read_line(self, storage: Storage) -> int:
        """Reads up to a line feed, and gives how many bytes it kept, or -1 at the end of the file. It drops carriage
        returns,
        and what does not fit.
        """
        length = 0
        while self._has_input():
            stop = self._next_break()
            count = min(stop - self._used, storage.size - length)
            copy_bytes(self._buffer, self._used, count, storage.bytes, storage.offset + length)
            length += count
            self._used = min(self._loaded, stop + 1)
            if stop < self._loaded and get_byte(self._buffer, stop) == ord("\n"):
                return length
        return -1 if length == 0 else length

    def write(self, storage: Storage) -> None:
        self._is_writing = True
        done = 0
        while done < storage.size:
            count = min(storage.size - done, BufferedFile._BLOCK_SIZE - self._used)
            copy_bytes(storage.bytes, storage.offset + done, count, self._buffer, self._used)
            self._used += count
            done += count
            if self._used == BufferedFile._BLOCK_SIZE:
                self.flush()

    def write_text(self, text: str) -> None:
        if len(text) == 0:
            return
        elif self._used + len(text) >= BufferedFile._BLOCK_SIZE:
            self.write(Storage.holding(text))
        else:
            self._is_writing = True
            put_text(self._buffer, self._used, len(text), text)
            self._used += len(text)

    def write_at(self, place: int, storage: Storage) -> None:
        """Replaces bytes that have been read."""
        self.has_failed = not self._file.write(place, storage.bytes, storage.offset, storage.size) or self.has_failed

    def close(self) -> None:
        if self._is_writing:
            self.flush()
        self._file.close()

    def flush(self) -> None:
        self.write_at(self._start, Storage(self._buffer, 0, self._used))
        self._start += self._used
        self._used = 0

    def _next_break(self) -> int:
        """Of the next line feed or carriage return in the buffer, or else its end."""
        # The usual case, in Python's own terms for speed.
        feed = self._buffer.find(b"\n", self._used, self._loaded)
        if feed >= 0 and b"\r" not in self._buffer[self._used : feed]:
            return feed

        for offset in range(self._used, self._loaded):
            code = get_byte(self._buffer, offset)
            if code <= ord("\r") and (code == ord("\n") or code == ord("\r")):
                return offset
        return self._loaded

    def _has_input(self) -> bool:
        if self._used == self._loaded:
            self._start += self._loaded
            self._used = 0
            self._loaded = self._file.read(self._start, self._buffer, 0, BufferedFile._BLOCK_SIZE)
        return self._used < self._loaded
