//! What a formula needs of its numbers, so that it is written once for all kinds.

use crate::error::Result;

/// An operation that fails records its error in the current `attempt`, as an operator does.
pub(crate) trait Ring: Clone {
    fn plus(&self, other: &Self) -> Self;
    fn times(&self, other: &Self) -> Self;
    fn negated(&self) -> Self;
    /// Whether this is written as 0. A shortcut only: false says nothing about the value.
    fn is_literal_zero(&self) -> bool;

    fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negated())
    }

    fn squared(&self) -> Self {
        self.times(self)
    }
}

pub(crate) trait Field: Ring {
    fn inverse(&self) -> Result<Self>;
}

/// Writes `+ - * /` for a [`Field`] that is `From<i64>`, with owned, borrowed and integer operands.
macro_rules! ring_operators {
    ($type:ty) => {
        ring_operators!(@left $type, $type);
        ring_operators!(@left $type, &$type);
    };
    (@left $type:ty, $left:ty) => {
        ring_operators!(@one $type, $left, Add, add, |x, y| x.plus(y));
        ring_operators!(@one $type, $left, Sub, sub, |x, y| x.minus(y));
        ring_operators!(@one $type, $left, Mul, mul, |x, y| x.times(y));
        ring_operators!(@one $type, $left, Div, div, |x, y| {
            x.times(&$crate::checked::or_fail(y.inverse(), $crate::checked::Placeholder::placeholder))
        });

        impl std::ops::Neg for $left {
            type Output = $type;

            #[inline]
            fn neg(self) -> $type {
                self.negated()
            }
        }
    };
    (@one $type:ty, $left:ty, $trait:ident, $method:ident, |$x:ident, $y:ident| $body:expr) => {
        impl std::ops::$trait<&$type> for $left {
            type Output = $type;

            #[inline]
            fn $method(self, $y: &$type) -> $type {
                let $x = self;
                $body
            }
        }

        impl std::ops::$trait<$type> for $left {
            type Output = $type;

            #[inline]
            fn $method(self, other: $type) -> $type {
                std::ops::$trait::$method(self, &other)
            }
        }

        impl std::ops::$trait<i64> for $left {
            type Output = $type;

            #[inline]
            fn $method(self, other: i64) -> $type {
                std::ops::$trait::$method(self, &<$type>::from(other))
            }
        }
    };
}
pub(crate) use ring_operators;
