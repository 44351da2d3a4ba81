"""Reads and writes bytes. An offset outside them is an error, where Python would count from the end or resize them."""


def get_byte(buffer: bytearray, offset: int) -> int:
    if offset < 0:
        raise _outside(buffer, offset, 1)
    return buffer[offset]


def set_byte(buffer: bytearray, offset: int, value: int) -> None:
    if offset < 0:
        raise _outside(buffer, offset, 1)
    buffer[offset] = value & 0xFF


def get_text(buffer: bytearray, offset: int, length: int) -> str:
    """One character a byte."""
    if not 0 <= offset <= offset + length <= len(buffer):
        raise _outside(buffer, offset, length)
    return buffer[offset : offset + length].decode("latin-1")


def put_text(buffer: bytearray, offset: int, length: int, text: str) -> None:
    """The first characters of the text, one byte each."""
    if not 0 <= offset <= offset + length <= len(buffer):
        raise _outside(buffer, offset, length)
    buffer[offset : offset + length] = text[:length].encode("latin-1", "replace")


def fill_bytes(buffer: bytearray, offset: int, length: int, value: int) -> None:
    if not 0 <= offset <= offset + length <= len(buffer):
        raise _outside(buffer, offset, length)
    if length:
        buffer[offset : offset + length] = (value & 0xFF).to_bytes() * length


def copy_bytes(source: bytearray, offset: int, length: int, destination: bytearray, start: int) -> None:
    if not 0 <= offset <= offset + length <= len(source):
        raise _outside(source, offset, length)
    if not 0 <= start <= len(destination) - length:
        raise _outside(destination, start, length)
    destination[start : start + length] = source[offset : offset + length]


def _outside(buffer: bytearray, offset: int, length: int) -> IndexError:
    return IndexError(f"{length} byte(s) at offset {offset} lie outside the {len(buffer)} there are")
