//! The square roots that one piece of work has met, kept from step to step.

use std::sync::Arc;

use super::scalar::{Kind, Scalar};
use crate::algebra::decide::{Vanishing, is_known_nonnegative};
use crate::algebra::number::{Rational, Ring, Sign};
use crate::algebra::poly::Fraction;
use crate::algebra::poly::tower::{Formulas, Numbers, is_in_square_roots};
use crate::algebra::tree::walk::{atoms_in, symbolic_roots};
use crate::algebra::tree::{Atom, Ex, Mark};
use crate::checked::{attempt, still_sound};
use crate::error::Result;

/// Clearing a root can double the length, so only so many are cleared, from formulas up to this size.
const MOST_CLEARED_ROOTS: usize = 4;
const MOST_CLEARED_NODES: u32 = 200_000;

/// Where the work branches, each branch goes on with a clone, which is cheap.
#[derive(Clone, Default)]
pub(crate) struct Workspace {
    numbers: Arc<Numbers<Rational>>,
    formulas: Arc<Formulas>,
    /// The roots whose radicands have been assumed positive.
    assumed_real: Vec<Ex>,
}

impl Workspace {
    pub(crate) fn admit(&mut self, x: &Ex) -> Result<Scalar> {
        if x.is_plain_number()
            && let Some(number) = x.as_rational()
        {
            return Ok(number.into());
        }
        if is_in_square_roots(x)
            && let Ok(z) = extend(&mut self.numbers, |numbers| numbers.value(x))
            && z.im.is_literal_zero()
        {
            return Ok(z.re.into());
        }
        let scalar = attempt(|| Scalar::of_expression(x))?;
        if let Kind::Formula(formula) = &scalar.0
            && formula.may_have(Mark::Root)
            && !formula.is_constant()
        {
            // A root that the tower cannot take only goes unused.
            drop(extend(&mut self.formulas, |formulas| adjoin_real_roots(formulas, formula)));
        }
        Ok(scalar)
    }

    pub(crate) fn admit_all<'a>(
        &mut self,
        all: impl IntoIterator<Item = &'a Ex>,
    ) -> Result<Vec<Scalar>> {
        all.into_iter().map(|x| self.admit(x)).collect()
    }

    /// A real square root of a value that is not zero, if the value [may be
    /// positive](Ex::assume_positive). For a constant it is the principal one. A formula is spared
    /// the `abs` that this would need.
    pub(crate) fn real_sqrt(
        &mut self,
        x: &Scalar,
        assumptions: &mut Vec<Ex>,
    ) -> Result<Option<Scalar>> {
        if !x.is_constant() {
            return self.sqrt_of_formula(x, assumptions);
        }
        if x.decide_sign()? != Sign::Positive {
            return Ok(None);
        }
        if let Kind::Number(number) = &x.0
            && let Ok(root) = extend(&mut self.numbers, |numbers| numbers.sqrt(number))
        {
            return Ok(Some(root.into()));
        }
        Scalar::of_expression(&x.to_ex().root(2)?).map(Some)
    }

    fn sqrt_of_formula(&mut self, x: &Scalar, assumptions: &mut Vec<Ex>) -> Result<Option<Scalar>> {
        let fraction = x.to_fraction().map_or_else(|| Fraction::of(&x.to_ex()), Ok)?;
        let (outside, inside) = fraction.split_square()?;
        let outside = match x.0 {
            Kind::Function(_) => Scalar::of_function(outside),
            _ => self.admit(&outside.to_ex()?)?,
        };
        let (size, radicand) = (Ex::from(inside.unit().abs()), primitive_product(&inside)?);
        let root = match self.known_root(&inside, &radicand, assumptions)? {
            Some(root) => self.admit(&root)?,
            None if radicand.assume_positive(assumptions)? => {
                let new = self.admit(&radicand.root(2)?)?;
                self.assumed_real.extend(symbolic_roots(&new.to_ex()));
                new * self.admit(&size.root(2)?)?
            }
            None => return Ok(None),
        };
        Ok(Some(outside * root))
    }

    /// A root of `x` in the roots that are here already. `written` is a multiple of `x`.
    fn known_root(
        &self,
        x: &Fraction,
        written: &Ex,
        assumptions: &mut Vec<Ex>,
    ) -> Result<Option<Ex>> {
        if written.is_constant() {
            return Ok(None);
        }
        let found = attempt(|| {
            let mut tower = Formulas::clone(&self.formulas);
            if !adjoin_real_roots(&mut tower, written)? {
                // The tower is full, so the formula's own roots go first.
                tower = Formulas::default();
                adjoin_real_roots(&mut tower, written)?;
            }
            let Some(root) = tower.find_sqrt(x)? else { return Ok(None) };
            // The search divides by conjugates, which may be zero in some cases.
            let (numer, denom) = root.to_fraction();
            Ok((denom.vanishing()? == Vanishing::Rarely).then(|| numer / denom))
        });
        // Without a root from here the caller adjoins one, which is right too.
        let Ok(Some(root)) = found else { return still_sound().map(|()| None) };

        // Data such as `sqrt(a)*sqrt(b)` can be real where its roots are not.
        let own = symbolic_roots(written);
        for borrowed in symbolic_roots(&root) {
            if let Some(Atom::Root(radicand, _)) = borrowed.as_atom()
                && !own.contains(&borrowed)
                && !self.assumed_real.contains(&borrowed)
                && !radicand.assume_positive(assumptions)?
            {
                return Ok(None);
            }
        }
        Ok(Some(root))
    }
}

/// A multiple of homogeneous coordinates with square roots of formulas, as polynomials in those.
/// It is `None` if there are no such roots, if it would take long, or if it is no shorter.
///
/// Elimination cancels only what shows with the roots as variables. Clearing them from the
/// coordinate at `pivot` shows the rest. The factor may be zero in some cases.
pub(crate) fn shorter_multiple(
    coordinates: &[Scalar],
    pivot: usize,
) -> Result<Option<Vec<Scalar>>> {
    if !coordinates.iter().any(Scalar::is_formula) {
        return Ok(None);
    }
    let all: Vec<_> = coordinates.iter().map(|x| x.to_ex().measured()).collect();
    let length = |all: &[Ex]| all.iter().map(|x| x.measured().size().nodes).sum::<u32>();
    let roots = atoms_in(&all, Mark::Root).len();
    if roots == 0 || roots > MOST_CLEARED_ROOTS || length(&all) > MOST_CLEARED_NODES {
        return Ok(None);
    }
    let multiple = attempt(|| {
        let mut tower = Formulas::default();
        for x in &all {
            adjoin_real_roots(&mut tower, x)?;
        }
        tower.rationalized(&all, pivot)
    });
    // A conjugate may be zero, and then the coordinates stay as they are.
    let Ok(multiple) = multiple else { return still_sound().map(|()| None) };
    (length(&multiple) < length(&all))
        .then(|| multiple.iter().map(Scalar::of_expression).collect())
        .transpose()
}

/// Takes a step that may add roots to a tower. A step that fails adds none, since the work goes on.
fn extend<T: Clone, R>(tower: &mut Arc<T>, step: impl FnOnce(&mut T) -> Result<R>) -> Result<R> {
    let mut copy = T::clone(tower);
    let result = attempt(|| step(&mut copy))?;
    *tower = Arc::new(copy);
    Ok(result)
}

/// A root in the work's data is meant where it is real, unless it plainly never is.
fn adjoin_real_roots(tower: &mut Formulas, x: &Ex) -> Result<bool> {
    tower.adjoin_roots_of(x, |radicand| match radicand.is_constant() {
        true => radicand.sign() == Some(Sign::Positive),
        false => !is_known_nonnegative(&-radicand),
    })
}

/// The fraction over the absolute value of its unit, still factored.
fn primitive_product(x: &Fraction) -> Result<Ex> {
    let (unit, factors) = x.to_factors()?;
    Ex::from_factors(&Rational::from(unit.sign() as i64), factors)
}
