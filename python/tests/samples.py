"""One value of each class."""

import math

import sfscc
from sfscc import (
    Archive,
    Clifford,
    Color,
    Cycle,
    Cycle2D,
    Disc,
    Equation,
    Figure,
    Group,
    Hypotheses,
    Length,
    Lobachevsky,
    Matrix,
    Metric,
    Moebius,
    Picture,
    Picture3D,
    Point,
    Segment,
    Signs,
    Sl2,
    Symbol,
    Vector,
    words,
)


def samples():
    x, r, sigma = Symbol("x"), Symbol.positive("r"), Symbol.signature("sigma")
    unit, sphere = Cycle2D.circle((0, 0), 1), Cycle.sphere((0, 0, 0), 2)
    e0, e1 = (Clifford.unit([[-1, 1], [1, sigma]], i) for i in range(2))
    figure = Figure.parse("A = point(0, 0)\nB = point(1, 0)\nclaim A == B\nclaim on(A, line(A, B))")
    construction = Cycle2D.construct().through((0, 1), (3, 4)).satisfying(lambda c: c.n.equals(0))
    orbit = Group([Sl2(1, 1, 0, 1)]).orbit([unit], depth=2)
    picture = Picture.fit([unit]).axes().cycle(unit, color="red").label("O", (0, 0), size=8)
    picture.plot((0, 1), lambda t: (t, math.sin(t))).draw(orbit.floats()).legend("a", dashed=True)
    solid = Picture3D().cycle(sphere).zoom_to((0, 0, 0), 3).caption("ball")
    with Hypotheses(positive=[x]):
        assumed = (abs(x) / (1 - r)).series(r, 0, 2)
    return {
        "ex": sfscc.sqrt(x) * r + sigma + 10**40,
        "symbol": sigma,
        "equation": x.equals(r),
        "equations": unit.sameness(unit),
        "hypotheses": Hypotheses([x.equals(1)], [sigma], [r - 1]),
        "decision": Equation.parse("x^2 = x").decide(),
        "tree": (x + 1).to_tree(),
        "decimal": sfscc.pi.evalf(5),
        "series": assumed.factor(),
        "series of": Vector([1 / (1 - x), x]).series(x, 0, 2),
        "matrix": Matrix([[x, r]]),
        "clifford": x + e1 * e0,
        "clifford scalar": Clifford(x),
        "clifford matrix": unit.to_matrix(),
        "vector": Vector([x, r]),
        "named vector": Vector.named("p"),
        "point": Point.infinity(),
        "metric": Metric.plane(sigma),
        "signs": Signs.diagonal([1, sigma]),
        "cycle": sphere,
        "planar cycle": Cycle2D(1, (x, r), 0, Metric.plane(sigma)),
        "circle in space": sphere.intersection_circle(Cycle.parse("z = 1")),
        "sl2": Sl2(1, x, 0, 1),
        "moebius": Moebius.parse("1/z"),
        "segment": Segment.straight((0, 0), (1, 1)),
        "disc": Disc.inside(unit),
        "polygon": Lobachevsky.disc().polygon([(1, 0), (0, 1), (0, 0)]),
        "model": Lobachevsky.half_plane(),
        "length": Length.from_focus(0, sigma, 1, sfscc.Sign.POSITIVE),
        "group": Group([Moebius.parse("2*z")]),
        "orbit": orbit,
        "float orbit": orbit.floats(),
        "float shape": orbit.floats()[3],
        "construction": construction,
        "solutions": construction.solve(),
        "linear solutions": sfscc.lsolve([x.equals(r)], [x, r]),
        "family": Cycle2D.construct().through((0, 0), (1, 0)).solve().families[0],
        "arc": unit.arcs((0, 2), (0, 2))[0],
        "color": Color("blue"),
        "picture": picture,
        "solid picture": solid,
        "projection": solid.to_picture(),
        "figure": figure,
        "picture of a figure": figure.picture(),
        "term": words.on(words.midpoint("A", (x.subs(x, 1), 2)), unit),
        "proof": figure.prove()[1],
        "proofs": figure.prove(),
        "counterexample": figure.prove()[0].counterexample,
        "archive": Archive({"r": r}),
        "read archive": Archive.from_bytes(Archive({"r": r}).to_bytes(), [r]),
        "verdict": sfscc.Verdict.UNDECIDED,
    }
