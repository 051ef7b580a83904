"""The errors. Each is also the built-in error that a Python programmer would expect."""

import errno
import re


class Error(Exception):
    """The base of all errors of sfscc. Its text names the thing and the cause.

    >>> try:
    ...     Ex("1/2x")
    ... except Error as error:
    ...     error.position, isinstance(error, ValueError)
    ((1, 4), True)
    """

    position: tuple[int, int] | None = None
    """For an error in parsed text, its line and its column, both from 1."""
    _message: str | None = None

    @property
    def message(self) -> str:
        """The text without its `position`."""
        return str(self) if self._message is None else self._message

    @classmethod
    def _from_library(
        cls, text: str, message: str | None, position: tuple[int, int] | None
    ) -> "Error":
        error = cls(text)
        error._message, error.position = message, position
        return error


class UndecidedError(Error, ArithmeticError):
    """The answer depends on a question that the library cannot settle."""


class UndefinedError(Error, ZeroDivisionError, ValueError):
    """What was asked for does not exist: a quotient by zero, or the centre of a line."""


class InvalidInputError(Error, ValueError):
    """The arguments are malformed, or do not fit each other."""


class UnknownNameError(InvalidInputError, KeyError):
    """A figure or an archive has nothing of that name."""

    def __str__(self) -> str:
        # A KeyError would put the whole sentence in quotes.
        return Exception.__str__(self)


class LimitError(Error, OverflowError):
    """The job is past one of the stated limits of size."""


class TimeLimitError(Error, TimeoutError):
    """The time of a `time_limit` ran out."""


class FileError(Error, OSError):
    """A file could not be read or written."""

    @classmethod
    def _from_library(
        cls, text: str, message: str | None, position: tuple[int, int] | None
    ) -> Error:
        # Rust ends the text of a system error with its number.
        found = re.search(r" \(os error (\d+)\)$", text)
        return cls._numbered(int(found[1]), text[: found.start()]) if found else cls(text)

    @staticmethod
    def _numbered(number: int | None, text: str) -> "FileError":
        return (MissingFileError if number == errno.ENOENT else FileError)(number, text)


class MissingFileError(FileError, FileNotFoundError):
    """A file or its folder does not exist."""


class InternalError(Error, RuntimeError):
    """A fault in this library, or in one that it calls."""
