//! The words as Rust calls.

use sfscc::words::*;
use sfscc::{Cycle2D, Ex, Figure, Metric, Result, Symbol};

use crate::letters;

#[test]
fn typed_calls_write_the_text_that_a_person_would() -> Result<()> {
    let mut figure = Figure::new(&Metric::euclidean(2))?;
    let (a, b) = (
        figure.step("A", point(0, -0.5))?,
        figure.step("B'", point(Ex::ratio(13, 3), Ex::from(2).sqrt()))?,
    );
    let r = figure.step("r", number(3))?;
    let c = figure.step("c", circle_about(&a, &r))?;
    let p = figure.step("P", meet(&c, line(&a, &b)).near(&b))?;
    let q = figure.step("Q", meet(&c, line(&a, &b)).other_than(&p))?;
    let _ = figure.step("t", cycle((flat(), through(&b), tangent_to(&c))).near((0, 3)))?;
    let _ = figure.step("R", reflect(&b, &Cycle2D::circle((1, 0), 2)?))?;
    figure.claim((distance(&p, &q) - (&r + 1)).pow(2).equals((-&r + 1) * (-&r + 1)))?;
    figure.claim(collinear((&p, &q, midpoint(&a, &b))))?;
    figure.claim((degrees(30) * 2).equals(degrees(-120)))?;
    let text = "\
        A = point(0, -0.5)\n\
        B' = point(13/3, sqrt(2))\n\
        r = number(3)\n\
        c = circle_about(A, r)\n\
        P = meet(c, line(A, B')) near B'\n\
        Q = meet(c, line(A, B')) other_than P\n\
        t = cycle(flat, through(B'), tangent_to(c)) near (0, 3)\n\
        R = reflect(B', (1, [1, 0], -3))\n\
        claim (distance(P, Q) - (r + 1))^2 == (-r + 1)*(-r + 1)\n\
        claim collinear(P, Q, midpoint(A, B'))\n\
        claim degrees(30)*2 == degrees(-120)\n";
    assert_eq!(figure, text.parse()?);
    assert_eq!(letters(&figure), "ppp");
    Ok(())
}

#[test]
fn space_and_words_of_ones_own_can_be_called() -> Result<()> {
    let mut figure = Figure::new(&Metric::euclidean(3))?;
    figure.extend("define twice(P, Q)\n    return along(P, Q, 2)")?;
    let (a, b) =
        (figure.step("A", space::point(0, 0, 0))?, figure.step("B", space::point(1, 2, 3))?);
    let c = figure.step("C", Term::<kind::Point>::text("twice(A, B)"))?;
    figure.claim(on(&c, space::sphere_about(&b, &a)))?;
    assert_eq!((figure.point("C")?, letters(&figure)), ((2, 4, 6).into(), "p".into()));
    Ok(())
}

#[test]
fn bad_arguments_are_errors_when_the_step_is_added() -> Result<()> {
    let mut figure = Figure::new(&Metric::euclidean(2))?;
    assert!(figure.step("A\nB", point(0, 0)).unwrap_err().to_string().contains("is not a name"));
    assert!(figure.step("A", point(f64::NAN, 0)).is_err());
    assert!(
        figure
            .step("A", point(Ex::from(Symbol::new("x")), 0))
            .unwrap_err()
            .to_string()
            .contains("has a symbol")
    );
    assert!(figure.step("A", Term::<kind::Point>::text("(0, 0)\nclaim 1 == 2")).is_err());
    let nested = midpoint(point_on(real_line()).near((0, 0)), (1, 1));
    assert!(figure.step("A", nested).unwrap_err().to_string().contains("needs a step of its own"));
    assert_eq!(figure.to_string(), "");
    Ok(())
}
