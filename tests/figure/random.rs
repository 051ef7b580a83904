//! Random figures, whose verdicts must agree with the reference at fresh positions.
//!
//! They are drawn on small whole numbers, so that much holds by accident. The claims are those
//! that hold as drawn, and a few that do not. `SFSCC_SEED` and `SFSCC_ROUNDS` give other figures.

use std::time::Duration;

use fastrand::Rng;
use sfscc::{Budget, Figure, Planar, Verdict};

use crate::reference::{
    Cycle, Plane, Point, Real, cross, direction, int, line_along, minus, moved,
};

const FIGURES: u64 = 90;
const STEPS: usize = 11;
const MEASURED_STEPS: usize = 7;
/// So many figures are drawn in search of one that has a given word.
const TRIES: usize = 200;
const MOST_CLAIMS: usize = 8;
/// A point farther off than this ends its step, since the reference's thresholds are absolute.
const FARTHEST: f64 = 30.0;
/// Homogeneous coordinates agree if their cosine is this close to 1. The text has nine decimals.
const SAME: f64 = 1e-11;

#[derive(Clone)]
enum Thing {
    Point(Point),
    Cycle(Cycle),
}

#[derive(Clone)]
struct Step {
    word: &'static str,
    /// Earlier steps.
    of: Vec<usize>,
    /// Where a free point is drawn, or a point of the chosen solution.
    place: Option<Point>,
}

/// Each word with the kinds of its arguments: `P` a point, `l` a line, `c` any cycle.
const WORDS: [(&str, &str); 18] = [
    ("midpoint", "PP"),
    ("along", "PP"),
    ("line", "PP"),
    ("line", "PP"),
    ("perpendicular_line", "Pl"),
    ("parallel_line", "Pl"),
    ("perpendicular_bisector", "PP"),
    ("angle_bisector", "PPP"),
    ("circle", "PPP"),
    ("circle_about", "PP"),
    ("center", "c"),
    ("foot", "Pl"),
    ("reflect", "Pc"),
    ("meet", "cc"),
    ("meet", "cc"),
    ("meet", "cc"),
    ("point_on", "c"),
    ("tangent", "Pc"),
];
/// These give arguments to the words below.
const BASICS: [(&str, &str); 5] = [
    ("circle", "PPP"),
    ("circle_about", "PP"),
    ("small_circle", "PP"),
    ("line", "PP"),
    ("point_on", "c"),
];
/// Words that few positions allow, so figures are drawn for each. A number shows as the point that
/// it gives on a line.
const MEASURES: [(&str, &str); 17] = [
    ("steiner_power", "PPcc"),
    ("outer_tangent_length", "PPcc"),
    ("inner_tangent_length", "PPcc"),
    ("slope_at", "PPc"),
    ("cross_ratio", "PPPP"),
    ("at_steiner_power", "PPc"),
    ("at_outer_tangent_length", "PPc"),
    ("at_inner_tangent_length", "PPc"),
    ("focus", "c"),
    ("with_focus", "PP"),
    ("ghost", "c"),
    ("focal_ghost", "c"),
    ("geodesic", "PPc"),
    ("lobachevsky_midpoint", "PPc"),
    ("lobachevsky_perpendicular_bisector", "PPc"),
    ("lobachevsky_circle_about", "PPc"),
    ("horocycle", "PPc"),
];
const CLAIMS: [(&str, &str); 8] = [
    ("collinear", "PPP"),
    ("concyclic", "PPPP"),
    ("on", "Pc"),
    ("parallel", "ll"),
    ("perpendicular", "ll"),
    ("equidistant", "PPPP"),
    ("between", "PPP"),
    ("same", "PP"),
];

struct Drawing {
    plane: Plane,
    things: Vec<Thing>,
}

impl Drawing {
    fn point(&self, i: usize) -> &Point {
        let Thing::Point(point) = &self.things[i] else { unreachable!() };
        point
    }

    fn cycle(&self, i: usize) -> &Cycle {
        let Thing::Cycle(cycle) = &self.things[i] else { unreachable!() };
        cycle
    }

    /// The solutions of a step, each with a point of it.
    fn solutions(&self, Step { word, of, place }: &Step) -> Option<Vec<(Thing, Option<Point>)>> {
        let (plane, p, c) =
            (&self.plane, |i: usize| self.point(of[i]), |i: usize| self.cycle(of[i]));
        let points = |all: Vec<Point>| {
            Some(all.into_iter().map(|p| (Thing::Point(p.clone()), Some(p))).collect())
        };
        let (point, cycle) =
            (|p| Some(vec![(Thing::Point(p), None)]), |c| Some(vec![(Thing::Cycle(c), None)]));
        let along = |t: Real| moved(p(0), &t, &minus(p(1), p(0)));
        // The circle about the first point, with the point of it that tells it from others.
        let about = |radius: Real| {
            let rim = moved(p(0), &radius, &[int(1), int(0)]);
            Some((
                Thing::Cycle(plane.circle_about(p(0), &rim).filter(|c| c[0].is_safe())?),
                Some(rim),
            ))
        };
        let over_distance = |x: Real| x.over(&plane.separation(p(0), p(1)).sqrt()?);
        match *word {
            "point" => points(vec![place.clone()?]),
            "midpoint" => point(along(Real::ratio(1, 2))),
            "along" => point(along(int(2))),
            "line" => cycle(line_along(p(0), &minus(p(1), p(0)))?),
            "perpendicular_line" => {
                cycle(line_along(p(0), &plane.perpendicular(&direction(c(1))))?)
            }
            "parallel_line" => cycle(line_along(p(0), &direction(c(1)))?),
            "perpendicular_bisector" => cycle(line_along(
                &along(Real::ratio(1, 2)),
                &plane.perpendicular(&minus(p(1), p(0))),
            )?),
            "angle_bisector" => cycle(plane.bisector(p(0), p(1), p(2))?),
            "circle" => cycle(plane.circle(p(0), p(1), p(2))?),
            "circle_about" => cycle(plane.circle_about(p(0), p(1))?),
            "center" => point(plane.center(c(0))?),
            "foot" => point(plane.foot(p(0), c(1))?),
            "reflect" => point(plane.reflect(p(0), c(1))?),
            "meet" => points(plane.meet(c(0), c(1))?),
            "point_on" => points(plane.along(c(0), place.as_ref()?, &[int(7), int(3)])?),
            "small_circle" => cycle(plane.circle_about(p(0), &along(Real::ratio(1, 3)))?),
            "steiner_power" => {
                point(along(over_distance(over_distance(plane.steiner_power(c(2), c(3))?)?)?))
            }
            "outer_tangent_length" => {
                point(along(over_distance(plane.tangent_length(c(2), c(3), -1)?)?))
            }
            "inner_tangent_length" => {
                point(along(over_distance(plane.tangent_length(c(2), c(3), 1)?)?))
            }
            "slope_at" => point(along(plane.slope(c(2), p(0))?)),
            "cross_ratio" => point(along(plane.cross_ratio([0, 1, 2, 3].map(p))?)),
            "at_steiner_power" => {
                plane.radius(c(2))?;
                Some(vec![about((plane.power(p(0), c(2))? - plane.power(p(1), c(2))?).sqrt()?)?])
            }
            "at_outer_tangent_length" | "at_inner_tangent_length" => {
                let length = plane.separation(p(0), p(1)).sqrt()?;
                let across =
                    (plane.separation(p(0), &plane.center(c(2))?) - &length * &length).sqrt()?;
                let radius = plane.radius(c(2))? * int(if word.contains("outer") { 1 } else { -1 });
                let radii = [&radius + &across, radius - across];
                radii.into_iter().filter(|radius| radius.float() > 0.0).map(about).collect()
            }
            "focus" => point(plane.focus(c(0))?),
            "with_focus" => {
                // The second point of the cycle on a slanted line tells the two apart.
                let marked = |c: Cycle| {
                    let ends = plane.along(&c, p(1), &[int(7), int(3)])?;
                    let mark = ends.into_iter().find(|x| minus(x, p(1))[0].is_safe())?;
                    Some((Thing::Cycle(c), Some(mark)))
                };
                plane.confocal(p(0), p(1))?.into_iter().map(marked).collect()
            }
            "ghost" => {
                cycle(plane.with_roots_of(c(0), &(int(2) * &plane.0 * &plane.center(c(0))?[1]))?)
            }
            "focal_ghost" => cycle(plane.with_roots_of(c(0), &plane.focus(c(0))?[1])?),
            "geodesic" => cycle(plane.geodesic(p(0), p(1), c(2))?),
            "lobachevsky_midpoint" => point(plane.lobachevsky_midpoint(p(0), p(1), c(2))?),
            "lobachevsky_perpendicular_bisector" => cycle(plane.swapping(p(0), p(1), c(2))?),
            "lobachevsky_circle_about" => {
                cycle(plane.lobachevsky_circle_about(p(0), p(1), c(2))?)
            }
            "horocycle" => cycle(plane.horocycle(p(0), p(1), c(2))?),
            _ => {
                let tangent = |at: Point| {
                    Some((Thing::Cycle(line_along(p(0), &minus(&at, p(0)))?), Some(at)))
                };
                plane.contacts(p(0), c(1))?.into_iter().map(tangent).collect()
            }
        }
    }

    /// Zero just if the claim holds.
    fn defect(&self, Step { word, of, .. }: &Step) -> Option<Real> {
        let (plane, p, c) =
            (&self.plane, |i: usize| self.point(of[i]), |i: usize| self.cycle(of[i]));
        let length = |i: usize, j: usize| plane.dot(&minus(p(i), p(j)), &minus(p(i), p(j))).sqrt();
        Some(match *word {
            "collinear" => cross(&minus(p(1), p(0)), &minus(p(2), p(0))),
            "concyclic" => plane.value(&plane.circle(p(0), p(1), p(2))?, p(3)),
            "on" => plane.value(c(1), p(0)),
            "parallel" => cross(&direction(c(0)), &direction(c(1))),
            "perpendicular" => plane.dot(&direction(c(0)), &direction(c(1))),
            "equidistant" => length(0, 1)? - length(2, 3)?,
            "between" => length(0, 1)? + length(1, 2)? - length(0, 2)?,
            _ => minus(p(0), p(1)).iter().fold(int(0), |sum, x| sum + x * x * int(1 << 60)),
        })
    }

    /// A word with different arguments of its kinds.
    fn pick(&self, rng: &mut Rng, words: &[(&'static str, &str)]) -> Option<Step> {
        let (word, kinds) = words[rng.usize(..words.len())];
        let mut of = Vec::new();
        for kind in kinds.chars() {
            let fits = |i: &usize| match &self.things[*i] {
                Thing::Point(_) => kind == 'P',
                Thing::Cycle(cycle) => kind == 'c' || kind == 'l' && cycle[0].is_zero(),
            };
            of.push(rng.choice(Vec::from_iter(
                (0..self.things.len()).filter(fits).filter(|i| !of.contains(i)),
            ))?);
        }
        Some(Step {
            word,
            of,
            place: Some([0; 2].map(|_| Real::ratio(rng.i64(-4_000..4_000), 997))),
        })
    }
}

struct Sample {
    sigma: i64,
    steps: Vec<Step>,
    /// The value of each step, as it is drawn.
    drawn: Drawing,
    /// Each with whether it holds at a fresh position.
    claims: Vec<(Step, bool)>,
}

impl Sample {
    fn new(rng: &mut Rng, sigma: i64, words: &[(&'static str, &str)], length: usize) -> Self {
        let (mut drawn, mut steps) =
            (Drawing { plane: Plane(int(sigma)), things: Vec::new() }, Vec::<Step>::new());
        let mut fresh = Drawing { plane: Plane(int(sigma)), things: Vec::new() };
        let free_points = rng.usize(3..=4);
        for _ in 0..2_000 {
            if steps.len() == length {
                break;
            }
            let free = Step {
                word: "point",
                of: Vec::new(),
                place: Some([0; 2].map(|_| int(rng.i64(-3..=3)))),
            };
            let Some(step) =
                (if steps.len() < free_points { Some(free) } else { drawn.pick(rng, words) })
            else {
                continue;
            };
            let Some((thing, place)) = drawn.solutions(&step).and_then(|all| rng.choice(all))
            else {
                continue;
            };
            // The fresh position is 1e-9 away, so its solution is the one at almost the same place.
            let nudged = place
                .clone()
                .map(|p| p.map(|x| x + Real::ratio(rng.i64(-1 << 30..1 << 30), 1 << 60)));
            let is_same = |other: &Option<Point>| {
                other
                    .iter()
                    .zip(&place)
                    .all(|(p, q)| minus(p, q).iter().all(|x| x.float().abs() < 1e-4))
            };
            let again = fresh
                .solutions(&Step { place: nudged, ..step.clone() })
                .and_then(|all| all.into_iter().find(|(_, at)| is_same(at)));
            let is_near =
                !matches!(&thing, Thing::Point(p) if p.iter().any(|x| x.float().abs() > FARTHEST));
            let is_flat = |thing: &Thing| matches!(thing, Thing::Cycle(c) if c[0].is_zero());
            if let Some((again, _)) =
                again.filter(|(again, _)| is_near && is_flat(again) == is_flat(&thing))
            {
                drawn.things.push(thing);
                fresh.things.push(again);
                steps.push(Step { place, ..step });
            }
        }
        let mut claims = Vec::new();
        for attempt in 0..600 {
            let Some(claim) = drawn.pick(rng, &CLAIMS) else { continue };
            let Some((here, there)) = drawn.defect(&claim).zip(fresh.defect(&claim)) else {
                continue;
            };
            let is_plain = claim.word == "on"
                && (steps[claim.of[1]].of.contains(&claim.of[0])
                    || steps[claim.of[0]].of.contains(&claim.of[1]));
            if (here.is_zero() && !is_plain || attempt < 2) && claims.len() < MOST_CLAIMS {
                claims.push((claim, there.is_zero()));
            }
        }
        Self { sigma, steps, drawn, claims }
    }

    /// The text, after a similarity of the plane. The order of the free points changes which are pinned.
    fn text(&self, map: impl Fn(&Point) -> Point, is_reversed: bool) -> String {
        let line = |(i, Step { word, of, place }): (usize, &Step)| {
            let names = of.iter().map(|i| format!("x{i}")).collect::<Vec<_>>().join(", ");
            let place =
                place.as_ref().map(|p| map(p).map(|x| format!("{:.9}", x.float())).join(", "));
            let x = |place: usize| format!("x{}", of[place]);
            let along = |number: String| format!("along({}, {}, {number})", x(0), x(1));
            let distance = || format!("distance({}, {})", x(0), x(1));
            let about = |number: String| {
                format!("cycle(with_center({}), {word}({}, {number}))", x(0), x(2))
            };
            let value = match (*word, &place) {
                ("point", Some(place)) => return format!("x{i} = point({place})\n"),
                ("along", _) => format!("along({names}, 2)"),
                ("tangent", _) => {
                    format!("cycle(flat, through(x{}), tangent_to(x{}))", of[0], of[1])
                }
                ("small_circle", _) => format!("circle_about({}, {})", x(0), along("1/3".into())),
                ("steiner_power", _) => {
                    along(format!("{word}({}, {})/{}^2", x(2), x(3), distance()))
                }
                ("outer_tangent_length" | "inner_tangent_length", _) => {
                    along(format!("{word}({}, {})/{}", x(2), x(3), distance()))
                }
                ("slope_at", _) => along(format!("{word}({}, {})", x(0), x(2))),
                ("cross_ratio", _) => along(format!("{word}({names})")),
                ("at_steiner_power", _) => about(format!("power({}, {})", x(1), x(2))),
                ("at_outer_tangent_length" | "at_inner_tangent_length", _) => about(distance()),
                ("with_focus", _) => format!("cycle(with_focus({}), through({}))", x(0), x(1)),
                ("ghost", _) => format!("ghost({names}, 2)"),
                ("focal_ghost", _) => format!("focal_ghost({names}, -1)"),
                _ => format!("{word}({names})"),
            };
            format!(
                "x{i} = {value}{}\n",
                place.map_or(String::new(), |place| format!(" near ({place})"))
            )
        };
        let claim = |(Step { word, of, .. }, _): &(Step, bool)| {
            let distance = |i: usize, j: usize| format!("distance(x{}, x{})", of[i], of[j]);
            match *word {
                "equidistant" => format!("claim {} == {}\n", distance(0, 1), distance(2, 3)),
                "between" => {
                    format!("claim {} + {} == {}\n", distance(0, 1), distance(1, 2), distance(0, 2))
                }
                "same" => format!("claim x{} == x{}\n", of[0], of[1]),
                _ => format!(
                    "claim {word}({})\n",
                    of.iter().map(|i| format!("x{i}")).collect::<Vec<_>>().join(", ")
                ),
            }
        };
        let mut lines: Vec<_> = self.steps.iter().enumerate().map(line).collect();
        if is_reversed {
            lines[..3].reverse();
        }
        format!(
            "metric diag(-1, {})\n{}{}",
            self.sigma,
            lines.concat(),
            self.claims.iter().map(claim).collect::<String>()
        )
    }

    /// The exact value of each step is that of the reference.
    fn assert_values(&self, figure: &Figure) {
        for (i, thing) in self.drawn.things.iter().enumerate() {
            let name = format!("x{i}");
            let (found, wanted) = match thing {
                Thing::Point(p) => {
                    let found = figure.point(&name).unwrap();
                    (
                        vec![found[0].clone(), found[1].clone(), 1.into()],
                        [&p[..], &[int(1)]].concat(),
                    )
                }
                Thing::Cycle(c) => {
                    let found = figure.cycle::<Planar>(&name).unwrap();
                    let (l, n) = (-2 * &found.l()[0], -2 * found.n());
                    (vec![found.k().clone(), l, n, found.m().clone()], c.to_vec())
                }
            };
            let found: Vec<_> = found.iter().map(|x| x.to_f64().unwrap()).collect();
            let wanted: Vec<_> = wanted.iter().map(Real::float).collect();
            let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
            let cosine =
                dot(&found, &wanted) / (dot(&found, &found) * dot(&wanted, &wanted)).sqrt();
            assert!(1.0 - cosine.abs() < SAME, "{name} is {found:?}, not {wanted:?}\n{figure}");
        }
    }

    /// Multiplication by `-2 + j/2`, with `j^2 = sigma`, and a translation.
    fn similar(&self, [x, y]: &Point) -> Point {
        [
            int(-2) * x + Real::ratio(self.sigma, 2) * y + int(5),
            Real::ratio(1, 2) * x - int(2) * y - int(1),
        ]
    }
}

fn setting(name: &str, usual: u64) -> u64 {
    std::env::var(name).map_or(usual, |text| text.parse().unwrap())
}

/// The figure after a small move of its first point.
fn nudged(figure: &Figure) -> Figure {
    let (mut nudged, start) = (figure.clone(), figure.point("x0").unwrap());
    nudged
        .move_to("x0", (&start[0] + 1e-6, &start[1] - 2e-6))
        .unwrap_or_else(|error| panic!("{error}\n{figure}"));
    nudged
}

/// How many claims had each outcome.
#[derive(Debug, Default)]
struct Tally {
    all: usize,
    proved: usize,
    /// Those that hold only as drawn.
    accidents: usize,
    undecided: usize,
}

impl Tally {
    /// Checks the verdicts of a figure against its sample, and counts them.
    fn add(&mut self, figure: &Figure, sample: &Sample) {
        let budget = Budget::new().time(Duration::from_secs(2));
        for (proof, (_, holds)) in figure.prove_within(&budget).zip(&sample.claims) {
            self.all += 1;
            match proof.verdict() {
                Verdict::Undecided => self.undecided += 1,
                verdict => assert_eq!(verdict == Verdict::True, *holds, "{proof}\n{figure}"),
            }
            let is_out_of_time =
                |reason: &sfscc::Error| reason.kind() == sfscc::ErrorKind::Interrupted;
            assert!(proof.reason().is_none_or(is_out_of_time), "{proof}\n{figure}");
            self.proved += usize::from(proof.verdict() == Verdict::True);
            self.accidents +=
                usize::from(proof.counterexample().is_some_and(|found| !found.is_as_drawn()));
        }
    }

    fn assert_varied(&self) {
        let Self { all, proved, accidents, undecided } = *self;
        println!("{self:?}");
        assert!(proved > all / 10 && accidents > all / 20 && undecided < all / 20);
    }
}

#[test]
fn verdicts_agree_with_the_reference_in_every_frame_and_after_a_small_move() {
    let (mut seeds, mut tally) = (Rng::with_seed(setting("SFSCC_SEED", 0)), Tally::default());
    for round in 0..FIGURES * setting("SFSCC_ROUNDS", 1) {
        let sigma = [-1, -1, 0, 1][round as usize % 4];
        let sample = Sample::new(&mut seeds.fork(), sigma, &WORDS, STEPS);
        let plain = crate::figure(&sample.text(Clone::clone, false));
        let similar = crate::figure(&sample.text(|p| sample.similar(p), true));
        for figure in [&plain, &similar, &nudged(&plain)] {
            tally.add(figure, &sample);
        }
    }
    tally.assert_varied();
}

#[test]
fn measures_have_the_values_and_the_verdicts_of_the_reference() {
    let (mut seeds, mut tally) = (Rng::with_seed(setting("SFSCC_SEED", 0)), Tally::default());
    for measure in MEASURES {
        let words = [&BASICS[..], &[measure; 4]].concat();
        for sigma in [-1, -1, -1, 0, 1].repeat(setting("SFSCC_ROUNDS", 1) as usize) {
            let mut samples =
                (0..TRIES).map(|_| Sample::new(&mut seeds.fork(), sigma, &words, MEASURED_STEPS));
            let Some(sample) = samples.find(|x| x.steps.iter().any(|step| step.word == measure.0))
            else {
                assert_ne!(sigma, -1, "the Euclidean plane has {measure:?}");
                continue;
            };
            let plain = crate::figure(&sample.text(Clone::clone, false));
            sample.assert_values(&plain);
            // Foci, slopes and ghosts depend on the axes, so this map does not turn them.
            let stretched = |[x, y]: &Point| [int(2) * x + int(5), int(2) * y];
            let similar = crate::figure(&sample.text(stretched, true));
            for figure in [&plain, &similar, &nudged(&plain)] {
                tally.add(figure, &sample);
            }
        }
    }
    tally.assert_varied();
}
