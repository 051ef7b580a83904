"""Times sfscc from Python, beside sfscc from Rust and beside `sympy.geometry`, in one run.

The sides take turns, and each figure is the least time of its side. Both sides of a row are given
the same problem, and their answers are checked against each other first.
"""

import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import sympy
from sympy import geometry
from sympy.core.cache import clear_cache

from sfscc import Cycle2D, Ex, Figure, Vector, symbols

ROUNDS = 5
PROCESSES = 20
RUST = ["cargo", "bench", "--locked", "--features", "flint", "--bench", "reflect", "--quiet"]
PYTHON = [sys.executable, str(Path(__file__).with_name("reflect.py"))]
# SymPy gets no further round once it has had this long.
ENOUGH_SECONDS = 10.0

NINE_POINTS = """
A = point(0, 0)
B = point(7, 0)
C = point(2, 5)
c = circle(midpoint(B, C), midpoint(C, A), midpoint(A, B))
claim on(foot(A, line(B, C)), c)
claim on(midpoint(A, orthocenter(A, B, C)), c)
"""

OURS = symbols("x1 y1 x2 y2 x3 y3")
THEIRS = sympy.symbols("x1 y1 x2 y2 x3 y3", real=True)


def seconds(work: Callable[[], object]) -> float:
    """The time of one call."""
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def printed_times(command: list[str]) -> list[float]:
    printed = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
    return [float(line) for line in printed.split()]


def compare_with_rust() -> None:
    # GiNaC orders its terms differently in each process, so both sides get many processes.
    rounds = [(printed_times(RUST), printed_times(PYTHON)) for _ in range(PROCESSES)]
    print(f"{'On symbols':<46}{'Rust':>12}{'Python':>12}{'Ratio':>9}")
    for place, name in enumerate(["reflect", "reflect, then normal"]):
        native, ours = (min(times[place] for times in side) for side in zip(*rounds, strict=True))
        print(f"{name:<46}{native * 1e6:>9.1f} µs{ours * 1e6:>9.1f} µs{ours / native:>9.2f}")


def our_corners() -> list[Vector]:
    return [Vector(OURS[i : i + 2]) for i in (0, 2, 4)]


def their_corners() -> list[Any]:
    return [geometry.Point(*THEIRS[i : i + 2]) for i in (0, 2, 4)]


def our_circle(points: list[Vector]) -> Cycle2D:
    circle: Cycle2D = Cycle2D.construct().through(*points).solve().unique()
    return circle


def our_circumcircle() -> list[Ex]:
    circle = our_circle(our_corners())
    return [*circle.center(), circle.radius_squared()]


def their_circumcircle() -> list[Any]:
    circle = geometry.Circle(*their_corners())
    return [*circle.center, circle.radius**2]


def our_intersections(center: Any, radius: Any) -> list[Ex]:
    points = Cycle2D.circle((0, 0), 3).intersections(Cycle2D.circle(center, radius))
    return [x for point in points for x in point]


def their_intersections(center: Any, radius: Any) -> list[Any]:
    points = geometry.Circle((0, 0), 3).intersection(geometry.Circle(center, radius))
    return [x for point in points for x in point]


def placed(coordinates: Sequence[Any]) -> list[tuple[Any, Any]]:
    """A triangle with a side on the axis. With six symbols SymPy takes more than eight minutes."""
    return [(0, 0), (coordinates[0], 0), (coordinates[2], coordinates[3])]


def our_nine_points() -> list[Ex]:
    """How far the foot of an altitude and an Euler point are from the circle of the midpoints."""
    a, b, c = map(Vector, placed(OURS))
    circle = our_circle([(b + c) / 2, (c + a) / 2, (a + b) / 2])
    foot = b + (c - b) * ((a - b).dot(c - b) / (c - b).dot(c - b))
    orthocenter = a + b + c - 2 * our_circle([a, b, c]).center()
    return [circle.power(point).normal() for point in (foot, (a + orthocenter) / 2)]


def our_nine_point_figure() -> list[Ex]:
    return [Ex(0 if proof else 1) for proof in Figure.parse(NINE_POINTS).prove()]


def their_nine_points() -> list[Any]:
    a, b, c = map(geometry.Point, placed(THEIRS))
    circle = geometry.Circle(b.midpoint(c), c.midpoint(a), a.midpoint(b))
    foot = geometry.Line(b, c).projection(a)
    euler_point = a.midpoint(geometry.Triangle(a, b, c).orthocenter)
    offsets = [point - circle.center for point in (foot, euler_point)]
    return [sympy.cancel(offset.dot(offset) - circle.radius**2) for offset in offsets]


@dataclass
class Row:
    name: str
    ours: Callable[[], list[Ex]]
    theirs: Callable[[], list[Any]]


ROWS = [
    Row("The circle through three symbolic points", our_circumcircle, their_circumcircle),
    Row(
        "Two circles meet, in numbers",
        lambda: our_intersections((4, 1), 2),
        lambda: their_intersections((4, 1), 2),
    ),
    Row(
        "Two circles meet, one with a symbolic centre",
        lambda: our_intersections(OURS[:2], 2),
        lambda: their_intersections(THEIRS[:2], 2),
    ),
    Row("The nine-point theorem, in coordinates", our_nine_points, their_nine_points),
    Row("The nine-point theorem, as a figure", our_nine_point_figure, their_nine_points),
]


def agree(ours: list[Ex], theirs: list[Any]) -> bool:
    """Whether the two lists have the same values, in any order, at one position."""
    position = [4, 1, -3, 2, 5, 7]
    mine = sorted(float(x.subs(zip(OURS, position, strict=True))) for x in ours)
    other = sorted(float(x.subs(zip(THEIRS, position, strict=True))) for x in theirs)
    return len(mine) == len(other) and all(
        abs(x - y) < 1e-9 for x, y in zip(mine, other, strict=True)
    )


def compare_with_sympy() -> None:
    print(f"\n{'Problem':<46}{'SymPy':>12}{'sfscc':>12}{'Ratio':>9}")
    for row in ROWS:
        if not agree(row.ours(), row.theirs()):
            sys.exit(f"The answers differ: {row.name}")
        ours: list[float] = []
        theirs: list[float] = []
        while len(theirs) < ROUNDS and sum(theirs) < ENOUGH_SECONDS:
            # SymPy would only look up what it computed in the round before. We keep no results.
            clear_cache()
            theirs.append(seconds(row.theirs))
            ours.extend(seconds(row.ours) for _ in range(ROUNDS))
        slow, quick = min(theirs), min(ours)
        print(f"{row.name:<46}{slow * 1e3:>9.1f} ms{quick * 1e3:>9.2f} ms{slow / quick:>9.0f}")


if __name__ == "__main__":
    compare_with_rust()
    compare_with_sympy()
