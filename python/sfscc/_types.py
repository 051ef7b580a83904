"""What each kind of argument may be. Only type checkers read this module."""

import decimal
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from typing import Any, Protocol, SupportsComplex, SupportsFloat, TypeAlias, TypedDict

from typing_extensions import Unpack as Unpack

from sfscc._core import (
    Clifford,
    Color,
    Cycle,
    Disc,
    Equation,
    Ex,
    FloatShape,
    Hypotheses,
    Matrix,
    Metric,
    Moebius,
    Polygon,
    Segment,
    Sl2,
    Symbol,
)
from sfscc._core.words import Term
from sfscc._enums import Anchor
from sfscc._records import Proof


class SympyObject(Protocol):
    """An expression, an equation or a matrix of SymPy."""

    def atoms(self, *types: Any) -> Any: ...


ExLike: TypeAlias = (
    Ex | complex | Fraction | decimal.Decimal | SupportsFloat | SupportsComplex | SympyObject | str
)
SymbolLike: TypeAlias = Symbol | Ex | SympyObject
SymbolsLike: TypeAlias = SymbolLike | Iterable[SymbolLike]
EquationLike: TypeAlias = Equation | SympyObject | str
EquationsLike: TypeAlias = EquationLike | Iterable[EquationLike]
HypothesesLike: TypeAlias = Hypotheses | EquationLike | Iterable[Hypotheses | EquationLike]
Replacements: TypeAlias = (
    Mapping[Any, ExLike] | Iterable[tuple[SymbolLike, ExLike] | Equation] | Equation | SymbolLike
)
MatrixLike: TypeAlias = Matrix | Iterable[Iterable[ExLike]] | SympyObject
MatrixFactor: TypeAlias = Matrix | ExLike
CliffordLike: TypeAlias = Clifford | ExLike
Change: TypeAlias = Callable[[Ex], ExLike]

VectorLike: TypeAlias = Iterable[ExLike]
MetricLike: TypeAlias = Metric | str
Map: TypeAlias = Moebius | Sl2
Condition: TypeAlias = Callable[[Any], EquationsLike]
Shape: TypeAlias = VectorLike | Cycle | Segment | Disc | Polygon
Shapes: TypeAlias = Shape | Iterable[Shape]

TermLike: TypeAlias = Term | ExLike | Cycle | Iterable[Term | ExLike]
ProofsLike: TypeAlias = Iterable[Proof]
Entry: TypeAlias = ExLike | Equation | Matrix | Metric | Cycle
Entries: TypeAlias = Mapping[str, Entry] | Iterable[tuple[str, Entry]]

Span: TypeAlias = Iterable[SupportsFloat]
ColorLike: TypeAlias = Color | str | Iterable[int]
Drawable: TypeAlias = Shapes | FloatShape | Iterable[Shape | FloatShape]
Curve: TypeAlias = Callable[[float], Iterable[SupportsFloat]]


class StyleKeywords(TypedDict, total=False):
    """How a curve or a dot is drawn."""

    color: ColorLike | None
    fill: ColorLike | None
    width: float | None
    opacity: float | None
    dashed: bool
    dotted: bool
    dashes: Iterable[float] | None
    hide_complex: bool
    asymptote_pen: str | None
    metapost_options: str | None
    tikz_options: str | None


class LabelKeywords(TypedDict, total=False):
    """How text is written."""

    tex: str | None
    anchor: Anchor | str | None
    color: ColorLike | None
    size: float | None
