//! The largest group of maps that keeps a claim and its construction. A proof may use one of its
//! maps to put some free points in a place of its choosing.

use std::collections::{HashMap, HashSet};

use super::certificate::Subject;
use crate::figure::language::{Kind, TermId, Word};

/// Each group lies inside the next.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Group {
    Identity,
    /// Translations along the real line.
    Sliding,
    /// The isometries that keep the orientation.
    Motions,
    /// All Möbius maps.
    Moebius,
}

#[derive(Clone)]
pub(super) struct Symmetry {
    pub(super) group: Group,
    /// If dilations keep the claim too: the free numbers that they stretch, as they do lengths.
    pub(super) lengths: Option<HashSet<TermId>>,
}

impl Symmetry {
    pub(super) fn of(subject: &Subject) -> Self {
        let is_parabolic = subject.case.form.null_axis.is_some();
        let own = |id: &TermId| group_of(subject.program[*id].word, is_parabolic);
        let mut group = subject.terms.iter().map(own).min().unwrap_or(Group::Identity);
        if group == Group::Sliding && subject.case.form.metric.as_diagonal().is_none() {
            group = Group::Identity;
        }
        let lengths = Some(guess_lengths(subject))
            .filter(|lengths| group != Group::Identity && is_homogeneous(subject, lengths));
        Self { group, lengths }
    }
}

/// The group that commutes with a word, as long as its numbers have the right dimensions.
fn group_of(word: Word, is_parabolic: bool) -> Group {
    use Word::*;
    let group = match word {
        FixedPoint | FixedCycle | Satisfying => Group::Identity,
        RealLine
        | FocallyOrthogonalTo
        | FocallyOrthogonalFrom
        | Focus
        | WithFocus
        | SlopeAt
        | Ghost
        | FocalGhost => Group::Sliding,
        // A parabolic centre lies on the real line, and the product of cycles sees only their roots.
        Center | WithCenter | Radius | WithRadius | WithRadiusSquared | ZeroRadius | Orthogonal
        | OrthogonalTo | SteinerPower | AtSteinerPower
            if is_parabolic =>
        {
            Group::Sliding
        }

        Infinity
        | Flat
        | PerpendicularLine
        | ParallelLine
        | PerpendicularBisector
        | AngleBisector
        | LineAtAngle
        | RadicalAxis
        | Polar
        | CircleAbout
        | CircleOn
        | Midpoint
        | Along
        | Center
        | Foot
        | Distance
        | Radius
        | Power
        | SteinerPower
        | OuterTangentLength
        | InnerTangentLength
        | DirectedAngle
        | IsFlat
        | WithCenter
        | WithRadius
        | WithRadiusSquared
        | ZeroRadius
        | TangentOutside
        | TangentInside
        | TangentAround
        | AtSlope
        | AtSteinerPower
        | AtOuterTangentLength
        | AtInnerTangentLength
        | Parallel
        | Perpendicular
        | Collinear
        | Coplanar
        | Concurrent => Group::Motions,

        Literal | Add | Subtract | Multiply | Divide | Raise | Negate | Sqrt | Degrees | Equal
        | Point | Number | PointOn | Circle | Cycle | Meet | Contact | Reflect | Through
        | OrthogonalTo | TangentTo | AtAngle | AtCosine | OtherThan | AllowPoints
        | AllowImaginary | On | Tangent | Orthogonal | Concyclic | Cospherical | CrossRatio
        | LobachevskyMidpoint | LobachevskyBisector | LobachevskyCircle | Horocycle => {
            Group::Moebius
        }
    };
    if is_parabolic { group.min(Group::Motions) } else { group }
}

/// The power of a length that a word wants of the numbers among its arguments.
fn wanted_power(word: Word) -> f64 {
    match word {
        Word::CircleAbout
        | Word::WithRadius
        | Word::AtOuterTangentLength
        | Word::AtInnerTangentLength => 1.0,
        Word::WithRadiusSquared | Word::AtSteinerPower => 2.0,
        _ => 0.0,
    }
}

/// The power of a length that a word gives, if it measures points and cycles.
fn measured_power(word: Word) -> Option<f64> {
    match word {
        Word::SlopeAt | Word::CrossRatio => Some(0.0),
        Word::Distance | Word::Radius | Word::OuterTangentLength | Word::InnerTangentLength => {
            Some(1.0)
        }
        Word::Power | Word::SteinerPower => Some(2.0),
        _ => None,
    }
}

/// The free numbers that serve as radii, or are compared with lengths. A wrong guess only fails
/// the test below.
fn guess_lengths(subject: &Subject) -> HashSet<TermId> {
    let (program, mut lengths) = (subject.program, HashSet::new());
    for &id in subject.terms.iter().rev() {
        let (word, arguments) = (program[id].word, &program[id].arguments);
        let has_measure = arguments.iter().any(|x| measured_power(program[*x].word) == Some(1.0));
        let passes_on = match word {
            Word::Add | Word::Subtract | Word::Negate | Word::Equal => {
                lengths.contains(&id) || has_measure
            }
            Word::Multiply | Word::Divide => {
                lengths.contains(&id) && arguments.iter().any(|x| program[*x].is_fixed)
            }
            _ => wanted_power(word) == 1.0,
        };
        if passes_on {
            lengths.extend(arguments.iter().copied());
        }
    }
    lengths.retain(|id| program[*id].word == Word::Number);
    lengths
}

/// Whether each number is a power of a length, and each word gets the power that it wants.
fn is_homogeneous(subject: &Subject, lengths: &HashSet<TermId>) -> bool {
    // `None` is the power of 0, which fits anywhere. The others are sums of halves, so floats are exact.
    let mut powers: HashMap<TermId, Option<f64>> = HashMap::new();
    let fits = |a: Option<f64>, b: Option<f64>| a.zip(b).is_none_or(|(a, b)| a == b);
    for &id in &subject.terms {
        let term = &subject.program[id];
        let of: Vec<_> = term.arguments.iter().filter_map(|x| powers.get(x).copied()).collect();
        let power = match (term.word, term.kind, &of[..]) {
            (Word::Literal, ..) => {
                term.number.as_ref().filter(|x| x.as_small() != Some((0, 1))).map(|_| 0.0)
            }
            (Word::Number, ..) => Some(f64::from(lengths.contains(&id))),
            (Word::Point, ..) => continue,
            (word, ..) if measured_power(word).is_some() => measured_power(word),
            (Word::Add | Word::Subtract | Word::Equal, _, &[a, b]) if !fits(a, b) => return false,
            (Word::Add | Word::Subtract | Word::Equal, _, &[a, b]) => a.or(b),
            (Word::Multiply, Kind::Number, &[a, b]) => a.zip(b).map(|(a, b)| a + b),
            (Word::Divide, _, &[a, b]) => a.zip(b).map(|(a, b)| a - b),
            (Word::Negate, _, &[a]) => a,
            (Word::Sqrt, _, &[a]) => a.map(|a| a / 2.0),
            (Word::Raise, _, &[a, b]) => {
                match exponent(subject, term.arguments[1]).filter(|_| fits(b, Some(0.0))) {
                    Some(exponent) => Some(a.unwrap_or(0.0) * exponent),
                    None => return false,
                }
            }
            // A number whose power is not known could hide a length.
            (_, Kind::Number, _) => return false,
            (word, ..) if of.iter().all(|power| fits(*power, Some(wanted_power(word)))) => continue,
            _ => return false,
        };
        if power
            .is_some_and(|power| power.abs() >= MOST_EXACT || (power * MOST_EXACT).fract() != 0.0)
        {
            return false;
        }
        if term.kind == Kind::Number {
            powers.insert(id, power);
        }
    }
    true
}

/// Powers below this size, with denominators up to it, add and multiply exactly in floats.
const MOST_EXACT: f64 = 4096.0;

fn exponent(subject: &Subject, id: TermId) -> Option<f64> {
    let [node] = subject.case.trace[id].value[..] else { return None };
    let exponent = subject.tape.ops.as_constant(node)?.to_f64();
    (exponent.abs() < MOST_EXACT && (exponent * MOST_EXACT).fract() == 0.0).then_some(exponent)
}
