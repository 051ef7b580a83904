//! The bounded things of which a picture of space is made.

use super::triple::Triple;

/// A piece of a plane or a line reaches beyond what it covers by this share of its length.
const OVERHANG: f64 = 0.12;
/// The shorter side of a piece of a plane is at least this share of the longer.
const NARROWEST: f64 = 0.5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Ball {
    pub(crate) center: Triple,
    pub(crate) radius: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Body {
    Sphere(Ball),
    /// Its corners, in order.
    Rectangle([Triple; 4]),
    /// The great circle of a ball that has this unit normal.
    Circle(Ball, Triple),
    Segment([Triple; 2]),
    Arrow([Triple; 2]),
    Dot(Triple),
}

/// The points with `dot(normal, x) = offset`. The normal is a unit vector.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Plane {
    pub(crate) normal: Triple,
    pub(crate) offset: f64,
}

impl Ball {
    pub(crate) fn point(center: Triple) -> Self {
        Self { center, radius: 0.0 }
    }

    /// A ball about the middle of some balls, as wide as the box that holds them.
    pub(crate) fn middle_of(balls: &[Self]) -> Self {
        if balls.is_empty() {
            return Self::point(Triple::default());
        }
        let ranges = Triple::AXES.map(|axis| reach(balls, axis));
        let radius = ranges.iter().map(|[low, high]| (high - low) / 2.0).fold(0.0, f64::max);
        Self { center: Triple(ranges.map(|[low, high]| low.midpoint(high))), radius }
    }

    /// The circle in which a plane cuts the sphere, if it does.
    pub(crate) fn section(self, plane: Plane) -> Option<Self> {
        let height = plane.height_of(self.center).abs();
        let radius = ((self.radius - height) * (self.radius + height)).sqrt();
        (height < self.radius).then(|| Self { center: plane.foot(self.center), radius })
    }

    /// The plane in which two spheres meet if they do. Concentric ones have none.
    pub(crate) fn radical_plane(self, other: Self) -> Option<Plane> {
        let step = other.center - self.center;
        let (distance, normal) = (step.length(), step.unit());
        let squares = (self.radius - other.radius) * (self.radius + other.radius);
        let offset = normal.dot(self.center) + (distance + squares / distance) / 2.0;
        (distance > 0.0).then_some(Plane { normal, offset })
    }
}

impl Plane {
    pub(crate) fn through(point: Triple, normal: Triple) -> Self {
        let normal = normal.unit();
        Self { normal, offset: normal.dot(point) }
    }

    pub(crate) fn height_of(self, point: Triple) -> f64 {
        self.normal.dot(point) - self.offset
    }

    pub(crate) fn foot(self, point: Triple) -> Triple {
        point - self.normal * self.height_of(point)
    }

    /// The corners of a piece with two level sides that covers the feet of the balls.
    pub(crate) fn piece_under(self, balls: &[Ball]) -> [Triple; 4] {
        let axes = self.normal.across();
        let ranges = axes.map(|axis| reach(balls, axis));
        let longer = ranges.iter().map(|[low, high]| high - low).fold(0.0, f64::max);
        let along = |i: usize, side: f64| {
            let [low, high] = ranges[i];
            let half = (high - low).max(NARROWEST * longer) / 2.0 + OVERHANG * longer;
            axes[i] * (low.midpoint(high) + side * half)
        };
        [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)]
            .map(|(x, y)| self.normal * self.offset + along(0, x) + along(1, y))
    }
}

/// The ends of a piece of a line that covers the feet of the balls. The direction is a unit vector.
pub(super) fn piece_of_line(point: Triple, direction: Triple, balls: &[Ball]) -> [Triple; 2] {
    let [low, high] = reach(balls, direction);
    let overhang = OVERHANG * (high - low).max(2.0 * NARROWEST * Ball::middle_of(balls).radius);
    [low - overhang, high + overhang].map(|t| point + direction * (t - direction.dot(point)))
}

/// The least and the greatest coordinate of the balls along a unit vector.
pub(super) fn reach(balls: &[Ball], axis: Triple) -> [f64; 2] {
    balls.iter().fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], ball| {
        let middle = ball.center.dot(axis);
        [low.min(middle - ball.radius), high.max(middle + ball.radius)]
    })
}

impl Body {
    /// Balls whose convex hull holds it.
    pub(crate) fn hull(&self) -> Vec<Ball> {
        match self {
            Self::Sphere(ball) | Self::Circle(ball, _) => vec![*ball],
            Self::Rectangle(corners) => corners.map(Ball::point).into(),
            Self::Segment(ends) | Self::Arrow(ends) => ends.map(Ball::point).into(),
            Self::Dot(point) => vec![Ball::point(*point)],
        }
    }

    pub(crate) fn is_drawable(&self) -> bool {
        let has_normal = !matches!(self, Self::Circle(_, normal) if !normal.is_drawable());
        let fits =
            |ball: &Ball| ball.center.is_drawable() && Triple([ball.radius; 3]).is_drawable();
        has_normal && self.hull().iter().all(fits)
    }

    pub(crate) fn is_surface(&self) -> bool {
        matches!(self, Self::Sphere(_) | Self::Rectangle(_))
    }
}
