//! The module `sfscc.words`.

use sfscc::words::{self as typed, kind};

use super::given::{Any, Given};
use super::term::{Kinded, Term};
use crate::binding::prelude::*;

type Number = Given<kind::Number>;

/// A free point, drawn at these coordinates. A claim must hold for all positions near it.
#[pyfunction]
#[pyo3(signature = (x, y, z = None))]
fn point(x: Number, y: Number, z: Option<Number>) -> Term {
    match z {
        Some(z) => typed::space::point(x.0, y.0, z.0).into(),
        None => typed::point(x.0, y.0).into(),
    }
}

/// A finite common point of two cycles, or of three in space.
#[pyfunction]
#[pyo3(signature = (c, d, e = None))]
fn meet(c: Given<kind::Cycle>, d: Given<kind::Cycle>, e: Option<Given<kind::Cycle>>) -> Term {
    match e {
        Some(e) => typed::space::meet(c.0, d.0, e.0).into(),
        None => typed::meet(c.0, d.0).into(),
    }
}

/// The circle with this centre, through a point or of a radius.
#[pyfunction]
fn circle_about(center: Given<kind::Point>, rim: Any) -> PyResult<Term> {
    with_term!(rim.0, [Point Number] or "a point or a number", |rim| {
        Ok(typed::circle_about(center.0, rim).into())
    })
}

/// The sphere with this centre, through a point or of a radius.
#[pyfunction]
fn sphere_about(center: Given<kind::Point>, rim: Any) -> PyResult<Term> {
    with_term!(rim.0, [Point Number] or "a point or a number", |rim| {
        Ok(typed::space::sphere_about(center.0, rim).into())
    })
}

/// The mirror image of a point or a cycle. In a curved mirror it is the inverse. Text in place of
/// `x` is taken for a point.
#[pyfunction]
fn reflect(x: Any, mirror: Given<kind::Cycle>) -> PyResult<Term> {
    with_term!(x.0, [Point Cycle] or "a point or a cycle", |x| Ok(typed::reflect(x, mirror.0).into()))
}

/// The cycle meets a linear equation in its coefficients `k`, `l`, `n`, `m`, such as `"m == 2*k"`.
/// In space they are `k`, `l1`, `l2`, `l3`, `m`.
#[pyfunction]
fn satisfying(equation: &str) -> Term {
    typed::satisfying(equation).into()
}

/// Writes the module, with a function for each row.
macro_rules! module {
    (
        plain {$($(#[$doc:meta])* $name:ident $(in $space:ident)? ($($slot:ident: $kind:ident),*);)*}
        lists {$($(#[$list_doc:meta])* $list:ident $(in $list_space:ident)? ($all:ident: $item:ident);)*}
    ) => {
        /// The words of a figure, as functions.
        #[pymodule(submodule, module = "sfscc._core")]
        pub mod words {
            use super::*;
            #[pymodule_export]
            use super::{Term, circle_about, meet, point, reflect, satisfying, sphere_about};

            $(
                $(#[$doc])*
                #[pyfunction]
                fn $name($($slot: Given<kind::$kind>),*) -> Term {
                    typed$(::$space)?::$name($($slot.0),*).into()
                }
            )*

            $(
                $(#[$list_doc])*
                #[pyfunction]
                #[pyo3(signature = (*$all: "_types.TermLike"))]
                fn $list($all: &Bound<'_, PyTuple>) -> PyResult<Term> {
                    let given: Vec<Given<kind::$item>> = $all.extract()?;
                    let terms: Vec<_> = given.into_iter().map(|term| term.0).collect();
                    Ok(typed$(::$list_space)?::$list(terms).into())
                }
            )*
        }
    };
}

module! {
    plain {
        /// A free number, drawn with the value `x`. A claim must hold for all values near it.
        number(x: Number);
        /// A free point of the cycle. It needs a `near`, which says where it is drawn.
        point_on(c: Cycle);
        /// The fixed line or plane on which the last coordinate is 0.
        real_line();
        /// The point at infinity, which lies on every line and plane.
        infinity();
        /// An angle, in an elliptic metric.
        degrees(x: Number);
        /// The line or plane that halves `ab` at a right angle.
        perpendicular_bisector(a: Point, b: Point);
        /// The line or plane whose points have equal power for the two cycles.
        radical_axis(c: Cycle, d: Cycle);
        /// The polar of `p`. For a point of `c` it is the tangent there.
        polar(p: Point, c: Cycle);
        /// The point halfway between two.
        midpoint(a: Point, b: Point);
        /// The point `a + t*(b - a)`.
        along(a: Point, b: Point, t: Number);
        /// The centre of a curved cycle.
        center(c: Cycle);
        /// The foot of the perpendicular from `p` to a line or plane.
        foot(p: Point, l: Cycle);
        /// The point at which two cycles touch. They must touch in every position.
        contact(c: Cycle, d: Cycle);
        /// The point halfway between two, by the distance on their side of the absolute.
        lobachevsky_midpoint(a: Point, b: Point, absolute: Cycle);
        /// The points at one distance from `a` and from `b`: their perpendicular bisector.
        lobachevsky_perpendicular_bisector(a: Point, b: Point, absolute: Cycle);
        /// The distance between two points.
        distance(a: Point, b: Point);
        /// The radius of a curved cycle.
        radius(c: Cycle);
        /// The power of a point for a curved cycle.
        power(p: Point, c: Cycle);
        /// The power of two curved cycles, `d^2 - r^2 - r'^2`.
        steiner_power(c: Cycle, d: Cycle);
        /// The length of a common tangent that has both cycles on one side, `sqrt(d^2 - (r -
        /// r')^2)`.
        outer_tangent_length(c: Cycle, d: Cycle);
        /// The length of a common tangent that passes between the cycles, `sqrt(d^2 - (r + r')^2)`.
        inner_tangent_length(c: Cycle, d: Cycle);
        /// `(a - c)*(b - d)/((a - d)*(b - c))`, for points that lie on one circle or line in every
        /// position. One may be at infinity.
        cross_ratio(a: Point, b: Point, c: Point, d: Point);
        /// The square root of a number that is not negative.
        sqrt(x: Number);
        /// The cycle passes through the point.
        through(p: Point);
        /// The cycle is a line or a plane.
        flat();
        /// The cycle has this centre.
        with_center(p: Point);
        /// The cycle has this radius.
        with_radius(r: Number);
        /// The cycle has this squared radius, of either sign.
        with_radius_squared(x: Number);
        /// The cycle is a point, or in the hyperbolic plane a light cone.
        zero_radius();
        /// The cycle is orthogonal to `c`.
        orthogonal_to(c: Cycle);
        /// The cycle is the first of a focally orthogonal pair.
        focally_orthogonal_to(c: Cycle);
        /// The cycle is the second of a focally orthogonal pair.
        focally_orthogonal_from(c: Cycle);
        /// The cycle touches `c`, on either side.
        tangent_to(c: Cycle);
        /// The cycle touches `c` from outside.
        tangent_outside(c: Cycle);
        /// The cycle touches `c` and lies inside it.
        tangent_inside(c: Cycle);
        /// The cycle touches `c` and encloses it.
        tangent_around(c: Cycle);
        /// The cycle crosses `c` at this angle, or at its negative.
        at_angle(c: Cycle, angle: Angle);
        /// The cycle has this cosine with `c`, or its negative.
        at_cosine(c: Cycle, x: Number);
        /// The cycle has this inversive distance from `c`, or its negative.
        at_inversive_distance(c: Cycle, x: Number);
        /// In a parabolic metric: the cycle crosses `c` with this difference of slopes.
        at_slope(c: Cycle, x: Number);
        /// The cycle has this `steiner_power` with `c`.
        at_steiner_power(c: Cycle, x: Number);
        /// The cycle has this `outer_tangent_length` with `c`.
        at_outer_tangent_length(c: Cycle, x: Number);
        /// The cycle has this `inner_tangent_length` with `c`.
        at_inner_tangent_length(c: Cycle, x: Number);
        /// The cycle is not `c`.
        other_than(c: Cycle);
        /// Degenerate cycles count as solutions too.
        allow_points();
        /// Cycles with no real point count as solutions too.
        allow_imaginary();
        /// The point lies on the cycle.
        on(p: Point, c: Cycle);
        /// The two cycles are different, and touch.
        tangent(c: Cycle, d: Cycle);
        /// The two cycles are orthogonal.
        orthogonal(c: Cycle, d: Cycle);
        /// Two lines or planes are parallel, or the same.
        parallel(l: Cycle, m: Cycle);
        /// Two lines or planes are perpendicular. In the parabolic plane one is then vertical.
        perpendicular(l: Cycle, m: Cycle);
        /// The line through two points.
        line(a: Point, b: Point);
        /// The line through `p` that is perpendicular to `l`.
        perpendicular_line(p: Point, l: Cycle);
        /// The line through `p` that is parallel to `l`.
        parallel_line(p: Point, l: Cycle);
        /// The inner bisector of the angle at `b`.
        angle_bisector(a: Point, b: Point, c: Point);
        /// The line through `p` with the direction of `l`, turned counterclockwise by the angle.
        line_at_angle(p: Point, l: Cycle, angle: Angle);
        /// The cycle through three points. It is a line if they are collinear.
        circle(a: Point, b: Point, c: Point);
        /// The circle with the diameter `ab`.
        circle_on(a: Point, b: Point);
        /// The angle that turns `l` counterclockwise to `m`, modulo 180 degrees.
        directed_angle(l: Cycle, m: Cycle);
        /// The slope `dv/du` of `c` at a point that lies on it in every position.
        slope_at(p: Point, c: Cycle);
        /// The focus of a curved cycle.
        focus(c: Cycle);
        /// The cycle has this `focus`.
        with_focus(p: Point);
        /// The ghost `(k, [l, chi(sigma)*sigma_b*n], m)` for the cycle metric `diag(-1, sigma_b)`.
        ghost(c: Cycle, sigma_b: Number);
        /// The focal ghost `(2*n*k, [2*n*l, chi(sigma)*(l^2 + sigma_b*n^2 - k*m)], 2*n*m)`.
        focal_ghost(c: Cycle, sigma_b: Number);
        /// The circle through `rim` whose points have one distance from `center`.
        lobachevsky_circle_about(center: Point, rim: Point, absolute: Cycle);
        /// The cycle through `rim` that touches the absolute at its point `ideal`.
        horocycle(ideal: Point, rim: Point, absolute: Cycle);
        /// The plane through three points.
        plane in space(a: Point, b: Point, c: Point);
        /// The plane through `p` that is parallel to `l`.
        parallel_plane in space(p: Point, l: Cycle);
        /// The sphere through four points. It is a plane if they are coplanar.
        sphere in space(a: Point, b: Point, c: Point, d: Point);
        /// The sphere with the diameter `ab`.
        sphere_on in space(a: Point, b: Point);
        /// The common point of the medians.
        centroid(a: Point, b: Point, c: Point);
        /// The centre of the circle through three points.
        circumcenter(a: Point, b: Point, c: Point);
        /// The line through `a` that is perpendicular to `bc`.
        altitude(a: Point, b: Point, c: Point);
        /// The common point of the altitudes.
        orthocenter(a: Point, b: Point, c: Point);
        /// The circle through the midpoints of the sides.
        nine_point_circle(a: Point, b: Point, c: Point);
        /// The outer bisector of the angle at `b`.
        outer_bisector(a: Point, b: Point, c: Point);
        /// The common point of the inner bisectors.
        incenter(a: Point, b: Point, c: Point);
        /// The circle inside the triangle that touches its sides.
        incircle(a: Point, b: Point, c: Point);
        /// The centre of the excircle opposite `a`.
        excenter(a: Point, b: Point, c: Point);
        /// The circle opposite `a` that touches the three sides or their extensions.
        excircle(a: Point, b: Point, c: Point);
        /// The cycle through two points that is orthogonal to the absolute: a line of Lobachevsky's
        /// plane. The points may lie on the absolute.
        geodesic(a: Point, b: Point, absolute: Cycle);
    }
    lists {
        /// The cycle that meets the conditions, as in a `Construction`.
        cycle(conditions: Condition);
        /// Three or more points lie on a line.
        collinear(points: Point);
        /// Four or more points lie on a circle or a line.
        concyclic(points: Point);
        /// Three or more lines, or four or more planes, have a common point, perhaps at infinity.
        concurrent(lines: Cycle);
        /// Four or more points lie on a plane.
        coplanar in space(points: Point);
        /// Five or more points lie on a sphere or a plane.
        cospherical in space(points: Point);
    }
}
