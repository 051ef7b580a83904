//! Whether a formula is defined and continuous on one connected set of values.

use super::given::Region;
use super::structure::{has_strict_sign, is_known_real};
use crate::algebra::tree::{Atom, Ex, Function, Mark, Node};

/// True only if the values of the symbols form a connected set, on all of which the formula is
/// defined and continuous. So if it takes only isolated values, it is constant.
pub(super) fn is_continuous(x: &Ex) -> bool {
    !x.measured().may_have(Mark::Signature) && Region::holds_if_convex(|| has_no_jump(x))
}

fn has_no_jump(x: &Ex) -> bool {
    use Function::*;
    if x.is_constant() {
        return true;
    }
    // A real argument stays on one side of every cut.
    let is_smooth_real = |x: &Ex| is_known_real(x) && has_no_jump(x);
    match x.node() {
        Node::Number(_) | Node::Symbol(_) => true,
        Node::Sum(_, terms) => terms.iter().all(|(term, _)| has_no_jump(term)),
        Node::Product(_, factors) => {
            factors.iter().all(|(base, n)| has_no_jump(base) && (*n > 0 || is_never_zero(base)))
        }
        Node::Atom(Atom::Root(x, _)) => is_smooth_real(&x),
        Node::Atom(Atom::Call(function, x)) => match function {
            Abs | Exp | Sin | Cos | Sinh | Cosh | Re | Im => has_no_jump(&x),
            Tanh | Asin | Acos | Atan | Asinh | Acosh => is_smooth_real(&x),
            Log => has_no_jump(&x) && is_never_zero(&x),
            Atanh => is_smooth_real(&x) && is_never_zero(&(1 - &x * &x)),
            Tan | Chi => false,
        },
        Node::Atom(_) => false,
    }
}

fn is_never_zero(x: &Ex) -> bool {
    x.is_constant() || has_strict_sign(x)
}
