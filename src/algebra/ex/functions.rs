//! Constants, roots and the elementary functions.

use crate::algebra::simplify::complex_parts;
use crate::algebra::simplify::function::call;
use crate::algebra::tree::{Atom, Ex, Function};

impl Ex {
    /// The number π, written `Pi`.
    pub fn pi() -> Self {
        Self::or_fail(Atom::Pi.hold())
    }

    /// The imaginary unit, written `I`.
    pub fn i() -> Self {
        Self::or_fail(Atom::Root(Self::from(-1), 2).hold())
    }

    /// The principal square root. That of a negative number is `I` times a positive one.
    ///
    /// ```
    /// use sfscc::Ex;
    ///
    /// assert_eq!(Ex::ratio(9, 2).sqrt().to_string(), "3*sqrt(2)/2");
    /// assert_eq!(Ex::from(-4).sqrt(), 2 * Ex::i());
    /// ```
    ///
    /// # Panics
    ///
    /// If the result is past a limit.
    #[track_caller]
    pub fn sqrt(&self) -> Self {
        Self::or_fail(self.root(2))
    }

    /// The complex conjugate.
    ///
    /// # Panics
    ///
    /// If the result is past a limit.
    #[track_caller]
    pub fn conjugate(&self) -> Self {
        Self::infallible(|| complex_parts(self).map(|z| z.re - Self::i() * z.im))
    }
}

macro_rules! functions {
    ($($variant:ident $method:ident $doc:literal $panics:literal;)*) => {
        impl Ex {$(
            #[doc = $doc]
            ///
            /// # Panics
            ///
            #[doc = concat!($panics, "f the result is past a limit. [`checked`](crate::checked) returns the error.")]
            #[track_caller]
            pub fn $method(&self) -> Self {
                Self::or_fail(call(Function::$variant, self))
            }
        )*}
    };
}

functions! {
    Abs abs "The absolute value." "I";
    Chi chi "The paper's `jump_fnct`: 1 for `x >= 0`, and -1 for `x < 0`." "On a constant that is not real, or i";
    Exp exp "The exponential function." "I";
    Log log "The principal natural logarithm." "At 0, or i";
    Sin sin "The sine." "I";
    Cos cos "The cosine." "I";
    Tan tan "The tangent." "At a pole, or i";
    Asin asin "The principal inverse sine." "I";
    Acos acos "The principal inverse cosine." "I";
    Atan atan "The principal inverse tangent." "At `I` and `-I`, or i";
    Sinh sinh "The hyperbolic sine." "I";
    Cosh cosh "The hyperbolic cosine." "I";
    Tanh tanh "The hyperbolic tangent." "At a pole, or i";
    Asinh asinh "The principal inverse hyperbolic sine." "I";
    Acosh acosh "The principal inverse hyperbolic cosine." "I";
    Atanh atanh "The principal inverse hyperbolic tangent." "At 1 and -1, or i";
    Re real_part "The real part." "I";
    Im imag_part "The imaginary part." "I";
}
