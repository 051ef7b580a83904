//! Sines and cosines of rational multiples of `Pi`: their standard form, and their field as the
//! base of a tower.

use std::sync::Arc;

use super::monomial::Monomial;
use super::numbers::{Numbers, RealBase};
use super::surd::{Base, Surd};
use crate::algebra::number::small::lcm;
use crate::algebra::number::{
    Bounds, Complex, CosineField, Cyclotomic, Field, Rational, Ring, ShortForm, Sign,
};
use crate::algebra::poly::expand;
use crate::algebra::tree::walk::atoms_in;
use crate::algebra::tree::{Atom, Ex, Function, Mark};
use crate::error::Result;
use crate::limits;

/// The function and the `r` of an atom `sin(r*Pi)`, `cos(r*Pi)`, `tan(r*Pi)` or `exp(I*r*Pi)`.
pub(crate) fn rational_angle(atom: &Atom) -> Option<(Function, Rational)> {
    use Function::*;
    match atom {
        Atom::Call(function @ (Sin | Cos | Tan), x) => Some((*function, x.as_half_turns()?)),
        Atom::Call(Exp, x) if x.is_constant() => {
            let angle = x.try_mul(&Ex::i()).ok()?.negated();
            Some((Exp, angle.as_half_turns()?))
        }
        _ => None,
    }
}

/// An `n` for which the field of `cos(Pi/n)` has the real and imaginary parts of such an atom.
pub(crate) fn field_of(function: Function, half_turns: &Rational) -> Option<i64> {
    // The tangent is `sin(2*a)/(1 + cos(2*a))`, which may lie in a smaller field.
    let half_turns = &if function == Function::Tan { half_turns * 2 } else { half_turns.clone() };
    let [cosine, sine] = [half_turns.clone(), complement(half_turns)].map(|x| x.parts().1.to_i64());
    match function {
        Function::Cos => cosine,
        Function::Sin => sine,
        _ => lcm(cosine?, sine?),
    }
}

/// The angle whose cosine is the sine of this one.
pub(crate) fn complement(half_turns: &Rational) -> Rational {
    Rational::new(1, 2) - half_turns
}

/// Whether the expression is a constant with no atoms but square roots and [rational
/// angles](rational_angle).
pub(crate) fn is_in_tower(x: &Ex) -> bool {
    let fits = |leaf: &Ex| match leaf.as_atom() {
        Some(Atom::Root(radicand, index)) => index.count_ones() == 1 && is_in_tower(&radicand),
        atom => atom.is_some_and(|atom| rational_angle(&atom).is_some()),
    };
    x.is_constant() && x.outer_leaves(Mark::Function).iter().all(fits)
}

/// `cos(r*Pi)` in square roots, for the denominators that divide 24 or 20.
pub(crate) fn cosine_in_roots(r: &Rational) -> Result<Option<Ex>> {
    let angle = (r - (r / 2).floor() * 2).as_small();
    angle.filter(|(_, d)| 24 % d == 0 || 20 % d == 0).map(|(n, d)| in_roots(n, d)).transpose()
}

fn in_roots(n: i64, d: i64) -> Result<Ex> {
    Ok(match (n.min(2 * d - n), d) {
        (0, _) => Ex::ONE,
        (n, d) if 2 * n > d => -in_roots(d - n, d)?,
        (1, 3) => Ex::ratio(1, 2),
        (1, 5) => (Ex::from(5).sqrt() + 1) / 4,
        (2, 5) => (Ex::from(5).sqrt() - 1) / 4,
        (n, d) => {
            let doubled = if d % 2 == 0 { in_roots(n, d / 2)? } else { in_roots(2 * n, d)? };
            Numbers::default().normal_form(&((1 + doubled) / 2).sqrt())?
        }
    })
}

/// `cos(r*Pi)` in square roots if it has a short form in them. Otherwise it is plus or minus the
/// cosine or the sine of an acute angle, whichever has the smaller denominator or else the smaller angle.
pub(crate) fn standard_cosine(r: &Rational) -> Result<Ex> {
    if let Some(value) = cosine_in_roots(r)? {
        return Ok(value);
    }
    let nearest = (r + Rational::new(1, 2)).floor();
    let (sign, acute) = (1 - 2 * nearest.modulo(2), (r - nearest).abs());
    let (other, size) = (complement(&acute), |x: &Rational| (x.parts().1, x.clone()));
    let (function, angle) =
        if size(&other) < size(&acute) { (Function::Sin, other) } else { (Function::Cos, acute) };
    Ok(Atom::Call(function, Ex::pi() * angle).hold()? * sign)
}

impl Numbers<Cyclotomic> {
    /// An empty tower over the field of all the angles in constants that are [`is_in_tower`].
    pub(crate) fn over_angles_of<'a>(constants: impl IntoIterator<Item = &'a Ex>) -> Result<Self> {
        let angle = |atom: Ex| Some((rational_angle(&atom.as_atom()?)?, atom));
        let atoms = atoms_in(constants, Mark::Function);
        // The root of a formula in cosines is often a sine, which needs an even `n`.
        let is_root = |atom: &Ex| matches!(atom.as_atom(), Some(Atom::Root(..)));
        let least = if atoms.iter().any(is_root) { 2 } else { 1 };
        let angles: Vec<_> = atoms.into_iter().filter_map(angle).collect();
        let n =
            angles.iter().try_fold(least, |n, ((function, r), _)| lcm(n, field_of(*function, r)?));
        let n = n.ok_or_else(|| limits::COSINE_DEGREE.exceeded("a field of cosines"))?;
        let field = Arc::new(CosineField::new(n)?);

        let mut numbers = Self::over(Cyclotomic::cosine(&field, &Rational::ZERO));
        for ((function, r), atom) in angles {
            let r = if function == Function::Tan { r * 2 } else { r };
            let cosine = || Cyclotomic::cosine(&field, &r);
            let sine = || Cyclotomic::cosine(&field, &complement(&r));
            let (re, im) = match function {
                Function::Cos => (cosine(), 0.into()),
                Function::Sin => (sine(), 0.into()),
                Function::Tan => (sine().times(&cosine().plus(&1.into()).inverse()?), 0.into()),
                _ => (cosine(), sine()),
            };
            numbers.define(atom, Complex::new(Surd::Base(re), Surd::Base(im)));
        }
        Ok(numbers)
    }
}

impl Base for Cyclotomic {
    fn split_square(&self) -> Result<(Self, Self)> {
        let (outside, _) = self.content().split_power(2)?;
        Ok((outside.clone().into(), self.scaled(&outside.pow(-2)?)))
    }

    fn exact_sqrt(&self) -> Result<Option<Self>> {
        Self::exact_sqrt(self)
    }

    fn bounds(&self) -> Bounds {
        Self::bounds(self)
    }
}

impl RealBase for Cyclotomic {
    fn sign(&self) -> Sign {
        Self::sign(self)
    }

    fn to_ex(&self) -> Result<Ex> {
        let terms: Result<Vec<_>> = match self.short_form()? {
            ShortForm::Roots(roots) => {
                roots.into_iter().map(|(x, sign)| Ok(Ex::from(x).root(2)? * sign)).collect()
            }
            ShortForm::Tangent(angle, x) => {
                return Ok(Atom::Call(Function::Tan, Ex::pi() * angle).hold()? * x);
            }
            ShortForm::Cosines(cosines) => {
                cosines.into_iter().map(|(angle, x)| Ok(standard_cosine(&angle)? * x)).collect()
            }
        };
        Ex::sum_of(&terms?)
    }

    fn combination(terms: &[(Monomial, &Self)]) -> Result<Ex> {
        let term = |(monomial, coefficient): &(Monomial, &Self)| {
            let (atoms, number) = monomial.parts();
            coefficient.scaled(number).to_ex()?.try_mul(atoms)
        };
        expand(&Ex::sum_of(&terms.iter().map(term).collect::<Result<Vec<_>>>()?)?)
    }
}
