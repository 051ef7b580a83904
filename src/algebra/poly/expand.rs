//! Multiplying out, with the size of the result estimated before GiNaC starts.

use crate::algebra::tree::ex::Ex;
use crate::algebra::tree::node::Node;
use crate::checked::attempt;
use crate::error::Result;
use crate::ffi::{Mark, Size, Unary};
use crate::limits;

/// A product of two sums forms this many pairs at most before any combine.
const PAIRS: f64 = 4e6;

impl Ex {
    /// Multiplies out products and powers of sums. Arguments of roots and functions stay as they are.
    ///
    /// # Panics
    ///
    /// Where [`checked_expand`](Self::checked_expand) fails.
    #[track_caller]
    pub fn expand(&self) -> Self {
        Self::or_fail(self.checked_expand())
    }

    /// [`expand`](Self::expand) with an error in place of the panic.
    ///
    /// # Errors
    ///
    /// If the result is past a limit.
    pub fn checked_expand(&self) -> Result<Self> {
        let mut expanded = self.multiply_out()?;
        // The square of a root can be a sum again.
        while expanded.may_have(Mark::Root)
            && let Some(folded) = attempt(|| expanded.fold_all_roots())?
        {
            expanded = folded.multiply_out()?;
        }
        Ok(expanded)
    }

    /// Expands as if roots were symbols.
    pub(crate) fn multiply_out(&self) -> Result<Self> {
        let Size { marks, bracketed, .. } = self.size();
        if marks == 0 || marks == Mark::Symbol.repr && !bracketed {
            return Ok(self.clone());
        }
        if is_small(self.size()) || is_small(self.measured().size()) {
            return self.expand_in_ginac();
        }
        attempt(|| match self.node() {
            Node::Sum(constant, terms) => {
                let mut parts = vec![constant];
                let mut nodes = 0;
                for (term, coefficient) in terms {
                    let part = term.multiply_out()?.times(&coefficient)?;
                    nodes += u64::from(part.size().nodes);
                    parts.push(part);
                    if nodes > limits::NODES.most.into() {
                        (parts, nodes) = (vec![Self::sum_of(&parts)?], 0);
                    }
                }
                Self::sum_of(&parts)
            }
            Node::Product(coefficient, factors) => {
                let expand = |(base, n): &(Self, i64)| base.multiply_out()?.expanded_power(*n);
                let factors: Vec<_> = factors.iter().map(expand).collect::<Result<_>>()?;
                Self::check_independent_product(&factors)?;
                factors.iter().try_fold(coefficient, |product, x| product.times_expanded(x))
            }
            _ => Ok(self.clone()),
        })
    }

    /// No terms combine in a product of sums that share no variable, so an excess shows at once.
    fn check_independent_product(factors: &[Self]) -> Result<()> {
        let terms = factors.iter().map(|x| x.terms().len()).fold(1, usize::saturating_mul);
        let apart = || factors.iter().map(|x| Self::variables([x])).sum::<usize>();
        match limits::TERMS.check(terms, "an expansion") {
            Err(excess) if apart() == Self::variables(factors) => Err(excess),
            _ => Ok(()),
        }
    }

    fn expand_in_ginac(&self) -> Result<Self> {
        Self::within_limits(self.0.unary(Unary::Expand)?)
    }

    fn times_expanded(&self, other: &Self) -> Result<Self> {
        let (a, b) = (self.terms(), other.terms());
        let pairs = a.len() as f64 * b.len() as f64;
        let words = |x: &Self| f64::from(x.measured().size().nodes);
        let nodes = words(self) * b.len() as f64 + words(other) * a.len() as f64;
        if pairs <= PAIRS && nodes <= 2.0 * f64::from(limits::NODES.most) {
            return self.times(other)?.expand_in_ginac();
        }
        let (longer, shorter) = if a.len() > b.len() { (a, other) } else { (b, self) };
        let (left, right) = longer.split_at(longer.len() / 2);
        if left.is_empty() {
            return Err(limits::NODES.exceeded("an expansion"));
        }
        let half =
            |terms: &[(Self, Self)]| Self::from_terms(terms.to_vec())?.times_expanded(shorter);
        let sum = half(left)?.plus(&half(right)?)?.measured();
        limits::TERMS.check(sum.terms().len(), "an expansion").map(|()| sum)
    }

    fn expanded_power(&self, n: i64) -> Result<Self> {
        let terms = self.terms().len() as f64;
        if n < 2 || terms < 2.0 {
            return self.powi(n);
        }
        let (size, power) = (self.measured().size(), n as f64);
        let formed = monomials(power, terms - 1.0);
        let left =
            formed.min(monomials(power * f64::from(size.degree), Self::variables([self]) as f64));
        let words = 1.0 + power * (f64::from(size.bits - 1) + terms.log2()) / 64.0;
        limits::TERMS.check(left as u64, "an expansion")?;
        limits::NODES.check((left * words) as u64, "an expansion")?;
        if formed <= limits::TERMS.most.into() && formed * words <= limits::NODES.most.into() {
            return self.powi(n)?.expand_in_ginac();
        }
        (1..n).try_fold(self.clone(), |power, _| power.times_expanded(self))
    }

    /// The number of different symbols and atoms.
    pub(crate) fn variables<'a>(expressions: impl IntoIterator<Item = &'a Self>) -> usize {
        let mut leaves = std::collections::HashSet::new();
        for (x, mark) in expressions.into_iter().flat_map(|x| [(x, Mark::Symbol), (x, Mark::Atom)])
        {
            x.for_each_leaf(mark, &mut |leaf, _| {
                leaves.insert(leaf.clone());
            });
        }
        leaves.len()
    }
}

/// Whether the expansion is certain to be modest, in terms and in the length of its numbers.
fn is_small(size: Size) -> bool {
    let per_term = f64::from(size.degree) * (1.0 + f64::from(size.bits) / 64.0);
    f64::from(size.terms) * per_term.max(1.0) <= 1e6
}

/// The number of monomials of degree at most `degree` in `variables` variables.
pub(crate) fn monomials(degree: f64, variables: f64) -> f64 {
    let (small, large) = (degree.min(variables), degree.max(variables));
    (1..=small.min(64.0) as u32).map(|i| (large + f64::from(i)) / f64::from(i)).product()
}
