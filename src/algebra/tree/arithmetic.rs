//! Sums, products and powers, each checked against the limits before GiNaC can exhaust memory.

use super::ex::{Ex, handles};
use super::node::Node;
use crate::algebra::number::{Rational, Ring, small};
use crate::checked::attempt;
use crate::error::Result;
use crate::ffi::{Handle, Mark, Size};
use crate::limits;

/// With longer numbers, a sum of products is checked step by step.
const SHORT_BITS: u32 = 1 << 10;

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
    #[inline]
    pub(crate) fn try_add(&self, other: &Self) -> Result<Self> {
        match (self.0.as_small(), other.0.as_small()) {
            (Some(a), Some(b)) => {
                if let Some(sum) = small::add(a, b) {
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
    pub(crate) fn try_sub(&self, other: &Self) -> Result<Self> {
        self.try_add(&other.try_mul(&Self::from(-1))?)
    }

    #[inline]
    pub(crate) fn try_mul(&self, other: &Self) -> Result<Self> {
        match (self.0.as_small(), other.0.as_small()) {
            (Some(a), Some(b)) => {
                if let Some(product) = small::multiply(a, b) {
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
        let product = self.unfolded_product(other)?;
        if self.may_have(Mark::Root) && other.may_have(Mark::Root) {
            product.with_product_folded()
        } else {
            Ok(product)
        }
    }

    /// The product, with roots taken for symbols.
    pub(crate) fn unfolded_product(&self, other: &Self) -> Result<Self> {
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
        Self::within_limits(self.0.multiply(&other.0, size)?)
    }

    /// An integer power. For `n <= 0` the caller knows that `self` is not a hidden zero.
    pub(crate) fn powi(&self, n: i64) -> Result<Self> {
        self.check_computed()?;
        let base = self.as_small().filter(|(numerator, _)| *numerator != 0);
        if let Some(power) = base.and_then(|base| small::power(base, n)) {
            return Ok(Self(power));
        }
        match n {
            0 => Ok(Self::ONE),
            1 => Ok(self.clone()),
            _ if self.as_small().is_some() => {
                Rational::from_handle(self.0.clone()).pow(n).map(Self::from)
            }
            _ if self.may_have(Mark::Root) => self.unfolded_power(n)?.with_product_folded(),
            _ => self.unfolded_power(n),
        }
    }

    /// [`powi`](Self::powi), with roots taken for symbols.
    pub(crate) fn unfolded_power(&self, n: i64) -> Result<Self> {
        let times = u32::try_from(n.unsigned_abs()).unwrap_or(u32::MAX);
        let mut base = self.size();
        if base.bits.saturating_mul(times) > limits::BITS.most
            || base.degree.saturating_mul(times) > limits::DEGREE.most
        {
            base = self.measured().size();
            limits::DEGREE.check(base.degree.saturating_mul(times), "a power")?;
            // Only the numeric factor is raised at once.
            let bits = self.content()?.bits();
            limits::BITS.check(bits.saturating_sub(1).saturating_mul(times), "a power")?;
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
        Self::within_limits(self.0.power(n, size)?)
    }

    /// Adds in one call of GiNaC; term by term would take quadratic time.
    pub(crate) fn sum_of(terms: &[Self]) -> Result<Self> {
        if terms.len() <= 2 || terms.iter().all(|term| term.0.as_small().is_some()) {
            return terms.iter().try_fold(Self::ZERO, |sum, term| sum.try_add(term));
        }
        let size = terms.iter().map(Self::size).fold(Size::default(), joined);
        if size.nodes > limits::NODES.most || size.bits > limits::BITS.most {
            let (left, right) = terms.split_at(terms.len() / 2);
            return Self::sum_of(left)?.try_add(&Self::sum_of(right)?);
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
        let product = |term: [&Self; N]| term.iter().try_fold(Self::ONE, |all, x| all.try_mul(x));
        if terms.clone().flatten().all(|x| x.0.as_small().is_some()) {
            return Self::or_fail(
                terms.map(product).try_fold(Self::ZERO, |sum, x| sum.try_add(&x?)),
            );
        }
        let (mut size, mut longest) = (Size::default(), 0);
        for sizes in terms.clone().map(|term| term.map(Self::size)) {
            longest = sizes.iter().fold(longest, |longest, size| size.bits.max(longest));
            size = joined(size, sizes.into_iter().reduce(multiplied).unwrap_or_default());
        }
        let plain = size.marks & Mark::Root.repr == 0
            && size.nodes < limits::NODES.most / 64
            && longest <= SHORT_BITS;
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
            [a, b] => a.try_mul(b),
            _ => {
                let (left, right) = factors.split_at(factors.len() / 2);
                Self::product_of(left)?.try_mul(&Self::product_of(right)?)
            }
        }
    }

    /// `coefficient * base^exponent * ...`, for bases that are not hidden zeros.
    pub(crate) fn from_factors(
        coefficient: &Rational,
        factors: impl IntoIterator<Item = (Self, i64)>,
    ) -> Result<Self> {
        attempt(|| {
            let powers: Result<Vec<_>> =
                factors.into_iter().map(|(base, n)| base.powi(n)).collect();
            Self::product_of(&powers?)?.try_mul(&coefficient.into())
        })
    }

    /// The inverse of [`terms`](Self::terms).
    pub(crate) fn from_terms(terms: impl IntoIterator<Item = (Self, Rational)>) -> Result<Self> {
        let scaled: Result<Vec<_>> = terms
            .into_iter()
            .map(|(term, coefficient)| term.try_mul(&coefficient.into()))
            .collect();
        Self::sum_of(&scaled?)
    }

    /// [`from_terms`](Self::from_terms) in one call, for terms that are no sums.
    pub(crate) fn linear_combination<'a>(
        terms: impl Iterator<Item = (&'a Self, Rational)>,
    ) -> Result<Self> {
        let terms: Vec<_> =
            terms.map(|(term, coefficient)| (&term.0, coefficient.into_handle())).collect();
        let sizes =
            terms.iter().map(|(term, coefficient)| multiplied(term.size(), coefficient.size()));
        Self::within_limits(Handle::linear_combination(
            &terms,
            nested(sizes.fold(Size::default(), joined)),
        )?)
    }

    /// The sum of the products of corresponding entries.
    pub(crate) fn dot(a: &[Self], b: &[Self]) -> Self {
        Self::sum_of_products(a.iter().zip(b).map(|(x, y)| [x, y]))
    }
}

impl Ring for Ex {
    fn plus(&self, other: &Self) -> Self {
        Self::or_fail(self.try_add(other))
    }

    fn times(&self, other: &Self) -> Self {
        Self::or_fail(self.try_mul(other))
    }

    fn negated(&self) -> Self {
        self.times(&Self::from(-1))
    }

    fn is_literal_zero(&self) -> bool {
        Self::is_literal_zero(self)
    }
}
