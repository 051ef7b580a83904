//! Hypotheses as text: `{a*d - b*c == 1, s != 0, x > 0}`.

use super::{Doc, Numbers, Operator, Parser, Read, Show, read, show};
use crate::algebra::ex::Hypotheses;
use crate::algebra::tree::Ex;
use crate::error::Result;

impl Show for Hypotheses {
    fn doc(&self, numbers: Numbers) -> Doc {
        let to_zero = |x: &Ex, operator| {
            Doc::Row(vec![x.doc(numbers), Doc::Operator(operator), Ex::ZERO.doc(numbers)])
        };
        let equations = self.equations().iter().map(|equation| equation.doc(numbers));
        let nonzero = self.nonzero_values().iter().map(|x| to_zero(x, Operator::Differs));
        let positive = self.positive_values().iter().map(|x| to_zero(x, Operator::Exceeds));
        Doc::list('{', equations.chain(nonzero).chain(positive))
    }
}

impl Read for Hypotheses {
    const FORM: Option<&str> = Some("hypotheses are written as in `x*y = 1, s != 0, 0 < x < 1`");
    const MARKS: &str = "<>!≠≤≥";

    fn read(parser: &mut Parser) -> Result<Self> {
        let all =
            if parser.is_at('{') { parser.list('{', chain)? } else { parser.bare_list(chain)? };
        Ok(all.iter().fold(Self::new(), Self::and))
    }
}

#[derive(Clone, Copy)]
enum Relation {
    Equal,
    Unequal,
    Above,
    Below,
}

/// Two or more expressions with a relation between each two neighbors, as in `0 < x < 1`.
fn chain(parser: &mut Parser) -> Result<Hypotheses> {
    let (mut all, mut left) = (Hypotheses::new(), parser.expression()?);
    let mut next =
        Some(relation(parser)?.ok_or_else(|| parser.unexpected("`=`, `!=`, `<` or `>`"))?);
    while let Some(between) = next {
        let right = parser.expression()?;
        all = match between {
            Relation::Equal => all.equation(left.equals(&right)),
            Relation::Unequal => all.nonzero(left - &right),
            Relation::Above => all.positive(left - &right),
            Relation::Below => all.positive(&right - left),
        };
        (left, next) = (right, relation(parser)?);
    }
    Ok(all)
}

fn relation(parser: &mut Parser) -> Result<Option<Relation>> {
    let weak = |parser: &Parser| {
        parser.error("an inequality must be strict: take `>` and `=` as two cases")
    };
    if parser.is_at('≤') || parser.is_at('≥') {
        return Err(weak(parser));
    }
    if parser.eat('!')? {
        return parser.expect('=').map(|()| Some(Relation::Unequal));
    }
    let marks = [
        ('=', Relation::Equal),
        ('≠', Relation::Unequal),
        ('>', Relation::Above),
        ('<', Relation::Below),
    ];
    for (mark, relation) in marks {
        if parser.eat(mark)? {
            let is_weak =
                matches!(relation, Relation::Above | Relation::Below) && parser.is_at('=');
            return if is_weak { Err(weak(parser)) } else { Ok(Some(relation)) };
        }
    }
    Ok(None)
}

show!(Hypotheses);
read!(Hypotheses);
