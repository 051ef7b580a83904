//! `Ex` among Python's numbers. The common cases are here, and the rest is in `_numbers.py`.

use pyo3::basic::CompareOp;
use pyo3::types::{PyBool, PyBytes, PyComplex, PyFloat, PyInt};
use sfscc::Sign;

use super::Ex;
use crate::binding::prelude::*;

argument!(Ex as "ExLike", |object| {
    if let Ok(x) = object.cast::<Ex>() {
        Ok(x.get().clone())
    } else if object.is_instance_of::<PyInt>() && !object.is_instance_of::<PyBool>() {
        of_integer(object)
    } else if let Ok(x) = object.cast::<PyFloat>() {
        let x = x.value();
        run_plainly(|| sfscc::Ex::checked_from_f64(x))
    } else if let Ok(text) = object.cast::<PyString>() {
        let text = text.to_str()?;
        run_plainly(|| text.parse::<sfscc::Ex>())
    } else {
        python!(object.py(), "_numbers", "exact")?.call1((object,))?.extract()
    }
});

fn of_integer(n: &Bound<'_, PyAny>) -> PyResult<Ex> {
    if let Ok(small) = n.extract::<i32>() {
        // The library holds these inline, so they need no lock and cannot fail.
        return Ok(Ex(small.into()));
    }
    // Python refuses to print a long integer, so it crosses as bytes.
    let bits: usize = n.call_method0("bit_length")?.extract()?;
    let bytes = n.abs()?.call_method1("to_bytes", (bits.div_ceil(8), "little"))?;
    let (bytes, sign) = (bytes.cast::<PyBytes>()?.as_bytes(), if n.lt(0)? { -1 } else { 1 });
    run_plainly(|| of_bytes(bytes).map(|magnitude| magnitude * sign))
}

/// The number with these digits to the base 256, lowest first.
fn of_bytes(bytes: &[u8]) -> sfscc::Result<sfscc::Ex> {
    if bytes.len() <= size_of::<u128>() {
        return Ok(bytes.iter().rev().fold(0, |n: u128, byte| n << 8 | u128::from(*byte)).into());
    }
    let (low, high) = bytes.split_at(bytes.len() / 2);
    let shift = sfscc::Ex::from(256).checked_pow(low.len())?;
    Ok(of_bytes(high)? * shift + of_bytes(low)?)
}

#[pymethods]
impl Ex {
    fn __eq__(slf: &Bound<'_, Self>, other: &Bound<'_, PyAny>) -> PyResult<Typed<Answer>> {
        let (py, x) = (slf.py(), &slf.get().0);
        let short = other.cast_exact::<PyInt>().ok().and_then(|n| n.extract::<i64>().ok());
        let is_equal: bool = match (other.cast::<Self>().map(Bound::get), short) {
            (Ok(other), _) => run_plainly(|| *x == other.0)?,
            (_, Some(n)) => run_plainly(|| x.to_i64() == Some(n))?,
            _ => return Ok(python!(py, "_numbers", "is_equal")?.call1((slf, other))?.into()),
        };
        Ok(is_equal.into_bound_py_any(py)?.into())
    }

    fn __lt__(&self, other: Operand<Self>) -> PyResult<bool> {
        self.compare(&other.0?, CompareOp::Lt, "<")
    }

    fn __le__(&self, other: Operand<Self>) -> PyResult<bool> {
        self.compare(&other.0?, CompareOp::Le, "<=")
    }

    fn __gt__(&self, other: Operand<Self>) -> PyResult<bool> {
        self.compare(&other.0?, CompareOp::Gt, ">")
    }

    fn __ge__(&self, other: Operand<Self>) -> PyResult<bool> {
        self.compare(&other.0?, CompareOp::Ge, ">=")
    }

    /// That of the equal number of Python, if there is one.
    fn __hash__(slf: &Bound<'_, Self>) -> PyResult<isize> {
        let x = &slf.get().0;
        if run_plainly(|| x.is_constant())? {
            let hash = python!(slf.py(), "_numbers", "hash_of")?.call1((slf,))?;
            return Ok(hash.extract::<Option<isize>>()?.unwrap_or_else(|| hash_of(x)));
        }
        Ok(hash_of(x))
    }

    fn __float__(&self) -> PyResult<f64> {
        run(|| self.0.to_f64())
    }

    fn __complex__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyComplex>> {
        let (re, im) = run(|| (self.0.real_part().to_f64(), self.0.imag_part().to_f64()))?;
        Ok(PyComplex::from_doubles(py, re, im))
    }

    /// The exact integer part of a real constant.
    fn __int__<'py>(slf: &Bound<'py, Self>) -> PyResult<Bound<'py, PyInt>> {
        Self::__trunc__(slf)
    }

    fn __trunc__<'py>(slf: &Bound<'py, Self>) -> PyResult<Bound<'py, PyInt>> {
        Ok(python!(slf.py(), "_numbers", "trunc")?.call1((slf,))?.cast_into()?)
    }

    fn __floor__<'py>(slf: &Bound<'py, Self>) -> PyResult<Bound<'py, PyInt>> {
        Ok(python!(slf.py(), "_numbers", "floor")?.call1((slf,))?.cast_into()?)
    }

    fn __ceil__<'py>(slf: &Bound<'py, Self>) -> PyResult<Bound<'py, PyInt>> {
        Ok(Self::__floor__(&slf.neg()?.cast_into()?)?.neg()?.cast_into()?)
    }

    /// The nearest `int` to a real constant, or with `ndigits` the nearest such decimal as an `Ex`.
    #[pyo3(signature = (ndigits = None, /))]
    fn __round__<'py>(slf: &Bound<'py, Self>, ndigits: Option<i64>) -> PyResult<Bound<'py, PyAny>> {
        python!(slf.py(), "_numbers", "rounded")?.call1((slf, ndigits))
    }

    /// The numerator and the denominator of a rational value, as for any number of Python.
    ///
    /// >>> Fraction(*Ex("sqrt(8)/sqrt(18)").as_integer_ratio())
    /// Fraction(2, 3)
    fn as_integer_ratio<'py>(
        slf: &Bound<'py, Self>,
    ) -> PyResult<(Bound<'py, PyInt>, Bound<'py, PyInt>)> {
        python!(slf.py(), "_numbers", "integer_ratio")?.call1((slf,))?.extract()
    }
}

impl Ex {
    /// Orders two real values, if their order is the same for all values of their symbols.
    fn compare(&self, other: &Self, relation: CompareOp, mark: &str) -> PyResult<bool> {
        let (a, b) = (&self.0, &other.0);
        let sign: Option<Member<Sign>> = run(|| {
            let is_real = |x: &sfscc::Ex| x.imag_part().is_zero() == Some(true);
            (a - b).sign().filter(|_| is_real(a) && is_real(b))
        })?;
        match sign {
            Some(Member(sign)) => Ok(relation.matches(sign.cmp(&Sign::Zero))),
            None => Err(undecided(format!(
                "cannot tell whether {} {mark} {}: the sides must be real, and their difference \
                 must have one sign for all values",
                self.__str__()?,
                other.__str__()?
            ))),
        }
    }
}
