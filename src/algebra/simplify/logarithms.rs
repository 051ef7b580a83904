//! `Pi` and the inverse functions as multiples of principal logarithms.

use crate::algebra::decide::{is_known_nonnegative, is_known_real};
use crate::algebra::number::Rational;
use crate::algebra::tree::{Atom, Ex, Function};

/// `multiple*log(argument)`, or that over `I` for an angle.
#[derive(Clone)]
pub(crate) struct Logarithm {
    pub(crate) multiple: Rational,
    pub(crate) is_angle: bool,
    pub(crate) argument: Ex,
    /// Bounds on the imaginary part of `log(argument)`, in quarter turns.
    pub(crate) quarter_turns: [i64; 2],
}

/// Whether the expression is one of the atoms that [`as_logarithms`] takes.
pub(crate) fn is_logarithmic(x: &Ex) -> bool {
    use Function::*;
    matches!(
        x.as_atom(),
        Some(Atom::Pi | Atom::Call(Log | Asin | Acos | Atan | Asinh | Acosh | Atanh, _))
    )
}

/// Logarithms whose sum is the atom.
pub(crate) fn as_logarithms(atom: &Ex) -> Option<Vec<Logarithm>> {
    use Function::*;
    let (function, x) = match atom.as_atom()? {
        Atom::Pi => return Some(vec![angle(Ex::from(-1), [2, 2])]),
        Atom::Call(function, x) => (function, x),
        _ => return None,
    };
    let (i, half) = (Ex::i(), Rational::new(1, 2));
    let half_difference = |plus: Ex, minus: Ex, is_angle| {
        let part = |x, multiple| Logarithm { multiple, is_angle, ..log(x) };
        vec![part(plus, half.clone()), part(minus, -&half)]
    };
    // Which quarter turns an odd, increasing function of `x` can reach.
    let odd =
        || [i64::from(is_known_nonnegative(&x)) - 1, 1 - i64::from(is_known_nonnegative(&-&x))];
    Some(match function {
        Log => vec![log(x)],
        Asin => vec![angle(i * &x + (1 - &x * &x).sqrt(), odd())],
        Acos => vec![angle(&x + i * (1 - &x * &x).sqrt(), [1 - odd()[1], 1 - odd()[0]])],
        // One logarithm has the closer bounds, and a constant is better off without the root.
        Atan if !x.is_constant() && is_known_real(&x) => {
            vec![angle((1 + i * &x) / (1 + &x * &x).sqrt(), odd())]
        }
        Atan => half_difference(1 + &i * &x, 1 - i * &x, true),
        Atanh => half_difference(1 + &x, 1 - &x, false),
        Asinh => {
            let quarter_turns = if is_known_real(&x) { [0, 0] } else { [-1, 1] };
            vec![Logarithm { quarter_turns, ..log(&x + (&x * &x + 1).sqrt()) }]
        }
        Acosh => {
            let quarter_turns = log(&x - 1).quarter_turns;
            let root = match is_known_nonnegative(&x) {
                true => (&x * &x - 1).sqrt(),
                false => (&x + 1).sqrt() * (&x - 1).sqrt(),
            };
            vec![Logarithm { quarter_turns, ..log(x + root) }]
        }
        _ => return None,
    })
}

/// The half of `acos` or `acosh` as a logarithm, by Kahan's formulas. It needs no nested root.
pub(super) fn half_as_logarithm(atom: &Ex) -> Option<Logarithm> {
    let Atom::Call(function, x) = atom.as_atom()? else { return None };
    let root = |x: Ex| (x / 2).sqrt();
    match function {
        Function::Acos => Some(angle(root(1 + &x) + Ex::i() * root(1 - x), [0, 1])),
        Function::Acosh => Some(log(root(&x + 1) + root(x - 1))),
        _ => None,
    }
}

fn log(argument: Ex) -> Logarithm {
    let quarter_turns = if is_known_nonnegative(&argument) {
        [0, 0]
    } else if is_known_real(&argument) {
        [0, 2]
    } else {
        [-2, 2]
    };
    Logarithm { multiple: Rational::ONE, is_angle: false, argument, quarter_turns }
}

fn angle(argument: Ex, quarter_turns: [i64; 2]) -> Logarithm {
    Logarithm { multiple: Rational::ONE, is_angle: true, argument, quarter_turns }
}
