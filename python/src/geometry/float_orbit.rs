//! `FloatOrbit` and its members.

use crate::binding::prelude::*;

/// The members of an orbit in floats: a sequence of `FloatShape`. `Picture.draw` takes all of them,
/// or some.
///
/// >>> halving = Group([Moebius.dilation(2)]).orbit(Cycle2D.circle((3, 0), 1), depth=1)
/// >>> sorted(round(member.radius(), 9) for member in halving.floats())
/// [0.5, 1.0, 2.0]
#[pyclass(module = "sfscc", frozen, sequence)]
pub struct FloatOrbit(pub sfscc::FloatOrbit, pub Origin);

unwrapped!(sfscc::FloatOrbit);

remade!(FloatOrbit.1);

#[pymethods]
impl FloatOrbit {
    fn __len__(&self) -> usize {
        self.0.len()
    }

    fn __getitem__(slf: Py<Self>, index: isize) -> PyResult<FloatShape> {
        Ok(FloatShape { place: place(index, slf.get().0.len())?, orbit: slf })
    }

    fn __iter__(slf: &Bound<'_, Self>) -> PyResult<Typed<Iter<FloatShape>>> {
        // One member at a time, since there may be millions.
        let builtins = slf.py().import("builtins")?;
        let places = builtins.call_method1("range", (slf.get().0.len(),))?;
        Ok(builtins.call_method1("map", (slf.getattr("__getitem__")?, places))?.into())
    }

    fn __repr__(&self) -> String {
        format!("<FloatOrbit of {} members>", self.0.len())
    }
}

/// One member of a `FloatOrbit`.
///
/// >>> [member.depth for member in Group([Sl2(1, 1, 0, 1)]).orbit((0, 1), depth=2).floats()]
/// [0, 1, 1, 2, 2]
#[pyclass(module = "sfscc", frozen)]
pub struct FloatShape {
    orbit: Py<FloatOrbit>,
    place: usize,
}

impl FloatShape {
    pub fn shape(&self) -> sfscc::FloatShape<'_> {
        self.orbit.get().0.get(self.place).expect("the place was checked")
    }
}

#[pymethods]
impl FloatShape {
    /// The number of generators and inverses that led to it.
    #[getter]
    fn depth(&self) -> usize {
        self.shape().depth()
    }

    /// The index of the seed of which it is an image.
    #[getter]
    fn seed(&self) -> usize {
        self.shape().seed()
    }

    /// The size, as for `min_size`.
    fn size(&self) -> f64 {
        self.shape().size()
    }

    /// The `(k, l, n, m)` of a cycle, or of the boundary of a disc.
    fn coefficients(&self) -> Option<(f64, f64, f64, f64)> {
        self.shape().coefficients().map(Into::into)
    }

    /// The centre of a circle, or a finite point itself.
    fn center(&self) -> Option<(f64, f64)> {
        self.shape().center().map(Into::into)
    }

    /// The radius of a real circle.
    fn radius(&self) -> Option<f64> {
        self.shape().radius()
    }

    /// The ends of a segment, or the vertices of a polygon. Infinity is `None`.
    fn vertices(&self) -> Vec<Option<(f64, f64)>> {
        self.shape().vertices().into_iter().map(|vertex| vertex.map(Into::into)).collect()
    }

    fn __repr__(&self) -> String {
        format!("<FloatShape of depth {} and size {}>", self.depth(), self.size())
    }

    fn __reduce__(&self, py: Python<'_>) -> PyResult<Reduced> {
        Ok(Origin::new(self.orbit.clone_ref(py), "__getitem__", (self.place,))?.reduced(py))
    }
}
