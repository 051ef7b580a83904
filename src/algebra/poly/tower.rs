//! Constants with nested square roots, real or complex, evaluated in a tower.

use std::collections::HashMap;

use super::surd::{Surd, Tower};
use crate::algebra::number::sign::Sign;
use crate::algebra::tree::ex::Ex;
use crate::algebra::tree::interpret::Interpretation;
use crate::algebra::tree::node::Atom;
use crate::algebra::tree::order;
use crate::algebra::tree::symbol::Symbol;
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::ffi::Mark;

/// `None` for a constant that is not real, or not in square roots, or has too many of them.
pub(crate) fn sign(x: &Ex) -> Option<Sign> {
    with_value(x, |field, (re, im)| Ok(im.is_zero().then(|| field.tower.sign(re))))?
}

pub(crate) fn is_zero(x: &Ex) -> Option<bool> {
    with_value(x, |_, (re, im)| Ok(re.is_zero() && im.is_zero()))
}

/// The tidy form: a sum of rational multiples of products of independent roots.
pub(crate) fn tidy(x: &Ex) -> Option<Ex> {
    with_value(x, Field::to_ex)
}

/// Tidies the constant in front of each monomial of an expanded polynomial.
pub(crate) fn tidy_coefficients(x: &Ex) -> Result<Ex> {
    // Folding alone is canonical for the roots of short integers.
    let mut irregular = false;
    x.for_each_leaf(Mark::Root, &mut |leaf, _| {
        irregular |= is_surd(leaf) && (leaf.size().depth > 1 || leaf.size().bits > 39)
    });
    if !irregular {
        return Ok(x.clone());
    }
    let groups = by_monomial(x, is_surd)?;
    let tidied = attempt(|| {
        let mut field = Field::containing(groups.values())?;
        let terms = groups.iter().map(|(monomial, constant)| {
            let value = field.of(constant)?;
            field.to_ex(&value)?.times(monomial)
        });
        Ex::sum_of(&terms.collect::<Result<Vec<_>>>()?)?.checked_expand()
    });
    Ok(tidied.unwrap_or_else(|_| x.clone()))
}

/// The coefficients of an expanded polynomial, where the factors that `is_scalar` count as numbers.
pub(crate) fn by_monomial(x: &Ex, is_scalar: impl Fn(&Ex) -> bool) -> Result<HashMap<Ex, Ex>> {
    let mut groups = HashMap::<_, Vec<_>>::new();
    for (term, coefficient) in x.terms() {
        let (scalars, rest): (Vec<_>, Vec<_>) =
            term.factors().1.into_iter().partition(|(base, _)| is_scalar(base));
        groups
            .entry(Ex::from_factors(&Ex::ONE, rest)?)
            .or_default()
            .push(Ex::from_factors(&coefficient, scalars)?);
    }
    groups.into_iter().map(|(monomial, terms)| Ok((monomial, Ex::sum_of(&terms)?))).collect()
}

fn is_surd(x: &Ex) -> bool {
    let plain = |x: &Ex| !x.may_have(Mark::Symbol) && !x.may_have(Mark::Function);
    plain(x) || plain(&x.measured())
}

fn with_value<T>(x: &Ex, read: impl FnOnce(&Field, &Complex) -> Result<T>) -> Option<T> {
    if !is_surd(x) {
        return None;
    }
    let answer = attempt(|| {
        let mut field = Field::containing([x])?;
        let value = field.of(x)?;
        read(&field, &value)
    });
    answer.ok()
}

type Complex = (Surd, Surd);

#[derive(Default)]
struct Field {
    tower: Tower,
    roots: HashMap<Ex, Complex>,
}

impl Field {
    /// Adjoins the roots in a fixed order, so that every run picks the same generators.
    fn containing<'a>(constants: impl IntoIterator<Item = &'a Ex>) -> Result<Self> {
        let mut roots = Vec::new();
        for x in constants {
            x.for_each_leaf(Mark::Root, &mut |root, _| {
                if !roots.contains(root) {
                    roots.push(root.clone());
                }
            });
        }
        if roots.len() > 1 {
            roots.sort_by_cached_key(order::sort_key);
        }
        let mut field = Self::default();
        roots.iter().try_for_each(|root| field.of(root).map(drop))?;
        Ok(field)
    }

    fn to_ex(&self, (re, im): &Complex) -> Result<Ex> {
        let mut terms = Vec::new();
        self.tower.push_terms(re, &Ex::ONE, &mut terms)?;
        if !im.is_zero() {
            self.tower.push_terms(im, &Ex::i(), &mut terms)?;
        }
        Ex::sum_of(&terms)
    }

    fn norm(&self, (a, b): &Complex) -> Surd {
        self.tower.multiply(a, a).add(&self.tower.multiply(b, b))
    }

    fn sqrt(&mut self, z: &Complex) -> Result<Complex> {
        let (a, b) = z;
        if b.is_zero() {
            return Ok(match self.tower.sign(a) {
                Sign::Negative => (Surd::ZERO, self.tower.sqrt(&Surd::ZERO.subtract(a))?),
                _ => (self.tower.sqrt(a)?, Surd::ZERO),
            });
        }
        let half = Ex::ratio(1, 2);
        let modulus = self.tower.sqrt(&self.norm(z))?;
        let re = self.tower.sqrt(&modulus.add(a).scale(&half))?;
        let im = self.tower.multiply(b, &self.tower.invert(&re)?).scale(&half);
        Ok((re, im))
    }
}

impl Interpretation for Field {
    type Value = Complex;
    type Stop = Error;

    fn number(&mut self, x: &Ex) -> Result<Complex> {
        Ok((Surd::Rational(x.clone()), Surd::ZERO))
    }

    fn symbol(&mut self, _: Symbol) -> Result<Complex> {
        Err(Error::internal("a symbol in a constant"))
    }

    fn atom(&mut self, whole: &Ex, atom: &Atom) -> Result<Complex> {
        if let Some(known) = self.roots.get(whole) {
            return Ok(known.clone());
        }
        let value = match atom {
            Atom::Root(n, 2) if n.is_rational() && n.rational_sign() == Sign::Positive => {
                (self.tower.integer_sqrt(n)?, Surd::ZERO)
            }
            Atom::Root(x, index) => {
                let radicand = self.of(x)?;
                (0..index.ilog2()).try_fold(radicand, |z, _| self.sqrt(&z))?
            }
            _ => return Err(Error::internal("a function in a tower")),
        };
        self.roots.insert(whole.clone(), value.clone());
        Ok(value)
    }

    fn add(&mut self, (a, b): Complex, (c, d): Complex) -> Result<Complex> {
        Ok((a.add(&c), b.add(&d)))
    }

    fn multiply(&mut self, (a, b): &Complex, (c, d): &Complex) -> Result<Complex> {
        crate::checked::still_sound()?;
        let times = |x, y| self.tower.multiply(x, y);
        Ok((times(a, c).subtract(&times(b, d)), times(a, d).add(&times(b, c))))
    }

    fn invert(&mut self, z: Complex) -> Result<Complex> {
        if z.1.is_zero() {
            return Ok((self.tower.invert(&z.0)?, Surd::ZERO));
        }
        let scale = (self.tower.invert(&self.norm(&z))?, Surd::ZERO);
        self.multiply(&(z.0, Surd::ZERO.subtract(&z.1)), &scale)
    }
}
