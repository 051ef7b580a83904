"""Exact proofs and pictures of circles, parabolas, hyperbolas and spheres under Möbius maps.

A cycle that is orthogonal to a circle contains, with each point, its inverse in that circle:

>>> u, v, x, y, r = symbols("u v x y r")
>>> mirror, generic = Cycle2D.circle((x, y), r), Cycle2D.parse("(k, [l, n], m)")
>>> cycle = generic.subject_to([generic.passing((u, v)), generic.orthogonality(mirror)])
>>> cycle.passing(mirror.invert((u, v))).holds()
Verdict.TRUE

A question that cannot be settled gets `Verdict.UNDECIDED` or an error, never a guess.

Start with `Figure` to prove a theorem from a construction, with `Cycle2D` to compute with cycles,
with `Ex` for algebra, and with `Picture` to draw.
"""

from sfscc import _core, words
from sfscc._core import (
    Archive,
    Circle3D,
    Clifford,
    CliffordMatrix,
    Color,
    Construction,
    Cycle,
    Cycle2D,
    Decimal,
    Disc,
    Equation,
    Ex,
    Figure,
    FloatOrbit,
    FloatShape,
    Group,
    Hypotheses,
    Length,
    Lobachevsky,
    Matrix,
    Metric,
    Moebius,
    Orbit,
    Picture,
    Picture3D,
    Point,
    Polygon,
    Segment,
    Series,
    SeriesOf,
    Signs,
    Sl2,
    Symbol,
    Vector,
    lsolve,
)
from sfscc._enums import Anchor, CycleKind, Domain, MoebiusKind, Sign, Verdict
from sfscc._errors import (
    Error,
    FileError,
    InternalError,
    InvalidInputError,
    LimitError,
    MissingFileError,
    TimeLimitError,
    UndecidedError,
    UndefinedError,
    UnknownNameError,
)
from sfscc._functions import (
    I,
    acos,
    acosh,
    asin,
    asinh,
    atan,
    atanh,
    chi,
    conjugate,
    cos,
    cosh,
    exp,
    imag_part,
    log,
    pi,
    real_part,
    sin,
    sinh,
    sqrt,
    symbols,
    tan,
    tanh,
)
from sfscc._records import Arc, Counterexample, Decision, Equations, Proof, Proofs
from sfscc._scopes import time_limit
from sfscc._solutions import Family, Solutions
from sfscc._tree import Tree

__version__: str = _core.VERSION

__all__ = [
    "Anchor",
    "Arc",
    "Archive",
    "Circle3D",
    "Clifford",
    "CliffordMatrix",
    "Color",
    "Construction",
    "Counterexample",
    "Cycle",
    "Cycle2D",
    "CycleKind",
    "Decimal",
    "Decision",
    "Disc",
    "Domain",
    "Equation",
    "Equations",
    "Error",
    "Ex",
    "Family",
    "Figure",
    "FileError",
    "FloatOrbit",
    "FloatShape",
    "Group",
    "Hypotheses",
    "I",
    "InternalError",
    "InvalidInputError",
    "Length",
    "LimitError",
    "Lobachevsky",
    "Matrix",
    "Metric",
    "MissingFileError",
    "Moebius",
    "MoebiusKind",
    "Orbit",
    "Picture",
    "Picture3D",
    "Point",
    "Polygon",
    "Proof",
    "Proofs",
    "Segment",
    "Series",
    "SeriesOf",
    "Sign",
    "Signs",
    "Sl2",
    "Solutions",
    "Symbol",
    "TimeLimitError",
    "Tree",
    "UndecidedError",
    "UndefinedError",
    "UnknownNameError",
    "Vector",
    "Verdict",
    "acos",
    "acosh",
    "asin",
    "asinh",
    "atan",
    "atanh",
    "chi",
    "conjugate",
    "cos",
    "cosh",
    "exp",
    "imag_part",
    "log",
    "lsolve",
    "pi",
    "real_part",
    "sin",
    "sinh",
    "sqrt",
    "symbols",
    "tan",
    "tanh",
    "time_limit",
    "words",
]

# Tracebacks and pickles then name each class as users do, whichever file has it.
for _name in __all__:
    if isinstance(globals()[_name], type) and globals()[_name].__module__ != __name__:
        globals()[_name].__module__ = __name__
