//! Maps as fractions of `z`, and cycles as equations.

use sfscc::{
    Cycle, Cycle2D, CycleKind, ErrorKind, Ex, Metric, Moebius, MoebiusKind, Point, Result, Symbol,
    Vector, symbols,
};

use crate::support::{assert_cycle, assert_equal, assert_fails, cycle, ex, read};

const MAPS: [(&str, MoebiusKind); 12] = [
    ("(3*z - 2)/(z + 1)", MoebiusKind::Elliptic),
    ("(z - I)/(z + I)", MoebiusKind::Elliptic),
    ("-1/z", MoebiusKind::Elliptic),
    ("I*z + 1", MoebiusKind::Elliptic),
    ("z + I", MoebiusKind::Parabolic),
    ("z/(1 - 2*I*z)", MoebiusKind::Parabolic),
    ("(2*z + 1)/(z + 1)", MoebiusKind::Hyperbolic),
    ("z/3 + sqrt(2)", MoebiusKind::Hyperbolic),
    ("-2*z", MoebiusKind::Loxodromic),
    ("(z + 1)/z", MoebiusKind::Loxodromic),
    ("((1 + I)*z + 2)/(3*I*z - 1)", MoebiusKind::Loxodromic),
    ("1 + 1/(2*z + I)", MoebiusKind::Loxodromic),
];

fn complex(point: &Vector) -> Ex {
    &point[0] + Ex::i() * &point[1]
}

#[test]
fn a_typed_map_acts_as_its_formula_and_shows_it_again() -> Result<()> {
    let (z, point) = (Symbol::complex("z"), Vector::from(symbols(["u", "v"])));
    let symbolic = ["(a*z + b)/(c*z + d)", "(z - w)/(1 - t*z) where w: complex", "exp(I*t)*z"];
    for text in MAPS.map(|(text, _)| text).into_iter().chain(symbolic) {
        let (map, formula) = (read::<Moebius>(text), Ex::parse_with(text, [z])?);
        assert_equal(
            complex(&map.apply(&point)?.into_vector()?),
            formula.subs([(z, complex(&point))])?,
        );
        assert_equal(map.formula()?, formula);
        assert_eq!(
            read::<Moebius>(&map.formula()?.to_string()).is_same(&map),
            Some(true),
            "{text}"
        );
        assert_eq!(read::<Moebius>(&map.to_string()), map);
    }
    Ok(())
}

#[test]
fn coefficients_have_no_common_factor() -> Result<()> {
    for (text, expected) in [
        ("(6*z - 4)/(2*z + 2)", ["3", "-2", "1", "1"]),
        ("(z/2 + 1)/(z/3 + 5)", ["3", "6", "2", "30"]),
        ("(z - I)/(z + I)", ["1", "-I", "1", "I"]),
        ("z/2 + I", ["1", "2*I", "0", "2"]),
        ("(z - p - I*q)/(1 - (p - I*q)*z)", ["1", "-p - I*q", "I*q - p", "1"]),
        ("(a*z + b)/(c*z + d)", ["a", "b", "c", "d"]),
    ] {
        assert_eq!(read::<Moebius>(text).coefficients()?, expected.map(ex), "{text}");
    }
    let inversion = |center| Moebius::inversion(&Cycle2D::circle(center, 1)?);
    assert_fails(inversion((0, 0))?.coefficients(), ErrorKind::Undefined);
    assert_eq!((inversion((0, 0))? * inversion((2, 0))?).kind()?, MoebiusKind::Parabolic);
    assert_fails(Moebius::identity(&Metric::plane(1))?.formula(), ErrorKind::InvalidInput);
    assert_fails(
        Moebius::dilation(Symbol::new("z"), &Metric::plane(-1))?.formula(),
        ErrorKind::InvalidInput,
    );
    Ok(())
}

#[test]
fn fixed_points_stay_and_the_multiplier_is_the_derivative_there() -> Result<()> {
    let z = Symbol::complex("z");
    for (text, kind) in MAPS {
        let map: Moebius = read(text);
        let (fixed, multiplier) = (map.fixed_points()?.into_vec()?, map.multiplier()?);
        assert_eq!(
            (map.kind()?, fixed.len()),
            (kind, if kind == MoebiusKind::Parabolic { 1 } else { 2 }),
            "{text}"
        );
        for (point, derivative) in fixed.iter().zip([multiplier.clone(), 1 / &multiplier]) {
            assert_eq!(map.apply(point)?.is_same(point), Some(true), "{text}");
            if let Some(point) = point.finite() {
                assert_equal(map.formula()?.diff(z)?.subs([(z, complex(point))])?, derivative);
            }
        }
        let size = multiplier.abs().to_f64()?;
        assert_eq!(
            size > 1.001,
            matches!(kind, MoebiusKind::Hyperbolic | MoebiusKind::Loxodromic),
            "{text}"
        );
    }
    let identity: Moebius = read("z");
    assert!(identity.fixed_points()?.is_infinite() && identity.kind()? == MoebiusKind::Identity);
    Ok(())
}

#[test]
fn a_map_in_symbols_has_fixed_points_for_either_sign_of_its_discriminant() -> Result<()> {
    let (map, t): (Moebius, _) = (read("t - 1/z"), Symbol::new("t"));
    assert_fails(map.kind(), ErrorKind::Undecided);
    let fixed = map.fixed_points()?;
    assert_eq!(fixed.nonzero_values()?, [t + 2, t - 2]);
    for value in [1, 3] {
        for point in fixed.isolated() {
            let point = point.clone().into_vector()?.subs([(t, value)])?;
            assert_eq!(map.subs([(t, value)])?.apply(&point)?.is_same(point), Some(true));
        }
    }
    assert_eq!(read::<Moebius>("z + t").kind()?, MoebiusKind::Parabolic);
    assert_eq!(read::<Moebius>("exp(I*t)*z").kind()?, MoebiusKind::Elliptic);
    assert_eq!(sfscc::Sl2::subgroup_k(t).to_moebius(map.metric())?.kind()?, MoebiusKind::Elliptic);
    Ok(())
}

#[test]
fn text_that_is_no_map_is_refused() {
    for text in [
        "z^2",
        "(z - i)/(z + i)",
        "3",
        "x + 1",
        "abs(z)",
        "real_part(z)",
        "sqrt(z^2)",
        "(2*z + 2)/(z + 1)",
        "z where z: real",
        "z + z@real",
        "",
    ] {
        assert_fails(text.parse::<Moebius>(), ErrorKind::InvalidInput);
    }
}

#[test]
fn the_cross_ratio_is_the_image_of_its_first_point_in_the_frame_of_the_others() -> Result<()> {
    let [a, b, c, d] = [(1, 2), (3, -1), (0, 5), (-2, 1)].map(Point::from);
    let ratio = Point::cross_ratio(&a, &b, &c, &d)?;
    let frame =
        Moebius::from_points([&b, &c, &d], [(1, 0).into(), (0, 0).into(), Point::infinity()])?;
    assert_equal(&ratio, complex(&frame.apply(&a)?.into_vector()?));

    let under = |map: Moebius| {
        Point::cross_ratio(map.apply(&a)?, map.apply(&b)?, map.apply(&c)?, map.apply(&d)?)
    };
    assert_equal(under(read("(z + t)/(z - 1 - 2*I)"))?, &ratio);
    assert_equal(under(Moebius::inversion(&Cycle2D::circle((0, 5), 2)?)?)?, ratio.conjugate());
    assert_fails(Point::cross_ratio(&a, &b, &c, &a), ErrorKind::Undefined);
    Ok(())
}

#[test]
fn an_equation_gives_its_cycle_and_its_metric() -> Result<()> {
    for (equation, coefficients) in [
        ("u^2 + v^2 + 4*u - 10*v = -20", "(1, [-2, 5], 20)"),
        ("(x − 1)² + y² ＝ r²", "(1, [1, 0], 1 - r^2)"),
        ("(u - x)^2 + (v - y)^2 = w", "(1, [x, y], x^2 + y^2 - w)"),
        ("y = 2*x + 1", "(0, [1, -1/2], -1)"),
        ("v = u^2", "(-1, [0, -1/2], 0) in diag(-1, 0)"),
        ("u = v^2", "(-1, [-1/2, 0], 0) in diag(0, -1)"),
        ("u^2 - s*v^2 = 1 where s: signature", "(1, [0, 0], -1) in diag(-1, s) where s: signature"),
        ("u*v = 1", "(1/2, [0, 0], -1) in [[0, -1], [-1, 0]]"),
        ("v = 1 in diag(-1, 1)", "(0, [0, -1/2], -1) in diag(-1, 1)"),
        ("u^2 + v^2 = 1 in diag(-2, -2)", "(1/2, [0, 0], -1) in diag(-2, -2)"),
    ] {
        assert_cycle(cycle(equation), coefficients);
    }
    assert_eq!(read::<Cycle>("x^2 + y^2 + z^2 = 4"), Cycle::sphere((0, 0, 0), 2)?);
    assert_eq!(read::<Cycle>("u = 1 in diag(-1, -1, -1)").dimension(), Some(3));
    assert_eq!(cycle("u^2 - v^2 = 1").kind()?, CycleKind::Hyperbola);
    Ok(())
}

#[test]
fn the_equation_of_a_cycle_reads_back() -> Result<()> {
    for text in
        ["(k, [l, n], m)", "(k, [l, n], m) in diag(-1, s) where s: signature", "(2, [1, 0, 3], a)"]
    {
        let cycle: Cycle = read(text);
        let again: Cycle = read(&cycle.equation()?.to_string());
        assert_eq!((again - cycle).is_zero(), Some(true), "{text}");
    }
    assert_fails(cycle("(1, [u, 0], 0)").equation(), ErrorKind::InvalidInput);
    assert_fails(read::<Cycle>("(1, [0, 0, 0, 0], -1)").equation(), ErrorKind::InvalidInput);
    for text in [
        "u^3 = v",
        "u^2*v = 1",
        "sin(u) = v",
        "1/u = v",
        "a = b",
        "x^2 + y^2 = v",
        "(x - u)^2 + y^2 = 1",
        "u^2 + v^2 = 1 in diag(-1, 1)",
        "u = v = 1",
    ] {
        assert_fails(text.parse::<Cycle2D>(), ErrorKind::InvalidInput);
    }
    Ok(())
}
