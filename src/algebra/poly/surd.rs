//! Exact arithmetic in a tower of real quadratic extensions of the rationals.
//!
//! A root is adjoined only if the tower lacks it. So the generators are independent, and a number
//! is zero only if it is written as zero.

use std::rc::Rc;

use crate::algebra::decide::rough::Bounds;
use crate::algebra::number::sign::Sign;
use crate::algebra::tree::ex::Ex;
use crate::algebra::tree::node::Atom;
use crate::checked::still_sound;
use crate::error::{Error, Result};
use crate::limits;

#[derive(Clone)]
pub(crate) enum Surd {
    Rational(Ex),
    /// `a + b*g` for the generator `g` of this level (from 1), with `b` not zero.
    Extended(usize, Rc<(Surd, Surd)>),
}

impl Surd {
    pub(crate) const ZERO: Self = Self::Rational(Ex::ZERO);
    const ONE: Self = Self::Rational(Ex::ONE);

    fn new(level: usize, a: Self, b: Self) -> Self {
        if b.is_zero() { a } else { Self::Extended(level, Rc::new((a, b))) }
    }

    pub(crate) fn is_zero(&self) -> bool {
        matches!(self, Self::Rational(x) if x.is_literal_zero())
    }

    fn level(&self) -> usize {
        match self {
            Self::Rational(_) => 0,
            Self::Extended(level, _) => *level,
        }
    }

    /// `(a, b)` at a level that is not below the number's own.
    fn at(&self, level: usize) -> (Self, Self) {
        match self {
            Self::Extended(own, parts) if *own == level => (**parts).clone(),
            _ => (self.clone(), Self::ZERO),
        }
    }

    pub(crate) fn add(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::Rational(x), Self::Rational(y)) => Self::Rational(x + y),
            (x, y) | (y, x) if y.is_zero() => x.clone(),
            _ => {
                let level = self.level().max(other.level());
                let ((a, b), (c, d)) = (self.at(level), other.at(level));
                Self::new(level, a.add(&c), b.add(&d))
            }
        }
    }

    pub(crate) fn subtract(&self, other: &Self) -> Self {
        self.add(&other.scale(&Ex::from(-1)))
    }

    pub(crate) fn scale(&self, factor: &Ex) -> Self {
        match self {
            Self::Rational(x) => Self::Rational(x * factor),
            Self::Extended(level, parts) => {
                Self::new(*level, parts.0.scale(factor), parts.1.scale(factor))
            }
        }
    }

    /// The positive rational that leaves coprime integer coefficients.
    fn content(&self) -> Ex {
        match self {
            Self::Rational(x) => x.rational_abs(),
            Self::Extended(_, parts) => parts.0.content().rational_gcd(&parts.1.content()),
        }
    }
}

struct Generator {
    /// Positive. Either an integer, or no rational multiple of a square at the levels below.
    radicand: Surd,
    root: Ex,
    bounds: Bounds,
}

#[derive(Default)]
pub(crate) struct Tower(Vec<Generator>);

impl Tower {
    fn radicand(&self, level: usize) -> &Surd {
        &self.0[level - 1].radicand
    }

    pub(crate) fn multiply(&self, x: &Surd, y: &Surd) -> Surd {
        if let (Surd::Rational(factor), z) | (z, Surd::Rational(factor)) = (x, y) {
            return if factor.is_literal_zero() { Surd::ZERO } else { z.scale(factor) };
        }
        let level = x.level().max(y.level());
        let ((a, b), (c, d)) = (x.at(level), y.at(level));
        let square = self.multiply(&self.multiply(&b, &d), self.radicand(level));
        Surd::new(
            level,
            self.multiply(&a, &c).add(&square),
            self.multiply(&a, &d).add(&self.multiply(&b, &c)),
        )
    }

    /// `a^2 - b^2*g^2`.
    fn norm(&self, level: usize, (a, b): &(Surd, Surd)) -> Surd {
        self.multiply(a, a).subtract(&self.multiply(&self.multiply(b, b), self.radicand(level)))
    }

    pub(crate) fn invert(&self, x: &Surd) -> Result<Surd> {
        match x {
            Surd::Rational(x) => x.powi(-1).map(Surd::Rational),
            Surd::Extended(level, parts) => {
                let conjugate = Surd::new(*level, parts.0.clone(), Surd::ZERO.subtract(&parts.1));
                Ok(self.multiply(&conjugate, &self.invert(&self.norm(*level, parts))?))
            }
        }
    }

    fn bounds(&self, x: &Surd) -> Bounds {
        match x {
            Surd::Rational(x) => Bounds::of_rational(x),
            Surd::Extended(level, parts) => {
                self.bounds(&parts.0).add(self.bounds(&parts.1).multiply(self.0[level - 1].bounds))
            }
        }
    }

    pub(crate) fn sign(&self, x: &Surd) -> Sign {
        match x {
            Surd::Rational(x) => x.rational_sign(),
            Surd::Extended(level, parts) => self.bounds(x).sign().unwrap_or_else(|| {
                let (a, b) = (self.sign(&parts.0), self.sign(&parts.1));
                if a == -b { a * self.sign(&self.norm(*level, parts)) } else { b }
            }),
        }
    }

    /// The non-negative root of a non-negative number. The tower grows if it must.
    pub(crate) fn sqrt(&mut self, x: &Surd) -> Result<Surd> {
        if x.is_zero() {
            return Ok(Surd::ZERO);
        }
        if let Some((q, y)) = self.split_square(x, self.0.len())? {
            let (outside, inside) = split_rational(&q)?;
            let root = self.integer_sqrt(&inside)?;
            return Ok(self.multiply(&root, &y).scale(&(outside * self.sign(&y) as i8)));
        }
        let (outside, _) = split_rational(&x.content())?;
        Ok(self.adjoin(x.scale(&outside.powi(-2)?))?.scale(&outside))
    }

    /// [`sqrt`](Self::sqrt) for a positive integer whose square factors are already out.
    pub(crate) fn integer_sqrt(&mut self, n: &Ex) -> Result<Surd> {
        self.find_sqrt(n, self.0.len())?.map_or_else(|| self.adjoin(Surd::Rational(n.clone())), Ok)
    }

    fn adjoin(&mut self, radicand: Surd) -> Result<Surd> {
        limits::ROOTS.check(self.0.len() + 1, "a constant")?;
        let root = Atom::Root(self.to_ex(&radicand)?, 2).hold()?;
        self.0.push(Generator { bounds: self.bounds(&radicand).sqrt(), root, radicand });
        Ok(Surd::new(self.0.len(), Surd::ZERO, Surd::ONE))
    }

    /// The root of a positive rational, if it lies at or below `level`.
    fn find_sqrt(&self, q: &Ex, level: usize) -> Result<Option<Surd>> {
        if level == 0 {
            return Ok(q.exact_root(2)?.map(Surd::Rational));
        }
        match (self.find_sqrt(q, level - 1)?, self.radicand(level)) {
            (None, Surd::Rational(d)) => {
                Ok(self.find_sqrt(&(q / d), level - 1)?.map(|b| Surd::new(level, Surd::ZERO, b)))
            }
            (found, _) => Ok(found),
        }
    }

    /// A rational `q` and a `y` at or below `level` with `x = q*y^2`, if there are any.
    fn split_square(&self, x: &Surd, level: usize) -> Result<Option<(Ex, Surd)>> {
        still_sound()?;
        let parts = match x {
            Surd::Rational(q) => return Ok(Some((q.clone(), Surd::ONE))),
            Surd::Extended(own, parts) if *own == level => parts,
            Surd::Extended(..) => {
                let (found, r) = (self.split_square(x, level - 1)?, self.radicand(level));
                if found.is_some() || r.level() == 0 {
                    return Ok(found);
                }
                let Some((q, y)) = self.split_square(&self.multiply(x, r), level - 1)? else {
                    return Ok(None);
                };
                return Ok(Some((
                    q,
                    Surd::new(level, Surd::ZERO, self.multiply(&y, &self.invert(r)?)),
                )));
            }
        };
        // For y = u + v*g the norm of x is a square s^2, and q*u^2 is (a + s)/2 or (a - s)/2.
        let norm = self.norm(level, parts);
        if self.sign(&norm) != Sign::Positive {
            return Ok(None);
        }
        let Some((q, y)) = self.split_square(&norm, level - 1)? else { return Ok(None) };
        let Some(root) = self.find_sqrt(&q, level - 1)? else { return Ok(None) };
        let s = self.multiply(&root, &y);
        for twice in [parts.0.add(&s), parts.0.subtract(&s)] {
            if let Some((q, u)) = self.split_square(&twice.scale(&Ex::ratio(1, 2)), level - 1)? {
                let v = self.multiply(&parts.1, &self.invert(&u.scale(&(2 * &q)))?);
                return Ok(Some((q, Surd::new(level, u, v))));
            }
        }
        Ok(None)
    }

    /// The number as a sum of rational multiples of products of roots.
    pub(crate) fn to_ex(&self, x: &Surd) -> Result<Ex> {
        let mut terms = Vec::new();
        self.push_terms(x, &Ex::ONE, &mut terms)?;
        Ex::sum_of(&terms)
    }

    pub(crate) fn push_terms(
        &self,
        x: &Surd,
        factor: &Ex,
        terms: &mut Vec<Ex>,
    ) -> Result<(), Error> {
        match x {
            Surd::Rational(x) => factor.times(x).map(|term| terms.push(term)),
            Surd::Extended(level, parts) => {
                self.push_terms(&parts.0, factor, terms)?;
                self.push_terms(&parts.1, &factor.times(&self.0[level - 1].root)?, terms)
            }
        }
    }
}

/// Writes a positive rational as `outside^2 * inside`, with an integer inside.
fn split_rational(q: &Ex) -> Result<(Ex, Ex)> {
    let (numer, denom) = q.rational_parts();
    let ((a, b), (c, d)) = (numer.split_power(2)?, denom.split_power(2)?);
    Ok((a / (c * &d), b * d))
}
