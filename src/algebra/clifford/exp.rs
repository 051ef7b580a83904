//! The exponential of a Clifford number.

use super::Clifford;
use crate::algebra::number::Sign;
use crate::algebra::simplify::substitute;
use crate::algebra::text::Show;
use crate::algebra::tree::{Ex, signatures_in};
use crate::checked::attempt;
use crate::error::Result;
use crate::limits;

impl Clifford {
    /// The exponential of `a + y`, where `a` and the square `q = y^2` are scalars:
    ///
    /// ```text
    /// exp(a)*(cos(r) + y*sin(r)/r)       for q = -r^2,
    /// exp(a)*(1 + y)                     for q = 0,
    /// exp(a)*(cosh(r) + y*sinh(r)/r)     for q = r^2.
    /// ```
    ///
    /// A signature symbol gives all three at once. If the sign of `q` is unknown, the last form
    /// is taken, and holds with an imaginary `r` too.
    ///
    /// ```
    /// use sfscc::{Metric, Symbol};
    ///
    /// let (t, e1) = (Symbol::new("t"), Metric::plane(-1).clifford_unit(1)?);
    /// assert_eq!((&e1 * t).exp()?, &e1 * t.sin() + t.cos());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the square of the number without its scalar part is not a scalar.
    pub fn exp(&self) -> Result<Self> {
        attempt(|| {
            let scalar = self.scalar_part();
            let rest = self - &scalar;
            let square = (&rest * &rest).to_scalar()?;
            limits::SIGNATURES.check(signatures_in([&square]).len(), "its square")?;
            let [even, odd] = even_and_odd(&square)?;
            Ok((rest * odd + even) * scalar.exp())
        })
        .map_err(|error| error.context(format!("cannot find exp({})", self.brief())))
    }
}

/// The sums of `q^n/(2*n)!` and of `q^n/(2*n + 1)!`.
fn even_and_odd(q: &Ex) -> Result<[Ex; 2]> {
    if let Some(&s) = signatures_in([q]).first() {
        let mut sums = [Ex::ZERO, Ex::ZERO];
        for (value, weight) in [(-1, s * (s - 1) / 2), (0, 1 - s * s), (1, s * (s + 1) / 2)] {
            let case = even_and_odd(&substitute(q, s, value)?)?;
            sums.iter_mut().zip(case).for_each(|(sum, term)| *sum = &*sum + &weight * term);
        }
        return Ok(sums);
    }
    if q.vanishes()? {
        return Ok([Ex::ONE, Ex::ONE]);
    }
    // Both sums are even in the root, so squares leave it without an absolute value.
    let outside: Ex = q.factor_list()?.iter().map(|(factor, n)| factor.pow(n / 2)).product();
    let inside = (q / outside.pow(2)).checked_normal()?;
    if inside.is_known_real() && inside.takes_sign(Sign::Positive) == Ok(false) {
        let r = outside * (-inside).sqrt();
        Ok([r.cos(), r.sin() / r])
    } else {
        let r = outside * inside.sqrt();
        Ok([r.cosh(), r.sinh() / r])
    }
}
