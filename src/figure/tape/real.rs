//! The number that formulas compute with: each operation records a step.

use std::cell::RefCell;
use std::ops::{Add, Div, Mul, Neg, Sub};

use super::facts::{Fact, Wording};
use super::record::{Focus, Tape};
use super::run::{Node, Op};
use crate::algebra::{Rational, Ring, Sign};
use crate::error::{Error, Result};

/// Constants are combined at once while the result is short. Longer ones could grow without end.
const FOLDED_BITS: u32 = 60;
/// Coordinates are noisy if their errors are above this share of their size.
const NOISY: f64 = 1e-12;

/// A tape while it is written, and the facts of the word that is being traced.
pub(in crate::figure) struct Recorder {
    tape: RefCell<Tape>,
    facts: RefCell<Vec<Fact>>,
}

impl Recorder {
    /// Lends a tape to some work.
    pub(in crate::figure) fn on<T>(tape: &mut Tape, work: impl FnOnce(&Self) -> T) -> T {
        let recorder = Self { tape: std::mem::take(tape).into(), facts: RefCell::default() };
        let result = work(&recorder);
        *tape = recorder.tape.into_inner();
        result
    }

    pub(in crate::figure) fn real(&self, node: Node) -> Real<'_> {
        Real { recorder: self, node }
    }

    pub(in crate::figure) fn constant(&self, x: impl Into<Rational>) -> Real<'_> {
        self.real(self.tape.borrow_mut().constant(x.into()))
    }

    /// A constant from the text, which may be so long or small that it needs more precision.
    pub(in crate::figure) fn literal(&self, x: Rational) -> Real<'_> {
        self.tape.borrow_mut().allow_for(&x);
        self.constant(x)
    }

    pub(in crate::figure) fn focus(&self) -> Focus {
        self.tape.borrow().focus
    }

    pub(in crate::figure) fn floats(&self, values: &[Real]) -> Vec<f64> {
        self.tape.borrow_mut().floats(&nodes(values))
    }

    /// Whether something was taken for zero only because too few digits were left.
    pub(in crate::figure) fn is_blurred(&self) -> bool {
        self.tape.borrow().is_blurred
    }

    /// Whether floats have lost many digits of these homogeneous coordinates.
    pub(in crate::figure) fn is_noisy(&self, values: &[Real]) -> bool {
        !self.tape.borrow().is_within(&nodes(values), NOISY)
    }

    /// The same homogeneous coordinates, kept small.
    pub(in crate::figure) fn rescaled<'t>(&'t self, mut all: Vec<Real<'t>>) -> Vec<Real<'t>> {
        if all.iter().all(|x| x.as_constant().is_some()) {
            return all;
        }
        let inputs = all.iter().filter(|x| !x.is_literal_zero()).map(|x| x.node).collect();
        let parts = self.tape.borrow_mut().rescaled(inputs);
        for (x, part) in all.iter_mut().filter(|x| !x.is_literal_zero()).zip(parts) {
            x.node = part;
        }
        all
    }

    /// The facts so far, which are then forgotten.
    pub(in crate::figure) fn take_facts(&self) -> Vec<Fact> {
        self.facts.take()
    }

    pub(in crate::figure) fn add_facts(&self, facts: impl IntoIterator<Item = Fact>) {
        self.facts.borrow_mut().extend(facts);
    }

    /// The result of some work with its own facts, which are kept apart from the others.
    pub(in crate::figure) fn apart<T>(&self, work: impl FnOnce() -> T) -> (T, Vec<Fact>) {
        let others = self.facts.take();
        let result = work();
        (result, self.facts.replace(others))
    }

    /// Whether all are zero in every position. If so, that is now relied on.
    pub(in crate::figure) fn rely_on_zero(&self, all: &[Real]) -> bool {
        let vanish = all_vanish(all);
        let unproved = all.iter().filter(|x| vanish && !x.is_literal_zero());
        self.add_facts(unproved.map(|x| Fact::Vanishes(x.node)));
        vanish
    }

    /// Fails unless one of them is not zero.
    pub(in crate::figure) fn need_nonzero(&self, all: &[Real], wording: Wording) -> Result<()> {
        if are_zero(all) {
            return Err(failure(wording.1, all_vanish(all)));
        }
        self.note_nonzero(all, Some(wording.0));
        Ok(())
    }

    /// Relies on one of them not being zero.
    pub(in crate::figure) fn note_nonzero(&self, all: &[Real], words: Option<&'static str>) {
        if !all.iter().any(|x| x.as_constant().is_some() && !x.is_literal_zero()) {
            self.add_facts([Fact::NotZero(nodes(all), words)]);
        }
    }

    pub(in crate::figure) fn need_positive(&self, x: Real, wording: Wording) -> Result<()> {
        match x.sign() {
            Sign::Positive => _ = x.relied_sign(Some(wording.0)),
            sign => return Err(failure(wording.1, sign == Sign::Negative || x.vanishes())),
        }
        Ok(())
    }
}

fn failure(words: &str, is_so_nearby: bool) -> Error {
    Error::undefined(if is_so_nearby {
        words.into()
    } else {
        format!("{words}, as the figure is drawn")
    })
}

fn nodes(values: &[Real]) -> Vec<Node> {
    values.iter().map(|x| x.node).collect()
}

/// Whether all are zero at the tape's focus.
pub(in crate::figure) fn are_zero(all: &[Real]) -> bool {
    !all.iter().any(|x| x.is_clearly_nonzero()) && all.iter().all(|x| x.sign() == Sign::Zero)
}

/// Whether all are zero in every position.
fn all_vanish(all: &[Real]) -> bool {
    !all.iter().any(|x| x.is_clearly_nonzero()) && all.iter().all(|x| x.vanishes())
}

#[derive(Clone, Copy)]
pub(in crate::figure) struct Real<'t> {
    recorder: &'t Recorder,
    pub(in crate::figure) node: Node,
}

impl Real<'_> {
    fn step(self, op: Op) -> Self {
        self.recorder.real(self.recorder.tape.borrow_mut().step(op))
    }

    pub(in crate::figure) fn as_constant(self) -> Option<Rational> {
        self.recorder.tape.borrow().ops.as_constant(self.node).cloned()
    }

    /// The two as constants, if they are short enough to combine.
    fn short_with(self, other: Self) -> Option<(Rational, Rational)> {
        Some((self.as_constant()?, other.as_constant()?))
            .filter(|(a, b)| a.bits() + b.bits() <= FOLDED_BITS)
    }

    pub(in crate::figure) fn is_literal_zero(self) -> bool {
        self.node == Tape::ZERO
    }

    /// A quick test in floats. False says nothing.
    pub(in crate::figure) fn is_clearly_nonzero(self) -> bool {
        self.recorder.tape.borrow().estimate(self.node).sign().is_some()
    }

    /// The sign at the tape's focus.
    pub(in crate::figure) fn sign(self) -> Sign {
        let focus = self.recorder.focus();
        self.recorder.tape.borrow_mut().sign(self.node, focus)
    }

    /// The sign, which is not zero, and on which the formula relies from now on.
    pub(in crate::figure) fn relied_sign(self, words: Option<&'static str>) -> i64 {
        let sign = self.sign();
        if self.as_constant().is_none() {
            self.recorder.add_facts([Fact::HasSign(self.node, sign, words)]);
        }
        sign as i64
    }

    /// Whether it is zero in every position.
    pub(in crate::figure) fn vanishes(self) -> bool {
        self.recorder.tape.borrow_mut().sign(self.node, Focus::Nearby) == Sign::Zero
    }

    /// 1 or -1, for a number that is not zero. It changes as a drawing moves, and a proof needs it
    /// near one position only.
    pub(in crate::figure) fn signum(self) -> Self {
        match self.as_constant().is_some() || self.recorder.focus() == Focus::Nearby {
            true => self.recorder.constant(self.relied_sign(None)),
            false => self.step(Op::Sign(self.node)),
        }
    }

    pub(in crate::figure) fn squared(self) -> Self {
        self * self
    }

    /// The root of a positive number.
    pub(in crate::figure) fn sqrt(self) -> Self {
        let exact = self.as_constant().and_then(|x| x.exact_root(2).ok().flatten());
        exact.map_or_else(|| self.step(Op::Root(self.node)), |root| self.recorder.constant(root))
    }

    /// The inverse of a number that is not zero.
    pub(in crate::figure) fn inverse(self) -> Self {
        match self.as_constant().filter(|x| !x.is_literal_zero()) {
            Some(x) => self.recorder.constant(Rational::ONE / x),
            None => self.step(Op::Inverse(self.node)),
        }
    }

    /// The cosine and the sine of `Pi` times the number.
    pub(in crate::figure) fn half_turns(self) -> [Self; 2] {
        [self.step(Op::Cosine(self.node)), self.step(Op::Sine(self.node))]
    }

    /// A free coordinate that is drawn with this value.
    pub(in crate::figure) fn freed(self, key: u32) -> Self {
        self.step(Op::Free { start: self.node, key })
    }

    /// A variable of a proof that has this value.
    pub(in crate::figure) fn as_unknown(self) -> Self {
        self.step(Op::Unknown(self.node))
    }
}

impl Add for Real<'_> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        match self.short_with(other) {
            _ if self.is_literal_zero() => other,
            _ if other.is_literal_zero() => self,
            Some((a, b)) => self.recorder.constant(a + b),
            None => self.step(Op::Sum(self.node.min(other.node), self.node.max(other.node))),
        }
    }
}

impl Sub for Real<'_> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        match self.short_with(other) {
            _ if self.node == other.node => self.recorder.real(Tape::ZERO),
            _ if self.is_literal_zero() => -other,
            _ if other.is_literal_zero() => self,
            Some((a, b)) => self.recorder.constant(a - b),
            None => self.step(Op::Difference(self.node, other.node)),
        }
    }
}

impl Mul for Real<'_> {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        for (a, b) in [(self, other), (other, self)] {
            match a.as_constant().and_then(|a| a.as_small()) {
                Some((0, _)) => return a,
                Some((1, 1)) => return b,
                Some((-1, 1)) => return -b,
                _ => {}
            }
        }
        match self.short_with(other) {
            Some((a, b)) => self.recorder.constant(a * b),
            None => self.step(Op::Product(self.node.min(other.node), self.node.max(other.node))),
        }
    }
}

impl Mul<i64> for Real<'_> {
    type Output = Self;

    fn mul(self, factor: i64) -> Self {
        self * self.recorder.constant(factor)
    }
}

impl Div for Real<'_> {
    type Output = Self;

    fn div(self, divisor: Self) -> Self {
        Mul::mul(self, divisor.inverse())
    }
}

impl Neg for Real<'_> {
    type Output = Self;

    fn neg(self) -> Self {
        let op = self.recorder.tape.borrow().ops[self.node];
        match (self.as_constant(), op) {
            (Some(x), _) => self.recorder.constant(-x),
            (_, Op::Negation(inner)) => self.recorder.real(inner),
            _ => self.step(Op::Negation(self.node)),
        }
    }
}
