//! A piece of a planar cycle.

use std::hash::{Hash, Hasher};

use crate::algebra::text::Show;
use crate::algebra::{Ex, Sign};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::moebius::Lift;
use crate::geometry::{Cycle2D, Metric, Point, Transformation, Vector};

/// A piece of a planar cycle, from one point to another: a straight segment, a ray, or an arc of a
/// circle, a parabola or a hyperbola. It has its two ends, and may pass through infinity.
///
/// It is held as its ends and one point between them. `==` compares those as they are written, and
/// [`is_same`](Self::is_same) compares the sets of points. In the parabolic and hyperbolic planes
/// it cannot lie along a null direction.
///
/// ```
/// use sfscc::{Cycle2D, Moebius, Segment};
///
/// let arc = Segment::on(&Cycle2D::circle((0, 0), 1)?, (1, 0), (-1, 0))?;
/// assert!(arc.contains((0, 1))? && !arc.contains((0, -1))?);
///
/// let ray = arc.transform(&"(1 + z)/(1 - z)".parse::<Moebius>()?)?;
/// assert!(ray.start().is_infinite() && ray.contains((0, 7))?);
/// # Ok::<(), sfscc::Error>(())
/// ```
#[derive(Clone)]
#[must_use]
#[doc(alias = "arc")]
pub struct Segment {
    cycle: Cycle2D,
    start: Point,
    via: Point,
    end: Point,
}

/// The lifts of a segment's three points, and the product of each two.
struct Frame {
    start: Lift,
    via: Lift,
    end: Lift,
    start_via: Ex,
    via_end: Ex,
    start_end: Ex,
}

impl Segment {
    /// The piece of the cycle through three points that runs from the first by way of the second
    /// to the third. Any of them may be infinity.
    ///
    /// # Errors
    ///
    /// If the points or the metric are not real and planar, or two points are the same or lie on
    /// one null line.
    pub fn through(
        start: impl Into<Point>,
        via: impl Into<Point>,
        end: impl Into<Point>,
        metric: &Metric,
    ) -> Result<Self> {
        Cycle2D::check_metric(metric)?;
        attempt(|| {
            let (start, via, end) = (start.into(), via.into(), end.into());
            let frame = Frame::new([&start, &via, &end], metric)?;
            for coordinate in [&frame.start, &frame.via, &frame.end].map(Lift::column).concat() {
                coordinate.check_real()?;
            }
            check_apart(&frame.start_end, [&start, &end])?;
            check_apart(&frame.start_via, [&start, &via])?;
            check_apart(&frame.via_end, [&via, &end])?;
            let cycle = Lift::cycle_through([&frame.start, &frame.via, &frame.end], metric)?;
            Ok(Self { cycle: cycle.presented()?, start, via, end })
        })
    }

    /// The straight segment between two finite points.
    ///
    /// # Errors
    ///
    /// As for [`through`](Self::through).
    pub fn straight(
        start: impl Into<Vector>,
        end: impl Into<Vector>,
        metric: &Metric,
    ) -> Result<Self> {
        attempt(|| {
            let (start, end) = (metric.admit(start)?, metric.admit(end)?);
            Self::through(&start, (&start + &end) / 2, &end, metric)
        })
    }

    /// The piece of a cycle between two of its finite points: counterclockwise on a circle, and
    /// otherwise the bounded one. The other piece is its [`complement`](Self::complement).
    ///
    /// # Errors
    ///
    /// As for [`through`](Self::through), and if a point is not on the cycle, or the two lie on
    /// different branches.
    pub fn on(cycle: &Cycle2D, start: impl Into<Vector>, end: impl Into<Vector>) -> Result<Self> {
        attempt(|| {
            let (start, end, g) = (cycle.own_point(start)?, cycle.own_point(end)?, cycle.metric());
            let (chord, tangent) = (&end - &start, cycle.regular_gradient(&start)?.turned());
            check_apart(&g.pair(&chord, &chord), [&(&start).into(), &(&end).into()])?;
            if cycle.k().vanishes()? {
                return Self::straight(start, end, g);
            }
            let forwards = if g.to_matrix()?.det()?.generic_sign()? == Sign::Positive {
                -g.entry(0, 0) * cycle.k()
            } else if (g.pair(&tangent, &tangent) * g.pair(&chord, &chord))
                .takes_sign(Sign::Positive)?
            {
                g.pair(&tangent, &chord) * g.pair(&chord, &chord)
            } else {
                return Err(Error::undefined(format!(
                    "{} and {} lie on different branches of {}",
                    start.brief(),
                    end.brief(),
                    cycle.brief()
                )));
            };
            // A line that leaves between the tangent and the chord meets the piece again.
            let between = tangent * positive_or_negative(forwards.normal()) + chord;
            let secant = Cycle2D::line_through(&start, &start + between, g)?;
            Self::through(&start, cycle.second_intersection(&secant, &start)?, end, g)
        })
    }

    /// The whole cycle.
    pub fn cycle(&self) -> &Cycle2D {
        &self.cycle
    }

    /// The first end.
    pub fn start(&self) -> &Point {
        &self.start
    }

    /// Some point of the segment between its ends.
    pub fn via(&self) -> &Point {
        &self.via
    }

    /// The second end.
    pub fn end(&self) -> &Point {
        &self.end
    }

    /// The same points, from the end to the start.
    pub fn reversed(&self) -> Self {
        Self { start: self.end.clone(), end: self.start.clone(), ..self.clone() }
    }

    /// The other piece of the cycle from the same start to the same end.
    ///
    /// # Errors
    ///
    /// If it cannot be decided whether a point of it is finite.
    pub fn complement(&self) -> Result<Self> {
        attempt(|| {
            // This is the harmonic conjugate of the point between the ends.
            let Frame { start, via, end, start_via, via_end, start_end } = self.frame()?;
            let opposite = Lift::sum([
                (&(2 * via_end), &start),
                (&-start_end, &via),
                (&(2 * start_via), &end),
            ]);
            Ok(Self { via: Point::from_lift(opposite)?, ..self.clone() })
        })
    }

    /// Whether a point lies on the segment, for all but special values of the symbols. The ends do.
    ///
    /// # Errors
    ///
    /// If the point belongs to another space, or the answer depends on the symbols.
    pub fn contains(&self, point: impl Into<Point>) -> Result<bool> {
        attempt(|| {
            let (point, frame) = (point.into().lift(self.metric())?, self.frame()?);
            if !point.value(&self.cycle).vanishes()? {
                return Ok(false);
            }
            point.column().iter().try_for_each(Ex::check_real)?;
            // The cross ratio r of the point and `via` to the ends is positive on this piece. The
            // three products below are as 1 to r^2 to (1 - r)^2.
            let to = |other: &Lift| point.product(other, self.metric());
            let unit = to(&frame.end) * frame.start_via;
            let twice_ratio =
                &unit + to(&frame.start) * frame.via_end - to(&frame.via) * frame.start_end;
            Ok((unit * twice_ratio).normal().generic_sign()? != Sign::Negative)
        })
    }

    /// The image under a map.
    ///
    /// # Errors
    ///
    /// If the map does not act in the segment's plane, or it cannot be decided whether the image
    /// of a point is finite.
    pub fn transform(&self, map: &impl Transformation) -> Result<Self> {
        let map = map.in_space(self.metric())?;
        Ok(Self {
            cycle: attempt(|| self.cycle.transform(&*map)?.presented())?,
            start: map.apply(&self.start)?,
            via: map.apply(&self.via)?,
            end: map.apply(&self.end)?,
        })
    }

    /// Whether the two have the same points for all values of their symbols, whichever way each runs.
    #[must_use]
    pub fn is_same(&self, other: &Self) -> Option<bool> {
        Some(self.runs_as(other)? || self.runs_as(&other.reversed())?)
    }

    /// [`is_same`](Self::is_same), with the same start.
    pub(super) fn runs_as(&self, other: &Self) -> Option<bool> {
        Some(
            self.start.is_same(&other.start)?
                && self.end.is_same(&other.end)?
                && self.cycle.is_same(&other.cycle)?
                && self.contains(&other.via).ok()?,
        )
    }

    /// The start, the point between, and the end.
    pub(crate) fn points(&self) -> [&Point; 3] {
        [&self.start, &self.via, &self.end]
    }

    pub(crate) fn metric(&self) -> &Metric {
        self.cycle.metric()
    }

    /// The lifts `A`, `T`, `B` for which the segment is `(1 - t)^2*A + 2*t*(1 - t)*T + t^2*B`, for
    /// `t` from 0 to 1.
    pub(crate) fn controls(&self) -> Result<[Lift; 3]> {
        let Frame { start, via, end, start_via, via_end, start_end } = self.frame()?;
        let sum = |[a, b, c]: [Ex; 3]| Lift::sum([(&a, &start), (&b, &via), (&c, &end)]);
        Ok([
            sum([2 * &via_end, Ex::ZERO, Ex::ZERO]),
            sum([-&via_end, start_end, -&start_via]),
            sum([Ex::ZERO, Ex::ZERO, 2 * start_via]),
        ])
    }

    fn frame(&self) -> Result<Frame> {
        Frame::new(self.points(), self.metric())
    }
}

impl Frame {
    fn new([start, via, end]: [&Point; 3], metric: &Metric) -> Result<Self> {
        let (start, via, end) = (start.lift(metric)?, via.lift(metric)?, end.lift(metric)?);
        Ok(Self {
            start_via: start.product(&via, metric),
            via_end: via.product(&end, metric),
            start_end: start.product(&end, metric),
            start,
            via,
            end,
        })
    }
}

fn check_apart(product: &Ex, [first, second]: [&Point; 2]) -> Result<()> {
    if product.vanishes()? {
        return Err(Error::undefined(format!(
            "no segment joins {} and {}: they are the same point, or lie on one null line",
            first.brief(),
            second.brief()
        )));
    }
    Ok(())
}

/// A factor with the sign of a value that is not zero: 1 or -1 if that is known, or else the value.
pub(super) fn positive_or_negative(value: Ex) -> Ex {
    value.sign().map_or(value, |sign| Ex::from(sign as i8))
}

/// The cycle follows from the points, up to a factor.
impl PartialEq for Segment {
    fn eq(&self, other: &Self) -> bool {
        (self.points(), self.metric()) == (other.points(), other.metric())
    }
}

impl Eq for Segment {}

impl Hash for Segment {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.points(), self.metric()).hash(state);
    }
}
