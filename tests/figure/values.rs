//! Exact values, against the library's own types as a second route.

use sfscc::words::*;
use sfscc::{Cycle, Cycle2D, Ex, Figure, Metric, Point, Result, Symbol, Value, Vector};

use crate::{TRIANGLE, figure};

fn same_points(a: &Vector, b: &Vector) -> bool {
    Point::from(a.clone()).is_same(b.clone()) == Some(true)
}

#[test]
fn words_agree_with_the_methods_of_cycles() -> Result<()> {
    for metric in ["diag(-1, -1)", "diag(-1, 1)", "diag(-1, -4)", "[[-2, -1], [-1, -2]]"] {
        let steps = "c = circle(A, B, C)\nd = (1, [1, 1], -20)\nP = point(3, 1/2)\nO = center(c)\nQ = reflect(P, c)\n\
                     e = reflect(d, c)\np = power(P, c)\nr = radius(d)\naxis = radical_axis(c, d)";
        let figure = figure(&format!("metric {metric}\n{TRIANGLE}{steps}"));
        let [c, d, e, axis] =
            ["c", "d", "e", "axis"].map(|name| figure.cycle::<sfscc::Planar>(name).unwrap());
        let through =
            Cycle2D::construct(figure.metric()).through((0, 0)).through((7, 1)).through((2, 5));
        assert_eq!(c, through.solve()?.unique()?);
        assert_eq!(figure.point("O")?, c.center()?);
        assert_eq!(figure.point("Q")?, c.invert((3, 0.5))?);
        assert_eq!(figure.number("p")?, c.power((3, 0.5))?);
        assert_eq!(figure.number("r")?, d.radius()?);
        assert_eq!(e.is_same(&d.reflect(&c)?), Some(true));
        assert_eq!(axis.is_same(&c.radical_axis(&d)?), Some(true));
    }
    Ok(())
}

#[test]
fn meet_gives_each_of_the_intersections() -> Result<()> {
    for sigma in [-1, 0, 1] {
        let plane = Metric::plane(sigma);
        let (c, d) = (Cycle2D::new(1, (0, 1), -9, &plane)?, Cycle2D::new(2, (1, -3), -11, &plane)?);
        let points = c.intersections(&d)?.into_vec()?;
        assert_eq!(points.len(), 2);
        for wanted in points {
            let mut figure = Figure::new(&plane)?;
            let _ =
                figure.step("P", meet(&c, &d).near((wanted[0].to_f64()?, wanted[1].to_f64()?)))?;
            assert!(same_points(&figure.point("P")?, &wanted));
        }
    }
    Ok(())
}

/// The solutions of a figure's `cycle`, found by excluding each one in turn.
fn all_solutions(plane: &Metric, conditions: &str) -> Vec<Cycle2D> {
    let (mut figure, mut excluded, mut found) =
        (Figure::new(plane).unwrap(), String::new(), Vec::new());
    loop {
        let name = format!("x{}", found.len());
        match figure.extend(&format!("{name} = cycle({conditions}{excluded}) near (0.317, 0.713)"))
        {
            Ok(_) => found.push(figure.cycle(&name).unwrap()),
            Err(error) if error.message().contains("no cycle meets") => return found,
            Err(error) => panic!("{error} for {conditions} in {plane}"),
        }
        excluded += &format!(", other_than({name})");
    }
}

#[test]
fn conditions_mean_what_they_do_in_a_construction() -> Result<()> {
    let (mut rng, mut solutions) = (fastrand::Rng::with_seed(12), 0);
    for round in 0..150 {
        let plane = Metric::plane(round % 3 - 1);
        let (mut construction, mut words) = (Cycle2D::construct(&plane), Vec::new());
        for _ in 0..3 {
            let [l, n, m] = [rng.i32(-40..40), rng.i32(1..40), rng.i32(-300..-1)];
            let c = Cycle2D::new(7, (l, n), m, &plane)?;
            let (word, added) = match (rng.u8(..14), round % 3 == 1) {
                (0, _) => (
                    format!("through(({l}/7, {n}/5))"),
                    construction.through((Ex::ratio(l.into(), 7), Ex::ratio(n.into(), 5))),
                ),
                (1, _) => (format!("orthogonal_to({c:#})"), construction.orthogonal_to(&c)),
                (2, _) => (
                    format!("focally_orthogonal_from({c:#})"),
                    construction.focally_orthogonal_from(&c),
                ),
                (3, _) => (format!("tangent_outside({c:#})"), construction.tangent_outside(&c)),
                (4, _) => (format!("tangent_inside({c:#})"), construction.tangent_inside(&c)),
                (5, _) => (format!("tangent_around({c:#})"), construction.tangent_around(&c)),
                (6, false) => {
                    (format!("at_cosine({c:#}, 1/3)"), construction.at_cosine(&c, Ex::ratio(1, 3)))
                }
                (6, true) => (format!("at_slope({c:#}, 2)"), construction.at_slope(&c, 2)),
                (7, false) => (
                    format!("with_radius({n}/3)"),
                    construction.with_radius(Ex::ratio(n.into(), 3)),
                ),
                (7, true) => (
                    format!("focally_orthogonal_to({c:#})"),
                    construction.focally_orthogonal_to(&c),
                ),
                (8, _) => {
                    (format!("at_steiner_power({c:#}, {l})"), construction.at_steiner_power(&c, l))
                }
                (9, _) if round % 3 == 0 => (
                    format!("at_outer_tangent_length({c:#}, {n}/9)"),
                    construction.at_outer_tangent_length(&c, Ex::ratio(n.into(), 9)),
                ),
                (10, _) if round % 3 == 0 => (
                    format!("at_inner_tangent_length({c:#}, {n}/9)"),
                    construction.at_inner_tangent_length(&c, Ex::ratio(n.into(), 9)),
                ),
                _ => (format!("tangent_to({c:#})"), construction.tangent_to(&c)),
            };
            construction = added;
            words.push(word);
        }
        let Some(wanted) = construction.solve().ok().and_then(|all| all.into_vec().ok()) else {
            continue;
        };
        let found = all_solutions(&plane, &words.join(", "));
        assert_eq!(found.len(), wanted.len(), "{words:?} in {plane}");
        assert!(
            wanted.iter().all(|x| found.iter().any(|y| x.is_same(y) == Some(true))),
            "{words:?} in {plane}"
        );
        solutions += found.len();
    }
    assert!(solutions > 100, "{solutions}");
    Ok(())
}

#[test]
fn angles_are_measured_as_their_plane_does() -> Result<()> {
    let angle = |sigma: i32, m: &str| {
        figure(&format!(
            "metric diag(-1, {sigma})\na = directed_angle(real_line, line((0, 0), {m}))"
        ))
        .number("a")
    };
    assert_eq!(angle(-1, "(1, 1)")?, Ex::pi() / 4);
    assert_eq!(angle(-1, "(1, -1)")?, 3 * Ex::pi() / 4);
    assert_eq!(angle(0, "(1, -3)")?, Ex::from(-3));
    assert_eq!(angle(1, "(2, 1)")?, Ex::ratio(1, 2).atanh());
    assert!(angle(1, "(1, 2)").is_err());
    Ok(())
}

#[test]
fn a_signature_gives_one_formula_for_the_three_planes() -> Result<()> {
    let steps = format!("{TRIANGLE}F = foot(C, line(A, B))\nc = circle(A, B, C)");
    let (all, sigma) = (
        figure(&format!("metric diag(-1, sigma) where sigma: signature\n{steps}")),
        Symbol::signature("sigma"),
    );
    for value in [-1, 0, 1] {
        let one = figure(&format!("metric diag(-1, {value})\n{steps}"));
        assert_eq!(all.point("F")?.subs([(sigma, value)])?, one.point("F")?);
        assert_eq!(all.cycle::<sfscc::Planar>("c")?.subs([(sigma, value)])?, one.cycle("c")?);
    }
    Ok(())
}

#[test]
fn space_has_its_values_too() -> Result<()> {
    let text = "metric diag(-1, -1, -1)\ns = sphere((1, 0, 0), (-1, 0, 0), (0, 1, 0), (0, 0, 1))\n\
                P = meet(s, (0, [1, -1, 0], 0), (0, [0, 1, -1], 0)) near (1, 1, 1)\nQ = reflect((0, 0, 0), s)";
    let (figure, root) = (figure(text), Ex::from(3).sqrt() / 3);
    assert_eq!(figure.value("s")?, Value::Cycle(Cycle::sphere((0, 0, 0), 1)?));
    assert_eq!(figure.point("P")?, (&root, &root, &root).into());
    assert_eq!(figure.value("Q")?, Value::Point(Point::infinity()));
    assert_eq!(figure.number("P").unwrap_err().to_string(), "P is a point, not a number");
    Ok(())
}
