//! Intervals of `f64`: the quick filter in front of exact arithmetic.

use crate::algebra::number::sign::Sign;
use crate::algebra::tree::ex::Ex;
use crate::algebra::tree::interpret::Interpretation;
use crate::algebra::tree::node::Atom;
use crate::algebra::tree::symbol::Symbol;

/// Contains the true value. Overflow makes it the whole line.
#[derive(Clone, Copy)]
pub(crate) struct Bounds(f64, f64);

impl Bounds {
    const ALL: Self = Self(f64::NEG_INFINITY, f64::INFINITY);

    /// Each end was rounded once, so one step outward covers the error.
    fn outward(low: f64, high: f64) -> Self {
        if low.is_finite() && high.is_finite() {
            Self(low.next_down(), high.next_up())
        } else {
            Self::ALL
        }
    }

    pub(crate) fn of_rational(x: &Ex) -> Self {
        let value = x.rational_to_f64();
        let error = value.abs() * 2.0 * f64::EPSILON + 2.0 * f64::MIN_POSITIVE;
        Self::outward(value - error, value + error)
    }

    pub(crate) fn add(self, other: Self) -> Self {
        Self::outward(self.0 + other.0, self.1 + other.1)
    }

    pub(crate) fn multiply(self, other: Self) -> Self {
        let ends = [self.0 * other.0, self.0 * other.1, self.1 * other.0, self.1 * other.1];
        if !ends.iter().all(|end| end.is_finite()) {
            return Self::ALL;
        }
        Self::outward(
            ends.into_iter().fold(f64::MAX, f64::min),
            ends.into_iter().fold(f64::MIN, f64::max),
        )
    }

    /// For a value that is known not to be negative.
    pub(crate) fn sqrt(self) -> Self {
        Self::outward(self.0.max(0.0).sqrt(), self.1.sqrt())
    }

    pub(crate) fn sign(self) -> Option<Sign> {
        (self.0 > 0.0).then_some(Sign::Positive).or((self.1 < 0.0).then_some(Sign::Negative))
    }
}

pub(crate) fn sign(x: &Ex) -> Option<Sign> {
    Rough.of(x).ok()?.sign()
}

impl Ex {
    /// A constant in real square roots to about 13 digits, unless cancellation loses more.
    pub(crate) fn rough_f64(&self) -> Option<f64> {
        if self.is_rational() {
            return Some(self.rational_to_f64());
        }
        let Bounds(low, high) = Rough.of(self).ok()?;
        (high - low <= 1e-13 * low.abs().min(high.abs()) && low.is_finite())
            .then(|| low.midpoint(high))
    }
}

struct Rough;

impl Interpretation for Rough {
    type Value = Bounds;
    type Stop = ();

    fn number(&mut self, x: &Ex) -> Result<Bounds, ()> {
        Ok(Bounds::of_rational(x))
    }

    fn symbol(&mut self, _: Symbol) -> Result<Bounds, ()> {
        Err(())
    }

    fn atom(&mut self, _: &Ex, atom: &Atom) -> Result<Bounds, ()> {
        match atom {
            Atom::Pi => Ok(Bounds::outward(std::f64::consts::PI, std::f64::consts::PI)),
            Atom::Root(x, 2) => {
                Some(self.of(x)?).filter(|bounds| bounds.0 > 0.0).map(Bounds::sqrt).ok_or(())
            }
            _ => Err(()),
        }
    }

    fn add(&mut self, a: Bounds, b: Bounds) -> Result<Bounds, ()> {
        Ok(a.add(b))
    }

    fn multiply(&mut self, a: &Bounds, b: &Bounds) -> Result<Bounds, ()> {
        Ok(a.multiply(*b))
    }

    fn invert(&mut self, a: Bounds) -> Result<Bounds, ()> {
        a.sign().map(|_| Bounds::outward(1.0 / a.1, 1.0 / a.0)).ok_or(())
    }
}
