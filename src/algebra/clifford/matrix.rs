//! Two by two matrices of Clifford numbers.

use std::sync::Arc;

use super::algebra::Algebra;
use super::element::Clifford;
use crate::algebra::decide::all_zero_on;
use crate::algebra::ex::Substitution;
use crate::algebra::ex::operator_from_checked;
use crate::algebra::simplify::Assignment;
use crate::algebra::text::{Doc, Numbers, Show, show};
use crate::algebra::tree::Ex;
use crate::checked::{Placeholder, attempt, checked};
use crate::error::Result;

/// The matrix `[[a, b], [c, d]]` of Clifford numbers: a cycle, or a Möbius map.
///
/// ```
/// use sfscc::{CliffordMatrix, Metric};
///
/// let e1 = Metric::euclidean(2).clifford_unit(1)?;
/// let cayley = CliffordMatrix::new(1, -&e1, -&e1, 1);
/// assert_eq!(cayley.moebius_map(&e1)?.is_zero(), Some(true));
/// # Ok::<(), sfscc::Error>(())
/// ```
///
/// # Panics
///
/// The operators panic where their `checked_` twins fail, and [`trace`](Self::trace) and
/// [`adjugate`](Self::adjugate) where the operators of [`Clifford`] do.
#[derive(Clone, PartialEq, Eq, Hash)]
#[must_use]
pub struct CliffordMatrix([Clifford; 4]);

impl CliffordMatrix {
    /// The matrix with the rows `[a, b]` and `[c, d]`.
    pub fn new(
        a: impl Into<Clifford>,
        b: impl Into<Clifford>,
        c: impl Into<Clifford>,
        d: impl Into<Clifford>,
    ) -> Self {
        Self([a.into(), b.into(), c.into(), d.into()])
    }

    /// `[a, b, c, d]`.
    pub fn entries(&self) -> &[Clifford; 4] {
        &self.0
    }

    /// A scalar belongs to every algebra, so the one that it came from does not count.
    pub(crate) fn algebra(&self) -> Option<&Arc<Algebra>> {
        self.0.iter().filter(|entry| !entry.is_scalar()).find_map(Clifford::algebra)
    }

    /// `a + d`.
    #[track_caller]
    pub fn trace(&self) -> Clifford {
        &self.0[0] + &self.0[3]
    }

    /// `[[d*, -b*], [-c*, a*]]`, where `*` [reverses](Clifford::reverse). For the matrix of a
    /// Möbius map it is the inverse, up to a scalar.
    #[track_caller]
    pub fn adjugate(&self) -> Self {
        let [a, b, c, d] = self.0.each_ref().map(Clifford::reverse);
        Self([d, -b, -c, a])
    }

    /// `(a*x + b)*(c*x + d)^(-1)`.
    ///
    /// # Errors
    ///
    /// If `c*x + d` has no inverse, or the numbers belong to different forms.
    #[doc(alias = "clifford_moebius_map")]
    pub fn moebius_map(&self, x: &Clifford) -> Result<Clifford> {
        let [a, b, c, d] = &self.0;
        attempt(|| {
            Ok((a * x + b)
                * (c * x + d)
                    .inverse()
                    .map_err(|error| error.context(format!("{} is a pole", x.brief())))?)
        })
    }

    /// `self + other`.
    ///
    /// # Errors
    ///
    /// As for [`Clifford::checked_add`].
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        checked(|| Self(std::array::from_fn(|i| &self.0[i] + &other.0[i])))
    }

    /// `self - other`.
    ///
    /// # Errors
    ///
    /// As for [`Clifford::checked_add`].
    pub fn checked_sub(&self, other: &Self) -> Result<Self> {
        checked(|| Self(std::array::from_fn(|i| &self.0[i] - &other.0[i])))
    }

    /// The matrix product.
    ///
    /// # Errors
    ///
    /// As for [`Clifford::checked_add`].
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        let ([a, b, c, d], [e, f, g, h]) = (&self.0, &other.0);
        checked(|| Self([a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h]))
    }

    /// Whether every entry is zero, with the three answers of [`Ex::is_zero`].
    #[must_use]
    pub fn is_zero(&self) -> Option<bool> {
        let entries = || self.0.iter();
        all_zero_on(entries().flat_map(Clifford::scalars), entries().flat_map(Clifford::parts))
    }

    /// [`Ex::subs`] in the entries and in their form.
    ///
    /// # Errors
    ///
    /// As for [`Ex::subs`].
    pub fn subs(&self, replacements: impl IntoIterator<Item = impl Substitution>) -> Result<Self> {
        let values = Assignment::checked(
            replacements,
            self.0.iter().flat_map(Clifford::parts).collect::<Vec<&Ex>>(),
        )?;
        let [a, b, c, d] = self.0.each_ref().map(|entry| entry.assign(&values));
        Ok(Self([a?, b?, c?, d?]))
    }
}

impl Placeholder for CliffordMatrix {
    fn placeholder() -> Self {
        Self(std::array::from_fn(|_| Clifford::placeholder()))
    }
}

operator_from_checked!(<> CliffordMatrix: Add, add, checked_add);
operator_from_checked!(<> CliffordMatrix: Sub, sub, checked_sub);
operator_from_checked!(<> CliffordMatrix: Mul, mul, checked_mul);

impl Show for CliffordMatrix {
    fn doc(&self, numbers: Numbers) -> Doc {
        Doc::table(self.0.chunks(2), numbers)
    }
}

show!(CliffordMatrix);
