//! The Rust side of `cpp/include/sfscc.h`, and the lock for the code that uses it.
//!
//! An expression goes to C++ as a list of steps that build it. It comes back as the archive that
//! GiNaC writes for it, so what is converted and what is refused is the same as for a file.

use bridge::{Name, Range, Step, StepKind};

use super::archive::read_expression;
use super::tree::for_ginac;
use crate::algebra::{Domain, Ex, Symbol, Tree};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::ffi;
use crate::memory;

/// Runs your own code that calls GiNaC, while no other thread of this library does.
///
/// GiNaC is not thread-safe, even for expressions that have nothing in common. So in a program
/// with several threads, all that makes, uses or destroys a GiNaC `ex` belongs inside this call.
/// [The manual](crate::manual::ginac#your-own-c) shows how expressions get there and back.
///
/// The closure may use this library, and may call `with_ginac` again. It must not wait for another
/// thread that uses this library, since that thread waits for the closure. So do a fork and the end
/// of the process. A [`Budget`](crate::Budget) cannot stop your C++.
///
/// ```
/// # fn my_ginac_code() -> i32 { 42 }
/// assert_eq!(sfscc::with_ginac(my_ginac_code)?, 42);
/// # Ok::<(), sfscc::Error>(())
/// ```
///
/// # Errors
///
/// If a budget runs out before the closure starts.
pub fn with_ginac<T>(work: impl FnOnce() -> T) -> Result<T> {
    ffi::lend(work)
}

// For the functions that cxx writes, through which C++ calls these.
#[allow(unsafe_code)]
#[cxx::bridge(namespace = "sfscc::exchange")]
mod bridge {
    /// A `Domain`.
    enum Range {
        Real,
        Positive,
        Complex,
        Signature,
    }

    struct Name {
        text: String,
        range: Range,
    }

    enum StepKind {
        Rational,
        Symbol,
        Pi,
        I,
        Sum,
        Product,
        Power,
        Call,
    }

    /// Takes so many operands from a stack, and puts its value there.
    struct Step {
        kind: StepKind,
        operands: usize,
        /// That of a symbol or a function, or the digits of a number.
        name: Name,
    }

    extern "Rust" {
        #[derive(ExternType)]
        #[namespace = "sfscc"]
        type Ex;

        fn check_lock() -> Result<()>;
        fn spelling(name: &str) -> String;
        fn steps_of(x: &Ex) -> Result<Vec<Step>>;
        /// The archive has the expression as its first entry, and then the named symbols.
        fn from_archive(bytes: &[u8], symbols: &[Name]) -> Result<Box<Ex>>;
    }
}

const RANGES: [(Range, Domain); 4] = [
    (Range::Real, Domain::Real),
    (Range::Positive, Domain::Positive),
    (Range::Complex, Domain::Complex),
    (Range::Signature, Domain::Signature),
];

fn check_lock() -> Result<()> {
    if ffi::is_held() {
        return Ok(());
    }
    Err(Error::invalid("an sfscc::Converter works only inside `sfscc::with_ginac`"))
}

fn spelling(name: &str) -> String {
    Symbol::spelling(name)
}

fn steps_of(x: &Ex) -> Result<Vec<Step>> {
    let mut steps = Vec::new();
    add_steps(&for_ginac(x)?, &mut steps).map(|()| steps)
}

fn add_steps(tree: &Tree, steps: &mut Vec<Step>) -> Result<()> {
    let (kind, text, operands): (_, String, Vec<&Tree>) = match tree {
        Tree::Rational(above, below) => (StepKind::Rational, format!("{above}/{below}"), vec![]),
        Tree::Symbol(symbol) => (StepKind::Symbol, symbol.name().into(), vec![]),
        Tree::Pi => (StepKind::Pi, String::new(), vec![]),
        Tree::I => (StepKind::I, String::new(), vec![]),
        Tree::Sum(terms) => (StepKind::Sum, String::new(), terms.iter().collect()),
        Tree::Product(factors) => (StepKind::Product, String::new(), factors.iter().collect()),
        Tree::Power(base, exponent) => (StepKind::Power, String::new(), vec![base, exponent]),
        Tree::Call(name, arguments) => (StepKind::Call, (*name).into(), arguments.iter().collect()),
    };
    operands.iter().try_for_each(|operand| add_steps(operand, steps))?;
    let is_its = |domain| matches!(tree, Tree::Symbol(symbol) if symbol.domain() == domain);
    let range = RANGES.iter().find(|(_, domain)| is_its(*domain)).map_or(Range::Real, |row| row.0);
    memory::push(steps, Step { kind, operands: operands.len(), name: Name { text, range } })
}

fn from_archive(bytes: &[u8], names: &[Name]) -> Result<Box<Ex>> {
    let symbol = |name: &Name| {
        let domain = RANGES.iter().find(|(range, _)| *range == name.range).map(|row| row.1);
        Symbol::with_domain(&name.text, domain.unwrap_or_default())
    };
    attempt(|| read_expression(bytes, names.iter().map(symbol)).map(Box::new))
}
