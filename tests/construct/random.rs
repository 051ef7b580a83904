//! Seeded problems on small integers, where degenerate positions are common.
//!
//! The conditions are checked with `value`, `product` and `det`, which the solver does not call.

use fastrand::Rng;
use sfscc::{Cycle, Ex, Metric, Result, Sign, Sl2, Solutions, Vector};

#[derive(Clone, Debug)]
enum Condition {
    Through(Vector),
    Orthogonal(Cycle),
    Tangent(Cycle),
    /// Contact, with the sign of the curvatures' ratio and of its difference from 1.
    Side(Cycle, [Sign; 2]),
    Cosine(Cycle, Ex),
}
use Condition::*;

const OUTSIDE: [Sign; 2] = [Sign::Negative, Sign::Negative];
const AROUND: [Sign; 2] = [Sign::Positive, Sign::Negative];
const INSIDE: [Sign; 2] = [Sign::Positive, Sign::Positive];

fn metrics() -> [Metric; 4] {
    [Metric::plane(-1), Metric::plane(0), Metric::plane(1), Metric::euclidean(3)]
}

fn is_parabolic(cycle: &Cycle) -> bool {
    *cycle.metric() == Metric::plane(0)
}

fn is_zero(x: Ex) -> bool {
    x.is_zero().expect("constants are decided")
}

fn is_proper(x: &Cycle) -> bool {
    match x.det().sign().unwrap() {
        _ if is_parabolic(x) => !is_zero(x.l()[1].clone()),
        Sign::Negative => *x.metric() == Metric::plane(1),
        sign => sign == Sign::Positive,
    }
}

fn touches(x: &Cycle, c: &Cycle) -> bool {
    let equation = match is_parabolic(x) {
        true => (x * &c.l()[1] - c * &x.l()[1]).det(),
        false => x.product(c).unwrap().pow(2) - 4 * x.det() * c.det(),
    };
    is_zero(equation) && x.is_same(c) == Some(false)
}

/// For a curved `c` that `x` touches.
fn side(x: &Cycle, c: &Cycle) -> [Sign; 2] {
    let ratio = match is_parabolic(x) {
        true => x.k() * &c.l()[1] / (c.k() * &x.l()[1]),
        false => -2 * c.det() * x.k() / (c.k() * x.product(c).unwrap()),
    };
    let bends = if ratio.sign() == Some(Sign::Positive) { Sign::Positive } else { Sign::Negative };
    [bends, (ratio - 1).sign().unwrap()]
}

impl Condition {
    fn holds(&self, x: &Cycle) -> bool {
        match self {
            Through(point) => is_zero(x.value(point).unwrap()),
            Orthogonal(c) => is_zero(x.product(c).unwrap()),
            Tangent(c) => touches(x, c),
            Side(c, signs) => touches(x, c) && side(x, c) == *signs,
            Cosine(c, cos) => {
                is_zero(x.product(c).unwrap().pow(2) - 4 * cos * cos * x.det() * c.det())
            }
        }
    }

    fn moved(&self, map: &Sl2, metric: &Metric) -> Result<Self> {
        Ok(match self {
            Through(point) => Through(map.apply(point, metric)?),
            Orthogonal(c) => Orthogonal(c.transform(map)?),
            Tangent(c) | Side(c, _) => Tangent(c.transform(map)?),
            Cosine(c, cos) => Cosine(c.transform(map)?, cos.clone()),
        })
    }
}

fn solve(metric: &Metric, conditions: &[Condition]) -> Solutions<Cycle> {
    let construction =
        conditions.iter().fold(Cycle::construct(metric), |x, condition| match condition {
            Through(point) => x.through(point),
            Orthogonal(c) => x.orthogonal_to(c),
            Tangent(c) => x.tangent_to(c),
            Side(c, OUTSIDE) => x.tangent_outside(c),
            Side(c, AROUND) => x.tangent_around(c),
            Side(c, _) => x.tangent_inside(c),
            Cosine(c, cos) => x.at_cosine(c, cos),
        });
    construction.solve().unwrap_or_else(|error| panic!("{conditions:?}: {error}"))
}

fn point(rng: &mut Rng, metric: &Metric) -> Vector {
    (0..metric.dimension().unwrap()).map(|_| rng.i64(-2..=2)).collect()
}

fn proper_cycle(rng: &mut Rng, metric: &Metric) -> Cycle {
    let draw = || Cycle::new(rng.i64(-1..=1), point(rng, metric), rng.i64(-4..=4), metric).unwrap();
    std::iter::repeat_with(draw).find(is_proper).unwrap()
}

fn condition(rng: &mut Rng, metric: &Metric, sides: bool) -> Condition {
    let c = proper_cycle(rng, metric);
    match rng.u8(..8) {
        0 | 1 => Through(point(rng, metric)),
        2 => Orthogonal(c),
        3 if !is_parabolic(&c) => Cosine(c, Ex::ratio(1, 2)),
        4 | 5 if sides && c.is_flat() == Some(false) => {
            Side(c, [OUTSIDE, AROUND, INSIDE][rng.usize(..3)])
        }
        _ => Tangent(c),
    }
}

/// As many conditions as determine a cycle, or now and then one less.
fn count(rng: &mut Rng, metric: &Metric) -> usize {
    metric.dimension().unwrap() + usize::from(rng.u8(..4) > 0)
}

#[test]
fn each_solution_meets_its_conditions_once() {
    let (mut rng, mut solutions, mut members) = (Rng::with_seed(1), 0, 0);
    for metric in metrics().iter().cycle().take(400) {
        let conditions: Vec<_> =
            (0..count(&mut rng, metric)).map(|_| condition(&mut rng, metric, true)).collect();
        let found = solve(metric, &conditions);
        for (i, x) in found.isolated().iter().enumerate() {
            assert!(
                is_proper(x) && conditions.iter().all(|c| c.holds(x)),
                "{x} for {conditions:?}"
            );
            assert!(found.isolated()[..i].iter().all(|y| x.is_same(y) == Some(false)), "{x} twice");
            solutions += 1;
        }
        for family in found.families() {
            let values = family.parameters().iter().map(|t| (*t, rng.i64(1000..9000)));
            let x = family.member().subs(values).unwrap();
            if is_proper(&x) {
                assert!(conditions.iter().all(|c| c.holds(&x)), "{x} for {conditions:?}");
                members += 1;
            }
        }
    }
    assert!(solutions > 300 && members > 10, "{solutions} solutions and {members} families");
}

#[test]
fn a_planted_solution_is_found() {
    let (mut rng, mut finite) = (Rng::with_seed(2), 0);
    for metric in metrics().iter().cycle().take(800) {
        let planted = proper_cycle(&mut rng, metric);
        let wanted = count(&mut rng, metric);
        let drawn = (0..2000).map(|_| condition(&mut rng, metric, true));
        let conditions: Vec<_> = drawn.filter(|c| c.holds(&planted)).take(wanted).collect();
        let found = solve(metric, &conditions);
        let in_family = found.families().iter().any(|family| {
            let (member, unknowns) = (family.member(), family.parameters().iter().copied());
            let flipped = [&planted, &-&planted].map(|x| member - x);
            flipped.iter().any(|x| {
                let parts = [x.k(), x.m()].into_iter().chain(x.l().components().unwrap());
                !sfscc::lsolve(parts.map(|x| x.equals(0)), unknowns.clone()).unwrap().is_empty()
            })
        });
        let listed = found.isolated().iter().any(|x| x.is_same(&planted) == Some(true));
        assert!(listed || in_family || !found.is_exhaustive(), "no {planted} for {conditions:?}");
        finite += usize::from(found.finite().is_some());
    }
    assert!(finite > 300, "{finite}");
}

#[test]
fn a_curved_set_on_one_side_has_a_member() {
    let (mut rng, mut curved) = (Rng::with_seed(3), 0);
    for metric in metrics()[..3].iter().cycle().take(300) {
        let mut conditions: Vec<_> = (0..2).map(|_| condition(&mut rng, metric, true)).collect();
        if conditions.iter().any(|c| matches!(c, Side(..)))
            && !solve(metric, &conditions).is_exhaustive()
        {
            let witness = (0..3000).any(|_| {
                conditions.truncate(2);
                let l = (rng.i64(-30..30), rng.i64(-30..30));
                let cut = Cycle::new(rng.i64(1..9), l, rng.i64(-99..99), metric).unwrap();
                let point = (Ex::ratio(rng.i64(-99..99), 16), Ex::ratio(rng.i64(-99..99), 16));
                conditions.push(if rng.bool() { Orthogonal(cut) } else { Through(point.into()) });
                !solve(metric, &conditions).is_empty()
            });
            assert!(witness, "{conditions:?}");
            curved += 1;
        }
    }
    assert!(curved > 20, "{curved}");
}

#[test]
fn the_number_of_solutions_survives_a_moebius_map() {
    let (mut rng, mut compared) = (Rng::with_seed(4), 0);
    for metric in metrics().iter().cycle().take(300) {
        let conditions: Vec<_> =
            (0..count(&mut rng, metric)).map(|_| condition(&mut rng, metric, false)).collect();
        let [a, b, c, d] = [(); 4].map(|()| rng.i64(-2..=2));
        let map = Sl2::new(a, b, c, d);
        let Ok(moved) =
            conditions.iter().map(|c| c.moved(&map, metric)).collect::<Result<Vec<_>>>()
        else {
            continue;
        };
        let [before, after] =
            [&conditions, &moved].map(|x| solve(metric, x).finite().map(<[_]>::len));
        assert_eq!(before, after, "{conditions:?} under {map}");
        compared += 1;
    }
    assert!(compared > 150, "{compared}");
}
