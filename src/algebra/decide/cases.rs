//! Splitting a question into cases, by a leaf that takes only two or three values.

use crate::algebra::simplify::replace;
use crate::algebra::tree::walk::symbolic_roots;
use crate::algebra::tree::{Atom, Ex, Function, Mark, Node, order, signatures_in};
use crate::error::{ErrorKind, Result};
use crate::limits;

use super::structure::is_known_real;

/// The values of a signature symbol.
pub(super) const SIGNATURES: [i64; 3] = [-1, 0, 1];

/// What a computation gives in one case.
pub(super) enum InCase<T> {
    Defined(T),
    /// The case has no point at which the value exists, so nothing need be shown of it.
    Undefined,
}

impl<T> InCase<T> {
    /// Any other error than "undefined" leaves the case open, and stays an error.
    pub(super) fn of(result: Result<T>) -> Result<Self> {
        match result {
            Ok(value) => Ok(Self::Defined(value)),
            Err(error) if error.kind() == ErrorKind::Undefined => Ok(Self::Undefined),
            Err(error) => Err(error),
        }
    }

    pub(super) fn defined(self) -> Option<T> {
        match self {
            Self::Defined(value) => Some(value),
            Self::Undefined => None,
        }
    }
}

/// A leaf, and the values that stand for it in the cases.
pub(super) struct Split {
    pub(super) leaf: Ex,
    values: Vec<Ex>,
    /// The number of cases once all leaves of its kind are split.
    cases_in_all: u32,
}

impl Split {
    /// By the first signature symbol of the expressions.
    pub(super) fn by_signature<'a>(expressions: impl IntoIterator<Item = &'a Ex>) -> Option<Self> {
        let symbols = signatures_in(expressions);
        Some(Self {
            leaf: symbols.first()?.into(),
            values: SIGNATURES.map(Ex::from).into(),
            cases_in_all: 3u32.saturating_pow(symbols.len() as u32),
        })
    }

    /// By an outermost `chi`, or `abs` of something real.
    pub(super) fn by_sign_function(x: &Ex) -> Option<Self> {
        let mut found = None;
        x.for_each_leaf(Mark::Function, &mut |leaf, node| match node {
            Node::Atom(Atom::Call(Function::Chi, _)) => found = Some((leaf.clone(), Ex::ONE)),
            Node::Atom(Atom::Call(Function::Abs, argument)) if is_known_real(argument) => {
                found = Some((leaf.clone(), argument.clone()));
            }
            _ => {}
        });
        found.map(|(leaf, value)| Self::by_sign_of(leaf, value))
    }

    /// By the two signs of a square root. The cases are an expression's *conjugates*.
    pub(super) fn by_root(root: &Ex) -> Self {
        Self::by_sign_of(root.clone(), root.clone())
    }

    /// By an outermost atom that is plus or minus a value: the root of a formula, `abs` or `chi`.
    pub(super) fn by_outermost_sign(x: &Ex) -> Option<Self> {
        let by_root = symbolic_roots(x).last().map(Self::by_root);
        let candidates = by_root.into_iter().chain(Self::by_sign_function(x)).collect();
        order::sorted_by(candidates, |split| &split.leaf).pop()
    }

    fn by_sign_of(leaf: Ex, value: Ex) -> Self {
        Self { leaf, values: vec![-&value, value], cases_in_all: 2 }
    }

    /// Fails if going through all the cases would take too long.
    pub(super) fn check_count(&self, what: &str) -> Result<()> {
        limits::CASES.check(self.cases_in_all, what)
    }

    /// The expressions in each case in which all of them are defined.
    pub(super) fn cases_of_all(&self, all: &[Ex]) -> impl Iterator<Item = Result<Vec<Ex>>> {
        self.defined(move |value| all.iter().map(|x| self.with_value(x, value)).collect())
    }

    /// The expression in each case in which it is defined.
    pub(super) fn cases(&self, x: &Ex) -> impl Iterator<Item = Result<Ex>> {
        self.defined(move |value| self.with_value(x, value))
    }

    fn defined<T>(&self, case: impl Fn(&Ex) -> Result<T>) -> impl Iterator<Item = Result<T>> {
        let results = self.values.iter().map(move |value| InCase::of(case(value)));
        results.filter_map(|result| result.map(InCase::defined).transpose())
    }

    fn with_value(&self, x: &Ex, value: &Ex) -> Result<Ex> {
        if *value == self.leaf {
            return Ok(x.clone());
        }
        let mark = if self.leaf.may_have(Mark::Atom) { Mark::Atom } else { Mark::Signature };
        replace(x, mark, &|leaf, _| (*leaf == self.leaf).then(|| value.clone()))
    }
}

/// False only if the expression is a constant or a rational function of continuous symbols.
pub(super) fn has_cases(x: &Ex) -> bool {
    !x.is_plain_fraction() && !x.is_constant()
}

/// Whether a claim holds in every case. One "no" outweighs any number of "cannot tell".
pub(super) fn in_every_case(answers: impl IntoIterator<Item = Option<bool>>) -> Option<bool> {
    let mut all = Some(true);
    for answer in answers {
        if answer == Some(false) {
            return answer;
        }
        all = all.and(answer);
    }
    all
}
