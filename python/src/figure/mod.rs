//! `Figure`.

mod given;
mod proof;
#[macro_use]
mod term;
pub mod words;

use std::path::PathBuf;

use given::Given;
pub use proof::ProofHandle;
use proof::{Proof, Proofs, Shown};
use sfscc::Value;
use sfscc::words::kind;
use term::Term;

use crate::algebra::Ex;
use crate::binding::prelude::*;
use crate::draw::{Picture, Picture3D, viewpoint};
use crate::geometry::{AnyCycle, Metric, Point, Vector};

/// A construction with claims about it, which can be proved, drawn and moved.
///
/// A figure is its text, and `str` gives that. `figure[name]` is the exact value of a step. In a
/// notebook a figure shows its page, on which the free points can be dragged. A change that fails
/// leaves the figure as it was.
///
/// >>> figure = Figure.parse('''
/// ... A = point(0, 0)
/// ... B = point(4, 0)
/// ... C = point(1, 3)
/// ... H = meet(altitude(A, B, C), altitude(B, C, A))
/// ... claim on(H, altitude(C, A, B))
/// ... ''')
/// >>> figure.prove()[0].verdict
/// Verdict.TRUE
/// >>> figure["H"], figure.move("C", (0, 3))["H"]
/// (<Vector [1, 1]>, <Vector [0, 0]>)
#[pyclass(module = "sfscc", frozen, mapping)]
pub struct Figure(Shared<sfscc::Figure>);

impl Wrap<Figure> for sfscc::Figure {
    fn wrap(self) -> sfscc::Result<Figure> {
        Ok(Figure(Shared::new(self)))
    }
}

unwrapped!(Value);
storable!(Figure as sfscc::Figure => Figure, |figure| figure.0.now());

impl Figure {
    #[track_caller]
    fn read<T: Wrap<U>, U: Send>(&self, work: impl Fn(&sfscc::Figure) -> T + Sync) -> PyResult<U> {
        let now = self.0.now()?;
        run_plainly(|| work(&now))
    }

    #[track_caller]
    fn changed(
        slf: Py<Self>,
        edit: impl Fn(&mut sfscc::Figure) -> sfscc::Result<&mut sfscc::Figure> + Sync,
    ) -> PyResult<Py<Self>> {
        slf.get().0.change(|figure| edit(figure).map(drop))?;
        Ok(slf)
    }
}

// Making and changing it.
#[pymethods]
impl Figure {
    #[new]
    #[pyo3(signature = (metric = None))]
    fn new(metric: Option<Metric>) -> PyResult<Self> {
        run_plainly(|| sfscc::Figure::new(&Metric::or_plane(&metric)))
    }

    /// Reads the text of a figure, and makes its construction.
    #[staticmethod]
    fn parse(text: &str) -> PyResult<Self> {
        run_plainly(|| sfscc::Figure::parse(text))
    }

    /// Reads a figure file.
    #[staticmethod]
    fn open(py: Python<'_>, path: PathBuf) -> PyResult<Self> {
        Self::parse(python!(py, "_files", "read_text")?.call1((path,))?.extract()?)
    }

    /// Adds lines of text: steps, claims, definitions or styles.
    fn extend(slf: Py<Self>, text: &str) -> PyResult<Py<Self>> {
        Self::changed(slf, |figure| figure.extend(text))
    }

    /// Adds the step `name = value`, and gives the name for later steps to use. The value is made
    /// with `sfscc.words`. For a step in text, see `extend`.
    fn step(&self, name: &str, value: &Term) -> PyResult<Term> {
        value.add_step(&self.0, name)
    }

    /// Adds a claim, as text or as made with `sfscc.words`.
    fn claim(slf: Py<Self>, claim: Given<kind::Claim>) -> PyResult<Py<Self>> {
        Self::changed(slf, |figure| figure.claim(claim.0.clone()))
    }

    /// Moves a free point. All that depends on it follows, and each step keeps to its solution.
    #[pyo3(name = "move")]
    fn move_to(slf: Py<Self>, name: &str, position: Vector) -> PyResult<Py<Self>> {
        Self::changed(slf, |figure| figure.move_to(name, &position.0))
    }

    /// Gives a free number another value.
    fn set_number(slf: Py<Self>, name: &str, value: Ex) -> PyResult<Py<Self>> {
        Self::changed(slf, |figure| figure.set_number(name, &value.0))
    }

    /// Changes the metric. Each choice is followed while the one metric turns into the other.
    fn set_metric(slf: Py<Self>, metric: Metric) -> PyResult<Py<Self>> {
        Self::changed(slf, |figure| figure.set_metric(&metric.0))
    }

    fn __copy__(&self) -> PyResult<Self> {
        self.0.copy().map(Self)
    }
}

// Reading it.
#[pymethods]
impl Figure {
    /// The metric, with its signature symbols.
    #[getter]
    fn metric(&self) -> PyResult<Metric> {
        self.read(|figure| figure.metric().clone())
    }

    /// The names of the steps, in order.
    #[getter]
    fn names(&self) -> PyResult<Vec<String>> {
        self.read(|figure| figure.names().map(String::from).collect::<Vec<_>>())
    }

    /// The claims as they are written, in order.
    #[getter]
    fn claims(&self) -> PyResult<Vec<String>> {
        self.read(|figure| figure.claims().map(String::from).collect::<Vec<_>>())
    }

    /// The exact value of a step, where the figure is drawn: a `Vector`, a `Point` at infinity, a
    /// cycle, or an `Ex` for a number or an angle.
    fn value(&self, py: Python<'_>, name: &str) -> PyResult<Py<PyAny>> {
        match self.read(|figure| figure.value(name))? {
            Value::Point(point) => match point.finite() {
                Some(vector) => Vector(vector.clone()).into_py_any(py),
                None => Point(point).into_py_any(py),
            },
            Value::Cycle(cycle) => object_of(|| Ok(cycle.clone())),
            Value::Number(x) | Value::Angle(x) => Ex(x).into_py_any(py),
            _ => Err(internal("this kind of value has no class")),
        }
    }

    /// The value of a finite point.
    fn point(&self, name: &str) -> PyResult<Vector> {
        self.read(|figure| figure.point(name))
    }

    /// The value of a cycle.
    #[pyo3(signature = (name) -> "Any")]
    fn cycle(&self, name: &str) -> PyResult<AnyCycle> {
        self.read(|figure| figure.cycle::<sfscc::AnyDimension>(name))
    }

    /// The value of a number or an angle.
    fn number(&self, name: &str) -> PyResult<Ex> {
        self.read(|figure| figure.number(name))
    }

    fn __getitem__(&self, py: Python<'_>, name: &str) -> PyResult<Py<PyAny>> {
        match self.value(py, name) {
            Err(error) if !self.__contains__(name)? => Err(unknown_name(error.value(py))),
            value => value,
        }
    }

    fn __contains__(&self, name: &str) -> PyResult<bool> {
        // A name has the spelling of a symbol, in which `α` is `alpha`.
        self.read(|figure| {
            let spelled = sfscc::Symbol::new(name).name();
            figure.names().any(|own| own == spelled)
        })
    }

    fn __iter__(&self) -> PyResult<Typed<Iter<String>>> {
        iterate(self.names()?)
    }

    fn __str__(&self) -> PyResult<String> {
        self.read(ToString::to_string)
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        Ok(format!("Figure.parse({})", PyString::new(py, &self.__str__()?).repr()?))
    }

    fn __eq__(&self, other: &Self) -> PyResult<bool> {
        Ok(self.0.now()? == other.0.now()?)
    }
}

// Proving and drawing it.
#[pymethods]
impl Figure {
    /// Decides each claim. One that takes over `time_limit` seconds is undecided.
    #[pyo3(signature = (*, time_limit = None))]
    fn prove(&self, py: Python<'_>, time_limit: Option<TimeLimit>) -> PyResult<Typed<Proofs>> {
        let budget = time_limit.unwrap_or_default().0;
        let proofs: Vec<Proof> =
            self.read(|figure| Vec::from_iter(figure.prove_within(&budget)))?;
        Ok(python!(py, "_records", "Proofs")?.call1((proofs,))?.into())
    }

    /// The figure where it is drawn, with a window and labels that suit it.
    fn picture(&self) -> PyResult<Picture> {
        let copy = self.__copy__()?;
        Ok(Picture::new(copy.read(sfscc::Figure::picture)?, Origin::new(copy, "picture", ())?))
    }

    /// A figure in Euclidean space as a shaded picture, with the eye in the direction `viewpoint`.
    #[pyo3(signature = (viewpoint = None))]
    fn picture_3d(&self, viewpoint: Option<Vector>) -> PyResult<Picture3D> {
        let copy = self.__copy__()?;
        let picture = copy.read(|figure| figure.picture_3d(self::viewpoint(&viewpoint)?))?;
        Ok(Picture3D::new(picture, Origin::new(copy, "picture_3d", (viewpoint,))?))
    }

    /// One page on which the figure can be dragged. It needs no other file and no network.
    ///
    /// It shows the verdicts of `proofs`. If those are left out or were unpickled, the claims are
    /// proved now.
    #[pyo3(signature = (proofs = None))]
    fn to_html(&self, proofs: Option<Shown>) -> PyResult<String> {
        self.read(|figure| figure.to_html(&Shown::for_page(&proofs, figure)))
    }

    /// Writes that page. If it fails, a file that was already there is left whole.
    #[pyo3(signature = (path, proofs = None))]
    fn save_html(&self, path: PathBuf, proofs: Option<Shown>) -> PyResult<()> {
        self.read(|figure| figure.save_html(&path, &Shown::for_page(&proofs, figure)))
    }

    fn _repr_html_(slf: &Bound<'_, Self>) -> PyResult<String> {
        python!(slf.py(), "_notebook", "framed_page")?.call1((slf,))?.extract()
    }

    fn _repr_svg_(&self) -> PyResult<String> {
        self.read(|figure| figure.picture().map(|picture| picture.to_svg()))
    }
}
