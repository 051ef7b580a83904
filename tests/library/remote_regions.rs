//! An answer in symbols does not depend on the size or the place of the figure.

use sfscc::{Cycle, Cycle2D, ErrorKind, Ex, Metric, Result, Symbol, Vector, lsolve};

use crate::support::{assert_equal, assert_fails, ex};

#[test]
fn the_manuals_examples_hold_at_every_scale() -> Result<()> {
    let x = Symbol::new("x");
    for r in ["1/200", "10", "10^40", "10^-40", "100*Pi", "sqrt(200)"].map(ex) {
        let (circle, square) = (Cycle2D::circle((0, 0), &r)?, x * x - &r * &r);
        assert_equal(circle.tangent_length((x, 0))?.pow(2), &square);

        let tangents = Cycle2D::construct(&Metric::euclidean(2)).flat().through((x, 0));
        let tangents = tangents.tangent_to(&circle).solve()?.into_vec()?;
        assert_eq!(tangents.len(), 2);
        tangents.iter().for_each(|line| assert_equal((line.n() * &r).pow(2), &square));

        let points =
            Cycle2D::circle((0, 0), x)?.intersections(&Cycle2D::circle((2 * &r, 0), x)?)?;
        assert_equal(points.into_vec()?[1][1].pow(2), &square);

        let heights = Cycle2D::circle((1000, 0), &r)?.roots_v(x)?.into_vec()?;
        assert_equal(heights[1].pow(2), &r * &r - (x - 1000).pow(2));
    }
    Ok(())
}

/// The roots of `u^2 = square`.
fn roots_of(square: &Ex) -> Result<Vec<Ex>> {
    Cycle2D::new(1, (0, 0), -square, &Metric::euclidean(2))?.roots_u(0)?.into_vec()
}

#[test]
fn a_small_or_remote_region_of_real_roots_is_found() -> Result<()> {
    for text in [
        "1/10^6 - (x - 500)^2 - (y + 70)^2",
        "1/100 - (x - 500)^2 - (y + 70)^2 - (z - 9)^2 - (w - 1000)^2",
        "1 - (x - 10)^4 - (y - 20)^4",
        "1 - (x*y - 1000)^2 - (x - 3*y)^2",
        "(x - 10)*(11 - x)/(y^2 + 1)",
        "1 - (p - 100)^2 where p: positive",
        "s*x^2 - 100 where s: signature",
        "1 - abs(x - 10) - abs(y - 30)",
        "1 - (sqrt(x - 100) - 5)^2",
        "log(p) - 50 where p: positive",
        "exp(x) - 10^9",
    ] {
        let square = ex(text);
        assert_equal(roots_of(&square)?[0].pow(2), square);
    }
    let sphere = Cycle::sphere(Vector::named("c"), 1000)?;
    assert_equal(
        sphere.tangent_length(Vector::named("p"))?.pow(2),
        sphere.value(Vector::named("p"))?,
    );
    Ok(())
}

/// Outside their domains, the symbols would make each of these positive.
#[test]
fn the_search_stays_inside_the_domains() {
    for text in [
        "1 - (p + 100)^2 where p: positive",
        "s^2 - 50 where s: signature",
        "dot(p, q)^2 - dot(p, p)*dot(q, q)",
        "-dot(p, p) - 100",
    ] {
        assert_eq!(roots_of(&ex(text)).unwrap_or_default(), [], "{text}");
    }
}

#[test]
fn an_identity_that_holds_near_zero_alone_is_refuted() {
    for text in ["abs(x - 10) + x - 10", "chi(1 - (x - 50)^2) + 1", "asin(sin(x/100)) - x/100"] {
        assert_eq!(ex(text).is_zero(), Some(false), "{text}");
    }
    let on_circle = ex("(x - 100)^2 + y^2").equals(1);
    assert_eq!(ex("y").equals(0).holds_given([on_circle]), Some(false));
}

#[test]
fn what_vanishes_on_a_remote_half_line_is_no_pivot() {
    let (x, pivot) = (Symbol::new("x"), ex("log((y - 100)^2) - 2*log(y - 100)"));
    assert_fails(lsolve([(pivot * x).equals(1)], [x]), ErrorKind::Undecided);
}
