//! `Archive`.

use std::borrow::Cow;
use std::path::PathBuf;

use sfscc::ArchiveValue;

use crate::algebra::{Equation, Ex, Matrix, Symbols};
use crate::binding::prelude::*;
use crate::geometry::{AnyCycle, Cycle, Metric};

/// The named values of a `.gar` file, in which GiNaC, the paper's library and MoebInv save their work.
///
/// `archive[name]` is an entry, and `dict(archive)` has them all. An entry that we cannot represent raises its reason when it is asked
/// for, and the others are still read.
///
/// >>> saved = Archive({"circle": Cycle2D.circle((0, 0), 2), "x": Ex("sqrt(2)")}).to_bytes()
/// >>> archive = Archive.from_bytes(saved)
/// >>> list(archive), archive["circle"].radius()
/// (['circle', 'x'], 2)
#[pyclass(module = "sfscc", frozen, mapping)]
pub struct Archive(sfscc::Archive, Origin);

unwrapped!(sfscc::Archive);

/// The value of an entry.
#[derive(Clone, IntoPyObject)]
enum Entry {
    Expression(Ex),
    Equation(Equation),
    Matrix(Matrix),
    Metric(Metric),
    Cycle(AnyCycle),
}

impl Wrap<Option<Entry>> for ArchiveValue {
    fn wrap(self) -> sfscc::Result<Option<Entry>> {
        Ok(Some(match self {
            Self::Expression(x) => Entry::Expression(Ex(x)),
            Self::Equation(equation) => Entry::Equation(Equation(equation)),
            Self::Matrix(matrix) => Entry::Matrix(Matrix(matrix)),
            Self::Metric(metric) => Entry::Metric(Metric(metric)),
            Self::Cycle(cycle) => Entry::Cycle(cycle.wrap()?),
            _ => return Ok(None),
        }))
    }
}

fn stored(object: &Bound<'_, PyAny>) -> PyResult<ArchiveValue> {
    Ok(if let Ok(equation) = object.cast::<Equation>() {
        equation.get().pass().into()
    } else if let Ok(matrix) = object.cast::<Matrix>() {
        matrix.get().pass().into()
    } else if let Ok(metric) = object.cast::<Metric>() {
        metric.get().pass().into()
    } else if let Ok(cycle) = object.cast::<Cycle>() {
        cycle.get().pass().into()
    } else {
        object.extract::<Ex>()?.0.into()
    })
}

fn entry(value: Result<&ArchiveValue, &sfscc::Error>) -> PyResult<Entry> {
    let entry: Option<Entry> = run_plainly(|| value.map_err(Clone::clone))?;
    entry.ok_or_else(|| internal("this kind of entry has no class"))
}

type Named = (String, Py<PyAny>);

remade!(Archive.1);

#[pymethods]
impl Archive {
    #[new]
    #[pyo3(signature = (entries: "_types.Entries | None" = None))]
    fn new(py: Python<'_>, entries: Option<Bound<'_, PyAny>>) -> PyResult<Self> {
        let entries: Vec<Named> = match entries {
            Some(mapping) if mapping.hasattr("items")? => {
                items(&mapping.call_method0("items")?, "")?
            }
            Some(pairs) => items(&pairs, "a mapping from names to values, or a list of pairs")?,
            None => Vec::new(),
        };
        let mut archive = sfscc::Archive::new();
        for (name, value) in &entries {
            archive.add(name, stored(value.bind(py))?);
        }
        let class = Self::type_object(py).unbind();
        Ok(Self(archive, Origin::new(class, "__call__", (entries,))?))
    }

    /// Reads a file. GiNaC does not save domains, so a name is a real symbol unless it is one of
    /// `symbols`.
    #[staticmethod]
    #[pyo3(signature = (path, symbols = Default::default()))]
    fn open(py: Python<'_>, path: PathBuf, symbols: Symbols) -> PyResult<Self> {
        // A pickle holds the bytes, so that it does not depend on the file.
        let bytes = python!(py, "_files", "read_bytes")?.call1((&path,))?;
        Self::from_bytes(py, bytes.extract()?, symbols)
    }

    /// Reads the bytes of a file, as `open` does.
    #[staticmethod]
    #[pyo3(signature = (data: "bytes | bytearray", symbols = Default::default()))]
    fn from_bytes(py: Python<'_>, data: Cow<'_, [u8]>, symbols: Symbols) -> PyResult<Self> {
        let archive = run_plainly(|| sfscc::Archive::from_bytes_with(&data, symbols.pass()))?;
        let class = Self::type_object(py).unbind();
        Ok(Self(archive, Origin::new(class, "from_bytes", (data.into_owned(), symbols))?))
    }

    /// The bytes of a file that GiNaC reads, and for cycles the paper's library.
    fn to_bytes(&self) -> PyResult<Cow<'static, [u8]>> {
        run_plainly(|| self.0.to_bytes()).map(Cow::Owned)
    }

    /// Writes a file. If that fails, a file that was already there is left whole.
    fn save(&self, path: PathBuf) -> PyResult<()> {
        run_plainly(|| self.0.save(&path))
    }

    /// The names in the order of the file, each with its value, or with the error that says why it
    /// has none.
    fn entries(&self, py: Python<'_>) -> PyResult<Vec<Named>> {
        let named = |(name, value): (&str, Result<_, _>)| match value {
            Ok(_) => Ok((name.into(), entry(value)?.into_py_any(py)?)),
            Err(error) => Ok((name.into(), to_exception(error).into_py_any(py)?)),
        };
        self.0.entries().map(named).collect()
    }

    /// The names, in the order of the file.
    fn keys(&self) -> Vec<String> {
        self.0.entries().map(|(name, _)| name.into()).collect()
    }

    fn __getitem__(&self, py: Python<'_>, name: &str) -> PyResult<Py<PyAny>> {
        let mut found = self.0.entries().filter(|(own, _)| *own == name);
        match (found.next(), found.next()) {
            (Some((_, value)), None) => entry(value)?.into_py_any(py),
            (None, _) => Err(unknown_name(format!("the archive has no entry {name:?}"))),
            _ => Err(invalid(format!("several entries are named {name:?}; see `entries`"))),
        }
    }

    fn __contains__(&self, name: &str) -> bool {
        self.0.entries().any(|(own, _)| own == name)
    }

    fn __iter__(&self) -> PyResult<Typed<Iter<String>>> {
        iterate(self.keys())
    }

    fn __len__(&self) -> usize {
        self.0.entries().len()
    }

    fn __eq__(&self, other: &Self) -> PyResult<bool> {
        run_plainly(|| self.0 == other.0)
    }

    fn __repr__(&self) -> String {
        format!("<Archive of {} entries>", self.__len__())
    }
}
