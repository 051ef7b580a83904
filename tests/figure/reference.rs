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

    fn is_safe(&self) -> bool {
        self.float().abs() > SAFE
    }

    fn over(&self, divisor: &Self) -> Option<Self> {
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
