//! `Point`.

use super::vector::{Index, Vector};
use crate::algebra::Ex;
use crate::binding::prelude::*;

/// A point that may be at infinity. A finite one is a sequence, and equals its `Vector`.
///
/// Whatever will do for a vector will do for a point.
///
/// >>> inversion = Moebius.parse("1/z")
/// >>> inversion.apply((0, 0)) == Point.infinity(), inversion.apply((0, 2))
/// (True, <Point [0, -1/2]>)
#[pyclass(module = "sfscc", frozen, sequence)]
#[derive(Clone)]
pub struct Point(pub sfscc::Point);

wraps!(Point);
printable!(Point);
parsable!(Point);
storable!(Point);

argument!(Point as "VectorLike", |object| {
    if let Ok(point) = object.cast::<Self>() {
        Ok(point.get().clone())
    } else if let Ok(text) = object.cast::<PyString>() {
        Self::parse(text.to_str()?, Default::default())
    } else {
        let vector = object.extract::<Vector>()?.0;
        run_plainly(|| sfscc::Point::from(&vector))
    }
});

#[pymethods]
impl Point {
    #[new]
    fn new(coordinates: Self) -> Self {
        coordinates
    }

    /// The coordinates. It is an error if the point is not finite.
    pub fn to_vector(&self) -> PyResult<Vector> {
        run_plainly(|| self.0.clone().into_vector())
    }

    /// The cross ratio `(a - c)*(b - d)/((a - d)*(b - c))` of four points of the elliptic plane,
    /// taken as complex numbers.
    #[staticmethod]
    fn cross_ratio(a: Self, b: Self, c: Self, d: Self) -> PyResult<Ex> {
        run(|| sfscc::Point::cross_ratio(&a.0, &b.0, &c.0, &d.0))
    }

    fn __len__(&self) -> PyResult<usize> {
        self.to_vector()?.__len__()
    }

    fn __iter__(&self) -> PyResult<Typed<Iter<Ex>>> {
        self.to_vector()?.__iter__()
    }

    fn __getitem__(&self, py: Python<'_>, index: Index<'_>) -> PyResult<Py<PyAny>> {
        self.to_vector()?.__getitem__(py, index)
    }

    /// A point is true, even one that has no coordinates to count.
    fn __bool__(&self) -> bool {
        true
    }

    fn __eq__(&self, other: &Bound<'_, PyAny>) -> PyResult<Typed<Answer>> {
        let py = other.py();
        match (other.cast::<Self>().map(Bound::get), self.finite()?) {
            (Ok(other), _) => {
                Ok(run_plainly::<_, bool>(|| self.0 == other.0)?.into_bound_py_any(py)?.into())
            }
            (_, Some(vector)) => vector.__eq__(other),
            (_, None) => Ok(py.NotImplemented().into_bound(py).into()),
        }
    }

    fn __hash__(&self, py: Python<'_>) -> PyResult<isize> {
        self.finite()?.map_or(Ok(hash_of(&self.0)), |vector| vector.__hash__(py))
    }
}

constructors! { Point:
    /// The point at infinity of any space: the one that all flat cycles share.
    infinity();
}

methods! { Point:
    /// The coordinates, or `None` if the point is not finite.
    finite() -> Option<Vector>;
    /// Whether it is the point at infinity, or another ideal point.
    is_infinite() -> bool;
    /// Whether the two are the same point for all values of their symbols.
    is_same(other: Point) -> Verdict;
}
