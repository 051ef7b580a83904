//! Systems of linear equations.

use std::collections::HashMap;

use super::assumed::Assumed;
use super::elimination::Echelon;
use super::matrix::Matrix;
use super::solutions::{Family, Solutions};
use crate::algebra::decide::{check_domain, divisors_in, has_equations, where_defined};
use crate::algebra::ex::Equation;
use crate::algebra::simplify::Assignment;
use crate::algebra::tree::obstacle::try_each;
use crate::algebra::tree::{Domain, Ex, Mark, Symbol};
use crate::error::{Error, ErrorKind, Result};
use crate::limits;
use crate::memory;

/// The largest system that GiNaC solves, and its largest entry.
const MODEST_ROWS: usize = 6;
const MODEST_DEGREE: u32 = 16;
const MODEST_NODES: u32 = 1_000;

/// Solves linear equations. A solution lists a value for each unknown, in the order given.
///
/// In a family the later unknowns stay free. With symbols among the coefficients the answer is the
/// generic one: `a*x = a` gives `x = 1`, and [`Solutions::nonzero_values`] lists `a`. A denominator
/// that holds unknowns is cleared, and a value that makes it zero is no solution.
///
/// ```
/// use sfscc::{Ex, lsolve, symbols};
///
/// let [x, y] = symbols(["x", "y"]);
/// let root = |n: i64| Ex::from(n).sqrt();
/// let same_line = [(root(2) * x + y).equals(1), (root(6) * x + root(3) * y).equals(root(3))];
/// assert!(lsolve(same_line, [x, y])?.is_infinite());
/// # Ok::<(), sfscc::Error>(())
/// ```
///
/// # Errors
///
/// If an equation is not linear, an unknown is repeated, or the answer depends on something
/// undecided, such as the value of a signature symbol or whether a value is in its unknown's domain.
pub fn lsolve(
    equations: impl IntoIterator<Item = impl Into<Equation>>,
    unknowns: impl IntoIterator<Item = Symbol>,
) -> Result<Solutions<Vec<Ex>>> {
    let (limit, what) = (limits::MATRIX_ENTRIES, "a linear system");
    let equations: Vec<Equation> =
        memory::collect(equations.into_iter().map(Into::into), limit, what)?;
    let unknowns = memory::collect(unknowns, limit, what)?;
    // The kernel can have a row for each unknown.
    let rows = equations.len().max(unknowns.len());
    let entries = (rows + 1).saturating_mul(unknowns.len() + 1);
    limit.check(entries, what)?;
    // Once for the system, and once for its kernel.
    memory::need_for::<Ex>(2 * entries)?;
    if let Some(x) =
        (1..unknowns.len()).find_map(|i| unknowns[..i].iter().find(|x| **x == unknowns[i]))
    {
        return Err(Error::invalid(format!("the unknown {x:#} is listed twice")));
    }
    let sides = || equations.iter().flat_map(Equation::sides);
    where_defined(sides, || {
        let (rows, divisors): (Vec<_>, Vec<_>) = equations
            .iter()
            .map(|equation| linear_row(equation, &unknowns))
            .collect::<Result<_>>()?;
        let mut assumed = Assumed::default();
        if !rows.iter().flatten().all(Ex::is_constant) {
            let (rows, columns) = (rows.clone(), unknowns.len() + 1);
            assumed.note_later(move || Ok(vec![Echelon::new(rows.clone(), columns)?.minor()]));
        }
        let mut values = if suits_ginac(&rows) { in_ginac(&rows, &unknowns)? } else { None };
        // GiNaC gives no values after some failures too, so only elimination may say "none".
        if values.is_none() {
            values = by_elimination(rows, &unknowns)?;
        }
        let Some(values) = values else { return Ok(Solutions::of(Vec::new()).assuming(assumed)) };
        if sides().any(|side| side.may_have(Mark::Denominator) || side.may_have(Mark::Function)) {
            let solution: Assignment = unknowns.iter().copied().zip(&values).collect();
            let sides: Vec<_> = sides().cloned().collect();
            assumed.note_later(move || {
                divisors_in(&sides)?.iter().map(|x| solution.apply(x)).collect()
            });
        }
        Ok(admissible(values, &unknowns, &divisors)?.assuming(assumed))
    })
}

/// The values as solutions, unless they make a divisor zero or leave a domain.
fn admissible(
    values: Vec<Ex>,
    unknowns: &[Symbol],
    divisors: &[Vec<Ex>],
) -> Result<Solutions<Vec<Ex>>> {
    let solution: Assignment = unknowns.iter().copied().zip(&values).collect();
    let mut is_pole = false;
    let tested = try_each(divisors.iter().flatten(), |divisor| -> Result<()> {
        is_pole = is_pole || solution.apply(divisor)?.vanishes()?;
        Ok(())
    });
    // One divisor that vanishes settles it, whatever became of the others.
    if is_pole {
        return Ok(Solutions::of(Vec::new()));
    }
    tested?;
    for (x, value) in unknowns.iter().zip(&values) {
        // A formula that is not real may still be so for some values of the free unknowns.
        let is_certain = || {
            value.is_constant()
                || x.domain() == Domain::Positive
                    && (value.sign().is_some() || !unknowns.iter().any(|y| value.has(*y)))
        };
        match check_domain(*x, value) {
            Err(error) if error.kind() == ErrorKind::InvalidInput && is_certain() => {
                return Ok(Solutions::of(Vec::new()));
            }
            Err(_) => {
                return Err(Error::undecided(format!(
                    "cannot decide where {x:#} = {} is {}",
                    value.brief(),
                    x.domain().word()
                )));
            }
            Ok(()) => {}
        }
    }
    let parameters: Vec<_> = unknowns
        .iter()
        .zip(&values)
        .filter(|(x, value)| ***x == **value)
        .map(|(x, _)| *x)
        .collect();
    Ok(if parameters.is_empty() {
        Solutions::of(vec![values])
    } else {
        Solutions::infinite(vec![Family { member: values, parameters }])
    })
}

/// The coefficients of the unknowns and then the constant term, and the polynomials in the
/// unknowns at whose zeros a side is undefined.
pub(crate) fn linear_row(equation: &Equation, unknowns: &[Symbol]) -> Result<(Vec<Ex>, Vec<Ex>)> {
    let difference = equation.difference()?;
    let numer = if difference.is_plain_polynomial() {
        difference.checked_expand()?
    } else {
        difference.numerator()
    };
    let columns: HashMap<_, _> = unknowns.iter().map(|x| &**x).zip(0..).collect();
    let mut row = vec![Vec::new(); unknowns.len() + 1];
    let mut nonlinear = Vec::new();
    for (term, coefficient) in numer.terms() {
        let involves_unknown = |base: &Ex| {
            columns.contains_key(base)
                || base.may_have(Mark::Atom) && unknowns.iter().any(|x| base.has(*x))
        };
        match &term
            .factors()
            .1
            .into_iter()
            .filter(|(base, _)| involves_unknown(base))
            .collect::<Vec<_>>()[..]
        {
            [] => row[unknowns.len()].push((term, coefficient)),
            [(x, 1)] if columns.contains_key(x) => {
                row[columns[x]].push((term.try_mul(&x.powi(-1)?)?, coefficient))
            }
            _ => nonlinear.push((term, coefficient)),
        }
    }
    if !Ex::from_terms(nonlinear)?.decide_zero()? {
        let names: Vec<_> = unknowns.iter().map(|x| format!("{x:#}")).collect();
        return Err(Error::invalid(format!(
            "{} = 0 is not linear in {}",
            difference.brief(),
            names.join(", ")
        )));
    }
    let has_unknown = |x: &Ex| unknowns.iter().any(|unknown| x.has(*unknown));
    let mut divisors = divisors_in(equation.sides())?;
    divisors.retain(has_unknown);
    Ok((row.into_iter().map(Ex::from_terms).collect::<Result<_>>()?, divisors))
}

/// GiNaC's solver is sound on polynomials in continuous symbols. Plain numbers are quicker here.
fn suits_ginac(rows: &[Vec<Ex>]) -> bool {
    let entries = || rows.iter().flatten();
    // Its sizes are not checked as it goes, so it gets modest systems only.
    let is_modest = |entry: Ex| {
        entry.is_plain_polynomial()
            && entry.size().degree <= MODEST_DEGREE
            && entry.size().nodes <= MODEST_NODES
    };
    rows.len() <= MODEST_ROWS
        && !has_equations()
        && !entries().all(Ex::is_rational)
        && entries().map(Ex::measured).all(is_modest)
}

fn in_ginac(rows: &[Vec<Ex>], unknowns: &[Symbol]) -> Result<Option<Vec<Ex>>> {
    if let Some(values) = by_determinants(rows)? {
        return Ok(Some(values));
    }
    let variables: Vec<_> = unknowns.iter().map(Ex::from).chain([Ex::ONE]).collect();
    let zeros: Vec<Ex> =
        rows.iter().map(|row| row.iter().zip(&variables).map(|(a, x)| a * x).sum()).collect();
    let values = Ex::lsolve_in_ginac(&zeros, &variables[..unknowns.len()])?;
    let values: Vec<_> = values.iter().map(Ex::checked_normal).collect::<Result<_>>()?;
    Ok((!values.is_empty()).then_some(values))
}

/// Cramer's rule, if the system is square and regular. It divides once, where an elimination
/// cancels at each step.
fn by_determinants(rows: &[Vec<Ex>]) -> Result<Option<Vec<Ex>>> {
    let order = rows.len();
    if rows.iter().any(|row| row.len() != order + 1) {
        return Ok(None);
    }
    let det = |replaced: Option<usize>| {
        let entry =
            |i: usize, j| if Some(j) == replaced { -&rows[i][order] } else { rows[i][j].clone() };
        Matrix::from_fn(order, order, entry)?.det()
    };
    let divisor = det(None)?;
    if divisor.vanishes()? {
        return Ok(None);
    }
    let scale = divisor.powi(-1)?;
    let value = |j| det(Some(j))?.try_mul(&scale)?.checked_normal();
    (0..order).map(value).collect::<Result<_>>().map(Some)
}

fn by_elimination(rows: Vec<Vec<Ex>>, unknowns: &[Symbol]) -> Result<Option<Vec<Ex>>> {
    let echelon = Echelon::new(rows, unknowns.len())?;
    // The constant terms are on the left side, so this is the negative of a solution.
    let Some(negated) = echelon.solution()? else { return Ok(None) };
    let (kernel, free): (_, Vec<_>) =
        (echelon.kernel(), echelon.free().map(|j| unknowns[j]).collect());
    let value = |(i, constant): (usize, Ex)| {
        (kernel.iter().zip(&free).map(|(vector, x)| &vector[i] * x).sum::<Ex>() - constant)
            .checked_normal()
    };
    negated.into_iter().enumerate().map(value).collect::<Result<_>>().map(Some)
}
