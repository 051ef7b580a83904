//! Nothing is decided about a value that failed, and no function that returns `Result` or `Option`
//! panics on one.

use sfscc::{
    Clifford, CliffordMatrix, Cycle, Cycle2D, ErrorKind, Ex, Matrix, Metric, Moebius, Picture,
    Point, Result, Signs, Sl2, Style, Symbol, Vector, checked, lsolve,
};

use crate::support::{assert_fails, cycle};

/// What a formula that fails leaves behind, carried out of `checked`.
fn left_by<T>(formula: impl FnOnce() -> T) -> T {
    let mut value = None;
    assert!(checked(|| value = Some(formula())).is_err());
    value.unwrap()
}

fn failed() -> Ex {
    left_by(|| Ex::from(5) / 0)
}

/// Each call gives an error or `None`.
macro_rules! assert_refused {
    ($($call:expr),* $(,)?) => {$(
        assert!($call.into_iter().next().is_none(), "{} has an answer", stringify!($call));
    )*};
}

#[test]
fn nothing_is_decided_about_a_failed_value_inside_checked() {
    let verdicts = left_by(|| {
        let x = Ex::from(5) / 0;
        let claims = [x.equals(1), x.equals(&x), (&x * Ex::ZERO).equals(0), x.pow(0).equals(1)];
        (claims.map(|claim| claim.holds()), x.is_zero(), x.sign(), x.to_i64())
    });
    assert_eq!(verdicts, ([None; 4], None, None, None));
}

#[test]
fn a_failed_value_stays_failed_outside_checked() {
    let x = failed();
    assert_refused!(x.is_zero(), x.sign(), x.to_i64(), x.as_symbol(), x.equals(&x).holds());
    assert_fails(x.checked_mul(0), ErrorKind::InvalidInput);
    assert_fails(checked(|| x.sin()), ErrorKind::InvalidInput);
    assert_eq!(x.to_string(), "?");
    assert_refused!(x.to_string().parse::<Ex>(), x.equals(1).holds_given([x.equals(1)]));
    assert_refused!(x.checked_normal(), x.checked_expand(), x.checked_factor(), x.factor_list());
    let y = Symbol::new("y");
    assert_refused!(x.to_f64(), x.evalf(5), x.diff(y), x.series(y, 0, 2), x.coefficients(y));
    assert_refused!(x.subs([(y, 1)]), x.checked_pow(0), lsolve([x.equals(y)], [y]));
}

#[test]
fn a_failed_operator_does_not_leave_its_operand() -> Result<()> {
    let (pair, triple) = (Vector::from((1, 2)), Vector::from((1, 2, 3)));
    let sum = left_by(|| &pair + &triple);
    assert_refused!(sum.is_same(&pair), sum.is_same(&triple), sum.is_zero());
    assert_refused!(Point::from(&sum).is_same(&pair), Point::from(&sum).is_same(Point::infinity()));
    assert_refused!(left_by(|| pair[5].clone()).is_zero());

    let (circle, hyperbola) = (cycle("(1, [1, 0], -1)"), cycle("(1, [1, 0], -1) in diag(-1, 1)"));
    let sum = left_by(|| &circle + &hyperbola);
    assert_refused!(sum.is_same(&circle), sum.is_same(&sum), sum.is_tangent(&circle));
    assert_refused!(sum.is_flat(), sum.is_zero(), sum.is_normalized(), sum.center(), sum.kind());

    let (small, large) = (Matrix::identity(2)?, Matrix::identity(3)?);
    assert_refused!(
        left_by(|| &small * &large).is_zero(),
        left_by(|| small[(2, 0)].clone()).sign()
    );

    let [e, h] = [&circle, &hyperbola].map(|x| x.metric().clifford_unit(0).unwrap());
    assert_refused!(left_by(|| &e * &h).is_zero(), left_by(|| &e + &h).to_scalar());
    let [first, second] = [&circle, &hyperbola].map(|x| x.to_matrix().unwrap());
    assert_refused!(left_by(|| &first * &second).is_zero());

    let [first, second] = [&circle, &hyperbola].map(|x| Moebius::inversion(x).unwrap());
    let product = left_by(|| &first * &second);
    assert_refused!(product.is_same(&first), product.is_same(&product), product.apply((2, 0)));
    let metric = left_by(|| Metric::euclidean(0));
    assert_refused!(metric.dual(), circle.with_metric(&metric)?.is_same(&circle));
    Ok(())
}

/// Every function that returns `Result` or `Option`, and takes a number or a point.
fn refuses_as_an_argument(bad: impl Into<Ex> + Copy) -> Result<()> {
    let (x, plane, p) = (Symbol::new("x"), Metric::euclidean(2), (bad, bad));
    let (circle, other) = (Cycle2D::circle((0, 0), 1)?, Cycle2D::circle((3, 0), 1)?);
    let (unit, identity) = (plane.clifford_unit(0)?, Moebius::identity(&plane)?);
    assert_refused!(x.checked_add(bad), x.checked_sub(bad), x.checked_mul(bad), x.checked_div(bad));
    assert_refused!(x.checked_pow(bad), Ex::ONE.checked_pow(bad), Ex::ZERO.checked_mul(bad));
    assert_refused!(x.gcd(bad), x.series(x, bad, 2), x.leading_term(x, bad), x.subs([(x, bad)]));
    assert_refused!(unit.checked_add(bad), unit.checked_sub(bad), unit.checked_mul(bad));
    assert_refused!(Clifford::vector(&plane.to_matrix()?, [bad, bad]), Metric::diagonal([bad]));
    assert_refused!(Matrix::new([[bad]]).and_then(|matrix| matrix.det()), plane.product(p, (1, 1)));
    assert_refused!(Matrix::diagonal([bad]).and_then(|matrix| matrix.rank()));
    assert_refused!(Vector::from((0, 0)).dot(p), Vector::from((1, 2)).is_same(p));
    assert_refused!(
        Point::infinity().is_same(p),
        Cycle2D::circle((0, 0), bad),
        Cycle::sphere(p, 1)
    );
    assert_refused!(Cycle2D::new(bad, (0, 0), 1, &plane).and_then(|x| x.checked_det()));
    assert_refused!(Cycle2D::point(p, &plane), Cycle2D::with_center(p, 1, &plane));
    assert_refused!(Cycle2D::with_radius_squared((0, 0), bad, &plane));
    assert_refused!(Cycle2D::line_through(p, (0, 0), &plane), circle.pencil_through(&other, p));
    assert_refused!(circle.value(p), circle.passing(p), circle.power(p), circle.tangent_length(p));
    assert_refused!(
        circle.invert(p),
        circle.moebius_map(p),
        circle.lobachevsky_distance(p, (0, 0))
    );
    assert_refused!(circle.roots_u(bad), circle.roots_v(bad), circle.line_intersections(bad, 0));
    assert_refused!(circle.normalize_to(bad), circle.normalize_det_to(bad));
    assert_refused!(circle.normalize_norm_to(bad), circle.parabolic_cayley(bad));
    assert_refused!(Sl2::identity().apply(p, &plane), Sl2::subgroup_a(bad), identity.apply(p));
    assert_refused!(Moebius::translation(p, &plane), Moebius::dilation(bad, &plane));
    assert_refused!(Moebius::rotation((0, 1), bad, &plane), Moebius::complex(bad, 0, 0, 1));
    assert_refused!(Moebius::cayley(bad, 1), Moebius::from_points([p; 3], [(0, 0); 3]));

    let mut picture = Picture::new(0.0..1.0, 0.0..1.0)?;
    assert_refused!(picture.dot(p, Style::new()), picture.segment(p, (0, 0), Style::new()));
    assert_refused!(picture.arrow(p, (0, 0), Style::new()), picture.label("a", p));
    assert_refused!(picture.arc(&circle, p, (1, 0), Style::new()));

    let any = || Cycle2D::construct(&plane);
    assert_refused!(any().through(p).solve(), any().with_center(p).solve());
    assert_refused!(any().with_radius(bad).solve(), any().at_angle(&circle, bad).solve());
    let points = || circle.intersections(&Cycle2D::real_line(&plane).unwrap()).unwrap();
    assert_refused!(points().nearest(p), points().other_than(p));
    Ok(())
}

#[test]
fn a_float_that_is_not_finite_is_an_error() -> Result<()> {
    refuses_as_an_argument(f64::NAN)?;
    refuses_as_an_argument(f32::INFINITY)
}

#[test]
fn a_failed_value_is_refused_as_an_argument() -> Result<()> {
    refuses_as_an_argument(&failed())
}

#[test]
fn a_failed_value_is_refused_as_a_part() -> Result<()> {
    let (x, plane, y) = (failed(), Metric::euclidean(2), Symbol::new("y"));
    let (bad, good) = (Cycle2D::new(&x, (&x, &x), &x, &plane)?, Cycle2D::circle((0, 0), 1)?);
    assert_refused!(bad.checked_add(&good), good.checked_sub(&bad), bad.hypercomplex_det());
    assert_refused!(bad.intersections(&good), bad.angle(&good), bad.tangency(&good), bad.focus());
    assert_refused!(bad.limit_points(&good), bad.radical_axis(&good), bad.sameness(&good));
    assert_refused!(bad.normalize(), bad.radius(), bad.focal_length(), bad.to_matrix());
    assert_refused!(bad.subs([(y, 1)]), bad.subject_to([y.equals(1)]), bad.evalf(3));
    assert_refused!(bad.arcs(0.0..1.0, 0.0..1.0), Picture::fit([&bad]), bad.reflect(&good));
    assert_refused!(
        good.twist(&Signs::diagonal((&x, &x))),
        Cycle2D::construct(&plane).tangent_to(&bad).solve()
    );

    let (map, matrix) = (Sl2::new(&x, &x, &x, &x), Matrix::new([[&x, &x], [&x, &x]])?);
    assert_refused!(
        map.inverse(),
        map.checked_mul(&map),
        map.to_moebius(&plane),
        good.transform(&map)
    );
    assert_refused!(
        matrix.inverse(),
        matrix.trace(),
        matrix.checked_sub(&matrix),
        matrix.is_zero()
    );
    assert_refused!(Metric::from_matrix(&matrix), Moebius::orthogonal(&matrix, &plane));
    assert_refused!(Vector::from((1, 2)).checked_sub(&Vector::from((&x, 0))));
    let number = left_by(|| Clifford::from(&x));
    let matrix = CliffordMatrix::new(&number, 0, 0, &number);
    assert_refused!(
        number.inverse(),
        matrix.moebius_map(&number),
        Cycle2D::from_matrix(&matrix, &plane)
    );
    Ok(())
}
