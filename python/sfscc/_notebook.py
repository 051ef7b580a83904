"""How lists of formulas and figures show themselves in a notebook."""

from __future__ import annotations

import html
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from sfscc._core import Figure

# Showing a figure must not take long. A claim that needs more than its share is undecided there.
_SECONDS_TO_PROVE = 5.0
_FRAME_STYLE = "width: 100%; height: 32rem; border: 1px solid #8886; resize: vertical"


def listed_latex(formulas: list[str]) -> str:
    """Formulas, one below the other."""
    rows = r" \\[0.6em] ".join(rf"\displaystyle {formula}" for formula in formulas)
    return rf"$\begin{{array}}{{l}} {rows} \end{{array}}$" if formulas else r"$\varnothing$"


def framed_page(figure: Figure) -> str:
    """The figure's page in a frame, whose script cannot reach the notebook."""
    proofs = figure.prove(time_limit=_SECONDS_TO_PROVE / max(1, len(figure.claims)))
    page = html.escape(figure.to_html(proofs))
    return (
        f'<iframe title="Figure" sandbox="allow-scripts" allow="clipboard-write" '
        f'style="{_FRAME_STYLE}" srcdoc="{page}"></iframe>'
    )
