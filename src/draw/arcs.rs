//! A cycle's visible part, for drawing by other means.

use std::ops::Range;

use super::curve::{Conic, Locus, is_visible};
use super::window::Window;
use crate::algebra::Ex;
use crate::algebra::text::Show;
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::{Cycle2D, Vector};

/// A connected part of a cycle inside a window, from [`Cycle2D::arcs`].
#[derive(Clone, Debug, PartialEq)]
pub struct Arc {
    segments: Vec<[[f64; 2]; 4]>,
    closed: bool,
}

impl Arc {
    /// Cubic Bézier segments, each as its four points `[u, v]`, and each starting where the last
    /// one ends. An isolated point is one segment whose points are all equal.
    #[must_use]
    pub fn segments(&self) -> &[[[f64; 2]; 4]] {
        &self.segments
    }

    /// Whether the arc is a whole circle or ellipse.
    #[must_use]
    pub fn is_closed(&self) -> bool {
        self.closed
    }
}

/// The real points of a cycle.
pub(super) enum Shape {
    Real(Box<Conic>),
    /// A cycle with complex coefficients has two real points at most, or a line in common with its
    /// conjugate.
    Complex(Vec<Vector>),
}

impl Shape {
    pub(super) fn new(cycle: &Cycle2D, window: &Window) -> Result<Self> {
        let shape = attempt(|| {
            if let Some(symbol) = cycle
                .coefficients()
                .chain(cycle.metric().parts())
                .find_map(|x| x.free_symbols().pop())
            {
                return Err(Error::invalid(format!("it has the free symbol {symbol:#}")));
            }
            cycle.check_nonzero()?;
            cycle.metric().parts().iter().try_for_each(Ex::check_real)?;
            if cycle.coefficients().all(Ex::is_known_real) {
                return Ok(Self::Real(Box::new(Conic::new(cycle, window)?)));
            }
            // With its first coefficient 1, the imaginary part is flat, or zero if it can be.
            let standard = cycle.standard()?;
            let (re, im) = (standard.real_part(), standard.imag_part());
            let points = if im.vanishes()? { None } else { Some(re.intersections(&im)?) };
            match points.as_ref().map(|points| points.finite()) {
                Some(Some(points)) => Ok(Self::Complex(points.to_vec())),
                Some(None) => Ok(Self::Real(Box::new(Conic::new(&im, window)?))),
                None => Ok(Self::Real(Box::new(Conic::new(&re, window)?))),
            }
        });
        shape.map_err(|error| error.context(format!("cannot draw {}", cycle.brief())))
    }

    pub(super) fn locus(&self, window: &Window) -> Result<Locus> {
        match self {
            Self::Real(conic) => conic.locus(),
            Self::Complex(points) => {
                let points: Vec<_> =
                    points.iter().map(|point| window.to_unit(point)).collect::<Result<_>>()?;
                Ok(Locus {
                    paths: Vec::new(),
                    points: points.into_iter().filter(|point| is_visible(*point)).collect(),
                })
            }
        }
    }
}

impl Cycle2D {
    /// The part of the locus inside a window, to within 1/10,000 of the window's size.
    ///
    /// ```
    /// let circle = sfscc::Cycle2D::circle((0, 0), 1)?;
    /// assert!(circle.arcs(-2.0..2.0, -2.0..2.0)?[0].is_closed());
    /// assert_eq!(circle.arcs(-2.0..2.0, -0.5..0.5)?.len(), 2);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the cycle is zero or has a free symbol, or the window is empty or not finite.
    #[doc(alias = "asy_path")]
    pub fn arcs(&self, u: Range<f64>, v: Range<f64>) -> Result<Vec<Arc>> {
        let window = Window::new(u, v)?;
        let Locus { paths, points } = Shape::new(self, &window)?.locus(&window)?;
        let curves = paths.iter().map(|path| Arc {
            segments: path.map(|point| window.to_plane(point)).segments,
            closed: path.closed,
        });
        Ok(curves
            .chain(
                points.iter().map(|point| Arc {
                    segments: vec![[window.to_plane(*point); 4]],
                    closed: false,
                }),
            )
            .collect())
    }
}
