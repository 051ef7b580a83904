//! Text for ginsh, the shell that comes with GiNaC.

use std::collections::{BTreeMap, BTreeSet};

use super::doc::{Doc, Operator};
use super::exact;
use crate::algebra::ex::Equation;
use crate::algebra::simplify::exported;
use crate::algebra::tree::{Ex, Symbol};
use crate::checked::attempt;
use crate::error::{Error, Result};

/// The constants and commands of ginsh, which it never takes for symbols.
#[rustfmt::skip]
const RESERVED: &[&str] = &[
    "Catalan", "Digits", "Euler", "FAIL", "I", "Pi", "complex_symbols", "exit", "inventory",
    "iprint", "look", "print", "print_csrc", "print_latex", "quit", "real_symbols", "score", "time",
    "warranty", "xyzzy",
];

impl Ex {
    /// Text that [ginsh](crate::manual::ginac#ginsh) reads with the same value.
    ///
    /// ```
    /// let x: sfscc::Ex = "chi(u')*sqrt(1/r) + sqrt(1/v) where r: positive".parse()?;
    /// assert_eq!(x.to_ginsh()?, "sqrt(1/r)*csgn(2*csgn(u_prime) + 1) + exp(log(1/v)/2)");
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If ginsh cannot spell a symbol's name, or would take two symbols for one.
    pub fn to_ginsh(&self) -> Result<String> {
        to_ginsh([self], |mut docs| docs.remove(0))
    }
}

impl Equation {
    /// [`Ex::to_ginsh`] of both sides, with `==` between them.
    ///
    /// # Errors
    ///
    /// As for [`Ex::to_ginsh`].
    pub fn to_ginsh(&self) -> Result<String> {
        to_ginsh(self.sides(), |sides| Doc::joined(sides, Operator::Equals))
    }
}

/// The text of a value, whose parts `arrange` puts together.
pub(crate) fn to_ginsh<'a>(
    parts: impl IntoIterator<Item = &'a Ex>,
    arrange: impl FnOnce(Vec<Doc>) -> Doc,
) -> Result<String> {
    attempt(|| {
        let docs = parts.into_iter().map(|x| Ok(exact(&exported(x)?)));
        let doc = arrange(docs.collect::<Result<_>>()?);
        check_names(&doc).map(|()| doc.to_plain_ginsh())
    })
}

pub(super) fn name(symbol: Symbol) -> String {
    symbol.name().replace('\'', "_prime")
}

fn check_names(doc: &Doc) -> Result<()> {
    let (mut symbols, mut by_name) = (BTreeSet::new(), BTreeMap::new());
    doc.for_each_symbol(&mut |symbol| {
        symbols.insert(symbol);
    });
    for symbol in symbols {
        let name = name(symbol);
        let is_word = name.starts_with(|c: char| !c.is_ascii_digit())
            && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
        if !is_word || RESERVED.contains(&name.as_str()) {
            let shown = symbol.brief();
            return Err(Error::invalid(format!("{shown} is no name in ginsh: substitute another")));
        }
        if by_name.insert(name.clone(), symbol).is_some() {
            return Err(Error::invalid(format!(
                "two different symbols would have the name {name} in ginsh: substitute another for one"
            )));
        }
    }
    Ok(())
}
