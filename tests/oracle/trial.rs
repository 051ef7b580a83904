//! Running a test's cases, and the points at which the oracle looks.

use fastrand::Rng;
use sfscc::{ErrorKind, Ex};

use crate::classes::{Class, pick};
use crate::number::Number;
use crate::tree::{Point, Tree};

pub enum Verdict {
    Right,
    Undecided(String),
    Wrong(String),
    /// The question has no value to ask about. It does not count as a case.
    Void,
}

/// A case leaves early with `?`.
pub type Outcome<T = ()> = Result<T, Verdict>;

pub fn ensure(right: bool, complaint: impl FnOnce() -> String) -> Outcome {
    if right { Ok(()) } else { Err(Verdict::Wrong(complaint())) }
}

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().expect("a whole number"))
}

/// Tries `count` cases. None may be wrong, none may be undecided if an answer is `promised`, and
/// a third must be decided in any event.
pub fn run(
    topic: &str,
    class: &Class,
    promised: bool,
    count: u64,
    case: impl Fn(&mut Rng) -> Outcome,
) {
    let (seed, count) = (setting("SFSCC_SEED", 0), count * setting("SFSCC_ROUNDS", 1));
    let mut seeds = Rng::with_seed(seed);
    let (mut right, mut undecided, mut faults) = (0, 0, Vec::new());
    for _ in 0..4 * count {
        match case(&mut seeds.fork()).err().unwrap_or(Verdict::Right) {
            Verdict::Right => right += 1,
            Verdict::Undecided(_) if !promised => undecided += 1,
            Verdict::Undecided(question) => faults.push(format!("undecided: {question}")),
            Verdict::Wrong(complaint) => faults.push(complaint),
            Verdict::Void => {}
        }
        if right + undecided + faults.len() as u64 == count {
            break;
        }
    }
    println!("{topic:12}{:26}{:7} cases{undecided:6} undecided", class.name, right + undecided);
    assert!(faults.is_empty(), "with seed {seed}:\n{}", faults.join("\n"));
    assert!(right + undecided == count && 3 * right > count, "too few cases were decided");
}

/// Values with long numerators, at which nothing vanishes by accident.
pub fn generic_point(rng: &mut Rng) -> Point {
    point(rng, |rng| {
        Number::ratio(rng.i64(1..4_000_000), pick(rng, &[400_009, 1_000_003, 4_000_037]))
    })
}

/// Values up to 100, beyond the branch points that small values never reach.
pub fn far_point(rng: &mut Rng) -> Point {
    point(rng, |rng| Number::ratio(rng.i64(1..1_000_000), 10_007))
}

/// Short numbers, at which much does.
pub fn special_point(rng: &mut Rng) -> Point {
    point(rng, |rng| {
        if rng.u8(..3) > 0 {
            rng.i64(0..3).into()
        } else {
            Number::ratio(rng.i64(0..10), pick(rng, &[1, 1, 7]))
        }
    })
}

fn point(rng: &mut Rng, size: fn(&mut Rng) -> Number) -> Point {
    let real = |rng: &mut Rng| if rng.bool() { size(rng) } else { size(rng).negated() };
    let mut point: Point = "xyklmnuvw".chars().map(|name| (name, real(rng))).collect();
    point.extend(['s', 't'].map(|name| (name, rng.i64(-1..=1).into())));
    point.insert('p', Some(size(rng)).filter(|p| !p.is_zero()).unwrap_or(1.into()));
    let z = real(rng);
    point.insert('z', if rng.bool() { z } else { z.plus(&real(rng).times(&Number::i())) });
    point
}

/// One point for a constant. Otherwise `count` of them, a third special.
pub fn points(class: &Class, rng: &mut Rng, count: usize) -> impl Iterator<Item = Point> + use<> {
    let mut rng = rng.fork();
    (0..if class.constant { 1 } else { count })
        .map(move |i| if i % 3 == 2 { special_point(&mut rng) } else { generic_point(&mut rng) })
}

/// Builds an expression. The library may call it undefined only if it is so at every point.
pub fn build(class: &Class, rng: &mut Rng, text: &str) -> Outcome<(Tree, Ex)> {
    if std::env::var_os("SFSCC_TRACE").is_some() {
        println!("{text}");
    }
    let tree = Tree::read(text);
    let built = if class.constant && rng.bool() { text.parse() } else { tree.to_ex() };
    let is_defined = points(class, rng, 30).any(|point| tree.at(&point).is_some());
    match built {
        _ if !is_defined => Err(Verdict::Void),
        Ok(x) => Ok((tree, x)),
        Err(error) => Err(refusal(text, &error)),
    }
}

/// The verdict on an error, where the question has an answer.
pub fn refusal(question: &str, error: &sfscc::Error) -> Verdict {
    match error.kind() {
        ErrorKind::Undecided | ErrorKind::Limit => {
            Verdict::Undecided(format!("{question}: {error}"))
        }
        _ => Verdict::Wrong(format!("{question}: {error}")),
    }
}
