//! The one table of words. The text form looks words up in it, and it writes the typed calls.

use std::fmt;

/// What a value is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::figure) enum Kind {
    Point,
    Cycle,
    Number,
    Angle,
    Condition,
    Claim,
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Point => "a point",
            Self::Cycle => "a cycle",
            Self::Number => "a number",
            Self::Angle => "an angle",
            Self::Condition => "a condition",
            Self::Claim => "a claim",
        })
    }
}

/// What a word takes in one place.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Slot {
    Point,
    Cycle,
    Number,
    Angle,
    PointOrNumber,
    PointOrCycle,
    /// These take all the arguments that are left.
    Points,
    Cycles,
    Conditions,
}

impl Slot {
    pub(super) fn kinds(self) -> &'static [Kind] {
        match self {
            Self::Point | Self::Points => &[Kind::Point],
            Self::Cycle | Self::Cycles => &[Kind::Cycle],
            Self::Number => &[Kind::Number],
            Self::Angle => &[Kind::Angle],
            Self::PointOrNumber => &[Kind::Point, Kind::Number],
            Self::PointOrCycle => &[Kind::Point, Kind::Cycle],
            Self::Conditions => &[Kind::Condition],
        }
    }
}

#[rustfmt::skip]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::figure) enum Word {
    // Written with marks, not with a name.
    Literal, FixedPoint, FixedCycle, Add, Subtract, Multiply, Divide, Raise, Negate, Equal,
    // Free things, and fixed ones.
    Point, Number, PointOn, RealLine, Infinity, Degrees,
    // Cycles.
    Flat, PerpendicularLine, ParallelLine, PerpendicularBisector, AngleBisector, LineAtAngle,
    RadicalAxis, Polar, Circle, CircleAbout, CircleOn, Cycle, Ghost, FocalGhost,
    // Points and images.
    Meet, Midpoint, Along, Center, Focus, Foot, Contact, Reflect,
    // Lobachevsky's geometry.
    LobachevskyMidpoint, LobachevskyBisector, LobachevskyCircle, Horocycle,
    // Measures.
    Distance, Radius, Power, SteinerPower, OuterTangentLength, InnerTangentLength, SlopeAt,
    CrossRatio, DirectedAngle, Sqrt,
    // Conditions.
    Through, IsFlat, WithCenter, WithRadius, WithRadiusSquared, ZeroRadius, OrthogonalTo,
    FocallyOrthogonalTo, FocallyOrthogonalFrom, TangentTo, TangentOutside, TangentInside,
    TangentAround, AtAngle, AtCosine, AtSlope, Satisfying, OtherThan, AllowPoints, AllowImaginary,
    WithFocus, AtSteinerPower, AtOuterTangentLength, AtInnerTangentLength,
    // Claims.
    On, Tangent, Orthogonal, Parallel, Perpendicular, Collinear, Coplanar, Concyclic, Cospherical,
    Concurrent,
}

impl Word {
    pub(in crate::figure) fn is_free(self) -> bool {
        matches!(self, Self::Point | Self::Number | Self::PointOn)
    }

    /// For a word that takes a list, the fewest items that make sense.
    pub(super) fn fewest_items(self, dimension: usize) -> usize {
        match self {
            Self::Collinear => 3,
            Self::Coplanar | Self::Concyclic => 4,
            Self::Cospherical => 5,
            Self::Concurrent => dimension + 1,
            _ => 1,
        }
    }
}

pub(super) struct Row {
    pub(super) name: &'static str,
    pub(super) word: Word,
    /// The one dimension in which it has this form, if not both.
    dimension: Option<usize>,
    pub(super) slots: &'static [(&'static str, Slot)],
    pub(super) result: Kind,
}

impl Row {
    pub(super) fn fits(&self, dimension: usize) -> bool {
        self.dimension.is_none_or(|own| own == dimension)
    }
}

/// Hands the table to a macro, in three parts: any dimension, the plane, and space.
macro_rules! with_words {
    ($use:ident) => {
        $use! {
            {
                /// A free number, drawn with the value `x`. A claim must hold for all values near it.
                Number number(x: Number) -> Number;
                /// A free point of the cycle. It needs a [`near`](Term::near), which says where it is drawn.
                PointOn point_on(c: Cycle) -> Point;
                /// The fixed line or plane on which the last coordinate is 0.
                RealLine real_line() -> Cycle;
                /// The point at infinity, which lies on every line and plane.
                Infinity infinity() -> Point;
                /// An angle, in an elliptic metric.
                Degrees degrees(x: Number) -> Angle;
                /// The line or plane that halves `ab` at a right angle.
                PerpendicularBisector perpendicular_bisector(a: Point, b: Point) -> Cycle;
                /// The line or plane whose points have equal power for the two cycles.
                RadicalAxis radical_axis(c: Cycle, d: Cycle) -> Cycle;
                /// The polar of `p`. For a point of `c` it is the tangent there.
                Polar polar(p: Point, c: Cycle) -> Cycle;
                /// The cycle that meets the conditions, as in a [`Construction`](crate::Construction).
                Cycle cycle(conditions: Conditions) -> Cycle;
                /// The point halfway between two.
                Midpoint midpoint(a: Point, b: Point) -> Point;
                /// The point `a + t*(b - a)`.
                Along along(a: Point, b: Point, t: Number) -> Point;
                /// The [centre](crate::CycleOf::center) of a curved cycle.
                Center center(c: Cycle) -> Point;
                /// The foot of the perpendicular from `p` to a line or plane.
                Foot foot(p: Point, l: Cycle) -> Point;
                /// The point at which two cycles touch. They must touch in every position.
                Contact contact(c: Cycle, d: Cycle) -> Point;
                /// The point halfway between two, by the [distance](crate::CycleOf::lobachevsky_distance)
                /// on their side of the absolute.
                LobachevskyMidpoint lobachevsky_midpoint(a: Point, b: Point, absolute: Cycle) -> Point;
                /// The points at one [distance](crate::CycleOf::lobachevsky_distance) from `a` and from `b`:
                /// their perpendicular bisector.
                LobachevskyBisector lobachevsky_perpendicular_bisector(a: Point, b: Point, absolute: Cycle) -> Cycle;
                /// The distance between two points.
                Distance distance(a: Point, b: Point) -> Number;
                /// The [radius](crate::CycleOf::radius) of a curved cycle.
                Radius radius(c: Cycle) -> Number;
                /// The [power](crate::CycleOf::power) of a point for a curved cycle.
                Power power(p: Point, c: Cycle) -> Number;
                /// The [power](crate::CycleOf::steiner_power) of two curved cycles, `d^2 - r^2 - r'^2`.
                SteinerPower steiner_power(c: Cycle, d: Cycle) -> Number;
                /// The [length](crate::CycleOf::outer_tangent_length) of a common tangent that has both
                /// cycles on one side, `sqrt(d^2 - (r - r')^2)`.
                OuterTangentLength outer_tangent_length(c: Cycle, d: Cycle) -> Number;
                /// The [length](crate::CycleOf::inner_tangent_length) of a common tangent that passes
                /// between the cycles, `sqrt(d^2 - (r + r')^2)`.
                InnerTangentLength inner_tangent_length(c: Cycle, d: Cycle) -> Number;
                /// `(a - c)*(b - d)/((a - d)*(b - c))`, for points that lie on one circle or line in every
                /// position. One may be at infinity.
                CrossRatio cross_ratio(a: Point, b: Point, c: Point, d: Point) -> Number;
                /// The square root of a number that is not negative.
                Sqrt sqrt(x: Number) -> Number;

                /// The cycle passes through the point.
                Through through(p: Point) -> Condition;
                /// The cycle is a line or a plane.
                IsFlat flat() -> Condition;
                /// The cycle has this centre.
                WithCenter with_center(p: Point) -> Condition;
                /// The cycle has this radius.
                WithRadius with_radius(r: Number) -> Condition;
                /// The cycle has this squared radius, of either sign.
                WithRadiusSquared with_radius_squared(x: Number) -> Condition;
                /// The cycle is a point, or in the hyperbolic plane a light cone.
                ZeroRadius zero_radius() -> Condition;
                /// The cycle is orthogonal to `c`.
                OrthogonalTo orthogonal_to(c: Cycle) -> Condition;
                /// The cycle is the first of a focally orthogonal pair.
                FocallyOrthogonalTo focally_orthogonal_to(c: Cycle) -> Condition;
                /// The cycle is the second of a focally orthogonal pair.
                FocallyOrthogonalFrom focally_orthogonal_from(c: Cycle) -> Condition;
                /// The cycle touches `c`, on either side.
                TangentTo tangent_to(c: Cycle) -> Condition;
                /// The cycle touches `c` from outside.
                TangentOutside tangent_outside(c: Cycle) -> Condition;
                /// The cycle touches `c` and lies inside it.
                TangentInside tangent_inside(c: Cycle) -> Condition;
                /// The cycle touches `c` and encloses it.
                TangentAround tangent_around(c: Cycle) -> Condition;
                /// The cycle crosses `c` at this angle, or at its negative.
                AtAngle at_angle(c: Cycle, angle: Angle) -> Condition;
                /// The cycle has this [cosine](crate::CycleOf::cosine) with `c`, or its negative.
                AtCosine at_cosine(c: Cycle, x: Number) -> Condition;
                /// The cycle has this inversive distance from `c`, or its negative.
                AtCosine at_inversive_distance(c: Cycle, x: Number) -> Condition;
                /// In a parabolic metric: the cycle crosses `c` with this difference of slopes.
                AtSlope at_slope(c: Cycle, x: Number) -> Condition;
                /// The cycle has this [`steiner_power`] with `c`.
                AtSteinerPower at_steiner_power(c: Cycle, x: Number) -> Condition;
                /// The cycle has this [`outer_tangent_length`] with `c`.
                AtOuterTangentLength at_outer_tangent_length(c: Cycle, x: Number) -> Condition;
                /// The cycle has this [`inner_tangent_length`] with `c`.
                AtInnerTangentLength at_inner_tangent_length(c: Cycle, x: Number) -> Condition;
                /// The cycle is not `c`.
                OtherThan other_than(c: Cycle) -> Condition;
                /// Degenerate cycles count as solutions too.
                AllowPoints allow_points() -> Condition;
                /// Cycles with no real point count as solutions too.
                AllowImaginary allow_imaginary() -> Condition;

                /// The point lies on the cycle.
                On on(p: Point, c: Cycle) -> Claim;
                /// The two cycles are different, and [touch](crate::CycleOf::tangency).
                Tangent tangent(c: Cycle, d: Cycle) -> Claim;
                /// The two cycles are [orthogonal](crate::CycleOf::orthogonality).
                Orthogonal orthogonal(c: Cycle, d: Cycle) -> Claim;
                /// Two lines or planes are parallel, or the same.
                Parallel parallel(l: Cycle, m: Cycle) -> Claim;
                /// Two lines or planes are perpendicular. In the parabolic plane one is then vertical.
                Perpendicular perpendicular(l: Cycle, m: Cycle) -> Claim;
                /// Three or more points lie on a line.
                Collinear collinear(points: Points) -> Claim;
                /// Four or more points lie on a circle or a line.
                Concyclic concyclic(points: Points) -> Claim;
                /// Three or more lines, or four or more planes, have a common point, perhaps at infinity.
                Concurrent concurrent(lines: Cycles) -> Claim;
            }
            {
                /// A free point, drawn at `(x, y)`. A claim must hold for all positions near it.
                Point point(x: Number, y: Number) -> Point;
                /// The line through two points.
                Flat line(a: Point, b: Point) -> Cycle;
                /// The line through `p` that is perpendicular to `l`.
                PerpendicularLine perpendicular_line(p: Point, l: Cycle) -> Cycle;
                /// The line through `p` that is parallel to `l`.
                ParallelLine parallel_line(p: Point, l: Cycle) -> Cycle;
                /// The inner bisector of the angle at `b`.
                AngleBisector angle_bisector(a: Point, b: Point, c: Point) -> Cycle;
                /// The line through `p` with the direction of `l`, turned counterclockwise by the angle.
                LineAtAngle line_at_angle(p: Point, l: Cycle, angle: Angle) -> Cycle;
                /// The cycle through three points. It is a line if they are collinear.
                Circle circle(a: Point, b: Point, c: Point) -> Cycle;
                /// The circle with this centre, through a point or of a radius.
                CircleAbout circle_about(center: Point, rim: PointOrNumber) -> Cycle;
                /// The circle with the diameter `ab`.
                CircleOn circle_on(a: Point, b: Point) -> Cycle;
                /// A finite common point of two cycles.
                Meet meet(c: Cycle, d: Cycle) -> Point;
                /// The angle that turns `l` counterclockwise to `m`, modulo 180 degrees.
                DirectedAngle directed_angle(l: Cycle, m: Cycle) -> Angle;
                /// The slope `dv/du` of `c` at a point that lies on it in every position.
                SlopeAt slope_at(p: Point, c: Cycle) -> Number;
                /// The [focus](crate::Cycle2D::focus) of a curved cycle.
                Focus focus(c: Cycle) -> Point;
                /// The cycle has this [`focus`].
                WithFocus with_focus(p: Point) -> Condition;
                /// The ghost `(k, [l, chi(sigma)*sigma_b*n], m)` for the cycle metric `diag(-1, sigma_b)`.
                Ghost ghost(c: Cycle, sigma_b: Number) -> Cycle;
                /// The focal ghost `(2*n*k, [2*n*l, chi(sigma)*(l^2 + sigma_b*n^2 - k*m)], 2*n*m)`.
                FocalGhost focal_ghost(c: Cycle, sigma_b: Number) -> Cycle;
                /// The circle through `rim` whose points have one
                /// [distance](crate::CycleOf::lobachevsky_distance) from `center`.
                LobachevskyCircle lobachevsky_circle_about(center: Point, rim: Point, absolute: Cycle) -> Cycle;
                /// The cycle through `rim` that touches the absolute at its point `ideal`.
                Horocycle horocycle(ideal: Point, rim: Point, absolute: Cycle) -> Cycle;
            }
            {
                /// A free point, drawn at `(x, y, z)`.
                Point point(x: Number, y: Number, z: Number) -> Point;
                /// The plane through three points.
                Flat plane(a: Point, b: Point, c: Point) -> Cycle;
                /// The plane through `p` that is parallel to `l`.
                ParallelLine parallel_plane(p: Point, l: Cycle) -> Cycle;
                /// The sphere through four points. It is a plane if they are coplanar.
                Circle sphere(a: Point, b: Point, c: Point, d: Point) -> Cycle;
                /// The sphere with this centre, through a point or of a radius.
                CircleAbout sphere_about(center: Point, rim: PointOrNumber) -> Cycle;
                /// The sphere with the diameter `ab`.
                CircleOn sphere_on(a: Point, b: Point) -> Cycle;
                /// A finite common point of three spheres or planes.
                Meet meet(c: Cycle, d: Cycle, e: Cycle) -> Point;
                /// Four or more points lie on a plane.
                Coplanar coplanar(points: Points) -> Claim;
                /// Five or more points lie on a sphere or a plane.
                Cospherical cospherical(points: Points) -> Claim;
            }
        }
    };
}
pub(in crate::figure) use with_words;

macro_rules! rows {
    ($({$($(#[$doc:meta])* $word:ident $name:ident($($slot:ident: $kind:ident),*) -> $result:ident;)*})*) => {
        [$(&[$(Row {
            name: stringify!($name),
            word: Word::$word,
            dimension: None,
            slots: &[$((stringify!($slot), Slot::$kind)),*],
            result: Kind::$result,
        }),*]),*]
    };
}

/// The image has the kind of what is reflected, which the table cannot say.
const REFLECT: Row = Row {
    name: "reflect",
    word: Word::Reflect,
    dimension: None,
    slots: &[("x", Slot::PointOrCycle), ("mirror", Slot::Cycle)],
    result: Kind::Point,
};

pub(super) fn rows() -> impl Iterator<Item = Row> {
    const PARTS: [&[Row]; 3] = with_words!(rows);
    let parts = PARTS.into_iter().zip([None, Some(2), Some(3)]);
    let rows =
        parts.flat_map(|(part, dimension)| part.iter().map(move |row| Row { dimension, ..*row }));
    rows.chain([REFLECT])
}
