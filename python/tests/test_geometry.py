"""The arguments and results that the binding shapes itself, against classical geometry."""

import itertools
import math
from fractions import Fraction

import pytest

import sfscc
from sfscc import (
    Archive,
    Clifford,
    Cycle,
    Cycle2D,
    Disc,
    Ex,
    Group,
    InvalidInputError,
    LimitError,
    Matrix,
    Metric,
    Moebius,
    Point,
    Sl2,
    Solutions,
    Symbol,
    UndefinedError,
    Vector,
    pi,
    sqrt,
    symbols,
)

x, y = symbols("x y")
UNIT = Cycle2D.circle((0, 0), 1)


def test_a_cycle_in_the_plane_is_always_a_cycle2d():
    planar = [Cycle(1, (0, 0), -1), Cycle.sphere((0, 0), 1), Cycle.parse("x^2 + y^2 = 1"), 2 * UNIT]
    planar += [UNIT.reflect(UNIT), Cycle.from_json(UNIT.to_json()), UNIT.evalf().to_exact()]
    planar += Cycle.construct(Metric.euclidean(2)).with_center((0, 0)).with_radius(1).solve()
    assert all(type(cycle) is Cycle2D and cycle.is_same(UNIT) for cycle in planar)
    assert type(Cycle.point((0, 0, 0))) is Cycle
    for flat in (lambda: Cycle2D.point((0, 0, 0)), lambda: Cycle2D(1, (0, 0, 0), 1)):
        with pytest.raises(InvalidInputError):
            flat()


def test_the_keyword_metric_is_the_cycle_metric():
    parabola = Cycle2D.parse("4*y = x^2")
    foci = [parabola.focus(metric=Metric.plane(s)) for s in (1, 0, -1)]
    assert foci == [parabola.focus(), (0, 0), (0, -1)]
    cycle = Cycle2D(1, (2, 3), 4)
    assert [cycle.center(metric=Metric.plane(s)) for s in (-1, 0, 1)] == [(2, 3), (2, 0), (2, -3)]
    assert cycle.normalize_det(metric="diag(-1, 1)").det(metric="diag(-1, 1)").equals(-1)
    assert (cycle.normalize_det(to=4).det(), cycle.normalize(to=5).k) == (4, 5)
    made = Cycle2D.with_radius_squared((2, 3), 7, cycle_metric=Metric.plane(1))
    assert made.radius_squared(metric=Metric.plane(1)) == 7


def test_all_forms_of_substitution_agree():
    forms = [
        {x: 1, y: x},
        [(x, 1), (y, x)],
        zip((x, y), (1, x), strict=True),
        [x.equals(1), y.equals(x)],
    ]
    assert [(x + 2 * y).subs(form) for form in forms] == [1 + 2 * x] * 4
    assert (x + y).subs(x, 0) == (x + y).subs(x.equals(0)) == y


def test_map_reaches_each_entry_and_passes_errors_on():
    assert Vector([1, x]).map(lambda entry: entry + 1) == (2, x + 1)
    assert Matrix([[1, 2], [3, 4]]).map(lambda entry: entry**2).rows() == [[1, 4], [9, 16]]
    assert Cycle2D(1, (2, 3), 4).map(lambda entry: entry - 1) == Cycle2D(0, (1, 2), 3)
    p, q = Vector.named("p"), Vector.named("q")
    assert (2 * p + 3 * q).map(lambda entry: entry**2) == 4 * p + 9 * q
    with pytest.raises(KeyError):
        UNIT.map({}.__getitem__)


def test_vectors_and_matrices_are_sequences():
    vector, matrix = Vector([1, 2, 3]), Matrix([[1, 2], [3, 4]])
    assert (vector[-1], len(vector), list(reversed(vector)), 2 in vector) == (3, 3, [3, 2, 1], True)
    assert vector[1:] == (2, 3)
    assert (matrix[-1], matrix[0, -1], matrix @ matrix.inverse()) == ([3, 4], 2, Matrix.identity(2))
    assert matrix * matrix == matrix @ matrix != matrix * 2 == 2 * matrix
    for outside in (lambda: vector[3], lambda: vector[-4], lambda: matrix[2, 0], lambda: matrix[2]):
        with pytest.raises(IndexError):
            outside()


def test_coordinates_need_an_order_and_an_end():
    for unordered in ({1, 2}, {1: 2, 3: 4}, b"12", 5):
        with pytest.raises(TypeError, match="sequence of coordinates"):
            Vector(unordered)
    with pytest.raises(LimitError):
        Vector(itertools.repeat(1))


def test_limits_take_sides_and_infinities():
    assert [(x / abs(x)).limit(x, 0, side=side) for side in ("above", "below")] == [1, -1]
    assert [(x / abs(x)).limit(x, end) for end in (math.inf, -math.inf)] == [1, -1]
    assert Cycle2D.circle((0, x), x).limit(x, math.inf).is_same(Cycle2D.real_line())


def test_infinitely_many_solutions_are_no_sequence():
    pencil = Cycle2D.construct().through((0, 0), (1, 0)).solve()
    assert pencil
    assert pencil.finite() is None
    assert pencil.families[0].member.passing((1, 0))
    for listing in (len, list, Solutions.unique, lambda found: found[0]):
        with pytest.raises(UndefinedError, match="infinitely many"):
            listing(pencil)


def test_choices_among_solutions():
    found = Cycle2D.construct().through((0, 1), (3, 4)).tangent_to(Cycle2D.real_line()).solve()
    small, large = found.smallest(), found.largest()
    assert small.radius() < large.radius()
    assert found.nearest_center(large.center()) == large
    points = UNIT.intersections(Cycle2D.real_line())
    assert points.other_than((1, 0)).unique() == (-1, 0)
    with pytest.raises(TypeError, match="among cycles"):
        points.smallest()
    crossing = UNIT.intersections(Cycle2D.circle((x, 0), 1))
    upper = crossing.choose_at({x: 1}, lambda at: at.nearest((0, 9)))
    assert upper.subs(x, 1).is_same((0.5, sqrt(3) / 2))
    with crossing.hypotheses_of(-1):
        assert x**2 < 4


def test_a_construction_in_space():
    corners = [(0, 0, 0), (2, 0, 0), (0, 2, 0), (0, 0, 2)]
    assert Cycle.construct(Metric.euclidean(3)).through(*corners).solve().unique().center() == (
        1,
        1,
        1,
    )


def test_a_construction_inside_a_condition_has_unknowns_of_its_own():
    def is_mirrored(outer):
        # The line `v = n/k`, which passes through the centre of the outer cycle.
        level = Cycle2D.construct().flat()
        level = level.satisfying(
            lambda c: [c.l[0].equals(0), (outer.k * c.m).equals(2 * outer.n * c.n)]
        )
        line = level.solve().unique()
        return (line.m / line.n * outer.k).normal().equals(4 * outer.k)

    circle = Cycle2D.construct().through((0, 0), (2, 0)).satisfying(is_mirrored).solve().unique()
    assert circle.center() == (1, 2)


def test_maps_and_infinity():
    infinity = Point.infinity()
    turn = Moebius.from_points([(0, 0), (1, 0), infinity], [(1, 0), infinity, (0, 0)])
    assert (turn @ turn * turn).is_same(Moebius.identity())
    assert turn.apply((1, 0)) == infinity
    assert Moebius.rotation((0, 1), pi / 2).apply((1, 0)) == (0, 1)
    assert Moebius.translation((1, 2, 3)).apply((0, 0, 0)) == (1, 2, 3)
    assert Point.cross_ratio((0, 0), (1, 0), (2, 0), infinity) == 2
    assert (5, 1) in Disc.inside(UNIT).transform(Sl2(2, 5, 0, 1))
    with pytest.raises(UndefinedError):
        tuple(infinity)


def test_an_orbit_in_floats_is_the_exact_one():
    orbit = Group([Sl2(1, 2, 0, 1), Moebius.parse("-1/z")]).orbit(
        Cycle2D.circle((0, 3), 1), depth=3
    )
    exact, floats = orbit.exact(), orbit.floats()
    assert [member.radius() for member in floats] == pytest.approx(
        [float(c.radius()) for c in exact]
    )
    assert floats[-1].center() == pytest.approx(tuple(map(float, exact[-1].center())))
    with pytest.raises(InvalidInputError, match="one class"):
        Group([Sl2(1, 2, 0, 1)]).orbit([UNIT, (0, 1)], depth=1)


def test_clifford_numbers_mix_with_scalars():
    e0, e1 = (Clifford.unit([[1, 0], [0, x]], i) for i in range(2))
    assert (e0 * e1 + e1 * e0, (1 + e1) * (1 - e1)) == (0 * e0, 1 - x + 0 * e0)
    assert (x * e0 - Fraction(1, 2)).terms() == [([], Fraction(-1, 2)), ([0], x)]


def test_an_archive_is_saved_and_opened(tmp_path, project):
    r = Symbol.positive("r")
    entries = {
        "c": Cycle2D.circle((0, 0), r),
        "m": Matrix([[1, x]]),
        "e": x.equals(1),
        "n": Ex(0.5),
    }
    Archive(entries).save(tmp_path / "saved.gar")
    assert dict(Archive.open(tmp_path / "saved.gar", [r])) == entries

    refused = Archive.open(project / "tests/fixtures/archives/15-refused.gar")
    name, reason = next(entry for entry in refused.entries() if isinstance(entry[1], sfscc.Error))
    assert name in refused
    with pytest.raises(type(reason)):
        refused[name]
    with pytest.raises(KeyError):
        refused["none"]
