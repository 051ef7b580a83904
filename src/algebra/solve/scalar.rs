//! The values that a solver computes with, each in the form that is quickest for it.

use crate::algebra::decide::{Vanishing, all_vanish, has_equations};
use crate::algebra::number::{Field, Rational, Ring, Sign, ring_operators};
use crate::algebra::poly::Fraction;
use crate::algebra::poly::tower::Surd;
use crate::algebra::tree::Ex;
use crate::checked::{Placeholder, or_fail};
use crate::error::Result;

/// A value that arithmetic keeps in normal form. It comes from a [`Workspace`](super::Workspace).
#[derive(Clone)]
pub(crate) struct Scalar(pub(super) Kind);

#[derive(Clone)]
pub(super) enum Kind {
    /// A real constant in square roots, in the workspace's tower.
    Number(Surd<Rational>),
    /// A rational function of continuous symbols that is no number, factored and in lowest terms.
    Function(Fraction),
    /// Anything else.
    Formula(Ex),
}

impl Scalar {
    pub(crate) const ZERO: Self = Self(Kind::Number(Surd::Base(Rational::ZERO)));
    pub(crate) const ONE: Self = Self(Kind::Number(Surd::Base(Rational::ONE)));

    /// Without a workspace, so a constant with roots stays a formula.
    pub(super) fn of_expression(x: &Ex) -> Result<Self> {
        if x.is_plain_fraction() {
            return Fraction::of(x)?.cancelled().map(Self::of_function);
        }
        let normal = x.checked_normal()?.measured();
        if normal.is_plain_fraction() {
            return Fraction::of(&normal).map(Self::of_function);
        }
        Ok(Self(Kind::Formula(normal)))
    }

    pub(super) fn of_function(x: Fraction) -> Self {
        x.as_rational().cloned().map_or(Self(Kind::Function(x)), Self::from)
    }

    /// The normal form.
    pub(crate) fn to_ex(&self) -> Ex {
        Ex::or_fail(match &self.0 {
            Kind::Number(x) => x.to_ex(),
            Kind::Function(x) => x.to_ex(),
            Kind::Formula(x) => Ok(x.clone()),
        })
    }

    fn as_number(&self) -> Option<&Surd<Rational>> {
        match &self.0 {
            Kind::Number(x) => Some(x),
            _ => None,
        }
    }

    /// Whether it is a real constant in square roots, about which everything is decided quickly.
    pub(crate) fn is_number(&self) -> bool {
        self.as_number().is_some()
    }

    /// Whether it has roots, functions or signatures beside its symbols, which make a costly divisor.
    pub(crate) fn is_formula(&self) -> bool {
        matches!(&self.0, Kind::Formula(x) if !x.is_constant())
    }

    pub(super) fn as_rational(&self) -> Option<&Rational> {
        self.as_number()?.as_base()
    }

    /// The value, if it is a rational function or a rational number.
    pub(super) fn to_fraction(&self) -> Option<Fraction> {
        match &self.0 {
            Kind::Function(x) => Some(x.clone()),
            _ => self.as_rational().cloned().map(Fraction::from),
        }
    }

    pub(crate) fn is_constant(&self) -> bool {
        match &self.0 {
            Kind::Number(_) => true,
            Kind::Function(_) => false,
            Kind::Formula(x) => x.is_constant(),
        }
    }

    /// `a*b + c*d + ...`, brought to normal form once.
    pub(crate) fn sum_of_products<'a>(
        pairs: impl IntoIterator<Item = (&'a Self, &'a Self), IntoIter: Clone>,
    ) -> Self {
        let pairs = pairs.into_iter().filter(|(x, y)| !x.is_literal_zero() && !y.is_literal_zero());
        let numbers = pairs.clone().map(|(x, y)| x.as_number().zip(y.as_number()));
        if numbers.clone().all(|pair| pair.is_some()) {
            let products = numbers.flatten().map(|(x, y)| x.times(y));
            return products.reduce(|sum, x| sum.plus(&x)).map_or(Self::ZERO, Self::from);
        }
        let fractions = pairs.clone().map(|(x, y)| Some([x.to_fraction()?, y.to_fraction()?]));
        let sum = match fractions.collect::<Option<Vec<_>>>() {
            Some(fractions) => sum_of_functions(&fractions),
            None => Self::of_expression(&pairs.map(|(x, y)| x.to_ex() * y.to_ex()).sum()),
        };
        or_fail(sum, Self::placeholder)
    }

    /// The sum of the products of corresponding entries.
    pub(crate) fn dot(a: &[Self], b: &[Self]) -> Self {
        Self::sum_of_products(a.iter().zip(b))
    }

    /// Each value over a divisor that does not vanish.
    pub(crate) fn quotients(values: &[Self], divisor: &Self) -> Result<Vec<Self>> {
        let numbers: Option<Vec<_>> = values.iter().map(Self::as_number).collect();
        if let Some((numbers, divisor)) = numbers.zip(divisor.as_number()) {
            return Ok(Surd::quotients(&numbers, divisor)?.into_iter().map(Self::from).collect());
        }
        let inverse = divisor.inverse()?;
        Ok(values.iter().map(|x| x * &inverse).collect())
    }

    fn scaled(&self, factor: &Rational) -> Self {
        match &self.0 {
            _ if factor.is_one() => self.clone(),
            _ if factor.is_literal_zero() => Self::ZERO,
            Kind::Number(x) => x.scaled(factor).into(),
            Kind::Function(x) => Self(Kind::Function(x.scaled(factor))),
            Kind::Formula(x) => Self(Kind::Formula(x * factor)),
        }
    }

    pub(crate) fn vanishing(&self) -> Result<Vanishing> {
        match &self.0 {
            Kind::Formula(x) => x.vanishing(),
            Kind::Function(_) if has_equations() => self.to_ex().vanishing(),
            _ => Ok(if self.vanishes()? { Vanishing::Always } else { Vanishing::Rarely }),
        }
    }

    pub(crate) fn vanishes(&self) -> Result<bool> {
        match &self.0 {
            Kind::Number(x) => Ok(x.sign() == Sign::Zero),
            Kind::Function(_) if has_equations() => self.to_ex().vanishes(),
            Kind::Function(_) => Ok(false),
            Kind::Formula(x) => x.vanishes(),
        }
    }

    pub(crate) fn all_vanish(values: &[Self]) -> Result<bool> {
        let mut formulas = Vec::new();
        for value in values {
            match &value.0 {
                Kind::Formula(x) => formulas.push(x.clone()),
                Kind::Function(_) if has_equations() => formulas.push(value.to_ex()),
                _ if value.vanishes()? => {}
                _ => return Ok(false),
            }
        }
        all_vanish(&formulas)
    }

    pub(crate) fn sign(&self) -> Option<Sign> {
        self.as_number().map_or_else(|| self.to_ex().sign(), |x| Some(x.sign()))
    }

    pub(crate) fn decide_sign(&self) -> Result<Sign> {
        self.as_number().map_or_else(|| self.to_ex().decide_sign(), |x| Ok(x.sign()))
    }

    /// The sign of `self - other`.
    pub(crate) fn compare(&self, other: &Self) -> Result<Sign> {
        match self.as_number().zip(other.as_number()) {
            Some((x, y)) => Ok(x.compare(y)),
            None => (self.to_ex() - other.to_ex()).decide_sign(),
        }
    }

    /// As [`Ex::assume_positive`].
    pub(crate) fn assume_positive(&self, assumptions: &mut Vec<Ex>) -> Result<bool> {
        match self.as_number() {
            Some(x) => Ok(x.sign() == Sign::Positive),
            None => self.to_ex().assume_positive(assumptions),
        }
    }

    pub(crate) fn check_real(&self) -> Result<()> {
        if self.is_number() { Ok(()) } else { self.to_ex().check_real() }
    }
}

fn sum_of_functions(products: &[[Fraction; 2]]) -> Result<Scalar> {
    let terms = products.iter().map(|pair| Fraction::product(pair)).collect::<Result<_>>()?;
    Fraction::sum(terms)?.cancelled().map(Scalar::of_function)
}

impl Ring for Scalar {
    fn plus(&self, other: &Self) -> Self {
        match (&self.0, &other.0) {
            (Kind::Number(x), Kind::Number(y)) => x.plus(y).into(),
            _ if other.is_literal_zero() => self.clone(),
            _ if self.is_literal_zero() => other.clone(),
            _ => Self::sum_of_products([(self, &Self::ONE), (other, &Self::ONE)]),
        }
    }

    fn times(&self, other: &Self) -> Self {
        match (self.as_rational(), other.as_rational()) {
            (Some(factor), _) => other.scaled(factor),
            (_, Some(factor)) => self.scaled(factor),
            _ => Self::sum_of_products([(self, other)]),
        }
    }

    fn negated(&self) -> Self {
        self.scaled(&Rational::from(-1))
    }

    #[inline]
    fn is_literal_zero(&self) -> bool {
        self.as_number().is_some_and(Surd::is_literal_zero)
    }
}

impl Field for Scalar {
    fn inverse(&self) -> Result<Self> {
        match &self.0 {
            Kind::Number(x) => x.inverse().map(Self::from),
            Kind::Function(x) => x.inverse().map(Self::of_function),
            Kind::Formula(x) => Self::of_expression(&x.inverse()?),
        }
    }
}

ring_operators!(Scalar);

impl From<Surd<Rational>> for Scalar {
    #[inline]
    fn from(x: Surd<Rational>) -> Self {
        Self(Kind::Number(x))
    }
}

impl From<Rational> for Scalar {
    #[inline]
    fn from(x: Rational) -> Self {
        Surd::Base(x).into()
    }
}

impl From<i64> for Scalar {
    #[inline]
    fn from(n: i64) -> Self {
        Rational::from(n).into()
    }
}

impl Placeholder for Scalar {
    fn placeholder() -> Self {
        Self(Kind::Formula(Ex::PLACEHOLDER))
    }
}
