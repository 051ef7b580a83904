//! Reading and printing. GiNaC's parser misreads a minus after an operator, and its printer
//! varies from run to run, so both are ours.

mod advice;
mod decimal;
mod doc;
mod domains;
mod ginsh;
mod hypotheses;
mod latex;
mod layout;
mod lexer;
mod mathml;
mod names;
mod parser;
mod plain;
mod rounding;
#[cfg(feature = "serde")]
pub(crate) mod stored;

pub(crate) use advice::{DECIMAL_COMMA, missing_operator};
pub use decimal::Decimal;
pub(crate) use doc::{Doc, Operator};
pub(crate) use domains::Domains;
pub(crate) use ginsh::to_ginsh;
pub(crate) use latex::name as latex_of_name;
pub(crate) use lexer::{Lexer, Token, is_space};
pub(crate) use parser::Parser;

use crate::algebra::ex::Equation;
use crate::algebra::tree::order;
use crate::algebra::tree::{Ex, Symbol};
use crate::checked::checked;
use crate::error::{Error, Result};

/// How constants are printed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Numbers {
    Exact,
    Decimal(u32),
}

/// A value that can be printed in every notation.
pub(crate) trait Show {
    fn doc(&self, numbers: Numbers) -> Doc;

    /// The bare text, cut to a length that suits an error message.
    fn brief(&self) -> String {
        // An error must be worded even if memory is short.
        let text =
            checked(|| self.doc(Numbers::Exact).to_plain(false)).unwrap_or_else(|_| "?".into());
        match text.char_indices().nth(400) {
            Some((end, _)) => format!("{} ...", &text[..end]),
            None => text,
        }
    }
}

/// A value that can be read back from its text.
pub(crate) trait Read: Show + Sized {
    /// What a refusal adds when the text has the wrong form for this type.
    const FORM: Option<&'static str> = None;
    /// The marks that its text has, and formulas do not.
    const MARKS: &'static str = "";

    fn read(parser: &mut Parser) -> Result<Self>;
}

/// Writes `Display`, `Debug` and the typeset forms of a type from its [`Show`].
macro_rules! show {
    (<$($generic:ident $(: $bound:path)?)?> $type:ty) => {
        /// The text form. `{:#}` is the bare form, without the `in` of a metric and the `where` of domains.
        impl<$($generic $(: $bound)?)?> std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                $crate::algebra::text::display(self, f)
            }
        }

        impl<$($generic $(: $bound)?)?> std::fmt::Debug for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                write!(f, "{self}")
            }
        }

        impl<$($generic $(: $bound)?)?> $type {
            /// The value as LaTeX for math mode. It needs the package `amsmath`.
            #[must_use]
            pub fn to_latex(&self) -> String {
                $crate::algebra::text::exact(self).to_latex()
            }

            /// The value as a MathML `<math>` element.
            #[must_use]
            pub fn to_mathml(&self) -> String {
                $crate::algebra::text::exact(self).to_mathml()
            }

            /// Shows the value as mathematics in an evcxr notebook, which calls this by itself.
            pub fn evcxr_display(&self) {
                $crate::markup::notebook::display(&[("text/latex", &format!("$${}$$", self.to_latex())), ("text/plain", &self.to_string())]);
            }
        }
    };
    ($type:ty) => {
        $crate::algebra::text::show!(<> $type);
    };
}
pub(crate) use show;

/// Writes `FromStr` for a type from its [`Read`].
macro_rules! read {
    (<$($generic:ident: $bound:path)?> $type:ty) => {
        /// Reads what `Display` prints, and [text as people type it](crate::manual::text).
        impl<$($generic: $bound)?> std::str::FromStr for $type {
            type Err = $crate::error::Error;

            fn from_str(text: &str) -> $crate::error::Result<Self> {
                Self::parse_with(text, [])
            }
        }

        impl<$($generic: $bound)?> $type {
            /// Reads text in which the name of each of these symbols means that symbol, whatever
            /// its domain. Without this, a name means a real symbol unless the text says otherwise.
            ///
            /// # Errors
            ///
            /// As for `parse`, and if one name is given two domains.
            pub fn parse_with(
                text: &str,
                symbols: impl IntoIterator<Item = $crate::algebra::Symbol>,
            ) -> $crate::error::Result<Self> {
                $crate::algebra::text::Parser::read_all(text, symbols)
            }
        }
    };
    ($type:ty) => {
        $crate::algebra::text::read!(<> $type);
    };
}
pub(crate) use read;

pub(crate) fn exact(value: &impl Show) -> Doc {
    value.doc(Numbers::Exact)
}

pub(crate) fn display(value: &impl Show, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
    let text = match exact(value) {
        Doc::Row(row) if f.alternate() && row.get(1) == Some(&Doc::Operator(Operator::In)) => {
            row[0].to_plain(false)
        }
        doc => doc.to_plain(!f.alternate()),
    };
    // `pad` would take a precision as a length, and cut the formula short.
    if f.precision().is_some() { f.write_str(&text) } else { f.pad(&text) }
}

impl Show for Ex {
    fn doc(&self, numbers: Numbers) -> Doc {
        self.doc_times(numbers, Vec::new())
    }
}

impl Ex {
    /// [`Show::brief`], without the import.
    pub(crate) fn brief(&self) -> String {
        if self.is_too_long_to_show() {
            return "a very long expression".into();
        }
        Show::brief(self)
    }

    /// [`brief`](Self::brief) for a message about being 0. It names the same one of `x` and `-x`
    /// for both, since GiNaC gives a sum inside a product either sign.
    pub(crate) fn brief_up_to_sign(&self) -> String {
        if !self.is_too_long_to_show()
            && let Ok(Some(negated)) = checked(|| order::leads_with_minus(self).then(|| -self))
        {
            return negated.brief();
        }
        self.brief()
    }

    /// The start of the text is known only once every term is sorted.
    fn is_too_long_to_show(&self) -> bool {
        let is_long = |x: &Self| x.size().nodes > 100_000;
        is_long(self) && is_long(&self.measured())
    }
}

impl Read for Ex {
    fn read(parser: &mut Parser) -> Result<Self> {
        parser.expression()
    }
}

impl Show for Symbol {
    fn doc(&self, _: Numbers) -> Doc {
        Doc::Symbol(*self)
    }
}

impl Read for Symbol {
    fn read(parser: &mut Parser) -> Result<Self> {
        let x = parser.expression()?;
        x.as_symbol().ok_or_else(|| Error::invalid(format!("{} is not a symbol", x.brief())))
    }
}

impl Show for Equation {
    fn doc(&self, numbers: Numbers) -> Doc {
        Doc::Row(vec![
            self.lhs().doc(numbers),
            Doc::Operator(Operator::Equals),
            self.rhs().doc(numbers),
        ])
    }
}

impl Read for Equation {
    fn read(parser: &mut Parser) -> Result<Self> {
        // SymPy's form.
        if parser.is_at_call("Eq") {
            return parser.call("Eq", Ex::read).map(|[lhs, rhs]| lhs.equals(rhs));
        }
        let lhs = parser.expression()?;
        parser.expect('=')?;
        Ok(lhs.equals(parser.expression()?))
    }
}

show!(Ex);
show!(Symbol);
show!(Equation);
read!(Ex);
read!(Symbol);
read!(Equation);
