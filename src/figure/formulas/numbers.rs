//! Numbers and lengths.

use super::space::{Cycle, Point, Row, Space};
use crate::algebra::{Rational, Sign};
use crate::error::{Error, Result};
use crate::figure::tape::{Real, Wording};
use crate::limits;

/// The greatest exponent of a number that is not a rational constant.
const HIGHEST_POWER: i64 = 1_000;

/// `factor*sqrt(radicand)`. The root is taken only for a sum, so lengths are compared by their
/// squares, and a length may be 0 where it is drawn.
#[derive(Clone, Copy)]
pub(in crate::figure) struct Number<'t> {
    pub(in crate::figure) factor: Real<'t>,
    /// It is not negative in any position near the drawn one.
    pub(in crate::figure) radicand: Option<Real<'t>>,
}

impl<'t> Number<'t> {
    pub(in crate::figure) fn plain(factor: Real<'t>) -> Self {
        Self { factor, radicand: None }
    }

    pub(in crate::figure) fn of(row: &[Real<'t>]) -> Self {
        Self { factor: row[0], radicand: row.get(1).copied() }
    }

    pub(in crate::figure) fn to_row(self) -> Row<'t> {
        [self.factor].into_iter().chain(self.radicand).collect()
    }

    pub(in crate::figure) fn negated(self) -> Self {
        Self { factor: -self.factor, ..self }
    }

    pub(in crate::figure) fn times(self, other: Self) -> Self {
        let factor = self.factor * other.factor;
        match (self.radicand, other.radicand) {
            (Some(a), Some(b)) if a.node == b.node => Self::plain(factor * a),
            (Some(a), Some(b)) => Self { factor, radicand: Some(a * b) },
            (a, b) => Self { factor, radicand: a.or(b) },
        }
    }

    pub(super) fn squared(self) -> Real<'t> {
        self.times(self).factor
    }

    fn has_root_of(self, other: Self) -> bool {
        self.radicand.map(|x| x.node) == other.radicand.map(|x| x.node)
    }

    pub(super) fn as_rational(self) -> Option<Rational> {
        match self.radicand {
            Some(radicand) => {
                self.factor.as_constant().zip(radicand.sqrt().as_constant()).map(|(a, b)| a * b)
            }
            None => self.factor.as_constant(),
        }
    }
}

impl<'t> Space<'t> {
    /// The number with its root taken.
    pub(in crate::figure) fn resolved(&self, x: Number<'t>) -> Result<Real<'t>> {
        let Some(radicand) = x.radicand else { return Ok(x.factor) };
        if self.tape.rely_on_zero(&[radicand]) {
            return Ok(self.zero);
        }
        let smooth =
            Wording("the lengths and roots in {} are not 0", "a length or root in {} is 0");
        self.tape.need_positive(radicand, smooth).map(|()| x.factor * radicand.sqrt())
    }

    /// `factor*sqrt(square)`.
    pub(super) fn root(
        &self,
        factor: Real<'t>,
        square: Real<'t>,
        positive: Wording,
    ) -> Result<Number<'t>> {
        if self.tape.rely_on_zero(&[square]) {
            return Ok(Number::plain(self.zero));
        }
        self.tape
            .need_positive(square, positive)
            .map(|()| Number { factor, radicand: Some(square) })
    }

    pub(in crate::figure) fn sqrt(&self, x: Number<'t>) -> Result<Number<'t>> {
        self.root(
            self.one,
            self.resolved(x)?,
            Wording("{0} is positive", "{0} is not positive, so it has no root"),
        )
    }

    pub(in crate::figure) fn sum(&self, a: Number<'t>, b: Number<'t>) -> Result<Number<'t>> {
        if a.has_root_of(b) {
            return Ok(Number { factor: a.factor + b.factor, ..a });
        }
        Ok(Number::plain(self.resolved(a)? + self.resolved(b)?))
    }

    pub(in crate::figure) fn inverse(&self, x: Number<'t>, nonzero: Wording) -> Result<Number<'t>> {
        let divisor = x.factor * x.radicand.unwrap_or(self.one);
        self.tape
            .need_nonzero(&[divisor], nonzero)
            .map(|()| Number { factor: divisor.inverse(), ..x })
    }

    pub(in crate::figure) fn raised(
        &self,
        mut base: Number<'t>,
        exponent: Number<'t>,
    ) -> Result<Number<'t>> {
        let exponent = exponent.as_rational().and_then(|x| x.as_small());
        let Some((n, halvings)) =
            exponent.filter(|(_, d)| d.count_ones() == 1).map(|(n, d)| (n, d.ilog2()))
        else {
            return Err(Error::invalid(
                "the exponent {1} must be a constant integer, or a fraction with 2, 4, 8 or so below the line",
            ));
        };
        for _ in 0..halvings {
            base = self.sqrt(base)?;
        }
        if n < 0 {
            base = self.inverse(base, Wording("{0} is not 0", "division by zero: {0} is 0"))?;
        }
        if let Some(number) = base.as_rational() {
            let bits = u64::from(number.bits().saturating_sub(1)).saturating_mul(n.unsigned_abs());
            limits::FIGURE_BITS.check(bits, "a number in a figure")?;
            return Ok(Number::plain(self.tape.literal(number.pow(n.abs())?)));
        }
        if n.abs() > HIGHEST_POWER {
            return Err(Error::limit(format!(
                "the exponent {{1}} is past the limit of {HIGHEST_POWER}"
            )));
        }
        Ok(repeated(base, n.unsigned_abs(), Number::plain(self.one), Number::times))
    }

    pub(in crate::figure) fn distance(&self, a: Point<'t>, b: Point<'t>) -> Result<Number<'t>> {
        let (scale, square) = (a.z * b.z, self.square(a.toward(b)));
        let factor = scale.signum() / scale;
        if self.form.has_real_lengths() {
            return Ok(Number { factor, radicand: Some(square) });
        }
        let real = Wording(
            "the squared distance of {set} is positive",
            "{*} have no distance: its square is not positive",
        );
        self.root(factor, square, real)
    }

    pub(in crate::figure) fn radius(&self, c: Cycle<'t>) -> Result<Number<'t>> {
        self.tape.need_nonzero(&[c.k], Wording("{curved 0}", "{flat 0}, so it has no radius"))?;
        let real =
            Wording("{0} has a positive radius", "{0} has no radius: its square is not positive");
        self.root(c.k.signum() / c.k, self.det(c), real)
    }

    pub(in crate::figure) fn power(&self, p: Point<'t>, c: Cycle<'t>) -> Result<Number<'t>> {
        self.tape.need_nonzero(&[c.k], Wording("{curved 1}", "{flat 1}, so it gives no power"))?;
        Ok(Number::plain(self.value(c, p) / (c.k * p.z.squared())))
    }

    /// It is zero just if the numbers are equal.
    pub(in crate::figure) fn gap(&self, a: Number<'t>, b: Number<'t>) -> Result<Real<'t>> {
        if a.radicand.is_none() && b.radicand.is_none() {
            return Ok(a.factor - b.factor);
        }
        match (a.factor.sign(), b.factor.sign()) {
            (Sign::Zero, _) if self.tape.rely_on_zero(&[a.factor]) => Ok(b.squared()),
            (_, Sign::Zero) if self.tape.rely_on_zero(&[b.factor]) => Ok(a.squared()),
            (Sign::Zero, _) | (_, Sign::Zero) => Ok(self.resolved(a)? - self.resolved(b)?),
            _ => {
                let words = Some("the two sides keep their signs")
                    .filter(|_| a.radicand.is_none() || b.radicand.is_none());
                let signs = a.factor.relied_sign(words) * b.factor.relied_sign(words);
                Ok(a.squared() - b.squared() * signs)
            }
        }
    }
}

/// `count` copies of `x` combined, by doubling.
pub(super) fn repeated<T: Copy>(x: T, count: u64, none: T, combine: impl Fn(T, T) -> T) -> T {
    (0..u64::BITS - count.leading_zeros()).rev().fold(none, |half, bit| {
        let twice = combine(half, half);
        if count >> bit & 1 == 1 { combine(twice, x) } else { twice }
    })
}
