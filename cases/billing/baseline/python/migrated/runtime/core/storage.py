from __future__ import annotations

from migrated.runtime.core.buffers import copy_bytes, fill_bytes, get_byte, get_text, put_text, set_byte
from migrated.runtime.core.failure import Failure


class Storage:
    """A window on bytes that other windows may share. Every stored record is one."""

    def __init__(self, bytes_: bytearray, offset: int, size: int) -> None:
        self.bytes = bytes_
        self.offset = offset
        self.size = size

    @staticmethod
    def holding(text: str) -> Storage:
        """Bytes of their own that hold the text."""
        return Storage(bytearray(text, "latin-1", "replace"), 0, len(text))

    @staticmethod
    def blank(size: int) -> Storage:
        return Storage.holding(" " * size)

    def text(self) -> str:
        return self.read_text(0, self.size)

    def assign(self, text: str) -> None:
        """Cuts the text on the right, or pads it with spaces."""
        self.write_text(0, self.size, text)

    def copy_from(self, other: Storage) -> None:
        """Cuts the other bytes on the right, or pads them with spaces."""
        shared = min(self.size, other.size)
        copy_bytes(other.bytes, other.offset, shared, self.bytes, self.offset)
        if shared < self.size:
            fill_bytes(self.bytes, self.offset + shared, self.size - shared, ord(" "))

    def fill(self, pattern: str) -> None:
        """Repeats the pattern to the end."""
        # The usual case, in Python's own terms for speed.
        if pattern and 0 <= self.offset <= self.offset + self.size <= len(self.bytes):
            repeated = pattern.encode("latin-1", "replace") * (self.size // len(pattern) + 1)
            self.bytes[self.offset : self.offset + self.size] = repeated[: self.size]
            return

        if len(pattern) == 1 and self.size > 0:
            fill_bytes(self.bytes, self.offset, self.size, ord(pattern[0]))
            return
        for index in range(self.size):
            set_byte(self.bytes, self.offset + index, ord(pattern[index % len(pattern)]))

    def slice(self, start: int, length: int) -> Storage:
        """The bytes from a place on; the first place is 1."""
        return self.window(start - 1, length)

    def window(self, at: int, length: int) -> Storage:
        """The operations below serve the accessors of records, so they take offsets, which count from 0."""
        return Storage(self.bytes, self.offset + at, length)

    def byte_at(self, at: int) -> int:
        # The usual case, in Python's own terms for speed.
        if 0 <= self.offset + at < len(self.bytes):
            return self.bytes[self.offset + at]

        return get_byte(self.bytes, self.offset + at) if self.is_inside(at, 1) else self._byte_outside(self.offset + at)

    def put_byte(self, at: int, value: int) -> None:
        set_byte(self.bytes, self.offset + at, value)

    def read_text(self, at: int, length: int) -> str:
        # The usual case, in Python's own terms for speed.
        start = self.offset + at
        if 0 <= start <= start + length <= len(self.bytes):
            return self.bytes[start : start + length].decode("latin-1")

        return (
            get_text(self.bytes, self.offset + at, length)
            if self.is_inside(at, length)
            else self._text_outside(at, length)
        )

    def write_text(self, at: int, length: int, text: str) -> None:
        # The usual case, in Python's own terms for speed.
        start = self.offset + at
        if 0 <= start <= start + length <= len(self.bytes):
            self.bytes[start : start + length] = text[:length].ljust(length).encode("latin-1", "replace")
            return

        kept = min(length, len(text))
        put_text(self.bytes, self.offset + at, kept, text)
        if kept < length:
            fill_bytes(self.bytes, self.offset + at + kept, length - kept, ord(" "))

    def compare_text(self, at: int, length: int, text: str) -> int:
        """Negative, zero or positive, as these bytes come before, with or after the text."""
        # The usual case, in Python's own terms for speed.
        if 0 <= self.offset + at <= len(self.bytes) - length:
            own = self.bytes[self.offset + at : self.offset + at + length].decode("latin-1")
            return (own > text) - (own < text)

        if not self.is_inside(at, length):
            return self.copy_of_part(at, length).compare_text(0, length, text)
        start = self.offset + at
        shared = min(length, len(text))
        index = 0
        while index < shared and get_byte(self.bytes, start + index) == ord(text[index]):
            index += 1
        return length - len(text) if index == shared else get_byte(self.bytes, start + index) - ord(text[index])

    def copy_of_part(self, at: int, length: int) -> Storage:
        """Lets code that reads the bytes directly also read what lies outside."""
        return Storage.holding(self._text_outside(at, length))

    def is_inside(self, at: int, length: int) -> bool:
        return self.offset + at >= 0 and self.offset + at + length <= len(self.bytes) and length >= 0

    def _text_outside(self, at: int, length: int) -> str:
        text = ""
        for index in range(at, at + length):
            text += chr(self.byte_at(index))
        return text

    def _byte_outside(self, place: int) -> int:
        """Loops often look one element too far before they test their bound, so what lies just outside reads as zeros.
        """
        if place < -len(self.bytes) or place >= 2 * len(self.bytes):
            raise Failure("a subscript or a part of an item lies far outside its record")
        return 0
