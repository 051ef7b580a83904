//! Constants with nested square roots, real or complex, in a tower over the rationals.

use std::collections::HashMap;

use super::surd::{Base, Surd};
use super::{Tower, root_of_base};
use crate::algebra::number::{Bounds, Complex, Field, Rational, Ring, Sign};
use crate::algebra::poly::expand;
use crate::algebra::tree::walk::atoms_in;
use crate::algebra::tree::{Atom, Ex, Interpretation, Mark, Symbol};
use crate::checked::still_sound;
use crate::error::{Error, Result};
use crate::limits;

type Real = Surd<Rational>;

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

/// A real tower, and the value in it of each root that has been met.
#[derive(Clone, Default)]
pub(crate) struct Numbers {
    tower: Tower<Rational>,
    roots: HashMap<Ex, Complex<Real>>,
}

impl Numbers {
    /// Adjoins the roots of some constants in the canonical order, so that every run picks the
    /// same generators.
    pub(crate) fn adjoin_roots_of<'a>(
        &mut self,
        constants: impl IntoIterator<Item = &'a Ex>,
    ) -> Result<()> {
        atoms_in(constants, Mark::Root).iter().try_for_each(|root| self.of(root).map(drop))
    }

    /// The value of a constant that [`is_in_square_roots`].
    pub(crate) fn value(&mut self, x: &Ex) -> Result<Complex<Real>> {
        self.adjoin_roots_of([x])?;
        self.of(x)
    }

    /// The normal form of such a constant: a sum of rational multiples of products of roots.
    pub(crate) fn normal_form(&mut self, x: &Ex) -> Result<Ex> {
        let Complex { re, im } = self.value(x)?;
        if im.is_literal_zero() {
            return re.to_ex();
        }
        re.to_ex()?.try_add(&expand(&im.to_ex()?.try_mul(&Ex::i())?)?)
    }

    /// The root of a number that is not negative. The tower grows if it must.
    pub(crate) fn sqrt(&mut self, x: &Real) -> Result<Real> {
        if x.is_literal_zero() {
            return Ok(x.clone());
        }
        let Some((missing, y)) = self.tower.take_square(x)? else { return self.nested_root(x) };
        let root = match missing {
            Some(integer) => y.times(&self.adjoin(integer.clone().into(), integer.into())?),
            None => y,
        };
        Ok(if root.sign() == Sign::Negative { root.negated() } else { root })
    }

    /// Adjoins the root of a number that is no rational multiple of a square.
    fn nested_root(&mut self, x: &Real) -> Result<Real> {
        // The content of the expression does not depend on the choice of generators.
        let written = x.to_ex()?;
        let (outside, _) = written.content()?.split_power(2)?;
        let scale = outside.pow(-2)?;
        let root = self.adjoin(x.scaled(&scale), written.try_mul(&scale.into())?)?;
        Ok(root.scaled(&outside))
    }

    fn adjoin(&mut self, radicand: Real, written: Ex) -> Result<Real> {
        limits::ROOTS.check(self.tower.0.len() + 1, "a constant")?;
        Ok(self.tower.adjoin(radicand, Atom::Root(written, 2).hold()?))
    }

    /// The principal root.
    fn complex_sqrt(&mut self, z: &Complex<Real>) -> Result<Complex<Real>> {
        let (zero, half) = (Real::from(Rational::ZERO), Rational::new(1, 2));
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

    fn new_root(&mut self, atom: &Atom) -> Result<Complex<Real>> {
        let Atom::Root(x, index) = atom else {
            return Err(Error::internal("a function in a tower"));
        };
        // The root of an integer has lost its square factors already.
        if let Some(n) = x.as_rational().filter(|n| *index == 2 && n.sign() == Sign::Positive) {
            let root = match root_of_base(&n, &self.tower.0)? {
                Some(root) => root,
                None => self.adjoin(n.into(), x.clone())?,
            };
            return Ok(Complex::new(root, Rational::ZERO.into()));
        }
        let radicand = self.of(x)?;
        (0..index.ilog2()).try_fold(radicand, |z, _| self.complex_sqrt(&z))
    }
}

impl Interpretation for Numbers {
    type Value = Complex<Real>;
    type Stop = Error;

    fn number(&mut self, x: &Rational) -> Result<Self::Value> {
        Ok(Complex::new(x.clone().into(), Rational::ZERO.into()))
    }

    fn symbol(&mut self, _: Symbol) -> Result<Self::Value> {
        Err(Error::internal("a symbol in a constant"))
    }

    fn atom(&mut self, whole: &Ex, atom: &Atom) -> Result<Self::Value> {
        if let Some(known) = self.roots.get(whole) {
            return Ok(known.clone());
        }
        let value = self.new_root(atom)?;
        self.roots.insert(whole.clone(), value.clone());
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
