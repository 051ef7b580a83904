//! The tape, as it grows and as it answers the questions of the formulas.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

use super::enclosure::{Certain, Place};
use super::estimate::{Estimate, Floats, FloatsOf};
use super::float::LongFloat;
use super::run::{Node, Op, Ops, Run, compute};
use crate::algebra::{Interval, Rational, Sign};
use crate::checked::or_fail;
use crate::error::{Error, Result};
use crate::limits;
use crate::memory;

/// The precision of intervals for a figure with short numbers.
const FEWEST_BITS: u32 = 384;
/// Numbers up to this length count as short.
const SHORT_BITS: u32 = 64;
/// The precision is so many times the length of the longest number, and so many times the bits of
/// the step to the nearby position. A product of five such small things then still shows.
const PRECISION_RATIO: u32 = FEWEST_BITS / SHORT_BITS;
/// The nearby position has so many random digits in each coordinate.
const RANDOM_DIGITS: u32 = 9;
/// Floats are used for a picture while their errors are below this share of their size.
const GOOD_ENOUGH: f64 = 1e-10;
/// Long floats may take a number for zero while their errors are below this. Coordinates are
/// scaled to a size of 1.
const SHARP: f64 = 1e-16;

/// The position at which the formulas ask for signs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::figure) enum Focus {
    Drawn,
    /// A random position so close to the drawn one that floats cannot tell them apart. What is zero
    /// there is almost certainly zero everywhere.
    Nearby,
}

#[derive(Clone)]
pub(in crate::figure) struct Tape {
    pub(in crate::figure) ops: Ops,
    pub(in crate::figure) focus: Focus,
    pub(in crate::figure) is_blurred: bool,
    estimates: Vec<Estimate>,
    known: HashMap<Op, Node, BuildHasherDefault<StepHasher>>,
    known_constants: HashMap<Rational, Node>,
    known_vectors: HashMap<Vec<Node>, Node, BuildHasherDefault<StepHasher>>,
    drawn: Certain,
    nearby: Certain,
    /// For the end of a long chain, where intervals have grown too wide and floats cannot tell.
    long: Run<FloatsOf<LongFloat>>,
}

impl Default for Tape {
    fn default() -> Self {
        Self::with_precision(FEWEST_BITS)
    }
}

impl Tape {
    /// The first step, which also stands in for one that could not be recorded.
    pub(in crate::figure) const ZERO: Node = Node(0);

    pub(in crate::figure) fn with_precision(bits: u32) -> Self {
        Self {
            ops: Ops { steps: vec![Op::Constant(0)], constants: vec![Rational::ZERO] },
            focus: Focus::Drawn,
            is_blurred: false,
            estimates: vec![super::Arithmetic::constant(&mut Floats::default(), &Rational::ZERO)],
            known: HashMap::default(),
            known_constants: HashMap::from([(Rational::ZERO, Self::ZERO)]),
            known_vectors: HashMap::default(),
            drawn: Certain::new(Place::DRAWN, bits),
            nearby: Certain::new(nearby(bits), bits),
            long: Run::new(FloatsOf::default()),
        }
    }

    pub(in crate::figure) fn bits(&self) -> u32 {
        self.drawn.bits()
    }

    pub(in crate::figure) fn nearby(&self) -> Place {
        nearby(self.bits())
    }

    /// Raises the precision, if need be, for a number that was typed.
    pub(super) fn allow_for(&mut self, x: &Rational) {
        if x.bits() * PRECISION_RATIO > self.bits() {
            let bits = x.bits().next_power_of_two() * PRECISION_RATIO;
            (self.drawn, self.nearby) =
                (Certain::new(Place::DRAWN, bits), Certain::new(nearby(bits), bits));
        }
    }

    pub(super) fn constant(&mut self, x: Rational) -> Node {
        if let Some(node) = self.known_constants.get(&x) {
            return *node;
        }
        self.ops.constants.push(x.clone());
        let node = self.append(&[Op::Constant(self.ops.constants.len() as u32 - 1)]);
        self.known_constants.extend(node.map(|node| (x, node)));
        node.unwrap_or(Self::ZERO)
    }

    /// Records a step, unless it is there already.
    pub(super) fn step(&mut self, op: Op) -> Node {
        if let Some(node) = self.known.get(&op) {
            return *node;
        }
        let node = self.append(&[op]);
        self.known.extend(node.map(|node| (op, node)));
        node.unwrap_or(Self::ZERO)
    }

    pub(super) fn rescaled(&mut self, inputs: Vec<Node>) -> Vec<Node> {
        let count = inputs.len() as u8;
        let first = self.known_vectors.get(&inputs).copied().or_else(|| {
            let first = Node(self.ops.steps.len() as u32);
            let parts: Vec<_> =
                inputs.iter().map(|&input| Op::Rescaled { input, first, count }).collect();
            self.append(&parts).inspect(|first| _ = self.known_vectors.insert(inputs, *first))
        });
        (0..count.into()).map(|i| first.map_or(Self::ZERO, |first| Node(first.0 + i))).collect()
    }

    /// Like an operator, this leaves a failure to the enclosing `attempt`.
    fn append(&mut self, group: &[Op]) -> Option<Node> {
        or_fail(self.try_append(group).map(Some), || None)
    }

    fn try_append(&mut self, group: &[Op]) -> Result<Node> {
        let node = Node(self.ops.steps.len() as u32);
        limits::FIGURE_OPERATIONS.check(node.0, "the figure")?;
        memory::reserve(&mut self.ops.steps, group.len())?;
        memory::reserve(&mut self.estimates, group.len())?;
        self.known.try_reserve(1).map_err(|_| Error::memory())?;
        self.ops.steps.extend(group);
        // Nothing from here on can fail, so the two lists stay in step.
        let (mut found, mut count) = ([self.estimates[0]; MOST_COORDINATES], 0);
        let keep = |estimate| (found[count], count) = (estimate, count + 1);
        compute(
            &mut Floats::default(),
            &self.ops,
            node,
            |input| &self.estimates[input.index()],
            keep,
        )?;
        self.estimates.extend(&found[..group.len()]);
        Ok(node)
    }

    /// The value where it is drawn, in floats.
    pub(in crate::figure) fn estimate(&self, node: Node) -> Estimate {
        self.estimates[node.index()]
    }

    pub(super) fn sign(&mut self, node: Node, focus: Focus) -> Sign {
        if let Some(sign) =
            self.ops.as_constant(node).map(Rational::sign).or(self.estimate(node).sign())
        {
            return sign;
        }
        let noise = self.estimate(node).error().log2();
        let certain = if focus == Focus::Drawn { &mut self.drawn } else { &mut self.nearby };
        let interval = or_fail(certain.interval(&self.ops, node), || None);
        if let Some(sign) = interval.and_then(Interval::sign) {
            return sign;
        }
        let is_below = |exponent: f64| interval.is_some_and(|x| x.is_below(exponent as i64));
        let beats_floats = interval.is_some() && !noise.is_finite() || is_below(noise);
        if beats_floats && is_below(SHARP.log2()) {
            return Sign::Zero;
        }
        let long = self.long_estimate(node);
        let (sign, is_sharp) = long.map_or((None, false), |x| (x.sign(), x.error() < SHARP));
        self.is_blurred |= sign.is_none() && !is_sharp && !beats_floats;
        sign.unwrap_or(Sign::Zero)
    }

    fn long_estimate(&mut self, node: Node) -> Option<Estimate<LongFloat>> {
        or_fail(self.long.value(&self.ops, node), || None).copied()
    }

    /// Floats for numbers that belong together, such as homogeneous coordinates.
    pub(in crate::figure) fn floats(&mut self, nodes: &[Node]) -> Vec<f64> {
        let are_good = self.is_within(nodes, GOOD_ENOUGH);
        let float = |node: &Node| {
            if are_good { self.estimate(*node).value } else { self.best_float(*node) }
        };
        nodes.iter().map(float).collect()
    }

    /// From the intervals, unless they have grown so wide that long floats do better.
    fn best_float(&mut self, node: Node) -> f64 {
        let interval = or_fail(self.drawn.interval(&self.ops, node), || None).cloned();
        let is_narrow = |x: &Interval| {
            x.is_below(GOOD_ENOUGH.log2() as i64) || x.value(f64::MANTISSA_DIGITS).is_some()
        };
        let long = match &interval {
            Some(x) if is_narrow(x) => None,
            _ => self.long_estimate(node).filter(|x| x.sign().is_some() || x.error() < GOOD_ENOUGH),
        };
        let best = long.map(Estimate::to_f64).or(interval.map(|x| x.to_f64()));
        best.unwrap_or(self.estimate(node).value)
    }

    /// Whether the errors of the floats are at most this share of the largest.
    pub(super) fn is_within(&self, nodes: &[Node], share: f64) -> bool {
        let mut estimates = nodes.iter().map(|node| self.estimate(*node));
        let size = estimates.clone().map(|x| x.value.abs()).fold(0.0, f64::max);
        estimates.all(|x| x.error() <= share * size)
    }
}

/// Those of a sphere.
const MOST_COORDINATES: usize = 5;

fn nearby(bits: u32) -> Place {
    let zeros = (f64::from(bits / PRECISION_RATIO) * std::f64::consts::LOG10_2) as u32;
    Place { reach: 10_i64.pow(RANDOM_DIGITS), places: zeros + RANDOM_DIGITS, seed: Some(0) }
}

/// Steps are a few small numbers that we count out ourselves, so a quick hash will do.
#[derive(Default)]
struct StepHasher(u64);

impl Hasher for StepHasher {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|byte| self.write_u64((*byte).into()));
    }

    fn write_u32(&mut self, n: u32) {
        self.write_u64(n.into());
    }

    fn write_usize(&mut self, n: usize) {
        self.write_u64(n as u64);
    }

    fn write_u64(&mut self, n: u64) {
        self.0 = self.0.rotate_left(27) ^ n;
    }

    fn finish(&self) -> u64 {
        super::estimate::scrambled(self.0)
    }
}
