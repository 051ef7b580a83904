"""The enums. Where one is an argument, its value will do, such as "positive" for a domain."""

import enum
from typing import NoReturn

from sfscc._errors import InvalidInputError, UndecidedError


class _Enum(enum.Enum):
    def __repr__(self) -> str:
        return f"{type(self).__name__}.{self.name}"

    def __str__(self) -> str:
        return str(self.value)

    @classmethod
    def _missing_(cls, value: object) -> NoReturn:
        choices = ", ".join(repr(member.value) for member in cls)
        raise InvalidInputError(f"{value!r} is no {cls.__name__}: use one of {choices}")


class Verdict(_Enum):
    """One of the three answers to a question.

    As a `bool`, an undecided one raises. So "cannot tell" is never taken for "no".

    >>> bool(Verdict.TRUE), bool(Verdict.FALSE)
    (True, False)
    >>> bool(Verdict.UNDECIDED)  # doctest: +IGNORE_EXCEPTION_DETAIL
    Traceback (most recent call last):
    UndecidedError: ...
    """

    TRUE = "proved"
    FALSE = "false"
    UNDECIDED = "undecided"

    def __bool__(self) -> bool:
        if self is Verdict.UNDECIDED:
            raise UndecidedError(
                "the question is undecided, so it is neither true nor false: "
                "compare the answer with Verdict.TRUE, or call decide() for the reason"
            )
        return self is Verdict.TRUE


class Sign(int, _Enum):
    """The sign of a real value. It is also the number -1, 0 or 1."""

    NEGATIVE = -1
    ZERO = 0
    POSITIVE = 1


class Domain(_Enum):
    """The values that a symbol ranges over. Those of a signature are -1, 0 and 1."""

    REAL = "real"
    POSITIVE = "positive"
    COMPLEX = "complex"
    SIGNATURE = "signature"


class CycleKind(_Enum):
    """The shape of a real locus. The names are those of the plane, so a sphere is a circle."""

    CIRCLE = "circle"
    PARABOLA = "parabola"
    HYPERBOLA = "hyperbola"
    LINE = "line"
    POINT = "point"
    LIGHT_CONE = "light_cone"
    PARALLEL_LINES = "parallel_lines"
    DOUBLE_LINE = "double_line"
    IMAGINARY = "imaginary"
    INFINITY = "infinity"


class MoebiusKind(_Enum):
    """The class of a map `(a*z + b)/(c*z + d)`."""

    IDENTITY = "identity"
    ELLIPTIC = "elliptic"
    PARABOLIC = "parabolic"
    HYPERBOLIC = "hyperbolic"
    LOXODROMIC = "loxodromic"


class Anchor(_Enum):
    """The side of its point on which a label lies."""

    CENTER = "center"
    NORTH = "north"
    NORTH_EAST = "north_east"
    EAST = "east"
    SOUTH_EAST = "south_east"
    SOUTH = "south"
    SOUTH_WEST = "south_west"
    WEST = "west"
    NORTH_WEST = "north_west"
