//! The limit as a positive `t` tends to 0, also where there is no Laurent series.
//!
//! The expression is rewritten until it has a series in `t` whose coefficients may hold
//! `L = -log(t)`. They grow and shrink slower than any power of `t`, since `L` stands only under
//! roots, logarithms and bounded monotonic functions. So the lowest power of `t` decides, and if
//! that is the power 0, the limit of its coefficient as `L` grows.

use crate::algebra::number::{Rational, Sign};
use crate::algebra::simplify::function::{call, singularity};
use crate::algebra::simplify::substitute;
use crate::algebra::tree::obstacle::Obstacle;
use crate::algebra::tree::{Atom, Domain, Ex, Function, Interpretation, Symbol};
use crate::checked::still_sound;
use crate::error::{Error, ErrorKind, Result};

/// How often the variable may be changed for one limit.
const MOST_CHANGES: usize = 8;

pub(super) fn small_variable() -> Symbol {
    Symbol::private("t", Domain::Positive)
}

/// It stands for `-log(t)`.
fn logarithm() -> Symbol {
    Symbol::private("L", Domain::Positive)
}

pub(super) fn limit_at_zero(x: &Ex) -> Result<Ex> {
    let t = small_variable();
    let mut x = x.clone();
    for _ in 0..MOST_CHANGES {
        still_sound()?;
        match Expandable.of(&x) {
            Ok(expandable) => {
                let term = constant_term(&expandable, t, &Ex::ZERO)?;
                if !term.has(logarithm()) {
                    return Ok(term);
                }
                x = substitute(&term, logarithm(), &(1 / t))?;
            }
            Err(Halt::Change(path)) => x = substitute(&x, t, &path)?,
            Err(Halt::Failed(error)) => return Err(unknown(error)),
        }
    }
    Err(Error::undecided("it has too many scales of growth"))
}

/// The limit of an expression that has a Laurent series at the point.
pub(super) fn constant_term(x: &Ex, variable: Symbol, point: &Ex) -> Result<Ex> {
    let series = x.series(variable, point, 1).map_err(unknown)?;
    for (power, coefficient) in series.terms() {
        if *power < 0 && !coefficient.vanishes()? {
            return Err(Error::undefined("it grows without bound"));
        }
    }
    Ok(series.coefficient(0).unwrap_or_default())
}

/// That there is no series does not show that there is no limit.
fn unknown(error: Error) -> Error {
    match error.kind() {
        ErrorKind::Undefined => out_of_reach(),
        _ => error,
    }
}

fn out_of_reach() -> Error {
    Error::undecided("it cannot be found from a series")
}

enum Halt {
    /// The work must start again with this in place of `t`. It tends to 0 from above with `t`.
    Change(Ex),
    Failed(Error),
}

impl From<Error> for Halt {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

impl Obstacle for Halt {
    fn is_final(&self) -> bool {
        matches!(self, Self::Failed(error) if error.is_final())
    }

    /// A change comes first, since it may remove the cause of a failure.
    fn outranks(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Failed(error), Self::Failed(other)) => error.outranks(other),
            (Self::Change(path), Self::Change(other)) => path.brief() < other.brief(),
            (obstacle, _) => matches!(obstacle, Self::Change(_)),
        }
    }
}

type Outcome = Result<Ex, Halt>;

/// Rewrites an expression to one that is equal for small `t`, and has a series.
struct Expandable;

/// The power and the coefficient of the leading term.
fn leading(x: &Ex) -> Result<(i64, Ex)> {
    let series = x.leading_term(small_variable(), 0)?;
    series.terms().first().cloned().ok_or_else(out_of_reach)
}

/// The constant term, or `None` if there is a pole.
fn center(x: &Ex) -> Result<Option<Ex>> {
    let series = x.series(small_variable(), 0, 1)?;
    let has_pole = series.terms().iter().any(|(power, _)| *power < 0);
    Ok(series.coefficient(0).filter(|_| !has_pole))
}

/// Fails unless the expression is real and positive for small `t`.
fn check_ends_positive(x: &Ex) -> Result<()> {
    let is_positive = x.is_known_real() && limit_at_zero(&x.chi())? == Ex::ONE;
    if is_positive { Ok(()) } else { Err(out_of_reach()) }
}

impl Expandable {
    fn root(&mut self, x: &Ex, index: i64) -> Outcome {
        let x = self.of(x)?;
        if leading(&x)?.0 % index != 0 {
            return Err(Halt::Change(small_variable().pow(index)));
        }
        Ok(x.root(index)?)
    }

    fn log(&mut self, x: &Ex) -> Outcome {
        let x = self.of(x)?;
        let (power, _) = leading(&x)?;
        Ok((x / small_variable().pow(power)).log() - power * logarithm())
    }

    fn exp(&mut self, x: &Ex) -> Outcome {
        let (x, t, log) = (self.of(x)?, small_variable(), logarithm());
        let Some(center) = center(&x)? else {
            // The new variable is the exponential of the leading term, or its inverse.
            let (power, coefficient) = leading(&x)?;
            return match coefficient.sign() {
                Some(Sign::Positive | Sign::Negative) if !coefficient.has(log) => {
                    Err(Halt::Change((coefficient.abs() / -t.log()).root(-power)?))
                }
                _ => Err(out_of_reach().into()),
            };
        };
        // A rational multiple of L gives a power of t.
        let rate = center.diff(log)?.checked_normal()?;
        if !rate.is_rational() || (&center - &rate * log).checked_normal()?.has(log) {
            return Err(out_of_reach().into());
        }
        Ok(self.of(&t.pow(-&rate))? * (x - rate * log).checked_normal()?.exp())
    }

    /// A function as it stands where it is analytic, and otherwise by the ones above.
    fn function(&mut self, function: Function, x: &Ex) -> Outcome {
        use Function::*;
        let argument = self.of(x)?;
        let is_analytic = match (function, center(&argument)?) {
            (Abs | Chi, _) | (Atan, Some(_)) => true,
            (_, Some(center)) if !center.has(logarithm()) => {
                singularity(function, &center).map(|gap| gap.vanishes()).transpose()? != Some(true)
            }
            _ => false,
        };
        if is_analytic {
            return Ok(call(function, &argument)?);
        }
        match function {
            Acosh => check_ends_positive(&(x - 1))?,
            Acos | Asin | Atanh => check_ends_positive(&(1 - x * x))?,
            _ => {}
        }
        let half_pi = Ex::pi() / 2;
        let acos = || 2 * ((1 - x * x).abs().sqrt() / (1 + x)).atan();
        match function {
            Sinh => Ok((self.exp(x)? - self.exp(&-x)?) / 2),
            Cosh => Ok((self.exp(x)? + self.exp(&-x)?) / 2),
            Tanh => Ok(1 - 2 / (self.exp(&(2 * x))? + 1)),
            Atan if x.is_known_real() => Ok(argument.chi() * half_pi - (1 / argument).atan()),
            Asinh if x.is_known_real() => self.log(&(x + (x * x + 1).sqrt())),
            Acosh => self.log(&(x + (x * x - 1).abs().sqrt())),
            Atanh => Ok((self.log(&(1 + x))? - self.log(&(1 - x))?) / 2),
            Acos => self.of(&acos()),
            Asin => self.of(&(half_pi - acos())),
            _ => Err(out_of_reach().into()),
        }
    }
}

impl Interpretation for Expandable {
    type Value = Ex;
    type Stop = Halt;

    fn whole(&mut self, x: &Ex) -> Option<Ex> {
        (x.is_plain_fraction() || !x.has(small_variable())).then(|| x.clone())
    }

    fn number(&mut self, x: &Rational) -> Outcome {
        Ok(x.into())
    }

    fn symbol(&mut self, symbol: Symbol) -> Outcome {
        Ok(symbol.into())
    }

    fn atom(&mut self, whole: &Ex, atom: &Atom) -> Outcome {
        match atom {
            Atom::Pi => Ok(whole.clone()),
            Atom::Root(x, index) => self.root(x, *index),
            Atom::Power(x, y) => self.exp(&(y * x.log())),
            Atom::Call(Function::Exp, x) => self.exp(x),
            Atom::Call(Function::Log, x) => self.log(x),
            Atom::Call(function, x) => self.function(*function, x),
        }
    }

    fn add(&mut self, a: Ex, b: Ex) -> Outcome {
        Ok(a.checked_add(b)?)
    }

    fn multiply(&mut self, a: &Ex, b: &Ex) -> Outcome {
        Ok(a.try_mul(b)?)
    }

    fn invert(&mut self, a: Ex) -> Outcome {
        Ok(a.powi(-1)?)
    }
}
