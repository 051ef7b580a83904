//! What the formula of a word rests on.

use super::run::Node;
use crate::algebra::Sign;

/// A fact in words: when it holds, and when it fails. Each is a sentence with holes for the
/// word's arguments, which `Program::sentence` fills.
#[derive(Clone, Copy)]
pub(in crate::figure) struct Wording(
    pub(in crate::figure) &'static str,
    pub(in crate::figure) &'static str,
);

#[derive(Clone)]
pub(in crate::figure) enum Fact {
    /// One of these is not zero. Intervals can confirm that, and then it holds nearby too.
    NotZero(Vec<Node>, Option<&'static str>),
    /// The same for a sign.
    HasSign(Node, Sign, Option<&'static str>),
    /// This is zero in every position. Only exact algebra can confirm that.
    Vanishes(Node),
}

impl Fact {
    /// The fact as a condition of a proof. One that only concerns our formula has no words.
    pub(in crate::figure) fn words(&self) -> Option<&'static str> {
        match self {
            Self::NotZero(_, words) | Self::HasSign(_, _, words) => *words,
            Self::Vanishes(_) => None,
        }
    }

    pub(in crate::figure) fn vanishing(&self) -> Option<Node> {
        match self {
            Self::Vanishes(node) => Some(*node),
            _ => None,
        }
    }
}
