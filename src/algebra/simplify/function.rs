//! The elementary functions, and the values that they take at once.

use crate::algebra::number::sign::Sign;
use crate::algebra::tree::ex::Ex;
use crate::algebra::tree::node::Atom;
use crate::checked::attempt;
use crate::error::{Error, Result};

macro_rules! functions {
    ($($variant:ident $name:literal $method:ident $doc:literal $panics:literal;)*) => {
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
        pub(crate) enum Function { $($variant),* }

        impl Function {
            pub(crate) const ALL: &[Self] = &[$(Self::$variant),*];

            pub(crate) fn name(self) -> &'static str {
                match self { $(Self::$variant => $name),* }
            }
        }

        impl Ex {$(
            #[doc = $doc]
            ///
            /// # Panics
            ///
            #[doc = concat!($panics, "f the result is past a limit. [`checked`](crate::checked) returns the error.")]
            #[track_caller]
            pub fn $method(&self) -> Self {
                Self::or_fail(Function::$variant.of(self))
            }
        )*}
    };
}

functions! {
    Abs "abs" abs "The absolute value." "I";
    Chi "chi" chi "The paper's `jump_fnct`: 1 for `x >= 0`, and -1 for `x < 0`." "On a constant that is not real, or i";
    Exp "exp" exp "The exponential function." "I";
    Log "log" log "The principal natural logarithm." "At 0, or i";
    Sin "sin" sin "The sine." "I";
    Cos "cos" cos "The cosine." "I";
    Tan "tan" tan "The tangent." "At a pole, or i";
    Asin "asin" asin "The principal inverse sine." "I";
    Acos "acos" acos "The principal inverse cosine." "I";
    Atan "atan" atan "The principal inverse tangent." "At `I` and `-I`, or i";
    Sinh "sinh" sinh "The hyperbolic sine." "I";
    Cosh "cosh" cosh "The hyperbolic cosine." "I";
    Tanh "tanh" tanh "The hyperbolic tangent." "At a pole, or i";
    Asinh "asinh" asinh "The principal inverse hyperbolic sine." "I";
    Acosh "acosh" acosh "The principal inverse hyperbolic cosine." "I";
    Atanh "atanh" atanh "The principal inverse hyperbolic tangent." "At 1 and -1, or i";
    Re "real_part" real_part "The real part." "I";
    Im "imag_part" imag_part "The imaginary part." "I";
}

impl Ex {
    /// The number π, written `Pi`.
    pub fn pi() -> Self {
        Self::or_fail(Atom::Pi.hold())
    }
}

impl Function {
    /// The function of `x`, evaluated where its value is elementary.
    pub(crate) fn of(self, x: &Ex) -> Result<Ex> {
        attempt(|| {
            if (self == Self::Log || x.is_constant())
                && let Some(distance) = self.pole(x)
                && distance.decide_zero()?
            {
                return Err(Error::undefined(format!("{}({}) is a pole", self.name(), x.brief())));
            }
            self.value(x)?.map_or_else(|| Atom::Call(self, x.clone()).hold(), Ok)
        })
    }

    /// What vanishes at the function's poles.
    pub(crate) fn pole(self, x: &Ex) -> Option<Ex> {
        match self {
            Self::Log => Some(x.clone()),
            Self::Tan => Some(x.cos()),
            Self::Tanh => Some(x.cosh()),
            Self::Atan => Some(1 + x * x),
            Self::Atanh => Some(1 - x * x),
            _ => None,
        }
    }

    /// What vanishes at the function's poles and branch points.
    pub(crate) fn singularity(self, x: &Ex) -> Option<Ex> {
        match self {
            Self::Asin | Self::Acos | Self::Acosh => Some(1 - x * x),
            Self::Asinh => Some(1 + x * x),
            _ => self.pole(x),
        }
    }

    fn value(self, x: &Ex) -> Result<Option<Ex>> {
        use Function::*;
        if let Some(Atom::Call(inner, y)) = x.as_atom()
            && matches!(
                (self, inner),
                (Exp, Log)
                    | (Sin, Asin)
                    | (Cos, Acos)
                    | (Tan, Atan)
                    | (Sinh, Asinh)
                    | (Cosh, Acosh)
                    | (Tanh, Atanh)
            )
        {
            return Ok(Some(y));
        }
        Ok(match self {
            Re => Some(x.complex_parts()?.0),
            Im => Some(x.complex_parts()?.1),
            Abs if x.is_known_nonnegative() => Some(x.clone()),
            Abs if (-x).is_known_nonnegative() => Some(-x),
            Abs if x.is_constant() && !x.is_known_real() => {
                let (re, im) = x.complex_parts()?;
                Some((re.pow(2) + im.pow(2)).checked_normal()?.sqrt())
            }
            Chi if x.is_known_nonnegative() => Some(Ex::ONE),
            Chi if x.evident_sign() == Some(Sign::Negative) => Some(Ex::from(-1)),
            Chi if x.is_constant() && x.imag_part().is_zero() == Some(false) => {
                return Err(Error::undefined(format!("chi({}) needs a real argument", x.brief())));
            }
            Exp | Cosh if x.is_literal_zero() => Some(Ex::ONE),
            Sinh | Tanh | Asinh | Atanh if x.is_literal_zero() => Some(Ex::ZERO),
            Log | Acosh if *x == Ex::ONE => Some(Ex::ZERO),
            Log => match x.as_atom() {
                Some(Atom::Call(Exp, y)) if y.is_known_real() => Some(y),
                _ => None,
            },
            Exp if x.is_constant() => {
                let angle = x * -Ex::i();
                Cos.value(&angle)?.zip(Sin.value(&angle)?).map(|(cos, sin)| cos + Ex::i() * sin)
            }
            Cos => half_turns(x).and_then(|r| cosine(&r)),
            Sin => half_turns(x).and_then(|r| cosine(&(Ex::ratio(1, 2) - r))),
            Tan => Sin.value(x)?.zip(Cos.value(x)?).map(|(sin, cos)| (sin / cos).normal()),
            Asin => angle_with(Sin, x, f64::asin),
            Acos => angle_with(Cos, x, f64::acos),
            Atan => angle_with(Tan, x, f64::atan),
            _ => None,
        })
    }

    /// The function in terms of `exp`, `log`, `sin`, `cos` and roots, on the same branch.
    pub(crate) fn definition(self, x: &Ex) -> Option<Ex> {
        let i = Ex::i;
        Some(match self {
            Self::Tan => x.sin() / x.cos(),
            Self::Sinh => (x.exp() - 1 / x.exp()) / 2,
            Self::Cosh => (x.exp() + 1 / x.exp()) / 2,
            Self::Tanh => (x.exp().pow(2) - 1) / (x.exp().pow(2) + 1),
            Self::Asin => -i() * (i() * x + (1 - x * x).sqrt()).log(),
            Self::Acos => Ex::pi() / 2 - x.asin(),
            Self::Atan => i() / 2 * ((1 - i() * x).log() - (1 + i() * x).log()),
            Self::Asinh => (x + (x * x + 1).sqrt()).log(),
            Self::Acosh => (x + (x + 1).sqrt() * (x - 1).sqrt()).log(),
            Self::Atanh => ((1 + x).log() - (1 - x).log()) / 2,
            _ => return None,
        })
    }

    /// The derivative at `x`, for the functions that are analytic.
    pub(crate) fn derivative(self, x: &Ex) -> Option<Ex> {
        Some(match self {
            Self::Exp => x.exp(),
            Self::Log => 1 / x,
            Self::Sin => x.cos(),
            Self::Cos => -x.sin(),
            Self::Tan => 1 + x.tan().pow(2),
            Self::Asin => 1 / (1 - x * x).sqrt(),
            Self::Acos => -1 / (1 - x * x).sqrt(),
            Self::Atan => 1 / (1 + x * x),
            Self::Sinh => x.cosh(),
            Self::Cosh => x.sinh(),
            Self::Tanh => 1 - x.tanh().pow(2),
            Self::Asinh => 1 / (1 + x * x).sqrt(),
            Self::Acosh => 1 / ((x + 1).sqrt() * (x - 1).sqrt()),
            Self::Atanh => 1 / (1 - x * x),
            Self::Abs | Self::Chi | Self::Re | Self::Im => return None,
        })
    }
}

/// The rational `r` with `x = r*Pi`.
fn half_turns(x: &Ex) -> Option<Ex> {
    let (r, factors) = x.factors();
    (x.is_literal_zero() || factors == [(Ex::pi(), 1)]).then_some(r)
}

/// `cos(r*Pi)` in square roots, for the denominators that divide 24 or 20.
fn cosine(r: &Ex) -> Option<Ex> {
    let (n, d) =
        (r - 2 * (r / 2).floor()).0.as_small().filter(|(_, d)| 24 % d == 0 || 20 % d == 0)?;
    Some(match (n.min(2 * d - n), d) {
        (0, _) => Ex::ONE,
        (n, d) if 2 * n > d => -cosine(&Ex::ratio(d - n, d))?,
        (1, 3) => Ex::ratio(1, 2),
        (1, 5) => (Ex::from(5).sqrt() + 1) / 4,
        (2, 5) => (Ex::from(5).sqrt() - 1) / 4,
        (n, d) => ((1 + cosine(&Ex::ratio(2 * n, d))?) / 2).sqrt().normal(),
    })
}

/// The multiple of `Pi/120` at which `function` is `x`. The float only proposes it.
fn angle_with(function: Function, x: &Ex, inverse: fn(f64) -> f64) -> Option<Ex> {
    let steps = inverse(x.rough_f64()?) * 120.0 / std::f64::consts::PI;
    let at_pole = function == Function::Tan && steps.abs() > 59.0;
    if at_pole || steps.is_nan() || (steps - steps.round()).abs() > 1e-4 {
        return None;
    }
    let angle = Ex::ratio(steps.round() as i64, 120) * Ex::pi();
    ((function.value(&angle).ok()?? - x).is_zero() == Some(true)).then_some(angle)
}
