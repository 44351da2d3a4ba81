from __future__ import annotations

from typing import Final

SUCCESS: Final = "00"
WRONG_LENGTH: Final = "04"
OPTIONAL_FILE_MISSING: Final = "05"
END_OF_FILE: Final = "10"
PERMANENT_ERROR: Final = "30"
BAD_NAME: Final = "31"
MISSING: Final = "35"
DENIED: Final = "37"
LOCKED: Final = "38"
ALREADY_OPEN: Final = "41"
NOT_OPEN: Final = "42"
BAD_RECORD_SIZE: Final = "44"
READ_AFTER_END: Final = "46"
NOT_OPEN_FOR_READING: Final = "47"
NOT_OPEN_FOR_WRITING: Final = "48"


def is_good(status: str) -> bool:
    return status[0] == "0"
