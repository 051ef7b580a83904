//! Rational functions that stay factored, so that they cancel before they expand.

use std::slice;

use super::divisor::Splitting;
use super::polynomial::Poly;
use super::shared::{Exponents, SharedBases};
use crate::algebra::number::{Field, Rational, Ring};
use crate::algebra::tree::obstacle::try_each;
use crate::algebra::tree::{Ex, Mark, Node, order};
use crate::checked::or_fail;
use crate::error::{Error, Result};
use crate::limits;

/// More fractions than this are added by halves.
const FEW_FRACTIONS: usize = 4;
/// A sum that would form more products of terms than this looks for common factors first.
const LARGE_EXPANSION: f64 = 5_000.0;

/// A number times powers of polynomials. It is in lowest terms only once it is
/// [`cancelled`](Self::cancelled).
#[derive(Clone)]
pub(crate) struct Fraction {
    pub(super) unit: Rational,
    /// Different primitive polynomials that are not numbers, with exponents that are not 0. There
    /// are none if the unit is 0.
    pub(super) factors: Vec<(Poly, i64)>,
}

impl Fraction {
    pub(crate) fn of(x: &Ex) -> Result<Self> {
        if !x.may_have(Mark::Denominator) && !x.size().bracketed {
            return Self::from_poly(&Poly::of(x)?);
        }
        match x.node() {
            Node::Sum(constant, terms) if x.may_have(Mark::Denominator) => {
                Self::of_sum(constant, terms)
            }
            Node::Product(coefficient, factors) => Self::of_product(coefficient, factors),
            _ => Self::from_poly(&Poly::of(x)?),
        }
    }

    fn of_sum(constant: Rational, terms: Vec<(Ex, Rational)>) -> Result<Self> {
        let (divided, mut whole): (Vec<_>, Vec<_>) =
            terms.into_iter().partition(|(term, _)| term.may_have(Mark::Denominator));
        whole.push((Ex::ONE, constant));
        let mut fractions = vec![Self::of(&Ex::from_terms(whole)?.measured())?];
        try_each(divided, |(term, coefficient)| {
            Self::of(&term).map(|fraction| fractions.push(fraction.scaled(&coefficient)))
        })?;
        Self::sum(fractions)
    }

    fn of_product(coefficient: Rational, factors: Vec<(Ex, i64)>) -> Result<Self> {
        // The leaves above the line make one base, so that there are few bases to compare.
        let (leaves, others): (Vec<_>, Vec<_>) =
            factors.into_iter().partition(|(base, n)| *n > 0 && base.size().terms == 1);
        let mut powers =
            vec![Self::from_poly(&Poly::of(&Ex::from_factors(&coefficient, leaves)?)?)?];
        try_each(others, |(base, n)| {
            let fraction = Self::of(&base)?;
            if n < 0 && fraction.is_literal_zero() {
                let divisor = base.brief_up_to_sign();
                return Err(Error::undefined(format!("division by zero: {divisor} is 0")));
            }
            fraction.pow(n).map(|power| powers.push(power))
        })?;
        Self::product(&powers)
    }

    pub(crate) fn from_poly(x: &Poly) -> Result<Self> {
        if let Some(number) = x.as_rational() {
            return Ok(number.into());
        }
        x.primitive().map(|(unit, primitive)| Self { unit, factors: vec![(primitive, 1)] })
    }

    pub(crate) fn as_rational(&self) -> Option<&Rational> {
        self.factors.is_empty().then_some(&self.unit)
    }

    pub(crate) fn unit(&self) -> &Rational {
        &self.unit
    }

    pub(crate) fn factors(&self) -> &[(Poly, i64)] {
        &self.factors
    }

    /// The unit times the factors above the line, expanded.
    pub(crate) fn numerator(&self) -> Result<Poly> {
        let above = self.factors.iter().filter(|(_, n)| *n > 0);
        Poly::product(&self.unit, above.map(|(base, n)| (base, *n)))
    }

    /// The factors below the line, still apart.
    pub(crate) fn denominator(&self) -> Self {
        let below = self.factors.iter().filter(|(_, n)| *n < 0);
        Self { unit: Rational::ONE, factors: below.map(|(base, n)| (base.clone(), -n)).collect() }
    }

    /// One expanded polynomial over another.
    pub(crate) fn to_ex(&self) -> Result<Ex> {
        self.numerator()?.to_ex()?.try_mul(&self.denominator().numerator()?.to_ex()?.powi(-1)?)
    }

    /// The unit and the factors, with each base as an expression that leads with a plus.
    pub(crate) fn to_factors(&self) -> Result<(Rational, Vec<(Ex, i64)>)> {
        let (mut unit, mut factors) = (self.unit.clone(), Vec::new());
        for (base, n) in &self.factors {
            let base = base.to_ex()?;
            let sign = Rational::from(if order::leads_with_minus(&base) { -1 } else { 1 });
            unit = unit * sign.pow(*n)?;
            factors.push((base * sign, *n));
        }
        Ok((unit, factors))
    }

    pub(crate) fn scaled(&self, factor: &Rational) -> Self {
        if factor.is_literal_zero() {
            return Rational::ZERO.into();
        }
        Self { unit: &self.unit * factor, factors: self.factors.clone() }
    }

    pub(crate) fn pow(&self, n: i64) -> Result<Self> {
        let mut factors = self.factors.clone();
        for (_, exponent) in &mut factors {
            *exponent = exponent.saturating_mul(n);
            limits::DEGREE.check(exponent.unsigned_abs(), "a power")?;
        }
        factors.retain(|(_, exponent)| *exponent != 0);
        Ok(Self { unit: self.unit.pow(n)?, factors })
    }

    /// Only equal bases cancel, so this costs no gcd.
    pub(crate) fn product(fractions: &[Self]) -> Result<Self> {
        if fractions.iter().any(Self::is_literal_zero) {
            return Ok(Rational::ZERO.into());
        }
        if fractions.len() > FEW_FRACTIONS {
            let (left, right) = fractions.split_at(fractions.len() / 2);
            return Self::product(&[Self::product(left)?, Self::product(right)?]);
        }
        Ok(SharedBases::of(fractions)?.product())
    }

    /// The factors that all the terms share stay outside, and only the rest is expanded.
    pub(crate) fn sum(mut terms: Vec<Self>) -> Result<Self> {
        terms.retain(|term| !term.is_literal_zero());
        if terms.len() > FEW_FRACTIONS {
            let right = terms.split_off(terms.len() / 2);
            return Self::sum(vec![Self::sum(terms)?, Self::sum(right)?]);
        }
        if terms.len() < 2 {
            return Ok(terms.pop().unwrap_or_else(|| Rational::ZERO.into()));
        }
        let mut shared = SharedBases::of(&terms)?;
        let (mut common, mut rests) = shared.split_common();
        if rests.iter().map(Self::products_to_expand).sum::<f64>() > LARGE_EXPANSION {
            shared.refine(may_shorten_sum)?;
            (common, rests) = shared.split_common();
        }
        let sum = Poly::sum(rests.iter().map(Self::numerator).collect::<Result<_>>()?)?;
        Self::product(&[common, Self::from_poly(&sum)?])
    }

    /// A bound on the products of terms that expanding a polynomial forms.
    fn products_to_expand(&self) -> f64 {
        if matches!(self.factors[..], [(_, 1)]) {
            return 0.0;
        }
        self.factors.iter().map(|(base, n)| (base.terms() as f64).powf(*n as f64)).product()
    }

    /// The fraction in lowest terms.
    pub(crate) fn cancelled(self) -> Result<Self> {
        let has_sign = |sign| self.factors.iter().any(|(_, n)| n.signum() == sign);
        if has_sign(1) && has_sign(-1) { self.refined(|m, n| m * n < 0) } else { Ok(self) }
    }

    /// The same value, where bases are coprime if `must_be_coprime` says so of their exponents.
    fn refined(&self, must_be_coprime: impl Fn(i64, i64) -> bool) -> Result<Self> {
        let mut shared = SharedBases::of(slice::from_ref(self))?;
        shared.refine(|(_, m), (_, n)| must_be_coprime(m[0], n[0]))?;
        Ok(shared.product())
    }

    /// The terms of all its bases.
    pub(super) fn terms(&self) -> usize {
        self.factors.iter().map(|(base, _)| base.terms()).sum()
    }

    /// The greatest common factor of fractions in lowest terms that are not zero, and each of them
    /// over it: polynomials with coprime integer coefficients.
    pub(super) fn split_content(fractions: &[Self]) -> Result<(Self, Vec<Self>)> {
        let (mut content, mut rests) = SharedBases::of(fractions)?.split_common();
        // A common factor divides the shortest, so only its bases are compared with the others.
        let shortest = (0..rests.len()).min_by_key(|i| rests[*i].terms());
        if let Some(shortest) = shortest.filter(|i| rests[*i].terms() > 0) {
            let mut shared = SharedBases::of(&rests)?;
            shared.refine(|(_, m), (_, n)| {
                (m[shortest] > 0) != (n[shortest] > 0) || m[shortest] > 0 && m != n
            })?;
            let (more, shorter) = shared.split_common();
            (content, rests) = (Self::product(&[content, more])?.cancelled()?, shorter);
        }
        let unit =
            rests.iter().map(|x| x.unit.abs()).reduce(|a, b| a.gcd(&b)).unwrap_or(Rational::ONE);
        let inverse = unit.inverse()?;
        Ok((content.scaled(&unit), rests.iter().map(|x| x.scaled(&inverse)).collect()))
    }

    /// The same value, with each base factored.
    pub(crate) fn factored(&self, splitting: Splitting) -> Result<Self> {
        self.with_bases(|base, _| base.factors(splitting))
    }

    /// Replaces each base, given with its exponent, by a number and powers.
    fn with_bases(
        &self,
        split: impl Fn(&Poly, i64) -> Result<(Rational, Vec<(Poly, i64)>)>,
    ) -> Result<Self> {
        let mut powers = vec![Self::from(self.unit.clone())];
        for (base, n) in &self.factors {
            let (unit, parts) = split(base, *n)?;
            powers.push(unit.pow(*n)?.into());
            for (part, m) in parts {
                powers.push(Self::from_poly(&part)?.pow(m * n)?);
            }
        }
        Self::product(&powers)
    }

    /// `(outside, inside)` with `self = outside^2*inside`, for a fraction in lowest terms.
    ///
    /// Both are the same in every run. The outside has the unit 1 and leads with a plus. The
    /// inside has no denominator and no repeated factor. Its bases are single variables, one
    /// polynomial from above the line, and one from below.
    pub(crate) fn split_square(&self) -> Result<(Self, Self)> {
        let is_odd = |n: i64| n % 2 != 0;
        let square_free = self.with_bases(|base, n| match is_odd(n) {
            true => base.factors(Splitting::SquareFree),
            false => Ok((Rational::ONE, vec![(base.clone(), 1)])),
        })?;
        let Self { unit, factors } = square_free.refined(|m, n| is_odd(m) && is_odd(n))?;

        let mut outside = Self::from(Rational::ONE);
        let (mut inside, mut above, mut below) = (vec![Self::from(unit)], Vec::new(), Vec::new());
        for (base, n) in factors {
            let half = n.div_euclid(2);
            // Numbered variables are never shown, so they have no order to keep to.
            if is_odd(half) && base.0.packed.is_none() && order::leads_with_minus(base.unfolded()?)
            {
                outside.unit = -outside.unit;
            }
            outside.factors.extend((half != 0).then(|| (base.clone(), half)));
            match n {
                _ if !is_odd(n) => {}
                _ if base.terms() == 1 => inside.push(Self::from_poly(&base)?),
                1.. => above.push(base),
                _ => below.push(base),
            }
        }
        for bases in [above, below] {
            let product = Poly::product(&Rational::ONE, bases.iter().map(|base| (base, 1)))?;
            inside.push(Self::from_poly(&product)?);
        }
        Ok((outside, Self::product(&inside)?))
    }
}

/// Whether a common factor of two bases would cancel in a term, or be shared by two denominators.
fn may_shorten_sum((a, first): &(Poly, Exponents), (b, second): &(Poly, Exponents)) -> bool {
    let is_below = |exponents: &Exponents| exponents.iter().any(|n| *n < 0);
    let may_cancel = first.iter().zip(second).any(|(m, n)| m * n < 0);
    // This step is optional, so it must not run into a limit.
    let is_within_limits = |x: &Poly| {
        x.has_low_degree()
            && x.count_variables().is_ok_and(|n| n <= limits::GCD_VARIABLES.most as usize)
    };
    (may_cancel || is_below(first) && is_below(second))
        && is_within_limits(a)
        && is_within_limits(b)
}

impl From<Rational> for Fraction {
    fn from(unit: Rational) -> Self {
        Self { unit, factors: Vec::new() }
    }
}

/// These operations keep fractions in lowest terms.
impl Ring for Fraction {
    fn plus(&self, other: &Self) -> Self {
        let sum = Self::sum(vec![self.clone(), other.clone()]).and_then(Self::cancelled);
        or_fail(sum, || Rational::ZERO.into())
    }

    fn times(&self, other: &Self) -> Self {
        let product = match (self.as_rational(), other.as_rational()) {
            (Some(number), _) => return other.scaled(number),
            (_, Some(number)) => return self.scaled(number),
            _ => Self::product(&[self.clone(), other.clone()]).and_then(Self::cancelled),
        };
        or_fail(product, || Rational::ZERO.into())
    }

    fn negated(&self) -> Self {
        self.scaled(&Rational::from(-1))
    }

    fn is_literal_zero(&self) -> bool {
        self.unit.is_literal_zero()
    }

    fn squared(&self) -> Self {
        or_fail(self.pow(2), || Rational::ZERO.into())
    }
}

impl Field for Fraction {
    fn inverse(&self) -> Result<Self> {
        self.pow(-1)
    }
}
