//! Values with square roots, over numbers or over rational functions.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::monomial::{Monomial, Products};
use super::short;
use crate::algebra::number::{Bounds, Field, Rational, Ring, Sign};
use crate::algebra::tree::Ex;
use crate::checked::still_sound;
use crate::error::Result;
use crate::memory::Kept;

const USUAL_TERMS: usize = 8;
/// Roots that are nested so deep come from iteration, where values with many terms must be avoided.
pub(super) const DEEP: u32 = 3;

/// What a tower stands on.
pub(crate) trait Base: Field + From<Rational> {
    /// `(outside, inside)` with `self = outside^2*inside`, and no square left inside.
    fn split_square(&self) -> Result<(Self, Self)>;
    /// A square root in the base itself, if there is one.
    fn exact_sqrt(&self) -> Result<Option<Self>>;
    fn bounds(&self) -> Bounds;
}

/// A square root that a tower has adjoined.
pub(crate) struct Generator<B> {
    /// Grows with each new one, so it is above that of every generator in the radicand.
    pub(super) level: u64,
    pub(super) radicand: Surd<B>,
    pub(super) written: Products,
    /// How deep its roots are nested. It is 1 for the root of a value of the base.
    pub(super) depth: u32,
    bounds: Bounds,
}

impl<B: Base> Generator<B> {
    pub(super) fn new(radicand: Surd<B>, atom: Ex) -> Arc<Self> {
        static LEVELS: AtomicU64 = AtomicU64::new(1);
        let (level, bounds) = (LEVELS.fetch_add(1, Relaxed), radicand.bounds().sqrt());
        let depth = 1 + radicand.depth();
        Arc::new(Self { level, depth, radicand, written: Products::of(atom), bounds })
    }
}

/// A value of the base, or `a + b*g` for a generator `g` and values with lower generators.
///
/// Values from different towers may meet. Their arithmetic and their signs are right, but such a
/// result may be a hidden zero, and may have no inverse that is found.
#[derive(Clone)]
pub(crate) enum Surd<B> {
    Base(B),
    Extended(Arc<Extension<B>>),
}

pub(crate) struct Extension<B> {
    pub(super) a: Surd<B>,
    /// It is not written as zero.
    pub(super) b: Surd<B>,
    pub(super) generator: Arc<Generator<B>>,
    bounds: Kept<Bounds>,
}

impl<B: Base> Extension<B> {
    /// `a^2 - b^2*g^2`.
    pub(super) fn norm(&self) -> Surd<B> {
        self.a.squared().minus(&self.b.squared().times(&self.generator.radicand))
    }

    fn bounds(&self) -> Bounds {
        if let Some(known) = self.bounds.get() {
            return *known;
        }
        // What cannot be read has the whole line for its bounds, so these are true even then.
        let bounds = self.a.bounds().plus(self.b.bounds().times(self.generator.bounds));
        *self.bounds.keep(bounds)
    }

    fn with(&self, a: Surd<B>, b: Surd<B>) -> Surd<B> {
        Surd::new(a, b, &self.generator)
    }
}

impl<B: Base> Surd<B> {
    pub(super) fn new(a: Self, b: Self, generator: &Arc<Generator<B>>) -> Self {
        if b.is_literal_zero() {
            return a;
        }
        Self::Extended(Arc::new(Extension {
            a,
            b,
            generator: generator.clone(),
            bounds: Kept::new(),
        }))
    }

    /// `self*g`, for a value with lower generators.
    pub(super) fn times_root(self, generator: &Arc<Generator<B>>) -> Self {
        Self::new(Rational::ZERO.into(), self, generator)
    }

    pub(crate) fn as_base(&self) -> Option<&B> {
        match self {
            Self::Base(x) => Some(x),
            Self::Extended(_) => None,
        }
    }

    /// The parts of the higher of two values with the other value, or else the parts of both.
    fn align<'a>(&'a self, other: &'a Self) -> Aligned<'a, B> {
        use std::cmp::Ordering::*;
        match (self, other) {
            (Self::Base(x), Self::Base(y)) => Aligned::Bases(x, y),
            (Self::Extended(x), Self::Base(_)) => Aligned::Above(x, other),
            (Self::Base(_), Self::Extended(y)) => Aligned::Above(y, self),
            (Self::Extended(x), Self::Extended(y)) => {
                match x.generator.level.cmp(&y.generator.level) {
                    Greater => Aligned::Above(x, other),
                    Less => Aligned::Above(y, self),
                    Equal => Aligned::Level(x, y),
                }
            }
        }
    }

    pub(crate) fn scaled(&self, factor: &B) -> Self {
        match self {
            Self::Base(x) => Self::Base(x.times(factor)),
            Self::Extended(x) => x.with(x.a.scaled(factor), x.b.scaled(factor)),
        }
    }

    pub(super) fn bounds(&self) -> Bounds {
        match self {
            Self::Base(x) => x.bounds(),
            Self::Extended(x) => x.bounds(),
        }
    }

    /// That of its highest generator, or 0.
    pub(super) fn level(&self) -> u64 {
        match self {
            Self::Base(_) => 0,
            Self::Extended(x) => x.generator.level,
        }
    }

    fn depth(&self) -> u32 {
        match self {
            Self::Base(_) => 0,
            Self::Extended(x) => x.generator.depth.max(x.a.depth()).max(x.b.depth()),
        }
    }

    /// `self/divisor`. The conjugates that clear a deeply nested divisor are often short, while
    /// its inverse is long, so they multiply `self` one by one.
    pub(super) fn over(&self, divisor: &Self) -> Result<Self> {
        match divisor {
            Self::Extended(x) if x.generator.depth >= DEEP => {
                still_sound()?;
                self.times(&x.with(x.a.clone(), x.b.negated())).over(&x.norm())
            }
            _ => Ok(self.times(&divisor.inverse()?)),
        }
    }

    /// The coefficients of the products of roots, without those that are zero.
    pub(super) fn base_parts(&self) -> Vec<&B> {
        match self {
            Self::Base(x) => Vec::from_iter((!x.is_literal_zero()).then_some(x)),
            Self::Extended(x) => [x.a.base_parts(), x.b.base_parts()].concat(),
        }
    }

    /// The value with others in the place of its [`base_parts`](Self::base_parts).
    pub(super) fn with_base_parts(&self, others: &mut impl Iterator<Item = B>) -> Self {
        match self {
            Self::Base(x) if x.is_literal_zero() => self.clone(),
            Self::Base(x) => Self::Base(others.next().unwrap_or_else(|| x.clone())),
            Self::Extended(x) => x.with(x.a.with_base_parts(others), x.b.with_base_parts(others)),
        }
    }

    /// The products of roots that occur, each with its coefficient.
    pub(super) fn terms(&self) -> Result<Vec<(Monomial, &B)>> {
        let mut terms = Vec::with_capacity(USUAL_TERMS);
        self.push_terms(&mut terms).map(|()| terms)
    }

    fn push_terms<'a>(&'a self, terms: &mut Vec<(Monomial, &'a B)>) -> Result<()> {
        match self {
            Self::Base(x) => terms.extend((!x.is_literal_zero()).then_some((Monomial::ONE, x))),
            Self::Extended(x) => {
                x.a.push_terms(terms)?;
                let start = terms.len();
                x.b.push_terms(terms)?;
                for (monomial, _) in &mut terms[start..] {
                    *monomial = x.generator.written.times(monomial)?;
                }
            }
        }
        Ok(())
    }
}

enum Aligned<'a, B> {
    Bases(&'a B, &'a B),
    Above(&'a Extension<B>, &'a Surd<B>),
    Level(&'a Extension<B>, &'a Extension<B>),
}

impl<B: Base> Ring for Surd<B> {
    fn plus(&self, other: &Self) -> Self {
        match self.align(other) {
            _ if other.is_literal_zero() => self.clone(),
            _ if self.is_literal_zero() => other.clone(),
            Aligned::Bases(x, y) => Self::Base(x.plus(y)),
            Aligned::Above(x, y) => x.with(x.a.plus(y), x.b.clone()),
            Aligned::Level(x, y) => x.with(x.a.plus(&y.a), x.b.plus(&y.b)),
        }
    }

    fn times(&self, other: &Self) -> Self {
        match self.align(other) {
            _ if self.is_literal_zero() || other.is_literal_zero() => Rational::ZERO.into(),
            Aligned::Bases(x, y) => Self::Base(x.times(y)),
            Aligned::Above(x, y) => x.with(x.a.times(y), x.b.times(y)),
            // The work grows fivefold with each level, and the result of a failed formula is not used.
            Aligned::Level(..) if still_sound().is_err() => Rational::ZERO.into(),
            // Karatsuba's three products pay where all four parts are long.
            Aligned::Level(x, y)
                if x.generator.depth >= DEEP
                    && [x, y].iter().all(|z| z.a.level() > 0 && z.b.level() > 0) =>
            {
                let (plain, square) = (x.a.times(&y.a), x.b.times(&y.b));
                let mixed = x.a.plus(&x.b).times(&y.a.plus(&y.b)).minus(&plain).minus(&square);
                x.with(plain.plus(&square.times(&x.generator.radicand)), mixed)
            }
            Aligned::Level(x, y) => {
                let square = x.b.times(&y.b).times(&x.generator.radicand);
                x.with(x.a.times(&y.a).plus(&square), x.a.times(&y.b).plus(&x.b.times(&y.a)))
            }
        }
    }

    fn negated(&self) -> Self {
        match self {
            Self::Base(x) => Self::Base(x.negated()),
            Self::Extended(x) => x.with(x.a.negated(), x.b.negated()),
        }
    }

    #[inline]
    fn is_literal_zero(&self) -> bool {
        self.as_base().is_some_and(B::is_literal_zero)
    }
}

impl<B: Base> Field for Surd<B> {
    fn inverse(&self) -> Result<Self> {
        match self {
            Self::Base(x) => x.inverse().map(Self::Base),
            Self::Extended(x) => {
                let norm = x.norm();
                still_sound()?;
                Ok(x.with(x.a.clone(), x.b.negated()).times(&norm.inverse()?))
            }
        }
    }
}

impl<B: Base> From<Rational> for Surd<B> {
    #[inline]
    fn from(number: Rational) -> Self {
        Self::Base(number.into())
    }
}

impl Surd<Rational> {
    /// Each value over the divisor.
    pub(crate) fn quotients(values: &[&Self], divisor: &Self) -> Result<Vec<Self>> {
        if divisor.as_base().is_none()
            && let Some(quotients) = short::quotients(values, divisor)
        {
            return Ok(quotients);
        }
        let inverse = divisor.inverse()?;
        Ok(values.iter().map(|value| value.times(&inverse)).collect())
    }

    /// The sign of `self - other`.
    pub(crate) fn compare(&self, other: &Self) -> Sign {
        let gap = self.bounds().plus(other.bounds().negated());
        gap.sign().unwrap_or_else(|| self.minus(other).sign())
    }
}
