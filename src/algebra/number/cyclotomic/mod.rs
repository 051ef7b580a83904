//! Rational combinations of the cosines of multiples of `Pi/n`: the real cyclotomic numbers.

mod field;
mod short;
mod squares;

use std::sync::Arc;

pub(crate) use field::CosineField;
pub(crate) use short::ShortForm;

use crate::algebra::number::{Bounds, Enclosing, Field, Interval, Rational, Ring, Sign};
use crate::checked::still_sound;
use crate::error::Result;

/// The precision at which the search for a sign starts, where floats are too coarse.
const FIRST_BITS: u32 = 128;

/// It is zero only if it is written as zero. Two numbers that meet are of one field.
#[derive(Clone)]
pub(crate) struct Cyclotomic {
    /// A rational number need not know its field.
    field: Option<Arc<CosineField>>,
    /// In the field's basis, without zeros at the end.
    coordinates: Vec<Rational>,
}

impl Cyclotomic {
    /// `cos(half_turns*Pi)`, for a denominator that divides the field's `n`.
    pub(crate) fn cosine(field: &Arc<CosineField>, half_turns: &Rational) -> Self {
        let index = (half_turns * field.n).modulo(2 * field.n);
        Self::of_cosines(field, [(index, Rational::ONE)])
    }

    fn of_cosines(
        field: &Arc<CosineField>,
        terms: impl IntoIterator<Item = (i64, Rational)>,
    ) -> Self {
        Self::new(Some(field), field.reduced(terms))
    }

    fn new(field: Option<&Arc<CosineField>>, mut coordinates: Vec<Rational>) -> Self {
        while coordinates.pop_if(|last| last.is_literal_zero()).is_some() {}
        Self { field: field.cloned(), coordinates }
    }

    /// The indices of its cosines, with their coefficients.
    fn terms(&self) -> impl Iterator<Item = (i64, Rational)> {
        (0..).zip(self.coordinates.iter().cloned()).filter(|(_, x)| !x.is_literal_zero())
    }

    fn coordinate(&self, index: usize) -> Rational {
        self.coordinates.get(index).cloned().unwrap_or(Rational::ZERO)
    }

    pub(crate) fn as_rational(&self) -> Option<Rational> {
        (self.coordinates.len() <= 1).then(|| self.coordinate(0))
    }

    /// The field, unless the number is rational.
    fn proper_field(&self) -> Option<&Arc<CosineField>> {
        self.field.as_ref().filter(|_| self.coordinates.len() > 1)
    }

    /// The positive rational that leaves coprime integer coordinates.
    pub(crate) fn content(&self) -> Rational {
        self.terms().fold(Rational::ZERO, |content, (_, x)| content.gcd(&x))
    }

    pub(crate) fn scaled(&self, factor: &Rational) -> Self {
        Self::new(self.field.as_ref(), self.coordinates.iter().map(|x| x * factor).collect())
    }

    /// The image under one of the field's automorphisms.
    fn conjugate(&self, field: &Arc<CosineField>, factor: i64) -> Self {
        Self::of_cosines(field, self.terms().map(|(index, x)| (index * factor, x)))
    }

    /// An automorphism that moves the number. Only a rational has none.
    fn mover(&self) -> Option<(&Arc<CosineField>, i64)> {
        let field = self.proper_field()?;
        let moves = |factor: &i64| self.conjugate(field, *factor) != *self;
        field.automorphisms().find(moves).map(|factor| (field, factor))
    }

    pub(crate) fn bounds(&self) -> Bounds {
        let Some(field) = self.proper_field() else { return Bounds::of(&self.coordinate(0)) };
        let term = |(index, x): (i64, Rational)| Bounds::of(&x).times(field.bounds[index as usize]);
        self.terms().map(term).reduce(Bounds::plus).unwrap_or(Bounds::ALL)
    }

    /// The exact sign. An irrational number is not zero, so some precision shows it.
    pub(crate) fn sign(&self) -> Sign {
        let Some(field) = self.proper_field() else { return self.coordinate(0).sign() };
        let (mut sign, mut bits) = (self.bounds().sign(), FIRST_BITS);
        while sign.is_none() && crate::checked::or_fail(check_bits(bits), || false) {
            sign = self.interval(field, bits).and_then(|interval| interval.sign());
            bits *= 2;
        }
        sign.unwrap_or(Sign::Zero)
    }

    fn interval(&self, field: &CosineField, bits: u32) -> Option<Interval> {
        let exactly = |x: &Rational| Interval::around(x, bits);
        self.terms().try_fold(exactly(&Rational::ZERO), |sum, (index, x)| {
            let [cosine, _] = exactly(&Rational::new(index, field.n)).half_turns(bits)?;
            Some(sum.plus(&cosine.times(&exactly(&x))))
        })
    }
}

fn check_bits(bits: u32) -> Result<bool> {
    still_sound()?;
    crate::limits::PRECISION.check(bits, "the sign of a sum of cosines").map(|()| true)
}

impl PartialEq for Cyclotomic {
    fn eq(&self, other: &Self) -> bool {
        self.coordinates == other.coordinates
    }
}

impl From<Rational> for Cyclotomic {
    fn from(x: Rational) -> Self {
        Self::new(None, vec![x])
    }
}

impl From<i64> for Cyclotomic {
    fn from(n: i64) -> Self {
        Rational::from(n).into()
    }
}

impl Ring for Cyclotomic {
    fn plus(&self, other: &Self) -> Self {
        let length = self.coordinates.len().max(other.coordinates.len());
        let sum = (0..length).map(|i| self.coordinate(i) + other.coordinate(i));
        Self::new(self.field.as_ref().or(other.field.as_ref()), sum.collect())
    }

    /// By `2*cos(a)*cos(b) = cos(a + b) + cos(a - b)`, in integers, which need no gcd.
    fn times(&self, other: &Self) -> Self {
        let field = match (self.proper_field(), other.proper_field()) {
            (Some(field), Some(_)) => field,
            (Some(_), None) => return self.scaled(&other.coordinate(0)),
            (None, _) => {
                let field = self.field.clone().or_else(|| other.field.clone());
                return Self { field, ..other.scaled(&self.coordinate(0)) };
            }
        };
        if still_sound().is_err() {
            return 0.into();
        }
        let contents = [self.content(), other.content()];
        let right: Vec<_> = other.terms().map(|(j, y)| (j, y / &contents[1])).collect();
        let mut sums = vec![Rational::ZERO; field.n as usize + 1];
        for (i, x) in self.terms().map(|(i, x)| (i, x / &contents[0])) {
            for (j, y) in &right {
                let product = &x * y;
                for index in [field.folded(i + j), field.folded(i - j)] {
                    sums[index] = &sums[index] + &product;
                }
            }
        }
        Self::of_cosines(field, (0..).zip(sums)).scaled(&(&contents[0] * &contents[1] / 2))
    }

    fn negated(&self) -> Self {
        self.scaled(&Rational::from(-1))
    }

    fn is_literal_zero(&self) -> bool {
        self.coordinates.is_empty()
    }
}

impl Field for Cyclotomic {
    /// The product of the number's images under one automorphism lies in a smaller field.
    fn inverse(&self) -> Result<Self> {
        let Some((field, factor)) = self.mover() else {
            return Ok(Self::new(self.field.as_ref(), vec![self.coordinate(0).inverse()?]));
        };
        let (mut others, mut image) = (Self::from(1), self.conjugate(field, factor));
        while image != *self {
            still_sound()?;
            (others, image) = (others.times(&image), image.conjugate(field, factor));
        }
        Ok(others.times(&self.times(&others).inverse()?))
    }
}
