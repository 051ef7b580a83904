//! A construction agrees with the relation of the same name in every kind of metric, and one on a
//! symbol agrees with the same one on numbers.

use fastrand::Rng;
use sfscc::{Construction, Cycle2D, ErrorKind, Ex, Metric, Planar, Result, Sign, Symbol, Vector};

use crate::support::read;

/// The three planes, then the same scaled, negated, with their axes swapped, and tilted.
fn metrics() -> Vec<Metric> {
    let diagonals =
        [(-1, -1), (-1, 0), (-1, 1), (-4, 0), (1, 0), (0, -9), (-4, 1), (1, -1), (1, 4)];
    let tilted = ["[[-2, 1], [1, -1]]", "[[0, 1], [1, 0]]"].map(read);
    diagonals.into_iter().map(|entries| Metric::diagonal(entries).unwrap()).chain(tilted).collect()
}

fn is_parabolic(metric: &Metric) -> bool {
    metric.to_matrix().unwrap().det().unwrap() == Ex::ZERO
}

fn small_cycle(rng: &mut Rng, metric: &Metric) -> Cycle2D {
    let mut draw = || {
        let l = (rng.i64(-2..=2), rng.i64(-1..=1));
        Cycle2D::new(rng.i64(-1..=1), l, rng.i64(-4..=4), metric).unwrap()
    };
    std::iter::repeat_with(&mut draw).find(|cycle| cycle.is_zero() == Some(false)).unwrap()
}

/// Two linear conditions that the planted cycle meets, and that leave a pencil.
fn pencil_through(rng: &mut Rng, planted: &Cycle2D) -> Construction<Planar> {
    let coefficients = |x: &Cycle2D| Vector::from((x.k(), &x.l()[0], x.n(), x.m()));
    let own = coefficients(planted);
    (0..2).fold(Cycle2D::construct(planted.metric()), |construction, _| {
        let any: Vector = (0..4).map(|_| rng.i64(-3..=3)).collect();
        let normal = &any * own.dot(&own).unwrap() - &own * any.dot(&own).unwrap();
        construction.satisfying(|x| Ok(coefficients(x).dot(normal)?.equals(0)))
    })
}

fn contains(all: &[Cycle2D], cycle: &Cycle2D) -> bool {
    all.iter().any(|other| other.is_same(cycle) == Some(true))
}

#[test]
fn the_cycles_found_at_an_angle_make_that_angle() -> Result<()> {
    let (mut rng, mut compared) = (Rng::with_seed(1), 0);
    for metric in metrics().iter().cycle().take(1100) {
        let (planted, given) = (small_cycle(&mut rng, metric), small_cycle(&mut rng, metric));
        let Ok(angle) = planted.angle(&given) else { continue };
        let pencil = pencil_through(&mut rng, &planted);
        let construction = match is_parabolic(metric) {
            true => pencil.at_slope(&given, &angle),
            false => pencil.at_angle(&given, &angle),
        };
        let Ok(found) = construction.solve()?.into_vec() else { continue };
        assert!(contains(&found, &planted), "no {planted} at {angle} to {given}");
        for x in found {
            assert_eq!(x.angle(&given)?.equals(&angle).holds(), Some(true), "{x} to {given}");
        }
        compared += 1;
    }
    assert!(compared > 300, "{compared}");
    Ok(())
}

#[test]
fn the_cycles_found_tangent_are_tangent_also_if_degenerate() -> Result<()> {
    let (mut rng, mut solutions, mut planted_ones) = (Rng::with_seed(2), 0, 0);
    for metric in metrics().iter().cycle().take(4400) {
        let (planted, given) = (small_cycle(&mut rng, metric), small_cycle(&mut rng, metric));
        let pencil = pencil_through(&mut rng, &planted).allow_points().allow_imaginary();
        let found = pencil.tangent_to(&given).solve()?;
        for x in found.isolated() {
            assert_eq!(x.is_tangent(&given), Some(true), "{x} to {given}");
            solutions += 1;
        }
        if planted.is_tangent(&given) == Some(true) && !found.is_infinite() {
            assert!(contains(found.isolated(), &planted), "no {planted} tangent to {given}");
            planted_ones += 1;
        }
    }
    assert!(solutions > 3000 && planted_ones > 200, "{solutions} and {planted_ones}");
    Ok(())
}

/// Three conditions, of which one has the value `a` in a coefficient or as its radius.
fn with_parameter(mut rng: Rng, metric: &Metric, a: &Ex) -> Construction<Planar> {
    let mut construction = Cycle2D::construct(metric);
    for _ in 0..2 {
        construction = match rng.u8(..4) {
            0 => construction.orthogonal_to(&small_cycle(&mut rng, metric)),
            1 => construction.tangent_to(&small_cycle(&mut rng, metric)),
            _ => construction.through((rng.i64(-2..=2), rng.i64(-2..=2))),
        };
    }
    let l = (rng.i64(-2..=2), rng.i64(-2..=2));
    match rng.u8(..4) {
        0 => construction.with_radius_squared(a),
        1 => construction.tangent_to(&Cycle2D::new(1, (a, l.1), l.0, metric).unwrap()),
        _ => construction.tangent_to(&Cycle2D::new(1, l, a, metric).unwrap()),
    }
}

/// Where its assumptions hold, an answer in symbols lists the solutions for numbers. Where they
/// do not, there are no more than it lists.
#[test]
fn a_construction_on_a_symbol_misses_no_solution() -> Result<()> {
    let (a, mut compared) = (Symbol::new("a"), 0);
    for (seed, sigma) in (0..100).zip([1, 1, -1, 0].into_iter().cycle()) {
        let metric = Metric::plane(sigma);
        let solve = |a: &Ex| with_parameter(Rng::with_seed(seed), &metric, a).solve();
        let generic = match solve(&a) {
            Err(error) if error.kind() == ErrorKind::Undecided => continue,
            generic => generic?,
        };
        let Some(formulas) = generic.finite() else { continue };
        for value in
            [(-293, 7), (-19, 13), (3, 17), (31, 11), (467, 19)].map(|(p, q)| Ex::ratio(p, q))
        {
            let numeric = solve(&value)?.into_vec()?;
            let substituted: Vec<_> =
                formulas.iter().map(|x| x.subs([(a, &value)])).collect::<Result<_>>()?;
            for x in &numeric {
                assert!(
                    contains(&substituted, x),
                    "seed {seed}, a = {value}: no {x} in {generic:?}"
                );
            }
            let holds = |x: &Ex| x.subs([(a, &value)]).unwrap().sign() == Some(Sign::Positive);
            if generic.assumptions().iter().all(holds) {
                assert_eq!(numeric.len(), formulas.len(), "seed {seed}, a = {value}: {generic:?}");
            }
            compared += numeric.len();
        }
    }
    assert!(compared > 200, "{compared}");
    Ok(())
}
