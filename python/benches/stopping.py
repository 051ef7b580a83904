"""How long a call goes on after Ctrl-C."""

import os
import random
import signal
import statistics
import subprocess
import time
from collections.abc import Callable

from sfscc import Cycle, Cycle2D, Ex, Figure, Group, Matrix, Metric, Picture, Sl2, Symbol, sqrt

# When Ctrl-C comes, in seconds. These meet a job in different steps.
DELAYS = [0.01, 0.1, 0.3, 0.6, 1.0, 1.5, 2.0, 3.0, 5.0]


def dense(order: int, entry: Callable[[int], Ex]) -> Matrix:
    chance = random.Random(1)
    return Matrix([[entry(chance.randrange(-99, 100)) for _ in range(order)] for _ in range(order)])


def jobs() -> dict[str, Callable[[], object]]:
    """Single calls that take long. Their arguments are made beforehand."""
    x = Symbol("x")
    power = Ex("(1 + x + y + z + t)^30").expand()
    product = power * (power + 1)
    left, right = (Ex(f"((x + y + z + t + 1)^22 + x)*((x - y + {n}*z + t)^22 + y)") for n in (2, 3))
    symbolic, numeric = dense(45, lambda n: Symbol("xyzt"[n % 4]) * (n // 10) + n), dense(400, Ex)
    large, huge = Ex("(a + 2^70*b + c + d + e + f + 1)^22").expand(), Ex(3) ** 2_000_000
    spheres = [
        Cycle.sphere([20 + i if i == j else 0 for j in range(9)], sqrt(i * i + 2))
        for i in range(10)
    ]
    circles = [Cycle2D.circle((Ex(i) / 100_000, 0), 1) for i in range(100_000)]
    crowded = Picture((-2, 2), (-2, 2)).draw(circles[::100], opacity=0.5, fill="red")
    chain = "P0 = point(0, 0)\n" + "".join(
        f"P{i + 1} = midpoint(P{i}, point({i}, 1))\n" for i in range(100_000)
    )
    return {
        "expand": product.expand,
        "gcd": lambda: left.gcd(right),
        "factor": Ex("(x^1999 + x + 1)*(x + 2)").expand().factor,
        "determinant": symbolic.det,
        "inverse": numeric.inverse,
        "series": lambda: Ex("sqrt(1 + a*x + sin(b*x))/(c + x)").series(x, 0, 200),
        "digits": lambda: Ex.sum(Ex(i).sin().exp().atan() for i in range(1, 200)).evalf(10_000),
        "text": large.to_latex,
        "tree": large.to_tree,
        "long integer": lambda: int(huge),
        "construction": Cycle.construct(Metric.euclidean(9)).tangent_to(*spheres).solve,
        "orbit": Group([Sl2(1, 2, 0, 1), Sl2(1, 0, 2, 1)]).orbit(circles[0], depth=14).floats,
        "draw": lambda: Picture((-2, 2), (-2, 2)).draw(circles * 5),
        "figure": lambda: Figure.parse(chain),
        # It is last, because a stopped rendering goes on in the background and would slow the rest.
        "png": lambda: crowded.to_png(20),
    }


def delay_of(job: Callable[[], object], after: float) -> float | None:
    """The seconds from the signal to the exception, or `None` if the job ended first."""
    # A process of its own sends it on time, whoever has the GIL.
    sender = subprocess.Popen(["sh", "-c", f"sleep {after}; kill -INT {os.getpid()}"])
    start = time.perf_counter()
    is_done = False
    try:
        job()
        is_done = True
        time.sleep(2 * after + 1)
    except KeyboardInterrupt:
        pass
    delay = max(0.0, time.perf_counter() - start - after)
    sender.wait()
    return None if is_done else delay


if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.default_int_handler)
    print(f"{'Job':<16}{'Stops':>6}{'Median delay':>15}{'Longest delay':>15}")
    for name, job in jobs().items():
        if delays := [1e3 * d for after in DELAYS if (d := delay_of(job, after)) is not None]:
            median, longest = statistics.median(delays), max(delays)
            print(f"{name:<16}{len(delays):>6}{median:>12.0f} ms{longest:>12.0f} ms")
