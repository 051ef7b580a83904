//! Power series and leading terms.

use super::laurent::{Expansion, Laurent, Stop};
use crate::algebra::decide::{Facts, can_stand_for_real, case_divisors, or_assuming};
use crate::algebra::text::{Doc, Numbers, Show, show};
use crate::algebra::tree::{Domain, Ex, Interpretation, Symbol};
use crate::checked::checked;
use crate::error::{Error, Result};
use crate::limits;

/// The first terms of a Laurent series, from [`Ex::series`] or [`Ex::leading_term`].
#[derive(Clone, PartialEq, Eq, Hash)]
#[must_use]
pub struct Series {
    variable: Symbol,
    point: Ex,
    terms: Vec<(i64, Ex)>,
    order: i64,
}

/// Terms that may cancel before a series is given up.
const CANCELLATION: usize = 64;

impl Ex {
    /// The series in powers of `x - point` below `order`.
    ///
    /// Every coefficient that it divides by is tested exactly, so the expression need not be in
    /// normal form.
    ///
    /// ```
    /// let x = sfscc::Symbol::new("x");
    /// let series = (1 / x.sin()).series(x, 0, 3)?;
    /// assert_eq!(series.to_string(), "1/x + x/6 + Order(x^3)");
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there is no Laurent series at the point (a branch point, a jump, an essential
    /// singularity), if that cannot be decided, or if the work is past a limit.
    pub fn series(&self, x: Symbol, point: impl Into<Self>, order: i64) -> Result<Series> {
        limits::SERIES_TERMS.check(order.unsigned_abs(), "a series")?;
        self.expansion(x, point, order.max(1) as usize, |laurent| {
            Ok((laurent.order() >= order).then_some(order))
        })
    }

    /// The series at `x = point` as far as its first non-zero term.
    ///
    /// ```
    /// let x = sfscc::Symbol::new("x");
    /// assert_eq!((1 - x.cos()).leading_term(x, 0)?.to_string(), "x^2/2 + Order(x^3)");
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`series`](Self::series), and if the expression is zero.
    pub fn leading_term(&self, x: Symbol, point: impl Into<Self>) -> Result<Series> {
        if self.decide_zero()? {
            return Err(Error::undefined("0 has no leading term"));
        }
        self.expansion(x, point, 1, |laurent| Ok(laurent.strip()?.then(|| laurent.lowest() + 1)))
    }

    /// Expands with more and more terms, until `enough` names the order at which to cut.
    fn expansion(
        &self,
        variable: Symbol,
        point: impl Into<Self>,
        fewest: usize,
        enough: impl Fn(&mut Laurent) -> Result<Option<i64>>,
    ) -> Result<Series> {
        check_free(variable)?;
        let point = checked(|| point.into())?;
        // A coefficient may be divided by what the expression itself divides by.
        let divisors = || {
            let divisors = case_divisors([self, &point])?;
            let factors = divisors.iter().map(Self::factor_list).collect::<Result<Vec<_>>>()?;
            let factors = factors.into_iter().flatten().map(|(factor, _)| factor);
            Ok(Facts::of_nonzero(
                factors.filter(|x| !x.is_constant() && !x.has(variable)).collect(),
            ))
        };
        or_assuming(divisors, || {
            check_approachable(variable, &point)?;
            let (mut terms, most) = (fewest, fewest + CANCELLATION);
            while terms <= most {
                match (Expansion { variable, point: &point, terms }).of(self) {
                    Ok(mut laurent) => {
                        if let Some(order) = enough(&mut laurent)? {
                            return Ok(Series {
                                variable,
                                terms: laurent.terms_below(order)?,
                                point: point.clone(),
                                order,
                            });
                        }
                    }
                    Err(Stop::TooShort) => {}
                    Err(Stop::Failed(error)) => {
                        return Err(
                            error.context(format!("no series at {variable:#} = {}", point.brief()))
                        );
                    }
                }
                terms += ((terms - fewest) / 2).max(1);
            }
            Err(Error::limit(format!(
                "more than {CANCELLATION} terms cancel in the series of {}",
                self.brief()
            )))
        })
    }
}

/// Fails unless the symbol can move continuously, with the others at rest.
pub(super) fn check_free(variable: Symbol) -> Result<()> {
    variable.check_continuous()?;
    if Facts::current().zero.iter().any(|relation| relation.has(variable)) {
        return Err(Error::invalid(format!(
            "{variable:#} is not free to vary: an equation among the hypotheses has it"
        )));
    }
    Ok(())
}

pub(super) fn check_approachable(variable: Symbol, point: &Ex) -> Result<()> {
    if point.has(variable)
        || variable.domain() != Domain::Complex && can_stand_for_real(point) != Some(true)
    {
        return Err(Error::invalid(format!(
            "{} is not a value that {variable:#} can approach",
            point.brief()
        )));
    }
    Ok(())
}

impl Series {
    /// The variable.
    pub fn variable(&self) -> Symbol {
        self.variable
    }

    /// The point about which it is expanded.
    pub fn point(&self) -> &Ex {
        &self.point
    }

    /// The lowest power that is left out.
    #[must_use]
    pub fn order(&self) -> i64 {
        self.order
    }

    /// The powers with their coefficients, lowest first. Those known to be zero are left out.
    pub fn terms(&self) -> &[(i64, Ex)] {
        &self.terms
    }

    /// The coefficient of a power, or `None` if that power is not below the order.
    #[must_use]
    pub fn coefficient(&self, power: i64) -> Option<Ex> {
        let term = self.terms.iter().find(|(n, _)| *n == power);
        (power < self.order).then(|| term.map_or(Ex::ZERO, |(_, coefficient)| coefficient.clone()))
    }

    /// The sum of the terms, without the remainder.
    ///
    /// # Panics
    ///
    /// If the result is past a limit.
    #[track_caller]
    pub fn truncated(&self) -> Ex {
        self.terms.iter().map(|(n, coefficient)| coefficient * self.power(*n)).sum()
    }

    /// The series with each coefficient factored.
    ///
    /// # Panics
    ///
    /// As for [`Ex::factor`].
    #[track_caller]
    pub fn factor(&self) -> Self {
        Self { terms: self.terms.iter().map(|(n, c)| (*n, c.factor())).collect(), ..self.clone() }
    }

    fn power(&self, n: i64) -> Ex {
        (self.variable - &self.point).pow(n)
    }
}

impl Show for Series {
    fn doc(&self, numbers: Numbers) -> Doc {
        let terms =
            self.terms.iter().map(|(n, coefficient)| (coefficient * self.power(*n)).doc(numbers));
        Doc::sum(terms.chain([Doc::call("Order", [self.power(self.order).doc(numbers)])]))
    }
}

show!(Series);
