//! `Hypotheses`.

use super::{Equation, Ex};
use crate::binding::prelude::*;

/// Equations, and expressions that are not zero or are positive.
///
/// Inside a `with` block the whole library takes them to hold. Blocks nest, and each belongs to its
/// own thread or task. `&` joins two sets of hypotheses. Wherever hypotheses are expected, their
/// text, an equation or a list of those will do.
///
/// >>> x = Symbol("x")
/// >>> with Hypotheses.parse("0 < x < 1"):
/// ...     abs(x - 1).normal(), x > x**2
/// (1 - x, True)
#[pyclass(module = "sfscc", frozen)]
#[derive(Clone, Default)]
pub struct Hypotheses(pub sfscc::Hypotheses);

wraps!(Hypotheses);
comparable!(Hypotheses);
printable!(Hypotheses);
parsable!(Hypotheses);

argument!(Hypotheses as "HypothesesLike", |object| {
    if let Ok(hypotheses) = object.cast::<Self>() {
        Ok(hypotheses.get().clone())
    } else if let Ok(text) = object.cast::<PyString>() {
        Self::parse(text.to_str()?, Default::default())
    } else if object.hasattr("__iter__")? {
        let all: Vec<Bound<'_, PyAny>> = items(object, "hypotheses")?;
        let all = all.iter().map(one_of_a_list).collect::<PyResult<Vec<_>>>()?;
        run_plainly(|| all.iter().fold(sfscc::Hypotheses::new(), |sofar, more| sofar.and(&more.0)))
    } else {
        Self::default().equation(object.extract()?)
    }
});

/// An item of a list of hypotheses. It is no list itself, since one may contain itself.
fn one_of_a_list(item: &Bound<'_, PyAny>) -> PyResult<Hypotheses> {
    match item.is_instance_of::<PyString>() || item.is_instance_of::<Hypotheses>() {
        true => item.extract(),
        false => Hypotheses::default().equation(item.extract()?),
    }
}

#[pymethods]
impl Hypotheses {
    #[new]
    #[pyo3(signature = (
        given = Self::default(), nonzero = Many::default(), positive = Many::default()
    ))]
    fn new(given: Self, nonzero: Many<Ex>, positive: Many<Ex>) -> PyResult<Self> {
        run_plainly(|| {
            let all = nonzero.pass().into_iter().fold(given.0.clone(), sfscc::Hypotheses::nonzero);
            positive.pass().into_iter().fold(all, sfscc::Hypotheses::positive)
        })
    }

    /// These, and that an equation holds.
    fn equation(&self, equation: Equation) -> PyResult<Self> {
        run_plainly(|| self.0.clone().equation(&equation.0))
    }

    /// These, and that a value is not zero.
    fn nonzero(&self, value: Ex) -> PyResult<Self> {
        run_plainly(|| self.0.clone().nonzero(&value.0))
    }

    /// These, and that a value is real and above zero.
    fn positive(&self, value: Ex) -> PyResult<Self> {
        run_plainly(|| self.0.clone().positive(&value.0))
    }

    fn __and__(&self, other: &Self) -> PyResult<Self> {
        run_plainly(|| self.0.clone().and(&other.0))
    }

    fn __enter__<'py>(slf: Bound<'py, Self>) -> PyResult<Bound<'py, Self>> {
        // A contradiction is reported here, and not by some later call.
        let hypotheses = &slf.get().0;
        run::<_, ()>(|| hypotheses.run(|| Ok(())))?;
        python!(slf.py(), "_scopes", "assume")?.call1((&slf,))?;
        Ok(slf)
    }

    #[pyo3(signature = (*_exception: "object"))]
    fn __exit__(&self, _exception: &Bound<'_, PyTuple>) -> PyResult<()> {
        python!(_exception.py(), "_scopes", "leave")?.call0().map(drop)
    }

    fn __reduce__(&self, py: Python<'_>) -> PyResult<Reduced> {
        constructed::<Self>(
            py,
            (self.equations()?, self.nonzero_values()?, self.positive_values()?),
        )
    }
}

properties! { Hypotheses:
    /// The equations.
    equations -> Vec<Equation>;
    /// The values that are not zero.
    nonzero_values -> Vec<Ex>;
    /// The values that are positive.
    positive_values -> Vec<Ex>;
}
