//! Choosing a window.

use super::arcs::Shape;
use super::curve::{Axial, Point, minus, step};
use super::picture::Picture;
use super::window::Window;
use crate::error::{Error, Result};
use crate::geometry::Cycle2D;
use crate::memory;

/// The margin on each side, as a share of the longer side.
const MARGIN: f64 = 0.08;
/// No cycle adds more points, or more lines, than this.
const MOST_FEATURES: usize = 3;

impl Picture {
    /// An empty picture whose window shows each circle or ellipse whole, the bend of each parabola
    /// or hyperbola, and a stretch of each line.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Picture};
    ///
    /// let (u, v) = Picture::fit([&Cycle2D::circle((100, 0), 2)?])?.window();
    /// assert!(u.contains(&98.0) && u.contains(&102.0) && v.end < 3.0);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a cycle is zero or has a free symbol, or floats cannot hold the window.
    pub fn fit<'a>(cycles: impl IntoIterator<Item = &'a Cycle2D>) -> Result<Self> {
        // In this window, unit coordinates are those of the plane.
        let plane = Window::new(-1.0..1.0, -1.0..1.0)?;
        let mut features = Features::default();
        for cycle in cycles {
            memory::reserve(&mut features.points, MOST_FEATURES)?;
            memory::reserve(&mut features.lines, MOST_FEATURES)?;
            match Shape::new(cycle, &plane)? {
                Shape::Real(conic) => match conic.floats {
                    [0.0, 0.0, 0.0, 0.0, 0.0, _] => {}
                    [0.0, 0.0, 0.0, d, e, f] => features
                        .lines
                        .push((step([0.0; 2], -f / (2.0 * (d * d + e * e)), [d, e]), [-e, d])),
                    _ => features.add(&conic.axial()?),
                },
                Shape::Complex(points) => features.points.extend(
                    points.iter().map(|point| plane.to_unit(point)).collect::<Result<Vec<_>>>()?,
                ),
            }
        }
        let center = features.bounds().map(|(low, high)| low.midpoint(high));
        memory::reserve(&mut features.points, features.lines.len())?;
        for (point, [x, y]) in std::mem::take(&mut features.lines) {
            let [p, q] = minus(center, point);
            features.points.push(step(point, (p * x + q * y) / (x * x + y * y), [x, y]));
        }
        let bounds = features.bounds();
        let longer = (bounds[0].1 - bounds[0].0).max(bounds[1].1 - bounds[1].0);
        let longer = if longer > 0.0 {
            longer
        } else {
            (1e-6 * center[0].abs().max(center[1].abs())).max(2.0)
        };
        let [u, v] = bounds.map(|(low, high)| {
            let half = (high - low).max(longer / 2.0) / 2.0 + MARGIN * longer;
            // Short decimals keep the exact arithmetic of drawing small.
            let rounded = |x: f64| {
                format!("{x:.*}", (3.0 - longer.log10()).max(0.0) as usize).parse().unwrap_or(x)
            };
            rounded(low.midpoint(high) - half)..rounded(low.midpoint(high) + half)
        });
        Self::new(u, v).map_err(|error| {
            Error::invalid(error).context("floats cannot hold a window for these cycles")
        })
    }
}

#[derive(Default)]
struct Features {
    points: Vec<Point>,
    /// A point and a direction.
    lines: Vec<(Point, Point)>,
}

impl Features {
    fn add(&mut self, conic: &Axial) {
        let Axial { rho, e, h, discriminant, across, along, .. } = *conic;
        match (rho, e) {
            (0.0, 0.0) if h >= 0.0 => self
                .lines
                .extend([-1.0, 1.0].map(|side| (conic.to_unit([side * h.sqrt(), 0.0]), along))),
            (0.0, 0.0) => {}
            (0.0, _) => self.points.extend(
                [-3.0, 0.0, 3.0].map(|x| conic.to_unit([x * e, (h - (x * e).powi(2)) / (2.0 * e)])),
            ),
            _ if rho > 0.0 && discriminant < 0.0 => {}
            _ => {
                let scale = if rho > 0.0 { 1.0 } else { 2.5 };
                let (x, t) = ((discriminant / rho).abs().sqrt(), discriminant.abs().sqrt() / rho);
                let half = [0, 1].map(|i| (x * across[i]).hypot(t * along[i]));
                self.points.extend(
                    [-scale, scale].map(|side| step(conic.to_unit([0.0, -e / rho]), side, half)),
                );
            }
        }
    }

    fn bounds(&self) -> [(f64, f64); 2] {
        let extremes = |i: usize| {
            self.points
                .iter()
                .map(|point| (point[i], point[i]))
                .reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
        };
        [0, 1].map(|i| extremes(i).unwrap_or_default())
    }
}
