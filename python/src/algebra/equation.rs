//! `Equation`, its decisions, and linear systems.

use pyo3::types::{IntoPyDict, PyBool};

use super::{Ex, Hypotheses, Symbol, Symbols};
use crate::binding::prelude::*;
use crate::solutions::Solutions;

/// A statement `lhs = rhs`: a claim to decide, a condition to solve, or a substitution.
///
/// `Ex.equals` makes one. As a `bool` it is whether it `holds`.
///
/// >>> Equation.parse("sin(x)^2 + cos(x)^2 = 1").holds()
/// Verdict.TRUE
/// >>> Equation.parse("sqrt(x^2) = x").decide().verdict
/// Verdict.FALSE
/// >>> Equation.parse("sqrt(x^2) = x").holds(given="x > 0")
/// Verdict.TRUE
#[pyclass(module = "sfscc", frozen)]
#[derive(Clone)]
pub struct Equation(pub sfscc::Equation);

value!(Equation);
sympy_twin!(Equation);
substitutable!(Equation -> Equation);
hints!(Decision in "_records");
unwrapped!(sfscc::Decision);

argument!(Equation as "EquationLike", |object| {
    if let Ok(equation) = object.cast::<Self>() {
        Ok(equation.get().clone())
    } else if let Ok(text) = object.cast::<PyString>() {
        Self::parse(text.to_str()?, Default::default())
    } else if object.is_instance_of::<PyBool>() {
        Err(wrong_type("an Equation: write a.equals(b), since a == b compares at once", object))
    } else {
        python!(object.py(), "_sympy", "equation")?.call1((object,))?.extract()
    }
});

#[pymethods]
impl Equation {
    #[new]
    fn new(lhs: Ex, rhs: Ex) -> PyResult<Self> {
        run(|| lhs.0.equals(&rhs.0))
    }

    /// Whether it is an identity: for all values of its symbols, or for those that meet the
    /// hypotheses `given`.
    #[pyo3(signature = (*, given = None))]
    fn holds(&self, given: Option<Hypotheses>) -> PyResult<Verdict> {
        match given {
            Some(given) => run(|| given.0.run(|| Ok(self.0.holds()))),
            None => run(|| self.0.holds()),
        }
    }

    /// `holds`, with a counterexample or the reason why there is no answer. After `time_limit`
    /// seconds the claim is undecided.
    #[pyo3(signature = (*, given = None, time_limit = None))]
    fn decide(
        &self,
        py: Python<'_>,
        given: Option<Hypotheses>,
        time_limit: Option<TimeLimit>,
    ) -> PyResult<Typed<Decision>> {
        let (given, budget) = (given.unwrap_or_default().0, time_limit.unwrap_or_default().0);
        let decision: sfscc::Decision = run(|| self.0.decide_within(&given, &budget))?;
        let counterexample: Option<Vec<(Symbol, Ex)>> = run(|| decision.counterexample())?;
        let conditions: Vec<Ex> = run(|| decision.conditions())?;
        let fields = (
            Member(decision.verdict()),
            counterexample.map(|values| values.into_py_dict(py)).transpose()?,
            PyTuple::new(py, conditions)?,
            decision.reason().map(to_exception),
            run::<_, String>(|| decision.explanation())?,
        );
        Ok(python!(py, "_records", "Decision")?.call1(fields)?.into())
    }

    fn __bool__(&self, py: Python<'_>) -> PyResult<bool> {
        self.holds(None)?.into_pyobject(py)?.is_truthy()
    }
}

properties! { Equation:
    /// The left side.
    lhs -> Ex;
    /// The right side.
    rhs -> Ex;
}

methods! { Equation:
    /// The equation with both sides in normal form.
    normal() -> Equation;
    /// Text that GiNaC's shell reads with the same meaning.
    to_ginsh() -> String;
}

/// Equations that are meant together. As an argument, a single one will do.
#[derive(Clone)]
pub struct Equations(pub Vec<Equation>);

argument!(Equations as "EquationsLike", |object| one_or_many(object, "equations").map(Self));

result!(Equations as hint!("_records", "Equations"), |equations, py| {
    python!(py, "_records", "Equations")?.call1((equations.0,))
});

impl Wrap<Equations> for Vec<sfscc::Equation> {
    fn wrap(self) -> sfscc::Result<Equations> {
        self.wrap().map(Equations)
    }
}

impl Pass for Equations {
    type Passed<'a> = Vec<&'a sfscc::Equation>;

    fn pass(&self) -> Self::Passed<'_> {
        self.0.iter().map(Pass::pass).collect()
    }
}

/// Solves linear equations. A solution lists a value for each unknown, in the order given.
///
/// >>> x, y = symbols("x y")
/// >>> lsolve(["x + y = 3", "x - y = 1"], [x, y]).unique()
/// [2, 1]
#[pyfunction]
pub fn lsolve(
    py: Python<'_>,
    equations: Equations,
    unknowns: Symbols,
) -> PyResult<Solutions<Vec<Ex>>> {
    let found = run(|| sfscc::lsolve(equations.pass(), unknowns.pass()))?;
    let function = python!(py, "_core", "lsolve")?.clone().unbind();
    Solutions::new(found, Origin::new(function, "__call__", (equations, unknowns))?)
}
