//! `Picture3D`.

use std::borrow::Cow;

use super::Picture;
use super::painting::{Painting, call};
use crate::algebra::Ex;
use crate::binding::prelude::*;
use crate::geometry::{Circle3D, Cycle, Vector};

/// Spheres, planes, circles and points of Euclidean space, in parallel projection.
///
/// The eye is far away in the direction `viewpoint`. Depth decides what covers what, and the window
/// is chosen to hold everything. Styles are keywords, as for `Picture`.
///
/// >>> picture = Picture3D(viewpoint=(2, -3, 1)).axes()
/// >>> picture.cycle(Cycle.sphere((0, 0, 0), 1), color="blue", opacity=0.4).to_svg()[:4]
/// '<svg'
#[pyclass(module = "sfscc", frozen)]
pub struct Picture3D(Painting<sfscc::Picture3D>);

unwrapped!(sfscc::Picture3D);
picture!(Picture3D);

/// The viewpoint in the given direction, or else the default one.
pub fn viewpoint(direction: &Option<Vector>) -> sfscc::Result<sfscc::Viewpoint> {
    direction.as_ref().map_or(Ok(Default::default()), |to| sfscc::Viewpoint::new(&to.0))
}

impl Picture3D {
    pub fn new(picture: sfscc::Picture3D, origin: Origin) -> Self {
        Self(Painting::new(picture, origin))
    }
}

styled! { Picture3D:
    /// Draws a sphere or a plane, with the style's opacity.
    cycle(cycle: Cycle);
    /// Draws a circle or a line.
    circle(circle: Circle3D);
}

unstyled! { Picture3D:
    /// Fits the window, the planes, the lines and the axes to this ball.
    zoom_to(center: Vector, radius: Ex) = |picture| picture.zoom_to(&center.0, &radius.0);
}

#[pymethods]
impl Picture3D {
    #[new]
    #[pyo3(signature = (viewpoint = None))]
    fn empty(py: Python<'_>, viewpoint: Option<Vector>) -> PyResult<Self> {
        let picture = run(|| self::viewpoint(&viewpoint).map(sfscc::Picture3D::new))?;
        let class = Self::type_object(py).unbind();
        Ok(Self::new(picture, Origin::new(class, "__call__", (viewpoint,))?))
    }

    /// The projection as a flat picture, to which planar things can be added.
    fn to_picture(&self) -> PyResult<Picture> {
        let copy = Self(self.0.copy()?);
        let now = copy.0.now()?;
        Ok(Picture::new(run(|| now.picture.to_picture())?, Origin::new(copy, "to_picture", ())?))
    }

    /// The picture as a PNG file, with 2 pixels to the point.
    fn to_png(&self) -> PyResult<Cow<'static, [u8]>> {
        let now = self.0.now()?;
        run_abandonable(move || now.picture.to_png()).map(Cow::Owned)
    }
}
