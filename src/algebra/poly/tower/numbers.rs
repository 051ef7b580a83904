//! Constants with nested square roots, real or complex, in a tower over a field of real numbers.

use std::collections::HashMap;

use super::monomial::Monomial;
use super::surd::{Base, DEEP, Extension, Surd};
use super::{Tower, root_of_base};
use crate::algebra::number::{Bounds, Complex, Field, Rational, Ring, Sign};
use crate::algebra::poly::expand;
use crate::algebra::tree::walk::atoms_in;
use crate::algebra::tree::{Atom, Ex, Interpretation, Mark, Symbol};
use crate::checked::still_sound;
use crate::error::{Error, Result};
use crate::limits;

/// A field of real numbers: the rationals, or a field of cosines.
pub(crate) trait RealBase: Base {
    fn sign(&self) -> Sign;
    fn to_ex(&self) -> Result<Ex>;
    /// The expanded sum of products of roots with their coefficients.
    fn combination(terms: &[(Monomial, &Self)]) -> Result<Ex>;
}

impl RealBase for Rational {
    fn sign(&self) -> Sign {
        Self::sign(self)
    }

    fn to_ex(&self) -> Result<Ex> {
        Ok(self.into())
    }

    fn combination(terms: &[(Monomial, &Self)]) -> Result<Ex> {
        Ex::linear_combination(terms.iter().map(|(monomial, coefficient)| {
            let (atoms, number) = monomial.parts();
            (atoms, *coefficient * number)
        }))
    }
}

impl Base for Rational {
    fn split_square(&self) -> Result<(Self, Self)> {
        let (outside, inside) = self.abs().split_power(2)?;
        Ok((outside, inside * self.sign() as i64))
    }

    fn exact_sqrt(&self) -> Result<Option<Self>> {
        self.exact_root(2)
    }

    fn bounds(&self) -> Bounds {
        Bounds::of(self)
    }
}

/// Whether the expression is a constant with no atoms but square roots.
pub(crate) fn is_in_square_roots(x: &Ex) -> bool {
    let plainly = |x: &Ex| !x.may_have(Mark::Symbol) && !x.may_have(Mark::Function);
    plainly(x) || x.is_constant() && plainly(&x.measured())
}

impl<B: RealBase> Surd<B> {
    /// The exact sign. Every generator is a positive root.
    pub(crate) fn sign(&self) -> Sign {
        let x = match self {
            Self::Base(x) => return x.sign(),
            Self::Extended(x) => x,
        };
        self.bounds().sign().unwrap_or_else(|| match (x.a.sign(), x.b.sign()) {
            (Sign::Zero, sign) | (sign, Sign::Zero) => sign,
            (a, b) if a == b => a,
            (a, _) => a * x.norm().sign(),
        })
    }

    /// The number as a sum of multiples of products of roots.
    pub(crate) fn to_ex(&self) -> Result<Ex> {
        match self {
            Self::Base(x) => x.to_ex(),
            Self::Extended(x) => match x.as_one_root()? {
                Some(root) => x.a.to_ex()?.try_add(&root),
                None => B::combination(&self.terms()?),
            },
        }
    }
}

impl<B: RealBase> Extension<B> {
    /// `b*g` as the root of its square, if `g` is a nested root and that is shorter.
    ///
    /// In the roots of `sqrt(2 + sqrt(2 + ...))`, the number `sqrt(2 - sqrt(2 + ...))` has twice as
    /// many terms for each level.
    fn as_one_root(&self) -> Result<Option<Ex>> {
        let count = |x: &Surd<B>| x.base_parts().len();
        let least_depth = if self.a.is_literal_zero() { 2 } else { DEEP };
        if self.generator.depth < least_depth || count(&self.b) == 1 {
            return Ok(None);
        }
        let square = self.b.squared().times(&self.generator.radicand);
        // Each term of the other form repeats the radicand.
        if count(&square) > count(&self.b) * count(&self.generator.radicand) {
            return Ok(None);
        }
        let (outside, radicand) = without_square(&square)?;
        Ok(Some(Atom::Root(radicand, 2).hold()? * (outside * self.b.sign() as i64)))
    }
}

/// A rational and an expression with `x = rational^2*expression`. The content of the expression
/// does not depend on the choice of generators.
fn without_square<B: RealBase>(x: &Surd<B>) -> Result<(Rational, Ex)> {
    let written = x.to_ex()?;
    let (outside, _) = written.content()?.split_power(2)?;
    let radicand = written.try_mul(&outside.pow(-2)?.into())?;
    Ok((outside, radicand))
}

/// A real tower, and the value in it of each atom that has been met.
#[derive(Clone)]
pub(crate) struct Numbers<B> {
    tower: Tower<B>,
    atoms: HashMap<Ex, Complex<Surd<B>>>,
    /// The unit of the base. A multiple of it knows in which field to look for its root.
    one: B,
}

impl Default for Numbers<Rational> {
    fn default() -> Self {
        Self::over(Rational::ONE)
    }
}

impl<B: RealBase> Numbers<B> {
    pub(super) fn over(one: B) -> Self {
        Self { tower: Tower::default(), atoms: HashMap::new(), one }
    }

    pub(super) fn define(&mut self, atom: Ex, value: Complex<Surd<B>>) {
        self.atoms.insert(atom, value);
    }

    /// Adjoins the roots of some constants in the canonical order, so that every run picks the
    /// same generators.
    pub(crate) fn adjoin_roots_of<'a>(
        &mut self,
        constants: impl IntoIterator<Item = &'a Ex>,
    ) -> Result<()> {
        atoms_in(constants, Mark::Root).iter().try_for_each(|root| self.of(root).map(drop))
    }

    /// The value of a constant whose atoms are square roots, or are defined here.
    pub(crate) fn value(&mut self, x: &Ex) -> Result<Complex<Surd<B>>> {
        self.adjoin_roots_of([x])?;
        self.of(x)
    }

    /// The normal form of such a constant: a sum of multiples of products of roots.
    pub(crate) fn normal_form(&mut self, x: &Ex) -> Result<Ex> {
        let Complex { re, im } = self.value(x)?;
        if im.is_literal_zero() {
            return re.to_ex();
        }
        re.to_ex()?.try_add(&expand(&im.to_ex()?.try_mul(&Ex::i())?)?)
    }

    /// The root of a number that is not negative. The tower grows if it must.
    pub(crate) fn sqrt(&mut self, x: &Surd<B>) -> Result<Surd<B>> {
        if x.is_literal_zero() {
            return Ok(x.clone());
        }
        let root = match self.tower.take_square(&x.scaled(&self.one))? {
            Some((Some(missing), y)) => {
                y.times(&self.adjoin(Surd::Base(missing.clone()), missing.to_ex()?)?)
            }
            Some((None, y)) => y,
            None => return self.nested_root(x),
        };
        Ok(if root.sign() == Sign::Negative { root.negated() } else { root })
    }

    /// Adjoins the root of a number that is no square times a value of the base.
    fn nested_root(&mut self, x: &Surd<B>) -> Result<Surd<B>> {
        let (outside, written) = without_square(x)?;
        let root = self.adjoin(x.scaled(&outside.pow(-2)?.into()), written)?;
        Ok(root.scaled(&outside.into()))
    }

    fn adjoin(&mut self, radicand: Surd<B>, written: Ex) -> Result<Surd<B>> {
        limits::ROOTS.check(self.tower.0.len() + 1, "a constant")?;
        Ok(self.tower.adjoin(radicand, Atom::Root(written, 2).hold()?))
    }

    /// The principal root.
    fn complex_sqrt(&mut self, z: &Complex<Surd<B>>) -> Result<Complex<Surd<B>>> {
        let (zero, half) = (Surd::from(Rational::ZERO), B::from(Rational::new(1, 2)));
        if z.im.is_literal_zero() {
            return Ok(match z.re.sign() {
                Sign::Negative => Complex::new(zero, self.sqrt(&z.re.negated())?),
                _ => Complex::new(self.sqrt(&z.re)?, zero),
            });
        }
        let modulus = self.sqrt(&z.norm())?;
        let re = self.sqrt(&modulus.plus(&z.re).scaled(&half))?;
        let im = z.im.times(&re.inverse()?).scaled(&half);
        Ok(Complex::new(re, im))
    }

    fn value_of_root(&mut self, atom: &Atom) -> Result<Complex<Surd<B>>> {
        let Atom::Root(x, index) = atom else {
            return Err(Error::internal("a function in a tower"));
        };
        // The root of an integer has lost its square factors already.
        if let Some(n) = x.as_rational().filter(|n| *index == 2 && n.sign() == Sign::Positive) {
            let n = self.one.times(&n.into());
            let root = match root_of_base(&n, &self.tower.0)? {
                Some(root) => root,
                None => self.adjoin(Surd::Base(n), x.clone())?,
            };
            return Ok(Complex::new(root, Rational::ZERO.into()));
        }
        let radicand = self.of(x)?;
        (0..index.ilog2()).try_fold(radicand, |z, _| self.complex_sqrt(&z))
    }
}

impl<B: RealBase> Interpretation for Numbers<B> {
    type Value = Complex<Surd<B>>;
    type Stop = Error;

    fn number(&mut self, x: &Rational) -> Result<Self::Value> {
        Ok(Complex::new(x.clone().into(), Rational::ZERO.into()))
    }

    fn symbol(&mut self, _: Symbol) -> Result<Self::Value> {
        Err(Error::internal("a symbol in a constant"))
    }

    fn atom(&mut self, whole: &Ex, atom: &Atom) -> Result<Self::Value> {
        if let Some(known) = self.atoms.get(whole) {
            return Ok(known.clone());
        }
        let value = self.value_of_root(atom)?;
        self.atoms.insert(whole.clone(), value.clone());
        Ok(value)
    }

    fn add(&mut self, a: Self::Value, b: Self::Value) -> Result<Self::Value> {
        Ok(a.plus(&b))
    }

    fn multiply(&mut self, a: &Self::Value, b: &Self::Value) -> Result<Self::Value> {
        still_sound().map(|()| a.times(b))
    }

    fn invert(&mut self, z: Self::Value) -> Result<Self::Value> {
        z.inverse()
    }
}
