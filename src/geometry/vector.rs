//! Points and vectors.

use std::collections::BTreeMap;
use std::ops::Index;

use crate::algebra::text::{Doc, Numbers, Operator, Parser, Read, Show, read, show, to_ginsh};
use crate::algebra::{
    Assignment, Decimal, Dot, Ex, Substitution, Symbol, all_zero_on, operator_from_checked,
    refuted_by_shape, scalar_operators,
};
use crate::checked::{Placeholder, checked, or_fail};
use crate::error::{Error, Result};
use crate::limits;
use crate::memory;

/// A point or a vector: components, or a combination of named vectors in a space of unspecified
/// dimension.
///
/// Wherever one is expected, a tuple, an array or a `Vec` will do.
///
/// ```
/// use sfscc::{Ex, Vector};
///
/// let midpoint = (Vector::from((1, 2)) + Vector::from((2, 0))) / 2;
/// assert_eq!(midpoint[0], Ex::ratio(3, 2));
///
/// let (p, q) = (Vector::named("p"), Vector::named("q"));
/// assert_eq!((&p + &q).dot(&p - &q)?.to_string(), "dot(p, p) - dot(q, q)");
/// # Ok::<(), sfscc::Error>(())
/// ```
///
/// # Panics
///
/// `+` and `-` panic where their `checked_` twins fail, `/` on a zero divisor, and indexing where
/// [`get`](Self::get) gives `None`.
#[derive(Clone, PartialEq, Eq, Hash)]
#[must_use]
pub struct Vector(Repr);

#[derive(Clone, PartialEq, Eq, Hash)]
enum Repr {
    Components(Vec<Ex>),
    /// No coefficient is the literal 0.
    Named(BTreeMap<String, Ex>),
}

impl Vector {
    /// A generic vector of a space of unspecified dimension.
    pub fn named(name: impl AsRef<str>) -> Self {
        Self::combination([(name.as_ref().to_owned(), Ex::ONE)])
    }

    /// From components whose constants are in normal form.
    pub(super) fn from_normal(components: Vec<Ex>) -> Self {
        Self(Repr::Components(components))
    }

    fn combination(terms: impl IntoIterator<Item = (String, Ex)>) -> Self {
        let mut sum = BTreeMap::<_, Ex>::new();
        for (name, coefficient) in terms {
            let entry = sum.entry(Symbol::spelling(&name)).or_default();
            *entry = (&*entry + coefficient).normal_if_simpler();
        }
        sum.retain(|_, coefficient| !coefficient.is_literal_zero());
        Self(Repr::Named(sum))
    }

    /// The number of components, or `None` in a space of unspecified dimension.
    #[must_use]
    pub fn dimension(&self) -> Option<usize> {
        self.as_slice().map(<[_]>::len)
    }

    /// The components.
    ///
    /// # Errors
    ///
    /// In a space of unspecified dimension.
    pub fn components(&self) -> Result<&[Ex]> {
        self.as_slice().ok_or_else(|| {
            Error::invalid(format!(
                "{} has no components: its dimension is unspecified",
                self.brief()
            ))
        })
    }

    /// One component, or `None` if there is no such.
    #[must_use]
    pub fn get(&self, index: usize) -> Option<&Ex> {
        self.as_slice()?.get(index)
    }

    pub(super) fn as_slice(&self) -> Option<&[Ex]> {
        match &self.0 {
            Repr::Components(components) => Some(components),
            Repr::Named(_) => None,
        }
    }

    fn named_terms(&self) -> impl Iterator<Item = (&String, &Ex)> + Clone {
        match &self.0 {
            Repr::Components(_) => None,
            Repr::Named(terms) => Some(terms),
        }
        .into_iter()
        .flatten()
    }

    /// The components, or the coefficients of the named vectors.
    pub(crate) fn parts(&self) -> impl Iterator<Item = &Ex> + Clone {
        self.as_slice()
            .into_iter()
            .flatten()
            .chain(self.named_terms().map(|(_, coefficient)| coefficient))
    }

    /// The coordinates of two vectors of one space, side by side.
    pub(super) fn aligned(&self, other: &Self) -> Vec<(Ex, Ex)> {
        match (&self.0, &other.0) {
            (Repr::Named(a), Repr::Named(b)) => {
                let pair = |name| {
                    (
                        a.get(name).cloned().unwrap_or_default(),
                        b.get(name).cloned().unwrap_or_default(),
                    )
                };
                a.keys().chain(b.keys().filter(|name| !a.contains_key(*name))).map(pair).collect()
            }
            _ => self.parts().cloned().zip(other.parts().cloned()).collect(),
        }
    }

    /// `a*self + b*other`, for two vectors of one space.
    pub(crate) fn combine(&self, a: &Ex, b: &Ex, other: &Self) -> Self {
        match (self.as_slice(), other.as_slice()) {
            (Some(x), Some(y)) => {
                x.iter().zip(y).map(|(x, y)| Ex::sum_of_products([[a, x], [b, y]])).collect()
            }
            _ => {
                let scaled = |factor, (name, x): (&String, &Ex)| (name.clone(), x * factor);
                Self::combination(
                    self.named_terms()
                        .map(|term| scaled(a, term))
                        .chain(other.named_terms().map(|term| scaled(b, term))),
                )
            }
        }
    }

    /// The product of two vectors of one space: Euclidean, or for named vectors in a named form.
    pub(crate) fn pair(&self, other: &Self, form: Option<&(String, bool)>) -> Ex {
        if let (Some(x), Some(y)) = (self.as_slice(), other.as_slice()) {
            return Ex::dot(x, y);
        }
        let product = |p: &String, q: &String| {
            Symbol::dot(Dot { vectors: [p.clone(), q.clone()], form: form.cloned() })
        };
        self.named_terms()
            .flat_map(|(p, a)| other.named_terms().map(move |(q, b)| a * b * product(p, q)))
            .sum()
    }

    fn check_space(&self, other: &Self) -> Result<()> {
        if self.dimension() == other.dimension() {
            return Ok(());
        }
        Err(Error::invalid(format!(
            "{} and {} have different dimensions",
            self.brief(),
            other.brief()
        )))
    }

    /// `self + other`.
    ///
    /// # Errors
    ///
    /// If the dimensions differ, or the result is past a limit.
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        self.check_space(other)?;
        checked(|| self.combine(&Ex::ONE, &Ex::ONE, other))
    }

    /// `self - other`.
    ///
    /// # Errors
    ///
    /// If the dimensions differ, or the result is past a limit.
    pub fn checked_sub(&self, other: &Self) -> Result<Self> {
        self.checked_add(&checked(|| -other)?)
    }

    /// `sum(x_i*y_i)`, with no metric. [`Metric::product`](crate::Metric::product) has one.
    ///
    /// # Errors
    ///
    /// If the dimensions differ, or the result is past a limit.
    pub fn dot(&self, other: impl Into<Self>) -> Result<Ex> {
        let other = checked(|| other.into())?;
        self.check_space(&other)?;
        checked(|| self.pair(&other, None).normal_if_simpler())
    }

    /// The vector with `change` applied to each component, or to each named vector's coefficient.
    pub fn map(&self, mut change: impl FnMut(&Ex) -> Ex) -> Self {
        match &self.0 {
            Repr::Components(components) => components.iter().map(change).collect(),
            Repr::Named(terms) => {
                Self::combination(terms.iter().map(|(name, x)| (name.clone(), change(x))))
            }
        }
    }

    /// The vector over a divisor, unless that [vanishes](Ex::dividing).
    pub(crate) fn over(&self, divisor: &Ex) -> Result<Option<Self>> {
        if divisor.is_rational() {
            return Ok((!divisor.is_literal_zero()).then(|| self / divisor));
        }
        Ok(divisor.dividing(self.parts())?.map(|quotients| self.with_parts(quotients)))
    }

    /// A vector of the same space, with these in place of its [`parts`](Self::parts).
    pub(super) fn with_parts(&self, parts: Vec<Ex>) -> Self {
        let mut parts = parts.into_iter();
        self.map(|_| parts.next().unwrap_or_default())
    }

    /// `u*v' - v*u'`, for two vectors of the plane.
    pub(crate) fn cross(&self, other: &Self) -> Ex {
        &self[0] * &other[1] - &self[1] * &other[0]
    }

    /// A vector of the plane, turned counterclockwise by a Euclidean right angle.
    pub(crate) fn turned(&self) -> Self {
        Self::from((-&self[1], &self[0]))
    }

    pub(crate) fn assign(&self, values: &Assignment) -> Result<Self> {
        checked(|| self.map(|x| Ex::or_fail(values.apply(x))))
    }

    /// [`Ex::normal`] of each component.
    ///
    /// # Panics
    ///
    /// As for [`Ex::normal`].
    pub fn normal(&self) -> Self {
        self.map(Ex::normal)
    }

    /// [`Ex::subs`] in each component.
    ///
    /// # Errors
    ///
    /// As for [`Ex::subs`].
    pub fn subs(&self, replacements: impl IntoIterator<Item = impl Substitution>) -> Result<Self> {
        self.assign(&Assignment::checked(replacements, self.parts())?)
    }

    /// [`Ex::evalf`] of each component.
    ///
    /// # Errors
    ///
    /// As for [`Ex::evalf`].
    pub fn evalf(&self, digits: u32) -> Result<Decimal<Self>> {
        Decimal::of(self, digits)
    }

    /// [`Ex::to_ginsh`] of each component, as the list `{x, y}`.
    ///
    /// # Errors
    ///
    /// As for [`Ex::to_ginsh`], and if the dimension is unspecified.
    pub fn to_ginsh(&self) -> Result<String> {
        to_ginsh(self.components()?, |components| Doc::list('{', components))
    }

    /// Whether this is the zero vector, with the three answers of [`Ex::is_zero`].
    #[must_use]
    pub fn is_zero(&self) -> Option<bool> {
        all_zero_on(self.parts(), self.parts())
    }

    /// Whether the two are equal for all values of their symbols. Vectors of different dimensions
    /// are not.
    #[must_use]
    pub fn is_same(&self, other: impl Into<Self>) -> Option<bool> {
        let other = checked(|| other.into()).ok()?;
        let parts = self.parts().chain(other.parts());
        if self.dimension() == other.dimension() {
            all_zero_on(self.checked_sub(&other).ok()?.parts(), parts)
        } else {
            refuted_by_shape(parts)
        }
    }
}

impl Index<usize> for Vector {
    type Output = Ex;

    #[track_caller]
    fn index(&self, index: usize) -> &Ex {
        static PLACEHOLDER: Ex = Ex::PLACEHOLDER;
        or_fail(
            self.get(index).ok_or_else(|| {
                Error::invalid(format!("{} has no component {index}", self.brief()))
            }),
            || &PLACEHOLDER,
        )
    }
}

impl<T: Into<Ex>> FromIterator<T> for Vector {
    fn from_iter<I: IntoIterator<Item = T>>(components: I) -> Self {
        let components = components.into_iter().map(|x| x.into().normal_if_simpler());
        let components = memory::collect(components, limits::MATRIX_ENTRIES, "a vector");
        or_fail(components.map(|all| Self(Repr::Components(all))), Self::placeholder)
    }
}

/// It is planar, so that the placeholder for a planar cycle has two components.
impl Placeholder for Vector {
    fn placeholder() -> Self {
        Self(Repr::Components(vec![Ex::PLACEHOLDER; 2]))
    }
}

impl From<&Vector> for Vector {
    fn from(vector: &Vector) -> Self {
        vector.clone()
    }
}

impl<T: Into<Ex>> From<Vec<T>> for Vector {
    fn from(components: Vec<T>) -> Self {
        components.into_iter().collect()
    }
}

impl<T: Into<Ex> + Clone> From<&[T]> for Vector {
    fn from(components: &[T]) -> Self {
        components.iter().cloned().collect()
    }
}

impl<T: Into<Ex>, const N: usize> From<[T; N]> for Vector {
    fn from(components: [T; N]) -> Self {
        components.into_iter().collect()
    }
}

macro_rules! from_tuples {
    ($(($($type:ident $value:ident),*))*) => {$(
        impl<$($type: Into<Ex>),*> From<($($type,)*)> for Vector {
            fn from(($($value,)*): ($($type,)*)) -> Self {
                Self::from([$($value.into()),*])
            }
        }
    )*};
}

from_tuples!((A a) (A a, B b) (A a, B b, C c) (A a, B b, C c, D d) (A a, B b, C c, D d, E e) (A a, B b, C c, D d, E e, F f));

operator_from_checked!(<> Vector: Add, add, checked_add);
operator_from_checked!(<> Vector: Sub, sub, checked_sub);
scalar_operators!(<> Vector);

impl Show for Vector {
    fn doc(&self, numbers: Numbers) -> Doc {
        let term = |(name, x): (&String, &Ex)| {
            Doc::Row(vec![Doc::Name(name.clone()), Doc::Operator(Operator::Colon), x.doc(numbers)])
        };
        match &self.0 {
            Repr::Components(components) => {
                Doc::list('[', components.iter().map(|x| x.doc(numbers)))
            }
            Repr::Named(terms) => Doc::list('{', terms.iter().map(term)),
        }
    }
}

impl Read for Vector {
    const FORM: Option<&str> = Some("a vector is written as in `[1, x]`");

    fn read(parser: &mut Parser) -> Result<Self> {
        if !parser.is_at('{') {
            return parser
                .list(if parser.is_at('(') { '(' } else { '[' }, Ex::read)
                .map(Self::from);
        }
        // A list of GiNaC's has braces too. An empty pair is the named vector 0.
        if !parser.has_in_first_item(':') {
            let components = parser.list('{', Ex::read)?;
            return Ok(if components.is_empty() {
                Self::combination([])
            } else {
                components.into()
            });
        }
        let term = |parser: &mut Parser| {
            let name = parser.name()?;
            parser.expect(':')?;
            Ok((name, Ex::read(parser)?))
        };
        parser.list('{', term).map(Self::combination)
    }
}

show!(Vector);
read!(Vector);
