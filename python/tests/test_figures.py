"""Figures, their words, and pictures."""

import copy
import html
import math
import re
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import pytest

from sfscc import (
    Color,
    Cycle,
    Cycle2D,
    Disc,
    Figure,
    InvalidInputError,
    Metric,
    Picture,
    Picture3D,
    Point,
    Segment,
    Symbol,
    Verdict,
    pi,
    sqrt,
)
from sfscc import words as w

UNIT = Cycle2D.circle((0, 0), 1)
TRIANGLE = "A = point(0, 0)\nB = point(4, 0)\nC = point(1, 3)\n"


def test_each_kind_of_step_has_its_value():
    figure = Figure.parse(
        TRIANGLE + "c = circle_on(A, B)\nα = degrees(30)\nO = infinity\nt = number(2)"
    )
    assert list(figure) == figure.names == ["A", "B", "C", "c", "alpha", "O", "t"]
    assert "α" in figure
    assert "Z" not in figure
    assert (figure["C"], figure["α"], figure["O"]) == ((1, 3), pi / 6, Point.infinity())
    assert figure["c"].radius() == figure.cycle("c").radius() == 2
    assert figure.set_number("t", 0.25).number("t") == 0.25


def test_a_change_that_fails_leaves_the_figure():
    figure = Figure.parse(TRIANGLE + "c = circle(A, B, C)\nO = center(c)")
    before = copy.copy(figure)
    for change in (lambda: figure.move("C", (2, 0)), lambda: figure.extend("D = A\nE = nothing")):
        with pytest.raises(ValueError, match="line"):
            change()
    assert figure == before
    assert figure.move("C", (0, 4)) != before
    assert (figure["O"], before["O"]) == ((2, 2), (2, 1))


def test_words_write_the_text_of_a_figure():
    figure = Figure.parse(TRIANGLE)
    apex = figure.step("D", w.meet(w.circle_about("A", "B"), w.circle_about("B", 4)).near((2, 3)))
    figure.claim((1 / w.distance("A", apex) ** 2).equals(-w.distance("A", "B") / -64))
    figure.step("angle", 2 * w.degrees(10) - w.degrees(5) * 1)
    figure.step("image", w.reflect(UNIT, w.line(apex, (0, sqrt(3)))))
    assert (
        str(figure).splitlines()[3]
        == "D = meet(circle_about(A, B), circle_about(B, 4)) near (2, 3)"
    )
    assert (figure["D"], figure["angle"]) == ((2, 2 * sqrt(3)), pi / 12)
    assert figure["image"].radius().equals(1)
    assert figure.prove()[0].verdict is Verdict.FALSE

    space = Figure(Metric.euclidean(3))
    a, b = space.step("A", w.point(0, 0, 0)), space.step("B", w.point(1, 2, 3))
    assert all(space.claim(w.on(w.midpoint(a, b), w.perpendicular_bisector(a, b))).prove())


def test_text_stands_for_a_term_of_the_kind_that_is_wanted():
    figure = Figure.parse(TRIANGLE + "t = number(2)")
    figure.claim(("t" * w.distance("A", "B") / "t").equals("distance(B, A)"))
    figure.step("c", w.cycle("through(A)", w.through("B"), w.through("C")))
    assert [proof.verdict for proof in figure.claim("on(C, c)").prove()] == [Verdict.TRUE] * 2


def test_a_word_names_the_kind_that_it_wanted():
    with pytest.raises(TypeError, match=r"line\(A, B\) is a cycle, not a point"):
        w.midpoint(w.line("A", "B"), "C")
    with pytest.raises(TypeError, match="not a claim"):
        Figure().claim(w.point(0, 0))
    with pytest.raises(TypeError, match="not true or false"):
        bool(w.collinear("A", "B", "C"))


def test_threads_can_extend_one_figure():
    figure = Figure()
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda i: figure.extend(f"P{i} = point({i}, 0)"), range(200)))
    assert sorted(int(figure[name][0]) for name in figure) == list(range(200))


def test_a_figure_file_may_come_from_windows(tmp_path):
    (tmp_path / "a.fig").write_bytes(b"\xef\xbb\xbf" + TRIANGLE.replace("\n", "\r\n").encode())
    assert Figure.open(tmp_path / "a.fig") == Figure.parse(TRIANGLE)
    (tmp_path / "a.fig").write_text(TRIANGLE, encoding="utf-16")
    with pytest.raises(InvalidInputError, match="UTF-8"):
        Figure.open(tmp_path / "a.fig")


def test_users_text_stays_text_in_a_notebook():
    text = '"></iframe><script>alert(1)</script> $x$'
    figure = Figure.parse(f"# {text}\n{TRIANGLE}claim on(A, line(A, B))")
    frame = re.fullmatch(
        r'<iframe [^<>]*sandbox="allow-scripts"[^<>]* srcdoc="([^"<>]*)"></iframe>',
        figure._repr_html_(),
    )
    assert html.unescape(frame[1]) == figure.to_html()
    assert "<script>alert" not in figure.to_html()
    assert 'class="proved"' in figure.to_html()
    assert "not checked" in figure.to_html([])
    assert not re.search(r"<[/\w]|[^\\]\$x", Symbol(text)._repr_latex_())
    svg = ElementTree.fromstring(Picture((0, 1), (0, 1)).label(text, (0, 0))._repr_svg_())
    assert text in "".join(svg.itertext())


def test_keywords_are_the_style():
    picture = Picture((-2, 2), (-2, 2))
    picture.cycle(UNIT, color="#102030", fill=(1, 2, 3), width=2.5, dashes=[4, 1], opacity=0.5)
    for part in ('"#102030"', '"#010203"', 'width="2.5"', 'dasharray="4 1"', 'opacity="0.5"'):
        assert part in picture.to_svg()
    picture.dot((0, 0), tikz_options="own option").label("a", (0, 0), tex=r"\alpha", anchor="south")
    assert "own option" in picture.to_tikz()
    assert r"\alpha" in picture.to_asymptote()
    assert Picture.fit([UNIT]).cycle(UNIT, dashed=False, fill=None) == Picture.fit([UNIT]).cycle(
        UNIT
    )
    assert Color("Red") == Color(Color("red").to_rgb())


@pytest.mark.parametrize(
    ("draw", "error", "words"),
    [
        (lambda p: p.cycle(UNIT, colour="red"), TypeError, "no keyword.*color"),
        (lambda p: p.cycle(UNIT, color="pink"), ValueError, "no colour"),
        (lambda p: p.cycle(UNIT, color="#+12345"), ValueError, "no colour"),
        (lambda p: p.cycle(UNIT, color=(0, 0, 256)), ValueError, "255"),
        (lambda p: p.cycle(UNIT, width=-1), ValueError, "width"),
        (lambda p: p.label("a", (0, 0), anchor="up"), ValueError, "north"),
        (lambda p: p.draw([(0, 0), Cycle2D.circle((0, 0), Symbol("r"))]), ValueError, "r"),
        (
            lambda p: p.plot((0, 1), lambda t: (t, math.sqrt(0.5 - t))),
            ValueError,
            "domain|nonnegative",
        ),
    ],
)
def test_a_call_that_fails_adds_nothing(draw, error, words):
    picture = Picture.fit([UNIT])
    with pytest.raises(error, match=words):
        draw(picture)
    assert picture == Picture.fit([UNIT])


def test_a_mixed_list_is_drawn_in_its_order():
    shapes = [Disc.inside(UNIT), (0, 0), Segment.straight((0, 0), (1, 1)), UNIT]
    one_by_one = Picture.fit([UNIT])
    for shape in shapes:
        one_by_one.draw(shape, color="red")
    assert Picture.fit([UNIT]).draw(iter(shapes), color="red") == one_by_one != Picture.fit([UNIT])


def test_a_plot_follows_its_function():
    svg = Picture((0, 1), (0, 1)).plot((0, 1), lambda t: (t, t * t)).to_svg()
    numbers = [float(n) for n in re.findall(r"[\d.]+", re.search(r'<path d="([^"]*)"', svg)[1])]
    xs, ys = numbers[::2], numbers[1::2]
    along = [((x - xs[0]) / 300, (ys[0] - y) / 300) for x, y in zip(xs, ys, strict=True)]
    assert along[-1] == pytest.approx((1, 1), abs=1e-3)
    assert len(along) > 10
    assert all(v == pytest.approx(u * u, abs=1e-3) for u, v in along)


def test_pictures_are_saved_by_their_extension(tmp_path):
    solid = Picture3D((1, 2, 3)).cycle(Cycle.sphere((0, 0, 0), 1)).legend("a sphere", color="blue")
    for picture in (Picture.fit([UNIT]).cycle(UNIT), solid, solid.to_picture()):
        picture.save(tmp_path / "a.png")
        picture.save(str(tmp_path / "a.svg"))
        assert (tmp_path / "a.png").read_bytes() == picture.to_png()
        assert (tmp_path / "a.svg").read_text() == picture.to_svg()
