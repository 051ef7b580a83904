//! The elementary functions of GiNaC and SymPy that we have no atom for, in terms of ours.

use crate::algebra::decide::is_known_real;
use crate::algebra::simplify::function::call;
use crate::algebra::tree::{Atom, Ex, Function};
use crate::checked::attempt;
use crate::error::{Error, Result};

/// A function that is replaced by its definition as soon as it is read.
pub(crate) struct OtherFunction {
    name: &'static str,
    definition: Definition,
}

/// By the number of its arguments.
enum Definition {
    One(fn(&Ex) -> Ex),
    Two(fn(&Ex, &Ex) -> Ex),
    /// The function of two real numbers, applied to any number of them in turn.
    Several(fn(&Ex, &Ex) -> Ex),
}

const fn one(name: &'static str, definition: fn(&Ex) -> Ex) -> OtherFunction {
    OtherFunction { name, definition: Definition::One(definition) }
}

const fn two(name: &'static str, definition: fn(&Ex, &Ex) -> Ex) -> OtherFunction {
    OtherFunction { name, definition: Definition::Two(definition) }
}

const fn several(name: &'static str, definition: fn(&Ex, &Ex) -> Ex) -> OtherFunction {
    OtherFunction { name, definition: Definition::Several(definition) }
}

/// Those that GiNaC registers, and the one that the paper's library adds.
const OF_GINAC: &[OtherFunction] = &[
    two("atan2", atan2),
    one("conjugate", Ex::conjugate),
    one("csgn", csgn),
    one("step", step),
    one("jump_fnct", Ex::chi),
];

/// Those that occur in text alone.
const OF_TEXT: &[OtherFunction] = &[
    two("pow", |base, exponent| base.pow(exponent)),
    one("cbrt", |x| x.pow(Ex::ratio(1, 3))),
    one("Abs", Ex::abs),
    one("re", Ex::real_part),
    one("im", Ex::imag_part),
    one("arg", arg),
    one("sign", |z| if is_known_real(z) { real_sign(z) } else { z / z.abs() }),
    one("Heaviside", |x| (1 + real_sign(x)) / 2),
    several("Max", |a, b| (a + b + (a - b).abs()) / 2),
    several("Min", |a, b| (a + b - (a - b).abs()) / 2),
    one("cot", |x| x.cos() / x.sin()),
    one("sec", |x| 1 / x.cos()),
    one("csc", |x| 1 / x.sin()),
    one("coth", |x| x.cosh() / x.sinh()),
    one("sech", |x| 1 / x.cosh()),
    one("csch", |x| 1 / x.sinh()),
    one("acot", acot),
    one("asec", |x| (1 / x).acos()),
    one("acsc", |x| (1 / x).asin()),
    one("acoth", |x| (1 / x).atanh()),
    one("asech", |x| (1 / x).acosh()),
    one("acsch", |x| (1 / x).asinh()),
];

impl OtherFunction {
    pub(crate) fn names() -> impl Iterator<Item = &'static str> {
        OF_GINAC.iter().chain(OF_TEXT).map(|function| function.name)
    }

    pub(crate) fn in_text(name: &str) -> Option<&'static Self> {
        OF_GINAC.iter().chain(OF_TEXT).find(|function| function.name == name)
    }

    pub(crate) fn apply(&self, arguments: &[Ex]) -> Result<Ex> {
        let name = self.name;
        let wrong_count = |wanted: &str| {
            Error::invalid(format!("`{name}` takes {wanted}, and has {}", arguments.len()))
        };
        let value = match (&self.definition, arguments) {
            (Definition::One(define), [x]) => attempt(|| Ok(define(x))),
            (Definition::Two(define), [x, y]) => attempt(|| Ok(define(x, y))),
            (Definition::Several(define), [first, rest @ ..]) => attempt(|| {
                if let Some(x) = arguments.iter().find(|x| !is_known_real(x)) {
                    return Err(Error::invalid(format!("{} may not be real", x.brief())));
                }
                Ok(rest.iter().fold(first.clone(), |so_far, x| define(&so_far, x)))
            }),
            (Definition::One(_), _) => return Err(wrong_count("one argument")),
            (Definition::Two(_), _) => return Err(wrong_count("two arguments")),
            (Definition::Several(_), _) => return Err(wrong_count("at least one argument")),
        };
        value.map_err(|error| error.context(format!("in `{name}`")))
    }
}

/// The value of the function that has this name in GiNaC.
///
/// `None` for any other name, even `cot` or `chi`: its meaning is in some user's own C++.
pub(crate) fn apply_in_ginac(name: &str, arguments: &[Ex]) -> Option<Result<Ex>> {
    match (Function::named(name), arguments) {
        (Some(Function::Chi), _) => None,
        (Some(Function::Exp), [x]) => Some(attempt(|| Ok(exp_or_root(x)))),
        (Some(function), [x]) => Some(call(function, x)),
        _ => OF_GINAC.iter().find(|other| other.name == name).map(|other| other.apply(arguments)),
    }
}

/// `exp(log(x)/2)` is how some roots go to GiNaC, and so they come back.
fn exp_or_root(exponent: &Ex) -> Ex {
    let (rest, coefficient) = exponent.split_coefficient();
    match rest.as_atom() {
        Some(Atom::Call(Function::Log, base)) if base.has_denominator() => {
            base.checked_pow(coefficient).unwrap_or_else(|_| exponent.exp())
        }
        _ => exponent.exp(),
    }
}

fn arg(z: &Ex) -> Ex {
    z.log().imag_part()
}

/// The angle of the point `(x, y)`, above `-Pi` and up to `Pi`.
fn atan2(y: &Ex, x: &Ex) -> Ex {
    let z = x + Ex::i() * y;
    if is_known_real(x) && is_known_real(y) {
        return arg(&z);
    }
    -Ex::i() * (z / (x * x + y * y).sqrt()).log()
}

/// `atan(1/x)`. For a real `x` it has the value `Pi/2` at 0 too.
fn acot(x: &Ex) -> Ex {
    if is_known_real(x) { x.chi() * Ex::pi() / 2 - x.atan() } else { (1 / x).atan() }
}

/// -1, 0 or 1.
fn real_sign(x: &Ex) -> Ex {
    (x.chi() - (-x).chi()) / 2
}

/// 0, 1/2 or 1, by the sign of the real part.
fn step(z: &Ex) -> Ex {
    (1 + real_sign(&z.real_part())) / 2
}

/// The sign of the real part, and where that is 0 the sign of the imaginary part.
fn csgn(z: &Ex) -> Ex {
    if let Some(chi) = as_exported_chi(z) {
        return chi;
    }
    let [first, second] = [z.real_part(), z.imag_part()].map(|part| real_sign(&part));
    (1 - first.pow(2)) * second + first
}

/// `chi(x)`, if this is `2*csgn(x) + 1`. That is how `chi` goes to GiNaC, and so it comes back.
fn as_exported_chi(argument: &Ex) -> Option<Ex> {
    let terms = argument.terms();
    let (chi, _) = terms.iter().find(|(term, number)| number.is_one() && term.is_chi())?;
    let Atom::Call(Function::Chi, x) = chi.as_atom()? else { return None };
    (*argument == 2 * real_sign(&x) + 1).then(|| chi.clone())
}
