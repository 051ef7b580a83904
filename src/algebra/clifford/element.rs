//! Clifford numbers.

use std::collections::{BTreeMap, BTreeSet};
use std::hash::{Hash, Hasher};
use std::ops::{Add, Mul, Neg, Sub};
use std::sync::Arc;

use super::algebra::{Algebra, Blade};
use crate::algebra::decide::all_zero_on;
use crate::algebra::ex::Substitution;
use crate::algebra::simplify::Assignment;
use crate::algebra::solve::Echelon;
use crate::algebra::solve::Matrix;
use crate::algebra::text::{Doc, Numbers, Show, show};
use crate::algebra::tree::Ex;
use crate::algebra::tree::{Domain, Symbol};
use crate::checked::{Placeholder, attempt, checked, or_fail};
use crate::error::{Error, Result};
use crate::limits;
use crate::memory;

/// An element of the Clifford algebra of a symmetric form `B`: `e_i*e_j + e_j*e_i = 2*B_ij`.
///
/// It is always in canonical form, and it knows its algebra. A scalar belongs to every algebra.
///
/// ```
/// use sfscc::{Clifford, Metric};
///
/// let plane = Metric::plane(1);
/// let (e0, e1) = (plane.clifford_unit(0)?, plane.clifford_unit(1)?);
/// assert_eq!(&e0 * &e0, Clifford::from(-1));
/// assert_eq!(&e0 * &e1, -(&e1 * &e0));
/// assert!((&e0 + &e1).inverse().is_err());
/// # Ok::<(), sfscc::Error>(())
/// ```
///
/// # Panics
///
/// The operators panic where their `checked_` twins fail. The involutions and
/// [`scalar_part`](Self::scalar_part) panic only past a limit.
#[derive(Clone, Default)]
#[must_use]
pub struct Clifford {
    algebra: Option<Arc<Algebra>>,
    /// Coefficients in normal form, none of them the literal 0.
    terms: BTreeMap<Blade, Ex>,
}

impl Clifford {
    /// The unit `e_index` of a symmetric form.
    ///
    /// # Errors
    ///
    /// If the form is not symmetric, or the index is not below its order.
    #[doc(alias = "clifford_unit")]
    pub fn unit(form: &Matrix, index: usize) -> Result<Self> {
        form.check_symmetric()?;
        Self::unit_of(&Algebra::new(form.try_map(Ex::checked_normal)?), index)
    }

    /// The vector `sum(x_i*e_i)` of a symmetric form.
    ///
    /// # Errors
    ///
    /// If the form is not symmetric, or its order is not the number of components.
    #[doc(alias = "lst_to_clifford")]
    pub fn vector(
        form: &Matrix,
        components: impl IntoIterator<Item = impl Into<Ex>>,
    ) -> Result<Self> {
        form.check_symmetric()?;
        let components = attempt(|| {
            memory::collect(
                components.into_iter().map(Into::into),
                limits::MATRIX_ENTRIES,
                "a vector",
            )
        })?;
        Self::vector_of(&Algebra::new(form.try_map(Ex::checked_normal)?), &components)
    }

    pub(crate) fn unit_of(algebra: &Arc<Algebra>, index: usize) -> Result<Self> {
        if index >= algebra.dimension() {
            return Err(Error::invalid(format!(
                "there is no unit e{index} in dimension {}",
                algebra.dimension()
            )));
        }
        Self::collect(Some(algebra), [(vec![index as u32], Ex::ONE)])
    }

    pub(crate) fn vector_of(algebra: &Arc<Algebra>, components: &[Ex]) -> Result<Self> {
        if components.len() != algebra.dimension() {
            return Err(Error::invalid(format!(
                "a vector of dimension {} cannot have {} components",
                algebra.dimension(),
                components.len()
            )));
        }
        Self::collect(Some(algebra), (0..).zip(components).map(|(i, x)| (vec![i], x.clone())))
    }

    fn collect(
        algebra: Option<&Arc<Algebra>>,
        terms: impl IntoIterator<Item = (Blade, Ex)>,
    ) -> Result<Self> {
        let mut groups = BTreeMap::<_, Vec<_>>::new();
        for (blade, coefficient) in terms {
            groups.entry(blade).or_default().push(coefficient);
        }
        limits::TERMS.check(groups.len(), "a Clifford number")?;
        let sums = groups
            .into_iter()
            .map(|(blade, parts)| Ok((blade, Ex::sum_of(&parts)?.checked_normal()?)));
        let mut terms: BTreeMap<_, _> = sums.collect::<Result<_>>()?;
        terms.retain(|_, coefficient| !coefficient.is_literal_zero());
        Ok(Self { algebra: algebra.cloned(), terms })
    }

    /// The form of its algebra, or `None` for a scalar that belongs to none.
    #[must_use]
    pub fn form(&self) -> Option<&Matrix> {
        self.algebra().map(|algebra| &algebra.form)
    }

    /// Each product of units that occurs, as its increasing indices, with its coefficient.
    ///
    /// ```
    /// use sfscc::{Ex, Metric};
    ///
    /// let plane = Metric::euclidean(2);
    /// let product = plane.clifford_unit(1)? * plane.clifford_unit(0)?;
    /// assert_eq!(product.terms().collect::<Vec<_>>(), [(vec![0, 1], &Ex::from(-1))]);
    /// assert_eq!(product.form(), Some(&plane.to_matrix()?));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    #[must_use]
    pub fn terms(&self) -> impl ExactSizeIterator<Item = (Vec<usize>, &Ex)> {
        self.terms.iter().map(|(blade, x)| (blade.iter().map(|unit| *unit as usize).collect(), x))
    }

    pub(crate) fn algebra(&self) -> Option<&Arc<Algebra>> {
        self.algebra.as_ref()
    }

    /// The algebra that holds both.
    fn shared<'a>(&'a self, other: &'a Self) -> Result<Option<&'a Arc<Algebra>>> {
        match (self.algebra(), other.algebra()) {
            (Some(a), Some(b)) if a != b && !self.is_scalar() && !other.is_scalar() => {
                Err(Error::invalid(format!(
                    "cannot mix the Clifford algebras of {} and {}",
                    a.form.brief(),
                    b.form.brief()
                )))
            }
            (a, b) => Ok(if self.is_scalar() && !other.is_scalar() { b } else { a.or(b) }),
        }
    }

    pub(super) fn is_scalar(&self) -> bool {
        self.terms.keys().all(Vec::is_empty)
    }

    /// `self + other`.
    ///
    /// # Errors
    ///
    /// If the two belong to different forms, or the result is past a limit.
    pub fn checked_add(&self, other: impl Into<Self>) -> Result<Self> {
        let other = checked(|| other.into())?;
        Self::collect(
            self.shared(&other)?,
            self.terms.clone().into_iter().chain(other.terms.clone()),
        )
    }

    /// `self - other`.
    ///
    /// # Errors
    ///
    /// As for [`checked_add`](Self::checked_add).
    pub fn checked_sub(&self, other: impl Into<Self>) -> Result<Self> {
        self.checked_add(checked(|| -other.into())?)
    }

    /// The Clifford product `self * other`.
    ///
    /// # Errors
    ///
    /// As for [`checked_add`](Self::checked_add).
    pub fn checked_mul(&self, other: impl Into<Self>) -> Result<Self> {
        let other = checked(|| other.into())?;
        self.times_words(
            self.shared(&other)?,
            other.terms.iter().map(|(blade, x)| (blade.clone(), x)),
        )
    }

    /// `self` times a sum of products of units in any order.
    fn times_words<'a>(
        &self,
        algebra: Option<&Arc<Algebra>>,
        words: impl Iterator<Item = (Blade, &'a Ex)>,
    ) -> Result<Self> {
        attempt(|| {
            let mut all = Vec::new();
            for (word, factor) in words {
                let mut terms: Vec<_> =
                    self.terms.iter().map(|(blade, x)| (blade.clone(), x * factor)).collect();
                for (unit, algebra) in word.into_iter().filter_map(|unit| Some((unit, algebra?))) {
                    for (blade, x) in std::mem::take(&mut terms) {
                        terms.extend(
                            algebra
                                .times_unit(&blade, unit)?
                                .into_iter()
                                .map(|(blade, y)| (blade, &x * y)),
                        );
                        limits::TERMS.check(all.len() + terms.len(), "a Clifford product")?;
                    }
                }
                all.append(&mut terms);
            }
            Self::collect(algebra, all)
        })
    }

    /// The automorphism that negates each unit.
    #[doc(alias = "clifford_prime")]
    pub fn grade_involution(&self) -> Self {
        let signed = |(blade, x): (&Blade, &Ex)| {
            (blade.clone(), if blade.len() % 2 == 1 { -x } else { x.clone() })
        };
        Self { algebra: self.algebra.clone(), terms: self.terms.iter().map(signed).collect() }
    }

    /// The anti-automorphism that reverses each product of units. Scalars are not conjugated.
    #[doc(alias = "clifford_star")]
    #[track_caller]
    pub fn reverse(&self) -> Self {
        let words = self.terms.iter().map(|(blade, x)| (blade.iter().rev().copied().collect(), x));
        or_fail(Self::from(1).times_words(self.algebra(), words), Self::placeholder)
    }

    /// The Clifford conjugate: both involutions.
    #[doc(alias = "clifford_bar")]
    #[track_caller]
    pub fn conjugate(&self) -> Self {
        self.reverse().grade_involution()
    }

    /// The part of grade 0. That of `e_i*e_j` is `B_ij`.
    #[track_caller]
    pub fn scalar_part(&self) -> Ex {
        let mut steps = 0;
        let part = |(blade, x): (&Blade, &Ex)| match self.algebra() {
            Some(algebra) => x.try_mul(&algebra.scalar_part(blade, &mut steps)?),
            None => Ok(x.clone()),
        };
        let sum = self.terms.iter().map(part).sum::<Result<Ex>>();
        Ex::or_fail(sum.and_then(|sum| sum.checked_normal()))
    }

    /// `self * self.conjugate()`, which for a vector `x` is `-B(x, x)`.
    ///
    /// # Errors
    ///
    /// If that product is not a scalar.
    #[doc(alias = "clifford_norm")]
    pub fn norm_squared(&self) -> Result<Ex> {
        attempt(|| (self * self.conjugate()).to_scalar())
    }

    /// The inverse, for generic values of the symbols.
    ///
    /// # Errors
    ///
    /// If there is none, or that depends on something undecided.
    #[doc(alias = "clifford_inverse")]
    pub fn inverse(&self) -> Result<Self> {
        attempt(|| {
            let inverse = match self.norm_squared() {
                Ok(norm) => (!norm.vanishes()?).then(|| self.conjugate() * (1 / norm)),
                Err(_) => self.inverse_by_elimination()?,
            };
            inverse.ok_or_else(|| Error::undefined(format!("{} has no inverse", self.brief())))
        })
    }

    /// Solves `self * x = 1` in the subalgebra of the units that occur.
    fn inverse_by_elimination(&self) -> Result<Option<Self>> {
        let units: BTreeSet<_> = self.terms.keys().flatten().copied().collect();
        limits::CLIFFORD_UNITS.check(units.len(), "a Clifford inverse")?;
        let subset = |bits: usize| {
            units
                .iter()
                .enumerate()
                .filter(|(i, _)| bits >> i & 1 == 1)
                .map(|(_, unit)| *unit)
                .collect()
        };
        let blades: Vec<Blade> = (0..1 << units.len()).map(subset).collect();
        let one = Ex::ONE;
        let column =
            |blade: &Blade| self.times_words(self.algebra(), [(blade.clone(), &one)].into_iter());
        let columns: Vec<_> =
            blades.iter().map(column).chain([Ok(Self::from(1))]).collect::<Result<_>>()?;
        let row = |blade| columns.iter().map(|column| column.coefficient(blade)).collect();
        let echelon = Echelon::new(blades.iter().map(row).collect(), blades.len())?;
        let terms = echelon
            .pivots
            .iter()
            .zip(&echelon.rows)
            .map(|(&i, row)| (blades[i].clone(), row[blades.len()].clone()));
        (echelon.rank() == blades.len()).then(|| Self::collect(self.algebra(), terms)).transpose()
    }

    fn coefficient(&self, blade: &Blade) -> Ex {
        self.terms.get(blade).cloned().unwrap_or_default()
    }

    /// Fails unless all the terms of other lengths are zero.
    fn check_grade(&self, grade: usize, what: &str) -> Result<()> {
        self.scalars().try_for_each(Ex::check_computed)?;
        for (_, coefficient) in self.terms.iter().filter(|(blade, _)| blade.len() != grade) {
            if !coefficient.decide_zero()? {
                return Err(Error::invalid(format!("{} is not a {what}", self.brief())));
            }
        }
        Ok(())
    }

    /// The number as a scalar.
    ///
    /// # Errors
    ///
    /// If it is not one.
    #[doc(alias = "remove_dirac_ONE")]
    pub fn to_scalar(&self) -> Result<Ex> {
        self.check_grade(0, "scalar").map(|()| self.coefficient(&Vec::new()))
    }

    /// The components of a vector. The scalar 0 that belongs to no form has none.
    ///
    /// # Errors
    ///
    /// If the number is not a vector.
    #[doc(alias = "clifford_to_lst")]
    pub fn to_components(&self) -> Result<Vec<Ex>> {
        self.check_grade(1, "vector")?;
        let dimension = self.algebra().map_or(0, |algebra| algebra.dimension());
        Ok((0..dimension as u32).map(|i| self.coefficient(&vec![i])).collect())
    }

    /// Whether the number is zero, with the three answers of [`Ex::is_zero`].
    #[must_use]
    pub fn is_zero(&self) -> Option<bool> {
        all_zero_on(self.scalars(), self.parts())
    }

    /// [`Ex::subs`] in the coefficients and in the form.
    ///
    /// # Errors
    ///
    /// As for [`Ex::subs`].
    pub fn subs(&self, replacements: impl IntoIterator<Item = impl Substitution>) -> Result<Self> {
        self.assign(&Assignment::checked(replacements, self.parts())?)
    }

    pub(super) fn scalars(&self) -> impl Iterator<Item = &Ex> {
        self.terms.values()
    }

    pub(super) fn parts(&self) -> impl Iterator<Item = &Ex> {
        self.scalars().chain(self.algebra.iter().flat_map(|algebra| algebra.form.entries()))
    }

    pub(super) fn assign(&self, values: &Assignment) -> Result<Self> {
        let form = self
            .algebra()
            .map(|algebra| algebra.form.try_map(|x| values.apply(x)?.checked_normal()))
            .transpose()?;
        let terms: Result<Vec<_>> =
            self.terms.iter().map(|(blade, x)| Ok((blade.clone(), values.apply(x)?))).collect();
        Self::collect(form.map(Algebra::new).as_ref(), terms?)
    }
}

/// Scalars are equal whatever algebra they came from.
impl PartialEq for Clifford {
    fn eq(&self, other: &Self) -> bool {
        self.terms == other.terms && (self.is_scalar() || self.algebra == other.algebra)
    }
}

impl Eq for Clifford {}

impl Hash for Clifford {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.terms.hash(state);
    }
}

impl<T: Into<Ex>> From<T> for Clifford {
    #[track_caller]
    fn from(scalar: T) -> Self {
        or_fail(Self::collect(None, [(Vec::new(), scalar.into())]), Self::placeholder)
    }
}

impl Placeholder for Clifford {
    fn placeholder() -> Self {
        Self { algebra: None, terms: [(Vec::new(), Ex::PLACEHOLDER)].into() }
    }
}

impl From<&Clifford> for Clifford {
    fn from(x: &Clifford) -> Self {
        x.clone()
    }
}

macro_rules! operators {
    ($($left:ty),*) => {$(
        operators!(@one $left, Add, add, checked_add);
        operators!(@one $left, Sub, sub, checked_sub);
        operators!(@one $left, Mul, mul, checked_mul);

        impl Neg for $left {
            type Output = Clifford;

            fn neg(self) -> Clifford {
                self * -1
            }
        }
    )*};
    (@one $left:ty, $trait:ident, $method:ident, $checked:ident) => {
        impl<T: Into<Clifford>> $trait<T> for $left {
            type Output = Clifford;

            #[track_caller]
            fn $method(self, other: T) -> Clifford {
                or_fail(self.$checked(other), Clifford::placeholder)
            }
        }
    };
}

operators!(Clifford, &Clifford);

impl Show for Clifford {
    fn doc(&self, numbers: Numbers) -> Doc {
        let mut terms: Vec<_> = self.terms.iter().collect();
        terms.sort_by_key(|(blade, _)| blade.len());
        let unit = |i: &u32| Doc::Symbol(Symbol::private(&format!("e{i}"), Domain::Real));
        Doc::sum(
            terms
                .into_iter()
                .map(|(blade, x)| x.doc_times(numbers, blade.iter().map(unit).collect())),
        )
    }
}

show!(Clifford);
