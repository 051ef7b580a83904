"""Reading the files that users name."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sfscc._errors import FileError, InvalidInputError

if TYPE_CHECKING:
    from pathlib import Path

# More than the library takes of any file, so it refuses an endless one with its own limit.
_MOST_BYTES = 2**26 + 1


def read_bytes(path: Path) -> bytes:
    """The bytes of a file."""
    try:
        with open(path, "rb") as file:
            return file.read(_MOST_BYTES)
    except OSError as error:
        raise FileError._numbered(error.errno, f"cannot read {path}: {error.strerror}") from None


def read_text(path: Path) -> str:
    """The text of a file."""
    try:
        return read_bytes(path).decode()
    except UnicodeDecodeError:
        raise InvalidInputError(f"{path} is not UTF-8 text: save the file as UTF-8") from None
