//! Algorithms that GiNaC runs whole, for the rooms that do not see its handles.

use super::ex::{Ex, handles};
use super::symbol::Symbol;
use crate::error::Result;
use crate::ffi::{Binary, Handle};

impl Ex {
    /// The derivative of a rational function of symbols.
    pub(crate) fn derivative_in_ginac(&self, x: Symbol) -> Result<Self> {
        Self::within_limits(self.0.binary(Binary::Derivative, &x.0)?)
    }

    /// A value for each unknown that makes the polynomials zero. No values at all means that there
    /// are none, or that GiNaC has failed.
    pub(crate) fn lsolve_in_ginac(zeros: &[Self], unknowns: &[Self]) -> Result<Vec<Self>> {
        let values = Handle::lsolve(&handles(zeros), &handles(unknowns))?;
        values.into_iter().map(Self::within_limits).collect()
    }

    /// A product of the units of a form, as increasing lists of units with their coefficients.
    pub(crate) fn clifford_product_in_ginac<'a>(
        form: impl IntoIterator<Item = &'a Self>,
        order: usize,
        units: &[u32],
    ) -> Result<Vec<(Vec<u32>, Self)>> {
        let blades = Handle::clifford_product(&handles(form), order as u32, units)?;
        let admit = |(blade, coefficient)| Ok((blade, Self::within_limits(coefficient)?.folded()?));
        blades.into_iter().map(admit).collect()
    }
}
