//! Arithmetic on truncated Laurent series.
//!
//! GiNaC's `series` takes a hidden zero for a leading coefficient. Here every coefficient that is
//! divided by goes through the exact zero test.

use crate::algebra::number::{Complex, Rational, Sign};
use crate::algebra::simplify::function::{call, singularity};
use crate::algebra::simplify::substitute;
use crate::algebra::tree::obstacle::Obstacle;
use crate::algebra::tree::{Atom, Domain, Ex, Function, Interpretation, Symbol};
use crate::checked::still_sound;
use crate::error::{Error, Result};
use crate::limits;

/// The order of a series that has no remainder.
const EXACT: i64 = i64::MAX / 4;
/// A coefficient above this size is brought to normal form before it is used again.
const BULKY: u32 = 300;

/// `coefficients[i] * t^(lowest + i)`, then zeros, then a remainder at `order`.
#[derive(Clone)]
pub(crate) struct Laurent {
    lowest: i64,
    coefficients: Vec<Ex>,
    order: i64,
}

pub(crate) enum Stop {
    /// All the terms that were kept have cancelled.
    TooShort,
    Failed(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

impl Obstacle for Stop {
    fn is_final(&self) -> bool {
        matches!(self, Self::Failed(error) if error.is_final())
    }

    fn outranks(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Failed(error), Self::Failed(other)) => error.outranks(other),
            (obstacle, _) => matches!(obstacle, Self::Failed(_)),
        }
    }
}

type Outcome = Result<Laurent, Stop>;

impl Laurent {
    fn constant(x: Ex) -> Self {
        Self { lowest: 0, coefficients: vec![x], order: EXACT }
    }

    pub(crate) fn lowest(&self) -> i64 {
        self.lowest
    }

    pub(crate) fn order(&self) -> i64 {
        self.order
    }

    fn at(&self, power: i64) -> Ex {
        let index = usize::try_from(power - self.lowest).ok();
        index.and_then(|i| self.coefficients.get(i)).cloned().unwrap_or_default()
    }

    fn end(&self) -> i64 {
        self.lowest + self.coefficients.len() as i64
    }

    /// Drops the leading zeros, hidden ones too, and says whether a term is left.
    pub(crate) fn strip(&mut self) -> Result<bool> {
        while let Some(first) = self.coefficients.first() {
            if !first.vanishes()? {
                return Ok(true);
            }
            self.coefficients.drain(..1);
            self.lowest += 1;
        }
        Ok(false)
    }

    pub(crate) fn terms_below(&self, order: i64) -> Result<Vec<(i64, Ex)>> {
        let terms =
            (self.lowest..order.min(self.end())).map(|n| Ok((n, self.at(n).checked_normal()?)));
        Ok(terms
            .collect::<Result<Vec<_>>>()?
            .into_iter()
            .filter(|(_, c)| c.is_zero() != Some(true))
            .collect())
    }
}

pub(crate) struct Expansion<'a> {
    pub(crate) variable: Symbol,
    pub(crate) point: &'a Ex,
    /// How many terms each intermediate series keeps.
    pub(crate) terms: usize,
}

impl Expansion<'_> {
    /// The series with the given coefficients in `lowest..end`, cut to the working length.
    fn series(
        &self,
        lowest: i64,
        end: i64,
        mut order: i64,
        mut coefficient: impl FnMut(i64) -> Ex,
    ) -> Outcome {
        still_sound()?;
        // Nested powers multiply their exponents, which the degree of an expression does not show.
        let highest = i64::from(limits::DEGREE.most);
        if lowest > highest {
            let order = order.min(highest);
            return Ok(Laurent { lowest: order, coefficients: Vec::new(), order });
        }
        limits::DEGREE.check(lowest.unsigned_abs(), "a series")?;
        let mut result = Laurent { lowest, coefficients: Vec::new(), order };
        for n in lowest..end.min(order) {
            if result.coefficients.len() == self.terms {
                order = n;
                break;
            }
            match coefficient(n) {
                c if c.is_literal_zero() && result.coefficients.is_empty() => result.lowest += 1,
                c if c.size().nodes > BULKY && c.measured().size().nodes > BULKY => {
                    result.coefficients.push(c.checked_normal()?)
                }
                c => result.coefficients.push(c),
            }
        }
        Ok(Laurent { order: if order > EXACT / 2 { EXACT } else { order }, ..result })
    }

    fn stripped(mut a: Laurent) -> Outcome {
        if a.strip()? { Ok(a) } else { Err(Stop::TooShort) }
    }

    /// `a^exponent` for a stripped `a`, given the first term of the result, by Miller's recurrence.
    fn raised(&self, a: &Laurent, exponent: &Ex, lowest: i64, first: Ex) -> Outcome {
        let exact = a.order == EXACT && a.coefficients.len() == 1;
        let length = if exact { 1 } else { (a.order - a.lowest).min(self.terms as i64) };
        let inverse = a.at(a.lowest).powi(-1)?;
        // Relative to the first term, so that a root does not enter the recurrence.
        let mut ratios = vec![Ex::ONE];
        for n in 1..length {
            let term =
                |j: i64| (exponent * j - (n - j)) * a.at(a.lowest + j) * &ratios[(n - j) as usize];
            ratios.push(((1..=n).map(term).sum::<Ex>() * &inverse / n).checked_normal()?);
        }
        self.series(lowest, lowest + length, if exact { EXACT } else { lowest + length }, |n| {
            &first * &ratios[(n - lowest) as usize]
        })
    }

    fn root(&mut self, x: &Ex, index: i64) -> Outcome {
        let a = Self::stripped(self.of(x)?)?;
        let first = a.at(a.lowest).checked_normal()?;
        if a.lowest != 0 && !(a.lowest % index == 0 && self.is_positive_power(a.lowest / index)) {
            return Err(
                Error::undefined(format!("the root of {} has a branch point", x.brief())).into()
            );
        }
        self.check_off_cut(x, &first)?;
        self.raised(&a, &Ex::ratio(1, index), a.lowest / index, first.root(index)?)
    }

    /// Whether this power of `x - point` is positive near the point.
    fn is_positive_power(&self, n: i64) -> bool {
        match self.variable.domain() {
            Domain::Complex => false,
            domain => n % 2 == 0 || domain == Domain::Positive && self.point.is_literal_zero(),
        }
    }

    /// A real argument stays on one side of a cut along the real axis; another might cross it.
    fn check_off_cut(&self, x: &Ex, value: &Ex) -> Result<()> {
        let Complex { re, im } =
            if x.is_known_real() { return Ok(()) } else { value.complex_parts()? };
        if re.sign() == Some(Sign::Positive) || im.sign().is_some_and(|sign| sign != Sign::Zero) {
            return Ok(());
        }
        Err(Error::undecided(format!("{} may lie on a branch cut", value.brief())))
    }

    /// `abs` and `chi`, where the argument keeps its sign near the point.
    fn piecewise(&mut self, function: Function, x: &Ex) -> Outcome {
        let a = Self::stripped(self.of(x)?)?;
        if !x.is_known_real() {
            return Err(Error::undecided(format!(
                "{}({}) may not be analytic: its argument is not known to be real",
                function.name(),
                x.brief()
            ))
            .into());
        }
        if !self.is_positive_power(a.lowest) {
            return Err(Error::undefined(format!(
                "{}({}) is not analytic",
                function.name(),
                x.brief()
            ))
            .into());
        }
        let sign = Laurent::constant(a.at(a.lowest).checked_normal()?.chi());
        if function == Function::Abs { self.multiply(&sign, &a) } else { Ok(sign) }
    }

    /// The Taylor series of an analytic function, from its derivatives.
    fn analytic(&mut self, function: Function, x: &Ex) -> Outcome {
        let a = self.of(x)?;
        self.compose(function, x, a)
    }

    /// Expands the argument once for both functions, or nesting would double the work at each level.
    fn quotient(&mut self, above: Function, below: Function, x: &Ex) -> Outcome {
        let a = self.of(x)?;
        let (numer, denom) = (self.compose(above, x, a.clone())?, self.compose(below, x, a)?);
        let inverse = self.invert(denom)?;
        self.multiply(&numer, &inverse)
    }

    /// The function of `a`, the series of `x`. Its large frame stays out of the recursion.
    fn compose(&mut self, function: Function, x: &Ex, mut a: Laurent) -> Outcome {
        while a.lowest < 0 {
            a = Self::stripped(a)?;
            if a.lowest < 0 {
                return Err(Error::undefined(format!(
                    "{} is infinite under {}",
                    x.brief(),
                    function.name()
                ))
                .into());
            }
        }
        if a.order <= 0 {
            return Err(Stop::TooShort);
        }
        let center = a.at(0).checked_normal()?;
        match function {
            Function::Log => self.check_off_cut(x, &center)?,
            Function::Exp | Function::Sin | Function::Cos | Function::Sinh | Function::Cosh => {}
            _ if x.is_known_real() || center.is_literal_zero() && function != Function::Acosh => {}
            _ => {
                return Err(Error::undecided(format!(
                    "{} may lie on a branch cut",
                    center.brief()
                ))
                .into());
            }
        }
        // The derivatives divide by this, and a factor outside the function could cancel it.
        if let Some(distance) = singularity(function, &center)
            && distance.vanishes()?
        {
            let at = format!("{}({})", function.name(), x.brief());
            return Err(Error::undefined(format!("{at} has a branch point")).into());
        }
        let step = self.series(1, a.end(), a.order, |n| a.at(n))?;
        let z = Symbol::private("z", Domain::Complex);
        let (mut derivative, mut power) = (call(function, &z)?, Laurent::constant(Ex::ONE));
        let mut sum = Laurent::constant(call(function, &center)?);
        for n in 1..=self.terms as i64 {
            derivative = (derivative.diff(z)? / n).checked_normal()?;
            power = self.multiply(&power, &step)?;
            let term =
                self.multiply(&power, &Laurent::constant(substitute(&derivative, z, &center)?))?;
            sum = self.add(sum, term)?;
        }
        self.series(sum.lowest, sum.end(), sum.order.min(power.lowest + step.lowest), |n| sum.at(n))
    }
}

impl Interpretation for Expansion<'_> {
    type Value = Laurent;
    type Stop = Stop;

    fn whole(&mut self, x: &Ex) -> Option<Laurent> {
        (!x.has(self.variable)).then(|| Laurent::constant(x.clone()))
    }

    fn number(&mut self, x: &Rational) -> Outcome {
        Ok(Laurent::constant(x.into()))
    }

    fn symbol(&mut self, _: Symbol) -> Outcome {
        self.series(0, 2, EXACT, |n| if n == 0 { self.point.clone() } else { Ex::ONE })
    }

    fn atom(&mut self, whole: &Ex, atom: &Atom) -> Outcome {
        match atom {
            Atom::Pi => Ok(Laurent::constant(whole.clone())),
            Atom::Root(x, index) => self.root(x, *index),
            Atom::Power(x, y) => self.analytic(Function::Exp, &(y * x.log())),
            Atom::Call(function @ (Function::Abs | Function::Chi), x) => {
                self.piecewise(*function, x)
            }
            Atom::Call(Function::Tan, x) => self.quotient(Function::Sin, Function::Cos, x),
            Atom::Call(Function::Tanh, x) => self.quotient(Function::Sinh, Function::Cosh, x),
            Atom::Call(Function::Re | Function::Im, _) => {
                Err(Error::undecided(format!("{} may not be analytic", whole.brief())).into())
            }
            Atom::Call(function, x) => self.analytic(*function, x),
        }
    }

    fn add(&mut self, a: Laurent, b: Laurent) -> Outcome {
        self.series(a.lowest.min(b.lowest), a.end().max(b.end()), a.order.min(b.order), |n| {
            a.at(n) + b.at(n)
        })
    }

    fn multiply(&mut self, a: &Laurent, b: &Laurent) -> Outcome {
        let order = (a.order + b.lowest).min(b.order + a.lowest);
        let coefficient = |n| (a.lowest..a.end()).map(|i| a.at(i) * b.at(n - i)).sum();
        self.series(a.lowest + b.lowest, a.end() + b.end() - 1, order, coefficient)
    }

    fn invert(&mut self, a: Laurent) -> Outcome {
        let a = Self::stripped(a)?;
        self.raised(&a, &Ex::from(-1), -a.lowest, a.at(a.lowest).powi(-1)?)
    }
}
