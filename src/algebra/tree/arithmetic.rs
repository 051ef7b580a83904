//! Sums, products and powers, each checked against the limits before GiNaC can exhaust memory.

use super::ex::{Ex, handles};
use super::node::{Atom, Node};
use crate::algebra::number::rational;
use crate::algebra::number::sign::Sign;
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::ffi::{Handle, Mark, Size};
use crate::limits;

/// What a sum and a product of two operands have in common.
#[inline]
fn joined(a: Size, b: Size) -> Size {
    Size {
        depth: a.depth.max(b.depth),
        nodes: a.nodes.saturating_add(b.nodes).saturating_add(3),
        bits: a.bits.saturating_add(b.bits).saturating_add(1),
        degree: a.degree.max(b.degree),
        terms: a.terms.saturating_add(b.terms),
        marks: a.marks | b.marks,
        bracketed: a.bracketed || b.bracketed,
    }
}

#[inline]
fn multiplied(a: Size, b: Size) -> Size {
    let (degree, terms) = (a.degree.saturating_add(b.degree), a.terms.saturating_mul(b.terms));
    // GiNaC multiplies a number into a sum at once.
    let opens = terms > 1 && a.marks != 0 && b.marks != 0;
    let size = nested(joined(a, b));
    Size { degree, terms, bracketed: size.bracketed || opens, ..size }
}

/// The new node, and a product that may appear between it and an operand.
fn nested(size: Size) -> Size {
    Size { depth: size.depth + 2, ..size }
}

/// A sum or a product that is joined in batches as it comes, so that its memory is that of the
/// result and not of the operands.
pub(crate) struct Batches {
    join: fn(&[Ex]) -> Result<Ex>,
    joined: Vec<Ex>,
    pending: Vec<Ex>,
}

impl Batches {
    const LENGTH: usize = 4096;

    pub(crate) fn new(join: fn(&[Ex]) -> Result<Ex>) -> Self {
        Self { join, joined: Vec::new(), pending: Vec::new() }
    }

    pub(crate) fn push(&mut self, operand: Ex) -> Result<()> {
        self.pending.push(operand);
        if self.pending.len() == Self::LENGTH {
            self.joined.push((self.join)(&self.pending)?);
            self.pending.clear();
            // Joining everything as the count doubles finds an excess soon, at twice the work.
            if self.joined.len().is_power_of_two() {
                let all = (self.join)(&self.joined)?;
                self.joined.fill((self.join)(&[])?);
                self.joined[0] = all;
            }
        }
        Ok(())
    }

    pub(crate) fn finish(mut self, rest: impl IntoIterator<Item = Ex>) -> Result<Ex> {
        rest.into_iter().try_for_each(|operand| self.push(operand))?;
        self.pending.append(&mut self.joined);
        (self.join)(&self.pending)
    }
}

impl Ex {
    /// `self + other`.
    ///
    /// # Errors
    ///
    /// If the result is past a limit.
    pub fn checked_add(&self, other: impl Into<Self>) -> Result<Self> {
        attempt(|| self.plus(&other.into()))
    }

    /// `self - other`.
    ///
    /// # Errors
    ///
    /// If the result is past a limit.
    pub fn checked_sub(&self, other: impl Into<Self>) -> Result<Self> {
        attempt(|| self.minus(&other.into()))
    }

    /// `self * other`.
    ///
    /// # Errors
    ///
    /// If the result is past a limit.
    pub fn checked_mul(&self, other: impl Into<Self>) -> Result<Self> {
        attempt(|| self.times(&other.into()))
    }

    /// `self / other`, which is meant wherever `other` is not zero.
    ///
    /// # Errors
    ///
    /// If `other` is zero in any disguise, or [`is_zero`](Self::is_zero) cannot tell, or the result
    /// is past a limit.
    pub fn checked_div(&self, other: impl Into<Self>) -> Result<Self> {
        attempt(|| self.over(&other.into()))
    }

    /// `self` to a power. A fractional power is the principal value.
    ///
    /// # Panics
    ///
    /// Where [`checked_pow`](Self::checked_pow) fails.
    #[track_caller]
    pub fn pow(&self, exponent: impl Into<Self>) -> Self {
        Self::or_fail(self.checked_pow(exponent))
    }

    /// [`pow`](Self::pow) with an error in place of the panic.
    ///
    /// # Errors
    ///
    /// For zero to a power that is not positive, if that cannot be ruled out, or for a result past
    /// a limit.
    pub fn checked_pow(&self, exponent: impl Into<Self>) -> Result<Self> {
        attempt(|| self.raised_to(exponent.into()))
    }

    fn raised_to(&self, exponent: Self) -> Result<Self> {
        match exponent.0.as_small() {
            Some((p, q)) => {
                if p <= 0 && self.decide_zero()? {
                    let what = if p == 0 { "0^0 is undefined" } else { "division by zero" };
                    return Err(self.zero_error(what));
                }
                if q == 1 { self.powi(p) } else { self.root(q)?.powi(p) }
            }
            None if exponent.is_rational() => Err(limits::DEGREE.exceeded("a power")),
            None if *self == Self::ONE => Ok(Self::ONE),
            None if self.decide_zero()? => Self::zero_to(&exponent),
            None => Atom::Power(self.clone(), exponent).hold(),
        }
    }

    fn zero_to(exponent: &Self) -> Result<Self> {
        // "Undefined" lets a proof by cases drop the case, so it must be so for every value.
        let never_positive = || {
            exponent.times(&Self::from(-1)).is_ok_and(|negated| negated.is_known_nonnegative())
                || exponent.is_constant()
                    && exponent.complex_parts().is_ok_and(|(_, im)| im.is_zero() == Some(false))
        };
        let message = || format!("0^({}) needs a positive exponent", exponent.brief());
        // Factoring a formula for its sign could take minutes.
        match if exponent.is_constant() { exponent.sign() } else { exponent.evident_sign() } {
            Some(Sign::Positive) => Ok(Self::ZERO),
            None if !never_positive() => Err(Error::undecided(message())),
            _ => Err(Error::undefined(message())),
        }
    }

    fn zero_error(&self, what: &str) -> Error {
        if self.is_literal_zero() {
            Error::undefined(what)
        } else {
            Error::undefined(format!("{what}: {} is 0", self.brief_up_to_sign()))
        }
    }

    #[inline]
    pub(crate) fn plus(&self, other: &Self) -> Result<Self> {
        match (self.0.as_small(), other.0.as_small()) {
            (Some(a), Some(b)) => {
                if let Some(sum) = rational::add(a, b) {
                    return Ok(Self(sum));
                }
            }
            _ if self.is_placeholder() || other.is_placeholder() => {
                return Err(Handle::placeholder_error());
            }
            (Some((0, _)), _) => return Ok(other.clone()),
            (_, Some((0, _))) => return Ok(self.clone()),
            _ => {}
        }
        Self::within_limits(self.0.add(&other.0, nested(joined(self.size(), other.size())))?)
    }

    #[inline]
    pub(crate) fn minus(&self, other: &Self) -> Result<Self> {
        self.plus(&other.times(&Self::from(-1))?)
    }

    #[inline]
    pub(crate) fn times(&self, other: &Self) -> Result<Self> {
        match (self.0.as_small(), other.0.as_small()) {
            (Some(a), Some(b)) => {
                if let Some(product) = rational::multiply(a, b) {
                    return Ok(Self(product));
                }
            }
            _ if self.is_placeholder() || other.is_placeholder() => {
                return Err(Handle::placeholder_error());
            }
            (Some((0, _)), _) | (_, Some((0, _))) => return Ok(Self::ZERO),
            (Some((1, 1)), _) => return Ok(other.clone()),
            (_, Some((1, 1))) => return Ok(self.clone()),
            _ => {}
        }
        self.times_in_ginac(other)
    }

    fn times_in_ginac(&self, other: &Self) -> Result<Self> {
        // A number is multiplied into every term of a sum.
        let spread = |a: Size, b: Size| {
            a.nodes.saturating_mul(b.bits / 64).max(b.nodes.saturating_mul(a.bits / 64))
        };
        let (a, b) = (self.size(), other.size());
        if spread(a, b) > limits::NODES.most && self.is_rational() != other.is_rational() {
            let (number, rest) = if self.is_rational() { (self, other) } else { (other, self) };
            // Not through `terms`, which divides a product by its number and so would come back here.
            let terms = if let Node::Sum(_, terms) = rest.node() { terms.len() + 1 } else { 1 };
            let words = u64::from(number.measured().size().nodes) * terms as u64;
            limits::NODES.check(words, "a product")?;
        }
        let mut size = multiplied(a, b);
        size.nodes = size.nodes.saturating_add(spread(a, b));
        let product = Self::within_limits(self.0.multiply(&other.0, size)?)?;
        if self.may_have(Mark::Root) && other.may_have(Mark::Root) {
            product.fold_roots()
        } else {
            Ok(product)
        }
    }

    #[inline]
    pub(crate) fn over(&self, other: &Self) -> Result<Self> {
        // GiNaC would cancel a hidden zero against itself.
        if other.decide_zero()? {
            return Err(other.zero_error("division by zero"));
        }
        self.times(&other.powi(-1)?)
    }

    /// An integer power. For `n <= 0` the caller knows that `self` is not a hidden zero.
    pub(crate) fn powi(&self, n: i64) -> Result<Self> {
        self.check_computed()?;
        match (self.0.as_small(), n) {
            (_, 0) => return Ok(Self::ONE),
            (_, 1) => return Ok(self.clone()),
            (Some((0, _)), ..0) => return Err(Error::undefined("division by zero")),
            (Some((0 | 1, 1)), _) => return Ok(self.clone()),
            (Some((-1, 1)), _) => return Ok(if n % 2 == 0 { Self::ONE } else { self.clone() }),
            (Some(base), _) => {
                if let Some(power) = rational::power(base, n) {
                    return Ok(Self(power));
                }
            }
            _ => {}
        }
        let times = u32::try_from(n.unsigned_abs()).unwrap_or(u32::MAX);
        let mut base = self.size();
        if base.bits.saturating_mul(times) > limits::BITS.most
            || base.degree.saturating_mul(times) > limits::DEGREE.most
        {
            base = self.measured().size();
            limits::DEGREE.check(base.degree.saturating_mul(times), "a power")?;
            // Only the numeric factor is raised at once.
            let factor = self.content()?.measured().size();
            limits::BITS.check(factor.bits.saturating_sub(1).saturating_mul(times), "a power")?;
        }
        let bits = base.bits.saturating_mul(times);
        let size = Size {
            nodes: base.nodes.saturating_add(bits / 64 + 2),
            bits,
            degree: base.degree.saturating_mul(times),
            terms: base.terms.saturating_pow(times),
            bracketed: base.terms > 1,
            marks: base.marks | if n < 0 && base.marks != 0 { Mark::Denominator.repr } else { 0 },
            ..nested(base)
        };
        let power = Self::within_limits(self.0.power(n, size)?)?;
        if self.may_have(Mark::Root) { power.fold_roots() } else { Ok(power) }
    }

    /// Adds in one call of GiNaC; term by term would take quadratic time.
    pub(crate) fn sum_of(terms: &[Self]) -> Result<Self> {
        if terms.len() <= 2 || terms.iter().all(|term| term.0.as_small().is_some()) {
            return terms.iter().try_fold(Self::ZERO, |sum, term| sum.plus(term));
        }
        let size = terms.iter().map(Self::size).fold(Size::default(), joined);
        if size.nodes > limits::NODES.most || size.bits > limits::BITS.most {
            let (left, right) = terms.split_at(terms.len() / 2);
            return Self::sum_of(left)?.plus(&Self::sum_of(right)?);
        }
        Self::within_limits(Handle::sum(&handles(terms), nested(size))?)
    }

    /// `a*b + c*d + ...`, in one call of GiNaC where no step needs a rule or a check of ours.
    pub(crate) fn sum_of_products<'a, const N: usize>(
        terms: impl IntoIterator<Item = [&'a Self; N], IntoIter: Clone>,
    ) -> Self {
        let is_zero = |term: &[&Self; N]| {
            term.iter().any(|x| x.is_literal_zero()) && !term.iter().any(|x| x.is_placeholder())
        };
        let terms = terms.into_iter().filter(move |term| !is_zero(term));
        let product = |term: [&Self; N]| term.iter().try_fold(Self::ONE, |all, x| all.times(x));
        if terms.clone().flatten().all(|x| x.0.as_small().is_some()) {
            return Self::or_fail(terms.map(product).try_fold(Self::ZERO, |sum, x| sum.plus(&x?)));
        }
        let (mut size, mut longest) = (Size::default(), 0);
        for sizes in terms.clone().map(|term| term.map(Self::size)) {
            longest = sizes.iter().fold(longest, |longest, size| size.bits.max(longest));
            size = joined(size, sizes.into_iter().reduce(multiplied).unwrap_or_default());
        }
        let plain = size.marks & Mark::Root.repr == 0
            && size.nodes < limits::NODES.most / 64
            && longest <= 1 << 10;
        Self::or_fail(if plain {
            // Numbers that meet may fill another word in each term.
            let size =
                Size { nodes: size.nodes.saturating_mul(1 + size.bits / 64), ..nested(size) };
            let handles = terms.map(|term| term.map(|x| &x.0));
            Handle::sum_of_products(handles, size).and_then(Self::within_limits)
        } else {
            terms.map(product).collect::<Result<Vec<_>>>().and_then(|all| Self::sum_of(&all))
        })
    }

    /// Multiplies by halves. GiNaC's n-ary product leaves repeated sums in a form that its binary
    /// product does not, which would break `==`.
    pub(crate) fn product_of(factors: &[Self]) -> Result<Self> {
        match factors {
            [] => Ok(Self::ONE),
            [factor] => Ok(factor.clone()),
            [a, b] => a.times(b),
            _ => {
                let (left, right) = factors.split_at(factors.len() / 2);
                Self::product_of(left)?.times(&Self::product_of(right)?)
            }
        }
    }

    /// `coefficient * base^exponent * ...`, for bases that are not hidden zeros.
    pub(crate) fn from_factors(
        coefficient: &Self,
        factors: impl IntoIterator<Item = (Self, i64)>,
    ) -> Result<Self> {
        attempt(|| {
            let powers: Result<Vec<_>> =
                factors.into_iter().map(|(base, n)| base.powi(n)).collect();
            Self::product_of(&powers?)?.times(coefficient)
        })
    }
}
