//! From the canonical form to a layout, as a mathematician would write it.

use super::Numbers;
use super::doc::{Doc, Operator};
use super::rounding::rounded;
use crate::algebra::tree::Ex;
use crate::algebra::tree::order::{Base, Sum, Term};
use crate::checked::or_fail;
use crate::stop;

impl Ex {
    /// The layout of `self` times further factors, which keep their order.
    pub(crate) fn doc_times(&self, numbers: Numbers, factors: Vec<Doc>) -> Doc {
        // Printing shows a placeholder, but rounding refuses it.
        if self.is_placeholder() && numbers == Numbers::Exact {
            return Doc::Word("?");
        }
        let mut sum = Sum::new(self);
        if let Numbers::Decimal(digits) = numbers {
            sum = or_fail(rounded(&sum, digits), || Sum(Vec::new()));
        }
        if stop::check().is_err() {
            return Doc::Word("?");
        }
        match sum.0.len() {
            _ if factors.is_empty() => numbers.sum(sum),
            1 => numbers.term(sum.0.remove(0), factors),
            _ => Doc::product([parenthesized(numbers.sum(sum))].into_iter().chain(factors)),
        }
    }
}

impl Numbers {
    fn sum(self, Sum(mut terms): Sum) -> Doc {
        // `l^2 - k*m` and `1 - x`, rather than a leading minus.
        if let Some(i) = terms.iter().position(|term| !term.is_negative())
            && (terms.len() == 2 || terms[i].has_degree_of(&terms[0]))
        {
            terms[..=i].rotate_right(1);
        }
        for (i, term) in terms.iter_mut().enumerate().filter(|(_, term)| term.is_negative()) {
            absorb_minus(term, i == 0);
        }
        Doc::sum(stop::until_stopped(terms).map(|term| self.term(term, Vec::new())))
    }

    fn term(self, term: Term, last: Vec<Doc>) -> Doc {
        let (negative, size) = (term.is_negative(), term.coefficient.abs());
        let (numer, denom) = match self {
            Self::Exact => (size.parts().0.digits(), size.parts().1.digits()),
            Self::Decimal(digits) => (size.decimal_text(digits), "1".into()),
        };
        let [mut above, mut below] = [numer, denom]
            .map(|digits| Vec::from_iter((digits != "1").then_some(Doc::Number(digits))));
        for factor in term.factors {
            let n = factor.exponent.0;
            if n > 0 { &mut above } else { &mut below }.push(self.power(factor.base, n.abs()));
        }
        above.extend(last);
        if above.is_empty() {
            above.push(Doc::Number("1".into()));
        }
        let doc = if below.is_empty() {
            Doc::product(above)
        } else {
            Doc::Fraction(Box::new([side(above, false), side(below, true)]))
        };
        if negative { Doc::Row(vec![Doc::Operator(Operator::Negate), doc]) } else { doc }
    }

    fn power(self, base: Base, n: i64) -> Doc {
        let number = |n: i64| Doc::Number(n.to_string());
        let doc = match base {
            Base::Symbol(symbol) => Doc::Symbol(symbol),
            Base::Pi => Doc::Word("Pi"),
            Base::I => Doc::Word("I"),
            Base::Root(2, x) => Doc::call("sqrt", [self.sum(x)]),
            Base::Root(index, x) => {
                return self.raised(x, Doc::Fraction(Box::new([number(n), number(index)])));
            }
            Base::Call(function, x) => Doc::call(function.name(), [self.sum(x)]),
            Base::Power(x, y) if n == 1 => self.raised(x, self.sum(y)),
            Base::Power(x, y) => parenthesized(self.raised(x, self.sum(y))),
            Base::Sum(x) => parenthesized(self.sum(x)),
        };
        if n == 1 { doc } else { Doc::Power(Box::new([doc, number(n)])) }
    }

    fn raised(self, base: Sum, exponent: Doc) -> Doc {
        let is_tight = |doc: &Doc| {
            matches!(doc, Doc::Number(_) | Doc::Symbol(_) | Doc::Word(_) | Doc::Call(..))
        };
        let base = self.sum(base);
        // A decimal with an exponent is typeset as a product.
        let is_product = matches!(&base, Doc::Number(digits) if digits.contains('e'));
        let base = if is_tight(&base) && !is_product { base } else { parenthesized(base) };
        Doc::Power(Box::new([
            base,
            if is_tight(&exponent) { exponent } else { Doc::Group(Box::new(exponent)) },
        ]))
    }
}

/// Turns `-(x - 1)/y` into `(1 - x)/y`, where that leaves fewer minus signs.
fn absorb_minus(term: &mut Term, leads: bool) {
    for factor in &mut term.factors {
        if let Base::Sum(sum) = &mut factor.base
            && factor.exponent.0 % 2 != 0
            && 2 * sum.0.iter().filter(|term| term.is_negative()).count() + usize::from(leads)
                > sum.0.len()
        {
            sum.negate();
            term.coefficient = -&term.coefficient;
            return;
        }
    }
}

fn parenthesized(doc: Doc) -> Doc {
    Doc::Fenced('(', Box::new(doc))
}

/// One side of a fraction.
fn side(factors: Vec<Doc>, is_below: bool) -> Doc {
    let several = factors.len() > 1;
    match Doc::product(factors) {
        Doc::Fenced('(', sum) => Doc::Group(sum),
        product if several && is_below => Doc::Group(Box::new(product)),
        other => other,
    }
}
