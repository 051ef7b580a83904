//! Linear forms on the unknown `(k, l, m, w)`, and the subspaces on which they vanish.

use crate::algebra::{Echelon, Ex, Vanishing};
use crate::checked::still_sound;
use crate::error::Result;

/// A value of the unknown, in normal form.
pub(super) type Ray = Vec<Ex>;

/// `x + factor*y`.
pub(super) fn shifted(x: &[Ex], factor: &Ex, y: &[Ex]) -> Ray {
    let shift = |(x, y): (&Ex, &Ex)| {
        if y.is_literal_zero() { x.clone() } else { (x + factor * y).normal() }
    };
    if factor.is_literal_zero() { x.to_vec() } else { x.iter().zip(y).map(shift).collect() }
}

fn unit(index: usize, length: usize) -> Ray {
    (0..length).map(|i| u8::from(i == index).into()).collect()
}

#[derive(Clone, Debug)]
pub(super) struct Form(pub(super) Vec<Ex>);

impl Form {
    pub(super) fn coordinate(index: usize, length: usize) -> Self {
        Self(unit(index, length))
    }

    pub(super) fn at(&self, x: &[Ex]) -> Ex {
        Ex::dot(&self.0, x).normal()
    }

    pub(super) fn times(&self, factor: impl Into<Ex>) -> Self {
        Self(vec![Ex::ZERO; self.0.len()]).plus(factor, self)
    }

    /// `self + factor*other`.
    pub(super) fn plus(&self, factor: impl Into<Ex>, other: &Self) -> Self {
        Self(shifted(&self.0, &factor.into(), &other.0))
    }
}

/// A linear space, by a basis.
#[derive(Clone)]
pub(super) struct Span(pub(super) Vec<Ray>);

impl Span {
    pub(super) fn of_coordinates(indices: impl Iterator<Item = usize>, length: usize) -> Self {
        Self(indices.map(|i| unit(i, length)).collect())
    }

    pub(super) fn with(&self, ray: Ray) -> Self {
        Self([ray].into_iter().chain(self.0.iter().cloned()).collect())
    }

    pub(super) fn annuls(&self, form: &Form) -> Result<bool> {
        Ex::all_vanish(&self.0.iter().map(|x| form.at(x)).collect::<Vec<_>>())
    }

    /// The part on which the form vanishes, and unless that is everything, a ray outside it.
    pub(super) fn cut(&self, form: &Form) -> Result<(Self, Option<Ray>)> {
        let values: Vec<_> = self.0.iter().map(|x| form.at(x)).collect();
        let Some(pivot) = pivot(&values)? else { return Ok((self.clone(), None)) };
        let scale = (-1 / &values[pivot]).normal();
        let others = (0..values.len()).filter(|i| *i != pivot);
        let rest =
            others.map(|i| shifted(&self.0[i], &(&values[i] * &scale).normal(), &self.0[pivot]));
        let parts = (Self(rest.collect()), Some(self.0[pivot].clone()));
        still_sound().map(|()| parts)
    }

    /// The same cycles, by the one basis that is in echelon form. `w` is left out.
    pub(super) fn canonical(&self) -> Result<Self> {
        let length = self.0.first().map_or(0, |x| x.len() - 1);
        let mut basis = Echelon::new(self.0.clone(), length)?.into_basis();
        basis.iter_mut().for_each(|x| x[length] = Ex::ZERO);
        Ok(Self(basis))
    }

    /// Whether each cycle of the other span lies in this one.
    pub(super) fn contains(&self, other: &Self) -> Result<bool> {
        Ok(Self([&self.0[..], &other.0].concat()).canonical()?.0.len() == self.0.len())
    }
}

/// The simplest value that may be divided by. Rationals keep the roots in few basis vectors.
fn pivot(values: &[Ex]) -> Result<Option<usize>> {
    let mut candidates: Vec<_> =
        (0..values.len()).filter(|&i| !values[i].is_literal_zero()).collect();
    candidates.sort_by_key(|&i| (!values[i].is_rational(), !values[i].is_constant()));
    let mut none = Ok(None);
    for i in candidates {
        match values[i].vanishing() {
            Ok(Vanishing::Rarely) => return Ok(Some(i)),
            Ok(Vanishing::Always) => {}
            Ok(Vanishing::InSomeCases) => none = Err(values[i].case_error()),
            Err(error) => none = Err(error),
        }
    }
    none
}
