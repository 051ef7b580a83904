//! `Symbol`.

use sfscc::Domain;

use super::Ex;
use crate::binding::prelude::*;

/// A variable. Two symbols with one name and one domain are the same symbol.
///
/// A symbol is real unless it is given another domain.
///
/// >>> r, x = Symbol.positive("r"), Symbol("x")
/// >>> sqrt(r**2).equals(r).holds(), sqrt(x**2).equals(x).holds()
/// (Verdict.TRUE, Verdict.FALSE)
#[pyclass(module = "sfscc", frozen, extends = Ex)]
#[derive(Clone)]
pub struct Symbol(pub sfscc::Symbol);

impl Symbol {
    fn initializer(self) -> PyClassInitializer<Self> {
        PyClassInitializer::from(Ex(self.0.into())).add_subclass(self)
    }
}

result!(Symbol as <Symbol as PyTypeInfo>::TYPE_HINT, |symbol, py| {
    Ok(Bound::new(py, symbol.initializer())?.into_any())
});

argument!(Symbol as "SymbolLike", |object| {
    if let Ok(symbol) = object.cast::<Self>() {
        return Ok(symbol.get().clone());
    }
    if object.is_instance_of::<PyString>() {
        return Err(wrong_type("a Symbol, since a name does not say its domain", object));
    }
    let x = object.extract::<Ex>()?.0;
    let symbol: Option<Self> = run_plainly(|| x.as_symbol())?;
    symbol.ok_or_else(|| invalid(format!("{object} is not a symbol")))
});

impl Wrap<Symbol> for sfscc::Symbol {
    fn wrap(self) -> sfscc::Result<Symbol> {
        Ok(Symbol(self))
    }
}

impl Pass for Symbol {
    type Passed<'a> = sfscc::Symbol;

    fn pass(&self) -> sfscc::Symbol {
        self.0
    }
}

#[pymethods]
impl Symbol {
    #[new]
    #[pyo3(signature = (name, domain = Member(Domain::Real)))]
    fn new(name: &str, domain: Member<Domain>) -> PyResult<PyClassInitializer<Self>> {
        run_plainly(|| sfscc::Symbol::with_domain(name, domain.0)).map(Self::initializer)
    }

    /// A symbol whose values are positive.
    #[staticmethod]
    fn positive(name: &str) -> PyResult<Self> {
        run_plainly(|| sfscc::Symbol::positive(name))
    }

    /// A symbol whose values are complex.
    #[staticmethod]
    fn complex(name: &str) -> PyResult<Self> {
        run_plainly(|| sfscc::Symbol::complex(name))
    }

    /// A symbol whose value is -1, 0 or 1: one proof for the three geometries.
    #[staticmethod]
    fn signature(name: &str) -> PyResult<Self> {
        run_plainly(|| sfscc::Symbol::signature(name))
    }
}

parsable!(Symbol);
storable!(Symbol);

properties! { Symbol:
    /// The name.
    name -> String;
    /// The values that it ranges over.
    domain -> Member<Domain>;
}

/// Symbols. As an argument, a single one will do.
#[derive(Clone, Default, IntoPyObject)]
pub struct Symbols(Vec<Symbol>);

argument!(Symbols as "SymbolsLike", |object| one_or_many(object, "symbols").map(Self));

impl Pass for Symbols {
    type Passed<'a> = Vec<sfscc::Symbol>;

    fn pass(&self) -> Vec<sfscc::Symbol> {
        self.0.iter().map(Pass::pass).collect()
    }
}
