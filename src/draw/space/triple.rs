//! Points and directions of space, in floats.

use std::ops::{Add, Mul, Sub};

use crate::algebra::Ex;
use crate::algebra::text::Show;
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::Vector;

/// Larger numbers are not drawn, since products of them would not fit in a float.
const LARGEST: f64 = 1e100;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Triple(pub(crate) [f64; 3]);

impl Triple {
    pub(crate) const AXES: [Self; 3] =
        [Self([1.0, 0.0, 0.0]), Self([0.0, 1.0, 0.0]), Self([0.0, 0.0, 1.0])];

    pub(super) fn of(point: impl Into<Vector>) -> Result<Self> {
        attempt(|| {
            let point = point.into();
            let [x, y, z] = point.components()? else {
                return Err(Error::invalid(format!("{} is not a point of space", point.brief())));
            };
            Ok(Self([float(x)?, float(y)?, float(z)?]))
        })
    }

    /// The unit vector along an exact one, however long or short that is.
    pub(super) fn along(direction: impl Into<Vector>) -> Result<Self> {
        attempt(|| {
            let direction = direction.into();
            let fault =
                |fault| Error::invalid(format!("the direction {} {fault}", direction.brief()));
            let [x, y, z] = direction.components()? else {
                return Err(fault("does not have three coordinates"));
            };
            // Its own coordinates make the clearer error for a free symbol.
            x.approximate().and(y.approximate()).and(z.approximate())?;
            let size = x.abs() + y.abs() + z.abs();
            if size.decide_zero()? {
                return Err(fault("is zero"));
            }
            Self::of(&direction / &size).map(Self::unit)
        })
    }

    pub(crate) fn is_drawable(self) -> bool {
        self.0.iter().all(|x| x.abs() <= LARGEST)
    }

    pub(crate) fn dot(self, other: Self) -> f64 {
        (0..3).map(|i| self.0[i] * other.0[i]).sum()
    }

    pub(crate) fn cross(self, other: Self) -> Self {
        let (a, b) = (self.0, other.0);
        Self([(1, 2), (2, 0), (0, 1)].map(|(i, j)| a[i] * b[j] - a[j] * b[i]))
    }

    pub(crate) fn length(self) -> f64 {
        self.0[0].hypot(self.0[1]).hypot(self.0[2])
    }

    pub(crate) fn unit(self) -> Self {
        let length = self.length();
        Self(self.0.map(|x| x / length))
    }

    /// Two unit vectors that make a right-handed frame with this one. The first is level.
    pub(crate) fn across(self) -> [Self; 2] {
        /// A vector that leans less is upright but for rounding, which must not choose the frame.
        const UPRIGHT: f64 = 1e-11;
        let level = Self::AXES[2].cross(self);
        let first = if level.length() > UPRIGHT { level.unit() } else { Self::AXES[0] };
        [first, self.cross(first)]
    }

    /// The first two coordinates.
    pub(crate) fn on_paper(self) -> [f64; 2] {
        [self.0[0], self.0[1]]
    }
}

/// A real constant that is small enough to draw.
pub(super) fn float(x: &Ex) -> Result<f64> {
    let too_large = || Error::invalid(format!("{} is too large to draw in space", x.brief()));
    Some(x.approximate()?).filter(|x| x.abs() <= LARGEST).ok_or_else(too_large)
}

impl Add for Triple {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self([0, 1, 2].map(|i| self.0[i] + other.0[i]))
    }
}

impl Sub for Triple {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self([0, 1, 2].map(|i| self.0[i] - other.0[i]))
    }
}

impl Mul<f64> for Triple {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self(self.0.map(|x| x * factor))
    }
}
