//! The oracle's numbers: exact while they are rational, and complex to 460 digits after that.

use std::cmp::Ordering;
use std::sync::LazyLock;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{FromPrimitive, Signed, ToPrimitive, Zero};

const BITS: u64 = 1536;
/// A part with no more bits than this, about 1e-270, is rounding noise and becomes 0.
const NOISE: u64 = 640;
/// So many of the bits after the point fit the range of `f64`.
const FLOAT_BITS: u64 = 600;

#[derive(Clone, Debug)]
pub enum Number {
    Exact(BigRational),
    /// The real and the imaginary part, times `2^BITS`.
    Near(BigInt, BigInt),
}

use Number::{Exact, Near};

pub static PI: LazyLock<Number> = LazyLock::new(|| Number::from(-1).log().unwrap().im());

type Parts = (BigInt, BigInt);

fn product((a, b): &Parts, (c, d): &Parts) -> Parts {
    ((a * c - b * d) >> BITS, (a * d + b * c) >> BITS)
}

fn exponential((a, b): &Parts) -> Parts {
    const HALVINGS: u32 = 40;
    let small = (a >> HALVINGS, b >> HALVINGS);
    let mut term = (BigInt::from(1) << BITS, BigInt::ZERO);
    let mut sum = term.clone();
    for n in 1..42 {
        let (re, im) = product(&term, &small);
        term = (re / n, im / n);
        sum = (sum.0 + &term.0, sum.1 + &term.1);
    }
    (0..HALVINGS).fold(sum, |z, _| product(&z, &z))
}

fn float(x: &BigInt) -> f64 {
    (x >> (BITS - FLOAT_BITS)).to_f64().unwrap() / 2f64.powi(FLOAT_BITS as i32)
}

impl From<i64> for Number {
    fn from(n: i64) -> Self {
        Self::ratio(n, 1)
    }
}

impl Number {
    pub fn ratio(n: i64, d: i64) -> Self {
        Exact(BigRational::new(n.into(), d.into()))
    }

    pub fn i() -> Self {
        Near(BigInt::ZERO, BigInt::from(1) << BITS)
    }

    fn near((re, im): Parts) -> Self {
        let clean = |x: BigInt| if x.bits() <= NOISE { BigInt::ZERO } else { x };
        Near(clean(re), clean(im))
    }

    fn parts(&self) -> Parts {
        match self {
            Exact(x) => ((x.numer() << BITS) / x.denom(), BigInt::ZERO),
            Near(re, im) => (re.clone(), im.clone()),
        }
    }

    /// `None` unless the number is real.
    pub fn sign(&self) -> Option<Ordering> {
        match self {
            Exact(x) => Some(x.numer().cmp(&BigInt::ZERO)),
            Near(re, im) => im.is_zero().then(|| re.cmp(&BigInt::ZERO)),
        }
    }

    pub fn is_zero(&self) -> bool {
        self.sign() == Some(Ordering::Equal)
    }

    pub fn magnitude(&self) -> f64 {
        let (re, im) = self.parts();
        float(&re).hypot(float(&im))
    }

    pub fn re(&self) -> Self {
        Near(self.parts().0, BigInt::ZERO)
    }

    pub fn im(&self) -> Self {
        Near(self.parts().1, BigInt::ZERO)
    }

    pub fn plus(&self, other: &Self) -> Self {
        if let (Exact(x), Exact(y)) = (self, other) {
            return Exact(x + y);
        }
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        Self::near((a + c, b + d))
    }

    pub fn negated(&self) -> Self {
        match self {
            Exact(x) => Exact(-x),
            Near(re, im) => Near(-re, -im),
        }
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negated())
    }

    pub fn times(&self, other: &Self) -> Self {
        match (self, other) {
            (Exact(x), Exact(y)) => Exact(x * y),
            (Exact(x), Near(re, im)) | (Near(re, im), Exact(x)) => {
                Self::near((re * x.numer() / x.denom(), im * x.numer() / x.denom()))
            }
            _ => Self::near(product(&self.parts(), &other.parts())),
        }
    }

    pub fn inverse(&self) -> Option<Self> {
        (!self.is_zero()).then(|| match self {
            Exact(x) => Exact(x.recip()),
            Near(re, im) => {
                let norm = re * re + im * im;
                Self::near(((re << (2 * BITS)) / &norm, (-im << (2 * BITS)) / norm))
            }
        })
    }

    pub fn abs(&self) -> Self {
        match self {
            Exact(x) => Exact(x.abs()),
            Near(re, im) => Near((re * re + im * im).sqrt(), BigInt::ZERO),
        }
    }

    pub fn sqrt(&self) -> Self {
        let ((re, im), modulus) = (self.parts(), self.abs().parts().0);
        if modulus.is_zero() {
            return 0.into();
        }
        let large = ((modulus + re.abs()) << (BITS - 1)).sqrt();
        let small = (im.abs() << (BITS - 1)) / &large;
        let (x, y) = if re.is_negative() { (small, large) } else { (large, small) };
        Self::near((x, if im.is_negative() { -y } else { y }))
    }

    /// `None` where the result would leave the range in which noise can be told from a value.
    pub fn exp(&self) -> Option<Self> {
        (self.magnitude() < 25.0).then(|| Self::near(exponential(&self.parts())))
    }

    /// Newton's method, from the principal value in floats.
    pub fn log(&self) -> Option<Self> {
        if self.is_zero() {
            return None;
        }
        let z = self.parts();
        let fixed = |x: f64| Some(BigInt::from_f64(x * 2f64.powi(64))? << (BITS - 64));
        let mut w = (fixed(self.magnitude().ln())?, fixed(float(&z.1).atan2(float(&z.0)))?);
        for _ in 0..6 {
            let (re, im) = product(&z, &exponential(&(-&w.0, -&w.1)));
            w = (w.0 + re - (BigInt::from(1) << BITS), w.1 + im);
        }
        Some(Self::near(w))
    }

    /// The principal power. Zero has only positive powers.
    pub fn pow(&self, exponent: &Self) -> Option<Self> {
        if self.is_zero() {
            return (exponent.sign()? == Ordering::Greater).then(|| 0.into());
        }
        let base = match exponent {
            Exact(n) if n.is_integer() => Some((self.clone(), n)),
            Exact(n) if *n.denom() == 2.into() => Some((self.sqrt(), n)),
            _ => None,
        };
        let Some((base, n)) = base else { return self.log()?.times(exponent).exp() };
        let base = if n.is_negative() { base.inverse()? } else { base };
        let count = n.numer().abs().to_i32()?;
        Some(match base {
            Exact(x) => Exact(x.pow(count)),
            _ => (0..count).fold(1.into(), |power, _| base.times(&power)),
        })
    }
}
