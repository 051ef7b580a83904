//! Points on a cycle, and cycles that satisfy linear conditions.

use super::{CycleOf, Dimension};
use crate::algebra::text::Show;
use crate::algebra::{Domain, Equation, Ex, Symbol, lsolve};
use crate::checked::{attempt, checked};
use crate::error::{Error, ErrorKind, Result};
use crate::geometry::Vector;
use crate::limits;
use crate::memory;

impl<D: Dimension> CycleOf<D> {
    /// The left side of the cycle's equation at a point: `-k*g(x, x) - 2*sum(l_i*x_i) + m`.
    ///
    /// ```
    /// let cycle: sfscc::Cycle2D = "(k, [l, n], m) in diag(-1, sigma)".parse()?;
    /// let value = cycle.value(sfscc::symbols(["u", "v"]))?;
    /// assert_eq!(value, "k*(u^2 - sigma*v^2) - 2*l*u - 2*n*v + m".parse()?);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the point has another dimension.
    #[doc(alias = "val")]
    pub fn value(&self, point: impl Into<Vector>) -> Result<Ex> {
        attempt(|| {
            let x = self.metric.admit(point)?;
            Ok((&self.m - &self.k * self.metric.pair(&x, &x) - 2 * self.l.pair(&x, None))
                .normal_if_simpler())
        })
    }

    /// The condition that the cycle passes through a point: its [`value`](Self::value) is 0.
    ///
    /// # Errors
    ///
    /// If the point has another dimension.
    pub fn passing(&self, point: impl Into<Vector>) -> Result<Equation> {
        Ok(self.value(point)?.equals(0))
    }

    /// The most general cycle of this shape that satisfies linear conditions.
    ///
    /// The unknowns are the coefficients that are bare symbols, signature symbols aside. It solves
    /// for `m` first, then for `l` from last to first, then for `k`; the rest stay free.
    ///
    /// ```
    /// let generic: sfscc::Cycle2D = "(k, [l, n], m)".parse()?;
    /// let pencil = generic.subject_to([generic.passing((1, 0))?, generic.passing((-1, 0))?])?;
    /// assert_eq!(pencil.to_string(), "(k, [0, n], -k)");
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the conditions are not linear, contradict each other or leave only the zero cycle, or if
    /// the answer depends on something undecided.
    pub fn subject_to(
        &self,
        conditions: impl IntoIterator<Item = impl Into<Equation>>,
    ) -> Result<Self> {
        let bare: Vec<_> = checked(|| self.coefficients().filter_map(Ex::as_symbol).collect())?;
        let mut unknowns = Vec::new();
        for symbol in bare.into_iter().rev() {
            if symbol.domain() != Domain::Signature && !unknowns.contains(&symbol) {
                unknowns.push(symbol);
            }
        }
        let names: Vec<_> = unknowns.iter().rev().map(|x| format!("{x:#}")).collect();
        let advice = match &names[..] {
            [] => {
                "no coefficient is a bare symbol, so name the unknowns with `subject_to_for`".into()
            }
            names => {
                format!("the unknowns were {}, and `subject_to_for` takes others", names.join(", "))
            }
        };
        self.subject_to_for(conditions, unknowns).map_err(|error| match error.kind() {
            ErrorKind::Undefined | ErrorKind::InvalidInput => error.advised(&advice),
            _ => error,
        })
    }

    /// [`subject_to`](Self::subject_to) for chosen unknowns. Earlier ones are solved for first.
    ///
    /// # Errors
    ///
    /// As for [`subject_to`](Self::subject_to).
    pub fn subject_to_for(
        &self,
        conditions: impl IntoIterator<Item = impl Into<Equation>>,
        unknowns: impl IntoIterator<Item = Symbol>,
    ) -> Result<Self> {
        let unknowns = memory::collect(unknowns, limits::MATRIX_ENTRIES, "a linear system")?;
        let solutions = lsolve(conditions, unknowns.iter().copied())?;
        let values = solutions
            .isolated()
            .first()
            .or(solutions.families().first().map(|family| family.member()));
        let values = values.ok_or_else(|| {
            Error::undefined(format!("no cycle {} satisfies the conditions", self.brief()))
        })?;
        let solved = self.assign(&unknowns.into_iter().zip(values).collect())?;
        if solved.vanishes()? {
            return Err(Error::undefined(format!(
                "the conditions on {} leave only the zero cycle",
                self.brief()
            )));
        }
        Ok(solved)
    }
}
