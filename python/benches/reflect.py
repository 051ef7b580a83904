"""The twin of benches/reflect.rs: the seconds of one symbolic `reflect`, and with `normal`."""

import timeit

from sfscc import Cycle2D

BATCHES = 50
CALLS_IN_A_BATCH = 100

cycle, mirror = Cycle2D.parse("(k, [l, n], m)"), Cycle2D.parse("(k1, [l1, n1], m1)")
for call in ("cycle.reflect(mirror)", "cycle.reflect(mirror).normal()"):
    times = timeit.repeat(call, number=CALLS_IN_A_BATCH, repeat=BATCHES, globals=globals())
    print(min(times) / CALLS_IN_A_BATCH)
