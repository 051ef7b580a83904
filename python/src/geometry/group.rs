//! `Group`, and its orbits.

use super::maps::Map;
use super::{FloatOrbit, Metric, Moebius, Shapes};
use crate::binding::prelude::*;

/// The group that some Möbius maps generate. An `Sl2` among them acts on the Euclidean plane.
///
/// >>> modular = Group([Sl2(1, 1, 0, 1), Sl2(0, -1, 1, 0)])
/// >>> modular.orbit([(0, 2)], depth=1).exact()
/// [<Point [0, 2]>, <Point [1, 2]>, <Point [0, 1/2]>, <Point [-1, 2]>]
#[pyclass(module = "sfscc", frozen)]
#[derive(Clone)]
pub struct Group(sfscc::Group);

wraps!(Group);
comparable!(Group);

#[pymethods]
impl Group {
    #[new]
    fn new(generators: Many<Map>) -> PyResult<Self> {
        let planar = |map: &Map| match map {
            Map::Sl2(map) => map.0.to_moebius(&Metric::or_plane(&None)),
            Map::Moebius(map) => Ok(map.0.clone()),
        };
        run(|| sfscc::Group::new(generators.0.iter().map(planar).collect::<Result<Vec<_>, _>>()?))
    }

    /// The images of some points, cycles, segments, discs or polygons, all of one class.
    ///
    /// `depth` bounds the number of generators and inverses in a product. `min_size` leaves out each
    /// image whose diameter is smaller, and those that can be reached only through such ones.
    #[pyo3(signature = (seeds: "_types.Shapes", depth = None, min_size = None))]
    fn orbit(
        &self,
        seeds: &Bound<'_, PyAny>,
        depth: Option<usize>,
        min_size: Option<f64>,
    ) -> PyResult<Orbit> {
        let listed = Shapes::listed(seeds)?;
        let mut each = listed.iter().map(Shapes::of);
        let mut seeds = each.next().unwrap_or(Ok(Shapes::Points(Vec::new())))?;
        for seed in each {
            if seeds.absorb(seed?).is_some() {
                return Err(invalid("the seeds of one orbit must be of one class"));
            }
        }
        let listed: Vec<_> = listed.into_iter().map(Bound::unbind).collect();
        let origin = Origin::new(self.clone(), "orbit", (listed, depth, min_size))?;
        Ok(Orbit { group: self.0.clone(), seeds, depth, min_size, origin })
    }

    fn __repr__(&self) -> String {
        format!("<Group of {} generators>", self.0.generators().len())
    }

    fn __reduce__(&self, py: Python<'_>) -> PyResult<Reduced> {
        constructed::<Self>(py, (self.generators()?,))
    }
}

properties! { Group:
    /// The maps that it was made from.
    generators -> Vec<Moebius>;
}

/// The images of some shapes under a group, each once. The seeds come first, and then their images
/// in order of depth. Take them `exact` or in `floats`.
///
/// >>> orbit = Group([Moebius.dilation(2)]).orbit(Cycle2D.circle((3, 0), 1), depth=2)
/// >>> sorted(circle.radius() for circle in orbit)
/// [1/4, 1/2, 1, 2, 4]
#[pyclass(module = "sfscc", frozen)]
pub struct Orbit {
    group: sfscc::Group,
    seeds: Shapes,
    depth: Option<usize>,
    min_size: Option<f64>,
    origin: Origin,
}

/// Evaluates an expression in the library's orbit, whose type depends on the class of the seeds.
macro_rules! with_orbit {
    ($this:expr, |$orbit:ident| $body:expr) => {
        with_orbit!($this, $orbit, $body, Points Cycles Segments Discs Polygons)
    };
    ($this:expr, $orbit:ident, $body:expr, $($class:ident)*) => {
        match &$this.seeds {$(
            Shapes::$class(seeds) => {
                let $orbit = || $this.bounded(seeds);
                $body
            }
        )*}
    };
}

impl Orbit {
    fn bounded<T: sfscc::Mappable + Clone>(&self, seeds: &[T]) -> sfscc::Orbit<'_, T> {
        let orbit = self.group.orbit(seeds.iter().cloned());
        let orbit = self.depth.into_iter().fold(orbit, sfscc::Orbit::depth);
        self.min_size.into_iter().fold(orbit, sfscc::Orbit::min_size)
    }
}

remade!(Orbit.origin + repr);

#[pymethods]
impl Orbit {
    /// The members as exact values, in any metric and dimension.
    #[pyo3(signature = () -> "list[Any]")]
    fn exact(&self) -> PyResult<Py<PyAny>> {
        with_orbit!(self, |orbit| object_of(|| orbit().exact()))
    }

    /// The members in floats, for pictures of the elliptic plane.
    fn floats(slf: Py<Self>) -> PyResult<FloatOrbit> {
        let members = with_orbit!(slf.get(), |orbit| run(|| orbit().floats()))?;
        Ok(FloatOrbit(members, Origin::new(slf, "floats", ())?))
    }

    /// Over the `exact` members.
    fn __iter__(&self, py: Python<'_>) -> PyResult<Typed<Iter<Py<PyAny>>>> {
        Ok(self.exact()?.bind(py).try_iter()?.into_any().into())
    }
}
