//! A second evaluation of figures that shares nothing with the library: plain coordinates, in fixed
//! point with 120 digits.

use std::ops::{Add, Mul, Neg, Sub};

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

const BITS: u64 = 400;
/// What is smaller than about 1e-70 is zero.
const NOISE_BITS: u64 = 170;
/// A step is given up if it divides by less than this, or takes the root of less.
const SAFE: f64 = 0.02;

#[derive(Clone, Debug)]
pub struct Real(BigInt);

impl Real {
    pub fn ratio(n: i64, d: i64) -> Self {
        Self((BigInt::from(n) << BITS) / d)
    }

    pub fn float(&self) -> f64 {
        self.0.to_f64().unwrap() / 2_f64.powi(BITS as i32)
    }

    pub fn is_zero(&self) -> bool {
        self.0.bits() < NOISE_BITS
    }

    pub fn is_safe(&self) -> bool {
        self.float().abs() > SAFE
    }

    pub fn over(&self, divisor: &Self) -> Option<Self> {
        divisor.is_safe().then(|| Self((&self.0 << BITS) / &divisor.0))
    }

    pub fn sqrt(&self) -> Option<Self> {
        (self.is_safe() && self.0.is_positive()).then(|| Self((&self.0 << BITS).sqrt()))
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident |$a:ident, $b:ident| $value:expr;)*) => {$(
        operators!(@one $trait $method $a $b $value, Real, Real);
        operators!(@one $trait $method $a $b $value, &Real, Real);
        operators!(@one $trait $method $a $b $value, Real, &Real);
        operators!(@one $trait $method $a $b $value, &Real, &Real);
    )*};
    (@one $trait:ident $method:ident $a:ident $b:ident $value:expr, $left:ty, $right:ty) => {
        impl $trait<$right> for $left {
            type Output = Real;

            fn $method(self, other: $right) -> Real {
                let ($a, $b) = (&self.0, &other.0);
                Real($value)
            }
        }
    };
}

fn product(a: &BigInt, b: &BigInt) -> BigInt {
    (a * b) >> BITS
}

operators! {
    Add add |a, b| a + b;
    Sub sub |a, b| a - b;
    Mul mul |a, b| product(a, b);
}

impl Neg for &Real {
    type Output = Real;

    fn neg(self) -> Real {
        Real(-&self.0)
    }
}

pub fn int(n: i64) -> Real {
    Real::ratio(n, 1)
}

pub type Point = [Real; 2];
/// `k*(x^2 - sigma*y^2) + a*x + b*y + c = 0`, with the largest of the first three 1 in size.
pub type Cycle = [Real; 4];

pub fn minus(p: &Point, q: &Point) -> Point {
    [&p[0] - &q[0], &p[1] - &q[1]]
}

pub fn moved(p: &Point, t: &Real, step: &Point) -> Point {
    [&p[0] + t * &step[0], &p[1] + t * &step[1]]
}

pub fn cross(u: &Point, w: &Point) -> Real {
    &u[0] * &w[1] - &u[1] * &w[0]
}

pub fn direction(line: &Cycle) -> Point {
    [-&line[2], line[1].clone()]
}

fn scaled(c: Cycle) -> Option<Cycle> {
    let largest = c[..3].iter().max_by_key(|x| x.0.abs())?;
    Some([c[0].over(largest)?, c[1].over(largest)?, c[2].over(largest)?, c[3].over(largest)?])
}

pub fn line_along(p: &Point, u: &Point) -> Option<Cycle> {
    scaled([int(0), u[1].clone(), -&u[0], cross(u, p)])
}

/// The plane `diag(-1, sigma)`.
pub struct Plane(pub Real);

impl Plane {
    pub fn dot(&self, u: &Point, w: &Point) -> Real {
        &u[0] * &w[0] - &self.0 * &u[1] * &w[1]
    }

    pub fn value(&self, c: &Cycle, p: &Point) -> Real {
        &c[0] * self.dot(p, p) + &c[1] * &p[0] + &c[2] * &p[1] + &c[3]
    }

    pub fn perpendicular(&self, u: &Point) -> Point {
        [&self.0 * &u[1], u[0].clone()]
    }

    pub fn circle(&self, a: &Point, b: &Point, c: &Point) -> Option<Cycle> {
        let (u, w) = (minus(b, a), minus(c, a));
        let [s, t] = [b, c].map(|p| self.dot(a, a) - self.dot(p, p));
        let (x, y) = (
            (&s * &w[1] - &t * &u[1]).over(&cross(&u, &w))?,
            (&t * &u[0] - &s * &w[0]).over(&cross(&u, &w))?,
        );
        let constant = -&(self.dot(a, a) + &x * &a[0] + &y * &a[1]);
        scaled([int(1), x, y, constant]).filter(|c| c[0].is_safe())
    }

    pub fn circle_about(&self, center: &Point, rim: &Point) -> Option<Cycle> {
        let radius = minus(rim, center);
        let square =
            Some(self.dot(&radius, &radius)).filter(|x| x.is_safe() && !self.0.is_zero())?;
        scaled([
            int(1),
            int(-2) * &center[0],
            int(2) * &self.0 * &center[1],
            self.dot(center, center) - square,
        ])
    }

    pub fn center(&self, c: &Cycle) -> Option<Point> {
        Some([c[1].over(&(int(-2) * &c[0]))?, c[2].over(&(int(2) * &self.0 * &c[0]))?])
    }

    pub fn bisector(&self, a: &Point, b: &Point, c: &Point) -> Option<Cycle> {
        let (u, w) = (minus(a, b), minus(c, b));
        let ratio = self.dot(&u, &u).over(&self.dot(&w, &w))?.sqrt()?;
        line_along(b, &moved(&u, &ratio, &w))
    }

    /// The points of a cycle on the line through `p` with the direction `u`.
    pub fn along(&self, c: &Cycle, p: &Point, u: &Point) -> Option<Vec<Point>> {
        let (a, constant) = (&c[0] * self.dot(u, u), self.value(c, p));
        let b = int(2) * &c[0] * self.dot(p, u) + &c[1] * &u[0] + &c[2] * &u[1];
        if c[0].is_zero() {
            return Some(vec![moved(p, &-&constant.over(&b)?, u)]);
        }
        let root = (&b * &b - int(4) * &a * constant).sqrt()?;
        [-&root, root]
            .iter()
            .map(|root| Some(moved(p, &(root - &b).over(&(int(2) * &a))?, u)))
            .collect()
    }

    pub fn meet(&self, c: &Cycle, d: &Cycle) -> Option<Vec<Point>> {
        let (c, d) = if c[0].is_zero() { (d, c) } else { (c, d) };
        let line = if d[0].is_zero() {
            d.clone()
        } else {
            scaled([0, 1, 2, 3].map(|i| &d[0] * &c[i] - &c[0] * &d[i]))?
        };
        let reach = -&line[3].over(&(&line[1] * &line[1] + &line[2] * &line[2]))?;
        self.along(c, &[&reach * &line[1], &reach * &line[2]], &direction(&line))
    }

    pub fn foot(&self, p: &Point, line: &Cycle) -> Option<Point> {
        self.along(line, p, &self.perpendicular(&direction(line)))?.pop()
    }

    pub fn reflect(&self, p: &Point, mirror: &Cycle) -> Option<Point> {
        if mirror[0].is_zero() {
            return Some(moved(p, &int(2), &minus(&self.foot(p, mirror)?, p)));
        }
        let center = self.center(mirror)?;
        let (ray, square) = (
            minus(p, &center),
            Some(-&self.value(mirror, &center).over(&mirror[0])?).filter(Real::is_safe)?,
        );
        Some(moved(&center, &square.over(&self.dot(&ray, &ray))?, &ray))
    }

    /// The points at which the tangents from `p` touch a curved cycle.
    pub fn contacts(&self, p: &Point, c: &Cycle) -> Option<Vec<Point>> {
        let (a, b) = (int(2) * &c[0] * &p[0] + &c[1], &c[2] - int(2) * &c[0] * &self.0 * &p[1]);
        let polar = scaled([int(0), a, b, &c[1] * &p[0] + &c[2] * &p[1] + int(2) * &c[3]])?;
        self.meet(c, &polar).filter(|_| c[0].is_safe() && self.value(c, p).is_safe())
    }
}

/// Measures, and the cycles that have given ones.
impl Plane {
    fn is_euclidean(&self) -> bool {
        self.0.float() == -1.0
    }

    pub fn separation(&self, p: &Point, q: &Point) -> Real {
        self.dot(&minus(p, q), &minus(p, q))
    }

    pub fn power(&self, p: &Point, c: &Cycle) -> Option<Real> {
        self.value(c, p).over(&c[0])
    }

    fn radius_squared(&self, c: &Cycle) -> Option<Real> {
        Some(-&self.power(&self.center(c)?, c)?)
    }

    /// The radius, where tangents have lengths.
    pub fn radius(&self, c: &Cycle) -> Option<Real> {
        self.radius_squared(c)?.sqrt().filter(|_| self.is_euclidean())
    }

    pub fn steiner_power(&self, c: &Cycle, d: &Cycle) -> Option<Real> {
        Some(self.power(&self.center(c)?, d)? - self.radius_squared(c)?)
    }

    /// `side` is -1 for an outer tangent, and 1 for an inner one.
    pub fn tangent_length(&self, c: &Cycle, d: &Cycle, side: i64) -> Option<Real> {
        let across = self.radius(c)? + int(side) * self.radius(d)?;
        (self.separation(&self.center(c)?, &self.center(d)?) - &across * &across).sqrt()
    }

    pub fn slope(&self, c: &Cycle, p: &Point) -> Option<Real> {
        let rise = Some(int(2) * &c[0] * &p[0] + &c[1]).filter(|_| self.value(c, p).is_zero())?;
        rise.over(&(int(2) * &c[0] * &self.0 * &p[1] - &c[2]))
    }

    /// In complex, dual or double numbers, if it is real.
    pub fn cross_ratio(&self, [a, b, c, d]: [&Point; 4]) -> Option<Real> {
        let times = |u: Point, w: Point| {
            [&u[0] * &w[0] + &self.0 * &u[1] * &w[1], &u[0] * &w[1] + &u[1] * &w[0]]
        };
        let (above, below) = (times(minus(a, c), minus(b, d)), times(minus(a, d), minus(b, c)));
        let ratio = self.dot(&above, &below).over(&self.dot(&below, &below));
        ratio.filter(|_| cross(&above, &below).is_zero())
    }

    /// The focus of the parabola that has the same coefficients: a focal length above its vertex.
    pub fn focus(&self, c: &Cycle) -> Option<Point> {
        let x = c[1].over(&(int(-2) * &c[0]))?;
        let vertex = (&c[0] * &x * &x + &c[1] * &x + &c[3]).over(&-&c[2])?;
        Some([x, vertex - c[2].over(&(int(4) * &c[0]))?])
    }

    /// The cycles through `p` with a focus. `b` is the factor of `y` in a cycle with `k = 1`.
    pub fn confocal(&self, focus: &Point, p: &Point) -> Option<Vec<Cycle>> {
        let [u, v] = focus;
        let (height, reach) = (&p[1] - v, self.separation(p, &[u.clone(), int(0)]));
        let root = (&height * &height + reach).sqrt()?;
        let with = |root: Real| {
            let b = Some(int(2) * (&height + root)).filter(Real::is_safe)?;
            let constant = u * u - &b * v - Real::ratio(1, 4) * &b * &b;
            let c = scaled([int(1), int(-2) * u, b, constant]).filter(|c| c[0].is_safe())?;
            (self.0.is_zero() || self.radius_squared(&c)?.is_safe()).then_some(c)
        };
        [-&root, root].into_iter().map(with).collect()
    }

    /// The cycle with the roots of `c` whose centre has this height, in a plane that is not parabolic.
    pub fn with_roots_of(&self, c: &Cycle, height: &Real) -> Option<Cycle> {
        let [k, a, _, constant] = c.clone();
        let b = int(2) * &self.0 * &k * height;
        scaled([k, a, b, constant]).filter(|c| self.radius_squared(c).is_some_and(|x| x.is_safe()))
    }
}

/// Lobachevsky's geometry, by mirrors.
impl Plane {
    pub fn geodesic(&self, a: &Point, b: &Point, absolute: &Cycle) -> Option<Cycle> {
        self.circle(a, b, &self.reflect(a, absolute)?).filter(|_| self.is_euclidean())
    }

    fn are_together(&self, a: &Point, b: &Point, absolute: &Cycle) -> bool {
        (self.value(absolute, a) * self.value(absolute, b)).sqrt().is_some()
    }

    /// The mirror that swaps the points, and so their images in the absolute too.
    pub fn swapping(&self, a: &Point, b: &Point, absolute: &Cycle) -> Option<Cycle> {
        let (image, other) = (self.reflect(a, absolute)?, self.reflect(b, absolute)?);
        let chords = [line_along(a, &minus(b, a))?, line_along(&image, &minus(&other, &image))?];
        let center = self.meet(&chords[0], &chords[1])?.pop()?;
        let radius = self.dot(&minus(a, &center), &minus(b, &center)).sqrt()?;
        self.circle_about(&center, &moved(&center, &radius, &[int(1), int(0)]))
            .filter(|c| c[0].is_safe() && self.is_euclidean() && self.are_together(a, b, absolute))
    }

    pub fn lobachevsky_midpoint(&self, a: &Point, b: &Point, absolute: &Cycle) -> Option<Point> {
        let both = self.meet(&self.geodesic(a, b, absolute)?, &self.swapping(a, b, absolute)?)?;
        both.into_iter().find(|p| self.are_together(a, p, absolute))
    }

    /// The circle of Apollonius about the centre and its image.
    pub fn lobachevsky_circle_about(
        &self,
        a: &Point,
        rim: &Point,
        absolute: &Cycle,
    ) -> Option<Cycle> {
        let image = self.reflect(a, absolute)?;
        let (near, far) = (self.separation(a, rim), self.separation(&image, rim));
        let center = moved(a, &near.over(&(&near - far))?, &minus(&image, a));
        self.circle_about(&center, rim).filter(|c| {
            c[0].is_safe() && self.is_euclidean() && self.are_together(a, rim, absolute)
        })
    }

    /// Its centre lies on the normal of the absolute.
    pub fn horocycle(&self, ideal: &Point, rim: &Point, absolute: &Cycle) -> Option<Cycle> {
        let normal = [0, 1].map(|i| int(2) * &absolute[0] * &ideal[i] + &absolute[i + 1]);
        let chord = minus(rim, ideal);
        let reach = self.dot(&chord, &chord).over(&(int(2) * self.dot(&chord, &normal)))?;
        let fits = self.value(absolute, ideal).is_zero() && self.value(absolute, rim).is_safe();
        self.circle_about(&moved(ideal, &reach, &normal), rim)
            .filter(|c| c[0].is_safe() && fits && self.is_euclidean())
    }
}
