//! Formulas with square roots, in a tower over the rational functions.
//!
//! A formula has no one sign, so a root that is found here is right up to its sign. For the same
//! reason each root that the work already has is adjoined as it stands, even if the tower has it.

use super::homogeneous::rationalized;
use super::monomial::Monomial;
use super::surd::{Base, Surd};
use super::{Tower, root_of_base};
use crate::algebra::number::{Bounds, Field, Rational, Ring, Sign};
use crate::algebra::poly::{Fraction, Poly};
use crate::algebra::tree::walk::{atoms_in, by_monomial};
use crate::algebra::tree::{Atom, Ex, Mark};
use crate::error::Result;

/// The search for a root doubles with each generator.
const MOST_GENERATORS: usize = 7;

type Value = Surd<Fraction>;

impl Base for Fraction {
    fn split_square(&self) -> Result<(Self, Self)> {
        let (outside, inside) = Fraction::split_square(self)?;
        let (whole, _) = inside.unit().split_square()?;
        Ok((outside.scaled(&whole), inside.scaled(&whole.pow(-2)?)))
    }

    fn exact_sqrt(&self) -> Result<Option<Self>> {
        // The bases are primitive, so the unit of a square is a square, up to their signs.
        if self.unit().abs().exact_root(2)?.is_none() {
            return Ok(None);
        }
        let (outside, inside) = Base::split_square(self)?;
        Ok(inside.as_rational().is_some_and(Rational::is_one).then_some(outside))
    }

    fn bounds(&self) -> Bounds {
        Bounds::ALL
    }
}

/// A tower, and the value in it of each root that it has taken in. Other atoms are variables.
#[derive(Clone, Default)]
pub(crate) struct Formulas {
    tower: Tower<Fraction>,
    roots: Vec<(Ex, Value)>,
}

impl Formulas {
    /// Takes in the square roots of `x` for which `is_real`, given the radicand, and says whether
    /// there was room for them.
    pub(crate) fn adjoin_roots_of(
        &mut self,
        x: &Ex,
        is_real: impl Fn(&Ex) -> bool,
    ) -> Result<bool> {
        for root in atoms_in([x], Mark::Root) {
            let Some(Atom::Root(radicand, 2)) = root.as_atom() else { continue };
            if self.root(&root).is_some() || !is_real(&radicand) {
                continue;
            }
            let value = match self.root_of_integer(&radicand)? {
                Some(value) => value,
                None if self.tower.0.len() == MOST_GENERATORS => return Ok(false),
                None => {
                    let radicand = self.value(&Fraction::of(&radicand)?.cancelled()?)?;
                    if radicand.is_literal_zero() {
                        continue;
                    }
                    self.tower.adjoin(radicand, root.clone())
                }
            };
            self.roots.push((root, value));
        }
        Ok(true)
    }

    fn root(&self, atom: &Ex) -> Option<&Value> {
        self.roots.iter().find(|(known, _)| known == atom).map(|(_, value)| value)
    }

    /// The root of a positive number in terms of such roots, where no sign is in doubt.
    fn root_of_integer(&self, radicand: &Ex) -> Result<Option<Value>> {
        let Some(n) = radicand.as_rational() else { return Ok(None) };
        let mut generators = self.tower.0.clone();
        generators.retain(|generator| {
            let number = generator.radicand.as_base().and_then(Fraction::as_rational);
            number.is_some_and(|number| number.sign() == Sign::Positive)
        });
        root_of_base(&n.into(), &generators)
    }

    fn value(&self, x: &Fraction) -> Result<Value> {
        let mut product = Value::from(x.unit().clone());
        for (base, n) in x.factors() {
            product = product.times(&power(&self.value_of_poly(base)?, *n)?);
        }
        Ok(product)
    }

    fn value_of_poly(&self, x: &Poly) -> Result<Value> {
        if self.roots.is_empty() || !x.unfolded()?.may_have(Mark::Root) {
            return Fraction::from_poly(x).map(Surd::Base);
        }
        let mut sum = Value::from(Rational::ZERO);
        for (monomial, coefficient) in by_monomial(x.unfolded()?, |base| self.root(base).is_none())?
        {
            let mut term = Surd::Base(Fraction::of(&coefficient)?);
            for (base, n) in monomial.factors().1 {
                let root = self.root(&base).cloned();
                term = term.times(&power(&root.map_or_else(|| variable(&base), Ok)?, n)?);
            }
            sum = sum.plus(&term.scaled(&monomial.factors().0.into()));
        }
        Ok(sum)
    }

    /// A multiple of homogeneous coordinates that is a list of polynomials, of which the one at
    /// `pivot` has none of the roots that are here. The factor may be zero for some signs of the roots.
    pub(crate) fn rationalized(&self, all: &[Ex], pivot: usize) -> Result<Vec<Ex>> {
        let values = all.iter().map(|x| self.value(&Fraction::of(x)?.cancelled()?));
        let values: Vec<_> = values.collect::<Result<_>>()?;
        rationalized(&values, |all| all.get(pivot))?.iter().map(to_ex).collect()
    }

    /// A square root of `x` in the roots that are here and that of a positive number, if one is
    /// found. It may be either of the two.
    pub(crate) fn find_sqrt(&self, x: &Fraction) -> Result<Option<Ex>> {
        if self.roots.is_empty() {
            return Ok(None);
        }
        let value = self.value(x)?;
        if value.is_literal_zero() {
            return Ok(None);
        }
        let Some((missing, y)) = self.tower.take_square(&value)? else { return Ok(None) };
        let Some(missing) = missing else { return to_ex(&y).map(Some) };
        // The tower may have the root of a multiple of what is missing.
        let size = missing.unit().abs();
        let Some(root) = root_of_base(&missing.scaled(&size.inverse()?), &self.tower.0)? else {
            return Ok(None);
        };
        to_ex(&y.times(&root))?.try_mul(&Ex::from(size).root(2)?).map(Some)
    }
}

fn to_ex(x: &Value) -> Result<Ex> {
    let term = |(monomial, coefficient): (Monomial, &Fraction)| {
        let (atoms, number) = monomial.parts();
        coefficient.scaled(number).to_ex()?.try_mul(atoms)
    };
    Ex::sum_of(&x.terms()?.into_iter().map(term).collect::<Result<Vec<_>>>()?)
}

fn variable(x: &Ex) -> Result<Value> {
    Fraction::of(x).map(Surd::Base)
}

fn power(x: &Value, n: i64) -> Result<Value> {
    match (x, n) {
        (Surd::Base(x), _) => x.pow(n).map(Surd::Base),
        (_, ..0) => power(&x.inverse()?, -n),
        (_, 0) => Ok(Rational::ONE.into()),
        _ if n % 2 == 1 => Ok(power(x, n - 1)?.times(x)),
        _ => Ok(power(x, n / 2)?.squared()),
    }
}
