//! Whether a value may stand for a symbol.

use super::signs::sign;
use super::structure::{is_known_nonnegative, is_known_real};
use super::zero::is_zero;
use crate::algebra::number::Sign;
use crate::algebra::simplify::complex_parts;
use crate::algebra::tree::{Atom, Domain, Ex, Function, Mark, Node, Symbol};
use crate::checked::checked;
use crate::error::{Error, Result};

/// Whether the value is real, or leaves the reals only through roots and functions of real
/// symbols, and not plainly for all their values.
pub(crate) fn can_stand_for_real(x: &Ex) -> Option<bool> {
    if is_known_real(x) {
        return Some(true);
    }
    let mut is_in_doubt = x.free_symbols().iter().any(|symbol| symbol.domain() == Domain::Complex);
    x.for_each_leaf(Mark::Atom, &mut |leaf, node| {
        is_in_doubt |= match node {
            _ if leaf.is_constant() => !is_known_real(leaf),
            Node::Atom(Atom::Root(argument, _) | Atom::Call(Function::Log, argument)) => {
                is_known_nonnegative(&-argument)
            }
            _ => false,
        }
    });
    if is_in_doubt { is_zero(&complex_parts(x).ok()?.im) } else { Some(true) }
}

/// Fails unless the expression can stand for a real number.
pub(crate) fn check_real(x: &Ex) -> Result<()> {
    x.check_computed()?;
    match checked(|| can_stand_for_real(x))? {
        Some(true) => Ok(()),
        Some(false) => Err(Error::invalid(format!("{} is not real", x.brief()))),
        None => Err(Error::undecided(format!("cannot decide whether {} is real", x.brief()))),
    }
}

/// Fails unless `value` can stand for `key`.
pub(crate) fn check_domain(key: Symbol, value: &Ex) -> Result<()> {
    let fits = match key.domain() {
        Domain::Complex => Some(true),
        Domain::Real => can_stand_for_real(value),
        Domain::Signature => is_zero(&(value.pow(3) - value)),
        Domain::Positive => match sign(value) {
            Some(sign) => Some(sign == Sign::Positive),
            None => can_stand_for_real(value).filter(|is_real| !is_real),
        },
    };
    let error = match fits {
        Some(true) => return Ok(()),
        Some(false) => Error::invalid("the value is outside its domain"),
        None => Error::undecided("the value is not known to be in its domain"),
    };
    let (domain, name) = (key.domain().word(), key.name());
    Err(error
        .context(format!("cannot substitute {} for the {domain} symbol {name}", value.brief())))
}
