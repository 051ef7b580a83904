//! Quotients, common divisors and factors of polynomials.

#[cfg(feature = "flint")]
use super::flint::{self, is_hard_to_divide};
use super::polynomial::Poly;
use super::{ginac, line};
use crate::algebra::number::Rational;
use crate::algebra::tree::walk::{atoms_in, by_monomial, by_power};
use crate::algebra::tree::{Ex, Mark};
use crate::checked::still_sound;
use crate::error::{Error, Result};
use crate::limits;

/// Up to so many terms, the test on a line is quicker than any engine.
const FEW_TERMS: usize = 100;
/// So many symbols are tried for the quick proof that there are no factors.
const SYMBOLS_TRIED: usize = 16;

/// How far a polynomial is factored.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Splitting {
    /// Into factors that have no repeated ones.
    SquareFree,
    Irreducible,
}

impl Poly {
    /// `self/divisor`, where that is known to be a polynomial.
    pub(crate) fn exact_quotient(&self, divisor: &Self) -> Result<Self> {
        if let Some(number) = divisor.as_rational() {
            return self.scaled(&number.pow(-1)?);
        }
        if self.is_zero() {
            return Ok(self.clone());
        }
        if let Some(quotient) = self.both_packed(divisor).and_then(|[a, b]| a.quotient(&b)) {
            return Ok(quotient.into());
        }
        let fault = || Error::internal("a polynomial is not divisible by its own factor");
        #[cfg(feature = "flint")]
        if let Some([a, b]) =
            flint::operands([self, divisor], divisor.terms() > 1 && is_hard_to_divide(self))?
        {
            return a.quotient(&b)?.ok_or_else(fault);
        }
        if divisor.terms() == 1 {
            return ginac::over_monomial(self, divisor);
        }
        ginac::quotient(self, divisor)?.ok_or_else(fault)
    }

    /// The gcd of two polynomials that are not zero, up to a number, and each of them over it.
    /// `None` if they are coprime.
    pub(crate) fn cofactors(&self, other: &Self) -> Result<Option<[Self; 3]>> {
        if let Some(gcd) = self.both_packed(other).and_then(|[a, b]| a.gcd(&b)) {
            return if gcd.as_number().is_some() {
                Ok(None)
            } else {
                self.over_common(other, gcd.into())
            };
        }
        let is_short = |x: &Self| x.is_in_ginac() && x.terms() <= FEW_TERMS;
        if self.as_rational().is_some()
            || other.as_rational().is_some()
            || is_short(self) && is_short(other) && line::are_coprime(self, other)?
        {
            return Ok(None);
        }
        if self.terms() == 1 || other.terms() == 1 {
            let powers = ginac::common_powers(self.monomial_factors()?, &other.monomial_factors()?);
            return self.over_common(other, Self::monomial(powers)?);
        }
        #[cfg(feature = "flint")]
        if self.has_low_degree()
            && other.has_low_degree()
            && let Some([a, b]) =
                flint::operands([self, other], is_hard_to_divide(self) || is_hard_to_divide(other))?
        {
            return Ok(Some(a.cofactors(&b)?).filter(|[gcd, ..]| gcd.as_rational().is_none()));
        }
        self.cofactors_in_ginac(other)
    }

    fn cofactors_in_ginac(&self, other: &Self) -> Result<Option<[Self; 3]>> {
        if line::are_coprime(self, other)? {
            return Ok(None);
        }
        self.check_divisible_size()?;
        other.check_divisible_size()?;
        // Often one divides the other, which is far quicker to find than a gcd.
        let one = Self::from(Rational::ONE);
        if self.0.degree >= other.0.degree {
            if let Some(quotient) = ginac::quotient(self, other)? {
                return Ok(Some([other.clone(), quotient, one]));
            }
        } else if let Some(quotient) = ginac::quotient(other, self)? {
            return Ok(Some([self.clone(), one, quotient]));
        }
        self.over_common(other, ginac::gcd(self, other)?)
    }

    fn over_common(&self, other: &Self, gcd: Self) -> Result<Option<[Self; 3]>> {
        if gcd.as_rational().is_some() {
            return Ok(None);
        }
        let (first, second) = (self.exact_quotient(&gcd)?, other.exact_quotient(&gcd)?);
        Ok(Some([gcd, first, second]))
    }

    /// The variables that divide every term, with their exponents.
    fn monomial_factors(&self) -> Result<Vec<(Ex, i64)>> {
        #[cfg(feature = "flint")]
        if let Some([x]) = flint::operands([self], false)? {
            return Ok(x.monomial()?.unfolded()?.factors().1);
        }
        Ok(ginac::monomial_factors(self.unfolded()?))
    }

    fn monomial(powers: Vec<(Ex, i64)>) -> Result<Self> {
        let multiply =
            |product: Ex, (base, n): (Ex, i64)| product.unfolded_product(&base.unfolded_power(n)?);
        Self::of(&powers.into_iter().try_fold(Ex::ONE, multiply)?)
    }

    /// The variables that divide it, and what is left.
    pub(super) fn split_monomial(&self) -> Result<(Vec<(Self, i64)>, Self)> {
        let powers = self.monomial_factors()?;
        let rest = self.exact_quotient(&Self::monomial(powers.clone())?)?;
        let variables = powers.iter().map(|(variable, n)| Ok((Self::of(variable)?, *n)));
        Ok((variables.collect::<Result<_>>()?, rest))
    }

    /// A number and powers whose product is this polynomial, which is not zero.
    pub(super) fn factors(&self, splitting: Splitting) -> Result<(Rational, Vec<(Self, i64)>)> {
        if splitting == Splitting::SquareFree && self.0.square_free.get().is_some() {
            return Ok((Rational::ONE, vec![(self.clone(), 1)]));
        }
        if let Some(x) = self.0.packed.as_ref().filter(|_| splitting == Splitting::SquareFree)
            && let Some(factors) = x.square_free_factors()
        {
            let factors: Vec<_> = factors.into_iter().map(|base| (Self::from(base), 1)).collect();
            factors.iter().for_each(|(base, _)| _ = base.0.square_free.keep(()));
            return Ok((x.content.clone(), factors));
        }
        let (mut factors, rest) = self.split_monomial()?;
        let mut unit = Rational::ONE;
        match rest.proper_factors(splitting)? {
            Some(parts) => {
                let primitive = |(base, n): (Self, i64)| Ok((base.primitive()?.1, n));
                let parts: Vec<_> = parts.into_iter().map(primitive).collect::<Result<_>>()?;
                unit = rest.ratio_to(&parts)?;
                factors.extend(parts);
            }
            None => factors.push((rest, 1)),
        }
        // The polynomial may outlive a failure, so nothing that came of one is kept.
        still_sound()?;
        factors.iter().for_each(|(base, _)| _ = base.0.square_free.keep(()));
        Ok((unit, factors))
    }

    /// The factors, up to a number, of a polynomial that no variable divides. `None` if it does
    /// not split.
    fn proper_factors(&self, splitting: Splitting) -> Result<Option<Vec<(Self, i64)>>> {
        // Without a repeated factor, the engines would differ in what else they split off.
        let is_proper = |factors: &Vec<(Self, i64)>| {
            factors.iter().any(|(_, n)| *n > 1)
                || splitting == Splitting::Irreducible && factors.len() > 1
        };
        if self.0.degree <= 1 {
            return Ok(None);
        }
        #[cfg(feature = "flint")]
        if self.has_low_degree()
            && let Some([x]) = flint::operands([self], is_hard_to_divide(self))?
        {
            return Ok(Some(x.factors(splitting)?).filter(is_proper));
        }
        let is_whole = match splitting {
            Splitting::SquareFree => line::is_square_free(self)?,
            Splitting::Irreducible => self.is_plainly_irreducible()?,
        };
        if is_whole {
            return Ok(None);
        }
        self.check_divisible_size()?;
        let factors = Some(ginac::factors(self, splitting)?).filter(is_proper);
        match splitting {
            Splitting::SquareFree => factors.map(split_by_variables).transpose(),
            Splitting::Irreducible => Ok(factors),
        }
    }

    /// The product of the factors that lack some variable, and the rest. `None` if all the factors
    /// have the same variables.
    fn split_content(&self) -> Result<Option<[Self; 2]>> {
        let x = self.unfolded()?;
        let symbols = x.free_symbols().into_iter().map(Ex::from);
        'variables: for variable in symbols.chain(atoms_in([x], Mark::Atom)) {
            let coefficients = by_monomial(x, |base| *base != variable)?;
            if coefficients.len() < 2 {
                continue;
            }
            let mut content = self.clone();
            for coefficient in coefficients.values() {
                match Self::of(coefficient)?.cofactors(&content)? {
                    Some([gcd, ..]) => content = gcd,
                    None => continue 'variables,
                }
            }
            return Ok(Some([self.exact_quotient(&content)?, content]));
        }
        Ok(None)
    }

    /// The polynomial over the product of its factors. This checks the engine's answer.
    fn ratio_to(&self, factors: &[(Self, i64)]) -> Result<Rational> {
        let product = Self::product(&Rational::ONE, factors.iter().map(|(base, n)| (base, *n)))?;
        let ((above, own), (below, theirs)) = (self.primitive()?, product.primitive()?);
        for sign in [1, -1] {
            if own.is_same(&theirs.scaled(&sign.into())?)? {
                return Ok(above / below * sign);
            }
        }
        Err(Error::internal("the factors of a polynomial do not multiply to it"))
    }

    /// A polynomial of degree 1 in some symbol, with coprime coefficients, has no factors.
    fn is_plainly_irreducible(&self) -> Result<bool> {
        let x = self.unfolded()?;
        for symbol in x.free_symbols().into_iter().take(SYMBOLS_TRIED) {
            let powers = by_power(x, symbol)?;
            if let (2, Some(a), Some(b)) = (powers.len(), powers.get(&0), powers.get(&1)) {
                let (a, b) = (Self::of(a)?, Self::of(b)?);
                return Ok(a.0.degree == 0 || b.0.degree == 0 || line::are_coprime(&a, &b)?);
            }
        }
        Ok(false)
    }

    pub(super) fn has_low_degree(&self) -> bool {
        self.0.degree <= limits::GCD_DEGREE.most as usize
    }

    fn check_divisible_size(&self) -> Result<()> {
        let what = "a polynomial to cancel or factor";
        limits::GCD_DEGREE.check(self.0.degree, what)?;
        if self.unfolded()?.size().nodes > limits::GCD_VARIABLES.most {
            limits::GCD_VARIABLES.check(self.count_variables()?, what)?;
        }
        Ok(())
    }
}

/// FLINT keeps apart the factors in different sets of variables. GiNaC does so only in part, and
/// differently in each run.
fn split_by_variables(mut pending: Vec<(Poly, i64)>) -> Result<Vec<(Poly, i64)>> {
    let mut factors = Vec::new();
    while let Some((base, n)) = pending.pop() {
        match base.split_content()? {
            Some(parts) => pending.extend(parts.map(|part| (part, n))),
            None => factors.push((base, n)),
        }
    }
    Ok(factors)
}
