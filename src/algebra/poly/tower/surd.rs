//! Values with square roots, over numbers or over rational functions.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use crate::algebra::number::{Bounds, Field, Rational, Ring, Sign};
use crate::algebra::tree::Ex;
use crate::checked::still_sound;
use crate::error::Result;

/// What a tower stands on.
pub(crate) trait Base: Field + From<Rational> {
    /// `(outside, inside)` with `self = outside^2*inside`, and no square left inside.
    fn split_square(&self) -> Result<(Self, Self)>;
    /// A square root in the base itself, if there is one.
    fn exact_sqrt(&self) -> Result<Option<Self>>;
    fn bounds(&self) -> Bounds;
    fn to_ex(&self) -> Result<Ex>;
}

/// A square root that a tower has adjoined.
pub(crate) struct Generator<B> {
    /// Grows with each new one, so it is above that of every generator in the radicand.
    level: u64,
    pub(super) radicand: Surd<B>,
    /// The root as an atom.
    pub(super) atom: Ex,
    bounds: Bounds,
}

impl<B: Base> Generator<B> {
    pub(super) fn new(radicand: Surd<B>, atom: Ex) -> Arc<Self> {
        static LEVELS: AtomicU64 = AtomicU64::new(1);
        let (level, bounds) = (LEVELS.fetch_add(1, Relaxed), radicand.bounds().sqrt());
        Arc::new(Self { level, radicand, atom, bounds })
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
}

impl<B: Base> Extension<B> {
    /// `a^2 - b^2*g^2`.
    pub(super) fn norm(&self) -> Surd<B> {
        self.a.squared().minus(&self.b.squared().times(&self.generator.radicand))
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
        Self::Extended(Arc::new(Extension { a, b, generator: generator.clone() }))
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
            Self::Extended(x) => x.a.bounds().plus(x.b.bounds().times(x.generator.bounds)),
        }
    }

    /// The value as a sum of multiples of products of roots.
    pub(crate) fn to_ex(&self) -> Result<Ex> {
        if let Self::Base(x) = self {
            return x.to_ex();
        }
        let mut terms = Vec::new();
        self.push_terms(&Ex::ONE, &mut terms)?;
        Ex::sum_of(&terms)
    }

    pub(super) fn push_terms(&self, factor: &Ex, terms: &mut Vec<Ex>) -> Result<()> {
        match self {
            Self::Base(x) if x.is_literal_zero() => Ok(()),
            Self::Base(x) => factor.try_mul(&x.to_ex()?).map(|term| terms.push(term)),
            Self::Extended(x) => {
                x.a.push_terms(factor, terms)?;
                x.b.push_terms(&factor.try_mul(&x.generator.atom)?, terms)
            }
        }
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
    /// The sign of `self - other`.
    pub(crate) fn compare(&self, other: &Self) -> Sign {
        let gap = self.bounds().plus(other.bounds().negated());
        gap.sign().unwrap_or_else(|| self.minus(other).sign())
    }

    /// The exact sign. Every generator is a positive root.
    pub(crate) fn sign(&self) -> Sign {
        let x = match self {
            Self::Base(x) => return x.sign(),
            Self::Extended(x) => x,
        };
        self.bounds().sign().unwrap_or_else(|| match (x.a.sign(), x.b.sign()) {
            (Sign::Zero, sign) | (sign, Sign::Zero) => sign,
            (a, b) if a == b => a,
            (a, _) => a * x.norm().sign(),
        })
    }
}
