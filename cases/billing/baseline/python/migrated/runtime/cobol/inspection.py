from __future__ import annotations

from migrated.runtime.core.buffers import get_byte, get_text, set_byte


class Inspection:
    """Counts and replaces in a text. What one step has matched, no later step matches again."""

    def __init__(self, text: str) -> None:
        # Null until something is replaced.
        self._changed: bytearray | None = None
        self._first = 1
        self._original = text
        self._matched = bytearray(len(text))
        self._last = len(text)

    def text(self) -> str:
        return self._original if self._changed is None else get_text(self._changed, 0, len(self._original))

    def replace_leading(self, pattern: str, replacement: str) -> Inspection:
        self._take_run(pattern, self._first, len(pattern), replacement)
        return self

    def convert(self, characters: str, replacements: str) -> Inspection:
        """Turns each of the characters into the replacement at the same place."""
        codes = self._changeable()
        for place in range(self._first, self._last + 1):
            known = characters.find(self._original[place - 1]) + 1 if get_byte(self._matched, place - 1) == 0 else 0
            if known > 0:
                set_byte(codes, place - 1, ord(replacements[known - 1]))
            set_byte(self._matched, place - 1, 1)
        self._end_step()
        return self

    def _take_run(self, pattern: str, start: int, stride: int, replacement: str) -> int:
        count = 0
        place = start
        while self._stands_at(pattern, place) and self._take(place, len(pattern), replacement):
            count += 1
            place += stride
        self._end_step()
        return count

    def _stands_at(self, pattern: str, place: int) -> bool:
        if place < self._first or place + len(pattern) - 1 > self._last:
            return False
        return (
            self._original[place - 1] == pattern[0]
            if len(pattern) == 1
            else self._original.startswith(pattern, place - 1)
        )

    def _take(self, place: int, length: int, replacement: str) -> bool:
        """False where an earlier match is in the way."""
        for offset in range(place - 1, place + length - 1):
            if get_byte(self._matched, offset) != 0:
                return False
        for offset in range(place - 1, place + length - 1):
            set_byte(self._matched, offset, 1)
        for index in range(1, len(replacement) + 1):
            codes = self._changeable()
            set_byte(codes, place + index - 2, ord(replacement[index - 1]))
        return True

    def _changeable(self) -> bytearray:
        if self._changed is None:
            self._changed = bytearray(self._original, "latin-1", "replace")
        return self._changed

    def _end_step(self) -> None:
        self._first = 1
        self._last = len(self._original)
