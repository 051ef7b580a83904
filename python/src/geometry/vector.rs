//! `Vector`.

use pyo3::types::PySlice;

use super::Point;
use crate::algebra::{Decimal, Ex};
use crate::binding::prelude::*;

/// A point or a vector. It is a sequence of its components, and equals their tuple.
///
/// A tuple, a list, an array of NumPy or a point of SymPy will do wherever one is expected.
///
/// >>> v = Vector([1, 2]) + (Fraction(1, 2), 0)
/// >>> x, y = v
/// >>> x, 2 * v == (3, 4)
/// (3/2, True)
#[pyclass(module = "sfscc", frozen, sequence)]
#[derive(Clone)]
pub struct Vector(pub sfscc::Vector);

wraps!(Vector);
printable!(Vector);
parsable!(Vector);
storable!(Vector);
not_an_array!(Vector);
sympy_twin!(Vector);
substitutable!(Vector -> Vector);
mappable!(Vector -> Vector);

argument!(Vector as "VectorLike", |object| {
    if let Ok(vector) = object.cast::<Self>() {
        Ok(vector.get().clone())
    } else if let Ok(point) = object.cast::<Point>() {
        point.get().to_vector()
    } else if let Ok(text) = object.cast::<PyString>() {
        Self::parse(text.to_str()?, Default::default())
    } else {
        let components = Many::<Ex>(ordered(object, "a Vector, or a sequence of coordinates")?);
        run_plainly(|| sfscc::Vector::from(components.pass()))
    }
});

#[derive(FromPyObject)]
pub enum Index<'py> {
    One(isize),
    Slice(Bound<'py, PySlice>),
}

#[pymethods]
impl Vector {
    #[new]
    fn new(components: Self) -> Self {
        components
    }

    pub fn __len__(&self) -> PyResult<usize> {
        run_plainly(|| self.0.components().map(<[_]>::len))
    }

    pub fn __iter__(&self) -> PyResult<Typed<Iter<Ex>>> {
        iterate(self.components()?)
    }

    /// A component, or for a slice a tuple of them.
    pub fn __getitem__(&self, py: Python<'_>, index: Index<'_>) -> PyResult<Py<PyAny>> {
        match index {
            Index::One(index) => Ex(self.0[place(index, self.__len__()?)?].clone()).into_py_any(py),
            Index::Slice(slice) => {
                Ok(PyTuple::new(py, self.components()?)?.as_any().get_item(slice)?.unbind())
            }
        }
    }

    /// A vector is true, even one that has no components to count.
    fn __bool__(&self) -> bool {
        true
    }

    pub fn __eq__(&self, other: &Bound<'_, PyAny>) -> PyResult<Typed<Answer>> {
        let py = other.py();
        let is_equal = if let Ok(other) = other.cast::<Self>().map(Bound::get) {
            run_plainly(|| self.0 == other.0)?
        } else if other.is_instance_of::<PyTuple>() {
            self.dimension()?.is_some()
                && PyTuple::new(py, self.components()?)?.as_any().eq(other)?
        } else {
            return Ok(py.NotImplemented().into_bound(py).into());
        };
        Ok(is_equal.into_bound_py_any(py)?.into())
    }

    pub fn __hash__(&self, py: Python<'_>) -> PyResult<isize> {
        match self.0.dimension() {
            Some(_) => PyTuple::new(py, self.components()?)?.hash(),
            None => Ok(hash_of(&self.0)),
        }
    }
}

operators! { Vector by run_plainly:
    __add__(v, other: Vector) -> Vector = v + other;
    __radd__(v, other: Vector) -> Vector = other + v;
    __sub__(v, other: Vector) -> Vector = v - other;
    __rsub__(v, other: Vector) -> Vector = other - v;
    __mul__(v, other: Ex) -> Vector = v * other;
    __rmul__(v, other: Ex) -> Vector = v * other;
    __neg__(v) -> Vector = -v;
}

operators! { Vector by run:
    __truediv__(v, other: Ex) -> Vector = v / other;
}

constructors! { Vector:
    /// A generic vector of a space of unspecified dimension.
    named(name: String);
}

properties! { Vector:
    /// The number of components, or `None` in a space of unspecified dimension.
    dimension -> Option<usize>;
}

methods! { Vector:
    /// The components.
    components() -> Vec<Ex>;
    /// `sum(x_i*y_i)`, with no metric. `Metric.product` has one.
    dot(other: Vector) -> Ex;
    /// The vector with each component in normal form.
    normal() -> Vector;
    /// Whether it is the zero vector.
    is_zero() -> Verdict;
    /// Whether the two are equal for all values of their symbols.
    is_same(other: Vector) -> Verdict;
    /// Text that GiNaC's shell reads as the list of the components.
    to_ginsh() -> String;
}

recorded_methods! { Vector:
    /// Rounds each constant to so many significant digits, for reading.
    evalf(digits: u32 = 15) -> Decimal;
}
