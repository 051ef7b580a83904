//! `Picture`.

use std::borrow::Cow;
use std::collections::HashMap;

use super::painting::{Painting, call};
use super::shapes::Layers;
use super::style::style as pen_of;
use crate::binding::prelude::*;
use crate::geometry::{Cycle2D, Vector};

/// A window on the plane, and the things in it, in the order in which they are painted.
///
/// Each range is a pair of ends. A method that draws returns the picture, so calls can be chained.
/// One that fails adds nothing. In a notebook a picture shows itself.
///
/// A style is given by keywords:
///
/// - `color` and `fill` take a `Color`, such as `"blue"` or `"#0050a0"`;
/// - `width` is in points, and `opacity` is from 0 to 1;
/// - `dashed=True`, `dotted=True`, or `dashes` with the lengths of dashes and gaps;
/// - `hide_complex=True` hides the real points of a cycle with complex coefficients;
/// - `asymptote_pen`, `metapost_options` and `tikz_options` go to those programs as they are.
///
/// >>> picture = Picture((-2, 2), (-2, 2)).axes()
/// >>> picture.cycle(Cycle2D.circle((0, 0), 1), color="blue", dashed=True).to_svg()[:4]
/// '<svg'
#[pyclass(module = "sfscc", frozen)]
pub struct Picture(Painting<sfscc::Picture>);

unwrapped!(sfscc::Picture);
picture!(Picture);

impl Picture {
    pub fn new(picture: sfscc::Picture, origin: Origin) -> Self {
        Self(Painting::new(picture, origin))
    }
}

styled! { Picture:
    /// Draws the locus of a cycle. That of a point is a dot, and an imaginary cycle has none.
    cycle(cycle: Cycle2D);
    /// Draws the part of a cycle inside a box.
    cycle_within(cycle: Cycle2D, u: Span, v: Span);
    /// Draws the part of a cycle between two of its points: counterclockwise on a circle, and
    /// otherwise the bounded part.
    arc(cycle: Cycle2D, start: Vector, end: Vector);
}

unstyled! { Picture:
    /// Draws those coordinate axes that cross the window, without ticks.
    bare_axes() = |picture| Ok(picture.bare_axes());
    /// Draws the edge of the window.
    frame() = |picture| Ok(picture.frame());
}

formats! { Picture:
    /// The picture as a complete LaTeX document with TikZ.
    to_tikz;
    /// The picture as a complete MetaPost program.
    to_metapost;
    /// The drawing commands alone, for an Asymptote file of your own.
    to_asymptote_commands;
    /// The curves alone, as an Asymptote expression of type `path[]`.
    to_asymptote_paths;
    /// The drawing commands alone, for a MetaPost figure of your own.
    to_metapost_commands;
    /// The curves alone, as MetaPost paths with commas between them.
    to_metapost_paths;
}

/// The points of a curve, each under the bits of its parameter.
type Samples = HashMap<u64, (f64, f64)>;

#[pymethods]
impl Picture {
    #[new]
    fn empty(py: Python<'_>, u: Span, v: Span) -> PyResult<Self> {
        let picture = run(|| sfscc::Picture::new(u.pass(), v.pass()))?;
        Ok(Self::new(picture, Origin::new(Self::type_object(py).unbind(), "__call__", (u, v))?))
    }

    /// An empty picture whose window shows each of these cycles.
    #[staticmethod]
    fn fit(py: Python<'_>, cycles: Many<Cycle2D>) -> PyResult<Self> {
        let picture = run(|| sfscc::Picture::fit(cycles.pass()))?;
        Ok(Self::new(picture, Origin::new(Self::type_object(py).unbind(), "fit", (cycles,))?))
    }

    /// The ranges of `u` and of `v`.
    #[getter]
    fn window(&self) -> PyResult<((f64, f64), (f64, f64))> {
        let (u, v) = self.0.now()?.picture.window();
        Ok(((u.start, u.end), (v.start, v.end)))
    }

    /// Draws a shape, or many in one style: points, cycles, segments, discs, polygons, or the
    /// members of an orbit. A `fill` goes to the side that a disc has, and to a polygon's region.
    #[pyo3(signature = (
        shapes: "_types.Drawable", **style: "_types.Unpack[_types.StyleKeywords]"
    ))]
    fn draw<'py>(
        slf: Bound<'py, Self>,
        shapes: &Bound<'py, PyAny>,
        style: Option<&Bound<'py, PyDict>>,
    ) -> PyResult<Bound<'py, Self>> {
        let (pen, listed) = (pen_of(style)?, Layers::listed(shapes)?);
        let layers = Layers::of(&listed)?;
        let call = call(slf.py(), "draw", (listed,), style)?;
        slf.get().0.paint(call, |picture| layers.draw(picture, &pen))?;
        Ok(slf)
    }

    /// Draws the curve `t -> (u, v)` over a range. It breaks where it jumps or is not finite.
    #[pyo3(signature = (t, curve: "_types.Curve", **style: "_types.Unpack[_types.StyleKeywords]"))]
    fn plot<'py>(
        slf: Bound<'py, Self>,
        t: Span,
        curve: &Bound<'py, PyAny>,
        style: Option<&Bound<'py, PyDict>>,
    ) -> PyResult<Bound<'py, Self>> {
        // A trial on an empty picture asks for the same points, so the function may fail there.
        let (u, v) = slf.get().0.now()?.picture.window();
        let (mut samples, mut failure) = (Samples::new(), None);
        let mut ask = |t: f64| -> PyResult<(f64, f64)> {
            curve.py().check_signals()?;
            let point = exactly(ordered(&curve.call1((t,))?, "a point")?, "coordinates")?;
            Ok(*samples.entry(t.to_bits()).or_insert(point.into()))
        };
        let mut trial: sfscc::Picture = run(|| sfscc::Picture::new(u.clone(), v.clone()))?;
        let sample = |t| match failure.is_none().then(|| ask(t)) {
            Some(Ok(point)) => point,
            outcome => {
                failure = failure.take().or(outcome.and_then(Result::err));
                (f64::NAN, f64::NAN)
            }
        };
        trial.plot(t.pass(), sample, sfscc::Style::new()).map_err(|error| to_exception(&error))?;
        failure.map_or_else(|| Self::_plot_samples(slf, t, samples, style), Err)
    }

    /// The rest of `plot`. A pickle holds this call, since it cannot hold every function.
    #[pyo3(signature = (t, samples, **style: "_types.Unpack[_types.StyleKeywords]"))]
    fn _plot_samples<'py>(
        slf: Bound<'py, Self>,
        t: Span,
        samples: Samples,
        style: Option<&Bound<'py, PyDict>>,
    ) -> PyResult<Bound<'py, Self>> {
        let (pen, call) = (pen_of(style)?, call(slf.py(), "_plot_samples", (t, &samples), style)?);
        let curve = |t: f64| samples.get(&t.to_bits()).copied().unwrap_or((f64::NAN, f64::NAN));
        slf.get().0.paint(call, |picture| picture.plot(t.pass(), curve, &pen))?;
        Ok(slf)
    }

    /// The picture as a PNG file, with so many pixels to the point.
    #[pyo3(signature = (scale = 2.0))]
    fn to_png(&self, scale: f64) -> PyResult<Cow<'static, [u8]>> {
        let now = self.0.now()?;
        run_abandonable(move || now.picture.to_png_scaled(scale)).map(Cow::Owned)
    }
}

/// A connected part of a cycle, as an `Arc` of `_records.py`.
pub struct Arc(sfscc::Arc);

impl Wrap<Arc> for sfscc::Arc {
    fn wrap(self) -> sfscc::Result<Arc> {
        Ok(Arc(self))
    }
}

result!(Arc as hint!("_records", "Arc"), |arc, py| {
    let curve = |points: &[[f64; 2]; 4]| <(_, _, _, _)>::from(points.map(<(f64, f64)>::from));
    let segments = PyTuple::new(py, arc.0.segments().iter().map(curve))?;
    python!(py, "_records", "Arc")?.call1((segments, arc.0.is_closed()))
});
