//! The library's proofs as the plain records of `_records.py`, which pickle.

use pyo3::types::IntoPyDict;

use crate::binding::prelude::*;
use crate::geometry::{Metric, Vector};

/// The library's own proof inside a `Proof`, which a page needs.
#[pyclass(module = "sfscc._core", frozen)]
pub struct ProofHandle(sfscc::Proof);

hints!(Proofs in "_records");

/// A result for Python.
pub struct Proof(sfscc::Proof);

impl Wrap<Proof> for sfscc::Proof {
    fn wrap(self) -> sfscc::Result<Proof> {
        Ok(Proof(self))
    }
}

result!(Proof as hint!("_records", "Proof"), |proof, py| {
    let Proof(proof) = proof;
    let fields = (
        proof.claim(),
        proof.line(),
        Member(proof.verdict()),
        PyTuple::new(py, proof.conditions())?,
        proof.counterexample().map(|example| counterexample(py, example)).transpose()?,
        proof.reason().map(to_exception),
        proof.samples(),
        proof.explanation(),
        ProofHandle(proof.clone()),
    );
    python!(py, "_records", "Proof")?.call1(fields)
});

fn counterexample<'py>(
    py: Python<'py>,
    example: &sfscc::Counterexample,
) -> PyResult<Bound<'py, PyAny>> {
    let positions = example.positions().iter().map(|(name, at)| (name, Vector(at.clone())));
    let fields = (
        Metric(example.metric().clone()),
        example.is_as_drawn(),
        positions.into_py_dict(py)?,
        example.to_string(),
    );
    python!(py, "_records", "Counterexample")?.call1(fields)
}

/// The proofs for a page, or `None` if one was unpickled, and so has lost its handle.
pub struct Shown(Option<Vec<sfscc::Proof>>);

argument!(Shown as "ProofsLike", |object| {
    let class = python!(object.py(), "_records", "Proof")?;
    let handle_of = |proof: &Bound<'_, PyAny>| match proof.is_instance(class)? {
        true => Ok(proof.getattr("_handle")?.cast::<ProofHandle>().ok().map(|h| h.get().0.clone())),
        false => Err(wrong_type("a Proof", proof)),
    };
    let proofs: Vec<_> = items(object, "the proofs of a figure")?;
    proofs.iter().map(handle_of).collect::<PyResult<_>>().map(Self)
});

impl Shown {
    pub fn for_page(given: &Option<Self>, figure: &sfscc::Figure) -> Vec<sfscc::Proof> {
        given.as_ref().and_then(|proofs| proofs.0.clone()).unwrap_or_else(|| figure.prove())
    }
}
