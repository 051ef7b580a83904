//! Sets of signs.

use super::sign::Sign;

/// A set of signs that contains the sign of every value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Signs(u8);

const EACH: [Sign; 3] = [Sign::Negative, Sign::Zero, Sign::Positive];

impl Signs {
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const ALL: Self = Self(0b111);
    pub(crate) const POSITIVE: Self = Self::of(Sign::Positive);
    pub(crate) const NONNEGATIVE: Self = Self::of(Sign::Zero).or(Self::POSITIVE);
    pub(crate) const NONZERO: Self = Self::of(Sign::Negative).or(Self::POSITIVE);

    pub(crate) const fn of(sign: Sign) -> Self {
        Self(1 << (sign as i8 + 1))
    }

    pub(crate) const fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(crate) fn and(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub(crate) fn has(self, sign: Sign) -> bool {
        self.0 & Self::of(sign).0 != 0
    }

    pub(crate) fn flat_map(self, image: impl Fn(Sign) -> Self) -> Self {
        EACH.into_iter().filter(|sign| self.has(*sign)).map(image).fold(Self::NONE, Self::or)
    }

    pub(crate) fn times(self, factor: Sign) -> Self {
        self.flat_map(|sign| Self::of(sign * factor))
    }

    pub(crate) fn only(self) -> Option<Sign> {
        EACH.into_iter().find(|sign| self == Self::of(*sign))
    }
}
