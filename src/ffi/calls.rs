//! The shim's functions on handles. All of them pass through one gate.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::bridge::{self, Binary, Kind, Mark, Numeric, Operand, Size, Unary, Value};
use super::handle::Handle;
use super::lock::Lock;
use crate::checked::still_sound;
use crate::error::{Error, Result};

/// Whether memory has ever run short.
static SHORT: AtomicBool = AtomicBool::new(false);

/// Takes the lock, calls the shim, and turns an exception into an error.
#[inline]
fn gate<T>(call: impl FnOnce() -> Result<T, cxx::Exception>) -> Result<T> {
    if SHORT.load(Relaxed) {
        // A formula that has failed runs on to its end, and should not fill memory again.
        still_sound()?;
    }
    let _lock = Lock::take();
    call().map_err(|exception| match exception.what() {
        what if what.contains("division by zero") => Error::undefined("division by zero"),
        what if what.contains("bad_alloc") || what.contains("virtual memory") => {
            SHORT.store(true, Relaxed);
            Error::limit("the work is past the limit of the memory that the process can have")
        }
        "end of stack" => Error::limit("the nesting is past the limit of this thread's stack"),
        what => Error::internal(format!("GiNaC failed: {what}")),
    })
}

fn value(call: impl FnOnce() -> Result<Value, cxx::Exception>) -> Result<Handle> {
    gate(call).map(Handle::adopt)
}

/// For arithmetic, where the caller's bound saves a walk through the result.
#[inline]
fn bounded(size: Size, call: impl FnOnce() -> Result<Operand, cxx::Exception>) -> Result<Handle> {
    gate(call).map(|operand| Handle::adopt(Value { operand, size }))
}

fn operands<T: AsRef<Handle>>(handles: &[T]) -> Vec<Operand> {
    handles.iter().map(|x| x.as_ref().operand()).collect()
}

impl Handle {
    pub(crate) fn symbol(id: u32, marks: u32, nodes: u32) -> Result<Self> {
        value(|| bridge::symbol(id, marks, nodes))
    }

    pub(crate) fn atom(code: u32, marks: u32, x: &Self, y: &Self) -> Result<Self> {
        value(|| bridge::atom(code, marks, x.operand(), y.operand()))
    }

    /// `digits` is ASCII digits, perhaps after a minus.
    pub(crate) fn integer(digits: &str) -> Result<Self> {
        value(|| bridge::integer(digits))
    }

    /// `self` is a rational number.
    pub(crate) fn decimal(&self) -> Result<String> {
        gate(|| bridge::decimal(self.operand()))
    }

    /// `self` is a rational number.
    pub(crate) fn to_double(&self) -> Result<f64> {
        gate(|| bridge::to_double(self.operand()))
    }

    /// Replaces the bounds on the size by its true value.
    pub(crate) fn measured(mut self) -> Result<Self> {
        if self.as_small().is_none() {
            self.set_size(gate(|| bridge::measure(self.operand()))?);
        }
        Ok(self)
    }

    pub(crate) fn parts(&self) -> Result<(Kind, u32, impl ExactSizeIterator<Item = Self> + use<>)> {
        let parts = gate(|| bridge::parts(self.operand()))?;
        let values: Vec<_> = parts.values.into_iter().map(Self::adopt).collect();
        Ok((parts.kind, parts.id, values.into_iter()))
    }

    pub(crate) fn has_leaf(&self, marks: u32) -> Result<bool> {
        gate(|| bridge::has_leaf(self.operand(), marks))
    }

    pub(crate) fn leaves(&self, mark: Mark) -> Result<Vec<Self>> {
        let values = gate(|| bridge::leaves(self.operand(), mark.repr))?;
        Ok(values.into_iter().map(Self::adopt).collect())
    }

    pub(crate) fn add(&self, other: &Self, size: Size) -> Result<Self> {
        bounded(size, || bridge::add(self.operand(), other.operand()))
    }

    pub(crate) fn multiply(&self, other: &Self, size: Size) -> Result<Self> {
        bounded(size, || bridge::multiply(self.operand(), other.operand()))
    }

    pub(crate) fn power(&self, exponent: i64, size: Size) -> Result<Self> {
        bounded(size, || bridge::power(self.operand(), exponent))
    }

    pub(crate) fn sum<T: AsRef<Self>>(terms: &[T], size: Size) -> Result<Self> {
        bounded(size, || bridge::sum_of_products(&operands(terms), 1))
    }

    pub(crate) fn sum_of_products<'a, const N: usize>(
        terms: impl Iterator<Item = [&'a Self; N]>,
        size: Size,
    ) -> Result<Self> {
        const { assert!(N > 0) };
        let mut factors = Vec::with_capacity(4 * N);
        terms.for_each(|term| factors.extend(term.map(Self::operand)));
        bounded(size, || bridge::sum_of_products(&factors, N))
    }

    pub(crate) fn unary(&self, function: Unary) -> Result<Self> {
        value(|| bridge::unary(function, self.operand()))
    }

    pub(crate) fn binary(&self, function: Binary, other: &Self) -> Result<Self> {
        value(|| bridge::binary(function, self.operand(), other.operand()))
    }

    pub(crate) fn evaluate(&self, function: Numeric, bits: u32) -> Result<Self> {
        value(|| bridge::evaluate(function, self.operand(), bits))
    }

    pub(crate) fn determinant<T: AsRef<Self>>(entries: &[T], order: u32) -> Result<Self> {
        value(|| bridge::determinant(&operands(entries), order))
    }

    pub(crate) fn lsolve<T: AsRef<Self>>(zeros: &[T], unknowns: &[T]) -> Result<Vec<Self>> {
        let values = gate(|| bridge::lsolve(&operands(zeros), &operands(unknowns)))?;
        Ok(values.into_iter().map(Self::adopt).collect())
    }

    pub(crate) fn clifford_product<T: AsRef<Self>>(
        form: &[T],
        order: u32,
        units: &[u32],
    ) -> Result<Vec<(Vec<u32>, Self)>> {
        let blades = gate(|| bridge::clifford_product(&operands(form), order, units))?;
        Ok(blades.into_iter().map(|blade| (blade.units, Self::adopt(blade.coefficient))).collect())
    }
}
