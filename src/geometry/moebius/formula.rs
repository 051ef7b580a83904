//! A map of the elliptic plane as `(a*z + b)/(c*z + d)`.

use super::Moebius;
use super::complex::{Complex, complex, joined};
use crate::algebra::{Ex, Ring, Sign, Symbol};
use crate::checked::attempt;
use crate::error::{Error, Result};

/// The variable of a formula.
pub(super) fn variable() -> Symbol {
    Symbol::complex("z")
}

impl Moebius {
    /// The `[a, b, c, d]` of a map `z -> (a*z + b)/(c*z + d)` of the elliptic plane.
    ///
    /// Of their multiples it gives one with no denominator and no common real factor. In it `c` is
    /// real; or else `d` is, if `c = 0` or if that makes the symbols' formulas shorter.
    ///
    /// ```
    /// use sfscc::{Ex, Moebius};
    ///
    /// let map: Moebius = "(3*z - 2)/(z + 1)".parse()?;
    /// assert_eq!((&map * &map).coefficients()?, [7, -8, 4, -1].map(Ex::from));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the map acts on another space, or reverses orientation as an inversion does.
    pub fn coefficients(&self) -> Result<[Ex; 4]> {
        attempt(|| Ok(self.complex_coefficients()?.each_ref().map(joined)))
    }

    /// The map as `(a*z + b)/(c*z + d)`, in the [complex symbol](Symbol::complex) `z`. Such
    /// [text](crate::manual::text) is also read as a map.
    ///
    /// ```
    /// let map = sfscc::Moebius::complex(3, -2, 1, 1)?;
    /// assert_eq!(format!("{:#}", map.formula()?), "(3*z - 2)/(z + 1)");
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`coefficients`](Self::coefficients), and if the map has a symbol named `z`.
    pub fn formula(&self) -> Result<Ex> {
        let (coefficients, z) = (self.coefficients()?, variable());
        check_without_variable(&coefficients)?;
        let [a, b, c, d] = coefficients;
        attempt(|| Ok((a * z + b) / (c * z + d)))
    }

    /// The map with this [`formula`](Self::formula).
    pub(super) fn from_formula(formula: &Ex) -> Result<Self> {
        let linear = |polynomial: Ex| match &polynomial.coefficients(variable())?[..] {
            [] => Ok([Ex::ZERO, Ex::ZERO]),
            [constant] => Ok([Ex::ZERO, constant.clone()]),
            [constant, slope] => Ok([slope.clone(), constant.clone()]),
            _ => Err(Error::invalid("its degree in z is above 1")),
        };
        attempt(|| {
            if !formula.has(variable()) {
                return Err(Error::invalid("it does not depend on z"));
            }
            if formula.has(Symbol::new("i")) {
                return Err(Error::invalid(
                    "`i` would be a real symbol; the imaginary unit is `I`",
                ));
            }
            let (above, below) = formula.to_fraction();
            let ([a, b], [c, d]) = (linear(above)?, linear(below)?);
            check_without_variable([&a, &b, &c, &d])?;
            Self::complex(a, b, c, d)
        })
        .map_err(|error| {
            error.context(format!("{} is not of the form (a*z + b)/(c*z + d)", formula.brief()))
        })
    }

    /// Whether a map of the elliptic plane swaps left and right, as an inversion does.
    pub(crate) fn reverses_orientation(&self) -> Result<bool> {
        Ok(self.on_cycles.det()?.generic_sign()? == Sign::Negative)
    }

    pub(super) fn complex_coefficients(&self) -> Result<[Complex; 4]> {
        self.metric.check_elliptic("a map (a*z + b)/(c*z + d)")?;
        if self.reverses_orientation()? {
            return Err(Error::undefined(
                "the map is not (a*z + b)/(c*z + d): it reverses orientation",
            ));
        }
        // The entries are products of one coefficient and the conjugate of another.
        let column = |j: usize| {
            let entry = |i: usize| &self.on_points[(i, j)];
            (complex(entry(0), 0), complex(entry(1), entry(2)))
        };
        let [(d_d, b_d), (u_weight, u_point), (v_weight, v_point), (c_c, a_c)] =
            [0, 1, 2, 3].map(column);
        let mixed = |u: &Complex, v: &Complex, sign: i64| {
            u.plus(&v.times(&complex(0, sign))).scaled(&Ex::ratio(1, 2))
        };
        let (a_d, b_c) = (mixed(&u_point, &v_point, -1), mixed(&u_point, &v_point, 1));
        let (c_d, d_c) = (mixed(&u_weight, &v_weight, -1), mixed(&u_weight, &v_weight, 1));
        let mut multiples = Vec::new();
        for (entries, pivot) in
            [([&a_c, &b_c, &c_c, &d_c], &c_c.re), ([&a_d, &b_d, &c_d, &d_d], &d_d.re)]
        {
            if !pivot.vanishes()? {
                multiples.push(cleared(entries, pivot));
            }
        }
        let shortest = multiples.into_iter().min_by_key(length_of_symbolic_parts);
        shortest.ok_or_else(|| Error::internal("the map has c = d = 0"))
    }
}

fn length_of_symbolic_parts(entries: &[Complex; 4]) -> u32 {
    let parts = entries.iter().flat_map(|z| [&z.re, &z.im]).filter(|part| !part.is_constant());
    parts.map(|part| part.measured().size().nodes).sum()
}

/// The entries over a pivot, times their least common denominator.
fn cleared(entries: [&Complex; 4], pivot: &Ex) -> [Complex; 4] {
    let mut scale = 1 / pivot;
    for part in entries.iter().flat_map(|z| [&z.re, &z.im]) {
        scale = (part * &scale).denominator() * scale;
    }
    entries.map(|z| Complex::new((&z.re * &scale).normal(), (&z.im * &scale).normal()))
}

fn check_without_variable<'a>(coefficients: impl IntoIterator<Item = &'a Ex>) -> Result<()> {
    let mut symbols = coefficients.into_iter().flat_map(Ex::free_symbols);
    if symbols.any(|symbol| symbol.name() == variable().name()) {
        return Err(Error::invalid("a coefficient of the map has another symbol named z"));
    }
    Ok(())
}
