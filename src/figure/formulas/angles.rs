//! Angles between lines, in the measure of the plane's own geometry.

use super::numbers::{Number, repeated};
use super::space::{Cycle, Space, Vector};
use crate::algebra::{Rational, Sign};
use crate::error::{Error, Result};
use crate::figure::tape::{Real, Wording};

/// The greatest whole multiple of an angle.
const MOST_TURNS: i64 = 1_000;

/// The map `cosine + sine*J` up to a factor, where `J` turns a vector to a perpendicular one and
/// `J^2 = -det(Q)`. So it is a complex, dual or double number in the three planes.
#[derive(Clone, Copy)]
pub(in crate::figure) struct Angle<'t> {
    pub(in crate::figure) cosine: Real<'t>,
    pub(in crate::figure) sine: Real<'t>,
}

impl<'t> Angle<'t> {
    pub(in crate::figure) fn of(row: &[Real<'t>]) -> Self {
        Self { cosine: row[0], sine: row[1] }
    }

    pub(in crate::figure) fn negated(self) -> Self {
        Self { sine: -self.sine, ..self }
    }
}

impl<'t> Space<'t> {
    /// `-J^2`. An angle in space lies in a plane with a Euclidean measure.
    fn turning(&self) -> Real<'t> {
        if self.dimension() == 2 { self.det_of_form() } else { self.one }
    }

    /// The factor by which the angle's map multiplies squared lengths.
    pub(in crate::figure) fn norm(&self, angle: Angle<'t>) -> Real<'t> {
        angle.cosine.squared() + self.turning() * angle.sine.squared()
    }

    pub(in crate::figure) fn rotated(&self, x: Vector<'t>, angle: Angle<'t>) -> Vector<'t> {
        x * angle.cosine + self.lower(x).turned() * angle.sine
    }

    /// The angle that turns `u` to the direction of `w`.
    pub(in crate::figure) fn angle_between(&self, u: Vector<'t>, w: Vector<'t>) -> Angle<'t> {
        Angle { cosine: self.pair(u, w), sine: u.cross(w) }
    }

    pub(in crate::figure) fn directed_angle(
        &self,
        l: Cycle<'t>,
        m: Cycle<'t>,
    ) -> Result<Angle<'t>> {
        let angle = self.angle_between(l.l.turned(), m.l.turned());
        if self.form.definite.is_none() {
            let measured =
                Wording("neither of {set} is null", "{*} make no angle: one of them is null");
            self.tape
                .need_nonzero(&[self.square(l.l.turned()) * self.square(m.l.turned())], measured)?;
        }
        Ok(angle)
    }

    pub(in crate::figure) fn degrees(&self, x: Number<'t>) -> Result<Angle<'t>> {
        let half_turns = self.resolved(x)? * self.tape.constant(Rational::new(1, 180));
        let eighths =
            (half_turns * 4).as_constant().and_then(|x| x.to_i64()).map(|n| n.rem_euclid(4));
        let [cosine, sine] = match eighths {
            Some(0) => return Ok(Angle { cosine: self.one, sine: self.zero }),
            Some(1) => [self.one, self.one],
            Some(2) => [self.zero, self.one],
            Some(_) => [-self.one, self.one],
            None => half_turns.half_turns(),
        };
        let Some(sign) = self.form.definite else {
            return Err(Error::undefined(
                "{} has no meaning in this metric, which has no angles in degrees: use `directed_angle`",
            ));
        };
        Ok(Angle {
            cosine: cosine * self.turning().sqrt(),
            sine: if sign == Sign::Positive { sine } else { -sine },
        })
    }

    pub(in crate::figure) fn angle_sum(&self, a: Angle<'t>, b: Angle<'t>) -> Angle<'t> {
        let cosine = a.cosine * b.cosine - self.turning() * a.sine * b.sine;
        Angle::of(&self.tape.rescaled(vec![cosine, a.cosine * b.sine + a.sine * b.cosine]))
    }

    pub(in crate::figure) fn angle_multiple(
        &self,
        angle: Angle<'t>,
        factor: Number<'t>,
    ) -> Result<Angle<'t>> {
        let n = factor.as_rational().and_then(|x| x.to_i64()).filter(|n| n.abs() <= MOST_TURNS).ok_or_else(|| {
            Error::invalid(format!(
                "an angle is known modulo 180 degrees, so {{}} needs a constant integer, of at most {MOST_TURNS}"
            ))
        })?;
        let (angle, none) = (
            if n < 0 { angle.negated() } else { angle },
            Angle { cosine: self.one, sine: self.zero },
        );
        Ok(repeated(angle, n.unsigned_abs(), none, |a, b| self.angle_sum(a, b)))
    }
}
