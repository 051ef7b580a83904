//! Linear forms on the unknown `(k, l, m, w)`, and the subspaces on which they vanish.

use super::forms::LinearForm;
use crate::algebra::{Echelon, Ex, Field, Ring, Scalar, Workspace, choose_pivot};
use crate::checked::still_sound;
use crate::error::Result;
use crate::geometry::formulas::Coefficient;

/// A value of the unknown.
pub(super) type Ray = Vec<Scalar>;

/// `x + factor*y`.
pub(super) fn shifted(x: &[Scalar], factor: &Scalar, y: &[Scalar]) -> Ray {
    let shift = |(x, y): (&Scalar, &Scalar)| match y.is_literal_zero() {
        true => x.clone(),
        false => Scalar::sum_of_products([(x, &Scalar::ONE), (factor, y)]),
    };
    if factor.is_literal_zero() { x.to_vec() } else { x.iter().zip(y).map(shift).collect() }
}

pub(super) fn expressions(x: &[Scalar]) -> Vec<Ex> {
    x.iter().map(Scalar::to_ex).collect()
}

fn unit(index: usize, length: usize) -> Ray {
    (0..length).map(|i| i64::from(i == index).into()).collect()
}

#[derive(Clone)]
pub(super) struct Form(pub(super) Vec<Scalar>);

impl Form {
    pub(super) fn coordinate(index: usize, length: usize) -> Self {
        Self(unit(index, length))
    }
}

impl Coefficient for Scalar {}

impl LinearForm for Form {
    type Number = Scalar;

    fn at(&self, x: &[Scalar]) -> Scalar {
        Scalar::dot(&self.0, x)
    }

    fn times(&self, factor: Scalar) -> Self {
        Self(self.0.iter().map(|x| x * &factor).collect())
    }

    fn plus(&self, factor: Scalar, other: &Self) -> Self {
        Self(shifted(&self.0, &factor, &other.0))
    }
}

/// Which formula is tried first as a pivot. It fixes the order of the two zeros of a quadric.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Pivots {
    InOrder,
    RootsLast,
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
        Scalar::all_vanish(&self.0.iter().map(|x| form.at(x)).collect::<Vec<_>>())
    }

    /// The part on which the form vanishes, and unless that is everything, a ray outside it
    /// with the form's value there.
    pub(super) fn cut(&self, form: &Form, pivots: Pivots) -> Result<(Self, Option<(Ray, Scalar)>)> {
        let values: Vec<_> = self.0.iter().map(|x| form.at(x)).collect();
        let mut candidates: Vec<_> = values.iter().enumerate().collect();
        if pivots == Pivots::RootsLast {
            candidates.sort_by_key(|(_, value)| value.is_formula());
        }
        let choice = choose_pivot(candidates)?;
        let pivot = match (choice.pivot, choice.conditional.last()) {
            (Some(pivot), _) => pivot,
            (None, Some(&i)) => return Err(values[i].to_ex().case_error()),
            (None, None) => return Ok((self.clone(), None)),
        };
        let scale = -values[pivot].inverse()?;
        let others = (0..values.len()).filter(|i| *i != pivot);
        let rest = others.map(|i| shifted(&self.0[i], &(&values[i] * &scale), &self.0[pivot]));
        let parts = (Self(rest.collect()), Some((self.0[pivot].clone(), values[pivot].clone())));
        still_sound().map(|()| parts)
    }

    /// The same cycles, by the one basis that is in echelon form. `w` is left out.
    pub(super) fn canonical(&self) -> Result<Self> {
        let length = self.0.first().map_or(0, |x| x.len() - 1);
        let rows = self.0.iter().map(|x| expressions(x)).collect();
        let (mut basis, mut workspace) =
            (Echelon::new(rows, length)?.into_basis(), Workspace::default());
        basis.iter_mut().for_each(|x| x[length] = Ex::ZERO);
        basis.iter().map(|x| workspace.admit_all(x)).collect::<Result<_>>().map(Self)
    }

    /// Whether each cycle of the other span lies in this one.
    pub(super) fn contains(&self, other: &Self) -> Result<bool> {
        Ok(Self([&self.0[..], &other.0].concat()).canonical()?.0.len() == self.0.len())
    }
}
