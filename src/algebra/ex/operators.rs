//! `+ - * /` on expressions and symbols, and the macros that write them for other types.

use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use crate::algebra::simplify::divide;
use crate::algebra::tree::arithmetic::Batches;
use crate::algebra::tree::{Ex, Symbol};

macro_rules! operator {
    ($trait:ident, $method:ident, $assign_trait:ident, $assign:ident, $checked:path) => {
        operator!(@left $trait, $method, $checked: Ex, &Ex, Symbol, &Symbol);
        // One integer type only: with two, `(2*u).pow(2)` cannot be inferred.
        operator!(@integer $trait, $method, $checked: Ex, &Ex, Symbol, &Symbol);

        impl<T: Into<Ex>> $assign_trait<T> for Ex {
            #[track_caller]
            fn $assign(&mut self, other: T) {
                *self = Ex::or_fail($checked(self, &other.into()));
            }
        }
    };
    (@left $trait:ident, $method:ident, $checked:path: $($left:ty),*) => {$(
        impl<T: Into<Ex>> $trait<T> for $left {
            type Output = Ex;

            #[inline]
            #[track_caller]
            fn $method(self, other: T) -> Ex {
                Ex::or_fail($checked(&self, &other.into()))
            }
        }
    )*};
    (@integer $trait:ident, $method:ident, $checked:path: $($right:ty),*) => {$(
        impl $trait<$right> for i64 {
            type Output = Ex;

            #[inline]
            #[track_caller]
            fn $method(self, other: $right) -> Ex {
                Ex::or_fail($checked(&Ex::from(self), &other))
            }
        }
    )*};
}

operator!(Add, add, AddAssign, add_assign, Ex::try_add);
operator!(Sub, sub, SubAssign, sub_assign, Ex::try_sub);
operator!(Mul, mul, MulAssign, mul_assign, Ex::try_mul);
operator!(Div, div, DivAssign, div_assign, divide);

macro_rules! negation {
    ($($operand:ty),*) => {$(
        impl Neg for $operand {
            type Output = Ex;

            #[inline]
            fn neg(self) -> Ex {
                Ex::or_fail(self.try_mul(&Ex::from(-1)))
            }
        }
    )*};
}

negation!(Ex, &Ex, Symbol, &Symbol);

/// Takes time in proportion to the number of terms, where a loop of `+=` takes its square.
impl<T: Into<Ex>> Sum<T> for Ex {
    #[track_caller]
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        Self::or_fail(Batches::new(Self::sum_of).finish(terms.map(Into::into)))
    }
}

impl<T: Into<Ex>> Product<T> for Ex {
    #[track_caller]
    fn product<I: Iterator<Item = T>>(factors: I) -> Self {
        Self::or_fail(Batches::new(Self::product_of).finish(factors.map(Into::into)))
    }
}

/// Writes a binary operator for owned and borrowed operands from its `checked_` twin.
macro_rules! operator_from_checked {
    (<$($generic:ident: $bound:path)?> $type:ty: $trait:ident, $method:ident, $checked:ident) => {
        $crate::algebra::operator_from_checked!(@one <$($generic: $bound)?> $type, $trait, $method, $checked, $type, $type);
        $crate::algebra::operator_from_checked!(@one <$($generic: $bound)?> $type, $trait, $method, $checked, $type, &$type);
        $crate::algebra::operator_from_checked!(@one <$($generic: $bound)?> $type, $trait, $method, $checked, &$type, $type);
        $crate::algebra::operator_from_checked!(@one <$($generic: $bound)?> $type, $trait, $method, $checked, &$type, &$type);
    };
    (@one <$($generic:ident: $bound:path)?> $type:ty, $trait:ident, $method:ident, $checked:ident, $left:ty, $right:ty) => {
        impl<$($generic: $bound)?> std::ops::$trait<$right> for $left {
            type Output = $type;

            #[track_caller]
            fn $method(self, other: $right) -> $type {
                $crate::checked::or_fail(self.$checked(&other), $crate::checked::Placeholder::placeholder)
            }
        }
    };
}
pub(crate) use operator_from_checked;

/// Writes `-x`, `x * scalar`, `scalar * x` and `x / scalar` for a type with a `map` over its parts.
macro_rules! scalar_operators {
    (<$($generic:ident: $bound:path)?> $type:ty) => {
        $crate::algebra::scalar_operators!(@one <$($generic: $bound)?> $type, $type);
        $crate::algebra::scalar_operators!(@one <$($generic: $bound)?> $type, &$type);
    };
    (@left <$($generic:ident: $bound:path)?> $type:ty, $right:ty, $scalar:ty) => {
        impl<$($generic: $bound)?> std::ops::Mul<$right> for $scalar {
            type Output = $type;

            fn mul(self, other: $right) -> $type {
                other * self
            }
        }
    };
    (@one <$($generic:ident: $bound:path)?> $type:ty, $left:ty) => {
        $crate::algebra::scalar_operators!(@left <$($generic: $bound)?> $type, $left, $crate::algebra::Ex);
        $crate::algebra::scalar_operators!(@left <$($generic: $bound)?> $type, $left, &$crate::algebra::Ex);
        $crate::algebra::scalar_operators!(@left <$($generic: $bound)?> $type, $left, $crate::algebra::Symbol);
        $crate::algebra::scalar_operators!(@left <$($generic: $bound)?> $type, $left, i64);

        impl<$($generic: $bound)?> std::ops::Neg for $left {
            type Output = $type;

            fn neg(self) -> $type {
                self.map(|x| -x)
            }
        }

        impl<T: Into<$crate::algebra::Ex>, $($generic: $bound)?> std::ops::Mul<T> for $left {
            type Output = $type;

            fn mul(self, factor: T) -> $type {
                let factor = factor.into();
                self.map(|x| x * &factor)
            }
        }

        impl<T: Into<$crate::algebra::Ex>, $($generic: $bound)?> std::ops::Div<T> for $left {
            type Output = $type;

            #[track_caller]
            fn div(self, divisor: T) -> $type {
                std::ops::Mul::mul(self, $crate::algebra::Ex::or_fail($crate::algebra::Ex::ONE.checked_div(divisor)))
            }
        }
    };
}
pub(crate) use scalar_operators;
