"""The words of a figure, as functions.

Each has the name and the arguments that its word has in a figure's text, and gives a `Term`: that
text, with its kind. So a point cannot be passed for a cycle.

>>> from sfscc.words import circle, collinear, foot, line, point, point_on
>>> figure = Figure()
>>> a, b, c = (figure.step(n, point(*at)) for n, at in zip("ABC", [(0, 0), (6, 0), (1, 4)]))
>>> p = figure.step("P", point_on(circle(a, b, c)).near((5, 4)))
>>> feet = [foot(p, side) for side in (line(a, b), line(b, c), line(c, a))]
>>> figure.claim(collinear(*feet)).prove()[0].verdict
Verdict.TRUE
"""

import sys as _sys

from sfscc import _core

# The import system does not find a submodule of a compiled module by itself.
_sys.modules["sfscc._core.words"] = _core.words

from sfscc._core.words import *  # noqa: E402, F403
from sfscc._core.words import __all__ as __all__  # noqa: E402
