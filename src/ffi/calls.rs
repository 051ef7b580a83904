//! The shim's functions on handles.

use super::bridge::{self, Binary, Kind, Mark, Numeric, Operand, Size, Unary, Value};
use super::gate::gate;
use super::handle::Handle;
use crate::error::Result;
use crate::limits;

/// Calls a function of the shim through the gate.
macro_rules! shim {
    ($function:ident($($argument:expr),*)) => {
        // SAFETY: the gate holds the lock and has prepared GiNaC. Each operand in this file comes
        // from a handle that the calling method borrows.
        gate(|| unsafe { bridge::$function($($argument),*) })
    };
}

/// Fails unless so many bytes can be allocated and leave a reserve.
pub(crate) fn need(bytes: usize) -> Result<()> {
    shim!(need(bytes))
}

/// For arithmetic, where the caller's bound saves a walk through the result.
#[inline]
fn bounded(size: Size, result: Result<Operand>) -> Result<Handle> {
    result.map(|operand| Handle::adopt(Value { operand, size }))
}

#[inline]
fn check_size(size: Size) -> Result<()> {
    limits::DEPTH.check(size.depth, "an expression")?;
    limits::NODES.check(size.nodes, "an expression")?;
    limits::BITS.check(size.bits, "an expression")?;
    limits::DEGREE.check(size.degree, "an expression")
}

pub(super) fn operands<T: AsRef<Handle>>(handles: &[T]) -> Vec<Operand> {
    handles.iter().map(|x| x.as_ref().operand()).collect()
}

impl Handle {
    pub(crate) fn symbol(id: u32, marks: u32, nodes: u32) -> Result<Self> {
        shim!(symbol(id, marks, nodes)).map(Self::adopt)
    }

    pub(crate) fn atom(code: u32, marks: u32, x: &Self, y: &Self) -> Result<Self> {
        shim!(atom(code, marks, x.operand(), y.operand())).map(Self::adopt)
    }

    /// `digits` is ASCII digits, perhaps after a minus.
    pub(crate) fn integer(digits: &str) -> Result<Self> {
        shim!(integer(digits)).map(Self::adopt)
    }

    /// `self` is a rational number.
    pub(crate) fn decimal(&self) -> Result<String> {
        shim!(decimal(self.operand()))
    }

    /// `self` is a rational number.
    pub(crate) fn to_double(&self) -> Result<f64> {
        shim!(to_double(self.operand()))
    }

    /// Replaces the bounds on the size by its true value.
    pub(crate) fn measured(mut self) -> Result<Self> {
        if self.as_small().is_none() {
            self.set_size(shim!(measure(self.operand()))?);
        }
        Ok(self)
    }

    /// Refuses a result that is past a limit. Its recorded size is a bound, so it is measured first.
    #[inline]
    pub(crate) fn within_limits(self) -> Result<Self> {
        if check_size(self.size()).is_ok() {
            return Ok(self);
        }
        let measured = self.measured()?;
        check_size(measured.size()).map(|()| measured)
    }

    pub(crate) fn parts(&self) -> Result<(Kind, u32, impl ExactSizeIterator<Item = Self> + use<>)> {
        let parts = shim!(parts(self.operand()))?;
        let values: Vec<_> = parts.values.into_iter().map(Self::adopt).collect();
        Ok((parts.kind, parts.id, values.into_iter()))
    }

    pub(crate) fn has_leaf(&self, marks: u32) -> Result<bool> {
        shim!(has_leaf(self.operand(), marks))
    }

    pub(crate) fn leaves(&self, mark: Mark) -> Result<Vec<Self>> {
        let values = shim!(leaves(self.operand(), mark.repr))?;
        Ok(values.into_iter().map(Self::adopt).collect())
    }

    pub(crate) fn add(&self, other: &Self, size: Size) -> Result<Self> {
        bounded(size, shim!(add(self.operand(), other.operand())))
    }

    pub(crate) fn multiply(&self, other: &Self, size: Size) -> Result<Self> {
        bounded(size, shim!(multiply(self.operand(), other.operand())))
    }

    pub(crate) fn power(&self, exponent: i64, size: Size) -> Result<Self> {
        bounded(size, shim!(power(self.operand(), exponent)))
    }

    pub(crate) fn sum<T: AsRef<Self>>(terms: &[T], size: Size) -> Result<Self> {
        bounded(size, shim!(sum_of_products(&operands(terms), 1)))
    }

    pub(crate) fn sum_of_products<'a, const N: usize>(
        terms: impl Iterator<Item = [&'a Self; N]>,
        size: Size,
    ) -> Result<Self> {
        const { assert!(N > 0) };
        let mut factors = Vec::with_capacity(4 * N);
        terms.for_each(|term| factors.extend(term.map(Self::operand)));
        bounded(size, shim!(sum_of_products(&factors, N)))
    }

    pub(crate) fn linear_combination(terms: &[(&Self, Self)], size: Size) -> Result<Self> {
        let pairs: Vec<_> =
            terms.iter().flat_map(|(term, number)| [term.operand(), number.operand()]).collect();
        bounded(size, shim!(linear_combination(&pairs)))
    }

    pub(crate) fn unary(&self, function: Unary) -> Result<Self> {
        shim!(unary(function, self.operand())).map(Self::adopt)
    }

    pub(crate) fn binary(&self, function: Binary, other: &Self) -> Result<Self> {
        shim!(binary(function, self.operand(), other.operand())).map(Self::adopt)
    }

    pub(crate) fn evaluate(&self, function: Numeric, bits: u32) -> Result<Self> {
        shim!(evaluate(function, self.operand(), bits)).map(Self::adopt)
    }

    pub(crate) fn determinant<T: AsRef<Self>>(entries: &[T], order: u32) -> Result<Self> {
        shim!(determinant(&operands(entries), order)).map(Self::adopt)
    }

    pub(crate) fn lsolve<T: AsRef<Self>>(zeros: &[T], unknowns: &[T]) -> Result<Vec<Self>> {
        let values = shim!(lsolve(&operands(zeros), &operands(unknowns)))?;
        Ok(values.into_iter().map(Self::adopt).collect())
    }

    pub(crate) fn clifford_product<T: AsRef<Self>>(
        form: &[T],
        order: u32,
        units: &[u32],
    ) -> Result<Vec<(Vec<u32>, Self)>> {
        let blades = shim!(clifford_product(&operands(form), order, units))?;
        Ok(blades.into_iter().map(|blade| (blade.units, Self::adopt(blade.coefficient))).collect())
    }
}
